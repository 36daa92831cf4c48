#include "glu/image/codec.h"

#include "glu/image/element.h"

#include <math.h>

/* Calls loop(kind, element size, ...) with both as constants. */
#define FOR_TYPE(type, loop, ...)                                                                  \
    do {                                                                                           \
        switch ((type)->kind * 8 + (type)->element_size) {                                         \
        case KIND_UNSIGNED * 8 + 1: loop(KIND_UNSIGNED, 1, __VA_ARGS__); break;                    \
        case KIND_UNSIGNED * 8 + 2: loop(KIND_UNSIGNED, 2, __VA_ARGS__); break;                    \
        case KIND_UNSIGNED * 8 + 4: loop(KIND_UNSIGNED, 4, __VA_ARGS__); break;                    \
        case KIND_SIGNED * 8 + 1: loop(KIND_SIGNED, 1, __VA_ARGS__); break;                        \
        case KIND_SIGNED * 8 + 2: loop(KIND_SIGNED, 2, __VA_ARGS__); break;                        \
        case KIND_SIGNED * 8 + 4: loop(KIND_SIGNED, 4, __VA_ARGS__); break;                        \
        case KIND_FLOAT * 8 + 2: loop(KIND_FLOAT, 2, __VA_ARGS__); break;                          \
        case KIND_FLOAT * 8 + 4: loop(KIND_FLOAT, 4, __VA_ARGS__); break;                          \
        case KIND_PACKED * 8 + 1: loop(KIND_PACKED, 1, __VA_ARGS__); break;                        \
        case KIND_PACKED * 8 + 2: loop(KIND_PACKED, 2, __VA_ARGS__); break;                        \
        default: loop(KIND_PACKED, 4, __VA_ARGS__);                                                \
        }                                                                                          \
    } while (0)

void hg_swap_bytes(uint8_t *to, const uint8_t *from, size_t size, size_t element_size)
{
    if (element_size == 2)
        for (size_t i = 0; i < size; i += 2)
            store_element(to + i, 2, __builtin_bswap16((uint16_t)load_element(from + i, 2)));
    else
        for (size_t i = 0; i < size; i += 4)
            store_element(to + i, 4, __builtin_bswap32(load_element(from + i, 4)));
}

static uint8_t bit_mask(const struct image *image, size_t bit)
{
    return (uint8_t)(image->lsb_first ? 1U << bit % 8 : 0x80U >> bit % 8);
}

SPECIALISED void decode(enum kind kind, size_t size, const struct pixel *pixel,
                        const uint8_t *restrict from, size_t count, double *restrict values)
{
    const size_t channels = pixel->format->channels;
    if (kind == KIND_PACKED) {
        for (size_t channel = 0; channel < channels; channel++) {
            const uint32_t shift = pixel->type->shift[channel];
            const uint32_t mask = (1U << pixel->type->bits[channel]) - 1;
            for (size_t i = 0; i < count; i++)
                values[i * channels + channel] =
                    (int32_t)(load_element(from + i * size, size) >> shift & mask);
        }
        return;
    }
    for (size_t i = 0; i < count * channels; i++) {
        const uint32_t bits = load_element(from + i * size, size), unused = 32 - 8 * (uint32_t)size;
        if (kind == KIND_FLOAT)
            values[i] = load_float(from + i * size, size);
        else if (kind == KIND_SIGNED)
            values[i] = (int32_t)(bits << unused) >> unused;
        else
            values[i] = bits;
    }
}

void hg_decode(const struct image *image, const uint8_t *row, size_t x, size_t count,
               double *values)
{
    const struct pixel *const pixel = &image->pixel;
    if (pixel->type->kind == KIND_BITMAP) {
        const size_t channels = pixel->format->channels;
        for (size_t i = 0, bit = image->first_bit + x * channels; i < count * channels; i++, bit++)
            values[i] = (row[bit / 8] & bit_mask(image, bit)) != 0;
        return;
    }
    uint8_t native[RUN * MAX_TEXEL_SIZE];
    const uint8_t *from = row + x * pixel->size;
    if (image->swapped) {
        hg_swap_bytes(native, from, count * pixel->size, pixel->type->element_size);
        from = native;
    }
    FOR_TYPE(pixel->type, decode, pixel, from, count, values);
}

/* Gives the two's complement bits of an integer in low..high, where low is even. Truncating a
 * positive number, unlike lrint, does not depend on the host's rounding mode. It is
 * spelled so that it vectorises. */
SPECIALISED uint32_t quantise(double value, double low, double high, enum rounding rounding)
{
    value = low < 0 && isnan(value) ? 0 : value;
    value = value > low ? value : low;
    value = value < high ? value : high;
    const double to_even = rounding == ROUND_EVEN;
    const double raised = value - low + (rounding == ROUND_DOWN ? 0 : 0.5);
    const uint32_t whole = high < INT32_MAX ? (uint32_t)(int32_t)raised : (uint32_t)(int64_t)raised;
    const double rest = raised - (high < INT32_MAX ? (double)(int32_t)whole : (double)whole);
    const uint32_t tie = (uint32_t)(int32_t)(rest == 0 ? to_even : 0);
    return (whole & ~tie) + (uint32_t)(int32_t)low;
}

SPECIALISED void encode(enum kind kind, size_t size, const struct pixel *pixel,
                        uint8_t *restrict to, size_t count, const double *restrict values,
                        enum rounding rounding)
{
    const size_t channels = pixel->format->channels;
    if (kind == KIND_PACKED) {
        const struct type *const type = pixel->type;
        for (size_t i = 0; i < count; i++) {
            uint32_t bits = 0;
            for (size_t channel = 0; channel < channels; channel++)
                bits |= quantise(*values++, 0, (1 << type->bits[channel]) - 1, rounding)
                        << type->shift[channel];
            store_element(to + i * size, size, bits);
        }
        return;
    }
    const double range = UINT32_MAX >> (32 - 8 * size);
    const double low = kind == KIND_SIGNED ? -(range + 1) / 2 : 0;
    for (size_t i = 0; i < count * channels; i++) {
        if (kind == KIND_FLOAT)
            store_float(to + i * size, size, (float)values[i]);
        else
            store_element(to + i * size, size, quantise(values[i], low, low + range, rounding));
    }
}

void hg_encode(const struct image *image, uint8_t *row, size_t x, size_t count,
               const double *values, enum rounding rounding)
{
    const struct pixel *const pixel = &image->pixel;
    if (pixel->type->kind == KIND_BITMAP) {
        const size_t channels = pixel->format->channels;
        for (size_t i = 0, bit = image->first_bit + x * channels; i < count * channels;
             i++, bit++) {
            const uint8_t mask = bit_mask(image, bit);
            row[bit / 8] = (uint8_t)(values[i] >= 0.5 ? row[bit / 8] | mask : row[bit / 8] & ~mask);
        }
        return;
    }
    uint8_t *const to = row + x * pixel->size;
    FOR_TYPE(pixel->type, encode, pixel, to, count, values, rounding);
    if (image->swapped)
        hg_swap_bytes(to, to, count * pixel->size, pixel->type->element_size);
}
