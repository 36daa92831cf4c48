/* The maps of one curve or surface, cut at each other's knots into Bézier patches. */
#ifndef HOTGLU_NURBS_NET_H
#define HOTGLU_NURBS_NET_H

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

/* Fills the patch of each map. Where the spline is continuous, neighbours get the very same points
 * along their common side. */
void hg_net_load(struct net *net, size_t u_span, size_t v_span);

/* Unlike fmax and fmin, these are one instruction. */
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

/* The weighted sum of points of four coordinates. */
static inline void blend(double sum[4], const double *points, const double *weights, size_t count)
{
    /* Compilers do not find these vectors by themselves. */
    typedef double pair __attribute__((vector_size(16), aligned(_Alignof(double)), may_alias));
    const pair *const halves = (const pair *)points;
    pair weight = {weights[0], weights[0]}, xy = weight * halves[0], zw = weight * halves[1];
#pragma GCC unroll 4
    for (size_t i = 1; i < count; i++) {
        weight = (pair){weights[i], weights[i]};
        xy += weight * halves[2 * i];
        zw += weight * halves[2 * i + 1];
    }
    ((pair *)sum)[0] = xy;
    ((pair *)sum)[1] = zw;
}

/* Sample `index` of a range in `segments` equal parts; exact at both ends. */
static inline double sample_at(const double range[2], size_t index, size_t segments)
{
    if (index == segments)
        return range[1];
    return range[0] + (range[1] - range[0]) * (double)index / (double)segments;
}

#endif
