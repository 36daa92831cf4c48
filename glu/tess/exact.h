/* Sums and products of doubles without rounding. Only integers are used, so neither x87's excess
 * precision nor overflow and underflow can spoil them. */
#ifndef HOTGLU_TESS_EXACT_H
#define HOTGLU_TESS_EXACT_H

#include "glu/system/compiler.h"

#include <stdint.h>

/* sign * limbs * 2^(32 * low), with no zero limb at either end. */
struct exact {
    int sign, low, length;
    uint32_t *limbs;
};

/* A number for a sum of a few products, each of so many coordinates, until the end of the block.
 * A coordinate has its bits between 2^-1074 and 2^500, which is 50 limbs. Sums carry into bits that
 * the highest has to spare, but adding first writes one limb more. */
#define EXACT_LIMBS(degree) (50 * (degree) + 2)
#define DECLARE_EXACT(name, degree)                                                                \
    uint32_t name##_limbs[EXACT_LIMBS(degree)];                                                    \
    struct exact name = {.limbs = name##_limbs}

/* A result is never one of the operands. */
void hg_exact_set(struct exact *result, double value);
/* to - from */
void hg_exact_set_difference(struct exact *result, double to, double from);
/* a + sign * b */
void hg_exact_add(struct exact *result, const struct exact *a, int sign, const struct exact *b);
void hg_exact_multiply(struct exact *result, const struct exact *a, const struct exact *b);
/* The sign of a - b. */
int hg_exact_compare(const struct exact *a, const struct exact *b);
/* a / b, within a few units in the last place. */
double hg_exact_ratio(const struct exact *a, const struct exact *b);

#endif
