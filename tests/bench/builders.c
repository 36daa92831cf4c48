#include "tests/bench/builders.h"

#include "glu/mipmap/plan.h"
#include "tests/bench/timing.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"

#include <GLFW/glfw3.h>
#include <dlfcn.h>
#include <libyuv/scale.h>
#include <libyuv/scale_argb.h>
#include <libyuv/scale_uv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define EACH_FUNCTION(X)                                                                           \
    X(gluBuild1DMipmaps)                                                                           \
    X(gluBuild2DMipmaps)                                                                           \
    X(gluBuild3DMipmaps)                                                                           \
    X(gluBuild1DMipmapLevels) X(gluBuild2DMipmapLevels) X(gluBuild3DMipmapLevels) X(gluScaleImage)
#define MEMBER(name) __typeof__(name) *name##_of;
#define OUR(name) name,
#define MESAS_OWN(name) MESA(name),

struct glu {
    EACH_FUNCTION(MEMBER)
};

static const struct glu our_glu = {EACH_FUNCTION(OUR)};
static struct glu mesas_glu;

static enum uploads uploads;
static double in_driver;
static __typeof__(glTexImage1D) *drivers_tex_image_1d;
static __typeof__(glTexImage2D) *drivers_tex_image_2d;
static __typeof__(glTexImage3D) *drivers_tex_image_3d;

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
    drivers_tex_image_1d = (__typeof__(glTexImage1D) *)dlsym(RTLD_NEXT, "glTexImage1D");
    drivers_tex_image_2d = (__typeof__(glTexImage2D) *)dlsym(RTLD_NEXT, "glTexImage2D");
    drivers_tex_image_3d = (__typeof__(glTexImage3D) *)dlsym(RTLD_NEXT, "glTexImage3D");
    mesas_glu = (struct glu){EACH_FUNCTION(MESAS_OWN)};
}

bool measure_in_child(void (*measure)(const void *context, double *results), const void *context,
                      double *results, size_t count)
{
    const ssize_t size = (ssize_t)(count * sizeof *results);
    int channel[2];
    require(pipe(channel) == 0, "pipe");
    fflush(stdout);
    const pid_t child = fork();
    require(child >= 0, "fork");
    if (child == 0) {
        measure(context, results);
        _exit(write(channel[1], results, (size_t)size) != size);
    }
    close(channel[1]);
    const bool done = read(channel[0], results, (size_t)size) == size;
    close(channel[0]);
    waitpid(child, NULL, 0);
    return done;
}

static struct pixel named_pixel(GLenum format, GLenum type)
{
    return pixel_of(hg_find_format(format), hg_find_type(type));
}

/* Returns the size of a buffer for the image. It has spare rows, because Mesa reads past the end of
 * some images. */
static size_t room_for(const struct input *in, GLenum type, int width, int height, int depth)
{
    const size_t texel_size = larger(named_pixel(in->format, type).size, 1);
    const size_t row = (size_t)align_up((size_t)(width + in->row_padding) * texel_size,
                                        larger((size_t)in->alignment, 1));
    return row * (larger((size_t)height, 1) * larger((size_t)depth, 1) + (size_t)in->skip + 2) + 64;
}

struct job new_job(const struct input *in)
{
    const size_t size = room_for(in, in->type, in->width, in->height, in->depth);
    const struct job job = {
        in, (int)named_pixel(in->format, in->type).size, malloc(size),
        in->type_out ? malloc(room_for(in, in->type_out, in->width_out, in->height_out, 1)) : NULL};
    require(job.pixels && (job.scaled || !in->type_out), "malloc");
    /* The mask for floats keeps them between 2^-7 and 1. Neither mask lets a byte be 255, which
     * `touch` searches for. */
    const uint64_t keep = in->type == GL_FLOAT ? 0x037efefe037efefe : 0xfefefefefefefefe;
    const uint64_t set = in->type == GL_FLOAT ? 0x3c0000003c000000 : 0;
    uint64_t seed = 1;
    for (size_t i = 0; i + sizeof seed <= size; i += sizeof seed) {
        uint64_t bits = (random_next(&seed) & keep) | set;
        bits = in->swap_bytes ? __builtin_bswap64(bits) : bits;
        memcpy(job.pixels + i, &bits, sizeof bits);
    }

    const int length = in->row_padding ? in->width + in->row_padding : 0;
    const int length_out = in->row_padding ? in->width_out + in->row_padding : 0;
    const struct {
        GLenum unpack, pack;
        GLint value;
    } items[] = {{GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, in->alignment ? in->alignment : 1},
                 {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, in->skip},
                 {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, in->skip},
                 {GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES, in->swap_bytes}};
    for (size_t i = 0; i < LENGTH(items); i++) {
        glPixelStorei(items[i].unpack, items[i].value);
        glPixelStorei(items[i].pack, items[i].value);
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, length);
    glPixelStorei(GL_PACK_ROW_LENGTH, length_out);
    return job;
}

void free_job(const struct job *job)
{
    free(job->pixels);
    free(job->scaled);
}

void set_uploads(enum uploads kind)
{
    uploads = kind;
}

double upload_milliseconds(void)
{
    return in_driver;
}

void glTexImage1D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLint border,
                  GLenum format, GLenum type, const GLvoid *pixels)
{
    if (uploads != STUBBED || target == GL_PROXY_TEXTURE_1D)
        drivers_tex_image_1d(target, level, internalFormat, width, border, format, type, pixels);
}

