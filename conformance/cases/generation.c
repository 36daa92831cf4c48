/* These cases check glGenerateMipmap and GL_GENERATE_MIPMAP on each target, what they must refuse,
 * and which filter they use. They call no GLU. */
#include "conformance/mipmap/mipmap.h"

#include <math.h>
#include <stdio.h>

#define USUAL .size = {32, 16, 8}

/* Each target ignores the sides that it does not have. */
static const struct {
    const char *name;
    int least_axes;
    struct generation generation;
} variants[] = {
    {"plain", 1, {USUAL}},
    {"one-texel", 1, {.size = {1, 1, 1}}},
    {"npot", 1, {.size = {29, 11, 7}}},
    {"npot-even", 1, {.size = {24, 20, 6}}},
    {"thin-wide", 2, {.size = {64, 1, 2}}},
    {"thin-tall", 2, {.size = {2, 64, 1}}},
    {"thin-deep", 3, {.size = {1, 2, 64}}},
    {"thin-npot", 2, {.size = {1, 45, 3}}},
    {"stale-levels", 1, {USUAL, .stale = true}},
    {"base-level", 1, {.size = {64, 32, 8}, .stale = true, .base = 2}},
    {"base-level-alone", 1, {.size = {64, 32, 8}, .base = 1}},
    {"max-level", 1, {USUAL, .stale = true, .max = 2}},
    {"max-level-alone", 1, {USUAL, .max = 2}},
    {"immutable", 1, {USUAL, .immutable = true}},
    {"immutable-base-level+max-level", 1, {USUAL, .immutable = true, .base = 1, .max = 3}},
    {"partial-update", 1, {USUAL, .change = BY_UPLOAD}},
    {"partial-update-of-base-level", 1, {.size = {64, 32, 16}, .base = 1, .change = BY_UPLOAD}},
    {"partial-update-by-copy", 2, {USUAL, .change = BY_COPY}},
    {"partial-update-by-drawing", 2, {USUAL, .change = BY_DRAWING}},
};

static bool makes_sense(const struct generation *generation)
{
    const struct target *const target = generation->target;
    const struct ref_size size = generation->size;
    const bool thin = (size.width < 4) != (size.height < 4);
    if (generation->change > BY_UPLOAD && dimensions_of(target->binding) != 2)
        return false;
    /* Drawing into a texture does not trigger GL_GENERATE_MIPMAP. */
    return !(thin && target->cube) &&
           !(generation->by_parameter && generation->change == BY_DRAWING);
}

FAMILY(generations)
{
    for (const struct target *target = targets; target < targets + TARGET_COUNT; target++)
        for (size_t i = 0; i < 2 * COUNT(variants); i++) {
            struct generation generation = variants[i / 2].generation;
            char name[TEXT_SIZE];
            generation.target = target;
            generation.by_parameter = i % 2;
            snprintf(name, sizeof name, "%s/%s/%s", i % 2 ? "generate-parameter" : "generate",
                     target->name, variants[i / 2].name);
            if (target->axes >= variants[i / 2].least_axes && makes_sense(&generation))
                add_generation(&generation, name);
        }
}

static void expect_refusal(GLenum target, GLenum error)
{
    if (!check_gl_error(DRIVER_FAULT, "setting the texture up"))
        return;
    glGenerateMipmap(target);
    check_code(DRIVER_FAULT, "glGenerateMipmap", (GLint)error, (GLint)glGetError());
}

