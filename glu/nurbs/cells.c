/* Splits the trim polygon along the lines of the grid until a block is all in, all out, or one
 * cell, which goes to the tessellator.
 *
 * Both halves get every point on the line between them, and the tessellator keeps such points, so
 * no crack opens. */
#include "glu/nurbs/cells.h"

#include "glu/environment.h"
#include "glu/nurbs/delaunay.h"
#include "glu/nurbs/loops.h"
#include "glu/nurbs/winding.h"

#include <stdlib.h>

/* The most by which one axis of a cell counts for more than the other. */
#define MOST_STRETCH 32
/* A patch that bends by a smaller angle is flat. */
#define FLAT 1e-3

/* From line to line, or from span to span. */
struct rectangle {
    size_t range[2][2];
};

/* The second half of a block that has been split, while the first is drawn. */
struct remainder {
    struct stacked polygon; /* of both halves */
    struct rectangle block;
    struct half_plane half;
};

struct cutter {
    struct output *output;
    const struct sampler *sampler;
    struct net *net;
    struct grid grid;
    struct contours contours;
    struct tess_workspace *workspace;
    struct flipper flipper;
    ARRAY(struct remainder) remainders;
    size_t remainder_count;
    /* Of the loaded patch. */
    size_t first_line; /* along u */
    bool has_metric;
    double metric[2];
    struct rectangle run; /* whole cells that wait to be joined by those on their right */
};

static const double *lines_of(const struct cutter *cutter, int axis)
{
    return cutter->grid.lines[axis].values.at;
}

static size_t count_along(struct rectangle block, int axis)
{
    return block.range[axis][1] - block.range[axis][0];
}

/* Rows come apart first, so that whole cells join into long strips. */
static int axis_to_split(struct rectangle block)
{
    return count_along(block, V) > 1 ? V : U;
}

/* Goes on with the half below `index`, whose line is at `line`, and leaves the other for later. */
static bool split_block(struct cutter *cutter, struct stacked *polygon, struct rectangle *block,
                        int axis, size_t index, double line)
{
    if (!RESERVE(cutter->remainders, cutter->remainder_count + 1))
        return false;
    struct half_plane half = {line, cutter->grid.snap[axis], axis, true};
    struct remainder *const rest = &cutter->remainders.at[cutter->remainder_count++];
    *rest = (struct remainder){*polygon, *block, half};
    rest->block.range[axis][0] = block->range[axis][1] = index;
    half.above = false;
    return hg_contours_clip(&cutter->contours, polygon, half);
}

static bool resume_block(struct cutter *cutter, struct stacked *polygon, struct rectangle *block)
{
    const struct remainder *const rest = &cutter->remainders.at[--cutter->remainder_count];
    *polygon = rest->polygon;
    *block = rest->block;
    return hg_contours_clip(&cutter->contours, polygon, rest->half);
}

/* Where a polygon does anything but run from corner to corner along the sides of its block. */
struct detail {
    double low, high; /* along one axis; low > high if there is none */
    int winding;      /* throughout the block if so: the times that it runs along the bottom */
};

static struct detail find_detail(const struct cutter *cutter, struct stacked polygon,
                                 struct rectangle block, int axis)
{
    const struct polygon view = polygon_of(&cutter->contours, polygon);
    const double *const u = lines_of(cutter, U), *const v = lines_of(cutter, V);
    const struct point low = {u[block.range[U][0]], v[block.range[V][0]]};
    const struct point high = {u[block.range[U][1]], v[block.range[V][1]]};
    struct detail detail = {INFINITY, -INFINITY, 0};
    for (size_t contour = 0, i = 0; contour < view.contour_count; contour++) {
        struct point last = view.points[view.contour_ends[contour] - 1];
        for (; i < view.contour_ends[contour]; last = view.points[i++]) {
            const struct point point = view.points[i];
            const bool at_side = point.x == low.x || point.x == high.x;
            const bool at_end = point.y == low.y || point.y == high.y;
            const bool along = (at_side && point.x == last.x) || (at_end && point.y == last.y);
            if (along && at_side && at_end) {
                detail.winding += (point.y == low.y) * ((point.x > last.x) - (point.x < last.x));
                continue;
            }
            const double to = swapped_if(axis, point).x;
            const double from = along ? to : swapped_if(axis, last).x;
            detail.low = lesser(detail.low, lesser(from, to));
            detail.high = greater(detail.high, greater(from, to));
        }
    }
    return detail;
}

