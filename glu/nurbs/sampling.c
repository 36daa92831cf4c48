#include "glu/nurbs/sampling.h"

#include <math.h>
#include <string.h>

enum {
    CURVE_LIMIT = 16384,
    SURFACE_LIMIT = 1024, /* for a lone patch; many patches share its square */
    LOWEST_LIMIT = 128,
    HOPELESS = 65536, /* a demand above this is a tolerance of 0 or a pole, and cannot be met */
    FALLBACK = 8,     /* such a span, and one far out of sight, gets the limit divided by this */
    REACH = 4,        /* in viewports from the middle of the screen */
};

/* Control points in tolerance space. A side of a patch is a hull of order 1 along v. */
struct hull {
    size_t order[2];
    double points[MAX_ORDER * MAX_ORDER][4];
};

/* On the lengths of derivatives, with the span as the unit of u and v. */
struct bounds {
    double first[2], second[2], twist;
    bool out_of_sight;
};

static size_t limit_for(const struct net *net)
{
    const double spans = (double)net->span_count[U] * (double)net->span_count[V];
    return (size_t)larger(SURFACE_LIMIT / sqrt(larger(spans, 1)), LOWEST_LIMIT);
}

void hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface)
{
    const GLenum method = settings->method;
    const bool by_error = method == GLU_PARAMETRIC_ERROR || method == GLU_OBJECT_PARAMETRIC_ERROR;
    const bool in_pixels = method == GLU_PARAMETRIC_ERROR || method == GLU_PATH_LENGTH;
    const enum measure measure = by_error ? MEASURE_ERROR : MEASURE_LENGTH;
    *sampler = (struct sampler){
        .measure = method == GLU_DOMAIN_DISTANCE ? MEASURE_DOMAIN : measure,
        .tolerance = larger(by_error ? settings->parametric_error : settings->path_length, 0),
        .steps = {settings->steps[U], settings->steps[V]},
        .culling = settings->culling,
        .metric = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}},
        .limit = is_surface ? limit_for(net) : CURVE_LIMIT,
    };
    /* Without a context these calls write nothing. */
    struct view view = settings->view;
    if (settings->auto_load && (in_pixels || settings->culling)) {
        glGetFloatv(GL_MODELVIEW_MATRIX, view.model);
        glGetFloatv(GL_PROJECTION_MATRIX, view.projection);
        glGetIntegerv(GL_VIEWPORT, view.viewport);
    }
    const double pixels[] = {view.viewport[2] / 2.0, view.viewport[3] / 2.0, 0, 1};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++) {
            for (size_t k = 0; k < 4; k++)
                sampler->clip[i][j] += (double)view.model[4 * i + k] * view.projection[4 * k + j];
            if (in_pixels)
                sampler->metric[i][j] = sampler->clip[i][j] * pixels[j];
        }
    /* In tessellator mode, an affine view may be a mere scale, with no screen behind it. */
    const bool perspective =
        sampler->clip[0][3] != 0 || sampler->clip[1][3] != 0 || sampler->clip[2][3] != 0;
    if (in_pixels && (perspective || settings->mode == GLU_NURBS_RENDERER))
        for (size_t i = 0; i < 2; i++)
            sampler->reach[i] = 2 * REACH * fabs(pixels[i]);
}

bool hg_is_culled(const struct sampler *sampler, const struct net *net)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    unsigned beyond = sampler->culling ? 0x3f : 0; /* the planes that all points are beyond */
    for (size_t i = 0; beyond && i < patch->order[U] * patch->order[V]; i++) {
        double clip[4];
        blend(clip, (const double *)sampler->clip, patch->points[i], 4);
        unsigned planes = 0;
        for (size_t k = 0; k < 3; k++)
            planes = planes << 2 | (clip[k] < -clip[3] ? 1 : 0) | (clip[k] > clip[3] ? 2 : 0);
        beyond &= patch->points[i][3] < 0 ? 0 : planes;
    }
    return beyond;
}

static void transform(struct hull *hull, const struct sampler *sampler, const struct patch *patch)
{
    memcpy(hull->order, patch->order, sizeof hull->order);
    for (size_t i = 0; i < patch->order[U] * patch->order[V]; i++)
        blend(hull->points[i], (const double *)sampler->metric, patch->points[i], 4);
}

/* Bounds on a derivative of the hull's polynomial: on the length of x, y and z, and on w. */
struct size {
    double point, weight;
};

