/* Curves and untrimmed surfaces. */
#ifndef HOTGLU_NURBS_PATCHES_H
#define HOTGLU_NURBS_PATCHES_H

#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"

/* Returns a GLU error or 0. */
GLenum hg_draw_untrimmed(struct output *output, struct sampler *sampler, struct net *net);

#endif
