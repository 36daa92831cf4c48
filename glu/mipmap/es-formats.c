/* Adapts the uploads of old programs to OpenGL ES and WebGL.
 *
 * Desktop GL converts any pixels to any internal format, and old programs rely on that. They pass
 * the internal format 3 with RGBA data, or GL_RGB8, or the BGR pixels of a bitmap file. ES and
 * WebGL convert nothing, and know few internal formats. So unless ES takes an upload as it is, the
 * internal format is replaced by the nearest one that every ES has. The pixels are converted to
 * bytes in that format, by the rules of GL 1.2 for going to RGBA and from there to a texture. */
#include "glu/mipmap/es-formats.h"

#include "glu/image/levels.h"
#include "glu/image/scratch.h"

/* The places of the channels in RGBA. NONE and FULL stand for the constants 0 and 255, which fill
 * in for missing channels. */
enum place { RED, GREEN, BLUE, ALPHA, NONE, FULL, PLACES };

/* Each row is a range of old internal formats, and the nearest format that every ES has. */
static const struct {
    GLint first, last;
    GLenum nearest;
} internal_formats[] = {
    {GL_ALPHA, GL_ALPHA, GL_ALPHA},
    {GL_ALPHA4, GL_ALPHA16, GL_ALPHA},
    {GL_COMPRESSED_ALPHA, GL_COMPRESSED_ALPHA, GL_ALPHA},
    {1, 1, GL_LUMINANCE},
    {GL_LUMINANCE, GL_LUMINANCE, GL_LUMINANCE},
    {GL_LUMINANCE4, GL_LUMINANCE16, GL_LUMINANCE},
    {GL_COMPRESSED_LUMINANCE, GL_COMPRESSED_LUMINANCE, GL_LUMINANCE},
    {2, 2, GL_LUMINANCE_ALPHA},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA},
    {GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA},
    {GL_COMPRESSED_LUMINANCE_ALPHA, GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA},
    {GL_RGB, GL_RGB, GL_RGB},
    {GL_BGR, GL_BGR, GL_RGB},
    {GL_R3_G3_B2, GL_R3_G3_B2, GL_RGB},
    {GL_RGB4, GL_RGB16, GL_RGB},
    {GL_RGB565, GL_RGB565, GL_RGB},
    {GL_COMPRESSED_RGB, GL_COMPRESSED_RGB, GL_RGB},
    {GL_RGBA, GL_RGBA, GL_RGBA},
    {GL_BGRA, GL_BGRA, GL_RGBA},
    {GL_RGBA2, GL_RGBA16, GL_RGBA},
    {GL_COMPRESSED_RGBA, GL_COMPRESSED_RGBA, GL_RGBA},
};

static const struct order {
    GLenum format;
    uint8_t to_rgba[MAX_CHANNELS];   /* for each of RGBA, the byte of a texel, NONE or FULL */
    uint8_t from_rgba[MAX_CHANNELS]; /* for each byte of a texel, its place in RGBA */
} orders[] = {
    {GL_ALPHA, {NONE, NONE, NONE, 0}, {ALPHA}},
    {GL_LUMINANCE, {0, 0, 0, FULL}, {RED}},
    {GL_LUMINANCE_ALPHA, {0, 0, 0, 1}, {RED, ALPHA}},
    {GL_RGB, {0, 1, 2, FULL}, {RED, GREEN, BLUE}},
    {GL_RGBA, {0, 1, 2, 3}, {RED, GREEN, BLUE, ALPHA}},
    {GL_BGR, {2, 1, 0, FULL}, {BLUE, GREEN, RED}},
    {GL_BGRA, {2, 1, 0, 3}, {BLUE, GREEN, RED, ALPHA}},
};

static const struct order *order_of(GLenum format)
{
    for (size_t i = 0; i < LENGTH(orders); i++)
        if (orders[i].format == format)
            return &orders[i];
    return NULL;
}

struct upload_kind {
    GLint internal_format;
    GLenum format, type;
};

