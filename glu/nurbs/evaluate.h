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
    /* The loaded patch's coordinates are about `size`, and its tangents may be off by `rounding`
     * times that. */
    double size, rounding;
    bool is_in_doubt; /* even the normal at its middle was found to be */
    /* The curves along u at the last v: of each map, and of the vertex map's derivative by v. */
    double v;
    double curves[MAP_KINDS][MAX_ORDER][4], slopes[MAX_ORDER][4];
};

/* To be called when the net has loaded another patch. */
void hg_evaluator_begin_patch(struct evaluator *evaluator);
/* For each value of u: the vertex map's `order` Bernstein weights, then their derivatives. */
void hg_evaluate_bases(const struct net *net, const double *u, size_t count, double *bases);
/* A row of vertices. `bases` has the vertex map's basis for each u. */
void hg_evaluate(struct evaluator *evaluator, const double *u, const double *bases, size_t count,
                 double v, struct vertex *vertices);

#endif
