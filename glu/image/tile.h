/* Makes the tiles of a plan, one at a time, in one set of buffers. */
#ifndef HOTGLU_IMAGE_TILE_H
#define HOTGLU_IMAGE_TILE_H

#include "glu/image/tile-buffers.h"

struct tile {
    const struct resize_plan *plan;
    struct window windows[AXES]; /* where the present tile lies along each axis */
    struct tile_buffers buffers;
};

/* Takes the buffers, and points the plan's codecs at the staging buffer. Returns false if there is
 * no memory, and then the tile must not be closed. */
bool hg_tile_open(struct tile *tile, struct resize_plan *plan);
void hg_tile_close(struct tile *tile);

/* Makes the tile that starts at this texel of the output. */
void hg_tile_make(struct tile *tile, const size_t first_output[AXES]);

#endif
