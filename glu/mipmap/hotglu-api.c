/* The exported functions of GL/hotglu.h. Each starts a trace and calls its implementation in
 * calls.h. The 2D functions first convert their structs to the _3d ones, with a depth of 1. */
#include "glu/mipmap/calls.h"
#include "glu/mipmap/target.h"

#include <string.h>

static struct trace begin(const char *function, GLenum target, GLint internal_format,
                          const hotglu_image_3d *image)
{
    const hotglu_image_3d given = image ? *image : (hotglu_image_3d){.depth = 1};
    struct trace trace = {.function = function,
                          .target = target,
                          .internal_format = internal_format,
                          .width = given.width,
                          .height = given.height,
                          .depth = given.depth,
                          .format = given.format,
                          .type = given.type};
    hg_trace_begin(&trace);
    return trace;
}

static struct trace begin_upload(const char *function, GLenum target, GLint internal_format,
                                 const hotglu_chain_3d *chain)
{
    if (!chain)
        return begin(function, target, internal_format, NULL);
    const hotglu_image_3d top = {.width = chain->levels[0].width,
                                 .height = chain->levels[0].height,
                                 .depth = chain->levels[0].depth,
                                 .format = chain->format,
                                 .type = chain->type};
    return begin(function, target, internal_format, &top);
}

EXPORT GLint GLAPIENTRY hotglu_plan_3d(GLenum target, const hotglu_image_3d *image,
                                       const hotglu_options *options, hotglu_chain_3d *chain)
{
    struct trace call = begin(__func__, target, 0, image);
    return hg_trace_end(&call, hg_plan_chain(&call, target, image, options, chain));
}

EXPORT GLint GLAPIENTRY hotglu_fill_3d(const hotglu_chain_3d *chain, const hotglu_image_3d *image,
                                       void *texels, size_t size)
{
    struct trace call = begin(__func__, 0, 0, image);
    return hg_trace_end(&call, hg_fill_chain(&call, chain, image, texels, size));
}

EXPORT GLint GLAPIENTRY hotglu_fit_3d(GLenum target, GLint internal_format,
                                      const hotglu_image_3d *image, const hotglu_options *options,
                                      hotglu_chain_3d *chain)
{
    struct trace call = begin(__func__, target, internal_format, image);
    return hg_trace_end(&call, hg_fit_chain(&call, image, options, chain));
}

EXPORT GLint GLAPIENTRY hotglu_upload_3d(GLenum target, GLint internal_format,
                                         const hotglu_chain_3d *chain, const void *texels,
                                         size_t size)
{
    struct trace call = begin_upload(__func__, target, internal_format, chain);
    return hg_trace_end(&call, hg_upload_chain(&call, chain, texels, size));
}

EXPORT GLint GLAPIENTRY hotglu_build_3d(GLenum target, GLint internal_format,
                                        const hotglu_image_3d *image, const hotglu_options *options,
                                        hotglu_chain_3d *chain)
{
    struct trace call = begin(__func__, target, internal_format, image);
    hotglu_chain_3d plan;
    const GLint error = hg_build_chain(&call, image, options, &plan);
    if (!error && chain)
        *chain = plan;
    return hg_trace_end(&call, error);
}

EXPORT GLint GLAPIENTRY hotglu_regenerate(GLenum target, const hotglu_options *options,
                                          GLenum *generator)
{
    struct trace call = begin(__func__, target, 0, NULL);
    return hg_trace_end(&call, hg_regenerate(&call, options, generator));
}

/* The next two functions write the _3d form of a struct to `room`, and return `room`. Given NULL,
 * they return NULL. */

static const hotglu_image_3d *image_with_depth(const hotglu_image *image, hotglu_image_3d *room)
{
    if (!image)
        return NULL;
    *room = (hotglu_image_3d){.width = image->width,
                              .height = image->height,
                              .depth = 1,
                              .format = image->format,
                              .type = image->type,
                              .pixels = image->pixels,
                              .row_stride = image->row_stride};
    return room;
}

