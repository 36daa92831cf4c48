/* Puts levels into the driver, and reads them back. */
#include "conformance/image/image.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* What a value may lose on its way through single precision. */
#define FLOAT_ERROR 0x1p-22

static const char colours[] = "RGBA";

static const struct target_info {
    GLenum binding, proxy, limit;
    int dimensions, version;
} target_infos[] = {
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_MAX_TEXTURE_SIZE, 1, 11},
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_MAX_TEXTURE_SIZE, 2, 11},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_MAX_3D_TEXTURE_SIZE, 3, 12},
    {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_MAX_CUBE_MAP_TEXTURE_SIZE, 2, 13},
};

static const struct target_info *info_of(GLenum target)
{
    const struct target_info *info = target_infos;
    while (info->binding != GL_TEXTURE_CUBE_MAP && info->binding != target && info->proxy != target)
        info++;
    return info;
}

int dimensions_of(GLenum target)
{
    return info_of(target)->dimensions;
}

GLenum proxy_of(GLenum target)
{
    return info_of(target)->proxy;
}

size_t size_limit(GLenum target)
{
    GLint limit = 0;
    glGetIntegerv(info_of(target)->limit, &limit);
    return (size_t)limit;
}

/* Index i becomes red i / 255. */
static void map_indices(void)
{
    GLfloat ramp[256];
    GLint room = 0;
    glGetIntegerv(GL_MAX_PIXEL_MAP_TABLE, &room);
    if (room < (GLint)COUNT(ramp))
        skip("needs pixel maps of 256 entries");
    for (size_t i = 0; i < COUNT(ramp); i++)
        ramp[i] = (GLfloat)i / 255;
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, COUNT(ramp), ramp);
}

void need_texture(GLenum target, GLint internal_format, GLenum format, GLenum type)
{
    need_gl(info_of(target)->version, NULL);
    if (format == GL_BGR || format == GL_BGRA || ref_type(type)->fields[0])
        need_gl(12, NULL);
    if (internal_format == GL_COMPRESSED_RGB)
        need_gl(13, "GL_ARB_texture_compression");
    if (format == GL_DEPTH_COMPONENT)
        need_gl(14, "GL_ARB_depth_texture");
    if (internal_format == GL_SRGB8 || internal_format == GL_SRGB8_ALPHA8)
        need_gl(21, "GL_EXT_texture_sRGB");
    if (internal_format == GL_RGBA32F)
        need_gl(30, "GL_ARB_texture_float");
    if (format == GL_RG)
        need_gl(30, "GL_ARB_texture_rg");
    if (type == GL_HALF_FLOAT)
        need_gl(30, "GL_ARB_half_float_pixel");
    if (format == GL_COLOR_INDEX)
        map_indices();
}

static GLuint texture;

void new_texture(GLenum target)
{
    glDeleteTextures(1, &texture);
    glGenTextures(1, &texture);
    glBindTexture(info_of(target)->binding, texture);
}

void tex_image(GLenum target, int level, GLint internal_format, struct ref_size size, GLenum format,
               GLenum type, const void *pixels)
{
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    if (dimensions_of(target) == 1)
        glTexImage1D(target, level, internal_format, width, 0, format, type, pixels);
    else if (dimensions_of(target) == 2)
        glTexImage2D(target, level, internal_format, width, height, 0, format, type, pixels);
    else
        glTexImage3D(target, level, internal_format, width, height, (GLsizei)size.depth, 0, format,
                     type, pixels);
}

struct ref_store heeded_by(GLenum target, const struct ref_store *store)
{
    struct ref_store heeded = *store;
    if (dimensions_of(target) < 3)
        heeded.image_height = heeded.skip_images = 0;
    return heeded;
}

void upload(GLenum target, int level, GLint internal_format, const struct ref_image *image,
            const struct ref_store *store)
{
    /* With room after it, so that a driver that reads in the wrong place gives wrong texels rather
     * than a crash, after which the library could not be tried. */
    const struct ref_store layout = heeded_by(target, store);
    const size_t size = ref_end_byte(image, store);
    void *const pixels = memset(case_memory(4 * size + 4096), 0xa5, size);
    ref_pack(image, &layout, pixels);
    set_store(UNPACK, store);
    tex_image(target, level, internal_format, image->size, image->format->value, image->type->value,
              pixels);
}

