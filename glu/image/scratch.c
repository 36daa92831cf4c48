/* Hands out working memory, and keeps two blocks of it between calls.
 *
 * A thread claims a kept block by setting its `taken` flag. No thread ever waits for a block: a
 * call that finds both taken allocates memory of its own. This also makes fork safe. A block that
 * another thread held at the fork just stays taken in the child.
 *
 * Under AddressSanitizer, all of a block but the parts that are handed out is poisoned, so that
 * overruns are still caught. */
#include "glu/image/scratch.h"

#include "glu/image/image.h"
#include "glu/system/memory.h"

#include <stdatomic.h>
#include <stdlib.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif
#if defined(HAS_ADDRESS_SANITIZER) || defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(memory, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(memory, size) ((void)0)
#endif

/* For a part of this size or more, one huge page costs less than the small pages would. The buffers
 * of a tile are all smaller. */
enum { WORTH_A_HUGE_PAGE = 512 << 10 };

/* From this size on, hg_map_pages saves more in page faults than its system calls cost. */
enum { WORTH_MAPPING = 32 << 10 };

struct kept_block {
    atomic_bool taken;
    struct allocation allocation;
    uint8_t *memory;
    size_t size;
};

/* A call typically uses one block for its levels, and one for the buffers that they are made in. */
static struct kept_block kept_blocks[2];

static bool claim_block(struct kept_block *block)
{
    return !atomic_exchange_explicit(&block->taken, true, memory_order_acquire);
}

static void return_block(struct kept_block *block)
{
    atomic_store_explicit(&block->taken, false, memory_order_release);
}

static uint8_t *allocate_aligned(struct allocation *allocation, size_t size, size_t alignment,
                                 bool mapped)
{
    size += alignment;
    uint8_t *const memory = mapped ? hg_map_pages(size) : malloc(size);
    *allocation = (struct allocation){memory, memory && mapped ? size : 0};
    if (!memory)
        return NULL;
    ASAN_POISON_MEMORY_REGION(memory, size);
    return memory + -(uintptr_t)memory % alignment;
}

static void free_allocation(const struct allocation *allocation)
{
    ASAN_UNPOISON_MEMORY_REGION(allocation->start, allocation->mapped);
    if (allocation->mapped)
        hg_unmap_pages(allocation->start, allocation->mapped);
    else
        free(allocation->start);
}

static void empty_block(struct kept_block *block)
{
    free_allocation(&block->allocation);
    block->allocation = (struct allocation){0};
    block->memory = NULL;
    block->size = 0;
}

static void enlarge_block(struct kept_block *block, size_t needed, bool huge)
{
    const size_t size = huge ? (size_t)align_up(needed, HUGE_PAGE) : needed;
    empty_block(block);
    block->memory = allocate_aligned(&block->allocation, size, huge ? HUGE_PAGE : CACHE_LINE,
                                     size >= WORTH_MAPPING);
    block->size = block->memory ? size : 0;
}

static uint8_t *take_memory(struct scratch *scratch, size_t size, bool huge)
{
    *scratch = (struct scratch){0};
    for (size_t i = 0; size <= MAX_KEPT_BLOCK && i < LENGTH(kept_blocks); i++) {
        struct kept_block *const block = &kept_blocks[i];
        if (!claim_block(block))
            continue;
        if (!block->memory || block->size < size)
            enlarge_block(block, size, huge);
        if (!block->memory) {
            return_block(block);
            return NULL;
        }
        ASAN_POISON_MEMORY_REGION(block->memory, block->size);
        scratch->kept = block;
        return block->memory;
    }
    return allocate_aligned(&scratch->own, size, CACHE_LINE, size > MAX_KEPT_BLOCK);
}

bool hg_scratch_take(struct scratch *scratch, size_t count, const uint64_t *sizes, void **parts)
{
    uint64_t total = 0;
    bool huge = false;
    for (size_t i = 0; i < count; i++) {
        total += align_up(sizes[i], CACHE_LINE);
        huge |= HAS_HUGE_PAGES && sizes[i] >= WORTH_A_HUGE_PAGE;
    }
    uint8_t *memory =
        total <= MAX_IMAGE_BYTES - CACHE_LINE ? take_memory(scratch, (size_t)total, huge) : NULL;
    if (!memory)
        return false;
    for (size_t i = 0; i < count; i++) {
        ASAN_UNPOISON_MEMORY_REGION(memory, (size_t)sizes[i]);
        parts[i] = memory;
        memory += align_up(sizes[i], CACHE_LINE);
    }
    return true;
}

void hg_scratch_release(struct scratch *scratch)
{
    if (scratch->kept)
        return_block(scratch->kept);
    else
        free_allocation(&scratch->own);
}

__attribute__((destructor)) void hg_scratch_forget(void)
{
    for (size_t i = 0; i < LENGTH(kept_blocks); i++) {
        if (claim_block(&kept_blocks[i])) {
            empty_block(&kept_blocks[i]);
            return_block(&kept_blocks[i]);
        }
    }
}
