/* Finds the spans that all maps have in common, and the Bézier points of each. */
#include "glu/nurbs/net.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The last knot that is not above `value`, searching up from `knot`. */
static size_t advance(const struct knots *knots, size_t knot, double value)
{
    while (knots->values[knot + 1] <= value)
        knot++;
    return knot;
}

static bool merge_knots(struct net *net, int axis)
{
    const struct knots *all[MAP_KINDS];
    size_t at[MAP_KINDS] = {0}, count = 0, capacity = 1;
    double low = -INFINITY, high = INFINITY;
    for (size_t kind = 0; kind < MAP_KINDS; kind++) {
        if (!net->maps[kind].spline)
            continue;
        const struct knots *const knots = all[count++] = &net->maps[kind].spline->knots[axis];
        low = fmax(low, knots->values[knots->order - 1]);
        high = fmin(high, knots->values[knots->point_count]);
        capacity += knots->point_count;
    }
    double *const breaks = net->breaks[axis] = calloc(capacity, sizeof *breaks);
    if (!breaks)
        return false;
    size_t span = 0;
    for (breaks[0] = low; breaks[span] < high; span++) {
        breaks[span + 1] = high;
        for (size_t i = 0; i < count; i++) {
            at[i] = advance(all[i], at[i], breaks[span]);
            breaks[span + 1] = fmin(breaks[span + 1], all[i]->values[at[i] + 1]);
        }
    }
    net->span_count[axis] = span;
    return true;
}

/* Bézier point i of a range within the knot span at `knot` is the spline's blossom at i times the
 * range's end and otherwise its start. This is Cox and de Boor's recurrence with those arguments.
 * At a knot, the spans on both sides do the same operations but for exact zeros and ones, so they
 * agree to the bit. */
static void blossom(double *weights, const float *knot, size_t order, const double range[2],
                    size_t point)
{
    weights[0] = 1;
    for (size_t level = 1; level < order; level++) {
        const double value = range[level <= point];
        double carried = 0;
        for (size_t i = 0; i < level; i++) {
            const double low = *(knot + i + 1 - level), high = knot[i + 1], weight = weights[i];
            weights[i] = carried + weight * ((high - value) / (high - low));
            carried = weight * ((value - low) / (high - low));
        }
        weights[level] = carried;
    }
}

static bool convert(struct conversion *conversion, const struct knots *knots, const double *breaks,
                    size_t span_count)
{
    const size_t order = knots->order;
    size_t *const first = conversion->first = calloc(span_count, sizeof *first);
    double *row = conversion->matrices = calloc(span_count, order * order * sizeof *row);
    if (!first || !row)
        return false;
    for (size_t span = 0, knot = 0; span < span_count; span++) {
        knot = advance(knots, knot, breaks[span]);
        first[span] = knot + 1 - order;
        for (size_t point = 0; point < order; point++, row += order)
            blossom(row, &knots->values[knot], order, &breaks[span], point);
    }
    return true;
}

bool hg_net_init(struct net *net, const struct spline splines[MAP_KINDS])
{
    *net = (struct net){0};
    for (size_t kind = 0; kind < MAP_KINDS; kind++)
        net->maps[kind].spline = splines[kind].type ? &splines[kind] : NULL;
    if (!merge_knots(net, U) || !merge_knots(net, V))
        return false;
    if (!net->span_count[U] || !net->span_count[V]) {
        net->span_count[U] = net->span_count[V] = 0;
        return true;
    }
    for (struct map *map = net->maps; map < net->maps + MAP_KINDS; map++) {
        if (!map->spline)
            continue;
        const struct knots *const knots = map->spline->knots;
        for (int axis = U; axis <= V; axis++) {
            map->patch.order[axis] = knots[axis].order;
            if (!convert(&map->conversions[axis], &knots[axis], net->breaks[axis],
                         net->span_count[axis]))
                return false;
        }
        map->patch.points = malloc(knots[U].order * knots[V].order * sizeof *map->patch.points);
        if (!map->patch.points)
            return false;
    }
    return true;
}

void hg_net_free(struct net *net)
{
    for (struct map *map = net->maps; map < net->maps + MAP_KINDS; map++) {
        for (int axis = U; axis <= V; axis++) {
            free(map->conversions[axis].first);
            free(map->conversions[axis].matrices);
        }
        free(map->patch.points);
    }
    free(net->breaks[U]);
    free(net->breaks[V]);
}

static void load_map(struct map *map, size_t u_span, size_t v_span)
{
    const size_t columns = map->patch.order[U], rows = map->patch.order[V];
    const size_t stride = map->spline->knots[V].point_count;
    const size_t first =
        map->conversions[U].first[u_span] * stride + map->conversions[V].first[v_span];
    const double *const u_matrix = map->conversions[U].matrices + u_span * columns * columns;
    const double *const v_matrix = map->conversions[V].matrices + v_span * rows * rows;
    double(*const points)[4] = map->patch.points;
    double line[MAX_ORDER][4];
    for (size_t i = 0; i < columns; i++) {
        for (size_t j = 0; j < rows; j++)
            for (size_t k = 0; k < 4; k++)
                line[j][k] = map->spline->points[first + i * stride + j][k];
        for (size_t j = 0; j < rows; j++)
            blend(points[i * rows + j], (const double *)line, v_matrix + j * rows, rows);
    }
    for (size_t j = 0; j < rows; j++) {
        for (size_t i = 0; i < columns; i++)
            memcpy(line[i], points[i * rows + j], sizeof *line);
        for (size_t i = 0; i < columns; i++)
            blend(points[i * rows + j], (const double *)line, u_matrix + i * columns, columns);
    }
}

void hg_net_load(struct net *net, size_t u_span, size_t v_span)
{
    memcpy(net->range[U], &net->breaks[U][u_span], sizeof net->range[U]);
    memcpy(net->range[V], &net->breaks[V][v_span], sizeof net->range[V]);
    for (struct map *map = net->maps; map < net->maps + MAP_KINDS; map++)
        if (map->spline)
            load_map(map, u_span, v_span);
}
