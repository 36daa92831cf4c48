/* Fits a texture to the driver: by its size limits, and then by asking the target's proxy. The
 * sizes here are those of one layer. */
#include "glu/mipmap/texture.h"

/* The least GL_MAX_TEXTURE_SIZE that GL allows. */
enum { GUARANTEED_SIDE = 64 };

/* Asks about level 1 at half the size, which tests room for a whole chain. An odd side rounds up,
 * or one just over the limit would pass. Only a width of 0 is a refusal: gl4es halves it again. */
static bool proxy_takes(const struct texture *texture, GLint internal_format, struct pixel pixel,
                        struct extent size)
{
    const struct target_kind *const kind = texture->kind;
    const GLint level = kind->target == GL_TEXTURE_RECTANGLE ? 0 : 1;
    struct extent asked = size;
    if (level)
        asked = (struct extent){(size.width + 1) / 2, (size.height + 1) / 2, (size.depth + 1) / 2};
    hg_tex_image(texture, kind->proxy, level, internal_format, with_layers(texture, asked), pixel,
                 NULL);
    return get_level_parameter(kind->proxy, level, GL_TEXTURE_WIDTH) != 0;
}

static size_t read_limit(GLenum name, size_t otherwise)
{
    const GLint limit = get_integer(name);
    return limit > 0 ? (size_t)limit : otherwise;
}

/* `otherwise` stands in for a limit that the driver does not give. */
static size_t longest_side(const struct target_kind *kind, size_t otherwise)
{
    const size_t side = read_limit(GL_MAX_TEXTURE_SIZE, otherwise);
    return kind->limit ? smaller(side, read_limit(kind->limit, side)) : side;
}

/* A proxy may take anything, as under MESA_NO_ERROR, and the driver then crash on it. */
static struct extent halved_to_limit(const struct target_kind *kind, struct extent size)
{
    const size_t limit = longest_side(kind, SIZE_MAX);
    while (largest_side(size) > limit)
        size = half_extent(size);
    return size;
}

static struct extent clamped_to_limit(const struct target_kind *kind, struct extent size)
{
    const size_t limit = (size_t)1 << hg_halvings(longest_side(kind, GUARANTEED_SIDE));
    return (struct extent){smaller(size.width, limit), smaller(size.height, limit),
                           smaller(size.depth, limit)};
}

/* Halves `size` until the proxy takes it. False, with no change, if it takes none. */
static bool fit_to_proxy(const struct texture *texture, GLint internal_format, struct pixel pixel,
                         struct extent *size)
{
    struct extent tried = halved_to_limit(texture->kind, *size);
    for (; !proxy_takes(texture, internal_format, pixel, tried); tried = half_extent(tried))
        if (is_one_texel(tried))
            return false;
    *size = tried;
    return true;
}

/* A volume can be BPTC, but Mesa's drivers raise an error if its proxy is asked about that. */
static bool may_ask_about_format(const struct texture *texture)
{
    return texture->target != GL_TEXTURE_3D ||
           texture->internal_format < GL_COMPRESSED_RGBA_BPTC_UNORM ||
           texture->internal_format > GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
}

GLint hg_texture_fit(struct texture *texture, struct pixel pixel, struct extent *size)
{
    const struct target_kind *const kind = texture->kind;
    if (must_be_square(kind) && size->width != size->height)
        return refuse(texture->trace, GLU_INVALID_VALUE, "a cube face is not square");
    /* A program picks a layer by its number, so none may be merged or dropped. */
    if (is_array(kind) && texture->layers > read_limit(GL_MAX_ARRAY_TEXTURE_LAYERS, SIZE_MAX))
        return refuse(texture->trace, GLU_INVALID_VALUE, "more layers than the driver allows");
    const struct pixel rgba = pixel_of(hg_find_format(GL_RGBA), hg_find_type(GL_UNSIGNED_BYTE));
    /* A question that raises a GL error leaves the last answer in the proxy, so an empty texture
     * goes first. If even that leaves one, the proxy is not listening: in a display list, Mesa's
     * drivers compile questions about cube maps. */
    if (hg_context_has(&texture->context, FEATURE_PROXY) &&
        !proxy_takes(texture, GL_RGBA, rgba, (struct extent){0, 0, 0})) {
        const bool asks = may_ask_about_format(texture);
        if (asks && fit_to_proxy(texture, texture->internal_format, pixel, size))
            return 0;
        if (fit_to_proxy(texture, GL_RGBA, rgba, size)) {
            /* The builders ignore this error and try the upload, so the size is still of use. */
            texture->doubted = true;
            return asks ? refuse_internal_format(texture->trace) : 0;
        }
    }
    *size = clamped_to_limit(kind, *size);
    return 0;
}
