/* Checks the images and options that a program passes to the functions of GL/hotglu.h, and writes
 * and reads its plans.
 *
 * A plan is in the program's memory, so it cannot be trusted when it comes back. It is checked by
 * planning again from its first level and its options, and comparing the result. */
#include "glu/mipmap/chain.h"

#include "glu/mipmap/check.h"

#include <string.h>

_Static_assert(HOTGLU_MAX_LEVELS == MAX_LEVELS, "a plan holds any chain");

/* What a plan stores in its `reserved` member, so that the request can be recovered from it. */
struct stored_request {
    GLenum image_type;
    hotglu_options options;
};

_Static_assert(sizeof(struct stored_request) <= sizeof((hotglu_chain_3d *)0)->reserved,
               "room to keep it");

static GLint set_size(struct trace *trace, struct request *request, GLsizei width, GLsizei height,
                      GLsizei depth)
{
    struct extent size;
    GLint error = hg_check_sides(trace, width, height, depth, &size);
    if (!error)
        error = hg_check_layers(trace, request->kind, size);
    if (error)
        return error;
    request->size = layer_extent(size, request->kind->axes);
    request->layers = layer_count(size, request->kind->axes);
    return 0;
}

GLint hg_start_request(struct trace *trace, GLenum target, const hotglu_image_3d *image,
                       const hotglu_options *options, struct request *request)
{
    request->target = target;
    request->kind = hg_chain_target_kind(target);
    if (!request->kind)
        return refuse_target(trace);
    if (!image)
        return refuse(trace, GLU_INVALID_VALUE, "the image is NULL");
    GLint error = hg_check_texel(trace, image->format, image->type, &request->pixel);
    if (!error)
        error = hg_read_options(trace, options, &request->options);
    if (error)
        return error;

    GLsizei sides[] = {image->width, image->height, image->depth};
    hg_supply_sides(sides, request->kind->axes, &request->options);
    error = set_size(trace, request, sides[0], sides[1], sides[2]);
    if (error)
        return error;
    if (must_be_square(request->kind))
        request->options.flags |= HOTGLU_SQUARE;
    request->size = hg_wanted_size(request->size, request->kind->axes, &request->options);
    return 0;
}

/* Lays out the request's levels with no gaps in their rows. Returns false if the chain is too
 * large. */
static bool lay_out(const struct request *request, struct chain *chain)
{
    hg_lay_out(chain, &(struct chain_shape){.size = request_extent(request),
                                            .axes = request->kind->axes,
                                            .count = request->count,
                                            .pixel = hg_built_pixel(request->pixel, 2),
                                            .row_alignment = 1});
    return chain->bytes <= MAX_IMAGE_BYTES;
}

static hotglu_level_3d public_level(const struct chain *chain, size_t index)
{
    const struct image *const level = &chain->levels[index];
    return (hotglu_level_3d){.width = (GLsizei)level->size.width,
                             .height = (GLsizei)level->size.height,
                             .depth = (GLsizei)level->size.depth,
                             .offset = (size_t)chain->offsets[index],
                             .row_stride = (size_t)level->row_stride,
                             .slice_stride = (size_t)level->slice_stride};
}

GLint hg_write_plan(struct trace *trace, struct request *request, struct extent size,
                    hotglu_chain_3d *plan)
{
    const GLint error = hg_level_count(trace, &request->options, request->kind->axes, request->size,
                                       size, &request->count);
    if (error)
        return error;
    request->size = size;
    trace->size = request_extent(request);
    trace->levels = request->count;
    struct chain chain;
    if (!lay_out(request, &chain))
        return refuse_too_large(trace);

    *plan = (hotglu_chain_3d){.size = (size_t)chain.bytes,
                              .level_count = (GLsizei)chain.count,
                              .target = request->target,
                              .format = chain.levels[0].pixel.format->name,
                              .type = chain.levels[0].pixel.type->name,
                              .generator = HOTGLU_BY_LIBRARY};
    for (size_t i = 0; i < chain.count; i++)
        plan->levels[i] = public_level(&chain, i);
    struct stored_request stored = {request->pixel.type->name, request->options};
    stored.options.size = sizeof stored.options;
    memcpy(plan->reserved, &stored, sizeof stored);
    return 0;
}

static bool is_same_level(hotglu_level_3d a, hotglu_level_3d b)
{
    return a.width == b.width && a.height == b.height && a.depth == b.depth &&
           a.offset == b.offset && a.row_stride == b.row_stride && a.slice_stride == b.slice_stride;
}

