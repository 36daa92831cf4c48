/* Keeps the share of texels that pass an alpha test the same from level to level. */
#ifndef HOTGLU_IMAGE_COVERAGE_H
#define HOTGLU_IMAGE_COVERAGE_H

#include "glu/image/image.h"

/* Scales the alpha of 2D levels 1 and up to match level 0. False without memory. */
bool hg_keep_coverage(const struct image *levels, size_t count, float cutoff);

#endif
