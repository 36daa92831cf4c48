/* This file uploads a reference image as a level, and compares a stored level with its bounds. */
#include "conformance/image/image.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* This is the error that a value may gain by passing through single precision. */
#define FLOAT_ERROR 0x1p-22

static const char colours[] = "RGBA";

/* Sets the pixel map so that colour index i is stored as a red of i / 255. */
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

void need_texture(const struct texture_kind *kind)
{
    const GLenum format = kind->format, type = kind->type;
    const struct format *const stored = format_of(kind->internal_format);
    need_feature(&target_of(kind->target)->feature);
    if (stored)
        need_feature(&stored->feature);
    if (!reads_levels())
        need_canvas();
    if (current_context() == ES)
        return;
    if (format == GL_BGR || format == GL_BGRA || ref_type(type)->fields[0])
        need_gl(12, NULL);
    if (format == GL_RG)
        need_gl(30, "GL_ARB_texture_rg");
    if (type == GL_HALF_FLOAT)
        need_gl(30, "GL_ARB_half_float_pixel");
    if (format == GL_COLOR_INDEX)
        map_indices();
}

unsigned other_contexts(const struct texture_kind *kind, const struct ref_store *store)
{
    const struct format *const stored = format_of(kind->internal_format);
    const bool in_core = !strchr("LAI", *ref_format(kind->format)->channels) &&
                         kind->type != GL_BITMAP && (!stored || may_have(CORE, &stored->feature));
    const bool in_es = may_have(ES, &target_of(kind->target)->feature) &&
                       es_format_for(kind->internal_format, kind->format, kind->type) &&
                       !(kind->format == GL_DEPTH_COMPONENT && kind->target == GL_TEXTURE_3D) &&
                       may_store(ES, UNPACK, store);
    return (in_core ? IN_CORE : 0) | (in_es ? IN_ES : 0);
}

struct texture_kind plain_kind(GLenum target)
{
    return (struct texture_kind){target, plain_format()->internal_format, GL_RGBA,
                                 GL_UNSIGNED_BYTE};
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
    /* The buffer has spare room at its end. A driver that reads from the wrong place then gives
     * wrong texels and not a crash, after which the library could not be tried. */
    const struct ref_store layout = heeded_by(target, store);
    const size_t size = ref_end_byte(image, store);
    void *const pixels = memset(case_memory(4 * size + 4096), 0xa5, size);
    ref_pack(image, &layout, pixels);
    set_store(UNPACK, store);
    tex_image(target, level, internal_format, image->size, image->format->value, image->type->value,
              pixels);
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
    /* A level that is drawn also passes through the 8 bits of the canvas. */
    if (!reads_levels() && bits != 8)
        slack += 1 / 255.0;
    /* GL drops the fraction of an index. */
    return fmax(slack, FLOAT_ERROR) * full_scale(image, channel) +
           (is_index(image) && float_source);
}

/* Checks the channels that the image does not have. GL must store 0 for a colour, and 1 for
 * alpha. */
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

const GLfloat *texels_of(GLenum target, int level, struct ref_size size)
{
    const struct format *const format = format_of(current_kind()->internal_format);
    const bool face = target_of(target)->cube;
    return read_level(&(struct level_view){target_of(target),
                                           level,
                                           size,
                                           face ? target - GL_TEXTURE_CUBE_MAP_POSITIVE_X : 0,
                                           1,
                                           {.encodes = format && format->encoding == SRGB}});
}

bool check_level(GLenum target, int level, const struct bounds *bounds)
{
    const struct ref_image *const like = &bounds->nominal;
    const size_t count = like->count / like->channels;
    const GLfloat *const texels = texels_of(target, level, like->size);
    if (!check_gl_error(DRIVER_FAULT, "reading a level back"))
        return false;

    const bool floats =
        reads_levels() && level_parameter(target, level, GL_TEXTURE_INTERNAL_FORMAT) == GL_RGBA32F;
    struct precision precision = {.clamps = !floats,
                                  .normalises = like->type->kind == REF_SIGNED && !is_index(like)};
    struct ref_image actual = ref_new(like->size, like->format->value, like->type->value);
    bool seen = false;
    for (size_t channel = 0; channel < like->channels; channel++) {
        const char *const colour = strchr(colours, like->format->channels[channel]);
        const size_t component = colour ? (size_t)(colour - colours) : 0;
        const int bits = stored_bits(target, level, component);
        const double scale = full_scale(like, channel);
        seen |= bits > 0;
        precision.slack[channel] = slack_for(like, channel, bits, floats);
        for (size_t i = 0; i < count; i++)
            actual.values[i * like->channels + channel] = texels[4 * i + component] * scale;
    }
    char what[32];
    snprintf(what, sizeof what, "level %d", level);
    const bool right = seen ? compare(bounds, &actual, &precision, what)
                            : fail(DRIVER_FAULT, "%s is said to store no bits", what);
    ref_free(&actual);
    return right && check_filler(target, level, bounds, texels);
}
