/* Samples trim loops into polygons. A loop's points are simply joined, so a line closes every gap.
 *
 * A span of a NURBS trim starts with a few equal chords. Each is halved until the control points of
 * its arc are near it, as measured by the cells of the grid there. */
#include "glu/nurbs/loops.h"

#include "glu/nurbs/output.h"

/* How far control points may be from a chord, in cells. The curve is at most three quarters as far
 * if it is a cubic: half a pixel, in the 25-pixel cells of the default tolerance. */
#define FLATNESS (1.0 / 32)

struct tracer {
    struct contours *contours;
    const struct grid *grid;
    size_t loop_start, gap_count;
};

static void note_gap(struct tracer *tracer, struct point to)
{
    const struct point from = tracer->contours->points.at[tracer->contours->point_count - 1];
    tracer->gap_count += fabs(to.x - from.x) > 4 * tracer->grid->snap[U] ||
                         fabs(to.y - from.y) > 4 * tracer->grid->snap[V];
}

/* There is room for the point. The first of a piece or span should meet what came before. */
static GLenum append_point(struct tracer *tracer, double u, double v, double weight, bool is_first)
{
    struct contours *const contours = tracer->contours;
    const struct point point = {u / nonzero(weight), v / nonzero(weight)};
    if (weight == 0 || fabs(point.x) > FLT_MAX || fabs(point.y) > FLT_MAX)
        return GLU_INVALID_VALUE;
    if (contours->point_count > tracer->loop_start) {
        if (coincide(point, contours->points.at[contours->point_count - 1]))
            return 0;
        if (is_first)
            note_gap(tracer, point);
    }
    contours->points.at[contours->point_count++] = point;
    return 0;
}

static GLenum trace_polyline(struct tracer *tracer, const struct spline *spline)
{
    const size_t count = spline->knots[U].point_count;
    GLenum error = hg_contours_reserve(tracer->contours, count, 1) ? 0 : GLU_OUT_OF_MEMORY;
    for (size_t i = 0; !error && i < count; i++) {
        const float *const point = spline->points[i];
        error = append_point(tracer, point[0], point[1], point[3], i == 0);
    }
    return error;
}

static struct point control_point(const struct patch *arc, size_t index)
{
    const double *const point = arc->points[index];
    return (struct point){point[0] / nonzero(point[3]), point[1] / nonzero(point[3])};
}

/* Whether the control points of a bounded arc are within 1 of its chord, with u and v scaled. */
static bool is_flat(const struct patch *arc, const double scale[2])
{
    const struct point from = control_point(arc, 0), to = control_point(arc, arc->order[U] - 1);
    const struct point chord = {(to.x - from.x) * scale[U], (to.y - from.y) * scale[V]};
    const double squared = chord.x * chord.x + chord.y * chord.y;
    for (size_t i = 1; i + 1 < arc->order[U]; i++) {
        const struct point point = control_point(arc, i);
        const double x = (point.x - from.x) * scale[U], y = (point.y - from.y) * scale[V];
        const double along = within(x * chord.x + y * chord.y, 0, squared) * reciprocal(squared);
        const struct point off = {x - along * chord.x, y - along * chord.y};
        if (off.x * off.x + off.y * off.y > 1)
            return false;
    }
    return true;
}

/* Whether an arc's chord can stand for it: it is flat beside the narrowest cells under it, and no
 * longer than two of those, or else it is outside the domain. */
static bool chord_will_do(const struct grid *grid, const struct patch *arc)
{
    if (!hg_bezier_is_bounded(arc))
        return false;
    double scale[2];
    bool is_short = true;
    for (int axis = U; axis <= V; axis++) {
        double low = INFINITY, high = -INFINITY, narrowest = INFINITY;
        for (size_t i = 0; i < arc->order[U]; i++) {
            const double value = swapped_if(axis, control_point(arc, i)).x;
            low = lesser(low, value);
            high = greater(high, value);
        }
        if (high < grid->range[axis][0] || low > grid->range[axis][1])
            return true;
        const double *const lines = grid->lines[axis].values.at;
        for (size_t i = cell_at(grid, axis, low), last = cell_at(grid, axis, high); i <= last; i++)
            narrowest = lesser(narrowest, lines[i + 1] - lines[i]);
        is_short &= high - low <= 2 * narrowest;
        /* Nothing finer than the rounding of the trims is asked. */
        scale[axis] = lesser(greater(reciprocal(FLATNESS * narrowest), grid->strictness[axis]),
                             reciprocal(grid->snap[axis]));
    }
    return is_short && is_flat(arc, scale);
}

