#include "glu/tess/predicates.h"

#include "glu/tess/exact.h"

enum axis { X, Y };

struct exact_vector {
    struct hg_exact along[2];
};

static double coordinate(struct hg_point point, enum axis axis)
{
    return axis == X ? point.x : point.y;
}

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static void set_vector(struct exact_vector *result, struct hg_point from, struct hg_point to)
{
    struct hg_exact start, end;
    for (enum axis axis = X; axis <= Y; axis++) {
        hg_exact_set(&start, coordinate(from, axis));
        hg_exact_set(&end, coordinate(to, axis));
        hg_exact_add(&result->along[axis], &end, -1, &start);
    }
}

/* a * b + sign * c * d */
static void add_products(struct hg_exact *result, const struct hg_exact *a,
                         const struct hg_exact *b, int sign, const struct hg_exact *c,
                         const struct hg_exact *d)
{
    struct hg_exact first, second;
    hg_exact_multiply(&first, a, b);
    hg_exact_multiply(&second, c, d);
    hg_exact_add(result, &first, sign, &second);
}

static void cross(struct hg_exact *result, const struct exact_vector *a,
                  const struct exact_vector *b)
{
    add_products(result, &a->along[X], &b->along[Y], -1, &a->along[Y], &b->along[X]);
}

int hg_exact_turn(const struct hg_point *a, const struct hg_point *b, const struct hg_point *c,
                  const struct hg_point *d)
{
    /* Signs alone settle lines along an axis, and repeated edges need no arithmetic. */
    const int left = compare(b->x, a->x) * compare(d->y, c->y);
    const int right = compare(b->y, a->y) * compare(d->x, c->x);
    if (left != right || !left)
        return (left > right) - (left < right);
    if (hg_same_place(*a, *c) && hg_same_place(*b, *d))
        return 0;

    struct exact_vector first, second;
    struct hg_exact product;
    set_vector(&first, *a, *b);
    set_vector(&second, *c, *d);
    cross(&product, &first, &second);
    return product.sign;
}

/* One coordinate of a meeting. The denominator is positive. */
struct fraction {
    struct hg_exact numerator, denominator;
};

static void set_fraction(struct fraction *result, const struct hg_meeting *meeting, enum axis axis)
{
    struct exact_vector lower, upper, gap;
    struct hg_exact start, travelled;
    set_vector(&lower, meeting->lower->from, meeting->lower->to);
    set_vector(&upper, meeting->upper->from, meeting->upper->to);
    set_vector(&gap, meeting->lower->from, meeting->upper->from);
    cross(&result->denominator, &upper, &lower);
    cross(&travelled, &upper, &gap);
    hg_exact_set(&start, coordinate(meeting->lower->from, axis));
    add_products(&result->numerator, &start, &result->denominator, 1, &travelled,
                 &lower.along[axis]);
}

static bool is_constant(const struct hg_segment *segment, enum axis axis)
{
    return coordinate(segment->from, axis) == coordinate(segment->to, axis);
}

static bool is_unrounded(const struct hg_meeting *meeting, enum axis axis)
{
    return is_constant(meeting->lower, axis) || is_constant(meeting->upper, axis);
}

/* The meeting is part / whole of the way along the lower segment. `error` bounds the sum of both
 * numbers' errors, and is 0 if they are useless. */
static inline double round_coordinate(const struct hg_meeting *meeting, enum axis axis, double part,
                                      double whole, double error)
{
    const double start = coordinate(meeting->lower->from, axis);
    const double extent = coordinate(meeting->lower->to, axis) - start;
    if (is_constant(meeting->lower, axis))
        return start;
    if (is_constant(meeting->upper, axis))
        return coordinate(meeting->upper->from, axis);
    if (error > 0) {
        const double value = start + part * extent / whole;
        if (error * fabs(extent) + 0x1p-700 < 0x1p-44 * fabs(value) * whole)
            return value;
    }
    struct fraction exact;
    set_fraction(&exact, meeting, axis);
    return hg_exact_ratio(&exact.numerator, &exact.denominator);
}

void hg_meeting_round(struct hg_meeting *meeting)
{
    const struct hg_point a = meeting->lower->from, b = meeting->lower->to;
    const struct hg_point c = meeting->upper->from, d = meeting->upper->to;
    const double terms[4] = {(d.x - c.x) * (c.y - a.y), (d.y - c.y) * (c.x - a.x),
                             (d.x - c.x) * (b.y - a.y), (d.y - c.y) * (b.x - a.x)};
    const double part = terms[0] - terms[1], whole = terms[2] - terms[3];
    const double size = fabs(terms[0]) + fabs(terms[1]) + fabs(terms[2]) + fabs(terms[3]);
    const bool usable = size > 0x1p-400 && size < 0x1p500 && whole > 0x1p-30 * size;
    const double error = usable ? 0x1p-50 * size : 0;
    meeting->rounded.x = round_coordinate(meeting, X, part, whole, error);
    meeting->rounded.y = round_coordinate(meeting, Y, part, whole, error);
}

static bool far_apart(double a, double b)
{
    return fabs(a - b) > 0x1p-42 * (fabs(a) + fabs(b)) + 0x1p-1000;
}

/* Compares with `other`, or if that is NULL with `point`. */
static int compare_closely(const struct hg_meeting *meeting, const struct hg_meeting *other,
                           struct hg_point point)
{
    int order = 0;
    for (enum axis axis = X; axis <= Y && !order; axis++) {
        const double a = coordinate(meeting->rounded, axis), b = coordinate(point, axis);
        const bool b_is_exact = !other || is_unrounded(other, axis);
        if (far_apart(a, b) || (b_is_exact && is_unrounded(meeting, axis))) {
            order = compare(a, b);
            continue;
        }
        struct fraction first, second;
        struct hg_exact difference;
        set_fraction(&first, meeting, axis);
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

int hg_meeting_compare(const struct hg_meeting *a, const struct hg_meeting *b)
{
    return far_apart(a->rounded.x, b->rounded.x) ? compare(a->rounded.x, b->rounded.x)
                                                 : compare_closely(a, b, b->rounded);
}

int hg_meeting_compare_point(const struct hg_meeting *meeting, struct hg_point point)
{
    return compare_closely(meeting, NULL, point);
}
