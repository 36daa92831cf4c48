/* The general path: it makes one image from another, for any sizes, types and method.
 *
 * Every filter here is separable, so an image can be filtered along one axis after another. Doing
 * that to whole images would need memory for whole images, as floats. So the output is cut into
 * tiles, and each tile is made from start to end while it fits in the cache. The block of source
 * texels that a tile needs is called its window.
 *
 *       source                                                  output
 *     +----------+                                             +---+---+
 *     | +------+ |  decode  +------+  filter  filter   encode  |   |   |
 *     | |window| | -------> |values| -------> -------> ------> +---+---+
 *     | +------+ |          +------+  down    across           |   | # | <- a tile
 *     +----------+                                             +---+---+
 *
 * axis.h           which source texels make an output texel, and their weights
 * tiling.h         how large a tile is, and where its window lies
 * taps.h           the list of weights for one window
 * codec.h          decoding texels to values, and encoding them again
 * resize-plan.h    the choices that hold for all tiles, such as the precision
 * tile.h           the work on one tile
 * intermediate.h   the one case that takes two stages
 *
 * The result depends on the arguments and the texels, and never on the CPU. */
#ifndef HOTGLU_IMAGE_RESIZE_H
#define HOTGLU_IMAGE_RESIZE_H

#include "glu/image/image.h"
#include "glu/image/method.h"

/* The two images must have the same format, and must not overlap. Returns false, with nothing
 * written, if there is no memory. */
bool hg_resize(const struct image *source, const struct image *output, const struct method *method);

#endif
