/* The memory in which a tile is made. Its size depends on the size of a tile, and not on the sizes
 * of the images. */
#ifndef HOTGLU_IMAGE_TILE_BUFFERS_H
#define HOTGLU_IMAGE_TILE_BUFFERS_H

#include "glu/image/resize-plan.h"
#include "glu/image/taps.h"

struct filter_buffers {
    void *passes[2];    /* the passes write to these in turn */
    double *chunk_sums; /* the sums of the chunks so far, if the plan is in chunks */
    struct tap_list lists[AXES];
};

struct tile_buffers {
    void *window;     /* the decoded values */
    void *staging;    /* for the codecs */
    void *transposed; /* for the kernel that filters along rows */
    struct filter_buffers filters[MAX_FILTERS];
    struct scratch scratch;
};

/* Returns false if there is no memory. Otherwise the caller must release buffers->scratch. */
bool hg_take_tile_buffers(struct tile_buffers *buffers, const struct resize_plan *plan);

#endif
