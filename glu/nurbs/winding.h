/* What the winding numbers of trim loops say about them. Sound loops wind 0 or 1 times round every
 * point. Others are drawn all the same, so only an error or HOTGLU_DEBUG needs to know. */
#ifndef HOTGLU_NURBS_WINDING_H
#define HOTGLU_NURBS_WINDING_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/grid.h"

/* Of loops that are clipped to the domain. Error 28 if they keep nothing and some run clockwise;
 * otherwise GLU_OUT_OF_MEMORY or 0. */
GLenum hg_check_orientation(struct polygon loops, const struct grid *grid,
                            struct tess_workspace *workspace);

/* Says a line for each kind of fault in the loops. */
void hg_say_mended(struct polygon loops, size_t gap_count, const struct grid *grid,
                   struct tess_workspace *workspace);

#endif