static void flush_run(struct cutter *cutter)
{
    const size_t *const columns = cutter->run.range[U], *const rows = cutter->run.range[V];
    const double *const v = lines_of(cutter, V);
    for (size_t row = rows[0]; row < rows[1]; row++)
        hg_output_cells(cutter->output, columns[0] - cutter->first_line,
                        columns[1] - cutter->first_line, v[row], v[row + 1]);
    cutter->run = (struct rectangle){0};
}

static void keep_block(struct cutter *cutter, struct rectangle block)
{
    const struct rectangle run = cutter->run;
    if (run.range[V][1] == block.range[V][1] && run.range[U][1] == block.range[U][0])
        block.range[U][0] = run.range[U][0];
    else
        flush_run(cutter);
    cutter->run = block;
}

/* A chord strays from the surface by the square of its length in this metric. */
static void find_metric(struct cutter *cutter)
{
    const struct net *const net = cutter->net;
    const struct measures most = hg_bezier_measure(&net->maps[MAP_VERTEX].patch, true);
    const bool is_flat =
        most.second[U] <= FLAT * most.first[U] && most.second[V] <= FLAT * most.first[V];
    const double sag[] = {sqrt(most.second[U]), sqrt(most.second[V])};
    for (int axis = U; axis <= V; axis++)
        cutter->metric[axis] =
            !is_flat * greater(sag[axis] * reciprocal(sag[U] + sag[V]), 1.0 / MOST_STRETCH) /
            (net->range[axis][1] - net->range[axis][0]);
    cutter->has_metric = true;
}

static bool fill_cell(struct cutter *cutter, struct stacked polygon)
{
    const struct polygon view = polygon_of(&cutter->contours, polygon);
    struct tessellation result;
    if (!cutter->has_metric)
        find_metric(cutter);
    return hg_tessellate(cutter->workspace, &view, &result) &&
           hg_output_delaunay(cutter->output, &cutter->flipper, &view, &result, cutter->metric);
}

/* Cuts off a plain margin if there is one, and otherwise halves. */
static size_t line_to_split(const struct lines *lines, const size_t range[2], struct detail detail)
{
    const size_t first = hg_lines_cell(lines, range[0], range[1], detail.low);
    if (first > range[0])
        return first;
    const size_t last = hg_lines_cell(lines, range[0], range[1], detail.high) + 1;
    return last < range[1] ? last : (range[0] + range[1]) / 2;
}

static bool fill_block(struct cutter *cutter, struct stacked polygon, struct rectangle block)
{
    for (const size_t others = cutter->remainder_count;;) {
        const int axis = axis_to_split(block);
        const struct detail detail = find_detail(cutter, polygon, block, axis);
        if (detail.low <= detail.high && count_along(block, axis) > 1) {
            const size_t line = line_to_split(&cutter->grid.lines[axis], block.range[axis], detail);
            if (!split_block(cutter, &polygon, &block, axis, line, lines_of(cutter, axis)[line]))
                return false;
            continue;
        }
        if (detail.low <= detail.high) {
            if (!fill_cell(cutter, polygon))
                return false;
        } else if (detail.winding > 0) {
            keep_block(cutter, block);
        }
        if (cutter->remainder_count == others)
            return true;
        if (!resume_block(cutter, &polygon, &block))
            return false;
    }
}

/* The share of the way from one value to another at which the first line after `share` is, or 1. */
static double next_line(const struct cutter *cutter, int axis, double from, double to, double share)
{
    const double snap = copysign(cutter->grid.snap[axis], to - from);
    const double at = from + share * (to - from) + snap;
    const double line = lines_of(cutter, axis)[cell_at(&cutter->grid, axis, at) + (to > from)];
    const double next = (line - from) * reciprocal(to - from);
    return next > share && fabs(line - from + snap) < fabs(to - from) ? next : 1;
}

/* With a point at each line that it crosses, so that it follows the surface. Leaves out `to`. */
static void outline_edge(struct cutter *cutter, struct point from, struct point to)
{
    double share = 0;
    while (share < 1) {
        hg_output_point(cutter->output, (struct point){from.x + share * (to.x - from.x),
                                                       from.y + share * (to.y - from.y)});
        share = lesser(next_line(cutter, U, from.x, to.x, share),
                       next_line(cutter, V, from.y, to.y, share));
    }
}

static bool outline_polygon(struct cutter *cutter, struct stacked polygon)
{
    struct polygon view = polygon_of(&cutter->contours, polygon);
    struct tessellation result;
    view.boundary_only = true;
    if (!hg_tessellate(cutter->workspace, &view, &result))
        return false;
    for (size_t loop = 0, i = 0; loop < result.loop_count; loop++) {
        const uint32_t end = result.loop_ends[loop];
        struct point from = result_point(&view, &result, end - 1);
        hg_output_begin(cutter->output, GL_LINE_STRIP);
        for (; i < end; i++) {
            const struct point to = result_point(&view, &result, i);
            outline_edge(cutter, from, to);
            from = to;
        }
        hg_output_point(cutter->output, from);
        hg_output_end(cutter->output);
    }
    return true;
}

