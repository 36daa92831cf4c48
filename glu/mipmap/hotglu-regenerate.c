/* Implements hotglu_regenerate, which makes a texture's sublevels again from its level 0. It either
 * calls glGenerateMipmap, or reads level 0 back with glGetTexImage and filters it. */
#include "glu/image/scratch.h"
#include "glu/mipmap/calls.h"
#include "glu/mipmap/check.h"
#include "glu/mipmap/generator.h"

static GLint top_parameter(const struct texture *texture, GLenum name)
{
    return get_level_parameter(texture->target, 0, name);
}

static bool is_unsigned_float(GLint internal_format)
{
    return internal_format == GL_R11F_G11F_B10F || internal_format == GL_RGB9_E5 ||
           internal_format == GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
}

/* Normals must be read back as they are stored: biased ones in an unsigned type, and RG ones
 * without a blue channel. */
static struct pixel pixel_for_normals(const struct texture *texture, bool wide, bool has_sign)
{
    const GLenum format = top_parameter(texture, GL_TEXTURE_BLUE_SIZE) ? GL_RGBA : GL_RG;
    const GLenum unsigned_type = wide ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
    const GLenum type = has_sign ? GL_FLOAT : unsigned_type;
    return pixel_of(hg_find_format(format), hg_find_type(type));
}

/* Finds a format and type in which level 0 can be read back without loss. RGBA serves for all
 * colour formats, because GL returns luminance and intensity in red, and takes them from red
 * again. */
static GLint find_pixel(const struct texture *texture, bool normals, struct pixel *pixel)
{
    static const GLenum sizes[] = {GL_TEXTURE_RED_SIZE,       GL_TEXTURE_GREEN_SIZE,
                                   GL_TEXTURE_BLUE_SIZE,      GL_TEXTURE_ALPHA_SIZE,
                                   GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE};
    const struct context *const context = &texture->context;
    const bool depth = hg_context_has(context, FEATURE_DEPTH_SIZE) &&
                       top_parameter(texture, GL_TEXTURE_DEPTH_SIZE);
    bool wide = depth;
    /* Only a legacy context can be asked for the last two sizes. */
    for (size_t i = hg_context_is_legacy(context) ? LENGTH(sizes) : 4; i-- > 0;)
        wide |= top_parameter(texture, sizes[i]) > 8;
    const GLint component_type = hg_context_has(context, FEATURE_COMPONENT_TYPE)
                                     ? top_parameter(texture, GL_TEXTURE_RED_TYPE)
                                     : 0;
    if (component_type == GL_INT || component_type == GL_UNSIGNED_INT ||
        (hg_context_has(context, FEATURE_STENCIL_SIZE) &&
         top_parameter(texture, GL_TEXTURE_STENCIL_SIZE)))
        return refuse(texture->trace, GLU_INVALID_OPERATION,
                      "integer and stencil textures are not filtered");
    const bool beyond_0_to_1 = component_type == GL_SIGNED_NORMALIZED || component_type == GL_FLOAT;
    const bool has_sign = beyond_0_to_1 && !is_unsigned_float(texture->internal_format);
    wide |= beyond_0_to_1;
    *pixel = normals ? pixel_for_normals(texture, wide, has_sign)
                     : pixel_of(hg_find_format(depth ? GL_DEPTH_COMPONENT : GL_RGBA),
                                hg_find_type(wide ? GL_FLOAT : GL_UNSIGNED_BYTE));
    return 0;
}

