/* The work of GL/hotglu.h's functions. Each is written once, for the structs with a depth. The
 * exported functions are in hotglu-api.c. The trace holds the call's target and internal format. */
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
/* This one can write the plan and then fail. */
GLint hg_build_chain(struct trace *call, const hotglu_image_3d *image,
                     const hotglu_options *options, hotglu_chain_3d *plan);

/* hotglu-regenerate.c */
GLint hg_regenerate(struct trace *call, const hotglu_options *options, GLenum *generator);

#endif
