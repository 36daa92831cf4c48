#include "glu/tess/exact.h"

#include <math.h>
#include <string.h>

static void trim(struct exact *number)
{
    while (number->length && !number->limbs[number->length - 1])
        number->length--;
    int zeros = 0;
    while (zeros < number->length && !number->limbs[zeros])
        zeros++;
    number->low += zeros;
    number->length -= zeros;
    for (int i = 0; zeros && i < number->length; i++)
        number->limbs[i] = number->limbs[i + zeros];
    if (!number->length)
        number->sign = number->low = 0;
}

void hg_exact_set(struct exact *result, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const int exponent = (int)(bits >> 52 & 0x7ff);
    const uint64_t mantissa = (bits & 0xfffffffffffff) | (uint64_t)(exponent != 0) << 52;
    /* Of the mantissa's lowest bit, counted from 34 limbs below 1. */
    const int position = (exponent ? exponent : 1) - 1075 + 34 * 32, shift = position % 32;
    /* Comparing makes a denormal 0 here if the host has made it so everywhere else. */
    result->sign = (value > 0) - (value < 0);
    result->low = position / 32 - 34;
    result->length = result->sign ? 3 : 0;
    result->limbs[0] = (uint32_t)(mantissa << shift);
    result->limbs[1] = (uint32_t)(mantissa >> (32 - shift));
    result->limbs[2] = (uint32_t)(mantissa >> 32 >> (32 - shift));
    trim(result);
}

static uint32_t limb_at(const struct exact *number, int position)
{
    const int i = position - number->low;
    return i >= 0 && i < number->length ? number->limbs[i] : 0;
}

void hg_exact_add(struct exact *result, const struct exact *a, int sign, const struct exact *b)
{
    /* A zero must not widen the result. */
    const struct exact *const first = a->sign ? a : b, *const second = b->sign ? b : a;
    const int first_top = first->low + first->length, second_top = second->low + second->length;
    result->low = first->low < second->low ? first->low : second->low;
    result->length = (first_top > second_top ? first_top : second_top) + 1 - result->low;

    int64_t carry = 0;
    for (int i = 0; i < result->length; i++) {
        carry += a->sign * (int64_t)limb_at(a, result->low + i) +
                 sign * b->sign * (int64_t)limb_at(b, result->low + i);
        result->limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    result->sign = carry < 0 ? -1 : 1;
    if (carry < 0) {
        carry = 0;
        for (int i = 0; i < result->length; i++) {
            carry -= result->limbs[i];
            result->limbs[i] = (uint32_t)carry;
            carry >>= 32;
        }
    }
    trim(result);
}

void hg_exact_multiply(struct exact *result, const struct exact *a, const struct exact *b)
{
    result->sign = a->sign * b->sign;
    result->low = a->low + b->low;
    result->length = result->sign ? a->length + b->length : 0;
    for (int i = 0; i < a->length; i++) {
        uint64_t carry = 0;
        for (int j = 0; j < b->length; j++) {
            carry += (uint64_t)a->limbs[i] * b->limbs[j] + (i ? result->limbs[i + j] : 0);
            result->limbs[i + j] = (uint32_t)carry;
            carry >>= 32;
        }
        result->limbs[i + b->length] = (uint32_t)carry;
    }
    trim(result);
}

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
