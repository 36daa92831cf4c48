/* Draws a trimmed surface, by cutting the trim polygon along the lines of the grid.
 *
 * The polygon is first split into one part for each patch. Each part is then split further, until
 * its block of cells is wholly kept, wholly trimmed away, or a single cell. Kept blocks are drawn
 * as strips. A single cell that a trim runs through goes to the polygon tessellator.
 *
 *     +---+---+---+---+---+
 *     | S | S | T/|   |   |      S  kept whole, and drawn in a strip
 *     +---+---+-/-+---+---+      T  crossed by the trim, and tessellated
 *     | S | S |/T |   |   |
 *     +---+---+---+---+---+
 *
 * At every split, both halves get all the points on the line between them. The tessellator keeps
 * such points even though they are collinear, so no crack opens. The splitting uses a stack on the
 * heap instead of recursion, because a thread may have very little stack. */
#include "glu/nurbs/cells.h"

#include "glu/environment.h"
#include "glu/nurbs/delaunay.h"
#include "glu/nurbs/loops.h"
#include "glu/nurbs/winding.h"

#include <stdlib.h>

/* In the metric of find_metric, neither axis has less than 1 / MOST_STRETCH of the total weight.
 * Otherwise the straight axis of a cylinder would have no length at all. */
#define MOST_STRETCH 32
/* A patch counts as flat if it turns by at most this many radians along each axis. */
#define FLAT_ANGLE 1e-3

/* A block of cells or of patches, as [axis][first or last]. The indices are those of the grid
 * lines, or of the breaks between spans, that bound it. */
struct rectangle {
    size_t range[2][2];
};

/* The second half of a block that has been split. It waits while the first half is drawn. */
struct remainder {
    struct stacked_polygon polygon; /* the polygon of the whole block, before the split */
    struct rectangle block;         /* the second half */
    struct half_plane half;         /* what clips the polygon to the second half */
};

/* The state for drawing one trimmed surface. */
struct cutter {
    struct output *output;
    const struct sampler *sampler;
    struct bezier_form *form;
    struct grid grid;
    struct contours contours;
    struct tess_workspace *workspace;
    struct flipper flipper;
    ARRAY(struct remainder) remainders; /* a stack */
    size_t remainder_count;

    /* The rest describes the loaded patch. */
    size_t first_line; /* the index in the grid of the patch's first line along u */
    bool has_metric;   /* the metric is computed when a cell first needs it */
    double metric[2];
    /* These cells are kept but not yet drawn, since the next block may extend their strip. */
    struct rectangle pending;
};

static const double *lines_of(const struct cutter *cutter, int axis)
{
    return cutter->grid.lines[axis].values.at;
}

static size_t count_along(struct rectangle block, int axis)
{
    return block.range[axis][1] - block.range[axis][0];
}

/* A block is split into rows before it is split along u, so that kept cells are found from left to
 * right within a row, and join into long strips. */
static int axis_to_split(struct rectangle block)
{
    return count_along(block, V) > 1 ? V : U;
}

/* Splits a block at the grid line or break with the given index, whose value is `line`. *polygon
 * and *block become the lower half, and the upper half is pushed as a remainder. Returns false if
 * memory runs out. */
static bool split_block(struct cutter *cutter, struct stacked_polygon *polygon,
                        struct rectangle *block, int axis, size_t index, double line)
{
    if (!RESERVE(cutter->remainders, cutter->remainder_count + 1))
        return false;
    struct half_plane half = {
        .line = line, .snap = cutter->grid.snap[axis], .axis = axis, .above = true};
    struct remainder *const rest = &cutter->remainders.at[cutter->remainder_count++];
    *rest = (struct remainder){*polygon, *block, half};
    rest->block.range[axis][0] = index;
    block->range[axis][1] = index;
    half.above = false;
    return hg_contours_clip(&cutter->contours, polygon, half);
}

/* Pops the latest remainder into *polygon and *block. Returns false if memory runs out. */
static bool resume_block(struct cutter *cutter, struct stacked_polygon *polygon,
                         struct rectangle *block)
{
    const struct remainder *const rest = &cutter->remainders.at[--cutter->remainder_count];
    *polygon = rest->polygon;
    *block = rest->block;
    return hg_contours_clip(&cutter->contours, polygon, rest->half);
}

