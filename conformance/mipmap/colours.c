/* This file makes images for a texture of any internal format, uploads them, fetches them back, and
 * compares them at the format's precision. */
#include "conformance/mipmap/mipmap.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* A wave is centred in the lower half of the range from 0 to 255, and is low enough to stay within
 * that half. */
#define LOW_MIDDLE 64.0
#define WAVE_HEIGHT 48.0

/* Floats go well beyond 0 to 1, so that a driver that clamps them is found out. */
static struct shading shading_for(const struct format *format)
{
    switch (format->encoding) {
    case SNORM: return (struct shading){.low = -1, .high = 1};
    case FLOAT: return format->block ? (struct shading){0} : (struct shading){.low = -2, .high = 6};
    case UNSIGNED_FLOAT: return (struct shading){.high = format->block ? 0 : 8};
    default: return (struct shading){.encodes = format->encoding == SRGB};
    }
}

static double wave_at(const double phases[3], struct ref_size size, size_t texel)
{
    const size_t sides[] = {size.width, size.height, size.depth};
    double sum = 0, axes = 0;
    for (size_t axis = 0; axis < 3; texel /= sides[axis++])
        if (sides[axis] > 1) {
            sum += cos(2 * M_PI *
                       (phases[axis] + (double)(texel % sides[axis]) / (double)sides[axis]));
            axes++;
        }
    return axes > 0 ? sum / axes : 0;
}

struct ref_image keyed_image(const struct format *format, struct ref_size size, size_t key,
                             bool opposite)
{
    /* Red and alpha both change from each key to the next, as a format may have only one of them.
     * A compressed image is flat, so both are high at key 0, or zeros would pass for it. */
    const size_t code = (key + 1) ^ ((key + (format->block != 0)) & 1) << 3;
    const struct ref_image image = ref_new(size, GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t channel = 0; channel < 4; channel++) {
        const double phases[] = {case_random(), case_random(), case_random()};
        /* A compression scheme with one bit of alpha loses the colour of transparent texels, so
         * alpha is kept high. */
        const bool upper = (channel == 3 && !format->bits[3]) || (code >> channel & 1) != opposite;
        for (size_t i = channel; i < image.count; i += 4) {
            const double low =
                format->block ? 0 : round(LOW_MIDDLE + WAVE_HEIGHT * wave_at(phases, size, i / 4));
            image.values[i] = upper ? 255 - low : low;
        }
    }
    return image;
}

/* Converts the image to the format and type of the upload. For a format with depth and stencil, the
 * stencil gets the lowest bits of the depth, or a word of its own. */
static struct ref_image as_sent(const struct format *format, const struct ref_image *image)
{
    static const char colours[] = "RGBA";
    const struct shading range = shading_for(format);
    const double span = range.low == range.high ? 1 : range.high - range.low;
    const bool packed = format->type == GL_UNSIGNED_INT_24_8;
    const struct ref_image sent =
        format->format != GL_DEPTH_STENCIL
            ? ref_new(image->size, format->format, format->type)
            : ref_new(image->size, packed ? GL_RED : GL_RG, packed ? GL_UNSIGNED_INT : GL_FLOAT);
    for (size_t channel = 0; channel < sent.channels; channel++) {
        const char *const colour = strchr(colours, sent.format->channels[channel]);
        const double *in = &image->values[colour ? colour - colours : 0];
        for (size_t i = channel; i < sent.count; i += sent.channels, in += 4)
            sent.values[i] = (range.low + *in / 255 * span) * ref_one(sent.type, channel);
    }
    return sent;
}

/* Returns the number of bytes, and writes them unless `out` is NULL. */
static size_t encode(const struct format *format, const struct ref_image *image, uint8_t *out)
{
    static const struct ref_store tight = {0};
    const double *const first = image->values;
    if (format->block_width)
        return write_blocks(format, image->size,
                            (const bool[]){first[0] > 0, first[1] > 0, first[2] > 0, first[3] > 0},
                            out);
    struct ref_image sent = as_sent(format, image);
    const size_t size = ref_end_byte(&sent, &tight);
    if (out)
        ref_pack(&sent, &tight, out);
    ref_free(&sent);
    return size;
}

void upload_images(const struct chain *chain, int level, const struct ref_image *images)
{
    const size_t size = encode(chain->format, images, NULL);
    uint8_t *const bytes = case_memory(size * chain->slices);
    for (size_t slice = 0; slice < chain->slices; slice++)
        encode(chain->format, &images[slice], bytes + slice * size);
    define_level(chain, level, bytes, size);
}

void fetch_images(const struct chain *chain, int level,
                  GLfloat *(*fetch)(const struct level_view *), struct ref_image *images)
{
    const struct ref_size size = ref_level_size(chain->size, level);
    const GLfloat *texels = fetch(&(struct level_view){chain->target, level, size, 0, chain->slices,
                                                       shading_for(chain->format)});
    for (size_t slice = 0; slice < chain->slices; slice++) {
        images[slice] = ref_new(size, GL_RGBA, GL_UNSIGNED_BYTE);
        for (size_t i = 0; i < images[slice].count; i++)
            images[slice].values[i] = 255.0 * *texels++;
    }
}

/* Returns the allowed error, which is one step of the format plus one step of the canvas. Desktop
 * GL may store fewer bits than were asked for. */
static double slack_of(const struct chain *chain, int level, size_t channel)
{
    const int named = chain->format->bits[channel];
    const int stored =
        chain->format->block ? 0 : stored_bits(slice_target(chain, 0), level, channel);
    return named ? 255 / (ldexp(1, stored && stored < named ? stored : named) - 1) + 1 : INFINITY;
}

bool compare_slice(const struct chain *chain, int level, size_t slice, const struct bounds *bounds,
                   const struct ref_image *actual, const char *how)
{
    const struct shading range = shading_for(chain->format);
    struct precision precision = {0};
    char what[TEXT_SIZE], part[64];
    for (size_t channel = 0; channel < 4; channel++)
        precision.slack[channel] = slack_of(chain, level, channel);
    snprintf(what, sizeof what, "%s level %d", how, level);
    snprintf(part, sizeof part, " of %s %zu", chain->target->array ? "layer" : "face", slice);
    append(what, chain->slices > 1 ? part : "");
    snprintf(part, sizeof part, " (0 to 255 stands for %g to %g)", range.low, range.high);
    append(what, range.low != range.high ? part : "");
    return compare(bounds, actual, &precision, what);
}

void free_images(const struct chain *chain, struct ref_image *images)
{
    for (size_t slice = 0; slice < chain->slices; slice++)
        ref_free(&images[slice]);
}
