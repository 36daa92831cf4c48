/* Draws a curve, or a surface that has no trims, one Bézier patch at a time.
 *
 * Each patch gets a grid of its own, so neighbouring patches may have different grids. To keep
 * cracks from opening between them, each of the four sides of a patch is sampled separately, from
 * the control points of that side alone. If the sides then differ from the grid, the grid stops
 * short of them, and the gap is filled with triangles. This is called stitching:
 *
 *        +-----+-----+-----+-----+
 *        |     |     |     |     |       the grid
 *        +-----+-----+-----+-----+
 *       /  \   |   /   \   |   /  \      the stitching
 *      /     \ | /       \ | /     \     triangles
 *     +--------+-----------+--------+    the side, with samples of its own
 *
 * Everything that shares a side therefore agrees on its samples: the next patch, the other end of a
 * closed surface, and even a surface that is drawn by another call. The exception is a side that
 * reaches the cap, because two surfaces with different numbers of spans have different caps. */
#include "glu/nurbs/patches.h"

#include <stdlib.h>
#include <string.h>

/* A side is coarse if it has less than this share of the segments of the grid beside it. Down to
 * this share, random surfaces keep the tolerance without the extra line of inset_lines. */
#define COARSE_SIDE_SHARE (2.0 / 3)

/* The samples of the patch that is being drawn. The arrays are reused for the next patch. */
struct layout {
    struct lines grid[2];
    /* sides[axis][end] runs along `axis`, at the low (0) or high (1) end of the other axis. */
    struct lines sides[2][2];
    bool has_own_sides; /* if this is false, `sides` is unused and the sides follow the grid */
    double spare_cells; /* what earlier patches have left of CLOSE_UP_EXTRA_CELLS */
};

static const struct lines *side_of(const struct layout *layout, int axis, size_t end)
{
    return layout->has_own_sides ? &layout->sides[axis][end] : &layout->grid[axis];
}

/* Replaces the lines by those of a density, with at most `most` segments. Returns false if memory
 * runs out. */
static bool set_lines(struct lines *lines, const struct density *density, const double range[2],
                      double most)
{
    const double share = lesser(most / hg_density_integral(density), 1);
    lines->segments = 0;
    return hg_lines_append(lines, density, 0, range, share);
}

/* Samples one side of the loaded patch, as a curve. Returns false if memory runs out. */
static bool lay_side(struct layout *layout, struct sampler *sampler, const struct bezier_form *form,
                     int axis, size_t end)
{
    const struct patch *const patch = &form->maps[MAP_VERTEX].patch;
    const size_t row = end ? patch->order[!axis] - 1 : 0;
    double points[MAX_ORDER][4];
    for (size_t i = 0; i < patch->order[axis]; i++)
        memcpy(points[i], row_point(patch, axis, row, i), sizeof *points);
    const struct patch side = {.order = {patch->order[axis], 1}, .points = points};
    if (!hg_sample(sampler, form, &side))
        return false;
    return set_lines(&layout->sides[axis][end], &sampler->densities[U], form->range[axis],
                     INFINITY);
}

/* Samples the loaded patch and its sides. Returns false if memory runs out. */
static bool lay_patch(struct layout *layout, struct sampler *sampler,
                      const struct bezier_form *form)
{
    if (!hg_sample(sampler, form, &form->maps[MAP_VERTEX].patch))
        return false;
    const int last_axis = sampler->is_surface ? V : U;
    const double most = layout->spare_cells > 0 ? INFINITY : sampler->cap;
    for (int axis = U; axis <= last_axis; axis++)
        if (!set_lines(&layout->grid[axis], &sampler->densities[axis], form->range[axis], most))
            return false;
    const double cells = (double)layout->grid[U].segments * (double)layout->grid[V].segments;
    layout->spare_cells -= greater(cells - sampler->cap * sampler->cap, 0);

    if (layout->has_own_sides)
        for (int axis = U; axis <= V; axis++)
            for (size_t end = 0; end < 2; end++)
                if (!lay_side(layout, sampler, form, axis, end))
                    return false;
    return true;
}

