/* What the control points of a Bézier patch tell about it: bounds on its derivatives, and how far
 * it bends. A hull is a copy of a patch in the space where those are wanted. A curve, or a side of
 * a patch, is one of order 1 along v. */
#ifndef HOTGLU_NURBS_HULL_H
#define HOTGLU_NURBS_HULL_H

#include "glu/nurbs/net.h"

/* The bound where there is none. It is finite, so that arithmetic on it cannot trap. */
#define UNBOUNDED 1e100
/* A row that bends by a smaller angle is straight. */
#define FLAT 1e-3

/* On the lengths of derivatives, with the hull as the unit of u and v. */
struct bounds {
    double first[2], second[2], twist;
};

/* Which lengths are bounded. */
struct norm {
    bool counts_z, wants_second;
};

/* Of the longest, and of the most bent, of the rows of control points along each axis. */
struct bend {
    double length[2], angle[2];
};

/* In these three, the hull that is written has room for the points. */

/* The matrix has the images of x, y, z and w. */
void hg_hull_transform(struct patch *hull, const double matrix[4][4], const struct patch *patch);
/* The ranges are within 0 to 1. */
void hg_hull_part(struct patch *part, const struct patch *hull, const double range[2][2]);
struct bounds hg_hull_bounds(const struct patch *hull, struct norm norm, struct patch *spare);

/* The lowest weight over the highest, or 0 if the hull reaches infinity. */
double hg_hull_evenness(const struct patch *hull);
/* The axis along which the homogeneous points spread more, where a weight of 1 is `reach` long. */
int hg_hull_longer_axis(const struct patch *hull, double reach);
struct bend hg_hull_bend(const struct patch *hull);

#endif
