/* Makes levels that are exactly half of the level above, for images of any shape. Several levels
 * are made together, so that rows are halved again while they are still in the cache. */
#ifndef HOTGLU_IMAGE_HALVE_H
#define HOTGLU_IMAGE_HALVE_H

#include "glu/image/image.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/method.h"

/* The progress of making levels[0] from `top`, levels[1] from levels[0], and so on. */
struct halver {
    const struct image *top, *levels;
    size_t count;
    size_t rows_done[MAX_LEVELS]; /* how many rows of each level are made */
    const struct kernels *kernels;
    struct halving halving;
};

/* Prepares to make up to `count` levels from `top`. It stops at the first level that the halving
 * kernels cannot make, and sets halver->count to the number before that, which may be 0. */
void hg_halver_start(struct halver *halver, const struct image *top, const struct image *levels,
                     size_t count, const struct method *method);

/* Tells the halver that the first `rows` rows of `top` are ready, and lets it work on them. Once it
 * has been called with all the rows, its levels are complete. */
void hg_halver_advance(struct halver *halver, size_t rows);

#endif
