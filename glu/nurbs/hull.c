/* A derivative of a Bézier patch is one too, whose points are differences of the patch's. A patch
 * lies in the convex hull of its points, so the longest difference bounds the derivative. */
#include "glu/nurbs/hull.h"

#include <string.h>

/* A weight this much smaller than the coordinates counts as 0, which keeps every bound finite. */
#define LIGHTEST 1e-20
/* A leg this much shorter than the coordinates has the direction that rounding gave it. */
#define SHORTEST_LEG 2e-6

static size_t point_count_of(const struct patch *hull)
{
    return hull->order[U] * hull->order[V];
}

void hg_hull_transform(struct patch *hull, const double matrix[4][4], const struct patch *patch)
{
    memcpy(hull->order, patch->order, sizeof hull->order);
    for (size_t i = 0; i < point_count_of(patch); i++)
        blend(hull->points[i], (const double *)matrix, patch->points[i], 4);
    /* Negating all four coordinates changes no point. */
    for (size_t i = 0; patch->points[0][3] < 0 && i < point_count_of(patch); i++)
        for (size_t k = 0; k < 4; k++)
            hull->points[i][k] = -hull->points[i][k];
}

static void interpolate(double result[4], const double a[4], const double b[4], double share)
{
    double mixed[4];
    for (size_t k = 0; k < 4; k++)
        mixed[k] = (1 - share) * a[k] + share * b[k];
    memcpy(result, mixed, sizeof mixed);
}

/* By de Casteljau's algorithm. */
static void keep_range(const struct patch *hull, int axis, const double range[2])
{
    const size_t order = hull->order[axis], rows = hull->order[V], step = axis == U ? rows : 1;
    const double end = range[1], start = range[0] / range[1];
    for (size_t line = 0; line < hull->order[!axis]; line++) {
        double(*const at)[4] = &hull->points[axis == U ? line : line * rows];
        for (size_t level = 1; end < 1 && level < order; level++)
            for (size_t i = order - 1; i >= level; i--)
                interpolate(at[i * step], at[(i - 1) * step], at[i * step], end);
        for (size_t level = order - 1; start > 0 && level > 0; level--)
            for (size_t i = 0; i < level; i++)
                interpolate(at[i * step], at[i * step], at[(i + 1) * step], start);
    }
}

void hg_hull_part(struct patch *part, const struct patch *hull, const double range[2][2])
{
    memcpy(part->order, hull->order, sizeof part->order);
    memcpy(part->points, hull->points, point_count_of(hull) * sizeof *part->points);
    keep_range(part, U, range[U]);
    keep_range(part, V, range[V]);
}

struct weights {
    double lightest; /* in size; 0 if the hull reaches infinity */
    double evenness;
};

static struct weights weights_of(const struct patch *hull)
{
    const double sign = hull->points[0][3] < 0 ? -1 : 1;
    double low = INFINITY, high = 0, size = 1e-180;
    for (size_t i = 0; i < point_count_of(hull); i++) {
        const double *const point = hull->points[i];
        low = lesser(low, sign * point[3]);
        high = greater(high, sign * point[3]);
        size = greater(size, fabs(point[0]) + fabs(point[1]) + fabs(point[2]));
    }
    low = low > LIGHTEST * (size + high) ? low : 0;
    return (struct weights){low, low * reciprocal(high)};
}

double hg_hull_evenness(const struct patch *hull)
{
    return weights_of(hull).evenness;
}

/* The box round a hull's points. */
struct enclosure {
    double middle[3], radius;
    double depth; /* 1 if z counts, or 0 */
};

static struct enclosure enclose(const struct patch *hull, struct norm norm)
{
    double low[] = {INFINITY, INFINITY, INFINITY}, high[] = {-INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < point_count_of(hull); i++) {
        const double scale = reciprocal(hull->points[i][3]);
        for (size_t k = 0; k < 3; k++) {
            low[k] = lesser(low[k], hull->points[i][k] * scale);
            high[k] = greater(high[k], hull->points[i][k] * scale);
        }
    }
    struct enclosure box = {.depth = norm.counts_z};
    for (size_t k = 0; k < (norm.counts_z ? 3 : 2); k++) {
        box.middle[k] = (low[k] + high[k]) / 2;
        box.radius += (high[k] - low[k]) * (high[k] - low[k]) / 4;
    }
    box.radius = sqrt(box.radius);
    return box;
}

/* Bounds on a derivative of the hull's polynomial: on the length of x, y and z, and on w. */
struct derivative_bound {
    double point, weight;
};

/* With the middle of the box as the origin. */
static inline struct derivative_bound
derivative(const struct patch *hull, const struct enclosure *box, size_t along_u, size_t along_v)
{
    const size_t columns = hull->order[U], rows = hull->order[V];
    if (along_u >= columns || along_v >= rows)
        return (struct derivative_bound){0, 0};
    double factor = 1;
    for (size_t i = 1; i <= along_u; i++)
        factor *= (double)(columns - i);
    for (size_t j = 1; j <= along_v; j++)
        factor *= (double)(rows - j);
    const size_t step = along_u ? rows : 1, last = along_u * rows + along_v;
    const bool second = along_u + along_v == 2;
    struct derivative_bound most = {0, 0};
    for (size_t i = 0; i < columns - along_u; i++)
        for (size_t j = 0; j < rows - along_v; j++) {
            double(*const at)[4] = &hull->points[i * rows + j];
            double by[4];
            for (size_t k = 0; k < 4; k++)
                by[k] = second ? (at[0][k] + at[last][k]) - (at[step][k] + at[last - step][k])
                               : at[last][k] - at[0][k];
            const double x = by[0] - box->middle[0] * by[3], y = by[1] - box->middle[1] * by[3];
            const double z = box->depth * by[2] - box->middle[2] * by[3];
            most.point = greater(most.point, x * x + y * y + z * z);
            most.weight = greater(most.weight, fabs(by[3]));
        }
    return (struct derivative_bound){factor * sqrt(most.point), factor * most.weight};
}

