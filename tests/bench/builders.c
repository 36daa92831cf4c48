#include "tests/bench/builders.h"

#include "tests/support/mesa.h"

#include <GL/hotglu.h>
#include <GLFW/glfw3.h>
#include <dlfcn.h>
#include <libyuv/scale.h>
#include <libyuv/scale_argb.h>
#include <libyuv/scale_uv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef __clang_analyzer__
#define STB_IMAGE_RESIZE_IMPLEMENTATION
#endif
#include <stb/stb_image_resize.h>

static bool real_uploads;
static __typeof__(glTexImage2D) *drivers_tex_image;
static __typeof__(gluBuild2DMipmaps) *mesas_build;
static __typeof__(gluScaleImage) *mesas_scale;

static void require(bool condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "bench-images: %s failed\n", what);
        exit(EXIT_FAILURE);
    }
}

void open_context(void)
{
    require(glfwInit(), "opening the display");
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *const window = glfwCreateWindow(16, 16, "bench-images", NULL, NULL);
    require(window, "making a GL context");
    glfwMakeContextCurrent(window);
    drivers_tex_image = (__typeof__(glTexImage2D) *)dlsym(RTLD_NEXT, "glTexImage2D");
    mesas_build = MESA(gluBuild2DMipmaps);
    mesas_scale = MESA(gluScaleImage);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

void set_uploads(bool real)
{
    real_uploads = real;
}

void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    if (real_uploads || target == GL_PROXY_TEXTURE_2D)
        drivers_tex_image(target, level, internalFormat, width, height, border, format, type,
                          pixels);
}

/* A real upload goes to a new texture, as in a program that loads one. */
static GLuint begin_texture(void)
{
    GLuint texture = 0;
    if (real_uploads) {
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
    }
    return texture;
}

static void end_texture(GLuint texture)
{
    if (real_uploads) {
        glFinish();
        require(glGetError() == GL_NO_ERROR, "an upload");
        glDeleteTextures(1, &texture);
    }
}

static void upload(const struct input *input, int level, int width, int height, const void *texels)
{
    glTexImage2D(GL_TEXTURE_2D, level, input->internal_format, width, height, 0, input->format,
                 input->type, texels);
}

static void build_with_glu(const struct job *job, __typeof__(gluBuild2DMipmaps) *build,
                           __typeof__(gluScaleImage) *scale)
{
    const struct input *const in = job->input;
    const GLuint texture = begin_texture();
    const GLint error = in->task == SCALE
                            ? scale(in->format, in->width, in->height, in->type, job->pixels,
                                    in->level_width, in->level_height, in->type, job->scaled)
                            : build(GL_TEXTURE_2D, in->internal_format, in->width, in->height,
                                    in->format, in->type, job->pixels);
    require(!error, "a GLU call");
    end_texture(texture);
}

static void build_ours(void *job)
{
    build_with_glu(job, gluBuild2DMipmaps, gluScaleImage);
}

static void build_mesas(void *job)
{
    build_with_glu(job, mesas_build, mesas_scale);
}

static void build_ours_with_options(void *context)
{
    const struct job *const job = context;
    const struct input *const in = job->input;
    const hotglu_image image = {in->width, in->height, in->format, in->type, job->pixels, 0};
    const hotglu_options options = {.size = sizeof options, .flags = HOTGLU_SRGB | HOTGLU_ALPHA};
    const GLuint texture = begin_texture();
    require(!hotglu_build(GL_TEXTURE_2D, in->internal_format, &image, &options, NULL),
            "hotglu_build");
    end_texture(texture);
}

static void build_drivers(void *context)
{
    const struct job *const job = context;
    const GLuint texture = begin_texture();
    upload(job->input, 0, job->input->width, job->input->height, job->pixels);
    glGenerateMipmap(GL_TEXTURE_2D);
    end_texture(texture);
}

struct plane {
    uint8_t *texels;
    int width, height, stride;
};

