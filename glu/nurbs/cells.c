/* Lays one grid over a trimmed surface, and splits the trim polygon along its lines until a block
 * is all in, all out, or one cell, which goes to the tessellator.
 *
 * Clipping a closed contour to a block keeps its winding numbers there. Both halves get every point
 * on the line between them, and the tessellator keeps such points, so no crack opens. */
#include "glu/nurbs/trim.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* How far a chord of a trim may stray from its curve, in cells. */
#define FLATNESS (1.0 / 32)

struct axis {
    size_t *starts; /* for each span its first line, and then the last line */
    double *lines;
    double snap; /* a point this near to a line is on it: trims are floats, and lines are not */
};

/* From line to line, or from span to span. */
struct block {
    size_t range[2][2];
};

/* A polygon on the stack of contours. */
struct stacked_polygon {
    size_t first_point, first_end, contour_count;
};

struct cutter {
    struct output *output;
    const struct sampler *sampler;
    struct net *net;
    struct axis axes[2];
    struct domain domain;
    struct contours contours;
    struct tess_workspace *workspace;
    size_t first_line; /* along u, of the loaded patch */
    struct block run;  /* whole cells that wait to be joined by those on their right */
};

static bool lay_lines(struct cutter *cutter, int axis)
{
    struct axis *const grid = &cutter->axes[axis];
    const double *const breaks = cutter->net->breaks[axis];
    const size_t span_count = cutter->net->span_count[axis];
    for (size_t span = 0; span < span_count; span++) {
        const size_t segments = grid->starts[span + 1] ? grid->starts[span + 1] : 1;
        if (grid->starts[span] > TESS_MAX_VERTICES)
            return false;
        grid->starts[span + 1] = grid->starts[span] + segments;
    }
    const size_t last = grid->starts[span_count];
    grid->lines = calloc(last + 1, sizeof *grid->lines);
    if (!grid->lines)
        return false;
    const double low = breaks[0], high = breaks[span_count];
    grid->snap = FLT_EPSILON * fmax(fabs(low), fabs(high));
    for (size_t span = 0; span < span_count; span++) {
        const size_t first = grid->starts[span], segments = grid->starts[span + 1] - first;
        for (size_t i = 0; i <= segments; i++)
            grid->lines[first + i] = sample_at(&breaks[span], i, segments);
        grid->snap = fmin(grid->snap, (grid->lines[first + 1] - grid->lines[first]) / 4);
    }
    cutter->domain.range[axis][0] = low;
    cutter->domain.range[axis][1] = high;
    cutter->domain.density[axis] = (double)last / (high - low);
    return true;
}

/* A row or column of patches gets the highest rate among them, so that no side needs stitching. */
static bool lay_grid(struct cutter *cutter)
{
    struct net *const net = cutter->net;
    for (int axis = U; axis <= V; axis++) {
        cutter->axes[axis].starts = calloc(net->span_count[axis] + 1, sizeof(size_t));
        if (!cutter->axes[axis].starts)
            return false;
    }
    double speed[2] = {0, 0};
    for (size_t span[2] = {0, 0}; span[V] < net->span_count[V]; span[V]++)
        for (span[U] = 0; span[U] < net->span_count[U]; span[U]++) {
            hg_net_load(net, span[U], span[V]);
            if (hg_is_culled(cutter->sampler, net))
                continue;
            const struct rates rates = hg_surface_rates(cutter->sampler, net);
            for (int axis = U; axis <= V; axis++) {
                size_t *const segments = &cutter->axes[axis].starts[span[axis] + 1];
                *segments = rates.inside[axis] > *segments ? rates.inside[axis] : *segments;
                const double length = net->range[axis][1] - net->range[axis][0];
                speed[axis] = fmax(speed[axis], rates.speed[axis] / length);
            }
        }
    if (!lay_lines(cutter, U) || !lay_lines(cutter, V))
        return false;
    /* A flat surface has few cells, and its trims must keep the tolerance all the same. */
    struct domain *const domain = &cutter->domain;
    const double cell_size = hypot(speed[U] / domain->density[U], speed[V] / domain->density[V]);
    domain->flatness = cutter->sampler->measure == MEASURE_ERROR
                           ? fmin(FLATNESS, cutter->sampler->tolerance / 2 / cell_size)
                           : FLATNESS;
    return true;
}

static struct polygon view_of(const struct cutter *cutter, struct stacked_polygon polygon)
{
    return (struct polygon){cutter->contours.points.at + polygon.first_point,
                            cutter->contours.ends.at + polygon.first_end, polygon.contour_count,
                            WINDING_POSITIVE, false};
}

static struct point swapped_if(bool swap, struct point point)
{
    return swap ? (struct point){point.y, point.x} : point;
}

/* Puts x on the line if it is near. */
static struct point snapped(struct point point, double line, double snap)
{
    return (struct point){fabs(point.x - line) <= snap ? line : point.x, point.y};
}

