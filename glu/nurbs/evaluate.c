#include "glu/nurbs/evaluate.h"

#include <math.h>

/* Where one tangent is this much shorter than the other, or the two are this near to parallel,
 * the rounding of the control points would decide the normal. */
#define DEGENERATE 1e-4
/* The normal is then taken from this share of the way to the middle of the patch. */
#define NUDGE 5e-4

static double share_of(const double range[2], double value)
{
    return (value - range[0]) / (range[1] - range[0]);
}

/* Writes `order` weights, and as many derivatives after them. */
static void bernstein(double *basis, size_t order, double t)
{
    double *const slopes = basis + order;
    basis[0] = 1;
    slopes[0] = 0;
    for (size_t level = 1; level < order; level++) {
        double previous = 0;
        for (size_t i = 0; i <= level; i++) {
            const double current = i < level ? basis[i] : 0;
            basis[i] = t * previous + (1 - t) * current;
            slopes[i] = (double)level * (previous - current);
            previous = current;
        }
    }
}

void hg_evaluate_basis(const struct net *net, double u, double *basis)
{
    bernstein(basis, net->maps[MAP_VERTEX].patch.order[U], share_of(net->range[U], u));
}

/* `slopes` may be NULL. */
static void reduce(const struct patch *patch, double t, double (*curve)[4], double (*slopes)[4])
{
    const size_t rows = patch->order[V];
    double basis[2 * MAX_ORDER];
    bernstein(basis, rows, t);
    for (size_t i = 0; i < patch->order[U]; i++) {
        blend(curve[i], (const double *)&patch->points[i * rows], 1, basis, rows);
        if (slopes)
            blend(slopes[i], (const double *)&patch->points[i * rows], 1, basis + rows, rows);
    }
}

/* False if the tangents are degenerate; the normal is still the best that they give. */
static inline bool find_normal(float normal[4], const double point[4], const double *curve,
                               const double *slopes, const double *basis, size_t order,
                               bool rational)
{
    double du[4], dv[4];
    blend(du, curve, 1, basis + order, order);
    blend(dv, slopes, 1, basis, order);
    for (size_t k = 0; rational && k < 3; k++) {
        du[k] = du[k] * point[3] - point[k] * du[3];
        dv[k] = dv[k] * point[3] - point[k] * dv[3];
    }
    const double x = du[1] * dv[2] - du[2] * dv[1];
    const double y = du[2] * dv[0] - du[0] * dv[2];
    const double z = du[0] * dv[1] - du[1] * dv[0];
    const double length = sqrt(x * x + y * y + z * z), scale = length > 0 ? 1 / length : 0;
    normal[0] = (float)(x * scale);
    normal[1] = (float)(y * scale);
    normal[2] = length > 0 ? (float)(z * scale) : 1;
    normal[3] = 0;
    return length > DEGENERATE * (du[0] * du[0] + du[1] * du[1] + du[2] * du[2] + dv[0] * dv[0] +
                                  dv[1] * dv[1] + dv[2] * dv[2]);
}

static void find_normal_nearby(float normal[4], const struct net *net, double u, double v)
{
    const struct map *const map = &net->maps[MAP_VERTEX];
    const size_t order = map->patch.order[U];
    const double s = share_of(net->range[U], u), t = share_of(net->range[V], v);
    double curve[MAX_ORDER][4], slopes[MAX_ORDER][4], basis[2 * MAX_ORDER], point[4];
    reduce(&map->patch, t + NUDGE * (0.5 - t), curve, slopes);
    bernstein(basis, order, s + NUDGE * (0.5 - s));
    blend(point, (const double *)curve, 1, basis, order);
    find_normal(normal, point, (const double *)curve, (const double *)slopes, basis, order,
                map->spline->type->rational);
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

static void evaluate_attributes(const struct evaluator *evaluator, double u, struct vertex *vertex)
{
    const double s = share_of(evaluator->net->range[U], u);
    for (size_t i = 0; i < evaluator->attribute_count; i++) {
        const enum map_kind kind = evaluator->attributes[i];
        const size_t order = evaluator->net->maps[kind].patch.order[U];
        double basis[2 * MAX_ORDER], value[4];
        bernstein(basis, order, s);
        blend(value, (const double *)evaluator->curves[kind], 1, basis, order);
        for (size_t k = 0; k < 4; k++)
            vertex->values[kind][k] = (float)value[k];
    }
}

void hg_evaluate(struct evaluator *evaluator, double u, const double *basis, double v,
                 struct vertex *vertex)
{
    if (v != evaluator->v)
        move_to(evaluator, v);
    const struct map *const map = &evaluator->net->maps[MAP_VERTEX];
    const size_t order = map->patch.order[U];
    const bool rational = map->spline->type->rational;
    const double *const curve = (const double *)evaluator->curves[MAP_VERTEX];
    double point[4];
    blend(point, curve, 1, basis, order);
    const double scale = rational && point[3] != 0 ? 1 / point[3] : 1;
    for (size_t k = 0; k < 4; k++)
        vertex->values[MAP_VERTEX][k] = (float)(point[k] * scale);
    float *const normal = vertex->values[MAP_NORMAL];
    if (evaluator->makes_normals &&
        !find_normal(normal, point, curve, (const double *)evaluator->slopes, basis, order,
                     rational))
        find_normal_nearby(normal, evaluator->net, u, v);
    if (evaluator->attribute_count)
        evaluate_attributes(evaluator, u, vertex);
}
