/* This file computes the lowest and the highest value that each texel of a result may have. Every
 * filter is monotonic, so halving the lowest and the highest image of one level gives the bounds of
 * the next level. No tolerance has to be guessed. */
#include "conformance/image/image.h"

#include <math.h>

static struct bounds around(struct ref_image nominal, enum verdict verdict)
{
    return (struct bounds){.nominal = nominal,
                           .low = ref_copy(&nominal),
                           .high = ref_copy(&nominal),
                           .verdict = verdict,
                           .rounded = true};
}

void free_bounds(struct bounds *bounds)
{
    ref_free(&bounds->nominal);
    ref_free(&bounds->low);
    ref_free(&bounds->high);
}

static void widen(struct bounds *bounds, size_t channel, double margin)
{
    for (size_t i = channel; i < bounds->low.count; i += bounds->low.channels) {
        bounds->low.values[i] -= margin;
        bounds->high.values[i] += margin;
    }
}

/* Widens the bounds by the tolerance. For an integer type, it then narrows them to the values that
 * the type can hold. */
static void tolerate(struct bounds *bounds, double tolerance)
{
    for (size_t channel = 0; channel < bounds->low.channels; channel++)
        widen(bounds, channel, tolerance);
    if (bounds->low.type->kind == REF_FLOAT)
        return;
    for (size_t i = 0; i < bounds->low.count; i++) {
        bounds->low.values[i] = ceil(bounds->low.values[i]);
        bounds->high.values[i] = floor(bounds->high.values[i]);
    }
    ref_round(&bounds->low);
    ref_round(&bounds->high);
}

struct bounds exact_bounds(const struct ref_image *image, enum verdict verdict, double drift)
{
    struct bounds bounds = around(ref_copy(image), verdict);
    bounds.rounded = drift == 0;
    for (size_t channel = 0; channel < image->channels; channel++)
        bounds.drift[channel] = drift;
    return bounds;
}

/* A neighbourhood is the run of input texels under one output texel, with a margin on each side. It
 * starts at `first`, and wraps round the edge of the image. */
struct neighbourhood {
    size_t first, count;
};

/* Returns the neighbourhood of output texel j along one axis. The margin is one input texel, or, if
 * `wide` is set, as many as lie under one output texel. */
static struct neighbourhood neighbourhood_of(uint64_t j, uint64_t in, uint64_t out, bool wide)
{
    const uint64_t first = j * in / out, end = ((j + 1) * in + out - 1) / out;
    const uint64_t margin = wide ? (in + out - 1) / out : 1, count = end - first + 2 * margin;
    if (in == out)
        return (struct neighbourhood){(size_t)j, 1};
    return (struct neighbourhood){(size_t)(first + in - margin), (size_t)(count < in ? count : in)};
}

/* Widens the bounds of each texel to the least and the greatest value in its neighbourhood, which
 * no reasonable filter exceeds. */
static void enclose(struct bounds *bounds, const struct ref_image *source, bool wide)
{
    const struct ref_size in = source->size, out = bounds->low.size;
    for (size_t i = 0; i < bounds->low.count; i++) {
        const size_t texel = i / source->channels, row = texel / out.width;
        const struct neighbourhood xs =
            neighbourhood_of(texel % out.width, in.width, out.width, wide);
        const struct neighbourhood ys =
            neighbourhood_of(row % out.height, in.height, out.height, wide);
        const struct neighbourhood zs =
            neighbourhood_of(row / out.height, in.depth, out.depth, wide);
        for (size_t z = zs.first; z < zs.first + zs.count; z++)
            for (size_t y = ys.first; y < ys.first + ys.count; y++)
                for (size_t x = xs.first; x < xs.first + xs.count; x++) {
                    const size_t near =
                        (z % in.depth * in.height + y % in.height) * in.width + x % in.width;
                    const double value =
                        source->values[near * source->channels + i % source->channels];
                    bounds->low.values[i] = fmin(bounds->low.values[i], value);
                    bounds->high.values[i] = fmax(bounds->high.values[i], value);
                }
    }
}

static double step_of(const struct ref_type *type, size_t channel)
{
    return type->kind != REF_FLOAT ? 1 / ref_one(type, channel) : type->bits == 16 ? 0x1p-10 : 0;
}

/* Returns one step of the coarser of the two types, in the result's units. The specification names
 * no precision, so no more than 15 bits are demanded. */
