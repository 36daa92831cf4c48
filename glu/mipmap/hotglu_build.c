/* hotglu_fit, hotglu_upload and hotglu_build. */
#include "glu/mipmap/generator.h"

static GLint fit_request(const struct texture *texture, const hotglu_image *image,
                         struct request *request, hotglu_chain *plan)
{
    if (is_cube_face(texture->target))
        request->options.flags |= HOTGLU_SQUARE;
    GLint error = hg_wanted_size(texture->trace, image, &request->options, &request->size);
    struct extent size = request->size;
    if (!hg_context_has(&texture->context, FEATURE_NPOT))
        size = hg_nearest_powers(size);
    size = hg_within_max_side(size, &request->options);
    if (!error)
        error = hg_texture_fit(texture, hg_built_pixel(request->pixel, 2), &size);
    if (!error)
        error = hg_write_plan(texture->trace, request, size, plan);
    if (!error)
        plan->generator = hg_choose_generator(texture, request);
    return error;
}

static GLint fit_chain(struct trace *call, const hotglu_image *image, const hotglu_options *options,
                       hotglu_chain *plan)
{
    if (!plan)
        return refuse(call, GLU_INVALID_VALUE, "the chain is NULL");
    struct request request;
    struct texture texture;
    GLint error = hg_start_request(call, image, options, &request);
    if (!error)
        error = hg_open_2d(&texture, call, call->target, call->internal_format, NULL);
    if (error)
        return error;
    error = fit_request(&texture, image, &request, plan);
    hg_texture_close(&texture);
    return error;
}

EXPORT GLint GLAPIENTRY hotglu_fit(GLenum target, GLint internal_format, const hotglu_image *image,
                                   const hotglu_options *options, hotglu_chain *chain)
{
    struct trace call = hg_trace_image(__func__, target, internal_format, image);
    return hg_trace_end(&call, fit_chain(&call, image, options, chain));
}

static GLint check_driver_takes(const struct texture *texture, const struct image *top)
{
    struct extent size = top->size;
    if (!hg_context_has(&texture->context, FEATURE_NPOT))
        size = hg_nearest_powers(size);
    const GLint error = hg_texture_fit(texture, top->pixel, &size);
    if (!error && !same_extent(size, top->size))
        return refuse(texture->trace, GLU_INVALID_VALUE, "the driver does not take this size");
    return error;
}

static GLint upload_planned(struct trace *call, const hotglu_chain *plan, const void *texels,
                            size_t size)
{
    struct request request;
    struct chain chain;
    struct texture texture;
    GLint error = hg_read_plan(call, plan, &request, &chain);
    if (!error && (texels || size))
        error = hg_place_plan(call, &chain, texels, size);
    if (!error)
        error = hg_open_2d(&texture, call, call->target, call->internal_format, chain.levels);
    if (error)
        return error;
    error = check_driver_takes(&texture, chain.levels);
    if (!error)
        error = hg_texture_upload(&texture, chain.levels, chain.count, 0);
    if (!error)
        hg_set_max_level(&texture, (GLint)chain.count - 1);
    hg_texture_close(&texture);
    return error;
}

EXPORT GLint GLAPIENTRY hotglu_upload(GLenum target, GLint internal_format,
                                      const hotglu_chain *chain, const void *texels, size_t size)
{
    hotglu_image top = {0};
    if (chain)
        top = (hotglu_image){.width = chain->levels[0].width,
                             .height = chain->levels[0].height,
                             .format = chain->format,
                             .type = chain->type};
    struct trace call = hg_trace_image(__func__, target, internal_format, &top);
    return hg_trace_end(&call, upload_planned(&call, chain, texels, size));
}

static GLint build_chain(struct trace *call, const hotglu_image *image,
                         const hotglu_options *options, hotglu_chain *result)
{
    struct request request;
    GLint error = hg_start_request(call, image, options, &request);
    if (error)
        return error;
    struct image source = {.pixel = request.pixel};
    struct texture texture;
    if (image->pixels)
        error = hg_read_image(call, image, request.pixel, &source);
    if (!error)
        error = hg_open_2d(&texture, call, call->target, call->internal_format, &source);
    if (error)
        return error;

    hotglu_chain plan;
    error = fit_request(&texture, image, &request, &plan);
    if (!error)
        error = hg_generate(&texture, &source, &request,
                            image->pixels ? plan.generator : HOTGLU_BY_LIBRARY, 0);
    if (!error && result)
        *result = plan;
    hg_texture_close(&texture);
    return error;
}

EXPORT GLint GLAPIENTRY hotglu_build(GLenum target, GLint internal_format,
                                     const hotglu_image *image, const hotglu_options *options,
                                     hotglu_chain *chain)
{
    struct trace call = hg_trace_image(__func__, target, internal_format, image);
    return hg_trace_end(&call, build_chain(&call, image, options, chain));
}