static bool is_same_kind(struct upload_kind a, struct upload_kind b)
{
    return a.internal_format == b.internal_format && a.format == b.format && a.type == b.type;
}

/* ES takes these uploads as they are, either from version 3 on or with an extension. */
static const struct {
    struct upload_kind kind;
    const char *extension; /* NULL for ES 3 */
} native_kinds[] = {
    {{GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE}, NULL},
    {{GL_RGB565, GL_RGB, GL_UNSIGNED_BYTE}, NULL},
    {{GL_RGB565, GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, NULL},
    {{GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE}, NULL},
    {{GL_RGBA4, GL_RGBA, GL_UNSIGNED_BYTE}, NULL},
    {{GL_RGBA4, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4}, NULL},
    {{GL_RGB5_A1, GL_RGBA, GL_UNSIGNED_BYTE}, NULL},
    {{GL_RGB5_A1, GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}, NULL},
    {{GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}, NULL},
    {{GL_RGB16, GL_RGB, GL_UNSIGNED_SHORT}, "GL_EXT_texture_norm16"},
    {{GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT}, "GL_EXT_texture_norm16"},
    {{GL_BGRA, GL_BGRA, GL_UNSIGNED_BYTE}, "GL_EXT_texture_format_BGRA8888"},
    {{GL_RGBA, GL_BGRA, GL_UNSIGNED_BYTE}, "GL_APPLE_texture_format_BGRA8888"},
};

static bool is_native(const struct context *context, struct upload_kind given)
{
    for (size_t i = 0; i < LENGTH(native_kinds); i++)
        if (is_same_kind(given, native_kinds[i].kind))
            return native_kinds[i].extension
                       ? hg_context_has_extension(context, native_kinds[i].extension)
                       : context->version >= 30;
    return false;
}

/* Returns 0 if the internal format is not in the table of old ones. */
static GLenum nearest_format(GLint internal_format)
{
    for (size_t i = 0; i < LENGTH(internal_formats); i++)
        if (internal_format >= internal_formats[i].first &&
            internal_format <= internal_formats[i].last)
            return internal_formats[i].nearest;
    return 0;
}

/* Returns whether pixels that are already in the nearest format can keep their type. Every ES takes
 * three of the packed types. Floats are kept if an extension allows them and the program gave the
 * format itself as the internal format, which is how that extension is used. */
static bool can_keep_type(const struct context *context, struct upload_kind given)
{
    switch (given.type) {
    case GL_UNSIGNED_SHORT_5_6_5:
    case GL_UNSIGNED_SHORT_4_4_4_4:
    case GL_UNSIGNED_SHORT_5_5_5_1: return true;
    case GL_FLOAT:
        return given.internal_format == (GLint)given.format &&
               hg_context_has_extension(context, "GL_OES_texture_float");
    default: return false;
    }
}

static struct upload_kind given_kind(const struct texture *texture, struct pixel pixel)
{
    return (struct upload_kind){texture->internal_format, pixel.format->name, pixel.type->name};
}

/* Returns the form in which to upload. An upload that cannot be adapted is left as it is, for the
 * driver to accept or refuse. */
static struct upload_kind kind_for_es(const struct texture *texture, struct pixel pixel)
{
    const struct upload_kind given = given_kind(texture, pixel);
    const GLenum nearest = nearest_format(given.internal_format);
    if (!nearest || !order_of(given.format) || is_native(&texture->context, given))
        return given;
    const bool keeps_type = given.format == nearest && can_keep_type(&texture->context, given);
    return (struct upload_kind){(GLint)nearest, nearest,
                                keeps_type ? given.type : GL_UNSIGNED_BYTE};
}

/* Emscripten rounds a pointer down to a multiple of the element size, so a misaligned level must be
 * copied. */
static bool is_aligned(const struct image *level)
{
    return (uintptr_t)level->texels % level->pixel.type->element_size == 0;
}

bool hg_needs_adapting(const struct texture *texture, const struct image *first)
{
    if (HAS_ALL_GL1 || !texture->context.es)
        return false;
    return !is_aligned(first) ||
           !is_same_kind(kind_for_es(texture, first->pixel), given_kind(texture, first->pixel));
}

/* Copies bytes from one format's channels to another's. The result must have no gaps. */
static void reorder(const struct image *source, const struct image *result)
{
    const struct order *const from_order = order_of(source->pixel.format->name);
    const struct order *const to_order = order_of(result->pixel.format->name);
    const size_t from_size = source->pixel.size, to_size = result->pixel.size;
    uint8_t texel[PLACES] = {[FULL] = UINT8_MAX};
    uint8_t *to = result->texels;
    for (size_t z = 0; z < source->size.depth; z++)
        for (size_t y = 0; y < source->size.height; y++) {
            const uint8_t *from = image_row(source, y, z);
            for (size_t x = 0; x < source->size.width; x++) {
                for (size_t i = 0; i < from_size; i++)
                    texel[i] = *from++;
                for (size_t i = 0; i < to_size; i++)
                    *to++ = texel[from_order->to_rgba[to_order->from_rgba[i]]];
            }
        }
}

/* Converts a level to the format and type of `result`. If both differ, `room` must be able to hold
 * the level as bytes in its own format. Returns false if there is no memory. */
static bool convert_level(const struct image *level, const struct image *result, void *room)
{
    const struct method copy = {0};
    const char *kernel;
    if (level->pixel.format == result->pixel.format)
        return fill_levels(level, result, 1, &copy, &kernel);
    struct image bytes = *level;
    if (level->pixel.type != result->pixel.type) {
        hg_describe_image(&bytes, room, level->size,
                          pixel_of(level->pixel.format, result->pixel.type),
                          &(struct pixel_store){{[STORE_ALIGNMENT] = 1}});
        if (!fill_levels(level, &bytes, 1, &copy, &kernel))
            return false;
    }
    reorder(&bytes, result);
    return true;
}

/* All levels are converted before any is uploaded, so a failure changes nothing. */
static GLint upload_converted(struct texture *texture, const struct image *levels, size_t count,
                              GLint first_number, struct pixel pixel)
{
    struct chain chain;
    hg_lay_out(&chain, &(struct chain_shape){.size = levels->size,
                                             .axes = texture->kind->axes,
                                             .count = count,
                                             .pixel = pixel,
                                             .row_alignment = 1});
    if (chain.bytes > MAX_IMAGE_BYTES)
        return refuse_too_large(texture->trace);
    if (!levels->texels)
        return hg_upload_unchanged(texture, chain.levels, count, first_number);

    const struct pixel given = levels->pixel;
    const bool takes_two_steps = given.format != pixel.format && given.type != pixel.type;
    const uint64_t sizes[] = {
        chain.bytes, takes_two_steps ? texel_count(levels->size) * given.format->channels : 0};
    void *memory[LENGTH(sizes)];
    struct scratch scratch;
    if (!hg_scratch_take(&scratch, LENGTH(sizes), sizes, memory))
        return refuse_for_memory(texture->trace);
    hg_place(&chain, memory[0]);
    bool done = true;
    for (size_t i = 0; i < count && done; i++)
        done = convert_level(&levels[i], &chain.levels[i], memory[1]);
    const GLint error = done ? hg_upload_unchanged(texture, chain.levels, count, first_number)
                             : refuse_for_memory(texture->trace);
    hg_scratch_release(&scratch);
    return error;
}

GLint hg_upload_adapted(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number)
{
    const struct upload_kind kind = kind_for_es(texture, levels->pixel);
    const struct pixel pixel = pixel_of(hg_find_format(kind.format), hg_find_type(kind.type));
    const bool pixels_suit = pixel.format == levels->pixel.format &&
                             pixel.type == levels->pixel.type && is_aligned(levels);
    const GLint given = texture->internal_format;
    texture->internal_format = kind.internal_format;
    const GLint error = pixels_suit ? hg_upload_unchanged(texture, levels, count, first_number)
                                    : upload_converted(texture, levels, count, first_number, pixel);
    texture->internal_format = given;
    return error;
}
