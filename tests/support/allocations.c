#include "tests/support/allocations.h"

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *block);
void *__real_hg_map_pages(size_t size);
void __real_hg_unmap_pages(void *block, size_t size);
void *__wrap_hg_map_pages(size_t size);
void __wrap_hg_unmap_pages(void *block, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);
void *__wrap_aligned_alloc(size_t alignment, size_t size);
void __wrap_free(void *block);

static _Thread_local struct allocations seen;
static _Thread_local size_t to_refuse = REFUSE_NONE;

void allocations_watch(size_t refuse)
{
    seen = (struct allocations){0};
    to_refuse = refuse;
}

struct allocations allocations_seen(void)
{
    return seen;
}

static bool allowed(size_t size)
{
    seen.bytes += size;
    const bool refuse = seen.attempts++ == to_refuse;
    seen.refused |= refuse;
    return !refuse;
}

static void *counted(void *block)
{
    seen.live += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size)
{
    return allowed(size) ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return allowed(count * size) ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return allowed(size) ? counted(__real_aligned_alloc(alignment, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block)
        return __wrap_malloc(size);
    return allowed(size) ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block)
{
    seen.live -= block != NULL;
    __real_free(block);
}

void *__wrap_hg_map_pages(size_t size)
{
    return allowed(size) ? counted(__real_hg_map_pages(size)) : NULL;
}

void __wrap_hg_unmap_pages(void *block, size_t size)
{
    seen.live--;
    __real_hg_unmap_pages(block, size);
}
