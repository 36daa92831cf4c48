/* The taps of a tile's outputs along one axis, in the form that the `sum` kernel reads. */
#ifndef HOTGLU_IMAGE_TAPS_H
#define HOTGLU_IMAGE_TAPS_H

#include "glu/image/kernels/kernels.h"
#include "glu/image/tiling.h"

struct tap_list {
    struct tap *taps; /* the caller provides room for most_taps() of these */
    uint32_t *ends;   /* for each output, the index just past its last tap; room for side.outputs */
    /* The sum of an output's weights. It is 1, unless the window holds only a chunk of its taps. */
    double total;
};

static inline size_t most_taps(const struct axis *axis, struct tile_side side)
{
    return side.outputs * smaller(axis->max_taps, side.inputs);
}

/* Fills in the list. The window may have been placed for a wider filter along the same axis. */
void hg_list_taps(struct tap_list *list, const struct axis *axis, const struct window *window);

#endif
