/* The filters, along one axis: which source texels make an output texel, with what weights. Each
 * such texel is a tap. Positions are whole numbers, so the taps are the same on every system. */
#ifndef HOTGLU_IMAGE_AXIS_H
#define HOTGLU_IMAGE_AXIS_H

#include "glu/image/common.h"
#include "glu/image/method.h"

/* A distance along the source: whole texels, and parts of one from 0 up to the axis's `unit`. */
struct distance {
    ptrdiff_t texels;
    int32_t parts;
};

/* An output's taps start at the texel that holds its position, and end at the one that is `reach`
 * further on. They can lie beyond the edges: see axis_texel.
 *
 * The box from 5 texels to 4 has a unit of 4, a step of 5 parts and a reach of 4. Output 2 is at
 * 10 parts, which is 2 texels and 2 parts, and reaches 14. So its taps are texels 2 and 3, and of
 * its 5 parts they hold 2 and 3, which makes the weights 0.4 and 0.6. */
struct axis {
    enum filter filter;
    bool wrap;
    size_t in, out;
    size_t max_taps;
    int32_t unit;
    struct distance start, step, reach;
};

void hg_axis(struct axis *axis, size_t in, size_t out, enum filter filter, bool wrap);

struct distance hg_axis_position(const struct axis *axis, size_t output);

static inline bool axis_changes(const struct axis *axis)
{
    return axis->in != axis->out;
}

static inline struct distance axis_add(const struct axis *axis, struct distance a,
                                       struct distance b)
{
    const bool carry = a.parts + b.parts >= axis->unit;
    return (struct distance){a.texels + b.texels + carry,
                             a.parts + b.parts - (carry ? axis->unit : 0)};
}

static inline size_t axis_tap_count(const struct axis *axis, struct distance position)
{
    return (size_t)(axis_add(axis, position, axis->reach).texels - position.texels) + 1;
}

/* The weight of a tap of any filter but FILTER_SHARP. It is above 0, and all sum to 1. */
static inline double axis_weight(const struct axis *axis, int32_t parts, size_t tap)
{
    const int32_t unit = axis->unit, in = (int32_t)axis->in;
    if (axis->filter == FILTER_BOX) {
        const int32_t left = (int32_t)tap * unit - parts, right = left + unit;
        return (double)((right < in ? right : in) - (left > 0 ? left : 0)) / in;
    }
    return axis->filter == FILTER_POINT ? 1 : (double)(tap ? parts : unit - parts) / unit;
}

/* The weights of `count` taps of FILTER_SHARP, from `first_tap` on. Some are negative, and they are
 * yet to be divided by the sum of all. */
void hg_sharp_weights(const struct axis *axis, int32_t parts, size_t first_tap, size_t count,
                      double *weights);

static inline size_t axis_texel(const struct axis *axis, ptrdiff_t position)
{
    const ptrdiff_t in = (ptrdiff_t)axis->in;
    if (position >= 0 && position < in)
        return (size_t)position;
    if (!axis->wrap)
        return position < 0 ? 0 : axis->in - 1;
    /* No filter reaches further than three times round. */
    while (position < 0)
        position += in;
    while (position >= in)
        position -= in;
    return (size_t)position;
}

#endif