/* The same point whichever way the edge runs. */
static struct point crossing(struct point a, struct point b, double line)
{
    const struct point low = a.x < b.x ? a : b, high = a.x < b.x ? b : a;
    const double y = low.y + (high.y - low.y) * ((line - low.x) / (high.x - low.x));
    const bool overshot = low.y < high.y ? y > high.y : y < high.y;
    return (struct point){line, overshot ? high.y : y};
}

/* Pushes the part of a polygon that is above a line, or below it: Sutherland and Hodgman's
 * algorithm. The stack is first cut back to that polygon. */
static bool clip(struct cutter *cutter, struct stacked_polygon polygon, int axis, double line,
                 bool above, struct stacked_polygon *part)
{
    struct contours *const stack = &cutter->contours;
    stack->end_count = polygon.first_end + polygon.contour_count;
    const size_t size = polygon.contour_count ? stack->ends.at[stack->end_count - 1] : 0;
    stack->point_count = polygon.first_point + size;
    if (!hg_contours_reserve(stack, 2 * size, polygon.contour_count))
        return false;
    *part = (struct stacked_polygon){stack->point_count, stack->end_count, 0};
    const struct polygon from = view_of(cutter, polygon);
    struct point *const to = stack->points.at + part->first_point;
    const double snap = cutter->axes[axis].snap;
    uint32_t count = 0;
    for (size_t contour = 0, i = 0; contour < from.contour_count; contour++) {
        const uint32_t end = from.contour_ends[contour], start = count;
        struct point last = snapped(swapped_if(axis, from.points[end - 1]), line, snap);
        for (; i < end; i++) {
            const struct point point = snapped(swapped_if(axis, from.points[i]), line, snap);
            if ((last.x < line && point.x > line) || (last.x > line && point.x < line))
                to[count++] = swapped_if(axis, crossing(last, point, line));
            if (above ? point.x >= line : point.x <= line)
                to[count++] = swapped_if(axis, point);
            last = point;
        }
        if (count > start)
            stack->ends.at[part->first_end + part->contour_count++] = count;
    }
    return true;
}

/* Where a polygon does anything but run from corner to corner along the sides of its block. */
struct detail {
    double low, high; /* along one axis; low > high if there is none */
    int winding;      /* throughout the block if so: the times that it runs along the bottom */
};

static struct detail find_detail(const struct cutter *cutter, struct stacked_polygon polygon,
                                 struct block block, int axis)
{
    const struct polygon view = view_of(cutter, polygon);
    const double *const u = cutter->axes[U].lines, *const v = cutter->axes[V].lines;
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
            detail.low = smaller(detail.low, smaller(from, to));
            detail.high = larger(detail.high, larger(from, to));
        }
    }
    return detail;
}

static void flush_run(struct cutter *cutter)
{
    const size_t *const columns = cutter->run.range[U], *const rows = cutter->run.range[V];
    const double *const v = cutter->axes[V].lines;
    for (size_t row = rows[0]; row < rows[1]; row++)
        hg_output_cells(cutter->output, columns[0] - cutter->first_line,
                        columns[1] - cutter->first_line, v[row], v[row + 1]);
    cutter->run = (struct block){0};
}

static void keep_block(struct cutter *cutter, struct block block)
{
    const struct block run = cutter->run;
    if (run.range[V][1] == block.range[V][1] && run.range[U][1] == block.range[U][0])
        block.range[U][0] = run.range[U][0];
    else
        flush_run(cutter);
    cutter->run = block;
}

static bool fill_cell(struct cutter *cutter, struct stacked_polygon polygon)
{
    const struct polygon view = view_of(cutter, polygon);
    struct tessellation result;
    if (!hg_tessellate(cutter->workspace, &view, &result))
        return false;
    for (size_t i = 0; i < result.vertex_count; i += 3)
        hg_output_triangle(cutter->output, result_point(&view, &result, i),
                           result_point(&view, &result, i + 1),
                           result_point(&view, &result, i + 2));
    return true;
}

/* Rows come apart first, so that whole cells join into long strips. */
static int axis_to_split(struct block block)
{
    return block.range[V][1] - block.range[V][0] > 1 ? V : U;
}

/* Cuts off a plain margin if there is one, and otherwise halves, which bounds the depth. */
static size_t line_to_split(const double *lines, const size_t range[2], struct detail detail)
{
    const size_t count = range[1] - range[0];
    const double low = lines[range[0]], scale = (double)count / (lines[range[1]] - low);
    const size_t first = (size_t)smaller((detail.low - low) * scale, (double)(count - 1));
    const size_t last = (size_t)((detail.high - low) * scale) + 1;
    return range[0] + (first > 0 ? first : last < count ? last : count / 2);
}

