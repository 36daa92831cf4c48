/* Draws a surface that has trims. */
#ifndef HOTGLU_NURBS_CELLS_H
#define HOTGLU_NURBS_CELLS_H

#include "glu/nurbs/draw.h"
#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"

/* Returns 0 or a GLU error. */
GLenum hg_draw_trimmed(struct output *output, struct sampler *sampler, struct bezier_form *form,
                       const struct shape *shape);

#endif
