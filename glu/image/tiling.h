/* Cuts a resizing into tiles whose values stay in the cache, whatever the images' shapes. Each axis
 * is cut by itself. This is the box from 10 texels to 4, with two outputs in a tile:
 *
 *     source   | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |
 *     output   |    0    |    1    |    2    |    3    |
 *              |<-- first window ->|<- second window ->|
 *
 * A tile's window is the range of source texels that its outputs need. A single output can need
 * more texels than a window may hold, as when a million shrink to one. Its taps are then split into
 * chunks that each fit a window, and the partial sums of the chunks are added up. */
#ifndef HOTGLU_IMAGE_TILING_H
#define HOTGLU_IMAGE_TILING_H

#include "glu/image/axis.h"

enum { X, Y, Z, AXES };

/* The most source texels and the most outputs that a tile has along one axis. */
struct tile_side {
    size_t inputs, outputs;
};

void hg_choose_tile(const struct axis axes[AXES], size_t channels, struct tile_side sides[AXES]);

static inline bool needs_chunks(const struct axis *axis, struct tile_side side)
{
    return axis->max_taps > side.inputs;
}

/* Where a tile and its window lie along one axis. */
struct window {
    size_t first_output, outputs;
    /* The positions of the outputs' taps, which can lie beyond the source's edges. */
    ptrdiff_t start, end;
    /* The source texels at those positions. If the axis wraps, they can continue past its end, from
     * texel 0. */
    size_t first_input, inputs;
    /* Which chunk this is, and of how many. If there is more than one, the tile has a single output
     * along this axis, and the window holds only some of its taps. */
    size_t chunk, chunks;
};

struct window hg_place_window(const struct axis *axis, struct tile_side side, size_t first_output,
                              size_t chunk);

#endif