/* Where trims pass through a block. If none does, clipping has left only edges that run along the
 * block's sides from corner to corner, and the whole block has one winding number. */
struct trim_extent {
    double low, high; /* the range of the trims along one axis; low > high if there are none */
    int winding;      /* the block's winding number, which is valid only if there are none */
};

static struct trim_extent find_trim_extent(const struct cutter *cutter,
                                           struct stacked_polygon polygon, struct rectangle block,
                                           int axis)
{
    const struct polygon view = polygon_of(&cutter->contours, polygon);
    const double *const u = lines_of(cutter, U);
    const double *const v = lines_of(cutter, V);
    const struct point low = {u[block.range[U][0]], v[block.range[V][0]]};
    const struct point high = {u[block.range[U][1]], v[block.range[V][1]]};
    struct trim_extent extent = {.low = INFINITY, .high = -INFINITY};
    for (size_t contour = 0, i = 0; contour < view.contour_count; contour++) {
        struct point last = view.points[view.contour_ends[contour] - 1];
        for (; i < view.contour_ends[contour]; last = view.points[i++]) {
            const struct point point = view.points[i];
            const bool at_left_or_right = point.x == low.x || point.x == high.x;
            const bool at_top_or_bottom = point.y == low.y || point.y == high.y;
            const bool follows_side =
                (at_left_or_right && point.x == last.x) || (at_top_or_bottom && point.y == last.y);
            if (follows_side && at_left_or_right && at_top_or_bottom) {
                /* Each counter-clockwise turn round the block runs once along its bottom from left
                 * to right, and each clockwise turn once from right to left. */
                if (point.y == low.y && point.x != last.x)
                    extent.winding += point.x > last.x ? 1 : -1;
                continue;
            }
            /* If the edge follows a side, only its end matters, which must become a vertex. */
            const double to = swapped_if(axis, point).x;
            const double from = follows_side ? to : swapped_if(axis, last).x;
            extent.low = lesser(extent.low, lesser(from, to));
            extent.high = greater(extent.high, greater(from, to));
        }
    }
    return extent;
}

static void draw_pending_cells(struct cutter *cutter)
{
    const size_t *const columns = cutter->pending.range[U];
    const size_t *const rows = cutter->pending.range[V];
    const double *const v = lines_of(cutter, V);
    for (size_t row = rows[0]; row < rows[1]; row++)
        hg_output_cells(cutter->output, columns[0] - cutter->first_line,
                        columns[1] - cutter->first_line, v[row], v[row + 1]);
    cutter->pending = (struct rectangle){0};
}

/* Adds a block that is wholly kept to the pending cells, if it continues their row. Otherwise it
 * draws those, and the block takes their place. */
static void keep_block(struct cutter *cutter, struct rectangle block)
{
    const struct rectangle pending = cutter->pending;
    if (pending.range[V][1] == block.range[V][1] && pending.range[U][1] == block.range[U][0])
        block.range[U][0] = pending.range[U][0];
    else
        draw_pending_cells(cutter);
    cutter->pending = block;
}

/* Finds the factors for u and v under which delaunay.c compares triangles. An edge strays from the
 * surface in proportion to the second derivative and to the square of its length. So each axis is
 * weighted by the square root of its second derivative, and short edges in this metric are those
 * that stay close to the surface. On a flat patch both factors are 0, and any triangles will do. */
static void find_metric(struct cutter *cutter)
{
    const struct bezier_form *const form = cutter->form;
    const struct patch_measures measures = hg_bezier_measure(&form->maps[MAP_VERTEX].patch, true);
    const bool is_flat = measures.second[U] <= FLAT_ANGLE * measures.first[U] &&
                         measures.second[V] <= FLAT_ANGLE * measures.first[V];
    const double bend[] = {sqrt(measures.second[U]), sqrt(measures.second[V])};
    for (int axis = U; axis <= V; axis++) {
        const double share =
            greater(bend[axis] * reciprocal(bend[U] + bend[V]), 1.0 / MOST_STRETCH);
        const double length = form->range[axis][1] - form->range[axis][0];
        cutter->metric[axis] = is_flat ? 0 : share / length;
    }
    cutter->has_metric = true;
}

