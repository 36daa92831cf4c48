/* These are the layer's faults in selecting, completing and generating levels. They affect only the
 * runner's own calls, and only the function that has the chosen fault is replaced. */
#include "tests/conformance/layer.h"

#include <stddef.h>
#include <stdlib.h>

static GLint width_of(GLint level)
{
    GLint width = 0;
    DRIVER(glGetTexLevelParameteriv)(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH, &width);
    return width;
}

/* Each of these faults sets a texture parameter to scale * value + offset, in place of its
 * value. */
static const struct twist {
    const char *fault;
    GLenum name;
    GLfloat scale, offset;
} twists[] = {
    {"ignored-base-level", GL_TEXTURE_BASE_LEVEL, 0, 0},
    {"ignored-max-level", GL_TEXTURE_MAX_LEVEL, 0, 1000},
    {"max-level-off-by-one", GL_TEXTURE_MAX_LEVEL, 1, 1},
    {"ignored-min-lod", GL_TEXTURE_MIN_LOD, 0, -1000},
    {"ignored-max-lod", GL_TEXTURE_MAX_LOD, 0, 1000},
    {"bias-of-the-wrong-sign", GL_TEXTURE_LOD_BIAS, -1, 0},
    {"bias-off-by-a-quarter", GL_TEXTURE_LOD_BIAS, 1, 0.25f},
    {"levels-not-blended", GL_TEXTURE_MIN_FILTER, 0, GL_LINEAR_MIPMAP_NEAREST},
    {"texels-not-blended", GL_TEXTURE_MIN_FILTER, 0, GL_NEAREST_MIPMAP_NEAREST},
    {"ignored-generate-parameter", GL_GENERATE_MIPMAP, 0, 0},
};
static const struct twist *twist;

static void GLAPIENTRY twist_float(GLenum target, GLenum name, GLfloat value)
{
    __typeof__(glTexParameterf) *const real = DRIVER(glTexParameterf);
    real(target, name, name == twist->name ? twist->scale * value + twist->offset : value);
}

static void GLAPIENTRY twist_integer(GLenum target, GLenum name, GLint value)
{
    twist_float(target, name, (GLfloat)value);
}

static void GLAPIENTRY ignore_unit_bias(GLenum target, GLenum name, GLfloat value)
{
    DRIVER(glTexEnvf)(target, name, name == GL_TEXTURE_LOD_BIAS ? 0 : value);
}

static void GLAPIENTRY negate_shader_bias(GLint place, GLfloat bias, GLfloat y, GLfloat z,
                                          GLfloat w)
{
    DRIVER(glUniform4f)(place, -bias, y, z, w);
}

static void GLAPIENTRY lose_perspective(const GLfloat *at)
{
    DRIVER(glVertex2f)(at[0] / at[3], at[1] / at[3]);
}

/* This replaces glHint, because the runner calls that just before it draws. */
static void GLAPIENTRY stop_at_the_gap(GLenum name, GLenum mode)
{
    GLint last = 0;
    while (width_of(last + 1))
        last++;
    DRIVER(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, last);
    DRIVER(glHint)(name, mode);
}

static void GLAPIENTRY misdefine(GLenum target, GLint level, GLint stored, GLsizei width,
                                 GLsizei height, GLint border, GLenum format, GLenum type,
                                 const void *pixels)
{
    if (driver_fault_is("swapped-face") &&
        (target == GL_TEXTURE_CUBE_MAP_POSITIVE_Y || target == GL_TEXTURE_CUBE_MAP_NEGATIVE_Y))
        target ^= GL_TEXTURE_CUBE_MAP_POSITIVE_Y ^ GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
    if (driver_fault_is("stale-level") && width_of(level) == width)
        return;
    if (driver_fault_is("mixed-formats-allowed") || driver_fault_is("srgb-not-decoded") ||
        driver_fault_is("floats-clamped"))
        stored = GL_RGBA8;
    DRIVER(glTexImage2D)(target, level, stored, width, height, border, format, type, pixels);
}

static void GLAPIENTRY repeat_layer(GLenum target, GLint level, GLint stored, GLsizei width,
                                    GLsizei height, GLsizei depth, GLint border, GLenum format,
                                    GLenum type, const void *pixels)
{
    DRIVER(glTexImage3D)(target, level, stored, width, height, depth, border, format, type, pixels);
    DRIVER(glTexSubImage3D)(target, level, 0, 0, depth - 1, width, height, 1, format, type, pixels);
}

