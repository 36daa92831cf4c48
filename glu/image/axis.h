/* The filters along one axis of an image. An output texel is a weighted sum of some source texels,
 * and each of those is called a tap. This file says where the taps are and what their weights are.
 * Positions are kept as integers, so every system finds the same taps. */
#ifndef HOTGLU_IMAGE_AXIS_H
#define HOTGLU_IMAGE_AXIS_H

#include "glu/image/common.h"
#include "glu/image/method.h"

/* A distance along the source, as whole texels and a fraction of one. The fraction is counted in
 * parts, of which a texel has the axis's `unit`. */
struct distance {
    ptrdiff_t texels;
    int32_t parts;
};

/* An output's first tap is the source texel that holds its position, and its last tap is the texel
 * that is `reach` further on. Taps can lie beyond the edges: see axis_texel.
 *
 * For example, the box from 5 texels to 4 has a unit of 4, a step of 5 parts and a reach of 4:
 *
 *     source   |   0   |   1   |   2   |   3   |   4   |
 *     output   |    0    |    1    |    2    |    3    |
 *     parts    0         5         10        15        20
 *
 * Output 2 covers parts 10 to 14. Two of those are in texel 2 and three are in texel 3, so these
 * texels are its taps, with the weights 0.4 and 0.6. */
struct axis {
    enum filter filter;
    bool wrap;
    size_t in, out;  /* the lengths of the source and of the output, in texels */
    size_t max_taps; /* the most taps that any output has */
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

/* Returns the weight of an output's tap number `tap`, for any filter but FILTER_SHARP. `parts` is
 * the fraction of the output's position. Each weight is above 0, and they add up to 1. */
static inline double axis_weight(const struct axis *axis, int32_t parts, size_t tap)
{
    const int32_t unit = axis->unit, in = (int32_t)axis->in;
    if (axis->filter == FILTER_BOX) {
        const int32_t left = (int32_t)tap * unit - parts, right = left + unit;
        return (double)((right < in ? right : in) - (left > 0 ? left : 0)) / in;
    }
    return axis->filter == FILTER_POINT ? 1 : (double)(tap ? parts : unit - parts) / unit;
}

/* Computes the weights of `count` taps of FILTER_SHARP, from `first_tap` on. Some are negative. The
 * caller must divide them by the sum of all the output's weights. */
void hg_sharp_weights(const struct axis *axis, int32_t parts, size_t first_tap, size_t count,
                      double *weights);

/* Returns the source texel for a tap's position. A position beyond an edge is wrapped round or
 * clamped to the edge. */
static inline size_t axis_texel(const struct axis *axis, ptrdiff_t position)
{
    const ptrdiff_t in = (ptrdiff_t)axis->in;
    if (position >= 0 && position < in)
        return (size_t)position;
    if (!axis->wrap)
        return position < 0 ? 0 : axis->in - 1;
    /* These loops are short, since no filter reaches further than three times round the source. */
    while (position < 0)
        position += in;
    while (position >= in)
        position -= in;
    return (size_t)position;
}

#endif
