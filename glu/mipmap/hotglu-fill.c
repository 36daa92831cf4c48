/* Implements hotglu_plan and hotglu_fill, which plan a chain and compute its levels with no GL
 * call. */
#include "glu/image/levels.h"
#include "glu/mipmap/calls.h"
#include "glu/mipmap/chain.h"

GLint hg_plan_chain(struct trace *call, GLenum target, const hotglu_image_3d *image,
                    const hotglu_options *options, hotglu_chain_3d *plan)
{
    if (!plan)
        return refuse(call, GLU_INVALID_VALUE, "the chain is NULL");
    struct request request;
    const GLint error = hg_start_request(call, target, image, options, &request);
    if (error)
        return error;
    const struct extent size = hg_within_max_side(request.size, &request.options);
    return hg_write_plan(call, &request, size, plan);
}

static bool is_same_image(const struct image *a, const struct image *b)
{
    return a->texels == b->texels && same_extent(a->size, b->size) &&
           a->row_stride == b->row_stride &&
           (a->size.depth == 1 || a->slice_stride == b->slice_stride) &&
           a->pixel.type == b->pixel.type;
}

GLint hg_fill_chain(struct trace *call, const hotglu_chain_3d *plan, const hotglu_image_3d *image,
                    void *texels, size_t size)
{
    struct request request;
    struct chain chain;
    GLint error = hg_read_plan(call, plan, &request, &chain);
    if (!error)
        error = hg_place_plan(call, &chain, texels, size);
    if (error)
        return error;
    if (!image || !image->pixels)
        return refuse(call, GLU_INVALID_VALUE, "the image or its pixels are NULL");
    if (image->format != plan->format || image->type != request.pixel.type->name)
        return refuse(call, GLU_INVALID_OPERATION, "the format or type is not the planned one");
    struct image source;
    error = hg_read_image(call, image, &request, &source);
    if (error)
        return error;

    const struct address_range output = {(uintptr_t)texels, (uintptr_t)texels + plan->size};
    if (ranges_overlap(hg_image_range(&source), output) && !is_same_image(&source, chain.levels))
        return refuse(call, GLU_INVALID_OPERATION, "the image overlaps the levels");
    call->method = hg_method_of(&request.options, request.pixel.format);
    if (!hg_fill_layers(&source, chain.levels, chain.count, request.kind->axes, &call->method,
                        &call->kernel))
        return refuse_for_memory(call);
    return 0;
}
