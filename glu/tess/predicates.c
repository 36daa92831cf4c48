/* The exact versions of the predicates, and everything about intersections.
 *
 * Exact numbers are large, and the tessellator has to run on a small stack. So each number has only
 * the room that its degree needs, and the helpers are not inlined, which lets their temporaries
 * take turns in the same part of the stack. */
#include "glu/tess/predicates.h"

#include "glu/tess/exact.h"

/* An intersection is first worked out in doubles, from four products. That is only tried if the sum
 * of their sizes is in this range. Above it, multiplying by one more coordinate could overflow.
 * Below it, the products may have lost bits to underflow. */
#define LEAST_USABLE_PRODUCTS 0x1p-400
#define MOST_USABLE_PRODUCTS 0x1p500

/* Rounding changes the differences between those products by less than this share of that sum. */
#define PRODUCTS_ERROR 0x1p-50

/* The denominator must be at least this share of that sum, so that its own error is tiny beside it.
 * It is smaller when the segments are nearly parallel. */
#define LEAST_DENOMINATOR_SHARE 0x1p-30

/* These two are added to error bounds, to cover what is lost when a numerator underflows, and when
 * a rounded coordinate does. */
#define NUMERATOR_UNDERFLOW 0x1p-700
#define COORDINATE_UNDERFLOW 0x1p-1000

enum plane_axis { X, Y };

static double coordinate(struct point point, enum plane_axis axis)
{
    return axis == X ? point.x : point.y;
}

static int order_of(double a, double b)
{
    return (a > b) - (a < b);
}

/* Works out the two products whose difference is the cross product (b - a) x (d - c). */
__attribute__((noinline)) static void set_terms(struct exact *left, struct exact *right,
                                                struct segment ab, struct segment cd)
{
    DECLARE_EXACT(first, 1);
    DECLARE_EXACT(second, 1);
    hg_exact_set_difference(&first, ab.to.x, ab.from.x);
    hg_exact_set_difference(&second, cd.to.y, cd.from.y);
    hg_exact_multiply(left, &first, &second);
    hg_exact_set_difference(&first, ab.to.y, ab.from.y);
    hg_exact_set_difference(&second, cd.to.x, cd.from.x);
    hg_exact_multiply(right, &first, &second);
}

__attribute__((noinline)) static void set_cross(struct exact *result, struct segment a,
                                                struct segment b)
{
    DECLARE_EXACT(left, 2);
    DECLARE_EXACT(right, 2);
    set_terms(&left, &right, a, b);
    hg_exact_add(result, &left, -1, &right);
}

int hg_exact_turn(const struct point *a, const struct point *b, const struct point *c,
                  const struct point *d)
{
    /* Two common cases need no arithmetic. The signs of the products decide if they differ or are
     * 0, as for lines along an axis. And an edge that is compared with itself gives 0. */
    const int left = order_of(b->x, a->x) * order_of(d->y, c->y);
    const int right = order_of(b->y, a->y) * order_of(d->x, c->x);
    if (left != right || !left)
        return (left > right) - (left < right);
    if (same_place(*a, *c) && same_place(*b, *d))
        return 0;

    DECLARE_EXACT(first, 2);
    DECLARE_EXACT(second, 2);
    set_terms(&first, &second, (struct segment){*a, *b}, (struct segment){*c, *d});
    return hg_exact_compare(&first, &second);
}

/* One coordinate of an intersection, as an exact fraction with a positive denominator. */
struct fraction {
    struct exact numerator, denominator;
    uint32_t numerator_limbs[EXACT_LIMBS(3)], denominator_limbs[EXACT_LIMBS(2)];
};

static void start_fraction(struct fraction *fraction)
{
    fraction->numerator.limbs = fraction->numerator_limbs;
    fraction->denominator.limbs = fraction->denominator_limbs;
}

/* Sets the numerator so that the fraction is from + (to - from) * travelled / denominator. */
__attribute__((noinline)) static void set_numerator(struct fraction *result, double from, double to,
                                                    const struct exact *travelled)
{
    DECLARE_EXACT(factor, 1);
    DECLARE_EXACT(start, 3);
    DECLARE_EXACT(advance, 3);
    hg_exact_set(&factor, from);
    hg_exact_multiply(&start, &factor, &result->denominator);
    hg_exact_set_difference(&factor, to, from);
    hg_exact_multiply(&advance, travelled, &factor);
    hg_exact_add(&result->numerator, &start, 1, &advance);
}

/* The intersection is travelled / denominator of the way along the lower segment, and both of those
 * are cross products. For a lower segment from (0, 0) to (4, 4), and an upper one from (0, 3) to
 * (3, 0), this gives:
 *
 *     denominator = (3, -3) x (4, 4) = 24
 *     travelled   = (3, -3) x (0, 3) = 9
 *     x           = (0 * 24 + 9 * 4) / 24
 */
