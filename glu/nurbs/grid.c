/* Samples every patch that is not culled, and lays the lines that they ask for together. */
#include "glu/nurbs/grid.h"

#include "glu/nurbs/contours.h"

#include <stdlib.h>

/* How far one segment of something round may turn, as `hg_round_segments` measures it: a circle of
 * four arcs gets 32 segments, and one of three gets 30. */
#define SEGMENT_ANGLE 0.18
/* The most segments that a span gets to keep it round: those of a whole circle. */
#define ROUND_LIMIT 32
/* The most lines that are added through vertices of trims: those of eight circles. */
#define MOST_FOLLOWED (8 * ROUND_LIMIT)

/* The second derivative over the first is about the angle through which a span turns. It is 1.41
 * for a quarter of a circle. */
double hg_round_segments(const struct measures *measures, int axis)
{
    const double angle = measures->second[axis] * reciprocal(measures->first[axis]);
    return ceil(lesser(angle / SEGMENT_ANGLE, ROUND_LIMIT));
}

/* Whether the rows along an axis are arcs of circles or ellipses, as on a cylinder, a cone, a
 * sphere or a torus. Such an arc is a quadratic whose weights have w1^2 < w0 w2. */
static bool is_round(const struct patch *patch, int axis)
{
    bool is_elliptic = patch->order[axis] == 3;
    for (size_t row = 0; is_elliptic && row < patch->order[!axis]; row++) {
        const double ends = row_point(patch, axis, row, 0)[3] * row_point(patch, axis, row, 2)[3];
        const double middle = row_point(patch, axis, row, 1)[3];
        is_elliptic = middle * middle < (1 - FLT_EPSILON) * ends;
    }
    return is_elliptic;
}

/* Steps know nothing of the shape, and CAD programs send few. They rely on Mesa, which samples a
 * NURBS trim finely all the same. So round spans are kept round, and so are those of any cylinder
 * or cone, which is straight the other way. Other curved spans get 2 segments, or 4 if they are
 * alone: the fewest with which real CAD faces keep their area within a tenth. */
static bool keep_round(struct grid *grid, struct density densities[2], const struct net *net)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const struct measures most = hg_bezier_measure(patch, true);
    const double steps[] = {densities[U].steps.at->value, densities[V].steps.at->value};
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] += most.first[axis] / (double)net->span_count[!axis];
        const double for_others = net->span_count[axis] == 1 ? 4 : 2;
        const double limit =
            is_round(patch, axis) || patch->order[!axis] == 2 ? ROUND_LIMIT : for_others;
        /* With n segments the sag is the second derivative over 8 n^2. On a narrow band it must
         * also be small beside the cell's width: here a quarter of it. */
        const double bulge = most.second[axis] / 8, width = most.first[!axis] / steps[!axis];
        const double least = hg_round_segments(&most, axis);
        const double wanted = ceil(within(sqrt(4 * bulge * reciprocal(width)), least, 4 * least));
        const double segments = greater(steps[axis], lesser(wanted, limit));
        grid->sag[axis] = greater(grid->sag[axis], bulge / (segments * segments));
        if (!hg_density_reset(&densities[axis], 1, segments))
            return false;
    }
    return true;
}

/* Raises the grid's densities to those of the loaded patch. */
static bool add_patch(struct grid *grid, struct density densities[2], struct sampler *sampler,
                      const struct net *net, const size_t span[2])
{
    if (!hg_sample(sampler, net, &net->maps[MAP_VERTEX].patch) ||
        (grid->keeps_round && !keep_round(grid, sampler->densities, net)))
        return false;
    for (int axis = U; axis <= V; axis++) {
        const struct step *const steps = sampler->densities[axis].steps.at;
        const double start = (double)span[axis], length = net->range[axis][1] - net->range[axis][0];
        for (size_t i = 0; i < sampler->densities[axis].count; i++)
            if (!hg_density_raise(&densities[axis], start + steps[i].start,
                                  start + steps[i + 1].start, steps[i].value))
                return false;
        /* Lines may have moved to a place that is trimmed off. What is left must not be shaded
         * more coarsely than by Mesa: nine tenths of the lines give four fifths of the cells. */
        if (!sampler->by_error &&
            !hg_density_raise(&densities[axis], start, start + 1, 0.9 * sampler->count[axis]))
            return false;
        /* The trim has half of the tolerance, and the surface the rest. */
        const double allowed = sampler->tolerance / 2 * length + FLT_MIN;
        if (sampler->by_error)
            grid->strictness[axis] =
                greater(grid->strictness[axis], sampler->speed[axis] / allowed);
    }
    return true;
}

