/* The taps of a tile's outputs along one axis, listed as the kernel of sums reads them. */
#ifndef HOTGLU_IMAGE_TAPS_H
#define HOTGLU_IMAGE_TAPS_H

#include "glu/image/kernels/kernels.h"
#include "glu/image/tiling.h"

struct tap_list {
    struct tap *taps; /* the caller gives room for most_taps */
    uint32_t *ends;   /* where each output's taps end; the caller gives room for side.outputs */
    /* The sum of an output's weights. It is 1, unless the window has only a chunk of them. */
    double total;
};

static inline size_t most_taps(const struct axis *axis, struct tile_side side)
{
    return side.outputs * smaller(axis->max_taps, side.inputs);
}

/* The window may be that of a wider filter along the same axis. */
void hg_list_taps(struct tap_list *list, const struct axis *axis, const struct window *window);

#endif
