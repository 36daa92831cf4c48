/* Loads and stores single elements, in native byte order and at any alignment. "Element" is GL's
 * word for one stored number: one channel of a texel, or a whole texel of a packed type. */
#ifndef HOTGLU_IMAGE_ELEMENT_H
#define HOTGLU_IMAGE_ELEMENT_H

#include "glu/image/common.h"

#include <string.h>

SPECIALISED uint32_t load_element(const uint8_t *from, size_t size)
{
    uint16_t narrow;
    uint32_t wide;
    switch (size) {
    case 1: return *from;
    case 2: memcpy(&narrow, from, 2); return narrow;
    default: memcpy(&wide, from, 4); return wide;
    }
}

SPECIALISED void store_element(uint8_t *to, size_t size, uint32_t bits)
{
    const uint16_t narrow = (uint16_t)bits;
    switch (size) {
    case 1: *to = (uint8_t)bits; break;
    case 2: memcpy(to, &narrow, 2); break;
    default: memcpy(to, &bits, 4);
    }
}

union float_bits {
    float value;
    uint32_t bits;
};

/* The next two functions convert between float and IEEE 754 half precision. They have no branches,
 * so that loops over them can be vectorised, and they do not depend on the rounding mode.
 *
 *             sign   exponent            fraction
 *     half     1     5 bits, bias 15     10 bits
 *     float    1     8 bits, bias 127    23 bits
 */

SPECIALISED float float_from_half(uint32_t half)
{
    const uint32_t sign = (half & 0x8000) << 16, magnitude = half & 0x7fff;
    const union float_bits subnormal = {(float)(int32_t)magnitude * 0x1p-24F};
    const uint32_t normal =
        (magnitude << 13) + ((magnitude < 0x7c00 ? 127U - 15 : 255U - 31) << 23);
    return (union float_bits){.bits = sign | (magnitude < 0x400 ? subnormal.bits : normal)}.value;
}

/* Rounds to the nearest half, with ties to even. A finite value that is too large becomes 65504,
 * the largest finite half. */
SPECIALISED uint32_t half_from_float(float value)
{
    /* These are the bits of the floats 2^-14, 65504 and infinity. */
    enum { LEAST_NORMAL = (127 - 14) << 23, LARGEST = 0x477fe000, INFINITE_BITS = 0x7f800000 };
    const uint32_t bits = (union float_bits){value}.bits;
    const int32_t magnitude = (int32_t)(bits & 0x7fffffff);
    const int32_t exact = (magnitude < LARGEST ? magnitude : LARGEST) - ((127 - 15) << 23);
    const int32_t normal = (exact + 0xfff + (exact >> 13 & 1)) >> 13;

    /* A subnormal half is a multiple of 2^-24. The value is counted in half steps, and `beyond`
     * says whether anything is left over, which breaks a tie. */
    const union float_bits low = {.bits = (uint32_t)(magnitude < LEAST_NORMAL ? magnitude : 0)};
    const float half_steps = low.value * 0x1p25F;
    const int32_t whole = (int32_t)half_steps;
    const int32_t beyond = (float)whole != half_steps;
    const int32_t subnormal = (whole + (beyond | (whole >> 1 & 1))) >> 1;

    const int32_t finite = magnitude < LEAST_NORMAL ? subnormal : normal;
    const int32_t other = magnitude > INFINITE_BITS ? 0x7e00 : 0x7c00;
    return (bits >> 16 & 0x8000) | (uint32_t)(magnitude < INFINITE_BITS ? finite : other);
}

/* Loads a HALF_FLOAT if `size` is 2, and otherwise a FLOAT. */
SPECIALISED float load_float(const uint8_t *from, size_t size)
{
    float value;
    if (size == 2)
        return float_from_half(load_element(from, 2));
    memcpy(&value, from, sizeof value);
    return value;
}

SPECIALISED void store_float(uint8_t *to, size_t size, float value)
{
    if (size == 2)
        store_element(to, 2, half_from_float(value));
    else
        memcpy(to, &value, sizeof value);
}

#endif