/* The equal chords that a span starts with. A line needs one, since the grid cuts it where it
 * must. */
static size_t first_chords(const struct grid *grid, const struct patch *span)
{
    const double rounding[] = {reciprocal(grid->snap[U]), reciprocal(grid->snap[V])};
    if (span->order[U] <= 2 || (hg_bezier_is_bounded(span) && is_flat(span, rounding)))
        return 1;
    double points[MAX_ORDER][4];
    struct patch scaled = {.points = points};
    const double matrix[4][4] = {{grid->scale[U]}, {0, grid->scale[V]}, {0}, {0, 0, 0, 1}};
    hg_bezier_transform(&scaled, matrix, span);
    const struct measures measures = hg_bezier_measure(&scaled, false);
    const double round = grid->keeps_round ? hg_round_segments(&measures, U) : 0;
    return (size_t)greater(round, (double)span->order[U]);
}

static GLenum append_control_point(struct tracer *tracer, const double point[4], bool is_first)
{
    return hg_contours_reserve(tracer->contours, 1, 1)
               ? append_point(tracer, point[0], point[1], point[3], is_first)
               : GLU_OUT_OF_MEMORY;
}

/* Appends the ends of the chords for a range of a span, of which about `most` may be added. It goes
 * through the halves in order: after a second half, which ends at i / 2^k with i odd, comes an arc
 * of length 1 / 2^k. */
static GLenum trace_range(struct tracer *tracer, const struct patch *span, const double range[2],
                          size_t most)
{
    enum { WHOLE = 1 << 20 }; /* with a few chords to a span, as fine as floats can tell */
    double points[MAX_ORDER][4];
    struct patch arc = {.points = points};
    GLenum error = 0;
    for (size_t start = 0, length = WHOLE, added = 0; !error && start < WHOLE;) {
        const double part[2][2] = {
            {sample_at(range, start, WHOLE), sample_at(range, start + length, WHOLE)}, {0, 1}};
        hg_bezier_part(&arc, span, part);
        if (added < most && length > 1 && !chord_will_do(tracer->grid, &arc)) {
            length /= 2;
            added++;
            continue;
        }
        error = append_control_point(tracer, points[span->order[U] - 1], false);
        start += length;
        length = start & -start;
    }
    return error;
}

static GLenum trace_span(struct tracer *tracer, const struct net *net)
{
    const struct patch *const span = &net->maps[MAP_VERTEX].patch;
    const size_t chords = first_chords(tracer->grid, span);
    const size_t most = chords > 1 ? (size_t)hg_span_cap(net) / chords : 0;
    GLenum error = append_control_point(tracer, span->points[0], true);
    for (size_t i = 0; !error && i < chords; i++) {
        const double range[] = {(double)i / (double)chords, (double)(i + 1) / (double)chords};
        error = trace_range(tracer, span, range, most);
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

static void close_loop(struct tracer *tracer)
{
    struct contours *const contours = tracer->contours;
    const struct point first = contours->points.at[tracer->loop_start];
    const size_t last = contours->point_count - 1;
    note_gap(tracer, first);
    contours->point_count -=
        last > tracer->loop_start && coincide(first, contours->points.at[last]);
    contours->ends.at[contours->end_count++] = (uint32_t)contours->point_count;
    tracer->loop_start = contours->point_count;
}

GLenum hg_trace_loops(struct contours *contours, const struct shape *shape, const struct grid *grid,
                      size_t *gap_count)
{
    struct tracer tracer = {contours, grid, 0, 0};
    for (size_t i = 0; i < shape->piece_count; i++) {
        const struct spline *const spline = &shape->pieces.at[i].spline;
        const GLenum error = spline->knots[U].values ? trace_curve(&tracer, spline)
                                                     : trace_polyline(&tracer, spline);
        if (error)
            return error;
        if (i + 1 == shape->piece_count || shape->pieces.at[i + 1].starts_loop)
            close_loop(&tracer);
    }
    *gap_count = tracer.gap_count;
    return 0;
}