/* Draws one cell that a trim runs through. Returns false if memory runs out. */
static bool fill_cell(struct cutter *cutter, struct stacked_polygon polygon)
{
    const struct polygon view = polygon_of(&cutter->contours, polygon);
    struct tessellation result;
    if (!cutter->has_metric)
        find_metric(cutter);
    return hg_tessellate(cutter->workspace, &view, &result) &&
           hg_output_delaunay(cutter->output, &cutter->flipper, &view, &result, cutter->metric);
}

/* Chooses the line at which to split a range of cells. If there are cells without trims at either
 * end, it cuts those off. Otherwise it halves the range. */
static size_t line_to_split(const struct lines *lines, const size_t range[2],
                            struct trim_extent extent)
{
    const size_t first = hg_lines_cell(lines, range[0], range[1], extent.low);
    if (first > range[0])
        return first;
    const size_t last = hg_lines_cell(lines, range[0], range[1], extent.high) + 1;
    return last < range[1] ? last : (range[0] + range[1]) / 2;
}

/* Draws what the polygon keeps of a block of cells. Returns false if memory runs out. */
static bool fill_block(struct cutter *cutter, struct stacked_polygon polygon,
                       struct rectangle block)
{
    /* The remainders that are already on the stack belong to draw_spans. */
    const size_t earlier_remainders = cutter->remainder_count;
    for (;;) {
        const int axis = axis_to_split(block);
        const struct trim_extent extent = find_trim_extent(cutter, polygon, block, axis);
        const bool has_trims = extent.low <= extent.high;
        if (has_trims && count_along(block, axis) > 1) {
            const size_t line = line_to_split(&cutter->grid.lines[axis], block.range[axis], extent);
            if (!split_block(cutter, &polygon, &block, axis, line, lines_of(cutter, axis)[line]))
                return false;
            continue;
        }
        if (has_trims) {
            if (!fill_cell(cutter, polygon))
                return false;
        } else if (extent.winding > 0) {
            keep_block(cutter, block);
        }
        if (cutter->remainder_count == earlier_remainders)
            return true;
        if (!resume_block(cutter, &polygon, &block))
            return false;
    }
}

/* An edge runs from `from` to `to` along an axis, and has been followed for `share` of the way.
 * Returns the share at which it crosses the next grid line, or 1 if it crosses no more. Lines
 * within the snap distance of the present position, or of the edge's end, are skipped. */
static double next_line(const struct cutter *cutter, int axis, double from, double to, double share)
{
    const double snap = copysign(cutter->grid.snap[axis], to - from);
    const size_t cell = cell_at(&cutter->grid, axis, from + share * (to - from) + snap);
    const double line = lines_of(cutter, axis)[to > from ? cell + 1 : cell];
    const double next = (line - from) * reciprocal(to - from);
    return next > share && fabs(line - from + snap) < fabs(to - from) ? next : 1;
}

/* Sends the start of an edge, and a point at each grid line that it crosses, so that the outline
 * follows the surface. It does not send `to`. */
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

/* Draws the boundary of what the polygon keeps, for GLU_OUTLINE_PATCH. Returns false if memory runs
 * out. */
static bool outline_polygon(struct cutter *cutter, struct stacked_polygon polygon)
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

/* Draws what the polygon keeps of the loaded patch. Returns false if memory runs out. */
static bool fill_trimmed_patch(struct cutter *cutter, struct stacked_polygon polygon)
{
    /* Find the grid lines on the patch's sides. The search covers one cell more than there are, so
     * that it can return the last line. */
    struct rectangle block;
    for (int axis = U; axis <= V; axis++) {
        const struct lines *const lines = &cutter->grid.lines[axis];
        for (size_t end = 0; end < 2; end++)
            block.range[axis][end] =
                hg_lines_cell(lines, 0, lines->segments + 1, cutter->form->range[axis][end]);
    }
    cutter->first_line = block.range[U][0];
    cutter->has_metric = false;
    if (!hg_output_grid(cutter->output, lines_of(cutter, U) + cutter->first_line,
                        count_along(block, U)) ||
        !fill_block(cutter, polygon, block))
        return false;
    draw_pending_cells(cutter);
    return true;
}

