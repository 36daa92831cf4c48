/* Keeps the share of texels that pass an alpha test the same from level to level. */
#ifndef HOTGLU_IMAGE_COVERAGE_H
#define HOTGLU_IMAGE_COVERAGE_H

#include "glu/image/image.h"

/* Scales the alpha of every level after the first, so that the same share of its texels is above
 * `cutoff` as in levels[0]. Returns false if there is no memory. */
bool hg_keep_coverage(const struct image *levels, size_t count, float cutoff);

#endif
