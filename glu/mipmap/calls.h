/* The implementations of the functions of GL/hotglu.h. Each is written once, for the _3d structs,
 * and the exported functions in hotglu-api.c call them. Each returns 0 or a GLU error. Those that
 * work on a texture take its target and internal format from `call`. */
#ifndef HOTGLU_MIPMAP_CALLS_H
#define HOTGLU_MIPMAP_CALLS_H

#include "glu/mipmap/trace.h"

#include <GL/hotglu.h>

/* hotglu-fill.c */
GLint hg_plan_chain(struct trace *call, GLenum target, const hotglu_image_3d *image,
                    const hotglu_options *options, hotglu_chain_3d *plan);
GLint hg_fill_chain(struct trace *call, const hotglu_chain_3d *plan, const hotglu_image_3d *image,
                    void *texels, size_t size);

/* hotglu-build.c */
GLint hg_fit_chain(struct trace *call, const hotglu_image_3d *image, const hotglu_options *options,
                   hotglu_chain_3d *plan);
GLint hg_upload_chain(struct trace *call, const hotglu_chain_3d *plan, const void *texels,
                      size_t size);
/* This one may write to the plan even if it then fails. */
GLint hg_build_chain(struct trace *call, const hotglu_image_3d *image,
                     const hotglu_options *options, hotglu_chain_3d *plan);

/* hotglu-regenerate.c */
GLint hg_regenerate(struct trace *call, const hotglu_options *options, GLenum *generator);

#endif