static bool fill_trimmed_patch(struct cutter *cutter, struct stacked polygon)
{
    struct rectangle block;
    for (int axis = U; axis <= V; axis++) {
        const struct lines *const lines = &cutter->grid.lines[axis];
        for (size_t end = 0; end < 2; end++)
            block.range[axis][end] =
                hg_lines_cell(lines, 0, lines->segments + 1, cutter->net->range[axis][end]);
    }
    cutter->first_line = block.range[U][0];
    cutter->has_metric = false;
    if (!hg_output_grid(cutter->output, lines_of(cutter, U) + cutter->first_line,
                        count_along(block, U)) ||
        !fill_block(cutter, polygon, block))
        return false;
    flush_run(cutter);
    return true;
}

static bool draw_trimmed_patch(struct cutter *cutter, struct stacked polygon, struct rectangle span)
{
    hg_net_load(cutter->net, span.range[U][0], span.range[V][0]);
    if (hg_is_culled(cutter->sampler, cutter->net))
        return true;
    hg_output_begin_patch(cutter->output);
    const bool done = cutter->output->settings->display_mode == GLU_OUTLINE_PATCH
                          ? outline_polygon(cutter, polygon)
                          : fill_trimmed_patch(cutter, polygon);
    hg_output_flush(cutter->output);
    return done;
}

static bool draw_spans(struct cutter *cutter, struct stacked polygon)
{
    const struct net *const net = cutter->net;
    for (struct rectangle spans = {{{0, net->span_count[U]}, {0, net->span_count[V]}}};;) {
        const int axis = axis_to_split(spans);
        if (polygon.contour_count && count_along(spans, axis) > 1) {
            const size_t middle = (spans.range[axis][0] + spans.range[axis][1]) / 2;
            if (!split_block(cutter, &polygon, &spans, axis, middle, net->breaks[axis][middle]))
                return false;
            continue;
        }
        if (polygon.contour_count && !draw_trimmed_patch(cutter, polygon, spans))
            return false;
        if (!cutter->remainder_count)
            return true;
        if (!resume_block(cutter, &polygon, &spans))
            return false;
    }
}

static GLenum draw_loops(struct cutter *cutter, const struct shape *shape)
{
    struct contours *const contours = &cutter->contours;
    struct grid *const grid = &cutter->grid;
    size_t gap_count;
    GLenum error = hg_trace_loops(contours, shape, grid, &gap_count);
    if (error)
        return error;
    struct stacked polygon = {0, 0, contours->end_count};
    if (hg_environment()->debug)
        hg_say_mended(polygon_of(contours, polygon), gap_count, grid, cutter->workspace);
    for (int axis = U; axis <= V; axis++)
        for (int end = 0; end < 2; end++) {
            const struct half_plane half = {grid->range[axis][end], grid->snap[axis], axis, !end};
            if (!hg_contours_clip(contours, &polygon, half))
                return GLU_OUT_OF_MEMORY;
        }
    const struct polygon clipped = polygon_of(contours, polygon);
    error = hg_check_orientation(clipped, grid, cutter->workspace);
    if (error)
        return error;
    return hg_grid_follow(grid, &clipped) && draw_spans(cutter, polygon) ? 0 : GLU_OUT_OF_MEMORY;
}

GLenum hg_draw_trimmed(struct output *output, struct sampler *sampler, struct net *net,
                       const struct shape *shape)
{
    bool has_nurbs_trims = false;
    for (size_t i = 0; i < shape->piece_count; i++)
        has_nurbs_trims |= shape->pieces.at[i].spline.knots[U].values != NULL;
    struct cutter cutter = {
        .output = output, .sampler = sampler, .net = net, .workspace = hg_tess_workspace_new()};
    const bool ready =
        cutter.workspace && hg_grid_init(&cutter.grid, sampler, net, has_nurbs_trims);
    const GLenum error = ready ? draw_loops(&cutter, shape) : GLU_OUT_OF_MEMORY;
    hg_grid_free(&cutter.grid);
    hg_contours_free(&cutter.contours);
    hg_flipper_free(&cutter.flipper);
    free(cutter.remainders.at);
    hg_tess_workspace_free(cutter.workspace);
    return error;
}