static void check_unequal_faces(__attribute__((unused)) const void *arguments)
{
    need_feature(&gl_generate_mipmap);
    const struct chain chain =
        new_chain(target_of(GL_TEXTURE_CUBE_MAP), NULL, (struct ref_size){8, 8, 1});
    define_level(&chain, 0, NULL, 0);
    tex_image(GL_TEXTURE_CUBE_MAP_POSITIVE_Z, 0, chain.format->internal_format,
              (struct ref_size){4, 4, 1}, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    expect_refusal(GL_TEXTURE_CUBE_MAP, GL_INVALID_OPERATION);
}

static void check_face_as_target(__attribute__((unused)) const void *arguments)
{
    need_feature(&gl_generate_mipmap);
    const struct chain chain =
        new_chain(target_of(GL_TEXTURE_CUBE_MAP), NULL, (struct ref_size){8, 8, 1});
    define_level(&chain, 0, NULL, 0);
    expect_refusal(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_INVALID_ENUM);
}

/* Integers cannot be filtered. Earlier versions of GL do not say what then happens. */
static const struct feature refuses_integers = {.gl = 45, .es = 30};

static void check_integers(__attribute__((unused)) const void *arguments)
{
    const struct texture_kind kind = {GL_TEXTURE_2D, GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE};
    need_feature(&refuses_integers);
    new_texture(&kind);
    tex_image(kind.target, 0, kind.internal_format, (struct ref_size){8, 8, 1}, kind.format,
              kind.type, NULL);
    expect_refusal(kind.target, GL_INVALID_OPERATION);
}

FAMILY(refusals)
{
    add_driver_cases((struct test_case){.run = check_unequal_faces}, NEEDING(&gl_generate_mipmap),
                     "generate/cube/refuses-unequal-faces");
    add_driver_cases((struct test_case){.run = check_face_as_target}, NEEDING(&gl_generate_mipmap),
                     "generate/cube/refuses-one-face");
    add_driver_cases((struct test_case){.run = check_integers}, NEEDING(&refuses_integers),
                     "generate/2d/refuses-integers");
}

/* The specifications only recommend the box filter, and linear light for sRGB. These cases say what
 * the driver does, and fail only if there is no level 1. */
static const struct recommendation {
    const char *name;
    GLenum target;
    GLint internal_format; /* 0 for the plain one */
    struct ref_size size;
} recommendations[] = {
    {"box-filter", GL_TEXTURE_2D, 0, {32, 32, 1}},
    {"box-filter-npot", GL_TEXTURE_2D, 0, {29, 11, 1}},
    {"box-filter-3d", GL_TEXTURE_3D, 0, {8, 8, 8}},
    {"srgb-linear-light", GL_TEXTURE_2D, GL_SRGB8_ALPHA8, {32, 32, 1}},
};

/* This is the mean of black and white, encoded as sRGB: 255 (1.055 * 0.5^(1 / 2.4) - 0.055). */
#define GREY_IN_LINEAR_LIGHT 187.5
/* This allows one step of error each for the filter, the stored level and the canvas. */
#define SAME_WITHIN 3

static void describe_light(const struct ref_image *level)
{
    const double grey = level->values[4 * (level->size.width + 1) * (level->size.width / 2)];
    const char *how = "neither in linear light nor as encoded";
    if (fabs(grey - GREY_IN_LINEAR_LIGHT) <= SAME_WITHIN)
        how = "in linear light";
    else if (fabs(grey - 255.0 / 2) <= SAME_WITHIN)
        how = "as they are encoded";
    note("black and white sRGB texels are mixed %s, to %.0f", how, grey);
}

static void describe_filter(const struct ref_image *base, const struct ref_image *level)
{
    struct ref_image box = ref_rescale(base, level->size, REF_BOX);
    double most = 0;
    for (size_t i = 0; i < box.count; i++)
        most = fmax(most, fabs(level->values[i] - box.values[i]));
    ref_free(&box);
    if (most <= SAME_WITHIN)
        note("the filter is the box");
    else
        note("the filter is not the box: on noise, level 1 differs from it by up to %.0f of 255",
             most);
}

static void describe_generation(const void *arguments)
{
    const struct recommendation *const wish = arguments;
    need_feature(&gl_generate_mipmap);
    const struct chain chain =
        new_chain(target_of(wish->target), format_of(wish->internal_format), wish->size);
    const bool srgb = chain.format->encoding == SRGB;
    struct ref_image base = ref_new(chain.size, GL_RGBA, GL_UNSIGNED_BYTE), level;
    for (size_t i = 0; i < base.count; i++)
        base.values[i] = srgb ? 255 * (double)(i / 4 % 2) : floor(256 * case_random());
    upload_images(&chain, 0, &base);
    glGenerateMipmap(wish->target);
    if (check_gl_error(DRIVER_FAULT, "glGenerateMipmap") &&
        check_level_size(wish->target, 1, ref_half_size(chain.size), DRIVER_FAULT)) {
        fetch_images(&chain, 1, read_level, &level);
        if (srgb)
            describe_light(&level);
        else
            describe_filter(&base, &level);
        ref_free(&level);
    }
    ref_free(&base);
}

FAMILY(recommendations)
{
    for (size_t i = 0; i < COUNT(recommendations); i++)
        add_driver_cases((struct test_case){describe_generation, ARGUMENTS(recommendations[i])},
                         NEEDING(&gl_generate_mipmap), "recommended/%s", recommendations[i].name);
}
