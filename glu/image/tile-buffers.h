/* The memory that one tile is made in. It depends on the tile's size, and not on the images'. */
#ifndef HOTGLU_IMAGE_TILE_BUFFERS_H
#define HOTGLU_IMAGE_TILE_BUFFERS_H

#include "glu/image/resize-plan.h"
#include "glu/image/taps.h"

struct filter_buffers {
    void *passes[2];    /* the passes write to these in turn */
    double *chunk_sums; /* for a plan in chunks: the outputs so far */
    struct tap_list lists[AXES];
};

struct tile_buffers {
    void *window;     /* the decoded values */
    void *staging;    /* for the codecs */
    void *transposed; /* for the kernel that filters along rows */
    struct filter_buffers filters[MAX_FILTERS];
    struct scratch scratch;
};

/* On true, the caller releases the scratch. */
bool hg_take_tile_buffers(struct tile_buffers *buffers, const struct resize_plan *plan);

#endif
