/* Exact halving, of any shape, in the stored type. It makes a run of levels together, each band of
 * rows from the band above while that is still in the cache. */
#ifndef HOTGLU_IMAGE_HALVE_H
#define HOTGLU_IMAGE_HALVE_H

#include "glu/image/image.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/method.h"

struct cascade {
    const struct image *top, *levels;
    size_t count;
    size_t rows_done[MAX_LEVELS]; /* of a level that is made in bands */
    const struct kernels *kernels;
    struct halving halving;
};

/* The cascade takes as many of the levels as it can make, in turn, from `top`; perhaps none. */
void hg_cascade_start(struct cascade *cascade, const struct image *top, const struct image *levels,
                      size_t count, const struct method *method);

/* Says how many rows of the top exist. When that is all of them, the levels are complete. */
void hg_cascade_advance(struct cascade *cascade, size_t rows);

#endif