/* Rebuilds the request from the plan's first level and its `reserved` member. Returns false if they
 * are not valid. */
static bool recover_request(struct trace *trace, const hotglu_chain_3d *plan,
                            struct request *request)
{
    struct stored_request stored;
    memcpy(&stored, plan->reserved, sizeof stored);
    const hotglu_level_3d *const top = &plan->levels[0];
    request->target = plan->target;
    request->kind = hg_chain_target_kind(plan->target);
    request->count = (size_t)plan->level_count;
    return request->kind && stored.options.size == sizeof stored.options &&
           !hg_read_options(trace, &stored.options, &request->options) &&
           !hg_check_texel(trace, plan->format, stored.image_type, &request->pixel) &&
           !set_size(trace, request, top->width, top->height, top->depth) && request->count >= 1 &&
           request->count <= hg_full_count(request->size);
}

static bool is_laid_out_as(const hotglu_chain_3d *plan, const struct chain *chain)
{
    for (size_t i = 0; i < chain->count; i++)
        if (!is_same_level(plan->levels[i], public_level(chain, i)))
            return false;
    return plan->size == chain->bytes && plan->type == chain->levels[0].pixel.type->name;
}

GLint hg_read_plan(struct trace *trace, const hotglu_chain_3d *plan, struct request *request,
                   struct chain *chain)
{
    if (!plan || !recover_request(trace, plan, request) || !lay_out(request, chain) ||
        !is_laid_out_as(plan, chain))
        return refuse(trace, GLU_INVALID_VALUE, "the chain is not as it was planned");
    trace->size = request_extent(request);
    trace->levels = request->count;
    return 0;
}

GLint hg_place_plan(struct trace *trace, struct chain *chain, const void *texels, size_t size)
{
    if (!texels || size < chain->bytes)
        return refuse(trace, GLU_INVALID_VALUE, "the memory is NULL or smaller than the chain");
    hg_place(chain, texels);
    return 0;
}

static uint64_t magnitude_of(ptrdiff_t stride)
{
    return stride < 0 ? -(uint64_t)stride : (uint64_t)stride;
}

/* Checks the image's strides, and copies them to `source`. With a negative stride, part of the
 * image lies before its first texel. Slices may lie side by side, as in an atlas, so the slice
 * stride too only has to be as long as a row. */
static GLint take_strides(struct trace *trace, const hotglu_image_3d *image, struct image *source)
{
    const struct extent size = source->size;
    const uint64_t row = row_size(source);
    const uint64_t row_step = image->row_stride ? magnitude_of(image->row_stride) : row;
    const uint64_t slice_step = image->slice_stride ? magnitude_of(image->slice_stride)
                                                    : capped_product(row_step, size.height);
    if (row_step < row || slice_step < row)
        return refuse(trace, GLU_INVALID_VALUE, "a stride is less than a row");

    const uint64_t down = capped_product(row_step, size.height - 1);
    const uint64_t through = capped_product(slice_step, size.depth - 1);
    const uint64_t before =
        (image->row_stride < 0 ? down : 0) + (image->slice_stride < 0 ? through : 0);
    const uint64_t after = down + through + row - before;
    const uintptr_t first = (uintptr_t)image->pixels;
    if (before + after > MAX_IMAGE_BYTES || before > first || after > UINTPTR_MAX - first)
        return refuse_too_large(trace);
    source->row_stride = image->row_stride ? image->row_stride : (ptrdiff_t)row;
    if (size.depth > 1)
        source->slice_stride = image->slice_stride ? image->slice_stride : (ptrdiff_t)slice_step;
    return 0;
}

GLint hg_read_image(struct trace *trace, const hotglu_image_3d *image,
                    const struct request *request, struct image *source)
{
    const struct pixel_store no_gaps = {{[STORE_ALIGNMENT] = 1}};
    struct extent size;
    GLint error = hg_check_sides(trace, image->width, image->height, image->depth, &size);
    if (!error)
        error = hg_check_layers(trace, request->kind, size);
    if (!error && layer_count(size, request->kind->axes) != request->layers)
        error = refuse(trace, GLU_INVALID_OPERATION, "the layers are not as many as planned");
    if (!error)
        error = hg_check_image(trace, image->pixels, size, request->pixel, &no_gaps, source);
    return error ? error : take_strides(trace, image, source);
}
