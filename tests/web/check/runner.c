/* This replaces tests/support for the kernels' tests in WebAssembly, which has no guard pages. */
#include "tests/web/check/check.h"

#include "tests/support/guarded.h"

static size_t passed;

void test_register(const TTest *test, size_t count, const char *skipped_because);

void test_register(const TTest *test, size_t count, const char *skipped_because)
{
    printf("%s\n", test->name);
    for (size_t i = 0; i < count && !skipped_because; i++, passed++)
        test->function((int)i);
}

/* A byte that is written beyond either end shows when the buffer is freed. */
static const char fence[] = "a vector is not this long, so no store skips it";

void *guarded_new(size_t size, enum guard side)
{
    (void)side;
    char *const memory = calloc(size + 2 * sizeof fence, 1);
    ck_assert(memory);
    memcpy(memory, fence, sizeof fence);
    memcpy(memory + sizeof fence + size, fence, sizeof fence);
    return memory + sizeof fence;
}

void guarded_free(void *buffer, size_t size)
{
    char *const memory = (char *)buffer - sizeof fence;
    ck_assert(memcmp(memory, fence, sizeof fence) == 0);
    ck_assert(memcmp(memory + sizeof fence + size, fence, sizeof fence) == 0);
    free(memory);
}

int main(void)
{
    printf("%zu passed\n", passed);
    return passed == 0;
}
