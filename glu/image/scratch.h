/* Working memory for one call: on the stack when small, else from the heap. */
#ifndef HOTGLU_IMAGE_SCRATCH_H
#define HOTGLU_IMAGE_SCRATCH_H

#include "glu/image/common.h"

enum { CACHE_LINE = 64 };

struct scratch {
    void *heap;
    /* Holds the levels of a 64x64 RGBA texture, and is modest for a thread with a small stack. */
    _Alignas(CACHE_LINE) uint8_t stack[6144];
};

/* Gives each of `count` parts its own cache-aligned memory, in one allocation. On false there is
 * nothing to release. */
bool hg_scratch_take(struct scratch *scratch, size_t count, const uint64_t *sizes, void **parts);
void hg_scratch_release(struct scratch *scratch);

#endif
