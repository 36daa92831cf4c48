/* memory.h on Linux, and as nothing elsewhere. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "glu/system/memory.h"

#ifdef __linux__
#include <errno.h>
#include <stdint.h>
#include <sys/mman.h>

/* MADV_POPULATE_WRITE, which older headers lack, and kernels before 5.14 refuse. */
enum { POPULATE_WRITE = 23, SMALL_PAGE = 4096 };

/* On the whole pages inside the memory. */
static void advise(char *memory, size_t size, size_t page, int advice)
{
    const size_t head = -(uintptr_t)memory % page;
    const int error = errno;
    if (size >= head + page)
        madvise(memory + head, (size - head) / page * page, advice);
    errno = error;
}

void hg_ask_for_huge_pages(void *memory, size_t size)
{
    advise(memory, size, HUGE_PAGE, MADV_HUGEPAGE);
}

void hg_prefault(void *memory, size_t size)
{
    advise(memory, size, SMALL_PAGE, POPULATE_WRITE);
}
#else
void hg_ask_for_huge_pages(void *memory, size_t size)
{
    (void)memory, (void)size;
}

void hg_prefault(void *memory, size_t size)
{
    (void)memory, (void)size;
}
#endif
