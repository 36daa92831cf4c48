#include "glu/nurbs/draw.h"

#include "glu/nurbs/trim.h"

static struct point point_at(int axis, double along, double across)
{
    return axis == U ? (struct point){along, across} : (struct point){across, along};
}

static void outline_patch(struct output *output, const struct rates *rates)
{
    const double *const u = output->net->range[U], *const v = output->net->range[V];
    const struct point corners[] = {{u[0], v[0]}, {u[1], v[0]}, {u[1], v[1]}, {u[0], v[1]}};
    const size_t segments[] = {rates->sides[U][0], rates->sides[V][1], rates->sides[U][1],
                               rates->sides[V][0]};
    hg_output_begin(output, GL_LINE_STRIP);
    for (size_t i = 0; i < 4; i++)
        hg_output_line(output, corners[i], corners[(i + 1) % 4], segments[i]);
    hg_output_point(output, corners[0]);
    hg_output_end(output);
}

/* Evenly spaced values of u or v. */
struct samples {
    double range[2];
    size_t segments;
};

/* Sample `index`, counted from the high end if `backwards`. */
static double sample(const struct samples *samples, size_t index, bool backwards)
{
    return sample_at(samples->range, backwards ? samples->segments - index : index,
                     samples->segments);
}

/* Fills the gap between a side of the patch and the grid inside it. It goes counter-clockwise, and
 * takes next whichever of the two segments ahead has the nearer middle. */
static void stitch(struct output *output, const struct rates *rates, const struct samples grid[2],
                   int axis, size_t end)
{
    const double(*const range)[2] = output->net->range;
    const struct samples side = {{range[axis][0], range[axis][1]}, rates->sides[axis][end]};
    const struct samples *const inner = &grid[axis];
    const bool backwards = (axis == V) != end;
    const double side_at = range[!axis][end], inner_at = sample(&grid[!axis], 0, end);
    for (size_t i = 0, j = 0; i < side.segments || j < inner->segments;) {
        const bool side_left = i < side.segments, inner_left = j < inner->segments;
        const double on_side = sample(&side, i, backwards), inside = sample(inner, j, backwards);
        const double next_on_side = sample(&side, i + side_left, backwards);
        const double next_inside = sample(inner, j + inner_left, backwards);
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

/* Where a side has a rate of its own, the grid stops short of all four. */
static bool fill_patch(struct output *output, const struct rates *rates)
{
    bool regular = true;
    for (int axis = U; axis <= V; axis++)
        for (size_t end = 0; end < 2; end++)
            regular &= rates->sides[axis][end] == rates->inside[axis];
    struct samples grid[2];
    for (int axis = U; axis <= V; axis++) {
        const double *const range = output->net->range[axis];
        const size_t segments = rates->inside[axis];
        const bool thin = rates->inset[axis] * (double)segments < 1;
        const double share = thin ? rates->inset[axis] : 1 / (double)segments;
        const double inset = regular ? 0 : share * (range[1] - range[0]);
        grid[axis] = (struct samples){{range[0] + inset, range[1] - inset},
                                      regular || thin ? segments : segments - 2};
    }
    if (!hg_output_grid(output, grid[U].range, grid[U].segments))
        return false;
    for (size_t j = 0; grid[U].segments && j < grid[V].segments; j++)
        hg_output_cells(output, 0, grid[U].segments, sample(&grid[V], j, false),
                        sample(&grid[V], j + 1, false));
    for (int axis = U; !regular && axis <= V; axis++)
        for (size_t end = 0; end < 2; end++)
            stitch(output, rates, grid, axis, end);
    return true;
}

static bool draw_patch(struct output *output, const struct sampler *sampler)
{
    hg_output_patch(output);
    if (!output->is_surface) {
        const size_t segments = hg_curve_segments(sampler, output->net);
        if (!hg_output_grid(output, output->net->range[U], segments))
            return false;
        hg_output_curve(output, segments);
        return true;
    }
    const struct rates rates = hg_surface_rates(sampler, output->net);
    if (output->settings->display_mode != GLU_OUTLINE_PATCH)
        return fill_patch(output, &rates);
    outline_patch(output, &rates);
    return true;
}

/* Each patch has a grid of its own. */
static GLenum draw_untrimmed(struct output *output, const struct sampler *sampler, struct net *net)
{
    for (size_t j = 0; j < net->span_count[V]; j++)
        for (size_t i = 0; i < net->span_count[U]; i++) {
            hg_net_load(net, i, j);
            if (!hg_is_culled(sampler, net) && !draw_patch(output, sampler))
                return GLU_OUT_OF_MEMORY;
        }
    return 0;
}

GLenum hg_nurbs_draw(const struct settings *settings, const struct shape *shape, bool is_surface)
{
    struct net net;
    GLenum error = hg_net_init(&net, shape->maps) ? 0 : GLU_OUT_OF_MEMORY;
    if (!error && net.span_count[U]) {
        struct sampler sampler;
        struct output output;
        hg_sampler_init(&sampler, settings, &net, is_surface);
        hg_output_open(&output, settings, &net, is_surface);
        error = shape->piece_count ? hg_draw_trimmed(&output, &sampler, &net, shape)
                                   : draw_untrimmed(&output, &sampler, &net);
        hg_output_close(&output);
    }
    hg_net_free(&net);
    return error;
}
