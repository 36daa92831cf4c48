/* The filters, along one axis: which source texels make an output texel, with what weights. */
#ifndef HOTGLU_IMAGE_AXIS_H
#define HOTGLU_IMAGE_AXIS_H

#include "glu/image/common.h"
#include "glu/image/method.h"

struct axis {
    enum filter filter;
    bool wrap;
    size_t in, out;
    size_t max_taps;
};

/* Consecutive source positions. They can lie beyond the edges: see axis_texel. */
struct taps {
    ptrdiff_t first;
    size_t count;
};

struct axis hg_axis(size_t in, size_t out, enum filter filter, bool wrap);

/* Writes up to max_taps weights, whose sum is 1. Only FILTER_SHARP gives any that is not above 0.
 */
struct taps hg_axis_taps(const struct axis *axis, size_t output, double *weights);

static inline size_t axis_texel(const struct axis *axis, ptrdiff_t position)
{
    const ptrdiff_t in = (ptrdiff_t)axis->in;
    if (position >= 0 && position < in)
        return (size_t)position;
    if (axis->wrap)
        return (size_t)((position % in + in) % in);
    return position < 0 ? 0 : axis->in - 1;
}

#endif
