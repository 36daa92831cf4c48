/* A curve or surface in Bézier form.
 *
 * Each map of a shape may have knots of its own. Here the domain is cut at the knots of all the
 * maps, so that over each of the resulting spans every map is a single Bézier patch. The patches
 * are not all stored. They are computed one at a time, by hg_load_patch, and the most recent one is
 * called the loaded patch.
 *
 *     knots of the vertex map    0-------1-------2-------3
 *     knots of a texture map     0---0.5-----------------3
 *     breaks between the spans   0---0.5-1-------2-------3
 */
#ifndef HOTGLU_NURBS_BEZIER_FORM_H
#define HOTGLU_NURBS_BEZIER_FORM_H

#include "glu/nurbs/arithmetic.h"
#include "glu/nurbs/spline.h"

/* A Bézier patch. A Bézier curve is a patch of order 1 along v. */
struct patch {
    size_t order[2];
    double (*points)[4]; /* homogeneous control points, with v varying fastest */
};

/* What is needed to convert one axis of a map to Bézier form. Each array has an entry a span. */
struct conversion {
    size_t *first;    /* the index of the first control point that acts on the span */
    double *matrices; /* order x order weights, which turn control points into Bézier points */
};

struct map {
    const struct spline *spline; /* NULL if the shape has no map of this kind */
    struct conversion conversions[2];
    struct patch patch; /* the loaded patch */
};

struct bezier_form {
    size_t span_count[2]; /* for each axis; both are 0 if the maps have no domain in common */
    double *breaks[2];    /* for each axis, the span_count + 1 values at which spans start or end */
    struct map maps[MAP_KINDS];
    double range[2][2]; /* the domain of the loaded patch, as [axis][0 for low, 1 for high] */
};

/* Prepares the form of some splines, which are indexed by their kind and must outlive the form.
 * Returns false if memory runs out. The form must be freed even then. */
bool hg_bezier_form_init(struct bezier_form *form, const struct spline splines[MAP_KINDS]);
void hg_bezier_form_free(struct bezier_form *form);

/* Computes the patch of every map for one span of u and one of v, and sets form->range. Where the
 * spline is continuous, neighbouring patches get identical points along their common side. */
void hg_load_patch(struct bezier_form *form, size_t u_span, size_t v_span);

/* Returns control point `index` in one of the patch's rows that run along `axis`. */
static inline double *row_point(const struct patch *patch, int axis, size_t row, size_t index)
{
    return patch->points[axis == U ? index * patch->order[V] + row : row * patch->order[V] + index];
}

#endif
