/* Between the structs of GL/hotglu.h and the pipeline's own. No GL call. */
#ifndef HOTGLU_MIPMAP_CHAIN_H
#define HOTGLU_MIPMAP_CHAIN_H

#include "glu/mipmap/options.h"
#include "glu/mipmap/plan.h"

/* A plan, as the library sees it. */
struct request {
    hotglu_options options;
    struct pixel pixel; /* the image's */
    struct extent size;
    size_t count;
};

struct trace hg_trace_image(const char *function, GLenum target, GLint internal_format,
                            const hotglu_image *image);

/* Checks the image's format and the options, and gives the size before any limit. */
GLint hg_start_request(struct trace *trace, const hotglu_image *image,
                       const hotglu_options *options, struct request *request);

/* Counts the levels for the final size, and writes the plan. */
GLint hg_write_plan(struct trace *trace, struct request *request, struct extent size,
                    hotglu_chain *plan);

/* Refuses a plan that this library did not write. */
GLint hg_read_plan(struct trace *trace, const hotglu_chain *plan, struct request *request,
                   struct chain *chain);

GLint hg_place_plan(struct trace *trace, struct chain *chain, const void *texels, size_t size);

GLint hg_read_image(struct trace *trace, const hotglu_image *image, struct pixel pixel,
                    struct image *source);

#endif
