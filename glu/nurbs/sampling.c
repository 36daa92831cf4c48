/* A patch is divided evenly, unless that would take many segments of a size in pixels. Then it is
 * halved again and again, and only the parts in view ask for more. Each part on the way asks for as
 * many segments as it could have had without being halved, so zooming in never coarsens it. */
#include "glu/nurbs/sampling.h"

#include <stdlib.h>

enum {
    CURVE_LIMIT = 16384,
    SURFACE_LIMIT = 1024, /* for a lone patch; many patches share its square */
    LOWEST_LIMIT = 128,
    HOPELESS = 65536,   /* a demand above this is a tolerance of 0 or a pole, and cannot be met */
    FALLBACK = 8,       /* such a span, and one out of view, gets the limit divided by this */
    SPAN_SEGMENTS = 32, /* a span in view that needs no more is never halved */
    PART_SEGMENTS = 16, /* likewise for a part of one */
    MOST_PARTS = 32768, /* of a patch */
    /* A part that reaches infinity counts as this many, since its halves may all do so too. */
    UNBOUNDED_COST = 32,
};

size_t hg_span_limit(const struct net *net)
{
    const double spans = (double)net->span_count[U] * (double)net->span_count[V];
    return (size_t)greater(SURFACE_LIMIT / sqrt(greater(spans, 1)), LOWEST_LIMIT);
}

static void take_view(struct sampler *sampler, const struct settings *settings)
{
    const struct view *const view = &settings->view;
    const double pixels[] = {view->viewport[2] / 2.0, view->viewport[3] / 2.0, 1, 1};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++) {
            for (size_t k = 0; k < 4; k++)
                sampler->clip[i][j] += (double)view->model[4 * i + k] * view->projection[4 * k + j];
            if (sampler->in_pixels)
                sampler->metric[i][j] = sampler->clip[i][j] * pixels[j];
        }
    sampler->has_perspective =
        sampler->clip[0][3] != 0 || sampler->clip[1][3] != 0 || sampler->clip[2][3] != 0;
    /* The margin keeps a side fine where the cells next to it are in view. */
    for (size_t i = 0; i < 2; i++)
        sampler->reach[i] = 1.125 * fabs(pixels[i]) + lesser(sampler->tolerance, fabs(pixels[i]));
    sampler->finest = (fabs(pixels[0]) + fabs(pixels[1]) + 1) / CLOSE_UP_SEGMENTS;
    /* In tessellator mode, an affine view may be a mere scale, with no screen behind it. */
    if (!sampler->has_perspective && settings->mode == GLU_NURBS_TESSELLATOR)
        sampler->hidden_limit = sampler->limit;
}

bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface)
{
    const GLenum method = settings->method;
    const bool by_error = method == GLU_PARAMETRIC_ERROR || method == GLU_OBJECT_PARAMETRIC_ERROR;
    const enum measure measure = by_error ? MEASURE_ERROR : MEASURE_LENGTH;
    const double tolerance = by_error ? settings->parametric_error : settings->path_length;
    const size_t limit = is_surface ? hg_span_limit(net) : CURVE_LIMIT;
    *sampler = (struct sampler){
        .measure = method == GLU_DOMAIN_DISTANCE ? MEASURE_DOMAIN : measure,
        .tolerance = within(tolerance, 0, FLT_MAX),
        /* A triangle adds up what it meets along u and along v. */
        .share = is_surface ? 0.5 : 1,
        .steps = {settings->steps[U], settings->steps[V]},
        .culling = settings->culling,
        .in_pixels = method == GLU_PARAMETRIC_ERROR || method == GLU_PATH_LENGTH,
        .metric = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}},
        .limit = limit,
        .hidden_limit = limit / FALLBACK,
    };
    if (sampler->in_pixels || sampler->culling)
        take_view(sampler, settings);
    if (sampler->measure == MEASURE_DOMAIN)
        return true;
    const size_t *const order = net->maps[MAP_VERTEX].patch.order;
    const size_t count = order[U] * order[V];
    double(*const points)[4] = malloc(3 * count * sizeof *points);
    for (size_t i = 0; points && i < 3; i++)
        sampler->hulls[i].points = points + i * count;
    return points != NULL;
}

void hg_sampler_free(struct sampler *sampler)
{
    free(sampler->hulls[0].points);
}