/* Raises the bounds to cover a part that is 1 / `scale` of the hull along each axis. With the
 * surface S = X / w, they follow from the derivatives of X = S w: S' = (X' - S w') / w. A line from
 * x = -1 at w = 1 to x = 1 at w = 2 has X' = 3, w' = 1 and a radius of 1, so |S'| <= 4. */
static void cover(struct bounds *bounds, const struct patch *part, struct norm norm, double weight,
                  double scale)
{
    if (weight == 0) {
        *bounds = (struct bounds){{UNBOUNDED, UNBOUNDED}, {UNBOUNDED, UNBOUNDED}, UNBOUNDED};
        return;
    }
    const double per_weight = reciprocal(weight);
    const struct enclosure box = enclose(part, norm);
    const struct derivative_bound slopes[] = {derivative(part, &box, 1, 0),
                                              derivative(part, &box, 0, 1)};
    double first[2];
    for (int axis = U; axis <= V; axis++) {
        first[axis] = (slopes[axis].point + box.radius * slopes[axis].weight) * per_weight;
        bounds->first[axis] = greater(bounds->first[axis], scale * first[axis]);
    }
    double *const seconds[] = {&bounds->second[U], &bounds->twist, &bounds->second[V]};
    for (size_t along_v = 0; norm.wants_second && along_v <= 2; along_v++) {
        const size_t one = along_v / 2, other = (along_v + 1) / 2;
        const struct derivative_bound second = derivative(part, &box, 2 - along_v, along_v);
        const double sum = second.point + box.radius * second.weight +
                           first[one] * slopes[other].weight + first[other] * slopes[one].weight;
        *seconds[along_v] = greater(*seconds[along_v], scale * scale * sum * per_weight);
    }
}

/* The bounds are loose where weights differ much, so such a hull is bounded in parts. */
struct bounds hg_hull_bounds(const struct patch *hull, struct norm norm, struct patch *spare)
{
    struct bounds bounds = {0};
    const struct weights weights = weights_of(hull);
    if (weights.evenness > 0.8) {
        cover(&bounds, hull, norm, weights.lightest, 1);
        return bounds;
    }
    const size_t parts = weights.evenness > 0.6 ? 2 : 4, rows = hull->order[V] > 1 ? parts : 1;
    const double share = 1 / (double)parts;
    for (size_t i = 0; i < parts; i++)
        for (size_t j = 0; j < rows && bounds.twist < UNBOUNDED; j++) {
            const double range[2][2] = {{share * (double)i, share * (double)(i + 1)},
                                        {share * (double)j, share * (double)(j + 1)}};
            hg_hull_part(spare, hull, range);
            cover(&bounds, spare, norm, weights_of(spare).lightest, (double)parts);
        }
    return bounds;
}

int hg_hull_longer_axis(const struct patch *hull, double reach)
{
    const struct enclosure origin = {0};
    const struct derivative_bound u = derivative(hull, &origin, 1, 0),
                                  v = derivative(hull, &origin, 0, 1);
    return u.point + reach * u.weight >= v.point + reach * v.weight ? U : V;
}

/* A curve turns no more than its control polygon. The angle between two legs is taken as the
 * distance between their unit vectors, which is 1.41 for a right angle. */
static void follow_row(struct bend *bend, const struct patch *hull, int axis, size_t row)
{
    double length = 0, angle = 0, last[3] = {0};
    for (size_t i = 1; i < hull->order[axis]; i++) {
        const double *const a = row_point(hull, axis, row, i - 1);
        const double *const b = row_point(hull, axis, row, i);
        double leg[3], squared = 0, size = 0, turn = 0;
        for (size_t k = 0; k < 3; k++) {
            leg[k] = b[k] * a[3] - a[k] * b[3];
            squared += leg[k] * leg[k];
            size += fabs(b[k] * a[3]);
        }
        const double distance = sqrt(squared), scale = reciprocal(distance);
        if (distance <= SHORTEST_LEG * size + 1e-100)
            continue;
        for (size_t k = 0; k < 3; k++) {
            turn += (leg[k] * scale - last[k]) * (leg[k] * scale - last[k]);
            last[k] = leg[k] * scale;
        }
        angle += length > 0 ? sqrt(turn) : 0;
        length += distance * reciprocal((a[3] * a[3] + b[3] * b[3]) / 2);
    }
    bend->length[axis] = within(length, bend->length[axis], UNBOUNDED);
    bend->angle[axis] = greater(bend->angle[axis], angle);
}

struct bend hg_hull_bend(const struct patch *hull)
{
    struct bend bend = {0};
    for (int axis = U; axis <= V; axis++)
        for (size_t row = 0; row < hull->order[!axis]; row++)
            follow_row(&bend, hull, axis, row);
    return bend;
}