static bool lay_lines(struct grid *grid, const struct density *density, const struct net *net,
                      int axis, double cap)
{
    struct lines *const lines = &grid->lines[axis];
    const size_t span_count = net->span_count[axis];
    const double most = lesser((double)span_count * cap + MOST_SEGMENTS, TESS_MAX_VERTICES);
    const double share = lesser(most / hg_density_integral(density), 1);
    for (size_t span = 0; span < span_count; span++)
        if (!hg_lines_append(lines, density, span, &net->breaks[axis][span], share))
            return false;
    const double low = grid->range[axis][0] = net->breaks[axis][0];
    const double high = grid->range[axis][1] = net->breaks[axis][span_count];
    grid->snap[axis] = FLT_EPSILON * greater(fabs(low), fabs(high));
    for (size_t i = 0; i < lines->segments; i++)
        grid->snap[axis] =
            lesser(grid->snap[axis], (lines->values.at[i + 1] - lines->values.at[i]) / 4);
    grid->scale[axis] /= high - low;
    return true;
}

bool hg_grid_init(struct grid *grid, struct sampler *sampler, struct net *net, bool has_nurbs_trims)
{
    *grid = (struct grid){.keeps_round =
                              has_nurbs_trims && sampler->settings->method == GLU_DOMAIN_DISTANCE};
    struct density densities[2] = {0};
    bool done = hg_density_reset(&densities[U], net->span_count[U], 1) &&
                hg_density_reset(&densities[V], net->span_count[V], 1);
    for (size_t j = 0; done && j < net->span_count[V]; j++)
        for (size_t i = 0; done && i < net->span_count[U]; i++) {
            hg_net_load(net, i, j);
            done = hg_is_culled(sampler, net) ||
                   add_patch(grid, densities, sampler, net, (size_t[]){i, j});
        }
    for (int axis = U; axis <= V; axis++) {
        done = done && lay_lines(grid, &densities[axis], net, axis, sampler->cap);
        free(densities[axis].steps.at);
    }
    const double factor = reciprocal(greater(grid->scale[U], grid->scale[V]));
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] *= factor;
        grid->sag[axis] *= factor;
    }
    return done;
}

/* From the value to the nearest line. */
static double clearance_of(const struct grid *grid, int axis, double value)
{
    const double *const cell = &grid->lines[axis].values.at[cell_at(grid, axis, value)];
    return lesser(value - cell[0], cell[1] - value);
}

bool hg_grid_follow(struct grid *grid, const struct polygon *loops)
{
    const int axis = grid->sag[U] > 0 ? U : V;
    if (grid->sag[axis] == 0 || grid->sag[!axis] > 0 || !loops->contour_count)
        return true;
    struct lines *const lines = &grid->lines[axis];
    const size_t most = lines->segments + MOST_FOLLOWED;
    const size_t count = loops->contour_ends[loops->contour_count - 1];
    for (size_t i = 0; i < count && lines->segments < most; i++) {
        const struct point point = swapped_if(axis, loops->points[i]);
        const double off_ring = clearance_of(grid, !axis, point.y);
        /* Three sags away, a sliver tilts by under 20 degrees. A new line stays four snaps from the
         * others, as `lay_lines` has them. */
        if (off_ring > grid->snap[!axis] && off_ring * grid->scale[!axis] < 3 * grid->sag[axis] &&
            clearance_of(grid, axis, point.x) > 4 * grid->snap[axis] &&
            !hg_lines_insert(lines, cell_at(grid, axis, point.x), point.x))
            return false;
    }
    return true;
}

void hg_grid_free(struct grid *grid)
{
    free(grid->lines[U].values.at);
    free(grid->lines[V].values.at);
}
