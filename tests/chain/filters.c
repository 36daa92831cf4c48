/* Each level against the definition of its filter, applied to the stored level above. */
#include "tests/chain/chains.h"

#include <math.h>
#include <string.h>

static double lanczos(double x)
{
    return fabs(x) >= 3 ? 0 : x == 0 ? 1 : 3 * sin(M_PI * x) * sin(M_PI * x / 3) / pow(M_PI * x, 2);
}

/* Of each of `in` texels in output `j` of `out`; not normalised. */
static void find_weights(GLenum filter, bool wrap, long in, long out, long j, double *weights)
{
    /* In these units a source texel is `out` wide, and an output `in`. */
    const double start = (double)(j * in), end = start + (double)in, centre = (start + end) / 2;
    memset(weights, 0, (size_t)in * sizeof *weights);
    for (long i = -4 * in; i < 5 * in; i++) {
        const long texel = wrap ? (i + 4 * in) % in : i < 0 ? 0 : i < in ? i : in - 1;
        const double left = (double)(i * out), right = left + (double)out;
        if (filter == HOTGLU_FILTER_POINT || in == out)
            weights[texel] += left < centre && centre <= right;
        else if (filter == HOTGLU_FILTER_SHARP)
            weights[texel] +=
                lanczos(((left + right) / 2 - centre) / (double)(in > out ? in : out));
        else
            weights[texel] += fmax(0, fmin(right, end) - fmax(left, start));
    }
}

static double to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double from_linear(double value)
{
    return value <= 0.0031308 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

enum { MOST_SIDE = 64 };

/* One texel, with 1.0 as 1. */
static void filter_texel(const struct ref_image *above, struct ref_size size, size_t place,
                         GLenum filter, GLuint flags, double *texel)
{
    const char *const names = above->format->channels;
    const size_t width = above->size.width, last = above->channels - 1;
    const bool weighs = flags & HOTGLU_ALPHA && last && names[last] == 'A';
    double across[MOST_SIDE], down[MOST_SIDE];
    find_weights(filter, flags & HOTGLU_WRAP, (long)width, (long)size.width,
                 (long)(place % size.width), across);
    find_weights(filter, flags & HOTGLU_WRAP, (long)above->size.height, (long)size.height,
                 (long)(place / size.width), down);
    for (size_t channel = 0; channel <= last; channel++) {
        const bool colour = strchr("RGBL", names[channel]), curved = colour && flags & HOTGLU_SRGB;
        double sum = 0, weight = 0, sum_by_alpha = 0, weight_by_alpha = 0;
        for (size_t i = 0; i < width * above->size.height; i++) {
            const double *const values = &above->values[i * above->channels];
            const double share = across[i % width] * down[i / width];
            if (share == 0)
                continue;
            const double stored = values[channel] / ref_one(above->type, channel);
            const double value = curved              ? to_linear(stored)
                                 : weighs && !colour ? fmax(stored, 0)
                                                     : stored;
            sum += share * value;
            weight += share;
            sum_by_alpha += share * fmax(values[last], 0) * value;
            weight_by_alpha += share * fmax(values[last], 0);
        }
        const double mean = colour && weighs && weight_by_alpha != 0
                                ? sum_by_alpha / weight_by_alpha
                                : sum / weight;
        texel[channel] = curved ? from_linear(mean) : mean;
    }
}

static void require_filtered(const struct ref_image *above, const struct ref_image *level,
                             GLenum filter, GLuint flags)
{
    const size_t channels = level->channels, last = channels - 1;
    const char *const names = level->format->channels;
    if (filter == HOTGLU_FILTER_SHARP && strchr("DI", names[0]))
        filter = HOTGLU_FILTER_BOX;
    const double tolerance = fmax(ref_tolerance(above), ref_tolerance(level));
    for (size_t place = 0; place < level->count / channels; place++) {
        double texel[4] = {0}, box[4] = {0};
        filter_texel(above, level->size, place, filter, flags, texel);
        if (flags & HOTGLU_ALPHA && names[last] == 'A' && texel[last] < 0.125 &&
            filter == HOTGLU_FILTER_SHARP) {
            filter_texel(above, level->size, place, HOTGLU_FILTER_BOX, flags, box);
            memcpy(texel, box, last * sizeof *box);
        }
        for (size_t channel = 0; channel < channels; channel++) {
            const double exact = texel[channel] * ref_one(level->type, channel);
            const double nearest = ref_nearest(level->type, channel, exact);
            const double actual = level->values[place * channels + channel];
            REQUIRE(actual == nearest || fabs(actual - exact) <= tolerance,
                    "%s %s, filter %#x, flags %#x, %zux%zu, texel %zu, %c: %.9g, not %.9g",
                    level->format->name, level->type->name, filter, flags, level->size.width,
                    level->size.height, place, names[channel], actual, exact);
        }
    }
}

static void check_chain(size_t width, size_t height, GLenum format, GLenum type, GLenum filter,
                        GLuint flags)
{
    struct ref_image source = random_image(width, height, format, type);
    /* Clear patches, large enough to give some texels no weight at all. */
    for (size_t i = 0; source.format->channels[source.channels - 1] == 'A' && i < width * height;
         i++)
        if (i % width < width / 3)
            source.values[(i + 1) * source.channels - 1] = 0;
    struct levels levels = make_levels(&source, OPTIONS(.filter = filter, .flags = flags));
    struct ref_image converted = ref_convert(&source, levels.image[0].type->value);
    if (ref_same_size(source.size, levels.image[0].size))
        require_same_image(&levels.image[0], &converted);
    else
        require_filtered(&converted, &levels.image[0], filter, flags);
    for (size_t i = 1; i < levels.count; i++)
        require_filtered(&levels.image[i - 1], &levels.image[i], filter, flags);
    ref_free(&converted);
    ref_free(&source);
    free_levels(&levels);
}

static const GLuint lights[] = {0, HOTGLU_SRGB, HOTGLU_ALPHA, HOTGLU_SRGB | HOTGLU_ALPHA};
static const struct {
    GLenum filter;
    GLuint edge;
} filters[] = {{HOTGLU_FILTER_BOX, 0},   {HOTGLU_FILTER_BOX, HOTGLU_WRAP},
               {HOTGLU_FILTER_POINT, 0}, {HOTGLU_FILTER_POINT, HOTGLU_WRAP},
               {HOTGLU_FILTER_SHARP, 0}, {HOTGLU_FILTER_SHARP, HOTGLU_WRAP}};

TEST_EACH(every_format_and_type_is_filtered_as_defined, COUNT(lights) * COUNT(filters))
{
    const GLenum filter = filters[index / COUNT(lights)].filter;
    const GLuint flags = filters[index / COUNT(lights)].edge | lights[index % COUNT(lights)];
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type))
            continue;
        check_chain(8, 8, format, type, filter, flags);
        check_chain(7, 5, format, type, filter, flags);
        check_chain(11, 6, format, type, filter, flags | HOTGLU_NPOT);
    }
}

