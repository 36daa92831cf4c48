/* hotglu_plan and hotglu_fill. */
#include "glu/mipmap/chain.h"

#include "glu/image/levels.h"
#include "glu/mipmap/check.h"

#include <string.h>

_Static_assert(HOTGLU_MAX_LEVELS == MAX_LEVELS, "a plan holds any chain");

/* What a plan keeps in its reserved words. */
struct kept {
    GLenum image_type;
    hotglu_options options;
};

_Static_assert(sizeof(struct kept) <= sizeof((hotglu_chain *)0)->reserved, "room to keep it");

struct trace hg_trace_image(const char *function, GLenum target, GLint internal_format,
                            const hotglu_image *image)
{
    const hotglu_image given = image ? *image : (hotglu_image){0};
    struct trace trace = {.function = function,
                          .target = target,
                          .internal_format = internal_format,
                          .width = given.width,
                          .height = given.height,
                          .depth = 1,
                          .format = given.format,
                          .type = given.type};
    hg_trace_begin(&trace);
    return trace;
}

GLint hg_start_request(struct trace *trace, const hotglu_image *image,
                       const hotglu_options *options, struct request *request)
{
    if (!image)
        return refuse(trace, GLU_INVALID_VALUE, "the image is NULL");
    GLint error = hg_check_texel(trace, image->format, image->type, &request->pixel);
    if (!error)
        error = hg_read_options(trace, options, &request->options);
    return error ? error : hg_wanted_size(trace, image, &request->options, &request->size);
}

/* False if the chain is too large. */
static bool lay_out(const struct request *request, struct chain *chain, hotglu_chain *plan)
{
    const struct pixel pixel = hg_built_pixel(request->pixel, 2);
    hg_lay_out(chain, request->size, request->count, pixel, 1, 0);
    if (chain->bytes > MAX_IMAGE_BYTES)
        return false;
    *plan = (hotglu_chain){.size = (size_t)chain->bytes,
                           .level_count = (GLsizei)chain->count,
                           .format = pixel.format->name,
                           .type = pixel.type->name,
                           .generator = HOTGLU_BY_LIBRARY};
    for (size_t i = 0; i < chain->count; i++) {
        const struct image *const level = &chain->levels[i];
        plan->levels[i] = (hotglu_level){(GLsizei)level->size.width, (GLsizei)level->size.height,
                                         (size_t)chain->offsets[i], (size_t)level->row_stride};
    }
    struct kept kept = {request->pixel.type->name, request->options};
    kept.options.size = sizeof kept.options;
    memcpy(plan->reserved, &kept, sizeof kept);
    return true;
}

GLint hg_write_plan(struct trace *trace, struct request *request, struct extent size,
                    hotglu_chain *plan)
{
    const GLint error =
        hg_level_count(trace, &request->options, request->size, size, &request->count);
    if (error)
        return error;
    trace->size = request->size = size;
    trace->levels = request->count;
    struct chain chain;
    return lay_out(request, &chain, plan) ? 0 : refuse_too_large(trace);
}

static bool is_genuine(struct trace *trace, const hotglu_chain *plan, struct request *request,
                       struct chain *chain)
{
    struct kept kept;
    memcpy(&kept, plan->reserved, sizeof kept);
    if (kept.options.size != sizeof kept.options ||
        hg_read_options(trace, &kept.options, &request->options) ||
        hg_check_texel(trace, plan->format, kept.image_type, &request->pixel) ||
        hg_check_sides(trace, plan->levels[0].width, plan->levels[0].height, 1, &request->size))
        return false;
    request->count = (size_t)plan->level_count;
    hotglu_chain again;
    return request->count >= 1 && request->count <= hg_full_count(request->size) &&
           lay_out(request, chain, &again) && plan->size == again.size &&
           plan->type == again.type &&
           memcmp(plan->levels, again.levels, request->count * sizeof *again.levels) == 0;
}