/* Asks GL about level 0, and fills in the request from the answers. */
static GLint inspect(struct texture *texture, struct request *request)
{
    struct trace *const trace = texture->trace;
    if (!hg_context_has(&texture->context, FEATURE_LEVEL_QUERY))
        return refuse(trace, GLU_INCOMPATIBLE_GL_VERSION, "ES before 3.1 cannot describe a level");
    trace->width = top_parameter(texture, GL_TEXTURE_WIDTH);
    trace->height = top_parameter(texture, GL_TEXTURE_HEIGHT);
    if (texture->kind->dimensions == 3)
        trace->depth = top_parameter(texture, GL_TEXTURE_DEPTH);
    struct extent size;
    if (hg_check_sides(trace, trace->width, trace->height, trace->depth, &size))
        return refuse(trace, GLU_INVALID_OPERATION, "the texture has no level 0");
    trace->internal_format = texture->internal_format =
        top_parameter(texture, GL_TEXTURE_INTERNAL_FORMAT);
    request->target = texture->target;
    request->kind = texture->kind;
    request->size = layer_extent(size, texture->kind->axes);
    request->layers = texture->layers = layer_count(size, texture->kind->axes);
    /* The texels are read back as RGBA, whatever the texture holds. So the flags that do not apply
     * to its real format must be dropped here. */
    if (!top_parameter(texture, GL_TEXTURE_ALPHA_SIZE))
        request->options.flags &= ~(HOTGLU_ALPHA | HOTGLU_COVERAGE);
    if (!top_parameter(texture, GL_TEXTURE_GREEN_SIZE))
        request->options.flags &= ~HOTGLU_NORMALS;
    const GLint error =
        find_pixel(texture, request->options.flags & HOTGLU_NORMALS, &request->pixel);
    if (error)
        return error;
    /* ES cannot read a level back, so there the driver is used even without HOTGLU_DRIVER. */
    if (texture->context.es)
        request->options.flags |= HOTGLU_DRIVER;
    trace->format = request->pixel.format->name;
    trace->type = request->pixel.type->name;
    return hg_level_count(trace, &request->options, texture->kind->axes, request->size,
                          request->size, &request->count);
}

static GLint filter_read_back(struct texture *texture, const struct request *request)
{
    if (!hg_context_has(&texture->context, FEATURE_DESKTOP))
        return refuse(texture->trace, GLU_INCOMPATIBLE_GL_VERSION, "ES cannot read a level back");
    /* Some compressed formats can be read but not uploaded as texels, so ask the proxy first. */
    GLint error = hg_texture_fit(texture, request->pixel, &(struct extent){1, 1, 1});
    if (error)
        return error;
    const struct extent size = request_extent(request);
    const uint64_t row = (uint64_t)size.width * request->pixel.size;
    const uint64_t slice = capped_product(row, size.height);
    const uint64_t bytes = capped_product(slice, size.depth);
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &bytes, &memory))
        return refuse_for_memory(texture->trace);
    const struct image top = {.texels = memory,
                              .size = size,
                              .row_stride = (ptrdiff_t)row,
                              .slice_stride = (ptrdiff_t)slice,
                              .pixel = request->pixel};

    /* Mesa's drivers write the layers of a 1D array as slices, and apply GL_PACK_IMAGE_HEIGHT to
     * them. So an array always takes the pixel store of a 3D image. */
    const size_t dimensions = is_array(texture->kind) ? 3 : texture->kind->dimensions;
    struct transfer transfer;
    error = hg_transfer_begin(&transfer, texture->trace, &texture->context, PACK, dimensions);
    if (!error) {
        hg_transfer_set_store(&transfer, &top);
        glGetTexImage(texture->target, 0, request->pixel.format->name, request->pixel.type->name,
                      memory);
        hg_transfer_end(&transfer);
        error = hg_generate(texture, &top, request, HOTGLU_BY_LIBRARY, 1);
    }
    hg_scratch_release(&scratch);
    return error;
}

GLint hg_regenerate(struct trace *call, const hotglu_options *options, GLenum *generator)
{
    struct request request;
    struct texture texture;
    GLint error = hg_read_options(call, options, &request.options);
    if (!error)
        error = hg_open_mutable(&texture, call, NULL);
    if (error)
        return error;
    error = inspect(&texture, &request);
    /* GL_GENERATE_MIPMAP acts only when level 0 is written, so it is of no use here. */
    const bool by_driver =
        !error && hg_choose_generator(&texture, &request) == HOTGLU_BY_GENERATE_MIPMAP;
    if (!error)
        error = by_driver ? hg_generate(&texture, NULL, &request, HOTGLU_BY_GENERATE_MIPMAP, 1)
                          : filter_read_back(&texture, &request);
    if (!error && generator)
        *generator = by_driver ? HOTGLU_BY_GENERATE_MIPMAP : HOTGLU_BY_LIBRARY;
    hg_texture_close(&texture);
    return error;
}