/* Wide enough for the vector kernels and their tails. */
TEST_EACH(bytes_are_filtered_as_defined_at_larger_sizes, COUNT(lights) * COUNT(filters))
{
    static const GLenum formats[] = {GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_BGRA};
    const GLenum filter = filters[index / COUNT(lights)].filter;
    const GLuint flags = filters[index / COUNT(lights)].edge | lights[index % COUNT(lights)];
    for (size_t i = 0; i < COUNT(formats); i++) {
        check_chain(64, 8, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(2, 32, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(57, 9, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(54, 12, formats[i], GL_UNSIGNED_BYTE, filter, flags | HOTGLU_NPOT);
    }
}

static const struct {
    GLuint flags;
    GLubyte left[4], right[4], mean[4];
} examples[] = {
    {0, {0, 0, 0, 255}, {255, 255, 255, 255}, {128, 128, 128, 255}},
    {HOTGLU_SRGB, {0, 0, 0, 255}, {255, 255, 255, 255}, {188, 188, 188, 255}},
    {HOTGLU_SRGB, {0, 0, 0, 0}, {255, 255, 255, 255}, {188, 188, 188, 128}},
    {0, {255, 0, 0, 255}, {0, 0, 0, 0}, {128, 0, 0, 128}},
    {HOTGLU_ALPHA, {255, 0, 0, 255}, {0, 0, 0, 0}, {255, 0, 0, 128}},
    {HOTGLU_ALPHA, {200, 0, 10, 0}, {100, 0, 30, 0}, {150, 0, 20, 0}},
    {HOTGLU_SRGB | HOTGLU_ALPHA, {255, 0, 0, 255}, {0, 0, 0, 0}, {255, 0, 0, 128}},
    {HOTGLU_SRGB | HOTGLU_ALPHA, {0, 0, 0, 0}, {255, 255, 255, 0}, {188, 188, 188, 0}},
};

TEST_EACH(two_colours_mix_as_documented, COUNT(examples))
{
    struct ref_image source = ref_new((struct ref_size){2, 2, 1}, GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t i = 0; i < source.count; i++)
        source.values[i] = (i / 4 % 2 ? examples[index].right : examples[index].left)[i % 4];
    struct levels levels = make_levels(&source, OPTIONS(.flags = examples[index].flags));
    for (size_t i = 0; i < 4; i++)
        ck_assert_double_eq(levels.image[1].values[i], examples[index].mean[i]);
    free_levels(&levels);
    ref_free(&source);
}

TEST_EACH(a_constant_image_stays_constant, COUNT(lights) * COUNT(filters))
{
    const GLuint flags = filters[index / COUNT(lights)].edge | lights[index % COUNT(lights)];
    struct ref_image source = ref_new((struct ref_size){7, 9, 1}, GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t value = 0; value < 256; value++) {
        for (size_t i = 0; i < source.count; i++)
            source.values[i] = (double)((value + 85 * (i % 4)) % 256);
        struct levels levels =
            make_levels(&source, OPTIONS(.filter = filters[index / COUNT(lights)].filter,
                                         .flags = flags | HOTGLU_COVERAGE));
        for (const struct ref_image *level = levels.image; level < levels.image + levels.count;
             level++)
            for (size_t i = 0; i < level->count; i++)
                REQUIRE(level->values[i] == source.values[i % 4], "%g became %g",
                        source.values[i % 4], level->values[i]);
        free_levels(&levels);
    }
    ref_free(&source);
}
