/* This file makes the test images, and lays them out in memory that ends at a guard page. */
#include "conformance/image/image.h"

#include <math.h>
#include <string.h>

bool is_index(const struct ref_image *image)
{
    return image->format->channels[0] == 'I';
}

double full_scale(const struct ref_image *image, size_t channel)
{
    return is_index(image) ? 255 : ref_one(image->type, channel);
}

enum verdict worst_for(GLenum format, GLenum type)
{
    const bool odd_bitmap =
        type == GL_BITMAP && format != GL_COLOR_INDEX && format != GL_STENCIL_INDEX;
    return format == GL_RG || type == GL_HALF_FLOAT || odd_bitmap ? BREAKS_CONTRACT : BREAKS_SPEC;
}

/* Fills a channel with waves, which reveal a misplaced texel, plus noise, which reveals wrong
 * rounding. The values reach both ends of the range, which reveals overflow. */
static void fill_varied(struct ref_image *image, size_t channel)
{
    const struct ref_size size = image->size;
    const struct ref_type *const type = image->type;
    const double phase = case_random();
    const double turns_x = 0.5 + case_random();
    const double turns_y = 0.5 + case_random();
    const bool floating = type->kind == REF_FLOAT;
    const double most =
        fmin(full_scale(image, channel), floating ? INFINITY : ref_one(type, channel));
    const double least = type->kind == REF_SIGNED && !is_index(image) ? -most : 0;
    double *out = &image->values[channel];
    for (size_t z = 0; z < size.depth; z++)
        for (size_t y = 0; y < size.height; y++)
            for (size_t x = 0; x < size.width; x++, out += image->channels) {
                const double turns = phase + turns_x * (double)x / (double)size.width +
                                     turns_y * (double)y / (double)size.height +
                                     0.7 * (double)z / (double)size.depth;
                const double wave = fabs(2 * (turns - floor(turns)) - 1);
                const double share = fmin(1, fmax(0, 1.1 * wave - 0.15 + 0.2 * case_random()));
                const double value = least + share * (most - least);
                /* Integers are dithered, because fields of one or two bits would otherwise be
                 * flat. */
                *out = floating && !is_index(image) ? value : floor(value + case_random());
            }
}

struct ref_image test_image(struct ref_size size, GLenum format, GLenum type, enum pattern pattern)
{
    struct ref_image image = ref_new(size, format, type);
    for (size_t channel = 0; channel < image.channels; channel++) {
        const double one = ref_one(image.type, channel);
        const double constants[] = {
            [WHITE] = one,
            [PURE_RED] = strchr("RA", image.format->channels[channel]) ? one : 0,
            [MINUS_100] = -100,
            [ONE_AND_A_HALF] = 1.5,
        };
        if (pattern == VARIED)
            fill_varied(&image, channel);
        for (size_t i = channel; pattern != VARIED && i < image.count; i += image.channels)
            image.values[i] = constants[pattern];
    }
    ref_round(&image);
    return image;
}

void *junk_for(const struct ref_image *image, const struct ref_store *store)
{
    const size_t size = ref_end_byte(image, store);
    return memset(case_memory(size), 0xa5, size);
}

void *laid_out(const struct ref_image *image, const struct ref_store *store)
{
    void *const memory = junk_for(image, store);
    ref_pack(image, store, memory);
    return memory;
}
