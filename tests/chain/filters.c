/* Each level against the definition of its filter, applied to the stored level above. */
#include "tests/chain/chains.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static double lanczos(double x)
{
    return fabs(x) >= 3 ? 0 : x == 0 ? 1 : 3 * sin(M_PI * x) * sin(M_PI * x / 3) / pow(M_PI * x, 2);
}

/* For each of `out` outputs, the weights of the `in` texels. */
static double *find_weights(GLenum filter, bool wrap, long in, long out)
{
    REQUIRE(in > 0 && out > 0, "an empty image");
    double *const all = calloc((size_t)(in * out), sizeof *all);
    REQUIRE(all, "no memory");
    for (long j = 0; j < out; j++) {
        /* In these units a source texel is `out` wide, and an output `in`. */
        const double start = (double)(j * in), end = start + (double)in, centre = (start + end) / 2;
        double *const weights = all + j * in, sum = 0;
        const long middle = j * in / out, reach = 4 * (in / out + 2);
        for (long i = middle - reach; i < middle + reach; i++) {
            const double left = (double)(i * out), right = left + (double)out;
            const double weight =
                filter == HOTGLU_FILTER_POINT || in == out ? left < centre && centre <= right
                : filter == HOTGLU_FILTER_BOX
                    ? fmax(0, fmin(right, end) - fmax(left, start))
                    : lanczos(((left + right) / 2 - centre) / (double)(in > out ? in : out));
            weights[wrap ? (i + 16 * in) % in : i < 0 ? 0 : i < in ? i : in - 1] += weight;
            sum += weight;
        }
        for (long i = 0; i < in; i++)
            weights[i] /= sum;
    }
    return all;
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

/* Filters each channel by itself: along the rows, then down the columns. Frees the image. */
static struct ref_image resample(struct ref_image image, struct ref_size size, GLenum filter,
                                 bool wrap)
{
    /* Kept from call to call, since sines are slow under an emulator. */
    static double *known[3][2][MOST_SIDE + 1][MOST_SIDE + 1];
    for (int down = 0; down < 2; down++) {
        const size_t in = down ? image.size.height : image.size.width;
        const size_t out = down ? size.height : size.width;
        const size_t step = down ? size.width * image.channels : image.channels;
        REQUIRE(in && out && step, "an empty image");
        double *unkept = NULL,
               **const weights = in <= MOST_SIDE && out <= MOST_SIDE
                                     ? &known[filter - HOTGLU_FILTER_BOX][wrap][in][out]
                                     : &unkept;
        if (!*weights)
            *weights = find_weights(filter, wrap, (long)in, (long)out);
        struct ref_image next =
            ref_new((struct ref_size){size.width, down ? out : image.size.height, 1},
                    image.format->value, image.type->value);
        for (size_t i = 0; i < next.count; i++) {
            const double *const line = &image.values[i / step / out * in * step + i % step];
            for (size_t k = 0; k < in; k++)
                next.values[i] += line[k * step] * (*weights)[i / step % out * in + k];
        }
        free(unkept);
        ref_free(&image);
        image = next;
    }
    return image;
}

/* Neither rounded nor clamped. */
static struct ref_image filtered(const struct ref_image *above, struct ref_size size, GLenum filter,
                                 GLuint flags)
{
    const char *const names = above->format->channels;
    const size_t channels = above->channels, last = channels - 1;
    const bool weighs = flags & HOTGLU_ALPHA && last && names[last] == 'A';
    struct ref_image light = ref_copy(above), weighted = ref_copy(above);
    for (size_t i = 0; i < light.count; i++) {
        const size_t channel = i % channels;
        const double alpha = fmax(above->values[i - channel + last], 0);
        if (flags & HOTGLU_SRGB && strchr("RGBL", names[channel]))
            light.values[i] = to_linear(light.values[i] / ref_one(above->type, channel));
        weighted.values[i] = channel == last ? alpha : alpha * light.values[i];
    }
    light = resample(light, size, filter, flags & HOTGLU_WRAP);
    if (weighs)
        weighted = resample(weighted, size, filter, flags & HOTGLU_WRAP);
    for (size_t i = 0; i < light.count; i++) {
        const size_t channel = i % channels;
        const double alpha = weighs ? weighted.values[i - channel + last] : 0;
        if (weighs && (channel == last || alpha != 0))
            light.values[i] = channel == last ? alpha : weighted.values[i] / alpha;
        if (flags & HOTGLU_SRGB && strchr("RGBL", names[channel]))
            light.values[i] = from_linear(light.values[i]) * ref_one(above->type, channel);
    }
    ref_free(&weighted);
    return light;
}

static void require_filtered(const struct ref_image *above, const struct ref_image *level,
                             GLenum filter, GLuint flags)
{
    const size_t channels = level->channels, last = channels - 1;
    const char *const names = level->format->channels;
    if (filter == HOTGLU_FILTER_SHARP && strchr("DI", names[0]))
        filter = HOTGLU_FILTER_BOX;
    struct ref_image exact = filtered(above, level->size, filter, flags);
    if (filter == HOTGLU_FILTER_SHARP && flags & HOTGLU_ALPHA && names[last] == 'A') {
        struct ref_image box = filtered(above, level->size, HOTGLU_FILTER_BOX, flags);
        for (size_t i = 0; i < exact.count; i += channels)
            if (exact.values[i + last] < ref_one(level->type, last) / 8)
                memcpy(&exact.values[i], &box.values[i], last * sizeof *box.values);
        ref_free(&box);
    }
    const double tolerance = fmax(ref_tolerance(above), ref_tolerance(level));
    for (size_t i = 0; i < level->count; i++)
        REQUIRE(fabs(level->values[i] - exact.values[i]) <= tolerance ||
                    level->values[i] == ref_nearest(level->type, i % channels, exact.values[i]),
                "%s %s, filter %#x, flags %#x, %zux%zu, value %zu: %.9g, not %.9g",
                level->format->name, level->type->name, filter, flags, level->size.width,
                level->size.height, i, level->values[i], exact.values[i]);
    ref_free(&exact);
}

static void check_levels(size_t width, size_t height, GLenum format, GLenum type,
                         const hotglu_options *options)
{
    const GLenum filter = options->filter;
    const GLuint flags = options->flags;
    struct ref_image source = random_image(width, height, format, type);
    /* Clear patches, large enough to give some texels no weight at all. */
    for (size_t i = 0; source.format->channels[source.channels - 1] == 'A' && i < width * height;
         i++)
        if (i % width < width / 3)
            source.values[(i + 1) * source.channels - 1] = 0;
    struct levels levels = make_levels(&source, options);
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

static void check_chain(size_t width, size_t height, GLenum format, GLenum type, GLenum filter,
                        GLuint flags)
{
    check_levels(width, height, format, type, OPTIONS(.filter = filter, .flags = flags));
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
        /* Halved; rescaled first; and odd. Each pair meets each of them under each filter. */
        static const size_t sizes[][2] = {{8, 4}, {7, 3}, {7, 5}};
        const size_t turn = (pair + index) % COUNT(sizes);
        check_chain(sizes[turn][0], sizes[turn][1], format, type, filter,
                    flags | (turn == 2 ? HOTGLU_NPOT : 0));
    }
}

/* Wide enough for the vector kernels and their tails. */
TEST_EACH(bytes_are_filtered_as_defined_at_larger_sizes, COUNT(lights) * COUNT(filters))
{
    static const GLenum formats[] = {GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_BGRA};
    const GLenum filter = filters[index / COUNT(lights)].filter;
    const GLuint flags = filters[index / COUNT(lights)].edge | lights[index % COUNT(lights)];
    for (size_t i = 0; i < COUNT(formats); i++) {
        check_chain(64, 4, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(2, 16, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(57, 5, formats[i], GL_UNSIGNED_BYTE, filter, flags);
        check_chain(54, 6, formats[i], GL_UNSIGNED_BYTE, filter, flags | HOTGLU_NPOT);
    }
}

/* Tiles down the image, tiles across it, and outputs with more taps than a tile holds. */
TEST_EACH(large_images_and_ratios_are_filtered_as_defined, 2 * COUNT(filters))
{
    const GLenum filter = filters[index / 2].filter;
    const GLuint flags = filters[index / 2].edge | (index % 2 ? HOTGLU_SRGB | HOTGLU_ALPHA : 0);
    check_levels(132, 140, GL_RGBA, GL_UNSIGNED_BYTE,
                 OPTIONS(.filter = filter, .flags = flags | HOTGLU_NPOT, .levels = 2));
    check_levels(600, 3, GL_RGBA, GL_UNSIGNED_BYTE,
                 OPTIONS(.filter = filter, .flags = flags, .levels = 2));
    check_levels(1500, 2, GL_RGBA, GL_UNSIGNED_BYTE,
                 OPTIONS(.filter = filter, .flags = flags, .max_side = 2));
    check_levels(2, 1500, GL_LUMINANCE_ALPHA, GL_SHORT,
                 OPTIONS(.filter = filter, .flags = flags, .max_side = 2));
}

/* One axis shrinks and the other grows, both by much. */
TEST_EACH(a_row_becomes_a_square_as_defined, COUNT(filters))
{
    check_levels(
        4500, 3, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE,
        OPTIONS(.filter = filters[index].filter, .levels = 1, .max_side = 128,
                .flags = filters[index].edge | HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_SQUARE));
}

/* The sharp filter overshoots at the edges of a bright patch. */
TEST_EACH(finite_floats_give_finite_levels, 2 * COUNT(lights))
{
    const GLenum type = index % 2 ? GL_FLOAT : GL_HALF_FLOAT;
    const double largest = index % 2 ? FLT_MAX : 65504, bright = index % 2 ? 0x1.ep127 : 60000;
    struct ref_image source = ref_new((struct ref_size){32, 32, 1}, GL_RGBA, type);
    for (size_t i = 0; i < source.count; i++)
        source.values[i] = i % 4 == 3                                            ? 1
                           : (i / 4 % 32 + 1) / 4 == 3 && (i / 128 + 1) / 4 == 3 ? bright
                                                                                 : 0;
    struct levels levels =
        make_levels(&source, OPTIONS(.filter = HOTGLU_FILTER_SHARP, .flags = lights[index / 2]));
    double brightest = 0;
    for (const struct ref_image *level = levels.image; level < levels.image + levels.count;
         level++) {
        for (size_t i = 0; i < level->count; i++) {
            REQUIRE(isfinite(level->values[i]), "%g at width %zu", level->values[i],
                    level->size.width);
            brightest = fmax(brightest, level->values[i]);
        }
    }
    ck_assert_double_ge(brightest, lights[index / 2] & HOTGLU_SRGB ? bright : largest);
    free_levels(&levels);
    ref_free(&source);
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
    struct ref_image source = ref_new((struct ref_size){3, 5, 1}, GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t value = 0; value < 86; value++) {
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