/* Returns true if a counter-clockwise walk round the patch follows this side from high values to
 * low ones. It does so on the top side and on the left one. */
static bool runs_backwards(int axis, size_t end)
{
    return axis == U ? end == 1 : end == 0;
}

/* Returns the value of line `index`, counting from the high end if `backwards` is true. */
static double line_value(const struct lines *lines, size_t index, bool backwards)
{
    return lines->values.at[backwards ? lines->segments - index : index];
}

/* Draws the four sides as one line strip, for GLU_OUTLINE_PATCH. */
static void outline_patch(struct output *output, const struct layout *layout)
{
    /* The sides in counter-clockwise order are the bottom, the right, the top and the left. */
    static const int axes[4] = {U, V, U, V};
    static const size_t ends[4] = {0, 1, 1, 0};
    const struct bezier_form *const form = output->form;
    hg_output_begin(output, GL_LINE_STRIP);
    for (size_t turn = 0; turn < 4; turn++) {
        const int axis = axes[turn];
        const size_t end = ends[turn];
        const struct lines *const side = side_of(layout, axis, end);
        for (size_t i = 0; i < side->segments; i++) {
            const double along = line_value(side, i, runs_backwards(axis, end));
            hg_output_point(output, point_at(axis, along, form->range[!axis][end]));
        }
    }
    hg_output_point(output, (struct point){form->range[U][0], form->range[V][0]});
    hg_output_end(output);
}

/* Fills the gap between one side of the patch and the nearest line of the grid. It walks along
 * both, counter-clockwise round the patch. Each triangle takes the next segment of one of them: the
 * one whose middle comes first. */
static void stitch(struct output *output, const struct layout *layout, int axis, size_t end)
{
    const struct lines *const side = side_of(layout, axis, end);
    const struct lines *const grid = &layout->grid[axis];
    const bool backwards = runs_backwards(axis, end);
    const double side_across = output->form->range[!axis][end];
    const double grid_across = line_value(&layout->grid[!axis], 0, end == 1);
    size_t i = 0, j = 0; /* the segments of the side and of the grid that have been used */
    while (i < side->segments || j < grid->segments) {
        const double on_side = line_value(side, i, backwards);
        const double on_grid = line_value(grid, j, backwards);
        bool takes_side = i < side->segments;
        if (takes_side && j < grid->segments) {
            /* These sums are twice the middles of the two segments. */
            const double side_sum = on_side + line_value(side, i + 1, backwards);
            const double grid_sum = on_grid + line_value(grid, j + 1, backwards);
            takes_side = backwards ? side_sum >= grid_sum : side_sum < grid_sum;
        }
        struct point next;
        if (takes_side)
            next = point_at(axis, line_value(side, ++i, backwards), side_across);
        else
            next = point_at(axis, line_value(grid, ++j, backwards), grid_across);
        hg_output_triangle(output, point_at(axis, on_grid, grid_across),
                           point_at(axis, on_side, side_across), next);
    }
}

static bool same_lines(const struct lines *a, const struct lines *b)
{
    if (a->segments != b->segments)
        return false;
    for (size_t i = 0; i < a->segments; i++)
        if (a->values.at[i] != b->values.at[i])
            return false;
    return true;
}

static bool sides_match_grid(const struct layout *layout)
{
    for (int axis = U; axis <= V; axis++)
        for (size_t end = 0; end < 2; end++)
            if (!same_lines(side_of(layout, axis, end), &layout->grid[axis]))
                return false;
    return true;
}

/* Takes the first and the last grid line of one axis off the sides of the patch, to make room for
 * stitching. There are at least two segments. side_shares[end] is the number of segments of the
 * side at that end, as a share of the grid's segments in the same direction.
 *
 * Usually the two lines are just removed. But a straight side gets long segments however twisted
 * the patch is, and wide triangles on those would cut through the surface. So under a tolerance on
 * the error, the line on a coarse side is moved inwards instead. If the side is n times as coarse
 * as the grid, the line moves by 1 / n of a cell, which keeps the triangles thin. */
