/* Sums and products of doubles, with no rounding at all. A number is a long integer times a power
 * of two, and the integer is stored in 32-bit digits, called limbs. Only integer arithmetic is
 * used, so neither the x87's excess precision, nor overflow, nor underflow can change a result. */
#ifndef HOTGLU_TESS_EXACT_H
#define HOTGLU_TESS_EXACT_H

#include "glu/system/compiler.h"

#include <stdint.h>

/* The value is sign * limbs * 2^(32 * low). The least significant limb comes first, and there is no
 * zero limb at either end. The number 0 has a sign and a length of 0. */
struct exact {
    int sign, low, length;
    uint32_t *limbs;
};

/* DECLARE_EXACT declares a local number with room for a sum of a few products, each of `degree`
 * coordinates. The bits of a coordinate lie between 2^-1074 and 2^500, which takes 50 limbs. The
 * carries of a sum fit in the spare bits of the highest limb, but adding and multiplying write
 * beyond that before they trim their result, and the last two limbs are for this. */
#define EXACT_LIMBS(degree) (50 * (degree) + 2)
#define DECLARE_EXACT(name, degree)                                                                \
    uint32_t name##_limbs[EXACT_LIMBS(degree)];                                                    \
    struct exact name = {.limbs = name##_limbs}

/* In all of these, `result` must not be one of the operands. */

void hg_exact_set(struct exact *result, double value);
/* Sets the result to `to` minus `from`. */
void hg_exact_set_difference(struct exact *result, double to, double from);
/* Sets the result to a + sign * b. */
void hg_exact_add(struct exact *result, const struct exact *a, int sign, const struct exact *b);
void hg_exact_multiply(struct exact *result, const struct exact *a, const struct exact *b);
/* Returns the sign of a - b. */
int hg_exact_compare(const struct exact *a, const struct exact *b);
/* Returns a / b, to within a few units in the last place. */
double hg_exact_ratio(const struct exact *a, const struct exact *b);

#endif
