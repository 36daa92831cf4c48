/* Reduces each map to a curve along u, once for a row of vertices, and evaluates that. */
#include "glu/nurbs/evaluate.h"

#include <string.h>

/* A normal is in doubt if the rounding of the control points to floats could turn it over. That
 * happens at a pole, beside a repeated row of control points, and where the tangents are parallel.
 * It is then taken from nearby: first from 1 / NUDGES of the way to the middle of the patch, which
 * is too near to see, and then from ever further, until rounding is 1 / CLEAR of it at most. If it
 * never is, as on a thin band far from the origin, the nearest one stays. */
enum { NUDGES = 4096, CLEAR = 10 };

#define INLINE static inline __attribute__((always_inline))

/* Calls an inline function with the order as its first argument: a constant, if it is common. */
#define BY_ORDER(function, order, ...)                                                             \
    ((order) == 4   ? function(4, __VA_ARGS__)                                                     \
     : (order) == 3 ? function(3, __VA_ARGS__)                                                     \
                    : function(order, __VA_ARGS__))

static double share_of(const double range[2], double value)
{
    return (value - range[0]) / (range[1] - range[0]);
}

/* Writes `order` weights, and as many derivatives after them. */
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

void hg_evaluate_bases(const struct net *net, const double *u, size_t count, double *bases)
{
    BY_ORDER(bernstein_row, net->maps[MAP_VERTEX].patch.order[U], net->range[U], u, count, bases);
}

/* `slopes` may be NULL. */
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
    const struct patch *const patch = &evaluator->net->maps[MAP_VERTEX].patch;
    double size = 0, weight = 0;
    for (size_t i = 0; evaluator->makes_normals && i < patch->order[U] * patch->order[V]; i++) {
        size = greater(size, taxicab_length(patch->points[i]));
        weight = greater(weight, fabs(patch->points[i][3]));
    }
    evaluator->size = lesser(size * reciprocal(weight), FLT_MAX);
    /* A tangent is the degree times a difference of two points. */
    evaluator->rounding =
        greater((double)patch->order[U], (double)patch->order[V]) * 2 * FLT_EPSILON;
    evaluator->is_in_doubt = false;
    evaluator->v = INFINITY;
}

/* False if the normal is in doubt; it is still the best that the tangents give. */
INLINE bool find_normal(size_t order, float normal[4], const double point[4], const double *curve,
                        const double *slopes, const double *basis, bool rational, double rounding,
                        double size)
{
    double du[4], dv[4], du_doubt = rounding * size, dv_doubt = du_doubt;
    blend(du, curve, basis + order, order);
    blend(dv, slopes, basis, order);
    if (rational) {
        /* The quotient rule, times a factor that keeps the square of the cross product finite. A
         * tangent's rounding grows with the pace at which the weight changes. */
        const double factor = 0x1p-32, weight = fabs(point[3]);
#pragma GCC unroll 3
        for (size_t k = 0; k < 3; k++) {
            du[k] = (du[k] * point[3] - point[k] * du[3]) * factor;
            dv[k] = (dv[k] * point[3] - point[k] * dv[3]) * factor;
        }
        const double doubt = rounding * (size * weight + taxicab_length(point)) * factor;
        du_doubt = doubt * (weight + fabs(du[3]));
        dv_doubt = doubt * (weight + fabs(dv[3]));
    }
    const double x = du[1] * dv[2] - du[2] * dv[1];
    const double y = du[2] * dv[0] - du[0] * dv[2];
    const double z = du[0] * dv[1] - du[1] * dv[0];
    const double length = sqrt(x * x + y * y + z * z), scale = 1 / (length + DBL_MIN);
    normal[0] = (float)(x * scale);
    normal[1] = (float)(y * scale);
    normal[2] = length > 0 ? (float)(z * scale) : 1;
    normal[3] = 0;
    return length > du_doubt * taxicab_length(dv) + dv_doubt * taxicab_length(du);
}

static void find_normal_nearby(float normal[4], struct evaluator *evaluator, double u)
{
    const struct net *const net = evaluator->net;
    const struct map *const map = &net->maps[MAP_VERTEX];
    const size_t order = map->patch.order[U];
    const double s = share_of(net->range[U], u), t = share_of(net->range[V], evaluator->v);
    /* A patch of no area is in doubt everywhere, and searching from each vertex would be slow. Its
     * sides are still searched from, as poles are there. */
    if (evaluator->is_in_doubt && s > 0 && s < 1 && t > 0 && t < 1)
        return;
    double curve[MAX_ORDER][4], slopes[MAX_ORDER][4], basis[2 * MAX_ORDER], point[4];
    bool is_clear = false;
    for (size_t nudges = 1; !is_clear && nudges <= NUDGES; nudges *= 4) {
        const double share = (double)nudges / NUDGES;
        float found[4];
        reduce(&map->patch, t + share * (0.5 - t), curve, slopes);
        bernstein(order, s + share * (0.5 - s), basis);
        blend(point, (const double *)curve, basis, order);
        is_clear =
            find_normal(order, found, point, (const double *)curve, (const double *)slopes, basis,
                        map->spline->type->rational, CLEAR * evaluator->rounding, evaluator->size);
        if (is_clear || nudges == 1)
            memcpy(normal, found, sizeof found);
    }
    evaluator->is_in_doubt = !is_clear;
}

static void move_to(struct evaluator *evaluator, double v)
{
    const struct map *const maps = evaluator->net->maps;
    const double t = share_of(evaluator->net->range[V], v);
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

/* A point at infinity stays undivided, and one beyond the floats is brought within them. */
static inline void store_divided(float values[4], const double point[4])
{
    const double least = (fabs(point[0]) + fabs(point[1]) + fabs(point[2])) * 0x1p-127 + 1e-200;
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
    const struct net *const net = evaluator->net;
    if (v != evaluator->v)
        move_to(evaluator, v);
    const size_t order = net->maps[MAP_VERTEX].patch.order[U];
    if (net->maps[MAP_VERTEX].spline->type->rational)
        BY_ORDER(evaluate_points, order, true, evaluator, u, bases, count, vertices);
    else
        BY_ORDER(evaluate_points, order, false, evaluator, u, bases, count, vertices);
    for (size_t attribute = 0; attribute < evaluator->attribute_count; attribute++)
        for (size_t i = 0; i < count; i++) {
            const enum map_kind kind = evaluator->attributes[attribute];
            double basis[2 * MAX_ORDER], value[4];
            const size_t map_order = net->maps[kind].patch.order[U];
            BY_ORDER(bernstein, map_order, share_of(net->range[U], u[i]), basis);
            blend(value, (const double *)evaluator->curves[kind], basis, map_order);
            store_point(vertices[i].values[kind], value);
        }
}
