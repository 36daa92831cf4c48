/* This file has the reference's tables of formats and types, and finds where each value of an image
 * lies in memory. */
#include "conformance/reference/reference.h"

#include <GL/gl.h>
#include <GL/glext.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NAMED(name) GL_##name, #name

const struct ref_format ref_formats[REF_FORMAT_COUNT] = {
    {NAMED(RGBA), "RGBA"},
    {NAMED(BGRA), "BGRA"},
    {NAMED(RGB), "RGB"},
    {NAMED(BGR), "BGR"},
    {NAMED(RG), "RG"},
    {NAMED(RED), "R"},
    {NAMED(GREEN), "G"},
    {NAMED(BLUE), "B"},
    {NAMED(ALPHA), "A"},
    {NAMED(LUMINANCE), "L"},
    {NAMED(LUMINANCE_ALPHA), "LA"},
    {NAMED(DEPTH_COMPONENT), "D"},
    {NAMED(COLOR_INDEX), "I"},
    {NAMED(STENCIL_INDEX), "I"},
};

const struct ref_type ref_types[REF_TYPE_COUNT] = {
    {NAMED(UNSIGNED_BYTE), REF_UNSIGNED, 8, {0}},
    {NAMED(BYTE), REF_SIGNED, 8, {0}},
    {NAMED(UNSIGNED_SHORT), REF_UNSIGNED, 16, {0}},
    {NAMED(SHORT), REF_SIGNED, 16, {0}},
    {NAMED(UNSIGNED_INT), REF_UNSIGNED, 32, {0}},
    {NAMED(INT), REF_SIGNED, 32, {0}},
    {NAMED(FLOAT), REF_FLOAT, 32, {0}},
    {NAMED(HALF_FLOAT), REF_FLOAT, 16, {0}},
    {NAMED(BITMAP), REF_BITMAP, 1, {0}},
    {NAMED(UNSIGNED_BYTE_3_3_2), REF_PACKED, 8, {3, 3, 2}},
    {NAMED(UNSIGNED_BYTE_2_3_3_REV), REF_PACKED_REV, 8, {3, 3, 2}},
    {NAMED(UNSIGNED_SHORT_5_6_5), REF_PACKED, 16, {5, 6, 5}},
    {NAMED(UNSIGNED_SHORT_5_6_5_REV), REF_PACKED_REV, 16, {5, 6, 5}},
    {NAMED(UNSIGNED_SHORT_4_4_4_4), REF_PACKED, 16, {4, 4, 4, 4}},
    {NAMED(UNSIGNED_SHORT_4_4_4_4_REV), REF_PACKED_REV, 16, {4, 4, 4, 4}},
    {NAMED(UNSIGNED_SHORT_5_5_5_1), REF_PACKED, 16, {5, 5, 5, 1}},
    {NAMED(UNSIGNED_SHORT_1_5_5_5_REV), REF_PACKED_REV, 16, {5, 5, 5, 1}},
    {NAMED(UNSIGNED_INT_8_8_8_8), REF_PACKED, 32, {8, 8, 8, 8}},
    {NAMED(UNSIGNED_INT_8_8_8_8_REV), REF_PACKED_REV, 32, {8, 8, 8, 8}},
    {NAMED(UNSIGNED_INT_10_10_10_2), REF_PACKED, 32, {10, 10, 10, 2}},
    {NAMED(UNSIGNED_INT_2_10_10_10_REV), REF_PACKED_REV, 32, {10, 10, 10, 2}},
};

const struct ref_format *ref_format(unsigned value)
{
    for (size_t i = 0; i < REF_FORMAT_COUNT; i++)
        if (ref_formats[i].value == value)
            return &ref_formats[i];
    return NULL;
}

const struct ref_type *ref_type(unsigned value)
{
    for (size_t i = 0; i < REF_TYPE_COUNT; i++)
        if (ref_types[i].value == value)
            return &ref_types[i];
    return NULL;
}

bool ref_legal(const struct ref_format *format, const struct ref_type *type)
{
    if (type->fields[3])
        return format->value == GL_RGBA || format->value == GL_BGRA;
    return !type->fields[0] || format->value == GL_RGB;
}

struct ref_image ref_new(struct ref_size size, unsigned format, unsigned type)
{
    struct ref_image image = {.size = size, .format = ref_format(format), .type = ref_type(type)};
    if (!image.format || !image.type)
        abort();
    image.channels = strlen(image.format->channels);
    image.count = size.width * size.height * size.depth * image.channels;
    image.values = calloc(image.count, sizeof *image.values);
    if (!image.values)
        abort();
    return image;
}

struct ref_image ref_copy(const struct ref_image *image)
{
    const struct ref_image copy = ref_new(image->size, image->format->value, image->type->value);
    memcpy(copy.values, image->values, copy.count * sizeof *copy.values);
    return copy;
}

void ref_free(struct ref_image *image)
{
    free(image->values);
    image->values = NULL;
}

static unsigned channel_bits(const struct ref_type *type, size_t channel)
{
    return type->fields[0] ? type->fields[channel] : type->bits;
}

static uint32_t mask(unsigned bits)
{
    return (uint32_t)((UINT64_C(1) << bits) - 1);
}

double ref_one(const struct ref_type *type, size_t channel)
{
    if (type->kind == REF_FLOAT)
        return 1;
    return mask(channel_bits(type, channel) - (type->kind == REF_SIGNED));
}

