/* Implements memory.h for Windows, WebAssembly, Linux and other POSIX systems. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "glu/system/memory.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>

#ifdef _WIN32
#include <windows.h>

bool hg_is_mapped(const void *address)
{
    MEMORY_BASIC_INFORMATION region;
    return !VirtualQuery(address, &region, sizeof region) || region.State == MEM_COMMIT;
}
#elif defined(__wasm__)
/* WebAssembly has one block of memory, in pages of 64 KB from address 0 on. */
bool hg_is_mapped(const void *address)
{
    return (uintptr_t)address >> 16 < __builtin_wasm_memory_size(0);
}
#else
#include <sys/mman.h>
#include <unistd.h>

bool hg_is_mapped(const void *address)
{
    char *const page = (char *)address - (uintptr_t)address % (size_t)sysconf(_SC_PAGESIZE);
    unsigned char is_resident;
    const int error = errno;
    const bool is_mapped = mincore(page, 1, (void *)&is_resident) == 0 || errno != ENOMEM;
    errno = error;
    return is_mapped;
}
#endif

#ifdef __linux__
/* For a large block, this asks for huge pages. A small block has all its pages faulted in at
 * once. */
void *hg_map_pages(size_t size)
{
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS | (size < HUGE_PAGE ? MAP_POPULATE : 0);
    const int error = errno;
    void *const memory = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (memory != MAP_FAILED && size >= HUGE_PAGE)
        madvise(memory, size, MADV_HUGEPAGE);
    errno = error;
    return memory == MAP_FAILED ? NULL : memory;
}

void hg_unmap_pages(void *memory, size_t size)
{
    munmap(memory, size);
}
#else
void *hg_map_pages(size_t size)
{
    return malloc(size);
}

void hg_unmap_pages(void *memory, size_t size)
{
    (void)size;
    free(memory);
}
#endif
