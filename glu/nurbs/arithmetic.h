/* Small sums that the NURBS modules share.
 *
 * Pascal and Fortran programs unmask the invalid, division by zero and overflow exceptions, so
 * finite input must raise none. A compiler may move a division or a cast ahead of the branch that
 * guards it: so operands are made safe, not tested. */
#ifndef HOTGLU_NURBS_ARITHMETIC_H
#define HOTGLU_NURBS_ARITHMETIC_H

#include "glu/min-max.h"
#include "glu/system/compiler.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

static inline double within(double value, double low, double high)
{
    return lesser(greater(value, low), high);
}

/* A cast that cannot overflow. Without `volatile`, GCC casts first and clamps afterwards. */
static inline float nearest_float(double value)
{
    const volatile double clamped = within(value, -FLT_MAX, FLT_MAX);
    return (float)clamped;
}

/* The same value, unless it is below 1e-184 in size; never below 1e-200. */
static inline double nonzero(double value)
{
    return value + copysign(1e-200, value);
}

static inline double reciprocal(double value)
{
    return 1 / nonzero(value);
}

/* The weighted sum of points of four coordinates. */
static inline void blend(double sum[4], const double *points, const double *weights, size_t count)
{
    /* Compilers do not find these vectors by themselves. */
    typedef double pair __attribute__((vector_size(16), aligned(_Alignof(double)), may_alias));
    const pair *const halves = (const pair *)points;
    pair weight = {weights[0], weights[0]}, xy = weight * halves[0], zw = weight * halves[1];
#pragma GCC unroll 4
    for (size_t i = 1; i < count; i++) {
        weight = (pair){weights[i], weights[i]};
        xy += weight * halves[2 * i];
        zw += weight * halves[2 * i + 1];
    }
    ((pair *)sum)[0] = xy;
    ((pair *)sum)[1] = zw;
}

/* Sample `index` of a range in `segments` equal parts; exact at both ends. */
static inline double sample_at(const double range[2], size_t index, size_t segments)
{
    if (index == segments)
        return range[1];
    return range[0] + (range[1] - range[0]) * (double)index / (double)segments;
}

#endif
