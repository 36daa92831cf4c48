/* Converts B-splines to Bézier patches, by blossoming.
 *
 * The Bézier points of a span are weighted sums of the control points that act on it, and the
 * weights depend only on the knots. So a matrix of weights is computed once for each span of each
 * axis. Loading a patch multiplies the control points by the matrix for v, and then by the one for
 * u. */
#include "glu/nurbs/bezier-form.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Returns the index of the last knot that is not above `value`, searching upwards from index
 * `knot`. */
static size_t advance(const struct knots *knots, size_t knot, double value)
{
    while (knots->values[knot + 1] <= value)
        knot++;
    return knot;
}

/* Finds the breaks along an axis: the distinct knots of all maps, within the part of the domain
 * that all maps cover. Returns false if memory runs out. */
static bool merge_knots(struct bezier_form *form, int axis)
{
    const struct knots *all[MAP_KINDS];
    size_t at[MAP_KINDS] = {0}; /* how far the merge has come in each knot vector */
    size_t count = 0, capacity = 1;
    double low = -INFINITY, high = INFINITY;
    for (size_t kind = 0; kind < MAP_KINDS; kind++) {
        if (!form->maps[kind].spline)
            continue;
        const struct knots *const knots = &form->maps[kind].spline->knots[axis];
        all[count++] = knots;
        low = fmax(low, knots->values[knots->order - 1]);
        high = fmin(high, knots->values[knots->point_count]);
        capacity += knots->point_count;
    }
    double *const breaks = calloc(capacity, sizeof *breaks);
    form->breaks[axis] = breaks;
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
    form->span_count[axis] = span;
    return true;
}

/* Computes the weights with which `order` control points add up to Bézier point number `point` of a
 * range. The range lies within the knot span that starts at *knot.
 *
 * That Bézier point is the spline's blossom, or polar form, with `point` of its arguments at the
 * end of the range and the others at its start. The loop is the Cox-de Boor recurrence, with one of
 * those arguments at each level. At a knot, the spans on its two sides do the same operations,
 * apart from factors that are exactly 0 or 1, so their results agree to the last bit. */
static void blossom(double *weights, const float *knot, size_t order, const double range[2],
                    size_t point)
{
    weights[0] = 1;
    for (size_t level = 1; level < order; level++) {
        const double value = level <= point ? range[1] : range[0];
        double carried = 0;
        for (size_t i = 0; i < level; i++) {
            const double low = *(knot + i + 1 - level), high = knot[i + 1];
            const double weight = weights[i];
            weights[i] = carried + weight * ((high - value) / (high - low));
            carried = weight * ((value - low) / (high - low));
        }
        weights[level] = carried;
    }
}

/* Fills in the conversion of one axis of one map. Returns false if memory runs out. */
static bool convert(struct conversion *conversion, const struct knots *knots, const double *breaks,
                    size_t span_count)
{
    const size_t order = knots->order;
    conversion->first = calloc(span_count, sizeof *conversion->first);
    conversion->matrices = calloc(span_count, order * order * sizeof *conversion->matrices);
    if (!conversion->first || !conversion->matrices)
        return false;
    double *row = conversion->matrices;
    for (size_t span = 0, knot = 0; span < span_count; span++) {
        knot = advance(knots, knot, breaks[span]);
        conversion->first[span] = knot + 1 - order;
        for (size_t point = 0; point < order; point++, row += order)
            blossom(row, &knots->values[knot], order, &breaks[span], point);
    }
    return true;
}

bool hg_bezier_form_init(struct bezier_form *form, const struct spline splines[MAP_KINDS])
{
    *form = (struct bezier_form){0};
    for (size_t kind = 0; kind < MAP_KINDS; kind++)
        form->maps[kind].spline = splines[kind].type ? &splines[kind] : NULL;
    if (!merge_knots(form, U) || !merge_knots(form, V))
        return false;
    if (!form->span_count[U] || !form->span_count[V]) {
        form->span_count[U] = form->span_count[V] = 0;
        return true;
    }
    for (struct map *map = form->maps; map < form->maps + MAP_KINDS; map++) {
        if (!map->spline)
            continue;
        const struct knots *const knots = map->spline->knots;
        for (int axis = U; axis <= V; axis++) {
            map->patch.order[axis] = knots[axis].order;
            if (!convert(&map->conversions[axis], &knots[axis], form->breaks[axis],
                         form->span_count[axis]))
                return false;
        }
        map->patch.points = malloc(knots[U].order * knots[V].order * sizeof *map->patch.points);
        if (!map->patch.points)
            return false;
    }
    return true;
}

void hg_bezier_form_free(struct bezier_form *form)
{
    for (struct map *map = form->maps; map < form->maps + MAP_KINDS; map++) {
        for (int axis = U; axis <= V; axis++) {
            free(map->conversions[axis].first);
            free(map->conversions[axis].matrices);
        }
        free(map->patch.points);
    }
    free(form->breaks[U]);
    free(form->breaks[V]);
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
    /* Convert along v, from the spline into the patch. */
    for (size_t i = 0; i < columns; i++) {
        for (size_t j = 0; j < rows; j++)
            for (size_t k = 0; k < 4; k++)
                line[j][k] = map->spline->points[first + i * stride + j][k];
        for (size_t j = 0; j < rows; j++)
            blend(points[i * rows + j], (const double *)line, v_matrix + j * rows, rows);
    }
    /* Convert along u, in place. */
    for (size_t j = 0; j < rows; j++) {
        for (size_t i = 0; i < columns; i++)
            memcpy(line[i], points[i * rows + j], sizeof *line);
        for (size_t i = 0; i < columns; i++)
            blend(points[i * rows + j], (const double *)line, u_matrix + i * columns, columns);
    }
}

void hg_load_patch(struct bezier_form *form, size_t u_span, size_t v_span)
{
    memcpy(form->range[U], &form->breaks[U][u_span], sizeof form->range[U]);
    memcpy(form->range[V], &form->breaks[V][v_span], sizeof form->range[V]);
    for (struct map *map = form->maps; map < form->maps + MAP_KINDS; map++)
        if (map->spline)
            load_map(map, u_span, v_span);
}
