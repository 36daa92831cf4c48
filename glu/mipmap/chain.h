/* Converts between the public structs of GL/hotglu.h and the library's own. Nothing here calls GL.
 * Each function returns 0 or a GLU error. */
#ifndef HOTGLU_MIPMAP_CHAIN_H
#define HOTGLU_MIPMAP_CHAIN_H

#include "glu/mipmap/options.h"
#include "glu/mipmap/plan.h"

/* What a program has asked for, after checking. A public plan is written from this. */
struct request {
    GLenum target;
    const struct target_kind *kind;
    hotglu_options options;
    struct pixel pixel; /* the format and type of the program's image */
    struct extent size; /* of one layer of level 0 */
    size_t layers;
    size_t count; /* of levels */
};

/* Checks the target, the image's format and size, and the options. It fills in all of the request
 * but `count`, with the size that level 0 would have if there were no limits. */
GLint hg_start_request(struct trace *trace, GLenum target, const hotglu_image_3d *image,
                       const hotglu_options *options, struct request *request);

/* Sets the request's size to `size`, which is that of a layer after any limits. Then it counts the
 * levels, and writes the plan. */
GLint hg_write_plan(struct trace *trace, struct request *request, struct extent size,
                    hotglu_chain_3d *plan);

/* Turns a plan back into a request and a layout. Refuses a plan that this library did not write. */
GLint hg_read_plan(struct trace *trace, const hotglu_chain_3d *plan, struct request *request,
                   struct chain *chain);

/* Checks that the program's memory can hold the chain, and points the levels into it. */
GLint hg_place_plan(struct trace *trace, struct chain *chain, const void *texels, size_t size);

/* Checks the program's image, and describes it in `source`. It may have any size, but must have as
 * many layers as the request. */
GLint hg_read_image(struct trace *trace, const hotglu_image_3d *image,
                    const struct request *request, struct image *source);

static inline struct extent request_extent(const struct request *request)
{
    return array_extent(request->size, request->kind->axes, request->layers);
}

#endif
