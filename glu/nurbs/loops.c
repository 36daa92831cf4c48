/* Samples trim loops into the contours of a polygon. The points of all the curves in a loop are
 * simply joined in order, so any gap between two curves is closed by a straight line.
 *
 * A piecewise-linear curve is taken as it is. A NURBS curve is converted to Bézier spans, and each
 * span is first cut into a few equal arcs. An arc is then halved until its chord can replace it,
 * which is judged by the size of the grid's cells at that place. */
#include "glu/nurbs/loops.h"

#include "glu/nurbs/output.h"

/* Two ends that are at most this many snap distances apart differ only by rounding, and are not
 * counted as a gap. The count is used only for HOTGLU_DEBUG's message. */
#define GAP_SNAPS 4

/* Positions within one of a span's first arcs are whole numbers from 0 to ARC_UNITS. With a few
 * such arcs to a span, one unit is about as fine as a float can resolve. */
enum { ARC_UNITS = 1 << 20 };

struct tracer {
    struct contours *contours;
    const struct grid *grid;
    size_t loop_start; /* the index of the first point of the current loop */
    size_t gap_count;
};

/* Counts a gap if `to` is not at the last point so far. */
static void note_gap(struct tracer *tracer, struct point to)
{
    const struct point from = tracer->contours->points.at[tracer->contours->point_count - 1];
    const double *const snap = tracer->grid->snap;
    if (fabs(to.x - from.x) > GAP_SNAPS * snap[U] || fabs(to.y - from.y) > GAP_SNAPS * snap[V])
        tracer->gap_count++;
}

/* Appends a homogeneous point to the current loop, unless it repeats the last one. The caller has
 * reserved room for it. `is_first` marks the first point of a curve or a span, which should be
 * where the one before it ended. Returns 0 or a GLU error. */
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

/* Returns true if all control points of an arc are within a distance of 1 from its chord, after u
 * and v have been multiplied by `scale`. The arc must be bounded. */
static bool is_flat(const struct patch *arc, const double scale[2])
{
    const struct point from = control_point(arc, 0), to = control_point(arc, arc->order[U] - 1);
    const struct point chord = {(to.x - from.x) * scale[U], (to.y - from.y) * scale[V]};
    const double squared = chord.x * chord.x + chord.y * chord.y;
    for (size_t i = 1; i + 1 < arc->order[U]; i++) {
        const struct point point = control_point(arc, i);
        const double x = (point.x - from.x) * scale[U];
        const double y = (point.y - from.y) * scale[V];
        /* The nearest point of the chord is this share of the way along it. */
        const double along = within(x * chord.x + y * chord.y, 0, squared) * reciprocal(squared);
        const struct point off = {x - along * chord.x, y - along * chord.y};
        if (off.x * off.x + off.y * off.y > 1)
            return false;
    }
    return true;
}

/* Returns true if an arc can be replaced by its chord. It can if it is outside the domain of the
 * surface, or if it is both short and flat in comparison with the narrowest cells under it. */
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
        is_short &= high - low <= TRIM_CHORD_CELLS * narrowest;
        /* The arc must meet both TRIM_FLATNESS and any tolerance on the error, but need not be more
         * exact than the rounding of its own coordinates. */
        const double wanted =
            greater(reciprocal(TRIM_FLATNESS * narrowest), grid->inverse_tolerance[axis]);
        scale[axis] = lesser(wanted, reciprocal(grid->snap[axis]));
    }
    return is_short && is_flat(arc, scale);
}

/* Returns the number of segments that make a span of a trim look round on the surface. */
static double round_chords(const struct grid *grid, const struct patch *span)
{
    const double matrix[4][4] = {{grid->scale[U]}, {0, grid->scale[V]}, {0}, {0, 0, 0, 1}};
    double points[MAX_ORDER][4];
    struct patch scaled = {.points = points};
    hg_bezier_transform(&scaled, matrix, span);
    const struct patch_measures measures = hg_bezier_measure(&scaled, false);
    return hg_round_segments(&measures, U);
}

/* Returns the number of equal arcs into which a span is cut before any halving. A straight span
 * needs only one, because cells.c cuts it wherever it crosses a line of the grid. */
