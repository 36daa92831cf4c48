#include "glu/tess/predicates.h"

#include "glu/tess/exact.h"

enum plane_axis { X, Y };

struct exact_vector {
    struct exact along[2];
};

static double coordinate(struct point point, enum plane_axis axis)
{
    return axis == X ? point.x : point.y;
}

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static void set_vector(struct exact_vector *result, struct point from, struct point to)
{
    struct exact start, end;
    for (enum plane_axis axis = X; axis <= Y; axis++) {
        hg_exact_set(&start, coordinate(from, axis));
        hg_exact_set(&end, coordinate(to, axis));
        hg_exact_add(&result->along[axis], &end, -1, &start);
    }
}

/* a * b + sign * c * d */
static void add_products(struct exact *result, const struct exact *a, const struct exact *b,
                         int sign, const struct exact *c, const struct exact *d)
{
    struct exact first, second;
    hg_exact_multiply(&first, a, b);
    hg_exact_multiply(&second, c, d);
    hg_exact_add(result, &first, sign, &second);
}

static void cross(struct exact *result, const struct exact_vector *a, const struct exact_vector *b)
{
    add_products(result, &a->along[X], &b->along[Y], -1, &a->along[Y], &b->along[X]);
}

int hg_exact_turn(const struct point *a, const struct point *b, const struct point *c,
                  const struct point *d)
{
    /* Signs alone settle lines along an axis, and repeated edges need no arithmetic. */
    const int left = compare(b->x, a->x) * compare(d->y, c->y);
    const int right = compare(b->y, a->y) * compare(d->x, c->x);
    if (left != right || !left)
        return (left > right) - (left < right);
    if (same_place(*a, *c) && same_place(*b, *d))
        return 0;

    struct exact_vector first, second;
    struct exact product;
    set_vector(&first, *a, *b);
    set_vector(&second, *c, *d);
    cross(&product, &first, &second);
    return product.sign;
}

/* One coordinate of a intersection. The denominator is positive. */
struct fraction {
    struct exact numerator, denominator;
};

static void set_fraction(struct fraction *result, const struct intersection *intersection,
                         enum plane_axis axis)
{
    struct exact_vector lower, upper, gap;
    struct exact start, travelled;
    set_vector(&lower, intersection->lower->from, intersection->lower->to);
    set_vector(&upper, intersection->upper->from, intersection->upper->to);
    set_vector(&gap, intersection->lower->from, intersection->upper->from);
    cross(&result->denominator, &upper, &lower);
    cross(&travelled, &upper, &gap);
    hg_exact_set(&start, coordinate(intersection->lower->from, axis));
    add_products(&result->numerator, &start, &result->denominator, 1, &travelled,
                 &lower.along[axis]);
}

static bool is_constant(const struct segment *segment, enum plane_axis axis)
{
    return coordinate(segment->from, axis) == coordinate(segment->to, axis);
}

static bool is_unrounded(const struct intersection *intersection, enum plane_axis axis)
{
    return is_constant(intersection->lower, axis) || is_constant(intersection->upper, axis);
}

/* The intersection is part / whole of the way along the lower segment. `error` bounds the sum of
 * both numbers' errors, and is 0 if they are useless. */
static inline double round_coordinate(const struct intersection *intersection, enum plane_axis axis,
                                      double part, double whole, double error)
{
    const double start = coordinate(intersection->lower->from, axis);
    const double extent = coordinate(intersection->lower->to, axis) - start;
    if (is_constant(intersection->lower, axis))
        return start;
    if (is_constant(intersection->upper, axis))
        return coordinate(intersection->upper->from, axis);
    if (error > 0) {
        const double value = start + part * extent / whole;
        if (error * fabs(extent) + 0x1p-700 < 0x1p-44 * fabs(value) * whole)
            return value;
    }
    struct fraction exact;
    set_fraction(&exact, intersection, axis);
    return hg_exact_ratio(&exact.numerator, &exact.denominator);
}

void hg_intersection_round(struct intersection *intersection)
{
    const struct point a = intersection->lower->from, b = intersection->lower->to;
    const struct point c = intersection->upper->from, d = intersection->upper->to;
    const double terms[4] = {(d.x - c.x) * (c.y - a.y), (d.y - c.y) * (c.x - a.x),
                             (d.x - c.x) * (b.y - a.y), (d.y - c.y) * (b.x - a.x)};
    const double part = terms[0] - terms[1], whole = terms[2] - terms[3];
    const double size = fabs(terms[0]) + fabs(terms[1]) + fabs(terms[2]) + fabs(terms[3]);
    const bool usable = size > 0x1p-400 && size < 0x1p500 && whole > 0x1p-30 * size;
    const double error = usable ? 0x1p-50 * size : 0;
    intersection->rounded.x = round_coordinate(intersection, X, part, whole, error);
    intersection->rounded.y = round_coordinate(intersection, Y, part, whole, error);
}

static bool far_apart(double a, double b)
{
    return fabs(a - b) > 0x1p-42 * (fabs(a) + fabs(b)) + 0x1p-1000;
}

/* Compares with `other`, or if that is NULL with `point`. */
static int compare_closely(const struct intersection *intersection,
                           const struct intersection *other, struct point point)
{
    int order = 0;
    for (enum plane_axis axis = X; axis <= Y && !order; axis++) {
        const double a = coordinate(intersection->rounded, axis), b = coordinate(point, axis);
        const bool b_is_exact = !other || is_unrounded(other, axis);
        if (far_apart(a, b) || (b_is_exact && is_unrounded(intersection, axis))) {
            order = compare(a, b);
            continue;
        }
        struct fraction first, second;
        struct exact difference;
        set_fraction(&first, intersection, axis);
        if (b_is_exact) {
            hg_exact_set(&second.numerator, b);
            hg_exact_set(&second.denominator, 1);
        } else {
            set_fraction(&second, other, axis);
        }
        add_products(&difference, &first.numerator, &second.denominator, -1, &second.numerator,
                     &first.denominator);
        order = difference.sign;
    }
    return order;
}

int hg_intersection_compare(const struct intersection *a, const struct intersection *b)
{
    return far_apart(a->rounded.x, b->rounded.x) ? compare(a->rounded.x, b->rounded.x)
                                                 : compare_closely(a, b, b->rounded);
}

int hg_intersection_compare_point(const struct intersection *intersection, struct point point)
{
    return compare_closely(intersection, NULL, point);
}