static const hotglu_chain_3d *chain_with_depth(const hotglu_chain *chain, hotglu_chain_3d *room)
{
    if (!chain)
        return NULL;
    *room = (hotglu_chain_3d){.size = chain->size,
                              .level_count = chain->level_count,
                              .target = GL_TEXTURE_2D,
                              .format = chain->format,
                              .type = chain->type,
                              .generator = chain->generator};
    for (size_t i = 0; i < HOTGLU_MAX_LEVELS; i++) {
        const hotglu_level *const level = &chain->levels[i];
        room->levels[i] =
            (hotglu_level_3d){.width = level->width,
                              .height = level->height,
                              .depth = 1,
                              .offset = level->offset,
                              .row_stride = level->row_stride,
                              .slice_stride = level->row_stride * (size_t)level->height};
    }
    memcpy(room->reserved, chain->reserved, sizeof room->reserved);
    return room;
}

static void drop_depth(const hotglu_chain_3d *plan, hotglu_chain *chain)
{
    *chain = (hotglu_chain){.size = plan->size,
                            .level_count = plan->level_count,
                            .format = plan->format,
                            .type = plan->type,
                            .generator = plan->generator};
    for (GLsizei i = 0; i < plan->level_count; i++) {
        const hotglu_level_3d *const level = &plan->levels[i];
        chain->levels[i] = (hotglu_level){.width = level->width,
                                          .height = level->height,
                                          .offset = level->offset,
                                          .row_stride = level->row_stride};
    }
    memcpy(chain->reserved, plan->reserved, sizeof chain->reserved);
}

static GLint check_2d_target(struct trace *call)
{
    return call->target == GL_TEXTURE_2D || is_cube_face(call->target)
               ? 0
               : refuse(call, GLU_INVALID_ENUM, "the target is neither 2D nor a cube face");
}

EXPORT GLint GLAPIENTRY hotglu_plan(const hotglu_image *image, const hotglu_options *options,
                                    hotglu_chain *chain)
{
    hotglu_image_3d room;
    hotglu_chain_3d plan;
    const hotglu_image_3d *const source = image_with_depth(image, &room);
    struct trace call = begin(__func__, 0, 0, source);
    const GLint error = hg_plan_chain(&call, GL_TEXTURE_2D, source, options, chain ? &plan : NULL);
    if (!error && chain)
        drop_depth(&plan, chain);
    return hg_trace_end(&call, error);
}

EXPORT GLint GLAPIENTRY hotglu_fill(const hotglu_chain *chain, const hotglu_image *image,
                                    void *texels, size_t size)
{
    hotglu_image_3d room;
    hotglu_chain_3d plan;
    const hotglu_image_3d *const source = image_with_depth(image, &room);
    struct trace call = begin(__func__, 0, 0, source);
    return hg_trace_end(&call,
                        hg_fill_chain(&call, chain_with_depth(chain, &plan), source, texels, size));
}

EXPORT GLint GLAPIENTRY hotglu_fit(GLenum target, GLint internal_format, const hotglu_image *image,
                                   const hotglu_options *options, hotglu_chain *chain)
{
    hotglu_image_3d room;
    hotglu_chain_3d plan;
    const hotglu_image_3d *const source = image_with_depth(image, &room);
    struct trace call = begin(__func__, target, internal_format, source);
    GLint error = check_2d_target(&call);
    if (!error)
        error = hg_fit_chain(&call, source, options, chain ? &plan : NULL);
    if (!error && chain)
        drop_depth(&plan, chain);
    return hg_trace_end(&call, error);
}

EXPORT GLint GLAPIENTRY hotglu_upload(GLenum target, GLint internal_format,
                                      const hotglu_chain *chain, const void *texels, size_t size)
{
    hotglu_chain_3d room;
    const hotglu_chain_3d *const plan = chain_with_depth(chain, &room);
    struct trace call = begin_upload(__func__, target, internal_format, plan);
    const GLint error = check_2d_target(&call);
    return hg_trace_end(&call, error ? error : hg_upload_chain(&call, plan, texels, size));
}

EXPORT GLint GLAPIENTRY hotglu_build(GLenum target, GLint internal_format,
                                     const hotglu_image *image, const hotglu_options *options,
                                     hotglu_chain *chain)
{
    hotglu_image_3d room;
    hotglu_chain_3d plan;
    const hotglu_image_3d *const source = image_with_depth(image, &room);
    struct trace call = begin(__func__, target, internal_format, source);
    GLint error = check_2d_target(&call);
    if (!error)
        error = hg_build_chain(&call, source, options, &plan);
    if (!error && chain)
        drop_depth(&plan, chain);
    return hg_trace_end(&call, error);
}