static size_t first_chords(const struct grid *grid, const struct patch *span)
{
    const size_t order = span->order[U];
    const double rounding[] = {reciprocal(grid->snap[U]), reciprocal(grid->snap[V])};
    if (order <= 2 || (hg_bezier_is_bounded(span) && is_flat(span, rounding)))
        return 1;
    if (!grid->keeps_round)
        return order;
    return (size_t)greater(round_chords(grid, span), (double)order);
}

static GLenum append_control_point(struct tracer *tracer, const double point[4], bool is_first)
{
    if (!hg_contours_reserve(tracer->contours, 1, 1))
        return GLU_OUT_OF_MEMORY;
    return append_point(tracer, point[0], point[1], point[3], is_first);
}

/* Converts a position from 0 to ARC_UNITS into a value within the range. Both ends are exact. */
static double value_in_range(const double range[2], size_t position)
{
    if (position == ARC_UNITS)
        return range[1];
    return range[0] + (range[1] - range[0]) * (double)position / ARC_UNITS;
}

/* Appends the end point of each chord for one range of a span, halving arcs at most `most_halvings`
 * times in all. Returns 0 or a GLU error.
 *
 * It visits the arcs in the order that recursion would, but needs no stack. When an arc is done,
 * the next is the second half of some larger arc, and its length is the lowest set bit of its
 * start. With 8 units, for example, the arc that starts at 4 has length 4, and the one that starts
 * at 6 has length 2. */
static GLenum trace_range(struct tracer *tracer, const struct patch *span, const double range[2],
                          size_t most_halvings)
{
    double points[MAX_ORDER][4];
    struct patch arc = {.points = points};
    size_t start = 0, length = ARC_UNITS, halvings = 0;
    while (start < ARC_UNITS) {
        const double low = value_in_range(range, start);
        const double high = value_in_range(range, start + length);
        const double part[2][2] = {{low, high}, {0, 1}};
        hg_bezier_part(&arc, span, part);
        if (halvings < most_halvings && length > 1 && !chord_will_do(tracer->grid, &arc)) {
            length /= 2;
            halvings++;
            continue;
        }
        const GLenum error = append_control_point(tracer, points[span->order[U] - 1], false);
        if (error)
            return error;
        start += length;
        length = start & -start;
    }
    return 0;
}

/* Appends the chords of the loaded span of a NURBS trim. Returns 0 or a GLU error. */
static GLenum trace_span(struct tracer *tracer, const struct bezier_form *form)
{
    const struct patch *const span = &form->maps[MAP_VERTEX].patch;
    const size_t chords = first_chords(tracer->grid, span);
    /* The first arcs share the cap equally. A straight span is never halved. */
    const size_t most_halvings = chords > 1 ? (size_t)hg_span_cap(form) / chords : 0;
    GLenum error = append_control_point(tracer, span->points[0], true);
    for (size_t i = 0; !error && i < chords; i++) {
        const double range[] = {(double)i / (double)chords, (double)(i + 1) / (double)chords};
        error = trace_range(tracer, span, range, most_halvings);
    }
    return error;
}

static GLenum trace_curve(struct tracer *tracer, const struct spline *spline)
{
    const struct spline maps[MAP_KINDS] = {[MAP_VERTEX] = *spline};
    struct bezier_form form;
    GLenum error = hg_bezier_form_init(&form, maps) ? 0 : GLU_OUT_OF_MEMORY;
    for (size_t span = 0; !error && span < form.span_count[U]; span++) {
        hg_load_patch(&form, span, 0);
        error = trace_span(tracer, &form);
    }
    hg_bezier_form_free(&form);
    return error;
}

/* Ends the current contour. A contour is closed implicitly, so a last point that repeats the first
 * is dropped. */
static void close_loop(struct tracer *tracer)
{
    struct contours *const contours = tracer->contours;
    const struct point first = contours->points.at[tracer->loop_start];
    const size_t last = contours->point_count - 1;
    note_gap(tracer, first);
    if (last > tracer->loop_start && coincide(first, contours->points.at[last]))
        contours->point_count--;
    contours->ends.at[contours->end_count++] = (uint32_t)contours->point_count;
    tracer->loop_start = contours->point_count;
}

GLenum hg_sample_loops(struct contours *contours, const struct shape *shape,
                       const struct grid *grid, size_t *gap_count)
{
    struct tracer tracer = {.contours = contours, .grid = grid};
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
