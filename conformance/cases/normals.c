/* These cases test HOTGLU_NORMALS, in the formats that normal maps are stored in. They are skipped
 * for any other GLU. */
#include "conformance/image/image.h"

#include <GL/hotglu.h>
#include <math.h>

enum { SIDE = 16 };

static const struct ref_store tight = {0};

struct setup {
    struct texture_kind kind;
    bool regenerates;
};

/* Returns normals that lean by up to 60 degrees, so that the plain mean of four is far from unit
 * length. */
static struct ref_image bumps(const struct texture_kind *kind)
{
    struct ref_image vectors = ref_new((struct ref_size){SIDE, SIDE, 1}, GL_RGBA, GL_FLOAT);
    for (size_t i = 0; i < vectors.count; i++)
        vectors.values[i] = i % 4 == 3 ? case_random() : i % 4 == 2 ? 1 : 2.4 * case_random() - 1.2;
    struct ref_image normals = ref_normals(&vectors, kind->format, kind->type);
    ref_round(&normals);
    ref_free(&vectors);
    return normals;
}

static struct ref_image halved(const struct ref_image *normals)
{
    struct ref_image vectors = ref_vectors(normals);
    struct ref_image means = ref_rescale(&vectors, ref_half_size(normals->size), REF_BOX);
    const struct ref_image result =
        ref_normals(&means, normals->format->value, normals->type->value);
    ref_free(&means);
    ref_free(&vectors);
    return result;
}

static void check_level_one(const struct ref_image *expected, enum verdict verdict)
{
    struct bounds bounds = exact_bounds(expected, verdict, 0);
    for (size_t i = 0; i < expected->count; i++) {
        bounds.low.values[i] -= ref_tolerance(expected);
        bounds.high.values[i] += ref_tolerance(expected);
    }
    if (check_level_size(GL_TEXTURE_2D, 1, expected->size, verdict))
        check_level(GL_TEXTURE_2D, 1, &bounds);
    free_bounds(&bounds);
}

static GLint make(const struct setup *setup, const struct ref_image *source)
{
    const struct texture_kind *const kind = &setup->kind;
    /* The hint must not hand the work to a driver, which knows nothing of normals. */
    const hotglu_options options = {.size = sizeof options,
                                    .flags = HOTGLU_NORMALS | HOTGLU_DRIVER};
    const hotglu_image image = {SIDE, SIDE, kind->format, kind->type, laid_out(source, &tight), 0};
    if (!setup->regenerates)
        return GLU(hotglu_build)(GL_TEXTURE_2D, kind->internal_format, &image, &options, NULL);
    upload(GL_TEXTURE_2D, 0, kind->internal_format, source, &tight);
    return GLU(hotglu_regenerate)(GL_TEXTURE_2D, &options, NULL);
}

static void check_normals(const void *arguments)
{
    const struct setup *const setup = arguments;
    const struct texture_kind *const kind = &setup->kind;
    /* A library that has this function also has HOTGLU_NORMALS. */
    if (!has_function("hotglu_build_3d"))
        skip("the library has no HOTGLU_NORMALS");
    need_texture(kind);
    need_feature(&gl_level_range);
    struct ref_image source = bumps(kind), expected = halved(&source);
    new_texture(kind);
    upload(GL_TEXTURE_2D, 0, kind->internal_format, &source, &tight);
    upload(GL_TEXTURE_2D, 1, kind->internal_format, &expected, &tight);
    check_level_one(&expected, DRIVER_FAULT);
    if (end_control()) {
        new_texture(kind);
        if (check_code(BREAKS_CONTRACT, "the call", 0, make(setup, &source)) &&
            check_gl_error(BREAKS_CONTRACT, "the call"))
            check_level_one(&expected, BREAKS_CONTRACT);
    }
    ref_free(&expected);
    ref_free(&source);
}

static const struct {
    const char *name;
    GLint internal_format;
    GLenum format, type;
} stored_formats[] = {
    {"RGB8", GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE},
    {"RGBA8", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
    {"RG8", GL_RG8, GL_RG, GL_UNSIGNED_BYTE},
    {"RG16", GL_RG16, GL_RG, GL_UNSIGNED_SHORT},
    {"RGBA16", GL_RGBA16, GL_BGRA, GL_UNSIGNED_SHORT},
    {"RGBA32F", GL_RGBA32F, GL_RGBA, GL_FLOAT},
};

FAMILY(normals)
{
    for (size_t i = 0; i < 2 * COUNT(stored_formats); i++) {
        const struct setup setup = {{GL_TEXTURE_2D, stored_formats[i / 2].internal_format,
                                     stored_formats[i / 2].format, stored_formats[i / 2].type},
                                    .regenerates = i % 2};
        /* On ES the library cannot read level 0 back, and the runner sees only 8 bits of a
         * level. */
        const bool in_es = !setup.regenerates && setup.kind.type == GL_UNSIGNED_BYTE;
        add_case((struct test_case){check_normals, ARGUMENTS(setup), .worst = BREAKS_CONTRACT,
                                    .also = other_contexts(&setup.kind, &tight) &
                                            (IN_CORE | (in_es ? IN_ES : 0))},
                 "normals/%s-%s", setup.regenerates ? "regenerate" : "build",
                 stored_formats[i / 2].name);
    }
}
