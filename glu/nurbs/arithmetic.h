/* Small arithmetic functions that the NURBS code shares.
 *
 * Pascal and Fortran programs unmask the floating-point exceptions for invalid operations, division
 * by zero and overflow, so finite input must never raise one. Testing an operand first is not
 * enough, because a compiler may move a division or a cast ahead of the branch that guards it.
 * These functions make the operand itself safe. */
#ifndef HOTGLU_NURBS_ARITHMETIC_H
#define HOTGLU_NURBS_ARITHMETIC_H

#include "glu/min-max.h"
#include "glu/system/compiler.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

/* This is added to a divisor that may be 0. It is too small to change any number above 1e-184, and
 * large enough that dividing a product of two floats by it does not overflow a double. */
#define SMALLEST_DIVISOR 1e-200

/* Clamps a value to the range from `low` to `high`. */
static inline double within(double value, double low, double high)
{
    return lesser(greater(value, low), high);
}

/* Converts to float without overflow. Without `volatile`, GCC casts first and clamps afterwards. */
static inline float nearest_float(double value)
{
    const volatile double clamped = within(value, -FLT_MAX, FLT_MAX);
    return (float)clamped;
}

/* Returns the value, moved just far enough from 0 that it is safe to divide by. */
static inline double nonzero(double value)
{
    return value + copysign(SMALLEST_DIVISOR, value);
}

/* Returns 1 / value, or a huge finite number if the value is 0. */
static inline double reciprocal(double value)
{
    return 1 / nonzero(value);
}

/* Computes the weighted sum of `count` points, each of four coordinates. `count` is at least 1. */
static inline void blend(double sum[4], const double *points, const double *weights, size_t count)
{
    /* The loop works on pairs of coordinates, because compilers do not vectorise it by
     * themselves. */
    typedef double pair __attribute__((vector_size(16), aligned(_Alignof(double)), may_alias));
    const pair *const halves = (const pair *)points;
    pair weight = {weights[0], weights[0]};
    pair xy = weight * halves[0];
    pair zw = weight * halves[1];
#pragma GCC unroll 4
    for (size_t i = 1; i < count; i++) {
        weight = (pair){weights[i], weights[i]};
        xy += weight * halves[2 * i];
        zw += weight * halves[2 * i + 1];
    }
    ((pair *)sum)[0] = xy;
    ((pair *)sum)[1] = zw;
}

#endif
