/* Keeps GL's evaluators off the sides of a patch where GL_AUTO_NORMAL would find no normal: a pole,
 * to which the side has shrunk, or a side whose row of control points is repeated.
 *
 * Vertices there are moved inside, by as little as floats can tell. At a pole that opens a pinhole,
 * which a cap covers. None of this depends on GL's state, so it holds in display lists too. */
#ifndef HOTGLU_NURBS_POLES_H
#define HOTGLU_NURBS_POLES_H

#include "glu/nurbs/net.h"

/* A side is [the axis along which it runs][at the low or high end of the other]. */
struct poles {
    bool any, needs_cap[2][2];
    double safe[2][2];     /* the range of u and of v within which there are normals */
    double moved[2][2][2]; /* for each side, the range along it of the vertices that were moved */
};

/* A small patch, whose fan from the middle of one side to the opposite one covers a pinhole. */
struct cap {
    struct patch patch;
    double range[2][2];
    double rim[2]; /* the range of the fan along the side */
    double points[2 * MAX_ORDER][4];
};

/* In the patch that the net has loaded. */
void hg_find_poles(struct poles *poles, const struct net *net);
void hg_avoid_poles(struct poles *poles, double at[2]);
/* False if the side has no pinhole. */
bool hg_make_cap(struct cap *cap, const struct poles *poles, const struct net *net, int axis,
                 size_t end);

#endif