/* A bit for each of the two planes at plus and minus `reach` that the value is beyond. */
static unsigned outcode(double value, double reach)
{
    return (value < -reach ? 1 : 0) | (value > reach ? 2 : 0);
}

static bool is_finite_patch(const struct patch *patch)
{
    for (size_t i = 0; i < 4 * patch->order[U] * patch->order[V]; i++)
        if (!isfinite(patch->points[i / 4][i % 4]))
            return false;
    return true;
}

bool hg_is_culled(const struct sampler *sampler, const struct net *net)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    if (!net->maps[MAP_VERTEX].spline->is_finite && !is_finite_patch(patch))
        return true;
    unsigned beyond = sampler->culling ? 0x3f : 0; /* the planes that all points are beyond */
    for (size_t i = 0; beyond && i < patch->order[U] * patch->order[V]; i++) {
        double clip[4];
        blend(clip, (const double *)sampler->clip, patch->points[i], 4);
        unsigned planes = 0;
        for (size_t k = 0; k < 3; k++)
            planes = planes << 2 | outcode(clip[k], clip[3]);
        beyond &= patch->points[i][3] < 0 ? 0 : planes;
    }
    return beyond;
}

/* The view starts halfway from the eye to the near plane, where z = -3 w, and has no far end. */
static bool is_hidden(const struct sampler *sampler, const struct patch *hull)
{
    unsigned beyond = sampler->has_perspective ? 0x1f : 0xf;
    for (size_t i = 0; beyond && i < hull->order[U] * hull->order[V]; i++) {
        const double *const point = hull->points[i];
        beyond &= outcode(point[0], sampler->reach[0] * point[3]) |
                  outcode(point[1], sampler->reach[1] * point[3]) << 2 |
                  outcode(point[2], 3 * point[3]) << 4;
    }
    return beyond;
}

static double limited(const struct sampler *sampler, double demand, double least)
{
    const size_t limit = demand <= HOPELESS ? sampler->limit : sampler->limit / FALLBACK;
    return ceil(within(demand, least, (double)limit));
}

/* Rounded as floats are, so that a step of 10 over 0.7f is 7 segments. */
static double steps_in_span(const struct sampler *sampler, const struct net *net, int axis)
{
    const float length = nearest_float(net->range[axis][1] - net->range[axis][0]);
    return floorf(nearest_float(lesser(sampler->steps[axis], FLT_MAX) * length));
}

/* A segment of length h strays by at most h^2 / 8 times the second derivative. */
static double demand_of(const struct sampler *sampler, const struct bounds *bounds, int axis)
{
    const double tolerance = sampler->tolerance * sampler->share + 1e-60;
    return sampler->measure == MEASURE_LENGTH
               ? bounds->first[axis] / tolerance
               : sqrt((bounds->second[axis] + bounds->twist) / (8 * tolerance));
}

static struct bounds bounds_of(struct sampler *sampler, const struct patch *hull)
{
    const struct norm norm = {!sampler->in_pixels, sampler->measure == MEASURE_ERROR};
    return hg_hull_bounds(hull, norm, &sampler->hulls[2]);
}

/* Ranges within a span, as shares of it. */
struct part {
    double range[2][2];
};

static const struct part whole_span = {{{0, 1}, {0, 1}}};

static double length_of(const struct part *part, int axis)
{
    return part->range[axis][1] - part->range[axis][0];
}

static bool ask(const struct ruler_spans *target, const struct part *part, const double segments[2])
{
    for (int axis = U; axis <= V && target->rulers[axis]; axis++)
        if (!hg_ruler_ask(target->rulers[axis], target->spans[axis], part->range[axis],
                          segments[axis]))
            return false;
    return true;
}

static void note_part(struct findings *findings, const struct sampler *sampler,
                      const struct part *part, const struct bounds *bounds,
                      const double segments[2])
{
    if (sampler->measure != MEASURE_ERROR || bounds->twist >= UNBOUNDED)
        return;
    findings->twist =
        greater(findings->twist, bounds->twist / (length_of(part, U) * length_of(part, V)));
    const double width = bounds->first[U] / segments[U], height = bounds->first[V] / segments[V];
    findings->cell_size = greater(findings->cell_size, sqrt(width * width + height * height));
}

