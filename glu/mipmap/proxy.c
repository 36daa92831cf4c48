/* Finds the largest size at which the driver takes a texture. It keeps to the driver's size limits
 * first, and then asks the target's proxy, which is GL's way to try a glTexImage call without
 * making a texture. The sizes here are those of one layer. */
#include "glu/mipmap/texture.h"

/* The least GL_MAX_TEXTURE_SIZE that GL allows. */
enum { GUARANTEED_SIDE = 64 };

/* Returns whether the proxy accepts a texture. It asks about level 1 at half the size, which makes
 * the driver check that it has room for a whole chain. An odd side is rounded up, or a side just
 * over the limit would pass. Any width but 0 counts as a yes, because gl4es answers with the width
 * halved again. */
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

/* Returns the driver's limit on a side, or `otherwise` if the driver does not give one. */
static size_t longest_side(const struct target_kind *kind, size_t otherwise)
{
    const size_t side = read_limit(GL_MAX_TEXTURE_SIZE, otherwise);
    return kind->limit ? smaller(side, read_limit(kind->limit, side)) : side;
}

/* The limits must be applied before the proxy is asked. Under MESA_NO_ERROR a proxy accepts any
 * size, and the upload then crashes. */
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

/* Halves `size` until the proxy accepts it. If it accepts no size, returns false and leaves `size`
 * as it was. */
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

/* A 3D texture may have a BPTC format, but Mesa's drivers raise an error if the 3D proxy is asked
 * about one. */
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
    /* A proxy call that raises a GL error leaves the previous answer in the proxy. So the proxy is
     * first cleared with an empty texture. If it has a width even then, it is not answering at all.
     * That happens in a display list, where Mesa's drivers compile proxy calls for cube maps and do
     * not run them. */
    if (hg_context_has(&texture->context, FEATURE_PROXY) &&
        !proxy_takes(texture, GL_RGBA, rgba, (struct extent){0, 0, 0})) {
        const bool asks = may_ask_about_format(texture);
        if (asks && fit_to_proxy(texture, texture->internal_format, pixel, size))
            return 0;
        if (fit_to_proxy(texture, GL_RGBA, rgba, size)) {
            /* The GLU builders ignore this error and try the upload, so they still need the
             * size. */
            texture->format_unconfirmed = true;
            return asks ? refuse_internal_format(texture->trace) : 0;
        }
    }
    *size = clamped_to_limit(kind, *size);
    return 0;
}
