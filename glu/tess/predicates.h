/* Exact answers to geometric questions, such as which side of a line a point is on.
 *
 * Each answer is the sign of a polynomial in the coordinates. It is first worked out in doubles,
 * and that result is used if it is larger than its worst possible error. This is called a
 * floating-point filter. Otherwise the polynomial is worked out again with the exact numbers of
 * exact.h. The error bounds hold in every rounding mode, with the x87's excess precision, and
 * through underflow. */
#ifndef HOTGLU_TESS_PREDICATES_H
#define HOTGLU_TESS_PREDICATES_H

#include "glu/tess/tessellate.h"

#include <math.h>

/* A product of two differences has been rounded three times, each time by at most 2^-52 of itself.
 * So this share of the products is more than the error in the difference between two of them. The
 * error only matters when the two are nearly equal, so it is enough to measure one. */
#define TURN_ERROR 0x1p-49

/* That bound fails for products that underflow, so results below this are never trusted. */
#define LEAST_TRUSTED_TURN 0x1p-500

/* A corner is clear if it is more than this angle, in radians, away from going straight on and from
 * doubling back. The angle is far too small to see, but large enough that rounding a crossing is
 * unlikely to have caused it. */
#define LEAST_CLEAR_BEND 0x1p-33

/* Each coordinate of a rounded intersection is off by no more than this share of itself. */
#define INTERSECTION_ERROR 0x1p-43

struct segment {
    struct point from, to;
};

/* The point at which `lower` rises through `upper`, which is at neither's end. The two segments
 * define it exactly, and `rounded` is the nearby point that hg_intersection_round gives. */
struct intersection {
    const struct segment *lower, *upper;
    struct point rounded;
};

static inline bool same_place(struct point a, struct point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Returns true if the sweep reaches a before b. It goes by x, and then by y. */
static inline bool precedes(struct point a, struct point b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/* This is turn_sign without the filter. */
int hg_exact_turn(const struct point *a, const struct point *b, const struct point *c,
                  const struct point *d);

/* Returns the sign of the cross product (b - a) x (d - c). It is 1 if the second direction points
 * to the left of the first, and 0 if they are parallel. */
static inline int turn_sign(const struct point *a, const struct point *b, const struct point *c,
                            const struct point *d)
{
    const double left = (b->x - a->x) * (d->y - c->y);
    const double right = (b->y - a->y) * (d->x - c->x);
    if (fabs(left - right) > TURN_ERROR * fabs(left + right) + LEAST_TRUSTED_TURN)
        return left > right ? 1 : -1;
    return hg_exact_turn(a, b, c, d);
}

/* Returns 1 if the point is to the left of the segment, which in the sweep means above it. Returns
 * -1 if it is to the right, and 0 if it is in line. */
static inline int side_of_line(const struct segment *segment, const struct point *point)
{
    return turn_sign(&segment->from, &segment->to, &segment->from, point);
}

/* Returns true if doubles alone prove that side_of_line would give `side`, which is 1 or -1. */
static inline bool clearly_beside(const struct segment *segment, struct point point, int side)
{
    const struct point from = segment->from;
    const struct point to = segment->to;
    const double left = (to.x - from.x) * (point.y - from.y);
    const double right = (to.y - from.y) * (point.x - from.x);
    return (side > 0 ? left - right : right - left) > TURN_ERROR * fabs(left) + LEAST_TRUSTED_TURN;
}

/* Returns true if the path from a through b to c turns left, at a corner that is clear by
 * LEAST_CLEAR_BEND. Returns false if the triangle is too small to tell. */
static inline bool clearly_turns_left(struct point a, struct point b, struct point c)
{
    const struct point in = {b.x - a.x, b.y - a.y};
    const struct point out = {c.x - b.x, c.y - b.y};
    const double cross = in.x * out.y - in.y * out.x;
    return cross > LEAST_TRUSTED_TURN &&
           cross > LEAST_CLEAR_BEND * fabs(in.x * out.x + in.y * out.y);
}

/* Returns 1 if the path clearly turns left, -1 if it clearly turns right, and otherwise 0. */
static inline int clear_turn(struct point a, struct point b, struct point c)
{
    if (clearly_turns_left(a, b, c))
        return 1;
    return clearly_turns_left(c, b, a) ? -1 : 0;
}

/* Fills in `rounded`. The two comparisons below need that to have been done. */
void hg_intersection_round(struct intersection *intersection);

/* These return a negative number if the sweep reaches the first argument first, a positive number
 * if it reaches the second first, and 0 if they are exactly the same point. */
int hg_intersection_compare(const struct intersection *a, const struct intersection *b);
int hg_intersection_compare_point(const struct intersection *intersection, struct point point);

#endif
