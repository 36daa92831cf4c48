/* Decides how finely one Bézier patch is sampled. The result is a density along u and another along
 * v, which lines.c turns into grid lines. The limits that apply are in sampling-limits.h.
 *
 * Under GLU_DOMAIN_DISTANCE the program's steps give the number of segments directly. The other
 * methods keep a tolerance, in three steps:
 *
 * 1. The base count is the number of equal segments that would keep the tolerance if all weights
 * were equal. It follows from the derivatives of the patch. The rule was fitted to the output of
 * Mesa's GLU, so that our meshes are about as fine as Mesa's.
 *
 * 2. Unequal weights stretch some places of a patch more than others. So does perspective, which
 * becomes part of the weights when the patch is transformed to pixels. The patch is therefore
 * halved again and again, until the weights within each part are about equal. The same rule then
 * gives the density that each part requires.
 *
 * 3. If the base count meets every part's requirement, the patch gets that many equal segments.
 * Otherwise the lines move to where they are required, and more are added only if the requirements
 * add up to more than the base count. */
#include "glu/nurbs/sampling.h"

#include <stdlib.h>
#include <string.h>

/* Mesa halves a patch whose base count is above this. We halve such a part too, because the control
 * points of the halves are closer to the surface and give a tighter estimate. */
#define MESA_HALVING_COUNT 100

/* A part that crosses the edge of the view is halved until its base count is no more than this, so
 * that few of the lines that it requires are out of view. */
#define VIEW_EDGE_COUNT 16

/* The weights of a part are about equal if the ratio of neighbouring weights is at most
 * EQUAL_WEIGHT_RATIO, or if they add at most EQUAL_WEIGHT_SEGMENTS to its base count. Lower values
 * would save triangles, but take more parts. */
#define EQUAL_WEIGHT_RATIO 1.1
#define EQUAL_WEIGHT_SEGMENTS 0.25

/* The halving of one patch stops at this many parts, which take a few milliseconds. A part with
 * more than 6 x 6 control points takes longer, so the points of all parts are limited too. */
enum { MOST_PARTS = 8192, MOST_PART_POINTS = MOST_PARTS * 6 * 6 };

enum { NO_AXIS = -1 };

static double patch_count_of(const struct bezier_form *form)
{
    return (double)form->span_count[U] * (double)form->span_count[V];
}

double hg_span_cap(const struct bezier_form *form)
{
    const double patches_across = sqrt(greater(patch_count_of(form), 1));
    return floor(greater(SURFACE_CAP / patches_across, LOWEST_SURFACE_CAP));
}

/* A trimmed surface has one grid for all its patches, so a line that one patch asks for runs
 * through a whole row or column of them. This tightens two limits to make up for that, taking the
 * surface as n by n patches. */
static void tighten_for_shared_grid(struct sampler *sampler, const struct bezier_form *form)
{
    const double n = sqrt(patch_count_of(form));
    /* This threshold applies even where LOWEST_SURFACE_CAP has raised the cap. It stops falling at
     * the number of segments that the part out of view would get anyway. */
    const double share = lesser(TRIMMED_CLOSE_UP_SEGMENTS, SURFACE_CAP) / n;
    sampler->close_up_threshold = greater(share, sampler->cap / OUT_OF_VIEW_DIVISOR);
    /* About n patches cross the eye plane, but their lines can run through all n * n. Dividing the
     * lines along each axis by the square root of n divides the cells by n, which leaves as many as
     * those n patches would have had alone. */
    sampler->unbounded_share = 1 / sqrt(n);
}

bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct bezier_form *form, bool is_surface, bool is_trimmed)
{
    const GLenum method = settings->method;
    const bool by_error = method == GLU_PARAMETRIC_ERROR || method == GLU_OBJECT_PARAMETRIC_ERROR;
    const double tolerance = by_error ? settings->parametric_error : settings->path_length;
    const double cap = is_surface ? hg_span_cap(form) : CURVE_CAP;
    *sampler = (struct sampler){
        .settings = settings,
        .is_surface = is_surface,
        .in_pixels = method == GLU_PARAMETRIC_ERROR || method == GLU_PATH_LENGTH,
        .by_error = by_error,
        .tolerance = within(tolerance, 0, FLT_MAX),
        .cap = cap,
        .close_up_threshold = cap,
        .unbounded_share = 1,
    };
    if (is_trimmed)
        tighten_for_shared_grid(sampler, form);
    /* The view gets a margin as wide as the tolerance. A side of a patch that is just out of view
     * is then still sampled finely, as it must be if the cells next to it are in view. */
    if (sampler->in_pixels || settings->culling)
        hg_screen_init(&sampler->screen, &settings->view, sampler->tolerance);
    if (method == GLU_DOMAIN_DISTANCE)
        return true;
    const size_t *const order = form->maps[MAP_VERTEX].patch.order;
    sampler->whole.points = malloc(order[U] * order[V] * sizeof *sampler->whole.points);
    sampler->part.points = malloc(order[U] * order[V] * sizeof *sampler->part.points);
    return sampler->whole.points && sampler->part.points;
}

void hg_sampler_free(struct sampler *sampler)
{
    free(sampler->whole.points);
    free(sampler->part.points);
    free(sampler->queue.at);
    free(sampler->densities[U].steps.at);
    free(sampler->densities[V].steps.at);
}

static bool is_finite_patch(const struct patch *patch)
{
    for (size_t i = 0; i < patch->order[U] * patch->order[V]; i++)
        for (size_t k = 0; k < 4; k++)
            if (!isfinite(patch->points[i][k]))
                return false;
    return true;
}

bool hg_is_culled(const struct sampler *sampler, const struct bezier_form *form)
{
    const struct map *const map = &form->maps[MAP_VERTEX];
    if (!map->spline->is_finite && !is_finite_patch(&map->patch))
        return true;
    return sampler->settings->culling && hg_is_outside_frustum(&sampler->screen, &map->patch);
}

/* The segments that a patch, or a part of one, requires along each axis. */
struct estimate {
    struct patch_measures measures;
    double base_count[2];     /* if all weights were equal */
    double weighted_count[2]; /* with the weights; accurate only if they are about equal */
};

/* Returns the number of equal segments that keep the tolerance, given the greatest lengths of the
 * first and second derivatives.
 *
 * If a curve is cut into n equal segments, the length of each is at most first / n. Its distance
 * from the curve is at most second / (8 n^2). On a surface, a triangle's diagonal adds the length
 * or the error along u to that along v, so each axis gets half of the tolerance. */
static double count_segments(const struct sampler *sampler, double first, double second)
{
    const double per_tolerance = (sampler->is_surface ? 2 : 1) / (sampler->tolerance + FLT_MIN);
    return sampler->by_error ? sqrt(second / 8 * per_tolerance) : first * per_tolerance;
}

static struct estimate estimate_of(const struct sampler *sampler, const struct patch *patch)
{
    struct estimate estimate = {.measures = hg_bezier_measure(patch, !sampler->in_pixels)};
    const struct patch_measures *const measures = &estimate.measures;
    for (int axis = U; axis <= V; axis++) {
        const double first = measures->first[axis];
        const double second = measures->second[axis] + measures->twist;
        estimate.base_count[axis] = count_segments(sampler, first, second);
        /* On a line between control points of weights 1 and r, a point moves up to r times as fast
         * as with equal weights. It accelerates at about 2 (r - 1) times its speed. */
        const double ratio = measures->weight_ratio[axis];
        const double acceleration = 2 * (ratio - 1) * first;
        estimate.weighted_count[axis] =
            ratio * count_segments(sampler, first, second + acceleration);
    }
    return estimate;
}

/* The state of the halving of one patch. */
struct subdivision {
    struct sampler *sampler;
    size_t part_count; /* the parts that have been put in the sampler's queue so far */
    bool is_close_up;
    double out_of_view_density; /* the most that a part of a close-up gets if it is out of view */
};

