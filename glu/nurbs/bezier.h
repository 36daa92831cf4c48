/* Moves, cuts and measures Bézier patches. A curve, or a side of a patch, is a patch of order 1
 * along v. */
#ifndef HOTGLU_NURBS_BEZIER_H
#define HOTGLU_NURBS_BEZIER_H

#include "glu/nurbs/net.h"

/* What a patch's control points tell about it, with the patch as the unit square of u and v. */
struct measures {
    /* False if the weights reach 0, so that the patch may reach infinity. The lengths are then 0.
     */
    bool is_bounded;
    /* The greatest lengths that the derivatives would have if all weights were equal: the first and
     * the second along each axis, and the mixed one. */
    double first[2], second[2], twist;
    double size; /* the diagonal of the box round the points */
    /* Along each axis, the greatest ratio of two neighbouring weights. */
    double weight_ratio[2];
};

/* These two write to a patch that has room for the points. */

/* The matrix has the images of x, y, z and w. */
void hg_bezier_transform(struct patch *image, const double matrix[4][4], const struct patch *patch);
/* The ranges are within 0 to 1. */
void hg_bezier_part(struct patch *part, const struct patch *patch, const double range[2][2]);

bool hg_bezier_is_bounded(const struct patch *patch);
struct measures hg_bezier_measure(const struct patch *patch, bool counts_z);

#endif
