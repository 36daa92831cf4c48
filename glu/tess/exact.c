/* Long addition and long multiplication on 32-bit limbs, by the schoolbook methods. */
#include "glu/tess/exact.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

/* Completes a number whose limbs have been written, by trimming the zero limbs from both ends. */
static inline void finish_number(struct exact *number, int sign, int low, int length)
{
    uint32_t *const limbs = number->limbs;
    while (length && !limbs[length - 1])
        length--;
    int zeros = 0;
    while (zeros < length && !limbs[zeros])
        zeros++;
    for (int i = zeros; zeros && i < length; i++)
        limbs[i - zeros] = limbs[i];
    number->sign = length ? sign : 0;
    number->low = length ? low + zeros : 0;
    number->length = length - zeros;
}

/* A double taken apart. Its value is mantissa * 2^(position - 32 * LIMBS_BELOW_ONE). */
struct scaled {
    int64_t mantissa;
    int position;
};

/* This many limbs reach below the least bit of any double, so a position is never negative. */
enum { LIMBS_BELOW_ONE = 34 };

/* An IEEE 754 double has a sign, 11 bits of biased exponent, and 52 bits of fraction. */
enum { FRACTION_BITS = 52, EXPONENT_MASK = 0x7ff, EXPONENT_BIAS = 1023 };

/* A mantissa has 53 bits. Two that are shifted left by up to this much still have a difference that
 * fits in an int64_t. */
enum { MOST_MANTISSA_SHIFT = 9 };

static inline struct scaled take_apart(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const int64_t leading_one = (int64_t)1 << FRACTION_BITS;
    const int64_t fraction = (int64_t)(bits & (uint64_t)(leading_one - 1));
    const int stored_exponent = (int)(bits >> FRACTION_BITS & EXPONENT_MASK);
    const bool is_denormal = stored_exponent == 0;
    const int64_t mantissa = is_denormal ? fraction : leading_one | fraction;
    const int exponent = (is_denormal ? 1 : stored_exponent) - EXPONENT_BIAS - FRACTION_BITS;
    /* The sign comes from comparisons, and not from the bits. If the program has told the CPU to
     * treat denormals as 0, they are then 0 here too, as they are in the rest of the sweep. */
    const int sign = (value > 0) - (value < 0);
    return (struct scaled){sign * mantissa, exponent + 32 * LIMBS_BELOW_ONE};
}

static inline void set_scaled(struct exact *result, struct scaled value)
{
    const uint64_t size = (uint64_t)(value.mantissa < 0 ? -value.mantissa : value.mantissa);
    const int shift = value.position & 31;
    uint32_t *const limbs = result->limbs;
    limbs[0] = (uint32_t)(size << shift);
    limbs[1] = (uint32_t)(size >> (32 - shift));
    limbs[2] = (uint32_t)(size >> 32 >> (32 - shift));
    finish_number(result, value.mantissa < 0 ? -1 : 1, (value.position >> 5) - LIMBS_BELOW_ONE, 3);
}

void hg_exact_set(struct exact *result, double value)
{
    set_scaled(result, take_apart(value));
}

void hg_exact_set_difference(struct exact *result, double to, double from)
{
    struct scaled a = take_apart(to), b = take_apart(from);
    a.position = a.mantissa ? a.position : b.position;
    b.position = b.mantissa ? b.position : a.position;
    /* Numbers of about the same size can be subtracted in a single word. */
    const int low = a.position < b.position ? a.position : b.position;
    if (a.position + b.position - 2 * low <= MOST_MANTISSA_SHIFT) {
        const int64_t a_shifted = a.mantissa * (1 << (a.position - low));
        const int64_t b_shifted = b.mantissa * (1 << (b.position - low));
        set_scaled(result, (struct scaled){a_shifted - b_shifted, low});
        return;
    }
    uint32_t limbs[2][3];
    struct exact first = {.limbs = limbs[0]}, second = {.limbs = limbs[1]};
    set_scaled(&first, a);
    set_scaled(&second, b);
    hg_exact_add(result, &first, -1, &second);
}

/* Returns the limb that is worth 2^(32 * position), which is 0 outside the stored ones. */
static inline uint32_t limb_at(const struct exact *number, int position)
{
    const unsigned i = (unsigned)(position - number->low);
    return i < (unsigned)number->length ? number->limbs[i] : 0;
}

void hg_exact_add(struct exact *result, const struct exact *a, int sign, const struct exact *b)
{
    const struct exact left = *a, right = *b;
    /* The result spans both operands' limbs. A zero has none, so the other one stands in for it. */
    const struct exact *const first = a->sign ? a : b;
    const struct exact *const second = b->sign ? b : a;
    const int first_top = first->low + first->length, second_top = second->low + second->length;
    const int low = first->low < second->low ? first->low : second->low;
    const int length = (first_top > second_top ? first_top : second_top) + 1 - low;
    const int64_t left_sign = left.sign, right_sign = sign * right.sign;
    uint32_t *const limbs = result->limbs;

    int64_t carry = 0;
    for (int i = 0; i < length; i++) {
        carry += left_sign * limb_at(&left, low + i) + right_sign * limb_at(&right, low + i);
        limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    /* A negative sum has come out in two's complement, and is negated to give its size. */
    const bool negative = carry < 0;
    carry = 0;
    for (int i = 0; negative && i < length; i++) {
        carry -= limbs[i];
        limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    finish_number(result, negative ? -1 : 1, low, length);
}

void hg_exact_multiply(struct exact *result, const struct exact *a, const struct exact *b)
{
    const struct exact left = *a, right = *b;
    uint32_t *const limbs = result->limbs;
    for (int i = 0; i < left.length; i++) {
        const uint64_t factor = left.limbs[i];
        uint64_t carry = 0;
        for (int j = 0; j < right.length; j++) {
            carry += factor * right.limbs[j] + (i ? limbs[i + j] : 0);
            limbs[i + j] = (uint32_t)carry;
            carry >>= 32;
        }
        limbs[i + right.length] = (uint32_t)carry;
    }
    const int sign = left.sign * right.sign;
    finish_number(result, sign, left.low + right.low, sign ? left.length + right.length : 0);
}

int hg_exact_compare(const struct exact *a, const struct exact *b)
{
    if (a->sign != b->sign)
        return a->sign > b->sign ? 1 : -1;
    const int a_top = a->low + a->length, b_top = b->low + b->length;
    if (a_top != b_top)
        return a_top > b_top ? a->sign : -a->sign;
    for (int at = a_top - 1; at >= a->low || at >= b->low; at--)
        if (limb_at(a, at) != limb_at(b, at))
            return limb_at(a, at) > limb_at(b, at) ? a->sign : -a->sign;
    return 0;
}

/* Returns the value of the highest three limbs, which hold more bits than a double does. */
static double leading_limbs(const struct exact *number)
{
    const int top = number->low + number->length;
    return number->sign * (limb_at(number, top - 1) * 0x1p64 + limb_at(number, top - 2) * 0x1p32 +
                           limb_at(number, top - 3));
}

double hg_exact_ratio(const struct exact *a, const struct exact *b)
{
    return ldexp(leading_limbs(a) / leading_limbs(b),
                 32 * (a->low + a->length - b->low - b->length));
}