/* A derivative of a Bézier patch is one too, whose points are these differences times `factor`. */
static struct size derivative(const struct hull *hull, size_t along_u, size_t along_v)
{
    const size_t columns = hull->order[U], rows = hull->order[V];
    if (along_u >= columns || along_v >= rows)
        return (struct size){0, 0};
    double factor = 1;
    for (size_t i = 1; i <= along_u; i++)
        factor *= (double)(columns - i);
    for (size_t j = 1; j <= along_v; j++)
        factor *= (double)(rows - j);
    const size_t step = along_u ? rows : 1, last = along_u * rows + along_v;
    const bool second = along_u + along_v == 2;
    struct size most = {0, 0};
    for (size_t i = 0; i < columns - along_u; i++)
        for (size_t j = 0; j < rows - along_v; j++) {
            const double(*const at)[4] = &hull->points[i * rows + j];
            double change[4];
            for (size_t k = 0; k < 4; k++)
                change[k] = second ? (at[0][k] + at[last][k]) - (at[step][k] + at[last - step][k])
                                   : at[last][k] - at[0][k];
            most.point = larger(most.point, change[0] * change[0] + change[1] * change[1] +
                                                change[2] * change[2]);
            most.weight = larger(most.weight, fabs(change[3]));
        }
    return (struct size){factor * sqrt(most.point), factor * most.weight};
}

/* The lowest weight over the highest, which is not positive if the hull reaches infinity. */
static double evenness(const struct hull *hull, double *lightest)
{
    const double sign = hull->points[0][3] < 0 ? -1 : 1;
    double low = INFINITY, high = 0;
    for (size_t i = 0; i < hull->order[U] * hull->order[V]; i++) {
        const double weight = sign * hull->points[i][3];
        low = smaller(low, weight);
        high = larger(high, weight);
    }
    *lightest = low;
    return low > 0 ? low / high : 0;
}

/* Moves the middle of the hull's box to the origin, and returns the radius of the box. */
static double center(struct hull *hull, const double reach[2], bool *out_of_sight)
{
    const size_t count = hull->order[U] * hull->order[V];
    double squared = 0;
    for (size_t k = 0; k < 3; k++) {
        double below = -INFINITY, above = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            const double value = hull->points[i][k] / hull->points[i][3];
            below = larger(below, -value);
            above = larger(above, value);
        }
        for (size_t i = 0; i < count; i++)
            hull->points[i][k] -= (above - below) / 2 * hull->points[i][3];
        squared += (above + below) * (above + below) / 4;
        *out_of_sight |= k < 2 && reach[k] > 0 && larger(below, above) > reach[k];
    }
    return sqrt(squared);
}

/* Raises the bounds to cover a hull that is 1 / `scale` of the span along each axis, and spoils it.
 * With the surface S = X / w, these follow from the derivatives of X = S w. */
static void cover(struct bounds *bounds, struct hull *hull, const struct sampler *sampler,
                  double scale)
{
    double weight, first[2];
    if (evenness(hull, &weight) == 0) {
        bounds->first[U] = bounds->first[V] = bounds->twist = INFINITY;
        return;
    }
    const double radius = center(hull, sampler->reach, &bounds->out_of_sight);
    const struct size slopes[] = {derivative(hull, 1, 0), derivative(hull, 0, 1)};
    for (int axis = U; axis <= V; axis++) {
        first[axis] = (slopes[axis].point + radius * slopes[axis].weight) / weight;
        bounds->first[axis] = larger(bounds->first[axis], scale * first[axis]);
    }
    if (sampler->measure != MEASURE_ERROR)
        return;
    double *const seconds[] = {&bounds->second[U], &bounds->twist, &bounds->second[V]};
    for (size_t along_v = 0; along_v <= 2; along_v++) {
        const size_t one = along_v / 2, other = (along_v + 1) / 2;
        const struct size bend = derivative(hull, 2 - along_v, along_v);
        const double sum = bend.point + radius * bend.weight + first[one] * slopes[other].weight +
                           first[other] * slopes[one].weight;
        *seconds[along_v] = larger(*seconds[along_v], scale * scale * sum / weight);
    }
}

/* Keeps one of `parts` equal parts along an axis, by de Casteljau's algorithm. */
static void keep_part(struct hull *hull, int axis, size_t part, size_t parts)
{
    const size_t order = hull->order[axis], rows = hull->order[V], step = axis == U ? rows : 1;
    const double end = (double)(part + 1) / (double)parts;
    const double start = (double)part / (double)(part + 1);
    for (size_t line = 0; line < hull->order[!axis]; line++) {
        double(*const at)[4] = &hull->points[axis == U ? line : line * rows];
        for (size_t level = 1; level < order; level++)
            for (size_t i = order - 1; i >= level; i--)
                for (size_t k = 0; k < 4; k++)
                    at[i * step][k] = (1 - end) * at[(i - 1) * step][k] + end * at[i * step][k];
        for (size_t level = order - 1; level > 0; level--)
            for (size_t i = 0; i < level; i++)
                for (size_t k = 0; k < 4; k++)
                    at[i * step][k] = (1 - start) * at[i * step][k] + start * at[(i + 1) * step][k];
    }
}

