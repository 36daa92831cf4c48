/* Desktop GL converts any pixels to any internal format, and old programs rely on it: they pass 3
 * with RGBA, GL_RGB8, or the BGR of a bitmap file. ES and WebGL convert nothing, and know few
 * internal formats. So here the internal format becomes the nearest that ES has, and bytes are put
 * in its order, by the rules of GL 1.2 for converting to RGBA and from there to a texture. */
#include "glu/mipmap/es_formats.h"

#include "glu/image/scratch.h"

/* A channel's place in RGBA, and the two constants that stand in for channels that are missing. */
enum place { RED, GREEN, BLUE, ALPHA, NONE, FULL, PLACES };

/* Whether ES 3 takes an internal format as it is. ES 2 takes only the format's own name. */
enum in_es_3 { UNSIZED, SIZED, NOT_FROM_BYTES };

/* The first row that holds an internal format counts. */
static const struct internal_formats {
    GLint first, last;
    GLenum format;
    enum in_es_3 in_es_3;
} internal_formats[] = {
    {GL_RGB8, GL_RGB8, GL_RGB, SIZED},
    {GL_RGB565, GL_RGB565, GL_RGB, SIZED},
    {GL_RGBA4, GL_RGBA8, GL_RGBA, SIZED},
    {GL_RGB10_A2, GL_RGB10_A2, GL_RGBA, NOT_FROM_BYTES},
    {GL_RGB16, GL_RGB16, GL_RGB, NOT_FROM_BYTES},
    {GL_RGBA16, GL_RGBA16, GL_RGBA, NOT_FROM_BYTES},
    {GL_ALPHA, GL_ALPHA, GL_ALPHA, UNSIZED},
    {GL_ALPHA4, GL_ALPHA16, GL_ALPHA, UNSIZED},
    {GL_COMPRESSED_ALPHA, GL_COMPRESSED_ALPHA, GL_ALPHA, UNSIZED},
    {1, 1, GL_LUMINANCE, UNSIZED},
    {GL_LUMINANCE, GL_LUMINANCE, GL_LUMINANCE, UNSIZED},
    {GL_LUMINANCE4, GL_LUMINANCE16, GL_LUMINANCE, UNSIZED},
    {GL_COMPRESSED_LUMINANCE, GL_COMPRESSED_LUMINANCE, GL_LUMINANCE, UNSIZED},
    {2, 2, GL_LUMINANCE_ALPHA, UNSIZED},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, UNSIZED},
    {GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA, UNSIZED},
    {GL_COMPRESSED_LUMINANCE_ALPHA, GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, UNSIZED},
    {GL_RGB, GL_RGB, GL_RGB, UNSIZED},
    {GL_BGR, GL_BGR, GL_RGB, UNSIZED},
    {GL_R3_G3_B2, GL_R3_G3_B2, GL_RGB, UNSIZED},
    {GL_RGB4, GL_RGB12, GL_RGB, UNSIZED},
    {GL_COMPRESSED_RGB, GL_COMPRESSED_RGB, GL_RGB, UNSIZED},
    {GL_RGBA, GL_RGBA, GL_RGBA, UNSIZED},
    {GL_BGRA, GL_BGRA, GL_RGBA, UNSIZED},
    {GL_RGBA2, GL_RGBA12, GL_RGBA, UNSIZED},
    {GL_COMPRESSED_RGBA, GL_COMPRESSED_RGBA, GL_RGBA, UNSIZED},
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

struct pairing {
    GLint internal_format;
    GLenum format;
};

/* Two extensions give ES BGRA, each with an internal format of its own. */
static bool is_known_bgra(struct pairing given)
{
    if (given.format != GL_BGRA ||
        (given.internal_format != GL_BGRA && given.internal_format != GL_RGBA))
        return false;
    const char *const name = given.internal_format == GL_BGRA ? "GL_EXT_texture_format_BGRA8888"
                                                              : "GL_APPLE_texture_format_BGRA8888";
    return gluCheckExtension((const GLubyte *)name, glGetString(GL_EXTENSIONS));
}

/* What we cannot adapt stays as it is given, and the driver judges it. */
static struct pairing pairing_for_es(const struct texture *texture, struct pixel pixel)
{
    const struct pairing given = {texture->internal_format, pixel.format->name};
    const bool bytes = pixel.type->name == GL_UNSIGNED_BYTE;
    const bool can_reorder = bytes && order_of(given.format);
    for (size_t i = 0; i < LENGTH(internal_formats); i++) {
        const struct internal_formats *const row = &internal_formats[i];
        if (given.internal_format < row->first || given.internal_format > row->last)
            continue;
        if (row->format != given.format && (!can_reorder || is_known_bgra(given)))
            return given;
        const bool is_known = texture->context.version >= 30 &&
                              (row->in_es_3 == SIZED || (row->in_es_3 == NOT_FROM_BYTES && !bytes));
        return (struct pairing){is_known ? given.internal_format : (GLint)row->format, row->format};
    }
    return given;
}

bool hg_needs_adapting(const struct texture *texture, struct pixel pixel)
{
    if (HAS_ALL_GL1 || !texture->context.es)
        return false;
    const struct pairing pairing = pairing_for_es(texture, pixel);
    return pairing.internal_format != texture->internal_format ||
           pairing.format != pixel.format->name;
}

/* The bytes of the result lie one after another. */
static void reorder(const struct image *source, const struct image *result)
{
    const struct order *const from_order = order_of(source->pixel.format->name);
    const struct order *const to_order = order_of(result->pixel.format->name);
    const size_t from_size = source->pixel.size, to_size = result->pixel.size;
    uint8_t texel[PLACES] = {[FULL] = UINT8_MAX}, *to = result->texels;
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

/* One block serves each level in turn, so nothing can fail after the first upload. */
static GLint upload_reordered(struct texture *texture, const struct image *levels, size_t count,
                              GLint first_number, struct pixel pixel)
{
    const struct pixel_store no_gaps = {{[STORE_ALIGNMENT] = 1}};
    const struct extent top = levels->size;
    const uint64_t bytes =
        capped_product(capped_product(top.width * pixel.size, top.height), top.depth);
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &bytes, &memory))
        return refuse_for_memory(texture->trace);
    GLint error = 0;
    for (size_t i = 0; i < count && !error; i++) {
        struct image level;
        hg_describe_image(&level, levels[i].texels ? memory : NULL, levels[i].size, pixel,
                          &no_gaps);
        if (levels[i].texels)
            reorder(&levels[i], &level);
        error = hg_texture_upload(texture, &level, 1, first_number + (GLint)i);
    }
    hg_scratch_release(&scratch);
    return error;
}

GLint hg_upload_adapted(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number)
{
    const struct pairing pairing = pairing_for_es(texture, levels->pixel);
    const struct pixel pixel = pixel_of(hg_find_format(pairing.format), levels->pixel.type);
    const GLint given = texture->internal_format;
    texture->internal_format = pairing.internal_format;
    const GLint error = pixel.format == levels->pixel.format
                            ? hg_texture_upload(texture, levels, count, first_number)
                            : upload_reordered(texture, levels, count, first_number, pixel);
    texture->internal_format = given;
    return error;
}
