/* This file keeps the list of all cases, which the families fill before main starts. */
#include "conformance/harness/harness.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static struct test_case *cases;
static size_t case_count, capacity;

static void *copy_of(const void *memory, size_t size)
{
    return memcpy(allocate(size), memory, size);
}

void add_case(struct test_case test, const char *name, ...)
{
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, name);
    vsnprintf(text, sizeof text, name, arguments);
    va_end(arguments);
    test.name = copy_of(text, strlen(text) + 1);
    if (test.arguments_size)
        test.arguments = copy_of(test.arguments, test.arguments_size);

    if (case_count == capacity) {
        capacity = 2 * capacity + 256;
        cases = reallocate(cases, capacity * sizeof *cases);
    }
    cases[case_count++] = test;
}

static int compare_settings(const struct test_case *a, const struct test_case *b)
{
    if (a->context != b->context)
        return (int)a->context - (int)b->context;
    return strcmp(a->mipmap_options ? a->mipmap_options : "",
                  b->mipmap_options ? b->mipmap_options : "");
}

bool share_worker(const struct test_case *a, const struct test_case *b)
{
    return compare_settings(a, b) == 0;
}

static int compare_cases(const void *first, const void *second)
{
    const struct test_case *const a = first, *const b = second;
    int order = compare_settings(a, b);
    /* Sort by family first, so that 2d/ comes before 2d-rescaled/. */
    const size_t a_family = strcspn(a->name, "/"), b_family = strcspn(b->name, "/");
    if (!order && strncmp(a->name, b->name, a_family < b_family ? a_family : b_family) == 0)
        order = (int)a_family - (int)b_family;
    return order ? order : strverscmp(a->name, b->name);
}

void sort_cases(struct test_case *list, size_t count)
{
    qsort(list, count, sizeof *list, compare_cases);
}

struct test_case *sorted_cases(size_t *count)
{
    static bool sorted;
    if (!sorted)
        sort_cases(cases, case_count);
    sorted = true;
    *count = case_count;
    return cases;
}
