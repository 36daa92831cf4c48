/* The two extra steps for normal maps: working out z for RG before filtering, and normalising each
 * vector afterwards. Both work in place, on rows of values. See normals.h. */
#include "glu/image/normals.h"

#include <math.h>

enum { COMPONENTS = 3 };

/* A channel stores a component c of a vector as zero + c * one. `per_one` is 1 / one. */
struct component {
    double zero, one, per_one;
    double noise; /* a component below this cannot be told from 0 */
};

/* Filtering in single precision can be off by 2e-6. This margin is about twice that. */
#define FILTER_ERROR 0x1p-18

/* A biased type cannot store 0 itself, but only the numbers half a step to either side. So the mean
 * of two opposite vectors is 0 only to within half a step. */
static struct component component_of(const struct pixel *pixel, size_t channel)
{
    const enum kind kind = pixel->type->kind;
    const bool biased = kind != KIND_SIGNED && kind != KIND_FLOAT;
    const double one = hg_full_scale(pixel, channel) / (biased ? 2 : 1);
    return (struct component){.zero = biased ? one : 0,
                              .one = one,
                              .per_one = 1 / one,
                              .noise = FILTER_ERROR + (kind == KIND_FLOAT ? 0 : 0.5 / one)};
}

SPECIALISED double value_in(const void *values, size_t index, enum precision precision)
{
    return precision == SINGLE ? ((const float *)values)[index] : ((const double *)values)[index];
}

SPECIALISED void set_value(void *values, size_t index, enum precision precision, double value)
{
    if (precision == SINGLE)
        ((float *)values)[index] = (float)value;
    else
        ((double *)values)[index] = value;
}

/* Each row is walked backwards, so that no value is overwritten before it is read. */
SPECIALISED void add_z(const struct coding *coding, enum precision precision,
                       struct component stored)
{
    for (size_t row = 0; row < coding->rows; row++) {
        const size_t first = row * coding->value_stride;
        for (size_t i = coding->width; i-- > 0;) {
            const double red = value_in(coding->values, first + 2 * i, precision);
            const double green = value_in(coding->values, first + 2 * i + 1, precision);
            const double x = (red - stored.zero) * stored.per_one;
            const double y = (green - stored.zero) * stored.per_one;
            const double z_squared = 1 - x * x - y * y;
            const double z = z_squared > 0 ? sqrt(z_squared) : 0;
            set_value(coding->values, first + 3 * i, precision, red);
            set_value(coding->values, first + 3 * i + 1, precision, green);
            set_value(coding->values, first + 3 * i + 2, precision, stored.zero + z * stored.one);
        }
    }
}

void hg_add_z(const struct coding *coding, enum precision precision, const struct pixel *pixel)
{
    if (precision == SINGLE)
        add_z(coding, SINGLE, component_of(pixel, 0));
    else
        add_z(coding, DOUBLE, component_of(pixel, 0));
}

/* Scales a vector to length 1. A vector that is zero or not finite has no direction, and so it
 * becomes (0, 0, 1). */
SPECIALISED void normalise(double vector[COMPONENTS], const struct component stored[COMPONENTS],
                           size_t z_channel)
{
    double squared = 0;
    bool is_zero = true;
#pragma GCC unroll 3
    for (size_t i = 0; i < COMPONENTS; i++) {
        squared += vector[i] * vector[i];
        is_zero &= fabs(vector[i]) < stored[i].noise;
    }
    const bool is_flat = is_zero || !isfinite(squared);
    const double factor = is_flat ? 0 : 1 / sqrt(squared);
#pragma GCC unroll 3
    for (size_t i = 0; i < COMPONENTS; i++)
        vector[i] = is_flat ? i == z_channel : vector[i] * factor;
}

SPECIALISED void make_unit(const struct coding *coding, enum precision precision,
                           const struct pixel *pixel)
{
    const struct component stored[COMPONENTS] = {component_of(pixel, 0), component_of(pixel, 1),
                                                 component_of(pixel, 2)};
    const GLenum format = pixel->format->name;
    const size_t z_channel = format == GL_BGR || format == GL_BGRA ? 0 : 2;
    const size_t step_in = larger(coding->channels, COMPONENTS), step_out = coding->channels;
    for (size_t row = 0; row < coding->rows; row++) {
        size_t in = row * coding->value_stride, out = in;
        for (size_t x = 0; x < coding->width; x++, in += step_in, out += step_out) {
            double vector[COMPONENTS];
#pragma GCC unroll 3
            for (size_t i = 0; i < COMPONENTS; i++)
                vector[i] = (value_in(coding->values, in + i, precision) - stored[i].zero) *
                            stored[i].per_one;
            normalise(vector, stored, z_channel);
            /* In RG, the next texel's x overwrites this texel's z. The last z of a row lands in the
             * room that the row had for three values a texel. */
#pragma GCC unroll 3
            for (size_t i = 0; i < COMPONENTS; i++)
                set_value(coding->values, out + i, precision,
                          stored[i].zero + vector[i] * stored[i].one);
        }
    }
}

void hg_make_unit(const struct coding *coding, enum precision precision, const struct pixel *pixel)
{
    if (precision == SINGLE)
        make_unit(coding, SINGLE, pixel);
    else
        make_unit(coding, DOUBLE, pixel);
}
