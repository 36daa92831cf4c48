/* Cuts a resizing into tiles whose values stay in the cache, whatever the images' shapes. Along
 * each axis a tile is a run of outputs and the window of source texels that they need. An output
 * with more taps than a window holds is made in parts, whose sums are added. */
#ifndef HOTGLU_IMAGE_TILING_H
#define HOTGLU_IMAGE_TILING_H

#include "glu/image/axis.h"
#include "glu/image/kernels/kernels.h"

enum { AXES = 3 };

/* The most that a tile has along an axis. */
struct tile_side {
    size_t inputs, outputs;
};

void hg_choose_tile(const struct axis axes[AXES], size_t channels, struct tile_side sides[AXES]);

static inline bool is_in_parts(const struct axis *axis, struct tile_side side)
{
    return axis->max_taps > side.inputs;
}

/* A tile, along one axis. */
struct span {
    size_t output, outputs;
    size_t part, parts;
    ptrdiff_t first, end;  /* the positions of its taps */
    size_t origin, inputs; /* the window, which may go on round the edge */
    int32_t phase;         /* the parts of its first position; -1 at an edge, or for a part */
};

/* Where the ratio is simple, most tiles have the taps of the one before. */
static inline bool same_taps(const struct span *a, const struct span *b)
{
    return a->phase >= 0 && a->phase == b->phase && a->outputs == b->outputs;
}

void hg_span(struct span *span, const struct axis *axis, struct tile_side side, size_t output,
             size_t part);

/* The caller gives room for side.outputs ends, and for tap_room taps and weights. */
struct tap_table {
    struct tap *taps;
    uint32_t *ends;
    double total; /* of the weights, for one part of an output; else 1 */
};

static inline size_t tap_room(const struct axis *axis, struct tile_side side)
{
    return side.outputs * smaller(axis->max_taps, side.inputs);
}

/* Lists the taps that lie in the span, which may be that of a wider filter. */
void hg_list_taps(struct tap_table *table, const struct axis *axis, const struct span *span);

#endif
