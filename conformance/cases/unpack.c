/* These cases check that the driver reads an image from where the pixel store says that it is. They
 * call no GLU. */
#include "conformance/image/image.h"

static const struct sample {
    const char *name;
    struct ref_size size;
    GLenum target;
    GLint internal_format;
    GLenum format, type;
} samples[] = {
    {"1d", {16, 1, 1}, GL_TEXTURE_1D, GL_RGB16, GL_RGB, GL_UNSIGNED_SHORT},
    /* This image has rows of 3 bytes, which every alignment above 1 pads. */
    {"2d-narrow", {1, 8, 1}, GL_TEXTURE_2D, GL_RGB, GL_RGB, GL_UNSIGNED_BYTE},
    {"2d-bytes", {16, 8, 1}, GL_TEXTURE_2D, GL_RGB, GL_RGB, GL_UNSIGNED_BYTE},
    {"2d-shorts", {16, 8, 1}, GL_TEXTURE_2D, GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT},
    {"2d-floats", {16, 8, 1}, GL_TEXTURE_2D, GL_RGB16, GL_RGB, GL_FLOAT},
    {"2d-packed", {16, 8, 1}, GL_TEXTURE_2D, GL_RGB16, GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {"2d-bitmap", {16, 8, 1}, GL_TEXTURE_2D, GL_RGBA8, GL_COLOR_INDEX, GL_BITMAP},
    {"3d", {8, 8, 4}, GL_TEXTURE_3D, GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT},
};

struct unpacking {
    const struct sample *sample;
    const struct ref_store *store;
};

static struct texture_kind kind_of(const struct sample *sample)
{
    return (struct texture_kind){sample->target, sample->internal_format, sample->format,
                                 sample->type};
}

static void check_sample(const void *arguments)
{
    const struct unpacking *const unpacking = arguments;
    const struct sample *const sample = unpacking->sample;
    const struct texture_kind kind = kind_of(sample);
    need_texture(&kind);
    need_store(UNPACK, unpacking->store);
    struct ref_image image = test_image(sample->size, sample->format, sample->type, VARIED);
    check_unpacking(sample->target, sample->internal_format, &image, unpacking->store);
    ref_free(&image);
}

FAMILY(unpacking)
{
    for (const struct named_store *named = named_stores; named->name; named++)
        for (size_t i = 0; i < COUNT(samples); i++) {
            const struct unpacking unpacking = {&samples[i], &named->store};
            const struct texture_kind kind = kind_of(&samples[i]);
            add_case((struct test_case){check_sample, ARGUMENTS(unpacking), .worst = DRIVER_FAULT,
                                        .also = other_contexts(&kind, &named->store)},
                     "driver/unpack-%s-%s", named->name, samples[i].name);
        }
}

static void check_state_alone(__attribute__((unused)) const void *arguments)
{
    check_variables();
}

FAMILY(variables)
{
    add_case((struct test_case){check_state_alone, .worst = DRIVER_FAULT, .also = IN_CORE | IN_ES},
             "driver/state");
}
