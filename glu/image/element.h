/* Elements in native byte order, at any alignment. */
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

/* These two have no branch, so that loops over them vectorise, and no rounding mode affects them.
 */

SPECIALISED float float_from_half(uint32_t half)
{
    const uint32_t sign = (half & 0x8000) << 16, magnitude = half & 0x7fff;
    const union float_bits subnormal = {(float)(int32_t)magnitude * 0x1p-24F};
    const uint32_t normal =
        (magnitude << 13) + ((magnitude < 0x7c00 ? 127U - 15 : 255U - 31) << 23);
    return (union float_bits){.bits = sign | (magnitude < 0x400 ? subnormal.bits : normal)}.value;
}

/* Rounds to nearest, ties to even. What is finite stays so: it stops at 65504. */
SPECIALISED uint32_t half_from_float(float value)
{
    enum { LEAST_NORMAL = (127 - 14) << 23, LARGEST = 0x477fe000, INFINITE_BITS = 0x7f800000 };
    const uint32_t bits = (union float_bits){value}.bits;
    const int32_t magnitude = (int32_t)(bits & 0x7fffffff);
    const int32_t exact = (magnitude < LARGEST ? magnitude : LARGEST) - ((127 - 15) << 23);
    const int32_t normal = (exact + 0xfff + (exact >> 13 & 1)) >> 13;

    const union float_bits low = {.bits = (uint32_t)(magnitude < LEAST_NORMAL ? magnitude : 0)};
    const float halves = low.value * 0x1p25F;
    const int32_t whole = (int32_t)halves, beyond = (float)whole != halves;
    const int32_t subnormal = (whole + (beyond | (whole >> 1 & 1))) >> 1;

    const int32_t finite = magnitude < LEAST_NORMAL ? subnormal : normal;
    const int32_t other = magnitude > INFINITE_BITS ? 0x7e00 : 0x7c00;
    return (bits >> 16 & 0x8000) | (uint32_t)(magnitude < INFINITE_BITS ? finite : other);
}

/* A HALF_FLOAT or a FLOAT, by size. */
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
