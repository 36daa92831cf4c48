#include "tests/support/guarded.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

static size_t whole_pages(size_t size)
{
    return (size + page_size() - 1) / page_size() * page_size();
}

void *guarded_new(size_t size, enum guard side)
{
    const size_t page = page_size(), usable = whole_pages(size);
    uint8_t *const map =
        mmap(NULL, usable + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (map == MAP_FAILED || (usable && mprotect(map + page, usable, PROT_READ | PROT_WRITE) != 0))
        abort();
    return map + page + (side == GUARD_AFTER ? usable - size : 0);
}

void guarded_free(void *buffer, size_t size)
{
    const size_t page = page_size();
    munmap((uint8_t *)buffer - (uintptr_t)buffer % page - page, whole_pages(size) + 2 * page);
}
