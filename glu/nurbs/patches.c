/* Gives each untrimmed patch a grid of its own, and stitches that to the patch's sides.
 *
 * A side's samples depend on its own points alone. So whatever shares the side agrees on them: the
 * next span, the other end of a closed surface, or a surface that is drawn by another call, unless
 * the side is over the cap, which depends on the number of spans. */
#include "glu/nurbs/patches.h"

#include <stdlib.h>
#include <string.h>

/* The cells that close-ups may add to one surface, beyond the cap of its spans. A view may be
 * filled by the corners of four patches. */
#define CLOSE_UP_CELLS (4.0 * MOST_SEGMENTS * MOST_SEGMENTS)

enum { INSIDE = 2 };

/* Rising values of u or v. */
struct samples {
    double *at;
    size_t segments;
};

struct layout {
    struct lines lines[2][3]; /* for each axis: two sides, and the inside */
    struct samples inside[2];
    /* [the axis along which it runs][at the low or high end of the other] */
    struct samples sides[2][2];
    double spare_cells;
};

static bool take_samples(struct samples *samples, struct lines *lines,
                         const struct density *density, const double range[2], double most)
{
    lines->segments = 0;
    if (!hg_lines_append(lines, density, 0, range, lesser(most / hg_density_integral(density), 1)))
        return false;
    *samples = (struct samples){lines->values.at, lines->segments};
    return true;
}

static bool lay_side(struct layout *layout, struct sampler *sampler, const struct net *net,
                     int axis, size_t end)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    double points[MAX_ORDER][4];
    for (size_t i = 0; i < patch->order[axis]; i++)
        memcpy(points[i], row_point(patch, axis, end * (patch->order[!axis] - 1), i),
               sizeof *points);
    return hg_sample(sampler, net, &(struct patch){{patch->order[axis], 1}, points}) &&
           take_samples(&layout->sides[axis][end], &layout->lines[axis][end],
                        &sampler->densities[U], net->range[axis], INFINITY);
}

static bool lay_patch(struct layout *layout, struct sampler *sampler, const struct net *net)
{
    const int last_axis = sampler->is_surface ? V : U;
    if (!hg_sample(sampler, net, &net->maps[MAP_VERTEX].patch))
        return false;
    for (int axis = U; axis <= last_axis; axis++) {
        if (!take_samples(&layout->inside[axis], &layout->lines[axis][INSIDE],
                          &sampler->densities[axis], net->range[axis],
                          layout->spare_cells > 0 ? INFINITY : sampler->cap))
            return false;
        layout->sides[axis][0] = layout->sides[axis][1] = layout->inside[axis];
    }
    const double cells = (double)layout->inside[U].segments * (double)layout->inside[V].segments;
    layout->spare_cells -= greater(cells - sampler->cap * sampler->cap, 0);
    if (!sampler->is_surface || sampler->settings->method == GLU_DOMAIN_DISTANCE)
        return true;
    return lay_side(layout, sampler, net, U, 0) && lay_side(layout, sampler, net, U, 1) &&
           lay_side(layout, sampler, net, V, 0) && lay_side(layout, sampler, net, V, 1);
}

/* Counter-clockwise round the patch, this side runs from high to low. */
static bool runs_backwards(int axis, size_t end)
{
    return (axis == V) != end;
}

/* Sample `index`, counted from the high end if `backwards`. */
static double sample_of(const struct samples *samples, size_t index, bool backwards)
{
    return samples->at[backwards ? samples->segments - index : index];
}

static void outline_patch(struct output *output, const struct layout *layout)
{
    const double(*const range)[2] = output->net->range;
    hg_output_begin(output, GL_LINE_STRIP);
    for (size_t turn = 0; turn < 4; turn++) {
        const int axis = turn % 2 ? V : U;
        const size_t end = turn == 1 || turn == 2;
        const struct samples *const side = &layout->sides[axis][end];
        for (size_t i = 0; i < side->segments; i++)
            hg_output_point(output, point_at(axis, sample_of(side, i, runs_backwards(axis, end)),
                                             range[!axis][end]));
    }
    hg_output_point(output, (struct point){range[U][0], range[V][0]});
    hg_output_end(output);
}

/* Fills the gap between a side of the patch and the grid inside it. It goes counter-clockwise, and
 * takes next whichever of the two segments ahead has the nearer middle. */
