/* This is the reference for rounding sizes to powers of two, and for halving, rescaling and
 * converting images. */
#include "conformance/reference/reference.h"

#include <math.h>
#include <stdint.h>

bool ref_same_size(struct ref_size a, struct ref_size b)
{
    return a.width == b.width && a.height == b.height && a.depth == b.depth;
}

static size_t nearest_power(size_t side)
{
    size_t power = 1;
    while (2 * power <= side)
        power *= 2;
    return 2 * side >= 3 * power ? 2 * power : power;
}

struct ref_size ref_power_size(struct ref_size size)
{
    return (struct ref_size){nearest_power(size.width), nearest_power(size.height),
                             nearest_power(size.depth)};
}

static size_t half(size_t side)
{
    return side > 1 ? side / 2 : 1;
}

struct ref_size ref_half_size(struct ref_size size)
{
    return (struct ref_size){half(size.width), half(size.height), half(size.depth)};
}

int ref_level_count(struct ref_size size)
{
    int count = 1;
    for (; size.width > 1 || size.height > 1 || size.depth > 1; size = ref_half_size(size))
        count++;
    return count;
}

static bool is_odd(size_t side)
{
    return side > 1 && side % 2;
}

bool ref_halves_exactly(const struct ref_image *image)
{
    const struct ref_size size = image->size;
    if (image->type->kind == REF_FLOAT && (image->type->bits == 16 || size.depth > 1))
        return false;
    return !is_odd(size.width) && !is_odd(size.height) && !is_odd(size.depth);
}

/* Returns the mean of one channel over the block of texels that starts at `first`, rounded as GLU
 * rounds it. */
static double block_mean(const struct ref_image *image, const double *first)
{
    const struct ref_size size = image->size;
    const bool floating = image->type->kind == REF_FLOAT, packed = image->type->fields[0];
    double sum = -0.0, count = 0;
    for (size_t z = 0; z < 2 && z < size.depth; z++)
        for (size_t y = 0; y < 2 && y < size.height; y++)
            for (size_t x = 0; x < 2 && x < size.width; x++) {
                sum += first[((z * size.height + y) * size.width + x) * image->channels];
                sum = floating ? (double)(float)sum : sum;
                count++;
            }
    if (floating)
        return (float)(sum / count);
    const bool rounds = packed || (size.depth == 1 && count == 4);
    return floor(sum / count + (rounds ? 0.5 : 0));
}

struct ref_image ref_halve(const struct ref_image *image)
{
    const struct ref_size from = image->size, to = ref_half_size(from);
    if (!ref_halves_exactly(image)) {
        struct ref_image boxed = ref_rescale(image, to, REF_BOX);
        ref_round(&boxed);
        return boxed;
    }
    const struct ref_image result = ref_new(to, image->format->value, image->type->value);
    double *out = result.values;
    for (size_t z = 0; z < to.depth; z++)
        for (size_t y = 0; y < to.height; y++)
            for (size_t x = 0; x < to.width; x++) {
                const size_t texel = 2 * ((z * from.height + y) * from.width + x);
                for (size_t channel = 0; channel < image->channels; channel++)
                    *out++ = block_mean(image, &image->values[texel * image->channels + channel]);
            }
    return result;
}

/* Each of the next two filters computes texel j of a line of `out` texels from a line of `in`
 * texels. Positions and weights are whole numbers, so the only error is a double's rounding. */

static double box(const double *line, size_t stride, uint64_t in, uint64_t out, uint64_t j)
{
    /* Lengths are scaled so that an input texel is `out` long, and an output texel is `in` long. */
    const uint64_t start = j * in, end = start + in;
    double sum = 0;
    for (uint64_t i = start / out; i * out < end; i++) {
        const uint64_t left = i * out > start ? i * out : start;
        const uint64_t right = (i + 1) * out < end ? (i + 1) * out : end;
        sum += (double)(right - left) * line[i * stride];
    }
    return sum / (double)in;
}

static double linear(const double *line, size_t stride, uint64_t in, uint64_t out, uint64_t j)
{
    /* The position is (j + 0.5) in / out - 0.5, in units of 1 / (2 out). The length of the line is
     * added to keep it positive. */
    const uint64_t unit = 2 * out, position = (2 * j + 1) * in + unit * in - out;
    const uint64_t i = position / unit, part = position % unit;
    const double left = line[i % in * stride], right = line[(i + 1) % in * stride];
    return part ? ((double)(unit - part) * left + (double)part * right) / (double)unit : left;
}

/* Changes one axis from `in` to `out` texels, which lie `stride` values apart. */
static void rescale_axis(struct ref_image *image, struct ref_size size, size_t stride, size_t in,
                         size_t out, enum ref_filter filter)
{
    if (in == out)
        return;
    const struct ref_image result = ref_new(size, image->format->value, image->type->value);
    for (size_t block = 0; block < result.count / (out * stride); block++)
        for (size_t j = 0; j < out; j++)
            for (size_t k = 0; k < stride; k++) {
                const double *const line = &image->values[block * in * stride + k];
                result.values[(block * out + j) * stride + k] =
                    (out > in && filter == REF_LINEAR ? linear : box)(line, stride, in, out, j);
            }
    ref_free(image);
    *image = result;
}

struct ref_image ref_rescale(const struct ref_image *image, struct ref_size size,
                             enum ref_filter filter)
{
    const struct ref_size from = image->size;
    const size_t row = size.width * image->channels;
    struct ref_image result = ref_copy(image);
    rescale_axis(&result, (struct ref_size){size.width, from.height, from.depth}, image->channels,
                 from.width, size.width, filter);
    rescale_axis(&result, (struct ref_size){size.width, size.height, from.depth}, row, from.height,
                 size.height, filter);
    rescale_axis(&result, size, row * size.height, from.depth, size.depth, filter);
    return result;
}

struct ref_image ref_convert(const struct ref_image *image, unsigned type)
{
    const struct ref_image result = ref_new(image->size, image->format->value, type);
    const bool by_value = image->format->channels[0] == 'I' || image->type == result.type;
    for (size_t i = 0; i < image->count; i++) {
        const size_t channel = i % image->channels;
        result.values[i] = by_value ? image->values[i]
                                    : image->values[i] * ref_one(result.type, channel) /
                                          ref_one(image->type, channel);
    }
    return result;
}

double ref_tolerance(const struct ref_image *image)
{
    const struct ref_type *const type = image->type;
    if (type->kind != REF_FLOAT)
        return type->bits <= 8 || type->fields[0] ? 0.75 : 1;
    double largest = 0;
    for (size_t i = 0; i < image->count; i++)
        largest = fmax(largest, fabs(image->values[i]));
    /* A half float has 11 bits, and no step below 2^-24. */
    return type->bits == 16 ? fmax(largest * (0x1p-11 + 2e-6), 0x1p-24) : largest * 2e-6;
}
