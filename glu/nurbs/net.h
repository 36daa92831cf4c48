/* The maps of one curve or surface, cut at each other's knots into Bézier patches. */
#ifndef HOTGLU_NURBS_NET_H
#define HOTGLU_NURBS_NET_H

#include "glu/nurbs/arithmetic.h"
#include "glu/nurbs/spline.h"

struct patch {
    size_t order[2];
    double (*points)[4]; /* homogeneous; v runs fastest */
};

/* For each span of an axis: the first control point that acts on it, and the order x order matrix
 * that takes those points to Bézier points. */
struct conversion {
    size_t *first;
    double *matrices;
};

struct map {
    const struct spline *spline; /* NULL if the net has no such map */
    struct conversion conversions[2];
    struct patch patch;
};

struct net {
    size_t span_count[2]; /* 0 if the maps have no domain in common */
    double *breaks[2];    /* span_count + 1 of them */
    struct map maps[MAP_KINDS];
    double range[2][2]; /* of the loaded patch: [axis][low or high] */
};

/* The splines are indexed by kind, and outlive the net. False if memory runs out; it must be freed
 * either way. */
bool hg_net_init(struct net *net, const struct spline splines[MAP_KINDS]);
void hg_net_free(struct net *net);

/* Point `index` of one of the patch's rows along an axis. */
static inline double *row_point(const struct patch *patch, int axis, size_t row, size_t index)
{
    return patch->points[axis == U ? index * patch->order[V] + row : row * patch->order[V] + index];
}

/* Fills the patch of each map. Where the spline is continuous, neighbours get the very same points
 * along their common side. */
void hg_net_load(struct net *net, size_t u_span, size_t v_span);

#endif
