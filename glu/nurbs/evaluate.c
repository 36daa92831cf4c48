/* Evaluates Bézier patches, a row of vertices at a time.
 *
 * The vertices of a row have the same v, so each map is first reduced to its Bézier curve along u
 * at that v. A vertex is then a sum of that curve's control points, weighted by the Bernstein
 * polynomials. A normal is the cross product of the derivatives by u and by v. */
#include "glu/nurbs/evaluate.h"

#include <string.h>

/* A normal is unreliable if the rounding of the control points to floats could reverse it. That
 * happens at a pole, beside a repeated row of control points, and where the two tangents are
 * parallel. The normal is then taken from a point nearby.
 *
 * The first point tried is 1 / NUDGE_UNITS of the way to the middle of the patch, which is too near
 * for the difference to show. Each further one is NUDGE_GROWTH times as far. The search ends when
 * the normal is SAFETY_FACTOR times as long as its possible error. If that never happens, as on a
 * thin band far from the origin, the first point's normal is used. */
enum { NUDGE_UNITS = 4096, NUDGE_GROWTH = 4, SAFETY_FACTOR = 10 };

/* The tangents of a rational patch are products of two floats, and the squared length of their
 * cross product is a product of eight. Scaling the tangents by this keeps that within a double. */
#define TANGENT_SCALE 0x1p-32

/* A weight is kept above this share of the coordinates, so that the quotient fits in a float, whose
 * range ends just below 2^128. */
#define SMALLEST_WEIGHT_SHARE 0x1p-127

#define INLINE static inline __attribute__((always_inline))

/* Calls an inline function with the order as its first argument. The common orders, 3 and 4, are
 * passed as constants, so that the compiler makes a copy with unrolled loops for each. */
#define BY_ORDER(function, order, ...)                                                             \
    ((order) == 4   ? function(4, __VA_ARGS__)                                                     \
     : (order) == 3 ? function(3, __VA_ARGS__)                                                     \
                    : function(order, __VA_ARGS__))

/* Converts a value of u or v to the parameter of the patch, which runs from 0 to 1 over the
 * range. */
static double share_of(const double range[2], double value)
{
    return (value - range[0]) / (range[1] - range[0]);
}

/* Writes the values of the `order` Bernstein polynomials at t, followed by their derivatives. */
INLINE void bernstein(size_t order, double t, double *basis)
{
    double *const slopes = basis + order;
    basis[0] = 1;
    slopes[0] = 0;
#pragma GCC unroll 4
    for (size_t level = 1; level < order; level++) {
        double previous = 0;
#pragma GCC unroll 4
        for (size_t i = 0; i < level; i++) {
            const double current = basis[i];
            basis[i] = t * previous + (1 - t) * current;
            slopes[i] = (double)level * (previous - current);
            previous = current;
        }
        basis[level] = t * previous;
        slopes[level] = (double)level * previous;
    }
}

INLINE void bernstein_row(size_t order, const double range[2], const double *u, size_t count,
                          double *restrict bases)
{
    for (size_t i = 0; i < count; i++)
        bernstein(order, share_of(range, u[i]), bases + 2 * order * i);
}

void hg_evaluate_bases(const struct bezier_form *form, const double *u, size_t count, double *bases)
{
    BY_ORDER(bernstein_row, form->maps[MAP_VERTEX].patch.order[U], form->range[U], u, count, bases);
}

/* Computes the control points of the patch's curve along u, where its parameter along v is t.
 * Unless `slopes` is NULL, it also computes those of the derivative by v there. */
INLINE void reduce_rows(size_t rows, const struct patch *patch, double t, double (*curve)[4],
                        double (*slopes)[4])
{
    double basis[2 * MAX_ORDER];
    bernstein(rows, t, basis);
    for (size_t i = 0; i < patch->order[U]; i++) {
        blend(curve[i], (const double *)&patch->points[i * rows], basis, rows);
        if (slopes)
            blend(slopes[i], (const double *)&patch->points[i * rows], basis + rows, rows);
    }
}

