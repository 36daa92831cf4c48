/* The smaller and the larger of two numbers, for all of the library. */
#ifndef HOTGLU_MIN_MAX_H
#define HOTGLU_MIN_MAX_H

#include "glu/system/compiler.h"

#include <stddef.h>

/* These two are for doubles. Each is one instruction, which fmin and fmax are not. If either
 * argument is NaN, the result is b. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

/* These two are for sizes and counts. */
static inline size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

#endif
