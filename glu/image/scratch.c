#include "glu/image/scratch.h"

#include "glu/image/image.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

/* In fresh memory, faulting small pages in costs more than computing the levels. */
static void ask_for_huge_pages(uint8_t *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t head = -(uintptr_t)memory % HUGE_PAGE;
    if (size >= head + HUGE_PAGE)
        madvise(memory + head, (size - head) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)memory, (void)size;
#endif
}

bool hg_scratch_take(struct scratch *scratch, size_t count, const uint64_t *sizes, void **parts)
{
    uint64_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += align_up(sizes[i], CACHE_LINE);
    uint8_t *memory = scratch->stack;
    scratch->heap = NULL;
    if (total > sizeof scratch->stack) {
        if (total > MAX_IMAGE_BYTES - CACHE_LINE)
            return false;
        memory = scratch->heap = malloc((size_t)total + CACHE_LINE);
        if (!memory)
            return false;
        memory += -(uintptr_t)memory % CACHE_LINE;
        ask_for_huge_pages(memory, (size_t)total);
    }
    for (size_t i = 0; i < count; i++) {
        parts[i] = memory;
        memory += align_up(sizes[i], CACHE_LINE);
    }
    return true;
}

void hg_scratch_release(struct scratch *scratch)
{
    free(scratch->heap);
}