static void inset_lines(struct lines *lines, const double side_shares[2], bool by_error)
{
    double *const values = lines->values.at;
    const size_t last = lines->segments;
    if (by_error && side_shares[1] < COARSE_SIDE_SHARE)
        values[last] += side_shares[1] * (values[last - 1] - values[last]);
    else
        lines->segments--;

    if (by_error && side_shares[0] < COARSE_SIDE_SHARE) {
        values[0] += side_shares[0] * (values[1] - values[0]);
    } else {
        memmove(values, values + 1, lines->segments * sizeof *values);
        lines->segments--;
    }
}

static void inset_grid(struct layout *layout, bool by_error)
{
    double side_shares[2][2];
    for (int axis = U; axis <= V; axis++)
        for (size_t end = 0; end < 2; end++) {
            const double side_segments = (double)side_of(layout, axis, end)->segments;
            side_shares[axis][end] = side_segments / (double)layout->grid[axis].segments;
        }
    /* The first and last values of u lie on the sides that run along v, and the reverse. */
    inset_lines(&layout->grid[U], side_shares[V], by_error);
    inset_lines(&layout->grid[V], side_shares[U], by_error);
}

/* Draws the grid, a row at a time. If any side differs from the grid, all four are stitched.
 * Returns false if memory runs out. */
static bool fill_patch(struct output *output, struct layout *layout, bool by_error)
{
    const bool needs_stitching = !sides_match_grid(layout);
    if (needs_stitching)
        inset_grid(layout, by_error);
    const struct lines *const u = &layout->grid[U];
    const struct lines *const v = &layout->grid[V];
    if (!hg_output_grid(output, u->values.at, u->segments))
        return false;
    if (u->segments > 0)
        for (size_t j = 0; j < v->segments; j++)
            hg_output_cells(output, 0, u->segments, v->values.at[j], v->values.at[j + 1]);
    if (needs_stitching)
        for (int axis = U; axis <= V; axis++)
            for (size_t end = 0; end < 2; end++)
                stitch(output, layout, axis, end);
    return true;
}

/* Samples and draws the loaded patch. Returns false if memory runs out. */
static bool draw_whole_patch(struct output *output, struct sampler *sampler, struct layout *layout)
{
    if (!lay_patch(layout, sampler, output->form))
        return false;
    hg_output_begin_patch(output);
    bool ok = true;
    if (!output->is_surface)
        ok = hg_output_curve(output, layout->grid[U].values.at, layout->grid[U].segments);
    else if (output->settings->display_mode == GLU_OUTLINE_PATCH)
        outline_patch(output, layout);
    else
        ok = fill_patch(output, layout, sampler->by_error);
    hg_output_flush(output);
    return ok;
}

GLenum hg_draw_untrimmed(struct output *output, struct sampler *sampler, struct bezier_form *form)
{
    struct layout layout = {
        /* Under GLU_DOMAIN_DISTANCE, neighbouring patches agree on their common side anyway. */
        .has_own_sides = sampler->is_surface && sampler->settings->method != GLU_DOMAIN_DISTANCE,
        .spare_cells = CLOSE_UP_EXTRA_CELLS,
    };
    bool ok = true;
    for (size_t j = 0; ok && j < form->span_count[V]; j++)
        for (size_t i = 0; ok && i < form->span_count[U]; i++) {
            hg_load_patch(form, i, j);
            if (!hg_is_culled(sampler, form))
                ok = draw_whole_patch(output, sampler, &layout);
        }
    for (int axis = U; axis <= V; axis++) {
        free(layout.grid[axis].values.at);
        free(layout.sides[axis][0].values.at);
        free(layout.sides[axis][1].values.at);
    }
    return ok ? 0 : GLU_OUT_OF_MEMORY;
}