typedef void resize_function(const struct job *job, struct plane from, struct plane to);

/* Makes the levels that GLU does, each from the last, in one allocation. */
static void build_chain(const struct job *job, resize_function *resize)
{
    const struct input *const in = job->input;
    struct plane above = {job->pixels, in->width, in->height, in->width * in->texel_size};
    struct plane level = {job->scaled, in->level_width, in->level_height,
                          in->level_width * in->texel_size};
    if (in->task == SCALE) {
        resize(job, above, level);
        return;
    }
    const bool rescale = level.width != above.width || level.height != above.height;
    uint8_t *const memory =
        malloc((size_t)level.stride * (size_t)level.height / 2 * (rescale ? 3 : 1));
    require(memory, "malloc");
    const GLuint texture = begin_texture();
    level.texels = memory;
    for (int number = 0; number == 0 || above.width > 1 || above.height > 1; number++) {
        if (number || rescale) {
            resize(job, above, level);
            above = level;
            level.texels += (size_t)level.stride * (size_t)level.height;
        }
        upload(in, number, above.width, above.height, above.texels);
        level.width = (level.width + 1) / 2;
        level.height = (level.height + 1) / 2;
        level.stride = level.width * in->texel_size;
    }
    end_texture(texture);
    free(memory);
}

static void resize_with_libyuv(const struct job *job, struct plane from, struct plane to)
{
    if (job->input->channels == 1)
        ScalePlane(from.texels, from.stride, from.width, from.height, to.texels, to.stride,
                   to.width, to.height, kFilterBox);
    else
        (job->input->channels == 2 ? UVScale : ARGBScale)(from.texels, from.stride, from.width,
                                                          from.height, to.texels, to.stride,
                                                          to.width, to.height, kFilterBox);
}

static void resize_with_stb(const struct job *job, struct plane from, struct plane to)
{
    const struct input *const in = job->input;
    const stbir_datatype type = in->type == GL_FLOAT            ? STBIR_TYPE_FLOAT
                                : in->type == GL_UNSIGNED_SHORT ? STBIR_TYPE_UINT16
                                                                : STBIR_TYPE_UINT8;
    const bool srgb = in->task == SRGB_ALPHA;
    require(stbir_resize(from.texels, from.width, from.height, from.stride, to.texels, to.width,
                         to.height, to.stride, type, in->channels,
                         srgb ? 3 : STBIR_ALPHA_CHANNEL_NONE, 0, STBIR_EDGE_CLAMP, STBIR_EDGE_CLAMP,
                         STBIR_FILTER_BOX, STBIR_FILTER_BOX,
                         srgb ? STBIR_COLORSPACE_SRGB : STBIR_COLORSPACE_LINEAR, NULL),
            "stbir_resize");
}

/* Reads the source and writes the levels with libc's own vector code. No source has a byte 255. */
static void touch(const struct job *job, struct plane from, struct plane to)
{
    if (from.texels == job->pixels)
        require(!memchr(from.texels, 255, (size_t)from.stride * (size_t)from.height), "the floor");
    memset(to.texels, 1, (size_t)to.stride * (size_t)to.height);
}

static void build_libyuvs(void *job)
{
    build_chain(job, resize_with_libyuv);
}

static void build_stbs(void *job)
{
    build_chain(job, resize_with_stb);
}

static void build_floor(void *job)
{
    build_chain(job, touch);
}

build_function *find_builder(enum builder builder, const struct input *input)
{
    const bool plain = input->task != SRGB_ALPHA, bytes = input->texel_size == input->channels;
    switch (builder) {
    case OURS: return plain ? build_ours : build_ours_with_options;
    case MESAS: return plain ? build_mesas : NULL;
    case LIBYUV: return plain && bytes && input->channels != 3 ? build_libyuvs : NULL;
    case STB: return input->texel_size >= input->channels ? build_stbs : NULL;
    case FLOOR: return build_floor;
    default: return real_uploads ? build_drivers : NULL;
    }
}