static bool draw_trimmed_patch(struct cutter *cutter, struct stacked_polygon polygon,
                               struct rectangle span)
{
    hg_load_patch(cutter->form, span.range[U][0], span.range[V][0]);
    if (hg_is_culled(cutter->sampler, cutter->form))
        return true;
    hg_output_begin_patch(cutter->output);
    const bool is_outline = cutter->output->settings->display_mode == GLU_OUTLINE_PATCH;
    const bool ok =
        is_outline ? outline_polygon(cutter, polygon) : fill_trimmed_patch(cutter, polygon);
    hg_output_flush(cutter->output);
    return ok;
}

/* Splits the polygon at the breaks between spans, and draws each patch that has a part of it.
 * Returns false if memory runs out. */
static bool draw_spans(struct cutter *cutter, struct stacked_polygon polygon)
{
    const struct bezier_form *const form = cutter->form;
    struct rectangle spans = {.range = {{0, form->span_count[U]}, {0, form->span_count[V]}}};
    for (;;) {
        const int axis = axis_to_split(spans);
        if (polygon.contour_count && count_along(spans, axis) > 1) {
            const size_t middle = (spans.range[axis][0] + spans.range[axis][1]) / 2;
            if (!split_block(cutter, &polygon, &spans, axis, middle, form->breaks[axis][middle]))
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

/* Samples the trims, clips them to the domain, checks them and draws the surface. Returns 0 or a
 * GLU error. */
static GLenum draw_loops(struct cutter *cutter, const struct shape *shape)
{
    struct contours *const contours = &cutter->contours;
    struct grid *const grid = &cutter->grid;
    size_t gap_count;
    GLenum error = hg_sample_loops(contours, shape, grid, &gap_count);
    if (error)
        return error;
    struct stacked_polygon polygon = {.contour_count = contours->end_count};
    if (hg_environment()->debug)
        hg_log_trim_faults(polygon_of(contours, polygon), gap_count, grid, cutter->workspace);
    for (int axis = U; axis <= V; axis++)
        for (int end = 0; end < 2; end++) {
            const struct half_plane half = {
                .line = grid->range[axis][end],
                .snap = grid->snap[axis],
                .axis = axis,
                .above = end == 0,
            };
            if (!hg_contours_clip(contours, &polygon, half))
                return GLU_OUT_OF_MEMORY;
        }
    const struct polygon clipped = polygon_of(contours, polygon);
    error = hg_check_orientation(clipped, grid, cutter->workspace);
    if (error)
        return error;
    if (!hg_grid_add_trim_lines(grid, &clipped) || !draw_spans(cutter, polygon))
        return GLU_OUT_OF_MEMORY;
    return 0;
}

GLenum hg_draw_trimmed(struct output *output, struct sampler *sampler, struct bezier_form *form,
                       const struct shape *shape)
{
    bool has_nurbs_trims = false;
    for (size_t i = 0; i < shape->piece_count; i++)
        has_nurbs_trims |= shape->pieces.at[i].spline.knots[U].values != NULL;
    struct cutter cutter = {
        .output = output,
        .sampler = sampler,
        .form = form,
        .workspace = hg_tess_workspace_new(),
    };
    const bool ready =
        cutter.workspace && hg_grid_init(&cutter.grid, sampler, form, has_nurbs_trims);
    const GLenum error = ready ? draw_loops(&cutter, shape) : GLU_OUT_OF_MEMORY;
    hg_grid_free(&cutter.grid);
    hg_contours_free(&cutter.contours);
    hg_flipper_free(&cutter.flipper);
    free(cutter.remainders.at);
    hg_tess_workspace_free(cutter.workspace);
    return error;
}
