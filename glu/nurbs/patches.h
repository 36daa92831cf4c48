/* Draws a curve, or a surface that has no trims. */
#ifndef HOTGLU_NURBS_PATCHES_H
#define HOTGLU_NURBS_PATCHES_H

#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"

/* Returns 0 or GLU_OUT_OF_MEMORY. */
GLenum hg_draw_untrimmed(struct output *output, struct sampler *sampler, struct bezier_form *form);

#endif