static double from_half(uint32_t word)
{
    const int exponent = (int)(word >> 10 & 31);
    const double fraction = word & 1023;
    double size;
    if (exponent == 31)
        size = fraction != 0 ? NAN : INFINITY;
    else if (exponent == 0)
        size = ldexp(fraction, -24);
    else
        size = ldexp(1024 + fraction, exponent - 25);
    return word & 0x8000 ? -size : size;
}

static uint32_t to_half(double value)
{
    const uint32_t sign = signbit(value) ? 0x8000 : 0;
    const double size = fabs(value);
    if (isnan(value))
        return 0x7e00;
    if (size >= 65520)
        return sign | 0x7c00;
    const int exponent = size < 0x1p-14 ? -14 : ilogb(size);
    /* The leading bit adds 1 to the exponent field, and so does a carry out of the fraction. */
    return sign | (((uint32_t)(exponent + 14) << 10) + (uint32_t)rint(ldexp(size, 10 - exponent)));
}

double ref_nearest(const struct ref_type *type, size_t channel, double value)
{
    if (type->kind == REF_FLOAT)
        return type->bits == 16 ? from_half(to_half(value)) : (double)(float)value;
    const double most = ref_one(type, channel), least = type->kind == REF_SIGNED ? -most - 1 : 0;
    return isnan(value) ? 0 : value < least ? least : value > most ? most : floor(value + 0.5);
}

void ref_round(struct ref_image *image)
{
    for (size_t i = 0; i < image->count; i++)
        image->values[i] = ref_nearest(image->type, i % image->channels, image->values[i]);
}

/* A value is `bits` bits at `shift` in the word of `bytes` bytes at `offset`. */
struct place {
    size_t offset, bytes;
    unsigned shift, bits;
};

static struct place locate(const struct ref_image *image, const struct ref_store *store, size_t i)
{
    const struct ref_type *const type = image->type;
    const struct ref_size size = image->size;
    const size_t channel = i % image->channels, pixel = i / image->channels;
    const size_t x = store->skip_pixels + pixel % size.width;
    const size_t y = store->skip_rows + pixel / size.width % size.height;
    const size_t z = store->skip_images + pixel / size.width / size.height;

    const bool packed = type->fields[0];
    const size_t pixel_bits = type->bits * (packed ? 1 : image->channels);
    const size_t row_bits = pixel_bits * (store->row_length ? store->row_length : size.width);
    const size_t alignment = store->alignment ? store->alignment : 1;
    const size_t row_stride = (row_bits + 8 * alignment - 1) / (8 * alignment) * alignment;
    const size_t rows = store->image_height ? store->image_height : size.height;
    const size_t bit = x * pixel_bits + (packed ? 0 : channel * type->bits);

    struct place place = {(z * rows + y) * row_stride + bit / 8, (type->bits + 7) / 8, 0,
                          channel_bits(type, channel)};
    if (type->kind == REF_BITMAP)
        place.shift = (unsigned)(store->lsb_first ? bit % 8 : 7 - bit % 8);
    for (size_t before = 0; packed && before < channel; before++)
        place.shift += type->fields[before];
    if (type->kind == REF_PACKED)
        place.shift = type->bits - place.shift - place.bits;
    return place;
}

size_t ref_first_byte(const struct ref_image *image, const struct ref_store *store)
{
    return locate(image, store, 0).offset;
}

size_t ref_end_byte(const struct ref_image *image, const struct ref_store *store)
{
    const struct place last = locate(image, store, image->count - 1);
    return last.offset + last.bytes;
}

/* Returns the offset of the byte whose place value is 256 to the power of `weight`. */
static size_t byte_offset(struct place place, const struct ref_store *store, size_t weight)
{
    const bool big_endian = (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) != store->swap_bytes;
    return place.offset + (big_endian ? place.bytes - 1 - weight : weight);
}

static uint32_t load(const uint8_t *memory, struct place place, const struct ref_store *store)
{
    uint32_t word = 0;
    for (size_t weight = 0; weight < place.bytes; weight++)
        word |= (uint32_t)memory[byte_offset(place, store, weight)] << 8 * weight;
    return word;
}

union single {
    uint32_t word;
    float value;
};

void ref_unpack(struct ref_image *image, const struct ref_store *store, const void *memory)
{
    const struct ref_type *const type = image->type;
    for (size_t i = 0; i < image->count; i++) {
        const struct place place = locate(image, store, i);
        const uint32_t field = load(memory, place, store) >> place.shift & mask(place.bits);
        double value = field;
        if (type->kind == REF_FLOAT)
            value = type->bits == 16 ? from_half(field) : (union single){.word = field}.value;
        else if (type->kind == REF_SIGNED && value > ref_one(type, 0))
            value -= ldexp(1, (int)type->bits);
        image->values[i] = value;
    }
}

void ref_pack(const struct ref_image *image, const struct ref_store *store, void *memory)
{
    const struct ref_type *const type = image->type;
    uint8_t *const bytes = memory;
    for (size_t i = 0; i < image->count; i++) {
        const struct place place = locate(image, store, i);
        const double value = ref_nearest(type, i % image->channels, image->values[i]);
        uint32_t field;
        if (type->kind != REF_FLOAT)
            field = (uint32_t)(int64_t)value & mask(place.bits);
        else if (type->bits == 16)
            field = to_half(value);
        else
            field = (union single){.value = (float)value}.word;
        const uint32_t others = load(bytes, place, store) & ~(mask(place.bits) << place.shift);
        const uint32_t word = others | field << place.shift;
        for (size_t weight = 0; weight < place.bytes; weight++)
            bytes[byte_offset(place, store, weight)] = (uint8_t)(word >> 8 * weight);
    }
}
