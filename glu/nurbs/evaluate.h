/* Evaluates the patch that a net has loaded, for those who take vertices and not maps.
 *
 * The result at (u, v) does not depend on which of these functions computed it, nor, on a side, on
 * which of the two patches was loaded: that is what keeps the mesh closed. */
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
     * patch sets v to NaN. */
    double v;
    double curves[MAP_KINDS][MAX_ORDER][4], slopes[MAX_ORDER][4];
};

/* What depends on u alone: the vertex map's `order` Bernstein weights, then their derivatives. */
void hg_evaluate_basis(const struct net *net, double u, double *basis);
void hg_evaluate(struct evaluator *evaluator, double u, const double *basis, double v,
                 struct vertex *vertex);

#endif
