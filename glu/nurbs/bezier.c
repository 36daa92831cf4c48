/* Transforms, subdivides and measures one Bézier patch.
 *
 * The measures rest on two properties. The derivative of a Bézier patch is itself a Bézier patch,
 * whose control points are the differences of neighbouring control points, times the degree. And a
 * patch lies within the convex hull of its control points. So the longest difference gives an upper
 * bound on the length of the derivative. */
#include "glu/nurbs/bezier.h"

#include <string.h>

/* A weight counts as 0 if it is at most this share of the size of the coordinates. The share is far
 * below any real weight, and keeps the square of a coordinate divided by its weight finite. */
#define NEGLIGIBLE_WEIGHT 1e-20
/* The coordinates are taken to have at least this size. A weight that is not negligible is then
 * above 1e-180, so that adding SMALLEST_DIVISOR does not change it. */
#define SMALLEST_PATCH_SIZE 1e-160

static size_t point_count_of(const struct patch *patch)
{
    return patch->order[U] * patch->order[V];
}

void hg_bezier_transform(struct patch *image, const double matrix[4][4], const struct patch *patch)
{
    memcpy(image->order, patch->order, sizeof image->order);
    for (size_t i = 0; i < point_count_of(patch); i++)
        blend(image->points[i], (const double *)matrix, patch->points[i], 4);
    /* If the weights are negative, make them positive, so that a negative w in the result means
     * "behind the eye". Negating all four homogeneous coordinates does not move a point. */
    if (patch->points[0][3] < 0)
        for (size_t i = 0; i < point_count_of(patch); i++)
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

/* Replaces a patch by its part over a range of one axis. It applies de Casteljau's algorithm twice
 * to each row: first to cut off what follows the range, and then to cut off what precedes it. */
static void keep_range(const struct patch *patch, int axis, const double range[2])
{
    const size_t order = patch->order[axis];
    const size_t stride = axis == U ? patch->order[V] : 1;
    const double end = range[1];
    const double start = range[0] / range[1]; /* as a share of what the first cut leaves */
    for (size_t row = 0; row < patch->order[!axis]; row++) {
        double(*const at)[4] = &patch->points[axis == U ? row : row * order];
        if (end < 1)
            for (size_t level = 1; level < order; level++)
                for (size_t i = order - 1; i >= level; i--)
                    interpolate(at[i * stride], at[(i - 1) * stride], at[i * stride], end);
        if (start > 0)
            for (size_t level = order - 1; level > 0; level--)
                for (size_t i = 0; i < level; i++)
                    interpolate(at[i * stride], at[i * stride], at[(i + 1) * stride], start);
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
    double lightest = INFINITY;
    double size = SMALLEST_PATCH_SIZE;
    for (size_t i = 0; i < point_count_of(patch); i++) {
        const double *const point = patch->points[i];
        lightest = lesser(lightest, sign * point[3]);
        size = greater(size, fabs(point[0]) + fabs(point[1]) + fabs(point[2]) + fabs(point[3]));
    }
    return lightest > NEGLIGIBLE_WEIGHT * size;
}

/* A control point after division by its weight, or the difference of two such points. */
struct vector {
    double x, y, z;
};

static struct vector minus(struct vector a, struct vector b)
{
    return (struct vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static struct vector lowest_of(struct vector a, struct vector b)
{
    return (struct vector){lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z)};
}

static struct vector highest_of(struct vector a, struct vector b)
{
    return (struct vector){greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z)};
}

/* Raises *squared to the squared length of the vector, if that is greater. */
static void keep_longest(double *squared, struct vector a)
{
    *squared = greater(*squared, a.x * a.x + a.y * a.y + a.z * a.z);
}

/* Finds the weight ratios, and the squared lengths of the longest first, second and mixed
 * differences of the control points and of their box's diagonal. A leg is the difference of two
 * neighbouring points.
 *
 * It visits each point once, column by column. When it reaches point (i, j), the entries of its
 * three arrays below j describe column i, and those from j on still describe column i - 1. */
static void measure_differences(struct patch_measures *most, const struct patch *patch,
                                bool counts_z)
{
    struct vector points[MAX_ORDER];
    struct vector u_legs[MAX_ORDER]; /* the leg along u that ends at each point */
    double scales[MAX_ORDER];        /* 1 / the weight of each point */
    struct vector v_leg = {0};       /* the leg along v that ends at the previous point */
    struct vector low = {INFINITY, INFINITY, INFINITY};
    struct vector high = {-INFINITY, -INFINITY, -INFINITY};
    const size_t rows = patch->order[V];
    for (size_t i = 0; i < patch->order[U]; i++)
        for (size_t j = 0; j < rows; j++) {
            const double *const control = patch->points[i * rows + j];
            const double weight = control[3];
            const double scale = reciprocal(weight);
            const double z = counts_z ? control[2] * scale : 0;
            const struct vector point = {control[0] * scale, control[1] * scale, z};
            if (i) {
                const struct vector leg = minus(point, points[j]);
                keep_longest(&most->first[U], leg);
                if (i > 1)
                    keep_longest(&most->second[U], minus(leg, u_legs[j]));
                if (j)
                    keep_longest(&most->twist, minus(leg, u_legs[j - 1]));
                u_legs[j] = leg;
                const double neighbour_weight = patch->points[(i - 1) * rows + j][3];
                const double ratio = greater(weight * scales[j], neighbour_weight * scale);
                most->weight_ratio[U] = greater(most->weight_ratio[U], ratio);
            }
            if (j) {
                const struct vector leg = minus(point, points[j - 1]);
                keep_longest(&most->first[V], leg);
                if (j > 1)
                    keep_longest(&most->second[V], minus(leg, v_leg));
                v_leg = leg;
                const double neighbour_weight = patch->points[i * rows + j - 1][3];
                const double ratio = greater(weight * scales[j - 1], neighbour_weight * scale);
                most->weight_ratio[V] = greater(most->weight_ratio[V], ratio);
            }
            points[j] = point;
            scales[j] = scale;
            low = lowest_of(low, point);
            high = highest_of(high, point);
        }
    keep_longest(&most->size, minus(high, low));
}

struct patch_measures hg_bezier_measure(const struct patch *patch, bool counts_z)
{
    struct patch_measures most = {.is_bounded = hg_bezier_is_bounded(patch),
                                  .weight_ratio = {1, 1}};
    if (most.is_bounded)
        measure_differences(&most, patch, counts_z);
    /* Turn the squared lengths of differences into lengths of derivatives. */
    const double degree[] = {(double)patch->order[U] - 1, (double)patch->order[V] - 1};
    for (int axis = U; axis <= V; axis++) {
        most.first[axis] = degree[axis] * sqrt(most.first[axis]);
        most.second[axis] = degree[axis] * (degree[axis] - 1) * sqrt(most.second[axis]);
    }
    most.twist = degree[U] * degree[V] * sqrt(most.twist);
    most.size = sqrt(most.size);
    return most;
}
