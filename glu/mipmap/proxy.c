/* Fits a texture to the driver: by its size limits, and then by asking the target's proxy. */
#include "glu/mipmap/texture.h"

/* The least GL_MAX_TEXTURE_SIZE that GL allows. */
enum { GUARANTEED_SIDE = 64, CUBE_FACES = 6 };

/* The first three rows also serve a target that we do not know, by its dimensions. */
static const struct target_kind {
    size_t dimensions;
    GLenum target, proxy;
    GLenum limit; /* what caps a side besides GL_MAX_TEXTURE_SIZE, or 0 */
    bool layered; /* the last dimension counts layers */
} kinds[] = {
    {1, GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, 0, false},
    {2, GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, 0, false},
    {3, GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_MAX_3D_TEXTURE_SIZE, false},
    {2, GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_MAX_CUBE_MAP_TEXTURE_SIZE, false},
    {2, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_MAX_RECTANGLE_TEXTURE_SIZE, false},
    {2, GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, 0, true},
    {3, GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, 0, true},
    {3, GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, GL_MAX_CUBE_MAP_TEXTURE_SIZE,
     true},
};

static const struct target_kind *kind_of(const struct texture *texture)
{
    const GLenum target = is_cube_face(texture->target) ? GL_TEXTURE_CUBE_MAP : texture->target;
    for (const struct target_kind *kind = kinds; kind < kinds + LENGTH(kinds); kind++)
        if (kind->dimensions == texture->dimensions &&
            (kind->target == target || kind->proxy == target))
            return kind;
    return &kinds[texture->dimensions - 1];
}

static size_t *layers_of(const struct target_kind *kind, struct extent *size)
{
    return kind->dimensions == 2 ? &size->height : &size->depth;
}

/* Asks about level 1 at half the size, which tests room for a whole chain. An odd side rounds up,
 * or one just over the limit would pass. Only a width of 0 is a refusal: gl4es halves it again. */
static bool proxy_takes(const struct texture *texture, const struct target_kind *kind,
                        GLint internal_format, struct pixel pixel, struct extent size)
{
    const GLint level = kind->target == GL_TEXTURE_RECTANGLE ? 0 : 1;
    struct extent asked = size;
    if (level)
        asked = (struct extent){(size.width + 1) / 2, (size.height + 1) / 2, (size.depth + 1) / 2};
    if (kind->layered)
        *layers_of(kind, &asked) = *layers_of(kind, &size);
    if (kind->target == GL_TEXTURE_CUBE_MAP_ARRAY)
        asked.depth = (asked.depth + CUBE_FACES - 1) / CUBE_FACES * CUBE_FACES;
    hg_tex_image(texture, kind->proxy, level, internal_format, asked, pixel, NULL);
    return get_level_parameter(kind->proxy, level, GL_TEXTURE_WIDTH) != 0;
}

static size_t read_limit(GLenum name, size_t otherwise)
{
    const GLint limit = get_integer(name);
    return limit > 0 ? (size_t)limit : otherwise;
}

/* `otherwise` stands in for a limit that the driver does not give. */
static struct extent size_limits(const struct target_kind *kind, size_t otherwise)
{
    size_t side = read_limit(GL_MAX_TEXTURE_SIZE, otherwise);
    if (kind->limit)
        side = smaller(side, read_limit(kind->limit, side));
    struct extent limits = {side, side, side};
    if (kind->layered)
        *layers_of(kind, &limits) = read_limit(GL_MAX_ARRAY_TEXTURE_LAYERS, side);
    return limits;
}

/* A proxy may take anything, as under MESA_NO_ERROR, and the driver then crash on it. */
static struct extent halved_to_limits(const struct target_kind *kind, struct extent size)
{
    const struct extent limits = size_limits(kind, SIZE_MAX);
    while (size.width > limits.width || size.height > limits.height || size.depth > limits.depth)
        size = half_extent(size);
    return size;
}

static size_t clamped_side(size_t side, size_t limit)
{
    return smaller(side, (size_t)1 << hg_halvings(limit));
}

static struct extent clamped_to_limits(const struct target_kind *kind, struct extent size)
{
    const struct extent limits = size_limits(kind, GUARANTEED_SIDE);
    return (struct extent){clamped_side(size.width, limits.width),
                           clamped_side(size.height, limits.height),
                           clamped_side(size.depth, limits.depth)};
}

/* Halves `size` until the proxy takes it. False, with no change, if it takes none. */
static bool fit_to_proxy(const struct texture *texture, const struct target_kind *kind,
                         GLint internal_format, struct pixel pixel, struct extent *size)
{
    struct extent tried = halved_to_limits(kind, *size);
    for (; !proxy_takes(texture, kind, internal_format, pixel, tried); tried = half_extent(tried))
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

GLint hg_texture_fit(const struct texture *texture, struct pixel pixel, struct extent *size)
{
    if (is_cube_face(texture->target) && size->width != size->height)
        return refuse(texture->trace, GLU_INVALID_VALUE, "a cube face is not square");
    const struct target_kind *const kind = kind_of(texture);
    const struct pixel rgba = pixel_of(hg_find_format(GL_RGBA), hg_find_type(GL_UNSIGNED_BYTE));
    /* A question that raises a GL error leaves the last answer in the proxy, so an empty texture
     * goes first. If even that leaves one, the proxy is not listening: in a display list, Mesa's
     * drivers compile questions about cube maps. */
    if (hg_context_has(&texture->context, FEATURE_PROXY) &&
        !proxy_takes(texture, kind, GL_RGBA, rgba, (struct extent){0, 0, 0})) {
        if (may_ask_about_format(texture) &&
            fit_to_proxy(texture, kind, texture->internal_format, pixel, size))
            return 0;
        if (fit_to_proxy(texture, kind, GL_RGBA, rgba, size))
            return refuse_internal_format(texture->trace);
    }
    *size = clamped_to_limits(kind, *size);
    return 0;
}