static double length_of(const struct part *part, int axis)
{
    return part->range[axis][1] - part->range[axis][0];
}

/* Returns the axis along which the weights change more. In perspective, a weight includes the
 * point's distance in front of the eye. */
static int steeper_axis(const struct patch *patch)
{
    double change[] = {0, 0};
    for (int axis = U; axis <= V; axis++)
        for (size_t row = 0; row < patch->order[!axis]; row++)
            for (size_t i = 1; i < patch->order[axis]; i++) {
                const double weight = row_point(patch, axis, row, i)[3];
                const double previous = row_point(patch, axis, row, i - 1)[3];
                change[axis] = greater(change[axis], fabs(weight - previous));
            }
    return change[V] > change[U] ? V : U;
}

/* Returns the axis along which a part should be halved, or NO_AXIS if its estimate is good
 * enough. */
static int axis_to_halve(const struct patch *patch, const struct estimate *estimate,
                         enum visibility visibility)
{
    if (visibility == OUT_OF_VIEW)
        return NO_AXIS;
    if (!estimate->measures.is_bounded)
        return steeper_axis(patch);

    const double *const base_count = estimate->base_count;
    const double limit = visibility == IN_VIEW ? MESA_HALVING_COUNT : VIEW_EDGE_COUNT;
    if (greater(base_count[U], base_count[V]) > limit)
        return base_count[V] > base_count[U] ? V : U;

    double added[2] = {0, 0}; /* the segments that are due to the weights */
    for (int axis = U; axis <= V; axis++)
        if (estimate->measures.weight_ratio[axis] > EQUAL_WEIGHT_RATIO)
            added[axis] = estimate->weighted_count[axis] - base_count[axis];
    if (greater(added[U], added[V]) > EQUAL_WEIGHT_SEGMENTS)
        return added[V] > added[U] ? V : U;
    return NO_AXIS;
}

/* Raises the sampler's densities to what one part requires. Returns false if memory runs out. */
static bool require_density(struct subdivision *subdivision, const struct part *part,
                            const struct estimate *estimate, enum visibility visibility)
{
    struct sampler *const sampler = subdivision->sampler;
    const struct patch_measures *const measures = &estimate->measures;
    for (int axis = U; axis <= V; axis++) {
        /* The estimate takes the part as running from 0 to 1. Dividing by the part's length
         * converts it to the parameters of the whole patch. */
        const double length = length_of(part, axis);
        const double speed = measures->first[axis] * measures->weight_ratio[axis] / length;
        double density = estimate->weighted_count[axis] / length;
        if (visibility == OUT_OF_VIEW)
            density = lesser(density, subdivision->out_of_view_density);
        else
            sampler->speed[axis] = greater(sampler->speed[axis], speed);
        /* At the edge of the view, keep the density up for one more segment on each side. Otherwise
         * a cell that starts in view could stretch far out of it. */
        const double margin = visibility == PARTLY_IN_VIEW ? reciprocal(density) : 0;
        const double low = greater(part->range[axis][0] - margin, 0);
        const double high = lesser(part->range[axis][1] + margin, 1);
        if (!hg_density_raise(&sampler->densities[axis], low, high, density))
            return false;
    }
    return true;
}

/* Either records the density that a part requires, or adds its two halves to the queue. `patch` has
 * the part's control points. Returns false if memory runs out. */
static bool visit_part(struct subdivision *subdivision, struct part part, const struct patch *patch,
                       const struct estimate *estimate)
{
    struct sampler *const sampler = subdivision->sampler;
    const enum visibility visibility =
        subdivision->is_close_up ? hg_visibility(&sampler->screen, patch) : IN_VIEW;
    const int axis = axis_to_halve(patch, estimate, visibility);
    const size_t point_count = subdivision->part_count * patch->order[U] * patch->order[V];
    const bool has_run_out =
        subdivision->part_count >= MOST_PARTS || point_count >= MOST_PART_POINTS;
    /* GL takes u and v as floats, so a part narrower than FLT_EPSILON would be of no use. */
    if (axis == NO_AXIS || length_of(&part, axis) <= FLT_EPSILON || has_run_out)
        return require_density(subdivision, &part, estimate, visibility);
    if (!RESERVE(sampler->queue, subdivision->part_count + 2))
        return false;
    for (size_t end = 0; end < 2; end++) {
        struct part *const half = &sampler->queue.at[subdivision->part_count++];
        *half = part;
        half->range[axis][end] = part.range[axis][0] + length_of(&part, axis) / 2;
    }
    return true;
}

