/* Surveys every patch that is not culled, and lays the lines that they ask for. */
#include "glu/nurbs/grid.h"

#include "glu/nurbs/contours.h"

/* How far a chord of a trim may stray from its curve, in cells. */
#define FLATNESS (1.0 / 32)
/* How far one segment of something round may turn, as hg_hull_bend measures it: a circle of four
 * arcs gets 32 segments, and one of three gets 30. */
#define SEGMENT_ANGLE 0.18
/* The most segments that a span gets to keep it round. */
#define ROUND_LIMIT 32
/* The most lines that are added through vertices of trims. */
#define MOST_FOLLOWED 256

double hg_round_segments(double angle)
{
    return ceil(lesser(angle / SEGMENT_ANGLE, ROUND_LIMIT));
}

/* Steps know nothing of the shape, and CAD programs send few. They rely on Mesa, which samples a
 * NURBS trim finely all the same. */
static bool keep_round(struct grid *grid, const struct net *net, const struct findings *findings,
                       const struct ruler_spans *target)
{
    const struct bend bend = hg_hull_bend(&net->maps[MAP_VERTEX].patch);
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] += bend.length[axis] / (double)net->span_count[!axis];
        /* With n segments the sag is length * angle / (8 n^2). On a narrow band it must also be
         * small beside the cell's width: here a quarter of it. */
        const double bulge = bend.angle[axis] < FLAT ? 0 : bend.length[axis] * bend.angle[axis] / 8;
        const double width = bend.length[!axis] / findings->segments[!axis];
        const double least = hg_round_segments(bend.angle[axis]);
        const double segments =
            greater(findings->segments[axis], ceil(within(sqrt(4 * bulge * reciprocal(width)),
                                                          least, lesser(4 * least, ROUND_LIMIT))));
        grid->sag[axis] = greater(grid->sag[axis], bulge / (segments * segments));
        if (!hg_ruler_ask(target->rulers[axis], target->spans[axis], (double[]){0, 1}, segments))
            return false;
    }
    return true;
}

static bool survey_patches(struct grid *grid, struct sampler *sampler, struct net *net)
{
    double cell_size = 0;
    struct ruler_spans target = {.rulers = {&grid->rulers[U], &grid->rulers[V]}};
    size_t *const span = target.spans;
    for (span[V] = 0; span[V] < net->span_count[V]; span[V]++)
        for (span[U] = 0; span[U] < net->span_count[U]; span[U]++) {
            hg_net_load(net, span[U], span[V]);
            if (hg_is_culled(sampler, net))
                continue;
            struct findings findings;
            if (!hg_survey(&findings, sampler, net, &net->maps[MAP_VERTEX].patch, &target) ||
                (grid->keeps_round && !keep_round(grid, net, &findings, &target)))
                return false;
            cell_size = greater(cell_size, findings.cell_size);
        }
    /* A flat surface has few cells, and its trims must keep the tolerance all the same. */
    if (sampler->measure == MEASURE_ERROR)
        grid->flatness = within(sampler->tolerance / 2 * reciprocal(cell_size), 1e-12, FLATNESS);
    return true;
}

static bool lay_lines(struct grid *grid, const struct sampler *sampler, const struct net *net,
                      int axis)
{
    struct ruler *const ruler = &grid->rulers[axis];
    const size_t span_count = net->span_count[axis];
    const double most = (double)span_count * (double)sampler->limit + CLOSE_UP_SEGMENTS;
    if (!hg_ruler_divide(ruler, net->breaks[axis], (size_t)lesser(most, TESS_MAX_VERTICES)))
        return false;
    const double low = grid->range[axis][0] = net->breaks[axis][0];
    const double high = grid->range[axis][1] = net->breaks[axis][span_count];
    grid->snap[axis] = FLT_EPSILON * greater(fabs(low), fabs(high));
    for (size_t i = 0; i < segments_of(ruler); i++)
        grid->snap[axis] =
            lesser(grid->snap[axis], (ruler->lines.at[i + 1] - ruler->lines.at[i]) / 4);
    grid->scale[axis] /= high - low;
    return true;
}

bool hg_grid_init(struct grid *grid, struct sampler *sampler, struct net *net, bool has_nurbs_trims)
{
    *grid = (struct grid){.flatness = FLATNESS,
                          .keeps_round = has_nurbs_trims && sampler->measure == MEASURE_DOMAIN};
    if (!hg_ruler_reset(&grid->rulers[U], net->span_count[U]) ||
        !hg_ruler_reset(&grid->rulers[V], net->span_count[V]) ||
        !survey_patches(grid, sampler, net) || !lay_lines(grid, sampler, net, U) ||
        !lay_lines(grid, sampler, net, V))
        return false;
    const double factor = reciprocal(greater(grid->scale[U], grid->scale[V]));
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] *= factor;
        grid->sag[axis] = lesser(grid->sag[axis] * factor, UNBOUNDED);
    }
    return true;
}

/* From the value to the nearest line. */
static double clearance_of(const struct ruler *ruler, double value, size_t *cell)
{
    *cell = hg_ruler_cell(ruler, 0, segments_of(ruler), value);
    return lesser(value - ruler->lines.at[*cell], ruler->lines.at[*cell + 1] - value);
}

bool hg_grid_follow(struct grid *grid, const struct polygon *loops)
{
    const int axis = grid->sag[U] > 0 ? U : V;
    if (grid->sag[axis] == 0 || grid->sag[!axis] > 0 || !loops->contour_count)
        return true;
    struct ruler *const ruler = &grid->rulers[axis];
    const size_t most = segments_of(ruler) + MOST_FOLLOWED;
    const size_t count = loops->contour_ends[loops->contour_count - 1];
    for (size_t i = 0, cell; i < count && segments_of(ruler) < most; i++) {
        const struct point point = swapped_if(axis, loops->points[i]);
        const double off_ring = clearance_of(&grid->rulers[!axis], point.y, &cell);
        if (off_ring > grid->snap[!axis] && off_ring * grid->scale[!axis] < 3 * grid->sag[axis] &&
            clearance_of(ruler, point.x, &cell) > 4 * grid->snap[axis] &&
            !hg_ruler_insert(ruler, cell, point.x))
            return false;
    }
    return true;
}

void hg_grid_free(struct grid *grid)
{
    hg_ruler_free(&grid->rulers[U]);
    hg_ruler_free(&grid->rulers[V]);
}