__attribute__((noinline)) static void
set_fraction(struct fraction *result, const struct intersection *intersection, enum plane_axis axis)
{
    const struct segment *const lower = intersection->lower;
    const struct segment *const upper = intersection->upper;
    DECLARE_EXACT(travelled, 2);
    start_fraction(result);
    set_cross(&result->denominator, *upper, *lower);
    set_cross(&travelled, *upper, (struct segment){lower->from, upper->from});
    set_numerator(result, coordinate(lower->from, axis), coordinate(lower->to, axis), &travelled);
}

__attribute__((noinline)) static int compare_fractions(const struct fraction *a,
                                                       const struct fraction *b)
{
    DECLARE_EXACT(left, 5);
    DECLARE_EXACT(right, 5);
    hg_exact_multiply(&left, &a->numerator, &b->denominator);
    hg_exact_multiply(&right, &b->numerator, &a->denominator);
    return hg_exact_compare(&left, &right);
}

__attribute__((noinline)) static double round_exactly(const struct intersection *intersection,
                                                      enum plane_axis axis)
{
    struct fraction exact;
    set_fraction(&exact, intersection, axis);
    return hg_exact_ratio(&exact.numerator, &exact.denominator);
}

/* Compares an intersection's coordinate with that of `other`. If `other` is NULL, it is compared
 * with `value`. */
__attribute__((noinline)) static int compare_exactly(const struct intersection *intersection,
                                                     const struct intersection *other, double value,
                                                     enum plane_axis axis)
{
    struct fraction first, second;
    set_fraction(&first, intersection, axis);
    if (other) {
        set_fraction(&second, other, axis);
    } else {
        start_fraction(&second);
        hg_exact_set(&second.numerator, value);
        hg_exact_set(&second.denominator, 1);
    }
    return compare_fractions(&first, &second);
}

static bool is_constant(const struct segment *segment, enum plane_axis axis)
{
    return coordinate(segment->from, axis) == coordinate(segment->to, axis);
}

/* If either segment is horizontal or vertical, one coordinate is simply copied from it. */
static bool is_unrounded(const struct intersection *intersection, enum plane_axis axis)
{
    return is_constant(intersection->lower, axis) || is_constant(intersection->upper, axis);
}

/* Returns one coordinate of an intersection that is part / whole of the way along the lower
 * segment. The errors in `part` and `whole` add up to no more than `error`. An `error` of 0 means
 * that the two cannot be used at all. */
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
        /* Half of the allowed error is kept for the rounding in the line above. */
        if (error * fabs(extent) + NUMERATOR_UNDERFLOW <
            INTERSECTION_ERROR / 2 * fabs(value) * whole)
            return value;
    }
    return round_exactly(intersection, axis);
}

void hg_intersection_round(struct intersection *intersection)
{
    const struct point a = intersection->lower->from;
    const struct point b = intersection->lower->to;
    const struct point c = intersection->upper->from;
    const struct point d = intersection->upper->to;
    const double terms[4] = {(d.x - c.x) * (c.y - a.y), (d.y - c.y) * (c.x - a.x),
                             (d.x - c.x) * (b.y - a.y), (d.y - c.y) * (b.x - a.x)};
    const double part = terms[0] - terms[1];
    const double whole = terms[2] - terms[3];
    const double size = fabs(terms[0]) + fabs(terms[1]) + fabs(terms[2]) + fabs(terms[3]);
    const bool usable = size > LEAST_USABLE_PRODUCTS && size < MOST_USABLE_PRODUCTS &&
                        whole > LEAST_DENOMINATOR_SHARE * size;
    const double error = usable ? PRODUCTS_ERROR * size : 0;
    intersection->rounded.x = round_coordinate(intersection, X, part, whole, error);
    intersection->rounded.y = round_coordinate(intersection, Y, part, whole, error);
}

/* Returns true if two rounded coordinates are so far apart that the exact ones are in the same
 * order. */
static bool far_apart(double a, double b)
{
    return fabs(a - b) > 2 * INTERSECTION_ERROR * (fabs(a) + fabs(b)) + COORDINATE_UNDERFLOW;
}

/* Compares an intersection with `other`, whose rounded place is `point`. If `other` is NULL, it is
 * compared with `point` itself. */
static int compare_closely(const struct intersection *intersection,
                           const struct intersection *other, struct point point)
{
    int order = 0;
    for (enum plane_axis axis = X; axis <= Y && !order; axis++) {
        const double a = coordinate(intersection->rounded, axis);
        const double b = coordinate(point, axis);
        const bool b_is_exact = !other || is_unrounded(other, axis);
        if (far_apart(a, b) || (b_is_exact && is_unrounded(intersection, axis)))
            order = order_of(a, b);
        else
            order = compare_exactly(intersection, b_is_exact ? NULL : other, b, axis);
    }
    return order;
}

int hg_intersection_compare(const struct intersection *a, const struct intersection *b)
{
    return far_apart(a->rounded.x, b->rounded.x) ? order_of(a->rounded.x, b->rounded.x)
                                                 : compare_closely(a, b, b->rounded);
}

int hg_intersection_compare_point(const struct intersection *intersection, struct point point)
{
    return compare_closely(intersection, NULL, point);
}