/* Sets the segments that a part asks for, up to `most`. Returns the axis along which to halve it,
 * or -1 if those are enough. */
static int judge_part(const struct sampler *sampler, const struct part *part,
                      const struct patch *hull, const struct bounds *bounds, double most,
                      double segments[2])
{
    double demands[2];
    for (int axis = U; axis <= V; axis++) {
        const double allowed = greater((double)sampler->limit * length_of(part, axis),
                                       bounds->first[axis] / sampler->finest);
        demands[axis] = lesser(demand_of(sampler, bounds, axis), allowed);
        segments[axis] = ceil(within(demands[axis], 1, most));
    }
    if (demands[U] <= most && demands[V] <= most)
        return -1;
    /* Where the depth varies, the view of one axis depends on the other. */
    const int axis = hg_hull_evenness(hull) > 0.8
                         ? demands[V] > demands[U]
                         : hg_hull_longer_axis(hull, sampler->reach[0] + sampler->reach[1]);
    return length_of(part, axis) * (1 << MOST_HALVINGS) > 1 ? axis : -1;
}

static void push_halves(struct part *stack, size_t *count, struct part part, int axis)
{
    for (size_t end = 0; end < 2; end++) {
        stack[*count] = part;
        stack[(*count)++].range[axis][end] = part.range[axis][0] + length_of(&part, axis) / 2;
    }
}

static bool survey_halves(struct findings *findings, struct sampler *sampler,
                          const struct ruler_spans *target, int axis)
{
    struct part stack[2 * MOST_HALVINGS + 1];
    struct patch *const hull = &sampler->hulls[1];
    size_t count = 0;
    push_halves(stack, &count, whole_span, axis);
    for (size_t seen = 0; count;) {
        const struct part part = stack[--count];
        hg_hull_part(hull, &sampler->hulls[0], part.range);
        if (is_hidden(sampler, hull))
            continue;
        const struct bounds bounds = bounds_of(sampler, hull);
        seen += bounds.twist < UNBOUNDED ? 1 : UNBOUNDED_COST;
        double segments[2];
        axis = judge_part(sampler, &part, hull, &bounds, PART_SEGMENTS, segments);
        if (!ask(target, &part, segments))
            return false;
        if (axis < 0)
            note_part(findings, sampler, &part, &bounds, segments);
        else if (seen < MOST_PARTS)
            push_halves(stack, &count, part, axis);
    }
    return true;
}

bool hg_survey(struct findings *findings, struct sampler *sampler, const struct net *net,
               const struct patch *patch, const struct ruler_spans *target)
{
    *findings = (struct findings){0};
    double *const segments = findings->segments;
    if (sampler->measure == MEASURE_DOMAIN) {
        const double extra = !target->rulers[V]; /* a curve has one more, as in Mesa */
        for (int axis = U; axis <= V; axis++)
            segments[axis] = limited(sampler, steps_in_span(sampler, net, axis) + extra, 1 + extra);
        return ask(target, &whole_span, segments);
    }
    struct patch *const hull = &sampler->hulls[0];
    hg_hull_transform(hull, (const double(*)[4])sampler->metric, patch);
    const struct bounds bounds = bounds_of(sampler, hull);
    for (int axis = U; axis <= V; axis++)
        segments[axis] = demand_of(sampler, &bounds, axis);
    double most = (double)sampler->hidden_limit;
    if (!sampler->in_pixels || sampler->tolerance == 0 ||
        greater(segments[U], segments[V]) <= most) {
        for (int axis = U; axis <= V; axis++)
            segments[axis] = limited(sampler, segments[axis], 2);
        note_part(findings, sampler, &whole_span, &bounds, segments);
        return ask(target, &whole_span, segments);
    }
    const bool hidden = is_hidden(sampler, hull);
    most = hidden ? most : greater(most, SPAN_SEGMENTS);
    const int axis = judge_part(sampler, &whole_span, hull, &bounds, most, segments);
    segments[U] = greater(segments[U], 2);
    segments[V] = greater(segments[V], 2);
    if (axis < 0)
        note_part(findings, sampler, &whole_span, &bounds, segments);
    return ask(target, &whole_span, segments) &&
           (axis < 0 || hidden || survey_halves(findings, sampler, target, axis));
}
