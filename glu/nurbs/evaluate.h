/* Evaluates the patch that a net has loaded, for those who take vertices and not maps.
 *
 * On a side that two patches share, both give the very same vertex: that keeps the mesh closed. */
#ifndef HOTGLU_NURBS_EVALUATE_H
#define HOTGLU_NURBS_EVALUATE_H

#include "glu/nurbs/net.h"

struct vertex {
    float values[MAP_KINDS][4];
};

struct evaluator {
    const struct net *net;
    bool makes_normals;
    enum map_kind attributes[MAP_KINDS]; /* the other maps that are wanted */
    size_t attribute_count;
    /* The curves along u at the last v: of each map, and of the vertex map's derivative by v. A new
     * patch sets v to infinity. */
    double v;
    double curves[MAP_KINDS][MAX_ORDER][4], slopes[MAX_ORDER][4];
    /* The vertex map's two, a little way inside, once a normal of this row has needed them. */
    bool has_nearby;
    double nearby_curve[MAX_ORDER][4], nearby_slopes[MAX_ORDER][4];
};

/* What depends on one parameter alone: the map's `order` Bernstein weights, then their derivatives.
 */
void hg_evaluate_basis(const struct net *net, enum map_kind kind, int axis, double at,
                       double *basis);
/* Likewise of the vertex map, one after another, for a row of values of u. */
void hg_evaluate_bases(const struct net *net, const double *u, size_t count, double *bases);
/* A row of vertices. `bases` has the vertex map's basis for each u. */
void hg_evaluate(struct evaluator *evaluator, const double *u, const double *bases, size_t count,
                 double v, struct vertex *vertices);

#endif