static void stitch(struct output *output, const struct layout *layout, int axis, size_t end)
{
    const struct samples *const side = &layout->sides[axis][end];
    const struct samples *const inner = &layout->inside[axis];
    const bool backwards = runs_backwards(axis, end);
    const double side_at = output->net->range[!axis][end];
    const double inner_at = sample_of(&layout->inside[!axis], 0, end);
    for (size_t i = 0, j = 0; i < side->segments || j < inner->segments;) {
        const bool side_left = i < side->segments, inner_left = j < inner->segments;
        const double on_side = sample_of(side, i, backwards);
        const double inside = sample_of(inner, j, backwards);
        const double next_on_side = sample_of(side, i + side_left, backwards);
        const double next_inside = sample_of(inner, j + inner_left, backwards);
        const struct point a = point_at(axis, on_side, side_at);
        const struct point b = point_at(axis, inside, inner_at);
        if (side_left &&
            (!inner_left || (on_side + next_on_side < inside + next_inside) != backwards)) {
            hg_output_triangle(output, b, a, point_at(axis, next_on_side, side_at));
            i++;
        } else {
            hg_output_triangle(output, b, a, point_at(axis, next_inside, inner_at));
            j++;
        }
    }
}

static bool sides_match_inside(const struct layout *layout)
{
    for (int axis = U; axis <= V; axis++)
        for (size_t end = 0; end < 2; end++) {
            const struct samples *const side = &layout->sides[axis][end];
            if (side->segments != layout->inside[axis].segments)
                return false;
            for (size_t i = 0; i < side->segments; i++)
                if (side->at[i] != layout->inside[axis].at[i])
                    return false;
        }
    return true;
}

/* Takes the grid's outermost lines along an axis off the sides, which are then stitched to the next
 * ones. A straight side has long segments however twisted the patch is, and their triangles would
 * cut through it. So beside a side that is n > 1.5 times as coarse as the inside, `keeps_close`
 * leaves a line at 1 / n of a cell. Up to that n, random surfaces keep the tolerance without one.
 */
static struct samples pulled_in(const struct layout *layout, int axis, bool keeps_close)
{
    const struct samples inside = layout->inside[axis];
    double *ends[] = {inside.at, inside.at + inside.segments};
    const double next[] = {ends[0][1], ends[1][-1]};
    for (size_t end = 0; end < 2; end++) {
        const double share =
            (double)layout->sides[!axis][end].segments / (double)layout->inside[!axis].segments;
        if (keeps_close && share < 2.0 / 3)
            *ends[end] += share * (next[end] - *ends[end]);
        else
            ends[end] += end ? -1 : 1;
    }
    return (struct samples){ends[0], (size_t)(ends[1] - ends[0])};
}

/* Where a side has samples of its own, the grid stops short of all four. */
static bool fill_patch(struct output *output, struct layout *layout, bool by_error)
{
    const bool regular = sides_match_inside(layout);
    const struct samples *const u = &layout->inside[U], *const v = &layout->inside[V];
    if (!regular) {
        const struct samples inner_u = pulled_in(layout, U, by_error);
        layout->inside[V] = pulled_in(layout, V, by_error);
        layout->inside[U] = inner_u;
    }
    if (!hg_output_grid(output, u->at, u->segments))
        return false;
    for (size_t j = 0; u->segments && j < v->segments; j++)
        hg_output_cells(output, 0, u->segments, v->at[j], v->at[j + 1]);
    for (int axis = U; !regular && axis <= V; axis++)
        for (size_t end = 0; end < 2; end++)
            stitch(output, layout, axis, end);
    return true;
}

static bool draw_whole_patch(struct output *output, struct sampler *sampler, struct layout *layout)
{
    if (!lay_patch(layout, sampler, output->net))
        return false;
    hg_output_begin_patch(output);
    if (!output->is_surface) {
        if (!hg_output_curve(output, layout->inside[U].at, layout->inside[U].segments))
            return false;
    } else if (output->settings->display_mode == GLU_OUTLINE_PATCH) {
        outline_patch(output, layout);
    } else if (!fill_patch(output, layout, sampler->by_error)) {
        return false;
    }
    hg_output_flush(output);
    return true;
}

GLenum hg_draw_untrimmed(struct output *output, struct sampler *sampler, struct net *net)
{
    struct layout layout = {.spare_cells = CLOSE_UP_CELLS};
    bool done = true;
    for (size_t j = 0; done && j < net->span_count[V]; j++)
        for (size_t i = 0; done && i < net->span_count[U]; i++) {
            hg_net_load(net, i, j);
            done = hg_is_culled(sampler, net) || draw_whole_patch(output, sampler, &layout);
        }
    for (int axis = U; axis <= V; axis++)
        for (size_t i = 0; i < 3; i++)
            free(layout.lines[axis][i].values.at);
    return done ? 0 : GLU_OUT_OF_MEMORY;
}