/* Sets the sampler's densities to what the parts of the patch require. Parts are visited breadth
 * first, so that all places have been halved about equally often if MOST_PARTS is reached. Returns
 * false if memory runs out. */
static bool subdivide_patch(struct subdivision *subdivision, const struct estimate *whole)
{
    struct sampler *const sampler = subdivision->sampler;
    const struct part whole_part = {.range = {{0, 1}, {0, 1}}};
    if (!hg_density_reset(&sampler->densities[U], 1, 0) ||
        !hg_density_reset(&sampler->densities[V], 1, 0) ||
        !visit_part(subdivision, whole_part, &sampler->whole, whole))
        return false;
    for (size_t i = 0; i < subdivision->part_count; i++) {
        const struct part part = sampler->queue.at[i];
        hg_bezier_part(&sampler->part, &sampler->whole, part.range);
        const struct estimate estimate = estimate_of(sampler, &sampler->part);
        if (!visit_part(subdivision, part, &sampler->part, &estimate))
            return false;
    }
    return true;
}

/* Adjusts the density that the parts require so that it gives between `least` and `most` segments,
 * of which at least `even` are spread evenly. Returns false if memory runs out. */
static bool fit_density(struct density *density, double least, double most, double even)
{
    struct density_step *const steps = density->steps.at;
    double highest = 0;
    for (size_t i = 0; i < density->count; i++)
        highest = greater(highest, steps[i].value);
    /* The last factor keeps a rounding error from adding a segment. */
    least = ceil(lesser(least, most) * (1 - FLT_EPSILON));
    if (highest <= least)
        return hg_density_reset(density, 1, least);

    /* Scale the requirements down if they exceed the limit. Then add a constant that brings the
     * total up to `least`, and keeps the density above 0 everywhere. */
    const double required = hg_density_integral(density);
    const double granted = lesser(required, most - even);
    const double constant = greater(greater(even, least - granted), FLT_EPSILON);
    for (size_t i = 0; i < density->count; i++)
        steps[i].value = steps[i].value * (granted * reciprocal(required)) + constant;
    return true;
}

/* Gives the patch equal segments, as many as requested if the limits allow. Returns false if memory
 * runs out. */
static bool sample_evenly(struct sampler *sampler, double u_segments, double v_segments)
{
    for (int axis = U; axis <= V; axis++) {
        const double requested = axis == U ? u_segments : v_segments;
        const double most = requested <= UNREASONABLE_SEGMENTS
                                ? sampler->cap
                                : floor(sampler->cap / FALLBACK_DIVISOR);
        if (!hg_density_reset(&sampler->densities[axis], 1, ceil(lesser(requested, most))))
            return false;
    }
    return true;
}

/* Returns the segments that GLU_DOMAIN_DISTANCE gives the loaded patch along an axis. The product
 * is rounded to a float, so that a step of 10 over a length of 0.7f gives 7 segments and not 6. As
 * in Mesa, a curve gets one segment more than a surface. */
static double steps_in_span(const struct sampler *sampler, const struct bezier_form *form, int axis)
{
    const float length = nearest_float(form->range[axis][1] - form->range[axis][0]);
    const double step = lesser(sampler->settings->steps[axis], FLT_MAX);
    const double segments = greater(floorf(nearest_float(step * length)), 1);
    return sampler->is_surface ? segments : segments + 1;
}

