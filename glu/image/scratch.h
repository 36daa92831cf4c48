/* Working memory for one call. Fresh pages cost more than the filtering that fills them, so two
 * blocks of bounded size are kept between calls, until the library is unloaded. */
#ifndef HOTGLU_IMAGE_SCRATCH_H
#define HOTGLU_IMAGE_SCRATCH_H

#include "glu/image/common.h"

enum { CACHE_LINE = 64, MAX_KEPT_BLOCK = 8 << 20 };

struct allocation {
    void *start;
    size_t mapped; /* its size, or 0 if it is from malloc */
};

struct scratch {
    struct kept_block *kept; /* or NULL */
    struct allocation own;   /* if not kept */
};

/* Gives each of `count` parts its own cache-aligned memory, in one block. On false there is nothing
 * to release. */
bool hg_scratch_take(struct scratch *scratch, size_t count, const uint64_t *sizes, void **parts);
void hg_scratch_release(struct scratch *scratch);

/* Frees the kept blocks that no call is using. */
void hg_scratch_forget(void);

#endif
