/* A derivative of a Bézier patch is a Bézier patch too, whose points are differences of the patch's
 * points, times its degree. A patch lies in the convex hull of its points, so the longest
 * difference bounds the derivative. */
#include "glu/nurbs/bezier.h"

#include <string.h>

/* A weight this much smaller than the coordinates counts as 0. It is far below any real weight, and
 * keeps the squares of all quotients finite. */
#define LIGHTEST 1e-20

static size_t point_count_of(const struct patch *patch)
{
    return patch->order[U] * patch->order[V];
}

void hg_bezier_transform(struct patch *image, const double matrix[4][4], const struct patch *patch)
{
    memcpy(image->order, patch->order, sizeof image->order);
    for (size_t i = 0; i < point_count_of(patch); i++)
        blend(image->points[i], (const double *)matrix, patch->points[i], 4);
    /* Negating all four coordinates changes no point. */
    for (size_t i = 0; patch->points[0][3] < 0 && i < point_count_of(patch); i++)
        for (size_t k = 0; k < 4; k++)
            image->points[i][k] = -image->points[i][k];
}

static void interpolate(double result[4], const double a[4], const double b[4], double share)
{
    double mixed[4];
    for (size_t k = 0; k < 4; k++)
        mixed[k] = (1 - share) * a[k] + share * b[k];
    memcpy(result, mixed, sizeof mixed);
}

/* By de Casteljau's algorithm. */
static void keep_range(const struct patch *patch, int axis, const double range[2])
{
    const size_t order = patch->order[axis], step = axis == U ? patch->order[V] : 1;
    const double end = range[1], start = range[0] / range[1];
    for (size_t row = 0; row < patch->order[!axis]; row++) {
        double(*const at)[4] = &patch->points[axis == U ? row : row * order];
        for (size_t level = 1; end < 1 && level < order; level++)
            for (size_t i = order - 1; i >= level; i--)
                interpolate(at[i * step], at[(i - 1) * step], at[i * step], end);
        for (size_t level = order - 1; start > 0 && level > 0; level--)
            for (size_t i = 0; i < level; i++)
                interpolate(at[i * step], at[i * step], at[(i + 1) * step], start);
    }
}

void hg_bezier_part(struct patch *part, const struct patch *patch, const double range[2][2])
{
    memcpy(part->order, patch->order, sizeof part->order);
    memcpy(part->points, patch->points, point_count_of(patch) * sizeof *part->points);
    keep_range(part, U, range[U]);
    keep_range(part, V, range[V]);
}

bool hg_bezier_is_bounded(const struct patch *patch)
{
    const double sign = patch->points[0][3] < 0 ? -1 : 1;
    double lightest = INFINITY, size = 1e-160; /* so that a weight is above what `nonzero` adds */
    for (size_t i = 0; i < point_count_of(patch); i++) {
        const double *const point = patch->points[i];
        lightest = lesser(lightest, sign * point[3]);
        size = greater(size, fabs(point[0]) + fabs(point[1]) + fabs(point[2]) + fabs(point[3]));
    }
    return lightest > LIGHTEST * size;
}

/* A control point divided by its weight, or a difference of two. */
struct vector {
    double x, y, z;
};

static struct vector minus(struct vector a, struct vector b)
{
    return (struct vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static void keep_longest(double *squared, struct vector a)
{
    *squared = greater(*squared, a.x * a.x + a.y * a.y + a.z * a.z);
}

/* Goes through the net column by column, and keeps what the next column needs of the last. */
static void measure_differences(struct measures *most, const struct patch *patch, bool counts_z)
{
    struct vector points[MAX_ORDER], u_legs[MAX_ORDER], v_leg = {0};
    double scales[MAX_ORDER]; /* 1 / weight */
    struct vector low = {INFINITY, INFINITY, INFINITY}, high = {-INFINITY, -INFINITY, -INFINITY};
    const size_t rows = patch->order[V];
    for (size_t i = 0; i < patch->order[U]; i++)
        for (size_t j = 0; j < rows; j++) {
            double(*const at)[4] = &patch->points[i * rows + j];
            const double weight = (*at)[3], scale = reciprocal(weight);
            const struct vector point = {(*at)[0] * scale, (*at)[1] * scale,
                                         counts_z ? (*at)[2] * scale : 0};
            if (i) {
                const struct vector leg = minus(point, points[j]);
                keep_longest(&most->first[U], leg);
                if (i > 1)
                    keep_longest(&most->second[U], minus(leg, u_legs[j]));
                if (j)
                    keep_longest(&most->twist, minus(leg, u_legs[j - 1]));
                u_legs[j] = leg;
                const double ratio = greater(weight * scales[j], (*(at - rows))[3] * scale);
                most->weight_ratio[U] = greater(most->weight_ratio[U], ratio);
            }
            if (j) {
                const struct vector leg = minus(point, points[j - 1]);
                keep_longest(&most->first[V], leg);
                if (j > 1)
                    keep_longest(&most->second[V], minus(leg, v_leg));
                v_leg = leg;
                const double ratio = greater(weight * scales[j - 1], at[-1][3] * scale);
                most->weight_ratio[V] = greater(most->weight_ratio[V], ratio);
            }
            points[j] = point;
            scales[j] = scale;
            low = (struct vector){lesser(low.x, point.x), lesser(low.y, point.y),
                                  lesser(low.z, point.z)};
            high = (struct vector){greater(high.x, point.x), greater(high.y, point.y),
                                   greater(high.z, point.z)};
        }
    keep_longest(&most->size, minus(high, low));
}

struct measures hg_bezier_measure(const struct patch *patch, bool counts_z)
{
    struct measures most = {.is_bounded = hg_bezier_is_bounded(patch), .weight_ratio = {1, 1}};
    if (most.is_bounded)
        measure_differences(&most, patch, counts_z);
    const double degree[] = {(double)patch->order[U] - 1, (double)patch->order[V] - 1};
    for (int axis = U; axis <= V; axis++) {
        most.first[axis] = degree[axis] * sqrt(most.first[axis]);
        most.second[axis] = degree[axis] * (degree[axis] - 1) * sqrt(most.second[axis]);
    }
    most.twist = degree[U] * degree[V] * sqrt(most.twist);
    most.size = sqrt(most.size);
    return most;
}