static void generate_with(GLenum target, GLenum name, GLint value)
{
    GLint old = 0;
    DRIVER(glGetTexParameteriv)(target, name, &old);
    DRIVER(glTexParameteri)(target, name, value);
    DRIVER(glGenerateMipmap)(target);
    DRIVER(glTexParameteri)(target, name, old);
}

static void GLAPIENTRY generate_from_level_0(GLenum target)
{
    generate_with(target, GL_TEXTURE_BASE_LEVEL, 0);
}

static void GLAPIENTRY crash_in_generating(__attribute__((unused)) GLenum target)
{
    abort();
}

static void GLAPIENTRY generate_to_the_end(GLenum target)
{
    generate_with(target, GL_TEXTURE_MAX_LEVEL, 1000);
}

static void GLAPIENTRY generate_once(GLenum target)
{
    if (!width_of(1))
        DRIVER(glGenerateMipmap)(target);
}

/* Makes level 1 of an RGBA texture from every other texel. It takes them from left to right, which
 * GL allows, or mirrored, which is a fault. */
static void GLAPIENTRY generate_by_points(GLenum target)
{
    enum { LARGEST = 64 };
    static GLuint base[LARGEST * LARGEST], half[LARGEST * LARGEST / 4];
    const GLint width = width_of(0);
    GLint height = 0;
    DRIVER(glGetTexLevelParameteriv)(target, 0, GL_TEXTURE_HEIGHT, &height);
    DRIVER(glGenerateMipmap)(target);
    DRIVER(glFinish)();
    DRIVER(glGetTexImage)(target, 0, GL_RGBA, GL_UNSIGNED_BYTE, base);
    for (GLint y = 0; y < height / 2; y++)
        for (GLint x = 0; x < width / 2; x++)
            half[y * (width / 2) + x] =
                base[2 * y * width +
                     (driver_fault_is("mirrored-level") ? width - 1 - 2 * x : 2 * x)];
    __typeof__(glTexSubImage2D) *const real = DRIVER(glTexSubImage2D);
    real(target, 1, 0, 0, width / 2, height / 2, GL_RGBA, GL_UNSIGNED_BYTE, half);
}

#define IN(function, replacement) "epoxy_" #function, (void *)(replacement)

void inject_mipmap_fault(void)
{
    static const struct {
        const char *fault, *pointer;
        void *function;
    } faults[] = {
        {"ignored-unit-bias", IN(glTexEnvf, ignore_unit_bias)},
        {"shader-bias-of-the-wrong-sign", IN(glUniform4f, negate_shader_bias)},
        {"no-perspective", IN(glVertex4fv, lose_perspective)},
        {"gap-allowed", IN(glHint, stop_at_the_gap)},
        {"swapped-face", IN(glTexImage2D, misdefine)},
        {"stale-level", IN(glTexImage2D, misdefine)},
        {"mixed-formats-allowed", IN(glTexImage2D, misdefine)},
        {"srgb-not-decoded", IN(glTexImage2D, misdefine)},
        {"floats-clamped", IN(glTexImage2D, misdefine)},
        {"repeated-layer", IN(glTexImage3D, repeat_layer)},
        {"generates-from-level-0", IN(glGenerateMipmap, generate_from_level_0)},
        {"generates-past-max-level", IN(glGenerateMipmap, generate_to_the_end)},
        {"generation-crash", IN(glGenerateMipmap, crash_in_generating)},
        {"generates-once", IN(glGenerateMipmap, generate_once)},
        {"mirrored-level", IN(glGenerateMipmap, generate_by_points)},
        {"point-filter", IN(glGenerateMipmap, generate_by_points)},
    };
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        if (driver_fault_is(faults[i].fault))
            redirect(faults[i].pointer, faults[i].function);
    for (size_t i = 0; i < sizeof twists / sizeof *twists; i++)
        if (driver_fault_is(twists[i].fault)) {
            twist = &twists[i];
            redirect(IN(glTexParameterf, twist_float));
            redirect(IN(glTexParameteri, twist_integer));
        }
}