/* The bounds are loose where weights differ much, so such a patch is bounded in parts. */
static struct bounds bound(const struct sampler *sampler, const struct patch *patch)
{
    struct bounds bounds = {0};
    struct hull hull;
    double weight;
    transform(&hull, sampler, patch);
    const double even = evenness(&hull, &weight);
    if (even > 0.8) {
        cover(&bounds, &hull, sampler, 1);
        return bounds;
    }
    const size_t parts = even > 0.6 ? 2 : 4;
    for (size_t i = 0; i < parts; i++)
        for (size_t j = 0; j < (patch->order[V] > 1 ? parts : 1); j++) {
            transform(&hull, sampler, patch);
            keep_part(&hull, U, i, parts);
            keep_part(&hull, V, j, parts);
            cover(&bounds, &hull, sampler, (double)parts);
        }
    return bounds;
}

static size_t limited(double demand, size_t least, size_t limit, bool out_of_sight)
{
    if (!(demand <= HOPELESS) || out_of_sight)
        limit /= FALLBACK;
    /* A compiler may move the cast ahead of a branch, and casting infinity can trap: so clamp. */
    return (size_t)ceil(smaller(larger((double)least, demand), (double)limit));
}

/* A segment of length h strays by at most h^2 / 8 times the second derivative. A triangle adds up
 * what it meets along u and along v, so there each axis has half of the tolerance as its `share`.
 */
static size_t segments(const struct sampler *sampler, const struct bounds *bounds, int axis,
                       double share)
{
    const double tolerance = sampler->tolerance * share;
    /* The host may have unmasked division by zero. */
    if (tolerance == 0)
        return limited(INFINITY, 2, sampler->limit, false);
    const double demand = sampler->measure == MEASURE_LENGTH
                              ? bounds->first[axis] / tolerance
                              : sqrt((bounds->second[axis] + bounds->twist) / (8 * tolerance));
    return limited(demand, 2, sampler->limit, bounds->out_of_sight);
}

/* In float, so that a step of 10 over 0.7f is 7 segments. */
static double steps_in_span(const struct sampler *sampler, const struct net *net, int axis)
{
    const float length = (float)(net->range[axis][1] - net->range[axis][0]);
    const float steps = sampler->steps[axis] * length;
    return floorf(steps);
}

size_t hg_curve_segments(const struct sampler *sampler, const struct net *net)
{
    if (sampler->measure == MEASURE_DOMAIN)
        return limited(steps_in_span(sampler, net, U) + 1, 2, sampler->limit, false);
    const struct bounds bounds = bound(sampler, &net->maps[MAP_VERTEX].patch);
    return segments(sampler, &bounds, U, 1);
}

/* A side's rate depends on its own points alone. So whatever shares the side agrees on it: the next
 * span, the other end of a closed surface, or a surface that is drawn by another call. */
static size_t side_segments(const struct sampler *sampler, const struct patch *patch, int axis,
                            size_t end)
{
    const size_t strides[] = {patch->order[V], 1};
    const size_t first = end * (patch->order[!axis] - 1) * strides[!axis];
    double points[MAX_ORDER][4];
    for (size_t i = 0; i < patch->order[axis]; i++)
        memcpy(points[i], patch->points[first + i * strides[axis]], sizeof *points);
    const struct bounds bounds = bound(sampler, &(struct patch){{patch->order[axis], 1}, points});
    return segments(sampler, &bounds, U, 0.5);
}

struct rates hg_surface_rates(const struct sampler *sampler, const struct net *net)
{
    struct rates rates = {.inset = {1, 1}};
    if (sampler->measure == MEASURE_DOMAIN) {
        for (int axis = U; axis <= V; axis++)
            rates.inside[axis] = rates.sides[axis][0] = rates.sides[axis][1] =
                limited(steps_in_span(sampler, net, axis), 1, sampler->limit, false);
        return rates;
    }
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const struct bounds bounds = bound(sampler, patch);
    for (int axis = U; axis <= V; axis++) {
        size_t *const sides = rates.sides[axis];
        rates.speed[axis] = bounds.first[axis];
        rates.inside[axis] = segments(sampler, &bounds, axis, 0.5);
        for (size_t end = 0; end < 2; end++) {
            sides[end] = side_segments(sampler, patch, axis, end);
            if (sides[end] > rates.inside[axis])
                rates.inside[axis] = sides[end];
        }
        /* Long segments of a straight side miss the twist beside it, unless their cells are thin.
         */
        const size_t fewest = sides[sides[1] < sides[0]];
        if (fewest < rates.inside[axis] && bounds.twist > 0 && isfinite(bounds.twist) &&
            sampler->tolerance > 0)
            rates.inset[!axis] = sampler->tolerance * (double)fewest / bounds.twist;
    }
    return rates;
}

size_t hg_trim_segments(const struct net *net, const double density[2], double flatness)
{
    const struct sampler sampler = {.measure = MEASURE_ERROR,
                                    .metric = {{density[U]}, {0, density[V]}, {0}, {0, 0, 0, 1}}};
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    if (patch->order[U] <= 2)
        return 1;
    const struct bounds bounds = bound(&sampler, patch);
    const double demand = larger(bounds.first[U], sqrt(bounds.second[U] / (8 * flatness)));
    return limited(demand, patch->order[U], limit_for(net), false);
}
