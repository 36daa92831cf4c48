/* The rule is Mesa's, as measured from outside: a patch's *count* of segments follows from its
 * control points alone, without their weights. See `count_segments`.
 *
 * Weights and perspective make some places of a patch move faster than others. So the patch is
 * halved until the weights of each part are about equal, and the rule then tells what that part
 * *needs*. If equal steps at the count meet every need, they are used. Otherwise the lines follow
 * the needs, and are more than the count only if the needs add up to more. */
#include "glu/nurbs/sampling.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Mesa halves a patch that counts more than this, and gives this many to one that it cannot
     * count, because it crosses the eye plane or has a weight of 0 or below. */
    MESAS_MOST = 100,
    /* The cap of a span is never lower. It is also the most for a patch that has no count: a
     * quarter more than Mesa's, so that where Mesa's equal steps are enough, ours are. */
    LOWEST_CAP = 128,
    CURVE_CAP = 16 * MOST_SEGMENTS, /* a curve's segments are not squared, so it can have more */
    /* What is out of view in a close-up gets the cap divided by this: a 64th of the triangles. */
    COARSE = 8,
    /* A count this high, of 8 billion triangles, is a mistake and not a wish. */
    HOPELESS = 65536,
    /* A part on the edge of the view is halved until it counts no more, so that few of the lines
     * that it needs are out of view. */
    EDGE_COUNT = 16,
    /* Of one patch, which then takes a few milliseconds. A patch with more points than one of order
     * 6 has fewer parts in proportion, as each takes longer. */
    MOST_PARTS = 8192,
    MOST_POINTS = MOST_PARTS * 6 * 6,
};

/* Weights are about equal when they add no more than a tenth to a part's count, or else no more
 * than a quarter of a segment. Lower values save triangles, and take more parts. */
#define EQUAL_RATIO 1.1
#define EQUAL_SEGMENTS 0.25

double hg_span_cap(const struct net *net)
{
    const double spans = (double)net->span_count[U] * (double)net->span_count[V];
    return floor(greater(MOST_SEGMENTS / sqrt(greater(spans, 1)), LOWEST_CAP));
}

bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface, bool is_trimmed)
{
    const GLenum method = settings->method;
    const bool by_error = method == GLU_PARAMETRIC_ERROR || method == GLU_OBJECT_PARAMETRIC_ERROR;
    *sampler = (struct sampler){
        .settings = settings,
        .is_surface = is_surface,
        .in_pixels = method == GLU_PARAMETRIC_ERROR || method == GLU_PATH_LENGTH,
        .by_error = by_error,
        .tolerance =
            within(by_error ? settings->parametric_error : settings->path_length, 0, FLT_MAX),
        .cap = is_surface ? hg_span_cap(net) : CURVE_CAP,
    };
    /* The patches of a trimmed surface share one grid, where a line runs through a whole row of
     * them. So the more there are, the sooner each is a close-up, and the fewer lines it spreads
     * evenly: of n by n, about n cross the eye plane, and all get their lines. */
    const double side = sqrt((double)net->span_count[U] * (double)net->span_count[V]);
    sampler->close_up_count =
        is_trimmed ? greater(MOST_SEGMENTS / side, sampler->cap / COARSE) : sampler->cap;
    sampler->even_share = is_trimmed ? 1 / sqrt(side) : 1;
    /* The margin keeps a side fine where the cells next to it are in view. */
    if (sampler->in_pixels || settings->culling)
        hg_screen_init(&sampler->screen, &settings->view, sampler->tolerance);
    if (method == GLU_DOMAIN_DISTANCE)
        return true;
    const size_t *const order = net->maps[MAP_VERTEX].patch.order;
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

bool hg_is_culled(const struct sampler *sampler, const struct net *net)
{
    const struct map *const map = &net->maps[MAP_VERTEX];
    const struct patch *const patch = &map->patch;
    for (size_t i = 0; !map->spline->is_finite && i < 4 * patch->order[U] * patch->order[V]; i++)
        if (!isfinite(patch->points[i / 4][i % 4]))
            return true;
    return sampler->settings->culling && hg_is_outside_frustum(&sampler->screen, patch);
}

/* A patch or a part, as the rule sees it. */
struct estimate {
    struct measures measures;
    double count[2]; /* without regard to weights */
    double need[2];  /* with it; this is close only if they are about equal */
};

/* A segment that is 1 / n of a curve is at most 1 / n of its first derivative long, and strays by
 * at most 1 / (8 n^2) of its second. A triangle adds up what it meets along u and along v, so each
 * axis of a surface has half of the tolerance. */
static double count_segments(const struct sampler *sampler, double first, double second)
{
    const double per_tolerance = (sampler->is_surface ? 2 : 1) / (sampler->tolerance + FLT_MIN);
    return sampler->by_error ? sqrt(second / 8 * per_tolerance) : first * per_tolerance;
}

/* Between weights of 1 and r, a line moves up to r times as fast as with equal ones, and gains
 * speed at about 2 (r - 1) times that. */
static struct estimate estimate_of(const struct sampler *sampler, const struct patch *patch)
{
    struct estimate estimate = {.measures = hg_bezier_measure(patch, !sampler->in_pixels)};
    const struct measures *const most = &estimate.measures;
    for (int axis = U; axis <= V; axis++) {
        const double first = most->first[axis], second = most->second[axis] + most->twist;
        const double ratio = most->weight_ratio[axis], gain = 2 * (ratio - 1) * first;
        estimate.count[axis] = count_segments(sampler, first, second);
        estimate.need[axis] = ratio * count_segments(sampler, first, second + gain);
    }
    return estimate;
}

/* The sampling of one patch, while it goes on. */
struct survey {
    struct sampler *sampler;
    size_t part_count;
    bool is_close_up;
    double out_of_view; /* the highest density that what is out of view then gets */
};

static double length_of(const struct part *part, int axis)
{
    return part->range[axis][1] - part->range[axis][0];
}

/* The axis along which the weights, and with them the depth, change more. */
static int steeper_axis(const struct patch *patch)
{
    double change[] = {0, 0};
    for (int axis = U; axis <= V; axis++)
        for (size_t row = 0; row < patch->order[!axis]; row++)
            for (size_t i = 1; i < patch->order[axis]; i++)
                change[axis] = greater(change[axis], fabs(row_point(patch, axis, row, i)[3] -
                                                          row_point(patch, axis, row, i - 1)[3]));
    return change[V] > change[U] ? V : U;
}

/* The axis along which to halve a part, or -1 if its estimate will do. */
static int axis_to_halve(const struct patch *patch, const struct estimate *estimate,
                         enum visibility visibility)
{
    const double *const count = estimate->count, *const ratio = estimate->measures.weight_ratio;
    if (visibility == OUT_OF_VIEW)
        return -1;
    if (!estimate->measures.is_bounded)
        return steeper_axis(patch);
    if (greater(count[U], count[V]) > (visibility == IN_VIEW ? MESAS_MOST : EDGE_COUNT))
        return count[V] > count[U] ? V : U;
    double added[2];
    for (int axis = U; axis <= V; axis++)
        added[axis] = ratio[axis] > EQUAL_RATIO ? estimate->need[axis] - count[axis] : 0;
    if (greater(added[U], added[V]) > EQUAL_SEGMENTS)
        return added[V] > added[U] ? V : U;
    return -1;
}

static bool note_needs(struct survey *survey, const struct part *part,
                       const struct estimate *estimate, enum visibility visibility)
{
    struct sampler *const sampler = survey->sampler;
    const struct measures *const most = &estimate->measures;
    for (int axis = U; axis <= V; axis++) {
        const double length = length_of(part, axis);
        const double speed = most->first[axis] * most->weight_ratio[axis] / length;
        double need = estimate->need[axis] / length;
        if (visibility == OUT_OF_VIEW)
            need = lesser(need, survey->out_of_view);
        else
            sampler->speed[axis] = greater(sampler->speed[axis], speed);
        /* A cell that leaves the view must not stretch far beyond it. */
        const double beyond = visibility == PARTLY_IN_VIEW ? reciprocal(need) : 0;
        if (!hg_density_raise(&sampler->densities[axis], greater(part->range[axis][0] - beyond, 0),
                              lesser(part->range[axis][1] + beyond, 1), need))
            return false;
    }
    return true;
}

/* Notes what a part needs, or queues its halves. */
static bool survey_part(struct survey *survey, struct part part, const struct patch *patch,
                        const struct estimate *estimate)
{
    struct sampler *const sampler = survey->sampler;
    const enum visibility visibility =
        survey->is_close_up ? hg_visibility(&sampler->screen, patch) : IN_VIEW;
    const int axis = axis_to_halve(patch, estimate, visibility);
    const bool has_run_out = survey->part_count >= MOST_PARTS ||
                             survey->part_count * patch->order[U] * patch->order[V] >= MOST_POINTS;
    /* GL takes u and v as floats. */
    if (axis < 0 || length_of(&part, axis) <= FLT_EPSILON || has_run_out)
        return note_needs(survey, &part, estimate, visibility);
    if (!RESERVE(sampler->queue, survey->part_count + 2))
        return false;
    for (size_t end = 0; end < 2; end++) {
        struct part *const half = &sampler->queue.at[survey->part_count++];
        *half = part;
        half->range[axis][end] = part.range[axis][0] + length_of(&part, axis) / 2;
    }
    return true;
}

/* Larger parts come first, so that all places are treated alike if the parts run out. */
static bool survey_patch(struct survey *survey, const struct estimate *whole)
{
    struct sampler *const sampler = survey->sampler;
    bool done = survey_part(survey, (struct part){{{0, 1}, {0, 1}}}, &sampler->whole, whole);
    for (size_t i = 0; done && i < survey->part_count; i++) {
        const struct part part = sampler->queue.at[i];
        hg_bezier_part(&sampler->part, &sampler->whole, part.range);
        const struct estimate estimate = estimate_of(sampler, &sampler->part);
        done = survey_part(survey, part, &sampler->part, &estimate);
    }
    return done;
}

/* Turns needs into a density of `count` to `most` segments, of which at least `even` are spread
 * evenly. */
static bool share_out(struct density *density, double count, double most, double even)
{
    struct step *const steps = density->steps.at;
    double highest = 0;
    for (size_t i = 0; i < density->count; i++)
        highest = greater(highest, steps[i].value);
    count = ceil(lesser(count, most) * (1 - FLT_EPSILON));
    if (highest <= count)
        return hg_density_reset(density, 1, count);
    const double needed = hg_density_integral(density), given = lesser(needed, most - even);
    even = greater(greater(even, count - given), FLT_EPSILON);
    for (size_t i = 0; i < density->count; i++)
        steps[i].value = steps[i].value * (given * reciprocal(needed)) + even;
    return true;
}

static bool sample_evenly(struct sampler *sampler, double u_count, double v_count)
{
    for (int axis = U; axis <= V; axis++) {
        const double count = axis == U ? u_count : v_count;
        const double most = count <= HOPELESS ? sampler->cap : floor(sampler->cap / COARSE);
        if (!hg_density_reset(&sampler->densities[axis], 1, ceil(lesser(count, most))))
            return false;
    }
    return true;
}

/* Rounded as floats are, so that a step of 10 over 0.7f is 7 segments. A curve has one more, and at
 * least 2, as in Mesa. */
static double steps_in_span(const struct sampler *sampler, const struct net *net, int axis)
{
    const float length = nearest_float(net->range[axis][1] - net->range[axis][0]);
    const double steps =
        floorf(nearest_float(lesser(sampler->settings->steps[axis], FLT_MAX) * length));
    return greater(steps, 1) + !sampler->is_surface;
}

/* Where Mesa halves a patch, the halves count less than the whole. As measured, the segments then
 * grow about as the count to the power of 3/4. */
static double as_mesa_halves(double count)
{
    return within(sqrt(count * sqrt(count * MESAS_MOST)), 2, greater(count, 2));
}

static bool sample_by_needs(struct sampler *sampler, const struct estimate *whole, bool is_close_up)
{
    /* In tessellator mode, an affine view may be a mere scale, with no screen behind it. */
    const bool has_screen =
        sampler->screen.has_perspective || sampler->settings->mode == GLU_NURBS_RENDERER;
    const bool has_count = whole->measures.is_bounded;
    struct survey survey = {.sampler = sampler,
                            .is_close_up = is_close_up,
                            .out_of_view = has_count * sampler->cap / (has_screen ? COARSE : 1)};
    if (!hg_density_reset(&sampler->densities[U], 1, 0) ||
        !hg_density_reset(&sampler->densities[V], 1, 0) || !survey_patch(&survey, whole))
        return false;
    const double most = sampler->cap + (sampler->in_pixels ? MOST_SEGMENTS : 0);
    bool done = true;
    for (int axis = U; done && axis <= V; axis++) {
        struct density *const density = &sampler->densities[axis];
        sampler->count[axis] =
            as_mesa_halves(lesser(whole->count[axis], is_close_up ? survey.out_of_view : most));
        done = has_count ? share_out(density, sampler->count[axis], most, 0)
                         : share_out(density, MESAS_MOST * sampler->even_share, LOWEST_CAP,
                                     (LOWEST_CAP - MESAS_MOST) * sampler->even_share);
    }
    return done;
}

bool hg_sample(struct sampler *sampler, const struct net *net, const struct patch *patch)
{
    static const double identity[4][4] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    sampler->count[U] = sampler->count[V] = 0;
    if (sampler->settings->method == GLU_DOMAIN_DISTANCE)
        return sample_evenly(sampler, steps_in_span(sampler, net, U),
                             steps_in_span(sampler, net, V));
    const struct screen *const screen = &sampler->screen;
    hg_bezier_transform(&sampler->whole, sampler->in_pixels ? screen->to_pixels : identity, patch);
    const struct estimate whole = estimate_of(sampler, &sampler->whole);
    const double *const count = whole.count;
    const double highest = whole.measures.is_bounded ? greater(count[U], count[V]) : INFINITY;
    memcpy(sampler->speed, whole.measures.first, sizeof sampler->speed);
    if (sampler->tolerance == 0 || (!sampler->in_pixels && greater(count[U], count[V]) > HOPELESS))
        return sample_evenly(sampler, INFINITY, INFINITY);
    /* Whatever its weights, a patch lies in the convex hull of its points. If that is as small as
     * the tolerance, any steps will do. */
    if (whole.measures.is_bounded && whole.measures.size <= sampler->tolerance)
        return sample_evenly(sampler, greater(count[U], 2), greater(count[V], 2));
    return sample_by_needs(sampler, &whole,
                           sampler->in_pixels && highest > sampler->close_up_count);
}
