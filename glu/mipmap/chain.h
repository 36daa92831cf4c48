/* Between the structs of GL/hotglu.h and the pipeline's own. No GL call. */
#ifndef HOTGLU_MIPMAP_CHAIN_H
#define HOTGLU_MIPMAP_CHAIN_H

#include "glu/mipmap/options.h"
#include "glu/mipmap/plan.h"

/* A plan, as the library sees it. */
struct request {
    GLenum target;
    const struct target_kind *kind;
    hotglu_options options;
    struct pixel pixel; /* the image's */
    struct extent size; /* of one layer of level 0 */
    size_t layers, count;
};

/* Checks the target, the image's format and the options, and gives the size before any limit. */
GLint hg_start_request(struct trace *trace, GLenum target, const hotglu_image_3d *image,
                       const hotglu_options *options, struct request *request);

/* Counts the levels for the final size of a layer, and writes the plan. */
GLint hg_write_plan(struct trace *trace, struct request *request, struct extent size,
                    hotglu_chain_3d *plan);

/* Refuses a plan that this library did not write. */
GLint hg_read_plan(struct trace *trace, const hotglu_chain_3d *plan, struct request *request,
                   struct chain *chain);

GLint hg_place_plan(struct trace *trace, struct chain *chain, const void *texels, size_t size);

/* Refuses an image whose layers are not the request's. */
GLint hg_read_image(struct trace *trace, const hotglu_image_3d *image,
                    const struct request *request, struct image *source);

static inline struct extent request_extent(const struct request *request)
{
    return array_extent(request->size, request->kind->axes, request->layers);
}

#endif