static void reduce(const struct patch *patch, double t, double (*curve)[4], double (*slopes)[4])
{
    BY_ORDER(reduce_rows, patch->order[V], patch, t, curve, slopes);
}

static double taxicab_length(const double vector[3])
{
    return fabs(vector[0]) + fabs(vector[1]) + fabs(vector[2]);
}

void hg_evaluator_begin_patch(struct evaluator *evaluator)
{
    const struct patch *const patch = &evaluator->form->maps[MAP_VERTEX].patch;
    double size = 0, weight = 0;
    for (size_t i = 0; evaluator->makes_normals && i < patch->order[U] * patch->order[V]; i++) {
        size = greater(size, taxicab_length(patch->points[i]));
        weight = greater(weight, fabs(patch->points[i][3]));
    }
    evaluator->size = lesser(size * reciprocal(weight), FLT_MAX);
    /* A tangent is the degree times a difference of two points, each of which has been rounded. */
    evaluator->rounding =
        greater((double)patch->order[U], (double)patch->order[V]) * 2 * FLT_EPSILON;
    evaluator->is_degenerate = false;
    /* No curves have been computed for this patch yet. */
    evaluator->v = INFINITY;
}

/* Computes the unit normal at a homogeneous point of the curve. Returns false if the normal is
 * unreliable, but stores it even then. */
INLINE bool find_normal(size_t order, float normal[4], const double point[4], const double *curve,
                        const double *slopes, const double *basis, bool rational, double rounding,
                        double size)
{
    double du[4], dv[4];
    double du_error = rounding * size;
    double dv_error = du_error;
    blend(du, curve, basis + order, order);
    blend(dv, slopes, basis, order);
    if (rational) {
        /* This is the quotient rule without its denominator, which does not affect the
         * direction. */
#pragma GCC unroll 3
        for (size_t k = 0; k < 3; k++) {
            du[k] = (du[k] * point[3] - point[k] * du[3]) * TANGENT_SCALE;
            dv[k] = (dv[k] * point[3] - point[k] * dv[3]) * TANGENT_SCALE;
        }
        /* The error of a tangent grows with the rate at which the weight changes. */
        const double weight = fabs(point[3]);
        const double error = rounding * (size * weight + taxicab_length(point)) * TANGENT_SCALE;
        du_error = error * (weight + fabs(du[3]));
        dv_error = error * (weight + fabs(dv[3]));
    }
    const double x = du[1] * dv[2] - du[2] * dv[1];
    const double y = du[2] * dv[0] - du[0] * dv[2];
    const double z = du[0] * dv[1] - du[1] * dv[0];
    const double length = sqrt(x * x + y * y + z * z);
    const double scale = 1 / (length + DBL_MIN);
    normal[0] = (float)(x * scale);
    normal[1] = (float)(y * scale);
    normal[2] = length > 0 ? (float)(z * scale) : 1;
    normal[3] = 0;
    return length > du_error * taxicab_length(dv) + dv_error * taxicab_length(du);
}

/* Replaces an unreliable normal, by the search that is described at NUDGE_UNITS. */
static void find_normal_nearby(float normal[4], struct evaluator *evaluator, double u)
{
    const struct bezier_form *const form = evaluator->form;
    const struct map *const map = &form->maps[MAP_VERTEX];
    const size_t order = map->patch.order[U];
    const double s = share_of(form->range[U], u);
    const double t = share_of(form->range[V], evaluator->v);
    /* A patch of no area has no reliable normal anywhere, and a search from every vertex would be
     * slow. So after one search has failed, only vertices on the sides search, since poles are
     * there. */
    if (evaluator->is_degenerate && s > 0 && s < 1 && t > 0 && t < 1)
        return;
    double curve[MAX_ORDER][4], slopes[MAX_ORDER][4], basis[2 * MAX_ORDER], point[4];
    bool is_reliable = false;
    for (size_t nudge = 1; !is_reliable && nudge <= NUDGE_UNITS; nudge *= NUDGE_GROWTH) {
        const double share = (double)nudge / NUDGE_UNITS;
        float found[4];
        reduce(&map->patch, t + share * (0.5 - t), curve, slopes);
        bernstein(order, s + share * (0.5 - s), basis);
        blend(point, (const double *)curve, basis, order);
        is_reliable = find_normal(order, found, point, (const double *)curve,
                                  (const double *)slopes, basis, map->spline->type->rational,
                                  SAFETY_FACTOR * evaluator->rounding, evaluator->size);
        if (is_reliable || nudge == 1)
            memcpy(normal, found, sizeof found);
    }
    evaluator->is_degenerate = !is_reliable;
}