void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    if (uploads == REAL_AND_KEPT)
        in_driver -= clock_milliseconds();
    if (uploads != STUBBED || target == GL_PROXY_TEXTURE_2D)
        drivers_tex_image_2d(target, level, internalFormat, width, height, border, format, type,
                             pixels);
    if (uploads == REAL_AND_KEPT)
        in_driver += clock_milliseconds();
}

void glTexImage3D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLsizei depth, GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    if (uploads != STUBBED || target == GL_PROXY_TEXTURE_3D)
        drivers_tex_image_3d(target, level, internalFormat, width, height, depth, border, format,
                             type, pixels);
}

static GLuint begin_texture(void)
{
    GLuint texture = 0;
    if (uploads != STUBBED) {
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
    }
    return texture;
}

static void end_texture(GLuint texture)
{
    if (uploads != STUBBED) {
        glFinish();
        require(glGetError() == GL_NO_ERROR, "an upload");
    }
    if (uploads == REAL)
        glDeleteTextures(1, &texture);
}

static GLint internal_format_of(const struct input *input)
{
    return input->internal_format ? input->internal_format : (GLint)input->format;
}

static void upload(const struct input *input, int level, int width, int height, const void *texels)
{
    glTexImage2D(GL_TEXTURE_2D, level, internal_format_of(input), width, height, 0, input->format,
                 input->type, texels);
}

static GLint call_glu(const struct job *job, const struct glu *glu)
{
    const struct input *const in = job->input;
    const GLint internal = internal_format_of(in), last = in->levels - 1;
    const GLsizei width = in->width, height = in->height, depth = in->depth;
    const GLenum format = in->format, type = in->type;
    const void *const data = job->pixels;
    if (in->type_out)
        return glu->gluScaleImage_of(format, width, height, type, data, in->width_out,
                                     in->height_out, in->type_out, job->scaled);
    if (depth)
        return in->levels ? glu->gluBuild3DMipmapLevels_of(GL_TEXTURE_3D, internal, width, height,
                                                           depth, format, type, 0, 0, last, data)
                          : glu->gluBuild3DMipmaps_of(GL_TEXTURE_3D, internal, width, height, depth,
                                                      format, type, data);
    if (height)
        return in->levels ? glu->gluBuild2DMipmapLevels_of(GL_TEXTURE_2D, internal, width, height,
                                                           format, type, 0, 0, last, data)
                          : glu->gluBuild2DMipmaps_of(GL_TEXTURE_2D, internal, width, height,
                                                      format, type, data);
    return in->levels
               ? glu->gluBuild1DMipmapLevels_of(GL_TEXTURE_1D, internal, width, format, type, 0, 0,
                                                last, data)
               : glu->gluBuild1DMipmaps_of(GL_TEXTURE_1D, internal, width, format, type, data);
}

static void build_with_glu(const struct job *job, const struct glu *glu)
{
    const GLuint texture = begin_texture();
    require(!call_glu(job, glu), "a GLU call");
    end_texture(texture);
}

static void build_ours(void *job)
{
    build_with_glu(job, &our_glu);
}

static void build_mesas(void *job)
{
    build_with_glu(job, &mesas_glu);
}

static void build_ours_with_options(void *context)
{
    const struct job *const job = context;
    const struct input *const in = job->input;
    const hotglu_image image = {in->width, in->height, in->format, in->type, job->pixels, 0};
    const hotglu_options options = {
        .size = sizeof options, .flags = in->flags, .filter = in->filter};
    const GLuint texture = begin_texture();
    require(!hotglu_build(GL_TEXTURE_2D, internal_format_of(in), &image, &options, NULL),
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
    const int texel_size = job->texel_size;
    struct plane above = {job->pixels, in->width, in->height, in->width * texel_size};
    const struct extent top =
        hg_nearest_powers((struct extent){(size_t)in->width, (size_t)in->height, 1});
    struct plane level = {job->scaled, in->type_out ? in->width_out : (int)top.width,
                          in->type_out ? in->height_out : (int)top.height, 0};
    level.stride = level.width * texel_size;
    if (in->type_out) {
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
        level.stride = level.width * texel_size;
    }
    end_texture(texture);
    free(memory);
}

static void resize_with_libyuv(const struct job *job, struct plane from, struct plane to)
{
    if (job->texel_size == 1)
        ScalePlane(from.texels, from.stride, from.width, from.height, to.texels, to.stride,
                   to.width, to.height, kFilterBox);
    else
        (job->texel_size == 2 ? UVScale : ARGBScale)(from.texels, from.stride, from.width,
                                                     from.height, to.texels, to.stride, to.width,
                                                     to.height, kFilterBox);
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

static void build_floor(void *job)
{
    build_chain(job, touch);
}

build_function *find_builder(enum builder builder, const struct input *input)
{
    const struct pixel pixel = named_pixel(input->format, input->type);
    const bool plain = !input->flags && !input->filter;
    switch (builder) {
    case OURS: return plain ? build_ours : build_ours_with_options;
    case MESAS: return plain ? build_mesas : NULL;
    case LIBYUV: return plain && is_bytes(&pixel) && pixel.size != 3 ? build_libyuvs : NULL;
    case FLOOR: return build_floor;
    default: return uploads != STUBBED ? build_drivers : NULL;
    }
}
