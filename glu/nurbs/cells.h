/* Trimmed surfaces. */
#ifndef HOTGLU_NURBS_CELLS_H
#define HOTGLU_NURBS_CELLS_H

#include "glu/nurbs/draw.h"
#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"

/* Returns a GLU error or 0. */
GLenum hg_draw_trimmed(struct output *output, struct sampler *sampler, struct net *net,
                       const struct shape *shape);

#endif
