/* Samples trim loops into polygons. A loop's points are simply joined, so a line closes every gap.
 *
 * A chord is no longer than a cell of the grid, and strays from its curve by a small share of one.
 * Where the cells under a span differ in size, as in a close-up, it is sampled in halves. */
#include "glu/nurbs/loops.h"

#include "glu/nurbs/output.h"

enum {
    ARC_SEGMENTS = 32, /* an arc over uneven cells that needs more is halved */
    MOST_ARCS = 256,   /* of a span */
};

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

/* The cells under an arc. */
struct ground {
    double density[2]; /* of the narrowest, in cells to a unit of u and v */
    bool is_even;      /* they are alike, and the arc stays on them */
    bool is_outside;   /* of the domain */
};

static struct ground find_ground(const struct grid *grid, const struct patch *arc)
{
    const bool is_bounded = hg_hull_evenness(arc) > 0;
    struct ground ground = {.is_even = true};
    for (int axis = U; axis <= V; axis++) {
        double low = is_bounded ? INFINITY : -INFINITY, high = -low;
        for (size_t i = 0; i < arc->order[U]; i++) {
            const double value = arc->points[i][axis] * reciprocal(arc->points[i][3]);
            low = lesser(low, value);
            high = greater(high, value);
        }
        const struct ruler *const ruler = &grid->rulers[axis];
        const double *const range = grid->range[axis], *const lines = ruler->lines.at;
        const size_t last = hg_ruler_cell(ruler, 0, segments_of(ruler), high);
        double narrowest = INFINITY, widest = 0;
        for (size_t i = hg_ruler_cell(ruler, 0, last + 1, low); i <= last; i++) {
            narrowest = lesser(narrowest, lines[i + 1] - lines[i]);
            widest = greater(widest, lines[i + 1] - lines[i]);
        }
        ground.density[axis] = 1 / (narrowest + 1e-60);
        ground.is_even &= widest <= 2 * narrowest && high - low <= 2 * (range[1] - range[0]);
        ground.is_outside |= high < range[0] || low > range[1];
    }
    return ground;
}

/* Writes a copy of a curve with u and v scaled. */
static void scale_arc(struct patch *scaled, const struct patch *arc, const double scale[2])
{
    const double matrix[4][4] = {{scale[U]}, {0, scale[V]}, {0}, {0, 0, 0, 1}};
    hg_hull_transform(scaled, matrix, arc);
}

/* The segments of a part of a span that has `least` of them in all, or 0 if it is better halved. */
static size_t arc_segments(const struct grid *grid, const struct net *net, const double part[2],
                           double least, bool may_halve)
{
    double points[2][MAX_ORDER][4];
    struct patch arc = {.points = points[0]}, scaled = {.points = points[1]};
    hg_hull_part(&arc, &net->maps[MAP_VERTEX].patch,
                 (const double[2][2]){{part[0], part[1]}, {0, 1}});
    const struct ground ground = find_ground(grid, &arc);
    if (ground.is_outside)
        return 1;
    scale_arc(&scaled, &arc, ground.density);
    const struct bounds bounds = hg_hull_bounds(&scaled, (struct norm){false, true}, &arc);
    const double demand = greater(bounds.first[U], sqrt(bounds.second[U] / (8 * grid->flatness)));
    if (may_halve && !ground.is_even && demand > ARC_SEGMENTS)
        return 0;
    const double share = part[1] - part[0];
    const double most = greater((double)hg_span_limit(net) * share, 4 * ARC_SEGMENTS);
    return (size_t)ceil(within(demand, least * share, most));
}

static struct point control_point(const struct patch *span, size_t index)
{
    const double *const point = span->points[index];
    return (struct point){point[0] / nonzero(point[3]), point[1] / nonzero(point[3])};
}

/* Whether it is a line but for rounding. */
static bool is_straight(const struct grid *grid, const struct patch *span)
{
    if (span->order[U] <= 2 || hg_hull_evenness(span) == 0)
        return span->order[U] <= 2;
    const struct point from = control_point(span, 0), to = control_point(span, span->order[U] - 1);
    const double rounding =
        fabs(to.x - from.x) * grid->snap[V] + fabs(to.y - from.y) * grid->snap[U];
    for (size_t i = 1; i + 1 < span->order[U]; i++)
        if (fabs(doubled_area(from, to, control_point(span, i))) >= rounding)
            return false;
    return true;
}

static double least_segments(const struct grid *grid, const struct patch *span)
{
    double points[MAX_ORDER][4];
    struct patch scaled = {.points = points};
    scale_arc(&scaled, span, grid->scale);
    const double round = grid->keeps_round ? hg_round_segments(hg_hull_bend(&scaled).angle[U]) : 0;
    return greater(round, (double)span->order[U]);
}

static GLenum trace_arc(struct tracer *tracer, const struct net *net, const double part[2],
                        size_t segments)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const double *const span = net->range[U], length = span[1] - span[0];
    const double range[] = {span[0] + part[0] * length,
                            part[1] < 1 ? span[0] + part[1] * length : span[1]};
    GLenum error = hg_contours_reserve(tracer->contours, segments + 1, 1) ? 0 : GLU_OUT_OF_MEMORY;
    for (size_t i = part[0] > 0; !error && i <= segments; i++) {
        double basis[2 * MAX_ORDER], point[4];
        hg_evaluate_basis(net, MAP_VERTEX, U, sample_at(range, i, segments), basis);
        blend(point, (const double *)patch->points, basis, patch->order[U]);
        error = append_point(tracer, point[0], point[1], point[3], i == 0);
    }
    return error;
}

/* Goes through the halves in order. After an arc that starts at i / 2^k, with i odd, comes what is
 * left of the arc that it was the second half of. */
static GLenum trace_span(struct tracer *tracer, const struct net *net)
{
    enum { WHOLE = 1 << MOST_HALVINGS };
    const struct patch *const span = &net->maps[MAP_VERTEX].patch;
    /* The grid cuts a line where it must. */
    if (is_straight(tracer->grid, span))
        return trace_arc(tracer, net, (double[]){0, 1}, 1);
    const double least = least_segments(tracer->grid, span);
    GLenum error = 0;
    for (uint32_t start = 0, length = WHOLE, seen = 0; !error && start < WHOLE; seen++) {
        const double part[] = {(double)start / WHOLE, (double)(start + length) / WHOLE};
        const size_t segments =
            arc_segments(tracer->grid, net, part, least, length > 1 && seen < MOST_ARCS);
        if (segments) {
            error = trace_arc(tracer, net, part, segments);
            start += length;
            length = start & -start;
        } else {
            length /= 2;
        }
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
