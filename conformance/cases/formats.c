/* These cases call each builder with every legal format and type, and gluBuild2DMipmaps with many
 * internal formats. */
#include "conformance/image/image.h"

static const struct shape {
    const char *family;
    GLenum target;
    struct ref_size size;
} shapes[] = {
    {"1d", GL_TEXTURE_1D, {64, 1, 1}},  {"1d-rescaled", GL_TEXTURE_1D, {57, 1, 1}},
    {"2d", GL_TEXTURE_2D, {64, 16, 1}}, {"2d-rescaled", GL_TEXTURE_2D, {57, 23, 1}},
    {"3d", GL_TEXTURE_3D, {16, 8, 4}},  {"3d-rescaled", GL_TEXTURE_3D, {13, 10, 5}},
};

static void add_pair(const struct shape *shape, const struct ref_format *format,
                     const struct ref_type *type)
{
    const struct build build = {shape->target, shape->size, .format = format->value,
                                .type = type->value};
    if (!ref_legal(format, type) || format->value == GL_STENCIL_INDEX)
        return;
    if (shape->target == GL_TEXTURE_3D &&
        (type->value == GL_BITMAP || format->value == GL_DEPTH_COMPONENT))
        return;
    const enum verdict worst = worst_for(format->value, type->value);
    add_case(
        (struct test_case){
            .run = check_build, ARGUMENTS(build), .worst = worst, .also = build_contexts(&build)},
        "%s/%s/%s", shape->family, format->name, type->name);
}

FAMILY(formats)
{
    for (size_t shape = 0; shape < COUNT(shapes); shape++)
        for (size_t format = 0; format < REF_FORMAT_COUNT; format++)
            for (size_t type = 0; type < REF_TYPE_COUNT; type++)
                add_pair(&shapes[shape], &ref_formats[format], &ref_types[type]);
}

#define NAMED(name) #name, GL_##name

static const struct internal {
    const char *name;
    GLint value;
} internals[] = {
    {"1", 1},
    {"2", 2},
    {"3", 3},
    {"4", 4},
    {NAMED(ALPHA)},
    {NAMED(ALPHA4)},
    {NAMED(ALPHA8)},
    {NAMED(ALPHA12)},
    {NAMED(ALPHA16)},
    {NAMED(LUMINANCE)},
    {NAMED(LUMINANCE4)},
    {NAMED(LUMINANCE8)},
    {NAMED(LUMINANCE12)},
    {NAMED(LUMINANCE16)},
    {NAMED(INTENSITY)},
    {NAMED(INTENSITY4)},
    {NAMED(INTENSITY8)},
    {NAMED(INTENSITY12)},
    {NAMED(INTENSITY16)},
    {NAMED(RGB)},
    {NAMED(RGB4)},
    {NAMED(RGB8)},
    {NAMED(RGB12)},
    {NAMED(RGB16)},
    {NAMED(RGBA)},
    {NAMED(RGBA4)},
    {NAMED(RGBA8)},
    {NAMED(RGBA12)},
    {NAMED(RGBA16)},
    {NAMED(LUMINANCE_ALPHA)},
    {NAMED(LUMINANCE4_ALPHA4)},
    {NAMED(LUMINANCE6_ALPHA2)},
    {NAMED(LUMINANCE8_ALPHA8)},
    {NAMED(LUMINANCE12_ALPHA4)},
    {NAMED(LUMINANCE12_ALPHA12)},
    {NAMED(LUMINANCE16_ALPHA16)},
    {NAMED(R3_G3_B2)},
    {NAMED(RGB5)},
    {NAMED(RGB10)},
    {NAMED(RGBA2)},
    {NAMED(RGB5_A1)},
    {NAMED(RGB10_A2)},
    {NAMED(SRGB8)},
    {NAMED(SRGB8_ALPHA8)},
    {NAMED(BGR)},
    {NAMED(BGRA)},
    {NAMED(COMPRESSED_RGB)},
};

FAMILY(internal_formats)
{
    for (size_t i = 0; i < 2 * COUNT(internals); i++) {
        const struct internal *const internal = &internals[i / 2];
        const GLint value = internal->value;
        /* Every compression scheme keeps a primary colour as it is. */
        const struct build build = {.target = GL_TEXTURE_2D,
                                    .size = {32, 16, 1},
                                    .format = GL_RGBA,
                                    .type = i % 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE,
                                    .internal_format = value,
                                    .pattern = value == GL_COMPRESSED_RGB ? PURE_RED : VARIED};
        const enum verdict worst =
            value == GL_BGR || value == GL_BGRA ? BREAKS_CONTRACT : BREAKS_SPEC;
        add_case((struct test_case){.run = check_build,
                                    ARGUMENTS(build),
                                    .worst = worst,
                                    .also = build_contexts(&build)},
                 "internal/%s-from-%d-bits", internal->name, i % 2 ? 16 : 8);
    }
}
