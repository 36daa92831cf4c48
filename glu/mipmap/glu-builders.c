/* GLU's six mipmap builders: gluBuild{1,2,3}DMipmaps and gluBuild{1,2,3}DMipmapLevels. They all go
 * through `build`, which checks the arguments, chooses the size of level 0, and has texture.c make
 * and upload the levels. docs/images.md describes their behaviour. */
#include "glu/environment.h"
#include "glu/image/levels.h"
#include "glu/mipmap/check.h"
#include "glu/mipmap/texture.h"
#include "glu/system/system.h"

/* The arguments of the MipmapLevels functions. */
struct level_range {
    GLint level, base, max;
};

/* Returns -1 if the side is not a power of two. */
static int64_t exact_log2(size_t side)
{
    return side & (side - 1) ? -1 : (int64_t)hg_halvings(side);
}

/* Checks level, base and max against the largest side. An array's layers count as a side here. They
 * do in Mesa's GLU, and a call that works there must not fail. */
static GLint check_range(struct trace *trace, const struct level_range *range, struct extent size,
                         size_t dimensions)
{
    const size_t sides[] = {size.width, size.height, size.depth};
    int64_t most = -1;
    for (size_t i = 0; i < dimensions; i++)
        most = exact_log2(sides[i]) > most ? exact_log2(sides[i]) : most;
    if (range->base < 0 || range->base < range->level || range->max < range->base ||
        range->max > range->level + most)
        return refuse(trace, GLU_INVALID_VALUE, "level, base and max are no range of this image");
    return 0;
}

/* Returns true for the common internal formats that store no alpha. With these, a program may pass
 * RGBA data whose fourth channel holds anything. */
static bool drops_alpha(GLint internal_format)
{
    switch (internal_format) {
    case 1:
    case 3:
    case GL_RED:
    case GL_LUMINANCE:
    case GL_INTENSITY:
    case GL_RGB:
    case GL_R3_G3_B2:
    case GL_RGB565:
    case GL_SRGB:
    case GL_SRGB8:
    case GL_COMPRESSED_RGB:
    case GL_COMPRESSED_SRGB:
    case GL_COMPRESSED_RGB_S3TC_DXT1_EXT: return true;
    default:
        return (internal_format >= GL_LUMINANCE4 && internal_format <= GL_LUMINANCE16) ||
               (internal_format >= GL_RGB4 && internal_format <= GL_RGB16);
    }
}

/* Sets the recipe's method, and perhaps its size, from HOTGLU_MIPMAP. */
static void apply_settings(struct recipe *recipe, const struct texture *texture,
                           const struct image *source)
{
    const struct extent given = layer_extent(source->size, texture->kind->axes);
    const struct environment *const settings = hg_environment();
    const bool keeps_alpha = !drops_alpha(texture->internal_format);
    const enum filter plain = BUILDER_INTERPOLATES ? FILTER_BOX_OR_LINEAR : FILTER_BOX;
    const struct method method = {.filter = settings->sharp ? FILTER_SHARP : plain,
                                  .wrap = BUILDER_INTERPOLATES && !settings->sharp,
                                  .srgb = settings->srgb,
                                  .weigh_alpha = settings->alpha && keeps_alpha,
                                  .cutoff = settings->coverage && keeps_alpha ? 0.5F : 0};
    recipe->method = hg_method_for(method, source->pixel.format);
    /* A cube face that is not square must still be rounded, since only that can make it square. */
    if (settings->npot && hg_context_has(&texture->context, FEATURE_NPOT) &&
        (!must_be_square(texture->kind) || given.width == given.height))
        recipe->size = given;
}

/* Shrinks `size` to what the driver takes. A proxy may refuse an internal format that the real
 * target accepts, so that error is ignored here, and the upload decides. */
static GLint fit_size(struct texture *texture, const struct image *source, struct extent *size)
{
    const struct pixel pixel = hg_built_pixel(source->pixel, texture->kind->dimensions);
    const GLint error = hg_texture_fit(texture, pixel, size);
    return texture->format_unconfirmed ? 0 : error;
}

/* Makes the checks of fit_size for an image that is uploaded at its own size. */
static GLint check_size(struct texture *texture, const struct image *source)
{
    struct extent size = layer_extent(source->size, texture->kind->axes);
    return fit_size(texture, source, &size);
}

static GLint make_whole_chain(struct texture *texture, const struct image *source)
{
    const struct target_kind *const kind = texture->kind;
    struct recipe recipe = {.size = hg_nearest_powers(layer_extent(source->size, kind->axes)),
                            .method = {.filter = FILTER_BOX_OR_LINEAR, .wrap = true}};
    /* Each layer of an array is made as a 2D image is. */
    if (kind->dimensions == 2 || is_array(kind))
        apply_settings(&recipe, texture, source);
    const GLint error = fit_size(texture, source, &recipe.size);
    recipe.count = hg_full_count(recipe.size);
    return error ? error : hg_texture_make(texture, source, &recipe);
}

static GLint make_range(struct texture *texture, const struct image *source,
                        const struct level_range *range)
{
    const struct recipe recipe = {.size = layer_extent(source->size, texture->kind->axes),
                                  .count = (size_t)(range->max - range->level) + 1,
                                  .skipped = (size_t)(range->base - range->level),
                                  .first_number = range->base};
    const GLint error = check_size(texture, source);
    return error ? error : hg_texture_make(texture, source, &recipe);
}

