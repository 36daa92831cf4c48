/* Gives each untrimmed patch a grid of its own, and stitches that to the patch's sides.
 *
 * A side's samples depend on its own points alone. So whatever shares the side agrees on them: the
 * next span, the other end of a closed surface, or a surface that is drawn by another call. */
#include "glu/nurbs/patches.h"

#include <string.h>

/* The cells that close-ups may add to one surface, beyond the limit of its spans. */
#define CLOSE_UP_CELLS (4.0 * CLOSE_UP_SEGMENTS * CLOSE_UP_SEGMENTS)

/* Rising values of u or v. */
struct samples {
    double *at;
    size_t segments;
};

struct layout {
    struct ruler rulers[2][3]; /* for each axis: two sides, and the inside */
    struct samples inside[2];
    /* [the axis along which it runs][at the low or high end of the other] */
    struct samples sides[2][2];
    double inset[2]; /* the widest, as a share of the span, that the outermost cells may be */
    double spare_cells;
};

static bool take_samples(struct samples *samples, struct ruler *ruler, const double range[2],
                         size_t most)
{
    if (!hg_ruler_divide(ruler, range, most))
        return false;
    *samples = (struct samples){ruler->lines.at, segments_of(ruler)};
    return true;
}

/* The inside is at least as fine as the side. */
static bool lay_side(struct layout *layout, struct sampler *sampler, const struct net *net,
                     int axis, size_t end, const struct findings *inside)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    double points[MAX_ORDER][4];
    for (size_t i = 0; i < patch->order[axis]; i++)
        memcpy(points[i], row_point(patch, axis, end * (patch->order[!axis] - 1), i),
               sizeof *points);
    struct ruler *const ruler = &layout->rulers[axis][end];
    struct findings side;
    if (!hg_ruler_reset(ruler, 1) ||
        !hg_survey(&side, sampler, net, &(struct patch){{patch->order[axis], 1}, points},
                   &(struct ruler_spans){.rulers = {ruler}}))
        return false;
    /* Long segments of a straight side miss the twist beside it, unless their cells are thin. */
    if (sampler->tolerance > 0 &&
        (side.segments[U] < inside->segments[axis] || has_halves(&layout->rulers[axis][2]))) {
        const double inset = sampler->tolerance * side.segments[U] * reciprocal(inside->twist);
        layout->inset[!axis] = within(inset, 1.0 / (1 << MOST_HALVINGS), layout->inset[!axis]);
    }
    return hg_ruler_ask(&layout->rulers[axis][2], 0, (double[]){0, 1}, side.segments[U]) &&
           take_samples(&layout->sides[axis][end], ruler, net->range[axis],
                        sampler->limit + CLOSE_UP_SEGMENTS);
}

static bool lay_patch(struct layout *layout, struct sampler *sampler, const struct net *net,
                      bool is_surface)
{
    const struct ruler_spans target = {
        .rulers = {&layout->rulers[U][2], is_surface ? &layout->rulers[V][2] : NULL}};
    const bool has_sides = is_surface && sampler->measure != MEASURE_DOMAIN;
    const size_t most = sampler->limit + (layout->spare_cells > 0 ? CLOSE_UP_SEGMENTS : 0);
    struct findings findings;
    layout->inset[U] = layout->inset[V] = 1;
    if (!hg_ruler_reset(target.rulers[U], 1) ||
        (is_surface && !hg_ruler_reset(target.rulers[V], 1)) ||
        !hg_survey(&findings, sampler, net, &net->maps[MAP_VERTEX].patch, &target))
        return false;
    for (int axis = U; axis <= V && target.rulers[axis]; axis++) {
        for (size_t end = 0; has_sides && end < 2; end++)
            if (!lay_side(layout, sampler, net, axis, end, &findings))
                return false;
        if (!take_samples(&layout->inside[axis], target.rulers[axis], net->range[axis], most))
            return false;
        if (!has_sides)
            layout->sides[axis][0] = layout->sides[axis][1] = layout->inside[axis];
    }
    const double cells = (double)layout->inside[U].segments * (double)layout->inside[V].segments;
    layout->spare_cells -= greater(cells - (double)(sampler->limit * sampler->limit), 0);
    return true;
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
    const struct samples *const side = &layout->sides[axis][end], *const inner =
                                                                      &layout->inside[axis];
    const bool backwards = runs_backwards(axis, end);
    const double side_at = output->net->range[!axis][end];
    const double inner_at = sample_of(&layout->inside[!axis], 0, end);
    for (size_t i = 0, j = 0; i < side->segments || j < inner->segments;) {
        const bool side_left = i < side->segments, inner_left = j < inner->segments;
        const double on_side = sample_of(side, i, backwards),
                     inside = sample_of(inner, j, backwards);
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

/* Drops the first and the last sample, or moves them in by `inset` if their cells are wider. */
static void pull_in(struct samples *samples, double inset)
{
    double *first = samples->at, *last = first + samples->segments;
    const double low = *first, high = *last, width = inset * (high - low);
    const bool thin[] = {low + width<first[1], high - width> last[-1]};
    if (thin[0])
        *first = low + width;
    if (thin[1])
        *last = high - width;
    samples->at += !thin[0];
    samples->segments -= (size_t)(!thin[0] + !thin[1]);
}

/* Where a side has samples of its own, the grid stops short of all four. */
static bool fill_patch(struct output *output, struct layout *layout)
{
    const bool regular = sides_match_inside(layout);
    const struct samples *const u = &layout->inside[U], *const v = &layout->inside[V];
    for (int axis = U; !regular && axis <= V; axis++)
        pull_in(&layout->inside[axis], layout->inset[axis]);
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
    if (!lay_patch(layout, sampler, output->net, output->is_surface))
        return false;
    hg_output_begin_patch(output);
    if (!output->is_surface) {
        if (!hg_output_curve(output, layout->inside[U].at, layout->inside[U].segments))
            return false;
    } else if (output->settings->display_mode == GLU_OUTLINE_PATCH) {
        outline_patch(output, layout);
    } else if (!fill_patch(output, layout)) {
        return false;
    }
    hg_output_end_patch(output);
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
            hg_ruler_free(&layout.rulers[axis][i]);
    return done ? 0 : GLU_OUT_OF_MEMORY;
}
