/* Geometric questions, answered exactly. Doubles answer when their error bound allows, and exact.h
 * when not. The bounds hold in every rounding mode, with excess precision, and through underflow.
 */
#ifndef HOTGLU_TESS_PREDICATES_H
#define HOTGLU_TESS_PREDICATES_H

#include "glu/tess/tessellate.h"

#include <math.h>

struct segment {
    struct point from, to;
};

/* Where `lower` rises through `upper`, inside both. The two segments define it; `rounded` is within
 * 2^-43 of each coordinate's size. */
struct intersection {
    const struct segment *lower, *upper;
    struct point rounded;
};

static inline bool same_place(struct point a, struct point b)
{
    return a.x == b.x && a.y == b.y;
}

/* The order of the sweep: by x, then by y. */
static inline bool precedes(struct point a, struct point b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

int hg_exact_turn(const struct point *a, const struct point *b, const struct point *c,
                  const struct point *d);

/* The sign of (b - a) x (d - c): 1 if the second direction is to the left of the first. */
static inline int turn_sign(const struct point *a, const struct point *b, const struct point *c,
                            const struct point *d)
{
    const double left = (b->x - a->x) * (d->y - c->y), right = (b->y - a->y) * (d->x - c->x);
    if (fabs(left - right) > 0x1p-49 * fabs(left + right) + 0x1p-500)
        return left > right ? 1 : -1;
    return hg_exact_turn(a, b, c, d);
}

/* 1 if the point is to the left of the segment, which in the sweep is above it; 0 if in line. */
static inline int side_of_line(const struct segment *segment, const struct point *point)
{
    return turn_sign(&segment->from, &segment->to, &segment->from, point);
}

/* Whether doubles alone show that side_of_line gives `side`, which is 1 or -1. */
static inline bool clearly_beside(const struct segment *segment, struct point point, int side)
{
    const struct point from = segment->from, to = segment->to;
    const double left = (to.x - from.x) * (point.y - from.y);
    const double right = (to.y - from.y) * (point.x - from.x);
    return (side > 0 ? left - right : right - left) > 0x1p-49 * fabs(left) + 0x1p-500;
}

/* False too if the way from a to c bends by less than 2^-33 at b, or is minute. */
static inline bool clearly_turns_left(struct point a, struct point b, struct point c)
{
    const struct point in = {b.x - a.x, b.y - a.y}, out = {c.x - b.x, c.y - b.y};
    const double cross = in.x * out.y - in.y * out.x;
    return cross > 0x1p-500 && cross > 0x1p-33 * fabs(in.x * out.x + in.y * out.y);
}

/* The orientation of a triangle, or 0 if it is not clear in that sense. */
static inline int clear_turn(struct point a, struct point b, struct point c)
{
    return clearly_turns_left(a, b, c) ? 1 : -clearly_turns_left(c, b, a);
}

void hg_intersection_round(struct intersection *intersection);
/* Negative, zero or positive, in the order of the sweep. */
int hg_intersection_compare(const struct intersection *a, const struct intersection *b);
int hg_intersection_compare_point(const struct intersection *intersection, struct point point);

#endif
