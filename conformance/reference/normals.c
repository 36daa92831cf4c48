/* This file converts between the numbers that a normal map stores and the vectors that they stand
 * for. */
#include "conformance/reference/reference.h"

#include <GL/gl.h>
#include <math.h>
#include <string.h>

static bool is_biased(const struct ref_type *type)
{
    return type->kind != REF_SIGNED && type->kind != REF_FLOAT;
}

/* Returns 0, 1, 2 or 3 for a channel that holds x, y, z or alpha. */
static size_t component_of(const struct ref_image *image, size_t channel)
{
    static const char order[] = "RGBA";
    return (size_t)(strchr(order, image->format->channels[channel]) - order);
}

struct ref_image ref_vectors(const struct ref_image *normals)
{
    const struct ref_image vectors = ref_new(normals->size, GL_RGBA, GL_FLOAT);
    for (size_t texel = 0; texel < vectors.count / 4; texel++) {
        double *const vector = &vectors.values[4 * texel];
        vector[3] = 1;
        for (size_t channel = 0; channel < normals->channels; channel++) {
            const size_t component = component_of(normals, channel);
            const double value = normals->values[texel * normals->channels + channel] /
                                 ref_one(normals->type, channel);
            vector[component] = component < 3 && is_biased(normals->type) ? 2 * value - 1 : value;
        }
        if (normals->channels == 2)
            vector[2] = sqrt(fmax(0, 1 - vector[0] * vector[0] - vector[1] * vector[1]));
    }
    return vectors;
}

/* Returns true if each component is within half a step of 0, as the image's type stores it. */
static bool is_zero(const struct ref_image *image, const double vector[3])
{
    bool zero = true;
    for (size_t i = 0; i < 3; i++) {
        const size_t component = i < image->channels ? component_of(image, i) : 2;
        const double step = image->type->kind == REF_FLOAT
                                ? 0
                                : (is_biased(image->type) ? 2 : 1) / ref_one(image->type, i);
        zero &= fabs(vector[component]) <= step / 2 + 1e-9;
    }
    return zero;
}

struct ref_image ref_normals(const struct ref_image *vectors, unsigned format, unsigned type)
{
    static const double flat[] = {0, 0, 1};
    const struct ref_image normals = ref_new(vectors->size, format, type);
    for (size_t i = 0; i < normals.count; i++) {
        const size_t channel = i % normals.channels, component = component_of(&normals, channel);
        const double *const vector = &vectors->values[i / normals.channels * 4];
        const double length = hypot(hypot(vector[0], vector[1]), vector[2]);
        double value = vector[component];
        if (component < 3) {
            value = is_zero(&normals, vector) ? flat[component] : value / length;
            value = is_biased(normals.type) ? (value + 1) / 2 : value;
        }
        normals.values[i] = value * ref_one(normals.type, channel);
    }
    return normals;
}
