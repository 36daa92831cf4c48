/* From a shape's trims to the polygon whose positive winding numbers are drawn. */
#ifndef HOTGLU_NURBS_LOOPS_H
#define HOTGLU_NURBS_LOOPS_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/draw.h"
#include "glu/nurbs/grid.h"

/* Samples the loops into empty contours, and counts the gaps that are more than rounding. Returns a
 * GLU error or 0. */
GLenum hg_trace_loops(struct contours *contours, const struct shape *shape, const struct grid *grid,
                      size_t *gap_count);

#endif