/* Handles `data` that is an offset into a pixel buffer. The library does not read pixel buffers.
 * But an image of one texel needs no filtering, so GL can fetch that itself. */
static GLint make_from_buffer(struct texture *texture, const struct image *source,
                              const void *offset, const struct level_range *range)
{
    if (!is_one_texel(source->size) || source->pixel.type->kind == KIND_BITMAP)
        return refuse_offset(texture->trace);
    const GLint error = check_size(texture, source);
    return error ? error : hg_texture_pass_on(texture, source, offset, range ? range->base : 0);
}

static GLint make_texture(struct texture *texture, const struct image *source, const void *data,
                          const struct level_range *range)
{
    texture->layers = layer_count(source->size, texture->kind->axes);
    if (hg_is_in_buffer(texture->transfer.buffer, source))
        return make_from_buffer(texture, source, data, range);
    if (!data && texture->kind->dimensions != 2)
        return refuse(texture->trace, GLU_INVALID_VALUE, "the data is NULL");
    return range ? make_range(texture, source, range) : make_whole_chain(texture, source);
}

static GLint check_and_make(struct trace *call, size_t dimensions, const struct level_range *range,
                            const void *data)
{
    struct pixel pixel;
    struct extent size;
    GLint error = hg_check_texel(call, call->format, call->type, &pixel);
    if (!error)
        error = hg_check_sides(call, call->width, call->height, call->depth, &size);
    if (!error)
        error = hg_check_layers(call, hg_target_kind(call->target, dimensions), size);
    if (!error && dimensions == 3 && call->type == GL_BITMAP)
        error = refuse(call, GLU_INVALID_ENUM, "there are no 3D bitmaps");
    if (!error && range)
        error = check_range(call, range, size, dimensions);
    if (!error && !data && !is_one_texel(size))
        error = refuse(call, GLU_INVALID_VALUE, "the data is NULL");
    struct texture texture;
    if (!error)
        error = hg_texture_open(&texture, call, call->target, call->internal_format, dimensions);
    if (error)
        return error;

    struct image source;
    error = hg_check_image(call, data, size, pixel, &texture.transfer.program_store, &source);
    if (!error)
        error = make_texture(&texture, &source, data, range);
    hg_texture_close(&texture);
    return error;
}

static GLint build(const char *function, size_t dimensions, GLenum target, GLint internal_format,
                   GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                   const struct level_range *range, const void *data)
{
    struct trace call = {.function = function,
                         .target = target,
                         .internal_format = internal_format,
                         .width = width,
                         .height = height,
                         .depth = depth,
                         .format = format,
                         .type = type};
    if (range) {
        call.has_range = true;
        call.level = range->level;
        call.base = range->base;
        call.max = range->max;
    }
    hg_trace_begin(&call);
    return hg_trace_end(&call, check_and_make(&call, dimensions, range, data));
}

EXPORT GLint GLAPIENTRY gluBuild1DMipmaps(GLenum target, GLint internal_format, GLsizei width,
                                          GLenum format, GLenum type, const void *data)
{
    return build(__func__, 1, target, internal_format, width, 1, 1, format, type, NULL, data);
}

EXPORT GLint GLAPIENTRY gluBuild1DMipmapLevels(GLenum target, GLint internal_format, GLsizei width,
                                               GLenum format, GLenum type, GLint level, GLint base,
                                               GLint max, const void *data)
{
    const struct level_range range = {level, base, max};
    return build(__func__, 1, target, internal_format, width, 1, 1, format, type, &range, data);
}

EXPORT GLint GLAPIENTRY gluBuild2DMipmaps(GLenum target, GLint internal_format, GLsizei width,
                                          GLsizei height, GLenum format, GLenum type,
                                          const void *data)
{
    return build(__func__, 2, target, internal_format, width, height, 1, format, type, NULL, data);
}

EXPORT GLint GLAPIENTRY gluBuild2DMipmapLevels(GLenum target, GLint internal_format, GLsizei width,
                                               GLsizei height, GLenum format, GLenum type,
                                               GLint level, GLint base, GLint max, const void *data)
{
    const struct level_range range = {level, base, max};
    return build(__func__, 2, target, internal_format, width, height, 1, format, type, &range,
                 data);
}

EXPORT GLint GLAPIENTRY gluBuild3DMipmaps(GLenum target, GLint internal_format, GLsizei width,
                                          GLsizei height, GLsizei depth, GLenum format, GLenum type,
                                          const void *data)
{
    return build(__func__, 3, target, internal_format, width, height, depth, format, type, NULL,
                 data);
}

EXPORT GLint GLAPIENTRY gluBuild3DMipmapLevels(GLenum target, GLint internal_format, GLsizei width,
                                               GLsizei height, GLsizei depth, GLenum format,
                                               GLenum type, GLint level, GLint base, GLint max,
                                               const void *data)
{
    const struct level_range range = {level, base, max};
    return build(__func__, 3, target, internal_format, width, height, depth, format, type, &range,
                 data);
}
