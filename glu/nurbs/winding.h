/* Finds faults in trim loops from their winding numbers. Correct loops wind 0 or 1 times round
 * every point. Faulty ones are drawn all the same, so the faults matter only for one error code and
 * for the messages of HOTGLU_DEBUG. */
#ifndef HOTGLU_NURBS_WINDING_H
#define HOTGLU_NURBS_WINDING_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/grid.h"

/* Returns GLU_NURBS_ERROR28 if the loops keep nothing and enclose some area clockwise. Otherwise it
 * returns 0, or GLU_OUT_OF_MEMORY. The loops must already be clipped to the domain. */
GLenum hg_check_orientation(struct polygon loops, const struct grid *grid,
                            struct tess_workspace *workspace);

/* Prints one line for each kind of fault that the loops have, saying how it is treated. */
void hg_log_trim_faults(struct polygon loops, size_t gap_count, const struct grid *grid,
                        struct tess_workspace *workspace);

#endif
