/* Turns the trim loops of a shape into one polygon in (u, v), with a contour for each loop. */
#ifndef HOTGLU_NURBS_LOOPS_H
#define HOTGLU_NURBS_LOOPS_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/draw.h"
#include "glu/nurbs/grid.h"

/* Adds the polygon to `contours`, which must be empty. *gap_count is set to the number of places
 * where a curve did not start at the end of the one before it, or a loop did not close. Returns 0
 * or a GLU error. */
GLenum hg_sample_loops(struct contours *contours, const struct shape *shape,
                       const struct grid *grid, size_t *gap_count);

#endif
