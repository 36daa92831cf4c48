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

static inline float float_from_half(uint32_t half)
{
    const uint32_t sign = (half & 0x8000) << 16, magnitude = half & 0x7fff;
    union float_bits single;
    if (magnitude < 0x400)
        single.value = (float)magnitude * 0x1p-24F;
    else
        single.bits = (magnitude << 13) + ((magnitude < 0x7c00 ? 127U - 15 : 255U - 31) << 23);
    single.bits |= sign;
    return single.value;
}

/* Rounds to nearest, ties to even. */
static inline uint32_t half_from_float(float value)
{
    const uint32_t bits = (union float_bits){value}.bits;
    const uint32_t sign = bits >> 16 & 0x8000, magnitude = bits & 0x7fffffff;
    const uint32_t exponent = magnitude >> 23;
    if (exponent >= 127 + 16)
        return sign | (magnitude > 0x7f800000 ? 0x7e00 : 0x7c00);
    if (exponent < 127 - 25)
        return sign;
    const bool subnormal = exponent < 127 - 14;
    const uint32_t shift = subnormal ? 126 - exponent : 13;
    const uint32_t exact =
        subnormal ? (magnitude & 0x7fffff) | 0x800000 : magnitude - ((127U - 15) << 23);
    return sign | (exact + (1U << (shift - 1)) - 1 + (exact >> shift & 1)) >> shift;
}

/* A HALF_FLOAT or a FLOAT, by size. */
SPECIALISED float load_float(const uint8_t *from, size_t size)
{
    const uint32_t bits = load_element(from, size);
    return size == 2 ? float_from_half(bits) : (union float_bits){.bits = bits}.value;
}

SPECIALISED void store_float(uint8_t *to, size_t size, float value)
{
    store_element(to, size, size == 2 ? half_from_float(value) : (union float_bits){value}.bits);
}

#endif
