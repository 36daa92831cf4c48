#include "glu/mipmap/texture.h"

/* The least GL_MAX_TEXTURE_SIZE that GL allows. */
enum { GUARANTEED_SIDE = 64 };

static const struct extent one_texel = {1, 1, 1};

static GLenum proxy_target(const struct texture *texture)
{
    if (texture->dimensions != 2)
        return texture->dimensions == 1 ? GL_PROXY_TEXTURE_1D : GL_PROXY_TEXTURE_3D;
    return is_cube_face(texture->target) || texture->target == GL_PROXY_TEXTURE_CUBE_MAP
               ? GL_PROXY_TEXTURE_CUBE_MAP
               : GL_PROXY_TEXTURE_2D;
}

/* Asks about level 1 at half the size, which tests room for a whole chain. An odd side rounds up,
 * or one just over the limit would pass. */
static bool proxy_takes(const struct texture *texture, GLint internal_format, struct pixel pixel,
                        struct extent size)
{
    const GLenum proxy = proxy_target(texture);
    const struct extent half = {(size.width + 1) / 2, (size.height + 1) / 2, (size.depth + 1) / 2};
    hg_tex_image(texture->dimensions, proxy, 1, internal_format, half, pixel, NULL);
    return get_level_parameter(proxy, 1, GL_TEXTURE_WIDTH) == (GLint)half.width;
}

static bool proxy_takes_rgba(const struct texture *texture, struct extent size)
{
    const struct pixel rgba = hg_pixel(hg_find_format(GL_RGBA), hg_find_type(GL_UNSIGNED_BYTE));
    return proxy_takes(texture, GL_RGBA, rgba, size);
}

static void clamp_to_limit(const struct texture *texture, struct extent *size)
{
    GLint limit = get_integer(GL_MAX_TEXTURE_SIZE);
    if (texture->dimensions == 3 || is_cube_face(texture->target)) {
        const GLint own = get_integer(texture->dimensions == 3 ? GL_MAX_3D_TEXTURE_SIZE
                                                               : GL_MAX_CUBE_MAP_TEXTURE_SIZE);
        limit = own > 0 && own < limit ? own : limit;
    }
    const size_t side = limit > 0 ? (size_t)1 << hg_halvings((size_t)limit) : GUARANTEED_SIDE;
    *size = (struct extent){smaller(size->width, side), smaller(size->height, side),
                            smaller(size->depth, side)};
}

GLint hg_check_shape(const struct texture *texture, struct extent size)
{
    if (is_cube_face(texture->target) && size.width != size.height)
        return refuse(texture->trace, GLU_INVALID_VALUE, "a cube face is not square");
    return 0;
}

GLint hg_texture_fit(const struct texture *texture, struct pixel pixel, struct extent *size)
{
    const GLint error = hg_check_shape(texture, *size);
    if (error)
        return error;
    /* A question that raises a GL error leaves the last answer in the proxy, so an empty texture
     * goes first. If even that leaves one, the proxy is not listening: in a display list, Mesa's
     * drivers compile questions about cube maps. */
    if (hg_context_has(&texture->context, FEATURE_PROXY) &&
        proxy_takes_rgba(texture, (struct extent){0, 0, 0})) {
        for (struct extent tried = *size;; tried = half_extent(tried)) {
            if (proxy_takes(texture, texture->internal_format, pixel, tried)) {
                *size = tried;
                return 0;
            }
            if (same_extent(tried, one_texel))
                break;
        }
        if (proxy_takes_rgba(texture, one_texel))
            return refuse(texture->trace, GLU_INVALID_ENUM,
                          "the driver refuses the internal format, or its pairing with the format");
    }
    clamp_to_limit(texture, size);
    return 0;
}