static bool fill_block(struct cutter *cutter, struct stacked_polygon polygon, struct block block)
{
    const int axis = axis_to_split(block);
    const struct detail detail = find_detail(cutter, polygon, block, axis);
    if (detail.low > detail.high) {
        if (detail.winding > 0)
            keep_block(cutter, block);
        return true;
    }
    if (block.range[axis][1] - block.range[axis][0] == 1)
        return fill_cell(cutter, polygon);
    const double *const lines = cutter->axes[axis].lines;
    const size_t line = line_to_split(lines, block.range[axis], detail);
    for (int above = 0; above < 2; above++) {
        struct block rest = block;
        rest.range[axis][!above] = line;
        struct stacked_polygon part;
        if (!clip(cutter, polygon, axis, lines[line], above, &part) ||
            !fill_block(cutter, part, rest))
            return false;
    }
    return true;
}

static bool outline_block(struct cutter *cutter, struct stacked_polygon polygon, struct block block)
{
    struct polygon view = view_of(cutter, polygon);
    struct tessellation result;
    view.boundary_only = true;
    if (!hg_tessellate(cutter->workspace, &view, &result))
        return false;
    double cell[2];
    for (int axis = U; axis <= V; axis++) {
        const double *const line = &cutter->axes[axis].lines[block.range[axis][0]];
        cell[axis] = line[1] - line[0];
    }
    for (size_t loop = 0, i = 0; loop < result.loop_count; loop++) {
        const uint32_t end = result.loop_ends[loop];
        struct point from = result_point(&view, &result, end - 1);
        hg_output_begin(cutter->output, GL_LINE_STRIP);
        for (; i < end; i++) {
            const struct point to = result_point(&view, &result, i);
            const double cells = fmax(fabs(to.x - from.x) / cell[U], fabs(to.y - from.y) / cell[V]);
            hg_output_line(cutter->output, from, to, (size_t)(cells * (1 - FLT_EPSILON)) + 1);
            from = to;
        }
        hg_output_point(cutter->output, from);
        hg_output_end(cutter->output);
    }
    return true;
}

static bool draw_patch(struct cutter *cutter, struct stacked_polygon polygon, size_t u_span,
                       size_t v_span)
{
    const size_t *const u = &cutter->axes[U].starts[u_span];
    const size_t *const v = &cutter->axes[V].starts[v_span];
    const struct block block = {{{u[0], u[1]}, {v[0], v[1]}}};
    hg_net_load(cutter->net, u_span, v_span);
    if (hg_is_culled(cutter->sampler, cutter->net))
        return true;
    hg_output_patch(cutter->output);
    if (cutter->output->settings->display_mode == GLU_OUTLINE_PATCH)
        return outline_block(cutter, polygon, block);
    cutter->first_line = u[0];
    if (!hg_output_grid(cutter->output, cutter->net->range[U], u[1] - u[0]) ||
        !fill_block(cutter, polygon, block))
        return false;
    flush_run(cutter);
    return true;
}

static bool draw_spans(struct cutter *cutter, struct stacked_polygon polygon, struct block spans)
{
    if (!polygon.contour_count)
        return true;
    const int axis = axis_to_split(spans);
    if (spans.range[axis][1] - spans.range[axis][0] == 1)
        return draw_patch(cutter, polygon, spans.range[U][0], spans.range[V][0]);
    const size_t middle = (spans.range[axis][0] + spans.range[axis][1]) / 2;
    const double line = cutter->net->breaks[axis][middle];
    for (int above = 0; above < 2; above++) {
        struct block half = spans;
        half.range[axis][!above] = middle;
        struct stacked_polygon part;
        if (!clip(cutter, polygon, axis, line, above, &part) || !draw_spans(cutter, part, half))
            return false;
    }
    return true;
}

static bool draw_domain(struct cutter *cutter)
{
    struct stacked_polygon polygon = {0, 0, cutter->contours.end_count};
    for (int axis = U; axis <= V; axis++)
        for (int end = 0; end < 2; end++)
            if (!clip(cutter, polygon, axis, cutter->domain.range[axis][end], !end, &polygon))
                return false;
    const size_t *const span_count = cutter->net->span_count;
    return draw_spans(cutter, polygon, (struct block){{{0, span_count[U]}, {0, span_count[V]}}});
}

GLenum hg_draw_trimmed(struct output *output, const struct sampler *sampler, struct net *net,
                       const struct shape *shape)
{
    struct cutter cutter = {
        .output = output, .sampler = sampler, .net = net, .workspace = hg_tess_workspace_new()};
    GLenum error = GLU_OUT_OF_MEMORY;
    if (cutter.workspace && lay_grid(&cutter))
        error = hg_trace_loops(&cutter.contours, shape, &cutter.domain, cutter.workspace);
    if (!error && !draw_domain(&cutter))
        error = GLU_OUT_OF_MEMORY;
    for (int axis = U; axis <= V; axis++) {
        free(cutter.axes[axis].starts);
        free(cutter.axes[axis].lines);
    }
    free(cutter.contours.points.at);
    free(cutter.contours.ends.at);
    hg_tess_workspace_free(cutter.workspace);
    return error;
}