/* Converts a base count into about the number of segments that Mesa uses, which is never below 2.
 * Above MESA_HALVING_COUNT, Mesa halves the patch, and the base counts of the halves add up to less
 * than that of the whole. By measurement, its segments then grow about as the count to the power of
 * 3/4. */
static double as_mesa_halves(double count)
{
    return within(sqrt(count * sqrt(count * MESA_HALVING_COUNT)), 2, greater(count, 2));
}

static double out_of_view_density(const struct sampler *sampler, bool is_bounded)
{
    if (!is_bounded)
        return 0;
    /* In tessellator mode, a view without perspective may be only a scale for the tolerance, with
     * no real window. The program may then use all of the mesh, so none of it is made coarse. */
    const bool has_window =
        sampler->screen.has_perspective || sampler->settings->mode == GLU_NURBS_RENDERER;
    return has_window ? sampler->cap / OUT_OF_VIEW_DIVISOR : sampler->cap;
}

/* Does steps 2 and 3 of the method at the top of this file. Returns false if memory runs out. */
static bool sample_adaptively(struct sampler *sampler, const struct estimate *whole)
{
    const bool is_bounded = whole->measures.is_bounded;
    const double highest =
        is_bounded ? greater(whole->base_count[U], whole->base_count[V]) : INFINITY;
    struct subdivision subdivision = {
        .sampler = sampler,
        .is_close_up = sampler->in_pixels && highest > sampler->close_up_threshold,
        .out_of_view_density = out_of_view_density(sampler, is_bounded),
    };
    if (!subdivide_patch(&subdivision, whole))
        return false;

    const double most = sampler->cap + (sampler->in_pixels ? CLOSE_UP_EXTRA_SEGMENTS : 0);
    /* The base count is spread over the whole patch, so in a close-up it is held to the limit for
     * what is out of view. */
    const double most_base_count = subdivision.is_close_up ? subdivision.out_of_view_density : most;
    const double unbounded_least = UNBOUNDED_SEGMENTS * sampler->unbounded_share;
    const double unbounded_even = (UNBOUNDED_CAP - UNBOUNDED_SEGMENTS) * sampler->unbounded_share;
    for (int axis = U; axis <= V; axis++) {
        struct density *const density = &sampler->densities[axis];
        sampler->base_count[axis] =
            as_mesa_halves(lesser(whole->base_count[axis], most_base_count));
        const bool fitted =
            is_bounded ? fit_density(density, sampler->base_count[axis], most, 0)
                       : fit_density(density, unbounded_least, UNBOUNDED_CAP, unbounded_even);
        if (!fitted)
            return false;
    }
    return true;
}

bool hg_sample(struct sampler *sampler, const struct bezier_form *form, const struct patch *patch)
{
    static const double identity[4][4] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    sampler->base_count[U] = sampler->base_count[V] = 0;
    if (sampler->settings->method == GLU_DOMAIN_DISTANCE)
        return sample_evenly(sampler, steps_in_span(sampler, form, U),
                             steps_in_span(sampler, form, V));

    const struct screen *const screen = &sampler->screen;
    hg_bezier_transform(&sampler->whole, sampler->in_pixels ? screen->to_pixels : identity, patch);
    const struct estimate whole = estimate_of(sampler, &sampler->whole);
    const double *const base_count = whole.base_count;
    memcpy(sampler->speed, whole.measures.first, sizeof sampler->speed);

    const bool is_unreasonable =
        !sampler->in_pixels && greater(base_count[U], base_count[V]) > UNREASONABLE_SEGMENTS;
    if (sampler->tolerance == 0 || is_unreasonable)
        return sample_evenly(sampler, INFINITY, INFINITY);
    /* A bounded patch lies in the convex hull of its control points, whatever their weights. If the
     * hull is no larger than the tolerance, any segments keep the tolerance. */
    if (whole.measures.is_bounded && whole.measures.size <= sampler->tolerance)
        return sample_evenly(sampler, greater(base_count[U], 2), greater(base_count[V], 2));
    return sample_adaptively(sampler, &whole);
}
