/* This file gives a case its random numbers and its memory. */
#include "conformance/harness/harness.h"

#include <sys/mman.h>
#include <unistd.h>

/* This header is at the start of the pages of each case_memory block. */
struct mapping {
    struct mapping *next;
    size_t size;
};

static struct mapping *mappings;
static uint64_t state;

void seed_case(uint64_t seed, const char *name)
{
    state = seed;
    for (; *name; name++) {
        state ^= (uint8_t)*name;
        case_random();
    }
}

/* This is Knuth's 64-bit linear congruential generator. Only its high bits are used, since the low
 * ones are poor. */
double case_random(void)
{
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (double)(state >> 11) * 0x1p-53;
}

void *case_memory(size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t usable = (sizeof(struct mapping) + size + page - 1) / page * page;
    char *const start =
        mmap(NULL, usable + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED || mprotect(start + usable, page, PROT_NONE) != 0)
        skip("no room for %zu bytes", size);
    struct mapping *const mapping = (void *)start;
    *mapping = (struct mapping){mappings, usable + page};
    mappings = mapping;
    return start + usable - size;
}

void free_case_memory(void)
{
    while (mappings) {
        const struct mapping mapping = *mappings;
        munmap(mappings, mapping.size);
        mappings = mapping.next;
    }
}
