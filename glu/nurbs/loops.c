/* Samples trim loops into polygons, and tells good ones from bad. */
#include "glu/nurbs/trim.h"

#include <float.h>
#include <math.h>

/* The widest gap in a loop that is bridged, as a share of the domain along u and along v. */
#define WIDEST_GAP 0.05
/* The share of the domain's area by which loops that were meant to touch may cross. */
#define OVERLAP 1e-4

struct tracer {
    struct contours *contours;
    const struct domain *domain;
    size_t loop_start;
    /* Chords and bridged gaps can make sound loops overlap. This bounds twice the area of that. */
    double slack;
};

bool hg_contours_reserve(struct contours *contours, size_t points, size_t ends)
{
    return points <= TESS_MAX_VERTICES - contours->point_count &&
           RESERVE(contours->points, contours->point_count + points) &&
           RESERVE(contours->ends, contours->end_count + ends);
}

/* Twice the area, positive if counter-clockwise. */
static double turn(struct point a, struct point b, struct point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static double extent(const struct domain *domain, int axis)
{
    return domain->range[axis][1] - domain->range[axis][0];
}

/* Checks the gap from the loop's last point. */
static GLenum bridge(struct tracer *tracer, struct point to)
{
    const struct point from = tracer->contours->points.at[tracer->contours->point_count - 1];
    const double width = extent(tracer->domain, U), height = extent(tracer->domain, V);
    const double gap = fmax(fabs(to.x - from.x) / width, fabs(to.y - from.y) / height);
    tracer->slack += 2 * gap * gap * width * height;
    return gap <= WIDEST_GAP ? 0 : GLU_NURBS_ERROR31;
}

/* There is room for the point. The first of a piece or span must meet what came before. */
static GLenum append(struct tracer *tracer, double u, double v, double weight, bool is_first)
{
    struct contours *const contours = tracer->contours;
    const struct point point = {u / weight, v / weight};
    if (!(fabs(point.x) <= FLT_MAX && fabs(point.y) <= FLT_MAX))
        return GLU_INVALID_VALUE;
    GLenum error = 0;
    if (contours->point_count > tracer->loop_start) {
        if (same(point, contours->points.at[contours->point_count - 1]))
            return 0;
        error = is_first ? bridge(tracer, point) : 0;
    }
    contours->points.at[contours->point_count++] = point;
    return error;
}

static GLenum trace_polyline(struct tracer *tracer, const struct spline *spline)
{
    const size_t count = spline->knots[U].point_count;
    GLenum error = hg_contours_reserve(tracer->contours, count, 1) ? 0 : GLU_OUT_OF_MEMORY;
    for (size_t i = 0; !error && i < count; i++) {
        const float *const point = spline->points[i];
        error = append(tracer, point[0], point[1], point[3], i == 0);
    }
    return error;
}

static GLenum trace_span(struct tracer *tracer, const struct net *net)
{
    struct contours *const contours = tracer->contours;
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const size_t segments =
        hg_trim_segments(net, tracer->domain->density, tracer->domain->flatness);
    GLenum error = hg_contours_reserve(contours, segments + 1, 1) ? 0 : GLU_OUT_OF_MEMORY;
    size_t first = 0;
    for (size_t i = 0; !error && i <= segments; i++) {
        double basis[2 * MAX_ORDER], point[4];
        hg_evaluate_basis(net, MAP_VERTEX, sample_at(net->range[U], i, segments), basis);
        blend(point, (const double *)patch->points, basis, patch->order[U]);
        error = append(tracer, point[0], point[1], point[3], i == 0);
        first = i ? first : contours->point_count;
    }
    /* On a parabola, the area between a chord and its arc is a sixth of this triangle. */
    for (size_t i = first; !error && i + 1 < contours->point_count; i++) {
        const struct point *const point = &contours->points.at[i];
        tracer->slack += fabs(turn(point[-1], point[0], point[1])) / 3;
    }
    return error;
}

static GLenum trace_curve(struct tracer *tracer, const struct spline *spline)
{
    const struct spline maps[MAP_KINDS] = {[MAP_VERTEX] = *spline};
    struct net net;
    GLenum error = hg_net_init(&net, maps) ? 0 : GLU_OUT_OF_MEMORY;
    for (size_t span = 0; !error && span < net.span_count[U]; span++) {
        hg_net_load(&net, span, 0);
        error = trace_span(tracer, &net);
    }
    hg_net_free(&net);
    return error;
}

static GLenum close_loop(struct tracer *tracer)
{
    struct contours *const contours = tracer->contours;
    const struct point first = contours->points.at[tracer->loop_start];
    const GLenum error = bridge(tracer, first);
    const size_t last = contours->point_count - 1;
    contours->point_count -= last > tracer->loop_start && same(first, contours->points.at[last]);
    contours->ends.at[contours->end_count++] = (uint32_t)contours->point_count;
    tracer->loop_start = contours->point_count;
    return error;
}

/* Twice the area within the result's loops. */
static double area_of(const struct polygon *polygon, const struct tessellation *result)
{
    double area = 0;
    for (size_t loop = 0, first = 0; loop < result->loop_count; first = result->loop_ends[loop++])
        for (size_t i = first + 2; i < result->loop_ends[loop]; i++)
            area += turn(result_point(polygon, result, first), result_point(polygon, result, i - 1),
                         result_point(polygon, result, i));
    return area;
}

/* Good loops wind 0 or 1 times round every point. To judge by the area where they do not, and not
 * by crossings, lets them touch. */
static GLenum check_winding(const struct tracer *tracer, struct tess_workspace *workspace)
{
    const struct contours *const contours = tracer->contours;
    struct polygon polygon = {contours->points.at, contours->ends.at, contours->end_count,
                              WINDING_NEGATIVE, true};
    struct tessellation result;
    double wrong = 0;
    for (int pass = 0; pass < 2; pass++, polygon.rule = WINDING_ABS_GEQ_TWO) {
        if (!hg_tessellate(workspace, &polygon, &result))
            return GLU_OUT_OF_MEMORY;
        wrong += area_of(&polygon, &result);
    }
    if (!result.crossing_count)
        return wrong > tracer->slack ? GLU_NURBS_ERROR28 : 0;
    const double slack =
        tracer->slack + 2 * OVERLAP * extent(tracer->domain, U) * extent(tracer->domain, V);
    return wrong > slack ? GLU_NURBS_ERROR29 : 0;
}

GLenum hg_trace_loops(struct contours *contours, const struct shape *shape,
                      const struct domain *domain, struct tess_workspace *workspace)
{
    struct tracer tracer = {contours, domain, 0, 0};
    for (size_t i = 0; i < shape->piece_count; i++) {
        const struct spline *const spline = &shape->pieces.at[i].spline;
        GLenum error = spline->knots[U].values ? trace_curve(&tracer, spline)
                                               : trace_polyline(&tracer, spline);
        if (!error && (i + 1 == shape->piece_count || shape->pieces.at[i + 1].starts_loop))
            error = close_loop(&tracer);
        if (error)
            return error;
    }
    return check_winding(&tracer, workspace);
}
