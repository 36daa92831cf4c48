/* Operations on one Bézier patch. They also serve for a curve, or for one side of a patch, which is
 * a patch of order 1 along v. */
#ifndef HOTGLU_NURBS_BEZIER_H
#define HOTGLU_NURBS_BEZIER_H

#include "glu/nurbs/bezier-form.h"

/* What the control points tell about the shape of a patch. Derivatives are taken with u and v
 * running from 0 to 1 across the patch. Their lengths are upper bounds if all weights are equal,
 * and estimates otherwise. */
struct patch_measures {
    bool is_bounded;        /* see hg_bezier_is_bounded; if it is false, all lengths are 0 */
    double first[2];        /* the greatest length of the first derivative along each axis */
    double second[2];       /* the same for the second derivative */
    double twist;           /* the same for the mixed derivative, by u and by v */
    double size;            /* the diagonal of the bounding box of the control points */
    double weight_ratio[2]; /* the greatest ratio of two neighbouring weights along each axis */
};

/* Multiplies the control points by a matrix, of which matrix[i] is column i, as in GL. The points
 * of `image` must already be allocated. */
void hg_bezier_transform(struct patch *image, const double matrix[4][4], const struct patch *patch);

/* Computes the part of a patch that lies over a range of u and a range of v, both within 0 to 1.
 * The points of `part` must already be allocated. */
void hg_bezier_part(struct patch *part, const struct patch *patch, const double range[2][2]);

/* Returns true if all weights have the same sign and none is 0. Otherwise the patch may reach
 * infinity. After a perspective transformation, that includes a patch that crosses the eye
 * plane. */
bool hg_bezier_is_bounded(const struct patch *patch);

/* Measures a patch in space if `counts_z` is true, and otherwise by its x and y alone. */
struct patch_measures hg_bezier_measure(const struct patch *patch, bool counts_z);

#endif
