/* Implements hotglu_fit, hotglu_upload and hotglu_build. They fit a chain to the driver's limits,
 * upload a chain, and fit, fill and upload one in a single call. */
#include "glu/mipmap/calls.h"
#include "glu/mipmap/generator.h"

static GLint fit_request(struct texture *texture, struct request *request, hotglu_chain_3d *plan)
{
    struct extent size = request->size;
    if (!hg_context_has(&texture->context, FEATURE_NPOT))
        size = hg_nearest_powers(size);
    size = hg_within_max_side(size, &request->options);
    texture->layers = request->layers;
    GLint error = hg_texture_fit(texture, hg_built_pixel(request->pixel, 2), &size);
    if (!error)
        error = hg_write_plan(texture->trace, request, size, plan);
    if (!error)
        plan->generator = hg_choose_generator(texture, request);
    return error;
}

GLint hg_fit_chain(struct trace *call, const hotglu_image_3d *image, const hotglu_options *options,
                   hotglu_chain_3d *plan)
{
    if (!plan)
        return refuse(call, GLU_INVALID_VALUE, "the chain is NULL");
    struct request request;
    struct texture texture;
    GLint error = hg_start_request(call, call->target, image, options, &request);
    if (!error)
        error = hg_open_mutable(&texture, call, NULL);
    if (error)
        return error;
    error = fit_request(&texture, &request, plan);
    hg_texture_close(&texture);
    return error;
}

/* Checks that the texture can take the planned levels. A plan serves every target of the same
 * shape, so one for a 2D array also serves a cube array. */
static GLint check_target_takes(struct texture *texture, const struct request *request)
{
    if (texture->kind->dimensions != request->kind->dimensions ||
        texture->kind->axes != request->kind->axes)
        return refuse(texture->trace, GLU_INVALID_OPERATION,
                      "the chain was planned for a target of another shape");
    struct extent size = request->size;
    if (!hg_context_has(&texture->context, FEATURE_NPOT))
        size = hg_nearest_powers(size);
    texture->layers = request->layers;
    GLint error = hg_check_layers(texture->trace, texture->kind, request_extent(request));
    if (!error)
        error = hg_texture_fit(texture, hg_built_pixel(request->pixel, 2), &size);
    if (!error && !same_extent(size, request->size))
        return refuse(texture->trace, GLU_INVALID_VALUE, "the driver does not take this size");
    return error;
}

GLint hg_upload_chain(struct trace *call, const hotglu_chain_3d *plan, const void *texels,
                      size_t size)
{
    struct request request;
    struct chain chain;
    struct texture texture;
    GLint error = hg_read_plan(call, plan, &request, &chain);
    if (!error && (texels || size))
        error = hg_place_plan(call, &chain, texels, size);
    if (!error)
        error = hg_open_mutable(&texture, call, chain.levels);
    if (error)
        return error;
    error = check_target_takes(&texture, &request);
    if (!error)
        error = hg_texture_upload(&texture, chain.levels, chain.count, 0);
    if (!error)
        hg_set_max_level(&texture, (GLint)chain.count - 1);
    hg_texture_close(&texture);
    return error;
}

GLint hg_build_chain(struct trace *call, const hotglu_image_3d *image,
                     const hotglu_options *options, hotglu_chain_3d *plan)
{
    struct request request;
    GLint error = hg_start_request(call, call->target, image, options, &request);
    if (error)
        return error;
    struct image source = {.pixel = request.pixel};
    struct texture texture;
    if (image->pixels)
        error = hg_read_image(call, image, &request, &source);
    if (!error)
        error = hg_open_mutable(&texture, call, &source);
    if (error)
        return error;

    error = fit_request(&texture, &request, plan);
    if (!error)
        error = hg_generate(&texture, &source, &request,
                            image->pixels ? plan->generator : HOTGLU_BY_LIBRARY, 0);
    hg_texture_close(&texture);
    return error;
}