GLint hg_read_plan(struct trace *trace, const hotglu_chain *plan, struct request *request,
                   struct chain *chain)
{
    if (!plan || !is_genuine(trace, plan, request, chain))
        return refuse(trace, GLU_INVALID_VALUE, "the chain is not as it was planned");
    trace->size = request->size;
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

GLint hg_read_image(struct trace *trace, const hotglu_image *image, struct pixel pixel,
                    struct image *source)
{
    const struct pixel_store no_gaps = {{[STORE_ALIGNMENT] = 1}};
    struct extent size;
    GLint error = hg_check_sides(trace, image->width, image->height, 1, &size);
    if (!error)
        error = hg_check_image(trace, image->pixels, size, pixel, &no_gaps, source);
    if (error || !image->row_stride)
        return error;

    const bool upwards = image->row_stride < 0;
    const uint64_t step = upwards ? -(uint64_t)image->row_stride : (uint64_t)image->row_stride;
    if (step < row_size(source))
        return refuse(trace, GLU_INVALID_VALUE, "the row stride is less than a row");
    const uint64_t reach = capped_product(step, size.height - 1), span = reach + row_size(source);
    const uintptr_t first = (uintptr_t)image->pixels;
    if (span > MAX_IMAGE_BYTES || (upwards ? reach > first : span > UINTPTR_MAX - first))
        return refuse_too_large(trace);
    source->row_stride = image->row_stride;
    return 0;
}

static GLint plan_chain(struct trace *trace, const hotglu_image *image,
                        const hotglu_options *options, hotglu_chain *plan)
{
    if (!plan)
        return refuse(trace, GLU_INVALID_VALUE, "the chain is NULL");
    struct request request;
    const GLint error = hg_start_request(trace, image, options, &request);
    return error ? error
                 : hg_write_plan(trace, &request,
                                 hg_within_max_side(request.size, &request.options), plan);
}

EXPORT GLint GLAPIENTRY hotglu_plan(const hotglu_image *image, const hotglu_options *options,
                                    hotglu_chain *chain)
{
    struct trace trace = hg_trace_image(__func__, 0, 0, image);
    return hg_trace_end(&trace, plan_chain(&trace, image, options, chain));
}

static bool is_same_image(const struct image *a, const struct image *b)
{
    return a->texels == b->texels && same_extent(a->size, b->size) &&
           a->row_stride == b->row_stride && a->pixel.type == b->pixel.type;
}

static GLint fill_chain(struct trace *trace, const hotglu_chain *plan, const hotglu_image *image,
                        void *texels, size_t size)
{
    struct request request;
    struct chain chain;
    GLint error = hg_read_plan(trace, plan, &request, &chain);
    if (!error)
        error = hg_place_plan(trace, &chain, texels, size);
    if (error)
        return error;
    if (!image || !image->pixels)
        return refuse(trace, GLU_INVALID_VALUE, "the image or its pixels are NULL");
    if (image->format != plan->format || image->type != request.pixel.type->name)
        return refuse(trace, GLU_INVALID_OPERATION, "the format or type is not the planned one");
    struct image source;
    error = hg_read_image(trace, image, request.pixel, &source);
    if (error)
        return error;

    const struct address_range output = {(uintptr_t)texels, (uintptr_t)texels + plan->size};
    if (ranges_overlap(hg_image_range(&source), output) && !is_same_image(&source, chain.levels))
        return refuse(trace, GLU_INVALID_OPERATION, "the image overlaps the levels");
    trace->method = hg_method_of(&request.options, request.pixel.format);
    return hg_fill_levels(&source, chain.levels, chain.count, &trace->method, &trace->kernel)
               ? 0
               : refuse_for_memory(trace);
}

EXPORT GLint GLAPIENTRY hotglu_fill(const hotglu_chain *chain, const hotglu_image *image,
                                    void *texels, size_t size)
{
    struct trace trace = hg_trace_image(__func__, 0, 0, image);
    return hg_trace_end(&trace, fill_chain(&trace, chain, image, texels, size));
}