/* Computes the evaluator's curves for a new value of v. */
static void move_to(struct evaluator *evaluator, double v)
{
    const struct map *const maps = evaluator->form->maps;
    const double t = share_of(evaluator->form->range[V], v);
    evaluator->v = v;
    reduce(&maps[MAP_VERTEX].patch, t, evaluator->curves[MAP_VERTEX],
           evaluator->makes_normals ? evaluator->slopes : NULL);
    for (size_t i = 0; i < evaluator->attribute_count; i++) {
        const enum map_kind kind = evaluator->attributes[i];
        reduce(&maps[kind].patch, t, evaluator->curves[kind], NULL);
    }
}

/* Adding 0 turns -0 into 0, so that equal vertices have equal bits. */
static void store_point(float values[4], const double point[4])
{
    for (size_t k = 0; k < 4; k++)
        values[k] = (float)(point[k] + 0.0);
}

/* Stores a homogeneous point divided by its weight. A point of weight 0 is stored undivided. One
 * that would be too large for floats is brought nearer along the same direction. */
static inline void store_divided(float values[4], const double point[4])
{
    const double least = taxicab_length(point) * SMALLEST_WEIGHT_SHARE + SMALLEST_DIVISOR;
    double weight = point[3];
    if (fabs(weight) < least)
        weight = weight == 0 ? 1 : copysign(least, weight);
    const double scale = 1 / weight;
    for (size_t k = 0; k < 4; k++)
        values[k] = (float)(point[k] * scale + 0.0);
}

INLINE void evaluate_points(size_t order, bool rational, struct evaluator *evaluator,
                            const double *u, const double *basis, size_t count,
                            struct vertex *vertices)
{
    const double *const curve = (const double *)evaluator->curves[MAP_VERTEX];
    const double *const slopes = (const double *)evaluator->slopes;
    for (size_t i = 0; i < count; i++, basis += 2 * order) {
        double point[4];
        blend(point, curve, basis, order);
        if (rational)
            store_divided(vertices[i].values[MAP_VERTEX], point);
        else
            store_point(vertices[i].values[MAP_VERTEX], point);
        float *const normal = vertices[i].values[MAP_NORMAL];
        if (evaluator->makes_normals &&
            !find_normal(order, normal, point, curve, slopes, basis, rational, evaluator->rounding,
                         evaluator->size))
            find_normal_nearby(normal, evaluator, u[i]);
    }
}

void hg_evaluate(struct evaluator *evaluator, const double *u, const double *bases, size_t count,
                 double v, struct vertex *vertices)
{
    const struct bezier_form *const form = evaluator->form;
    if (v != evaluator->v)
        move_to(evaluator, v);
    const size_t order = form->maps[MAP_VERTEX].patch.order[U];
    if (form->maps[MAP_VERTEX].spline->type->rational)
        BY_ORDER(evaluate_points, order, true, evaluator, u, bases, count, vertices);
    else
        BY_ORDER(evaluate_points, order, false, evaluator, u, bases, count, vertices);
    for (size_t attribute = 0; attribute < evaluator->attribute_count; attribute++)
        for (size_t i = 0; i < count; i++) {
            const enum map_kind kind = evaluator->attributes[attribute];
            double basis[2 * MAX_ORDER], value[4];
            const size_t map_order = form->maps[kind].patch.order[U];
            BY_ORDER(bernstein, map_order, share_of(form->range[U], u[i]), basis);
            blend(value, (const double *)evaluator->curves[kind], basis, map_order);
            store_point(vertices[i].values[kind], value);
        }
}