GLint level_parameter(GLenum target, int level, GLenum name)
{
    GLint value = 0;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

bool check_level_size(GLenum target, int level, struct ref_size size, enum verdict verdict)
{
    const int dimensions = dimensions_of(target);
    const struct ref_size actual = {
        (size_t)level_parameter(target, level, GL_TEXTURE_WIDTH),
        dimensions > 1 ? (size_t)level_parameter(target, level, GL_TEXTURE_HEIGHT) : 1,
        dimensions > 2 ? (size_t)level_parameter(target, level, GL_TEXTURE_DEPTH) : 1};
    if (size.width ? ref_same_size(size, actual) : !actual.width)
        return true;
    const struct ref_size both[] = {size, actual};
    char texts[2][64] = {"no such level", "no such level"};
    for (size_t i = 0; i < COUNT(both); i++)
        if (both[i].width)
            snprintf(texts[i], sizeof texts[i], dimensions > 2 ? "%zux%zux%zu" : "%zux%zu",
                     both[i].width, both[i].height, both[i].depth);
    return fail(verdict, "level %d: expected %s, got %s", level, texts[0], texts[1]);
}

/* ES has no glGetTexImage, and reads a framebuffer at 8 bits. */
static void read_through_framebuffer(GLenum target, int level, struct ref_size size,
                                     GLfloat *texels)
{
    const size_t count = 4 * size.width * size.height;
    GLubyte *const bytes = case_memory(count);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, target, texture, level);
    glReadPixels(0, 0, (GLsizei)size.width, (GLsizei)size.height, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glDeleteFramebuffers(1, &framebuffer);
    for (size_t i = 0; i < count; i++)
        texels[i] = (GLfloat)bytes[i] / 255;
}

/* Of the R, G, B or A that is read back. Luminance and intensity come back as red. */
static int stored_bits(GLenum target, int level, size_t component)
{
    static const GLenum names[] = {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE,
                                   GL_TEXTURE_ALPHA_SIZE};
    static const GLenum like_red[] = {GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE};
    int bits = level_parameter(target, level, names[component]);
    for (size_t i = 0; i < COUNT(like_red) && !bits && component == 0; i++) {
        bits = level_parameter(target, level, like_red[i]);
        glGetError(); /* which core and ES contexts raise */
    }
    return bits;
}

unsigned stored_channels(GLenum target, int level)
{
    unsigned channels = 0;
    for (size_t component = 0; component < 4; component++)
        channels |= stored_bits(target, level, component) ? 1u << component : 0;
    return channels;
}

/* GL may store either of the two nearest values, so anything short of a whole step is right. */
static double slack_for(const struct ref_image *image, size_t channel, int bits, bool floats)
{
    const bool float_source = image->type->kind == REF_FLOAT;
    if (!bits)
        return INFINITY;
    if (floats && float_source)
        return 0;
    double slack = floats ? 0 : 1 / (ldexp(1, bits) - 1) - FLOAT_ERROR;
    if (!epoxy_is_desktop_gl() && bits != 8)
        slack += 1 / 255.0;
    /* GL drops the fraction of an index. */
    return fmax(slack, FLOAT_ERROR) * full_scale(image, channel) +
           (is_index(image) && float_source);
}

/* What the image has no channel for is stored as 0, and alpha as 1. */
static bool check_filler(GLenum target, int level, const struct bounds *bounds,
                         const GLfloat *texels)
{
    const struct ref_image *const like = &bounds->nominal;
    const char *const given = like->format->channels;
    for (size_t component = 0; component < 4 && !strchr("DI", *given); component++) {
        const GLfloat expected = component == 3 ? 1 : 0;
        if (strchr(given, colours[component]) || (*given == 'L' && component < 3) ||
            !stored_bits(target, level, component))
            continue;
        for (size_t i = 0; i < like->count / like->channels; i++)
            if (texels[4 * i + component] != expected)
                return fail(bounds->verdict, "level %d, texel (%zu, %zu), %c: expected %g, got %g",
                            level, i % like->size.width, i / like->size.width % like->size.height,
                            colours[component], expected, texels[4 * i + component]);
    }
    return true;
}

bool check_level(GLenum target, int level, const struct bounds *bounds)
{
    const struct ref_image *const like = &bounds->nominal;
    const bool depth = like->format->value == GL_DEPTH_COMPONENT;
    const size_t count = like->count / like->channels, stride = depth ? 1 : 4;
    GLfloat *const texels = case_memory(count * stride * sizeof *texels);
    set_store(PACK, &(struct ref_store){.alignment = 4});
    if (epoxy_is_desktop_gl())
        glGetTexImage(target, level, depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, texels);
    else
        read_through_framebuffer(target, level, like->size, texels);
    if (!check_gl_error(DRIVER_FAULT, "reading a level back"))
        return false;

    const bool floats = level_parameter(target, level, GL_TEXTURE_INTERNAL_FORMAT) == GL_RGBA32F;
    struct precision precision = {.clamps = !floats,
                                  .normalises = like->type->kind == REF_SIGNED && !is_index(like)};
    struct ref_image actual = ref_new(like->size, like->format->value, like->type->value);
    bool seen = false;
    for (size_t channel = 0; channel < like->channels; channel++) {
        const char *const colour = strchr(colours, like->format->channels[channel]);
        const size_t component = colour ? (size_t)(colour - colours) : 0;
        const int bits = depth ? level_parameter(target, level, GL_TEXTURE_DEPTH_SIZE)
                               : stored_bits(target, level, component);
        const double scale = full_scale(like, channel);
        seen |= bits > 0;
        precision.slack[channel] = slack_for(like, channel, bits, floats);
        for (size_t i = 0; i < count; i++)
            actual.values[i * like->channels + channel] = texels[i * stride + component] * scale;
    }
    char what[32];
    snprintf(what, sizeof what, "level %d", level);
    const bool right = seen ? compare(bounds, &actual, &precision, what)
                            : fail(DRIVER_FAULT, "%s is said to store no bits", what);
    ref_free(&actual);
    return right && check_filler(target, level, bounds, texels);
}
