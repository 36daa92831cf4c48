/* Sums and products of doubles without rounding. Only integers are used, so neither x87's excess
 * precision nor overflow and underflow can spoil them. */
#ifndef HOTGLU_TESS_EXACT_H
#define HOTGLU_TESS_EXACT_H

#include "glu/system/compiler.h"

#include <stdint.h>

/* A coordinate has its bits between 2^-1074 and 2^500, in 50 limbs. Five may be multiplied. */
enum { EXACT_LIMBS = 256 };

/* sign * limbs * 2^(32 * low), with no zero limb at either end. */
struct exact {
    int sign, low, length;
    uint32_t limbs[EXACT_LIMBS];
};

/* A result is never one of the operands. */
void hg_exact_set(struct exact *result, double value);
/* a + sign * b */
void hg_exact_add(struct exact *result, const struct exact *a, int sign, const struct exact *b);
void hg_exact_multiply(struct exact *result, const struct exact *a, const struct exact *b);
/* a / b, within a few units in the last place. */
double hg_exact_ratio(const struct exact *a, const struct exact *b);

#endif
