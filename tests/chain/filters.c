/* Compares each level of a 2D chain with what its filter's definition gives from the level
 * above. */
#include "tests/chain/definitions.h"

#include <float.h>
#include <math.h>

static void check_levels(size_t width, size_t height, GLenum format, GLenum type,
                         const hotglu_options *options)
{
    struct ref_image source = random_image(width, height, format, type);
    /* Make clear patches, large enough that some outputs have only clear taps. */
    for (size_t i = 0; source.format->channels[source.channels - 1] == 'A' && i < width * height;
         i++)
        if (i % width < width / 3)
            source.values[(i + 1) * source.channels - 1] = 0;
    require_chain_as_defined(GL_TEXTURE_2D, &source, options);
    ref_free(&source);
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
        /* The first size halves exactly, the second is rescaled first, and the third keeps its odd
         * sides. Each format and type gets each size under each filter. */
        static const size_t sizes[][2] = {{8, 4}, {7, 3}, {7, 5}};
        const size_t turn = (pair + index) % COUNT(sizes);
        check_chain(sizes[turn][0], sizes[turn][1], format, type, filter,
                    flags | (turn == 2 ? HOTGLU_NPOT : 0));
    }
}

/* These images are wide enough to use the vector kernels, and to leave a remainder after them. */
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

/* These sizes give several tiles down the image, several across it, and outputs with more taps than
 * a tile holds. */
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

/* One axis shrinks a lot and the other grows a lot, which needs an intermediate image. */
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
