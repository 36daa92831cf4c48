/* Tests HOTGLU_NORMALS. */
#include "tests/chain/definitions.h"

#include "tests/support/random.h"

#include <math.h>
#include <string.h>

static bool holds_normals(GLenum format)
{
    const char *const channels = ref_format(format)->channels;
    return strchr(channels, 'R') && strchr(channels, 'G');
}

/* Makes random normals that lean by at most 60 degrees. Their means are then never so short that
 * normalising would magnify a small error. */
static struct ref_image bumps(struct ref_size size, GLenum format, GLenum type)
{
    uint64_t seed = size.width + format + type;
    struct ref_image vectors = ref_new(size, GL_RGBA, GL_FLOAT);
    for (size_t i = 0; i < vectors.count; i++)
        vectors.values[i] = i % 4 == 3   ? random_unit(&seed)
                            : i % 4 == 2 ? 1
                                         : 2.4 * random_unit(&seed) - 1.2;
    struct ref_image normals = ref_normals(&vectors, format, type);
    ref_round(&normals);
    ref_free(&vectors);
    return normals;
}

static void check_bumps(struct ref_size size, GLenum format, GLenum type,
                        const hotglu_options *options)
{
    struct ref_image source = bumps(size, format, type);
    require_chain_as_defined(size.depth > 1 ? GL_TEXTURE_3D : GL_TEXTURE_2D, &source, options);
    ref_free(&source);
}

TEST_EACH(normals_of_every_format_and_type_are_filtered_and_made_unit, 3 * 2)
{
    const GLenum filter = HOTGLU_FILTER_BOX + (GLenum)index % 3;
    const GLuint flags = HOTGLU_NORMALS | (index / 3 ? HOTGLU_ALPHA | HOTGLU_WRAP : 0);
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type) || !holds_normals(format) || type == GL_BITMAP)
            continue;
        check_bumps((struct ref_size){16, 4, 1}, format, type,
                    OPTIONS(.filter = filter, .flags = flags));
        check_bumps((struct ref_size){7, 3, 1 + 2 * (pair % 2)}, format, type,
                    OPTIONS(.filter = filter, .flags = flags));
    }
}

/* The z that RG does not store must survive several tiles, chunks of taps, and an intermediate
 * image. */
TEST_EACH(large_normal_maps_are_filtered_and_made_unit, 4)
{
    const GLenum format = index % 2 ? GL_RG : GL_RGB;
    const GLenum filter = index / 2 ? HOTGLU_FILTER_SHARP : HOTGLU_FILTER_BOX;
    const GLuint flags = HOTGLU_NORMALS | HOTGLU_WRAP;
    check_bumps((struct ref_size){200, 70, 1}, format, GL_UNSIGNED_BYTE,
                OPTIONS(.filter = filter, .flags = flags, .levels = 2));
    check_bumps((struct ref_size){1500, 2, 1}, format, GL_SHORT,
                OPTIONS(.filter = filter, .flags = flags, .max_side = 2));
    check_bumps(
        (struct ref_size){4500, 3, 1}, format, GL_UNSIGNED_BYTE,
        OPTIONS(.filter = filter, .flags = flags | HOTGLU_SQUARE, .max_side = 128, .levels = 1));
}

static const struct {
    GLenum format, type;
    double left[4], right[4], mean[4];
} examples[] = {
    /* Halfway between x and z, both components are sqrt(1/2). */
    {GL_RGB, GL_UNSIGNED_BYTE, {255, 128, 128}, {128, 128, 255}, {218, 128, 218}},
    {GL_RGB, GL_BYTE, {127, 0, 0}, {0, 0, 127}, {90, 0, 90}},
    {GL_RG, GL_BYTE, {127, 0}, {0, 0}, {90, 0}},
    {GL_RGBA, GL_BYTE, {0, -127, 0, 100}, {0, 0, -127, 20}, {0, -90, -90, 60}},
    /* These add up to zero, or as near to it as a biased type can store. */
    {GL_RGB, GL_UNSIGNED_BYTE, {255, 128, 128}, {0, 128, 128}, {128, 128, 255}},
    {GL_RGB, GL_UNSIGNED_BYTE, {255, 128, 127}, {0, 127, 127}, {128, 128, 255}},
    {GL_BGRA, GL_UNSIGNED_BYTE, {0, 128, 128, 10}, {255, 128, 128, 30}, {255, 128, 128, 20}},
    {GL_RG, GL_UNSIGNED_BYTE, {128, 255}, {128, 0}, {128, 128}},
    {GL_RGB, GL_BYTE, {0, 0, 127}, {0, 0, -128}, {0, 0, 127}},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, {31, 32, 16}, {0, 32, 16}, {16, 32, 31}},
    {GL_RGB, GL_FLOAT, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}},
    {GL_RGB, GL_FLOAT, {INFINITY, 0, 0}, {0, NAN, 0}, {0, 0, 1}},
    {GL_RG, GL_FLOAT, {-INFINITY, 0}, {1, 0}, {0, 0}},
};

TEST_EACH(two_normals_mix_as_documented, COUNT(examples))
{
    struct ref_image source =
        ref_new((struct ref_size){2, 2, 1}, examples[index].format, examples[index].type);
    for (size_t i = 0; i < source.count; i++)
        source.values[i] = (i / source.channels % 2 ? examples[index].right
                                                    : examples[index].left)[i % source.channels];
    struct levels levels = make_levels(&source, OPTIONS(.flags = HOTGLU_NORMALS));
    for (size_t i = 0; i < source.channels; i++)
        ck_assert_double_eq(levels.image[1].values[i], examples[index].mean[i]);
    free_levels(&levels);
    ref_free(&source);
}

/* The texture holds floats, but cannot hold a negative one. Halfway between -x and z, both
 * components have the magnitude sqrt(1/2). */
TEST(an_unsigned_float_texture_is_regenerated_as_biased)
{
    static const GLfloat texels[2][3] = {{0, 0.5F, 0.5F}, {0.5F, 0.5F, 1}};
    gl_start((struct driver){.version = "3.0"});
    gl.colour_bits = 11;
    gl.component_type = GL_FLOAT;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R11F_G11F_B10F, 2, 1, 0, GL_RGB, GL_FLOAT, texels);
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, OPTIONS(.flags = HOTGLU_NORMALS), NULL), 0);
    const struct ref_image *const mean = &gl.uploads[1].image;
    const double one = ref_one(mean->type, 0);
    ck_assert_double_eq_tol(mean->values[0] / one, (1 - sqrt(0.5)) / 2, 1e-3);
    ck_assert_double_eq_tol(mean->values[2] / one, (1 + sqrt(0.5)) / 2, 1e-3);
}

TEST(a_format_with_no_vector_is_filtered_plainly)
{
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type) || holds_normals(format))
            continue;
        struct ref_image source = random_image(7, 3, format, type);
        struct levels plain = make_levels(&source, NULL);
        struct levels flagged = make_levels(&source, OPTIONS(.flags = HOTGLU_NORMALS));
        for (size_t i = 0; i < plain.count; i++)
            require_same_image(&flagged.image[i], &plain.image[i]);
        free_levels(&plain);
        free_levels(&flagged);
        ref_free(&source);
    }
}
