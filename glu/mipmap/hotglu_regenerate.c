/* hotglu_regenerate: reads a texture's level 0 back and filters it, or leaves that to the driver.
 */
#include "glu/image/scratch.h"
#include "glu/mipmap/generator.h"

static GLint top_parameter(const struct texture *texture, GLenum name)
{
    return get_level_parameter(texture->target, 0, name);
}

/* Finds a pixel that holds level 0 without loss. GL reads luminance and intensity as red, and takes
 * them from red again, so RGBA does for all colour. */
static GLint find_pixel(const struct texture *texture, struct pixel *pixel)
{
    static const GLenum sizes[] = {GL_TEXTURE_RED_SIZE,       GL_TEXTURE_GREEN_SIZE,
                                   GL_TEXTURE_BLUE_SIZE,      GL_TEXTURE_ALPHA_SIZE,
                                   GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE};
    const struct context *const context = &texture->context;
    const bool depth = hg_context_has(context, FEATURE_DEPTH_SIZE) &&
                       top_parameter(texture, GL_TEXTURE_DEPTH_SIZE);
    bool wide = depth;
    for (size_t i = hg_context_is_legacy(context) ? LENGTH(sizes) : 4; i-- > 0;)
        wide |= top_parameter(texture, sizes[i]) > 8;
    const GLint number = hg_context_has(context, FEATURE_COMPONENT_TYPE)
                             ? top_parameter(texture, GL_TEXTURE_RED_TYPE)
                             : 0;
    if (number == GL_INT || number == GL_UNSIGNED_INT ||
        (hg_context_has(context, FEATURE_STENCIL_SIZE) &&
         top_parameter(texture, GL_TEXTURE_STENCIL_SIZE)))
        return refuse(texture->trace, GLU_INVALID_OPERATION,
                      "integer and stencil textures are not filtered");
    wide |= number == GL_SIGNED_NORMALIZED || number == GL_FLOAT;
    *pixel = pixel_of(hg_find_format(depth ? GL_DEPTH_COMPONENT : GL_RGBA),
                      hg_find_type(wide ? GL_FLOAT : GL_UNSIGNED_BYTE));
    return 0;
}

static GLint inspect(struct texture *texture, struct request *request)
{
    struct trace *const trace = texture->trace;
    if (!hg_context_has(&texture->context, FEATURE_LEVEL_QUERY))
        return refuse(trace, GLU_INCOMPATIBLE_GL_VERSION, "ES before 3.1 cannot describe a level");
    trace->width = top_parameter(texture, GL_TEXTURE_WIDTH);
    trace->height = top_parameter(texture, GL_TEXTURE_HEIGHT);
    if (trace->width < 1 || trace->height < 1)
        return refuse(trace, GLU_INVALID_OPERATION, "the texture has no level 0");
    trace->internal_format = texture->internal_format =
        top_parameter(texture, GL_TEXTURE_INTERNAL_FORMAT);
    request->size = (struct extent){(size_t)trace->width, (size_t)trace->height, 1};
    const GLint error = find_pixel(texture, &request->pixel);
    if (error)
        return error;
    if (!top_parameter(texture, GL_TEXTURE_ALPHA_SIZE))
        request->options.flags &= ~(HOTGLU_ALPHA | HOTGLU_COVERAGE);
    /* ES cannot read a level back, so there the driver needs no hint. */
    if (texture->context.es)
        request->options.flags |= HOTGLU_DRIVER;
    trace->format = request->pixel.format->name;
    trace->type = request->pixel.type->name;
    return hg_level_count(trace, &request->options, request->size, request->size, &request->count);
}

static GLint filter_read_back(struct texture *texture, const struct request *request)
{
    if (!hg_context_has(&texture->context, FEATURE_DESKTOP))
        return refuse(texture->trace, GLU_INCOMPATIBLE_GL_VERSION, "ES cannot read a level back");
    /* Some compressed formats can be read, but not made from texels. */
    GLint error = hg_texture_fit(texture, request->pixel, &(struct extent){1, 1, 1});
    if (error)
        return error;
    const uint64_t row = (uint64_t)request->size.width * request->pixel.size;
    const uint64_t bytes = capped_product(row, request->size.height);
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &bytes, &memory))
        return refuse_for_memory(texture->trace);
    const struct image top = {.texels = memory,
                              .size = request->size,
                              .row_stride = (ptrdiff_t)row,
                              .pixel = request->pixel};

    struct transfer transfer;
    error = hg_transfer_begin(&transfer, texture->trace, &texture->context, PACK, 2);
    if (!error) {
        hg_transfer_reach(&transfer, &top);
        glGetTexImage(texture->target, 0, request->pixel.format->name, request->pixel.type->name,
                      memory);
        hg_transfer_end(&transfer);
        error = hg_generate(texture, &top, request, HOTGLU_BY_LIBRARY, 1);
    }
    hg_scratch_release(&scratch);
    return error;
}

static GLint regenerate(struct trace *call, const hotglu_options *options, GLenum *generator)
{
    struct request request;
    struct texture texture;
    GLint error = hg_read_options(call, options, &request.options);
    if (!error)
        error = hg_open_2d(&texture, call, call->target, 0, NULL);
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

EXPORT GLint GLAPIENTRY hotglu_regenerate(GLenum target, const hotglu_options *options,
                                          GLenum *generator)
{
    struct trace call = hg_trace_image(__func__, target, 0, NULL);
    return hg_trace_end(&call, regenerate(&call, options, generator));
}