static double coarse_step(const struct ref_image *source, const struct ref_image *result,
                          size_t channel)
{
    const double step = fmax(step_of(source->type, channel), step_of(result->type, channel));
    return is_index(source) ? 1 : fmax(step, 0x1p-15) * ref_one(result->type, channel);
}

static bool is_constant(const struct ref_image *image)
{
    for (size_t i = image->channels; i < image->count; i++)
        if (image->values[i] != image->values[i - image->channels])
            return false;
    return true;
}

struct bounds scaled_bounds(const struct ref_image *source, struct ref_size size, GLenum type,
                            enum ref_filter filter, enum verdict verdict)
{
    struct ref_image converted = ref_convert(source, type);
    struct bounds bounds = around(ref_rescale(&converted, size, filter), verdict);
    const bool same_type = source->type->value == type;
    const bool copy = same_type && ref_same_size(source->size, size);
    if (verdict == BREAKS_SPEC) {
        bounds.rounded = false;
        enclose(&bounds, &converted, false);
        for (size_t channel = 0; channel < source->channels; channel++) {
            bounds.drift[channel] = coarse_step(source, &converted, channel);
            widen(&bounds, channel, (copy ? 1 : 2) * bounds.drift[channel]);
        }
        if (converted.type->kind != REF_FLOAT)
            tolerate(&bounds, 0);
    } else if (same_type && is_constant(source)) {
        ref_round(&bounds.low);
        ref_round(&bounds.high);
    } else if (!copy) {
        tolerate(&bounds, ref_tolerance(&converted));
        bounds.unbiased = same_type && type == GL_UNSIGNED_BYTE;
    }
    ref_free(&converted);
    return bounds;
}

struct bounds generated_bounds(const struct ref_image *source, struct ref_size size)
{
    struct bounds bounds = around(ref_rescale(source, size, REF_BOX), DRIVER_FAULT);
    enclose(&bounds, source, true);
    /* The filter's own arithmetic may be off by a step. */
    for (size_t channel = 0; channel < source->channels; channel++)
        widen(&bounds, channel, 1);
    return bounds;
}

/* hotglu builds 1D integer textures at 16 bits or more, so their levels stay near the exact
 * means. */
static struct bounds deep_bounds(const struct ref_image *source, struct ref_size size)
{
    struct bounds bounds = around(ref_rescale(source, size, REF_LINEAR), BREAKS_CONTRACT);
    const bool rescaled = !ref_same_size(source->size, size);
    bounds.rounded = false;
    for (size_t channel = 0; channel < source->channels; channel++) {
        const double wide_one = source->type->kind == REF_SIGNED ? 32767 : 65535;
        const double step =
            is_index(source) ? 1 : fmin(1, ref_one(source->type, channel) / wide_one);
        bounds.drift[channel] = step;
        widen(&bounds, channel, (rescaled ? ref_tolerance(source) : 0) + (step < 1 ? step : 0));
    }
    return bounds;
}

struct bounds chain_bounds(const struct ref_image *source, struct ref_size size, int dimensions,
                           enum verdict verdict)
{
    const struct ref_size from = source->size;
    if (verdict == BREAKS_CONTRACT && dimensions == 1 && source->type->kind != REF_FLOAT)
        return deep_bounds(source, size);
    if (verdict == BREAKS_CONTRACT && dimensions == 2 && from.width == 2 * size.width &&
        from.height == 2 * size.height) {
        struct bounds bounds = exact_bounds(source, verdict, 0);
        halve_bounds(&bounds);
        return bounds;
    }
    return scaled_bounds(source, size, source->type->value, dimensions == 2 ? REF_BOX : REF_LINEAR,
                         verdict);
}

static void halve(struct ref_image *image, bool exactly)
{
    const struct ref_image next =
        exactly ? ref_halve(image) : ref_rescale(image, ref_half_size(image->size), REF_BOX);
    ref_free(image);
    *image = next;
}

void halve_bounds(struct bounds *bounds)
{
    const bool exactly = bounds->rounded && ref_halves_exactly(&bounds->low);
    const double tolerance = ref_tolerance(&bounds->nominal);
    bounds->unbiased = false;
    if (exactly)
        ref_round(&bounds->nominal);
    halve(&bounds->nominal, exactly);
    halve(&bounds->low, exactly);
    halve(&bounds->high, exactly);
    if (bounds->rounded && !exactly)
        tolerate(bounds, tolerance);
    for (size_t channel = 0; !bounds->rounded && channel < bounds->low.channels; channel++)
        widen(bounds, channel, bounds->drift[channel]);
}
