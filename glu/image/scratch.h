/* Working memory for one call. The page faults of fresh memory cost more than the filtering that
 * fills it. So two blocks of up to MAX_KEPT_BLOCK bytes are kept between calls, until the library
 * is unloaded. */
#ifndef HOTGLU_IMAGE_SCRATCH_H
#define HOTGLU_IMAGE_SCRATCH_H

#include "glu/image/common.h"

enum { CACHE_LINE = 64, MAX_KEPT_BLOCK = 8 << 20 };

struct allocation {
    void *start;
    size_t mapped; /* the size if it is from hg_map_pages, or 0 if it is from malloc */
};

struct scratch {
    struct kept_block *kept; /* the kept block that is in use, or NULL */
    struct allocation own;   /* the memory that is in use if `kept` is NULL */
};

/* Takes one block of memory, and sets parts[i] to sizes[i] bytes of it, aligned to a cache line.
 * Returns false if there is no memory, and then there is nothing to release. */
bool hg_scratch_take(struct scratch *scratch, size_t count, const uint64_t *sizes, void **parts);
void hg_scratch_release(struct scratch *scratch);

/* Frees the kept blocks that no call is using. */
void hg_scratch_forget(void);

#endif
