/* Computes vertices on the loaded patch. It is used in tessellator mode, and in render mode when
 * GL's evaluators cannot take the patch.
 *
 * On a side that two patches share, both give identical vertices, so the mesh has no cracks. */
#ifndef HOTGLU_NURBS_EVALUATE_H
#define HOTGLU_NURBS_EVALUATE_H

#include "glu/nurbs/bezier-form.h"

/* The attributes of one vertex, indexed by the kind of map. */
struct vertex {
    float values[MAP_KINDS][4];
};

struct evaluator {
    /* The caller sets these four. */
    const struct bezier_form *form;
    bool makes_normals;                  /* whether normals are computed from the vertex map */
    enum map_kind attributes[MAP_KINDS]; /* the maps to evaluate besides the vertex map */
    size_t attribute_count;

    /* `size` is about the largest coordinate of the loaded patch. The rounding of its control
     * points can make a tangent wrong by `rounding` times `size`. */
    double size, rounding;
    /* This is set if the last search for a reliable normal failed, even at the middle of the
     * patch. */
    bool is_degenerate;

    /* The curves along u at the last value of v, which are kept for the next vertex in that row. */
    double v;
    double curves[MAP_KINDS][MAX_ORDER][4]; /* the control points of each map's curve */
    double slopes[MAX_ORDER][4];            /* those of the vertex map's derivative by v */
};

/* This must be called each time that another patch has been loaded. */
void hg_evaluator_begin_patch(struct evaluator *evaluator);

/* Computes the basis of the vertex map for each of `count` values of u. A basis is 2 * order
 * numbers: the values of the Bernstein polynomials, and then their derivatives. */
void hg_evaluate_bases(const struct bezier_form *form, const double *u, size_t count,
                       double *bases);

/* Computes `count` vertices that have the same v. `bases` comes from hg_evaluate_bases, for the
 * same values of u. */
void hg_evaluate(struct evaluator *evaluator, const double *u, const double *bases, size_t count,
                 double v, struct vertex *vertices);

#endif
