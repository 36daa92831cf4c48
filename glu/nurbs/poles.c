/* Finds the sides that have no normal, how far to stay from them, and the caps of poles. */
#include "glu/nurbs/poles.h"

#include "glu/nurbs/evaluate.h"

/* As a share of the patch's coordinates: a tangent this long keeps its direction in floats. */
#define CLEAR_LENGTH 2e-5
/* The nearest and the furthest that vertices stay from such a side, as a share of the span. */
#define LEAST_MARGIN 0x1p-16
#define MOST_MARGIN 0x1p-4
/* The cap's radius over the pinhole's, so that its chords clear that. */
#define OVERLAP 1.5
/* The length of the cap's side through the pole, over that of its rim. */
#define TAPER 0.25

/* Between two homogeneous points, times both of their weights. */
static double separation(const double a[4], const double b[4])
{
    double most = 0;
    for (size_t k = 0; k < 3; k++)
        most = greater(most, fabs(a[k] * b[3] - b[k] * a[3]));
    return most;
}

/* The least separation that is more than rounding. */
static double clear_separation(const struct patch *patch)
{
    double size = 0, weight = 0;
    for (size_t i = 0; i < patch->order[U] * patch->order[V]; i++) {
        const double *const point = patch->points[i];
        size = greater(greater(size, fabs(point[0])), greater(fabs(point[1]), fabs(point[2])));
        weight = greater(weight, fabs(point[3]));
    }
    return CLEAR_LENGTH * size * weight;
}

/* How far the row that is `depth` rows in from a side is from it, or from its first point. */
static double row_separation(const struct patch *patch, int axis, size_t end, size_t depth,
                             bool from_first)
{
    const size_t side = end * (patch->order[!axis] - 1), row = end ? side - depth : depth;
    double most = 0;
    for (size_t i = 0; i < patch->order[axis]; i++)
        most = greater(most, separation(row_point(patch, axis, row, i),
                                        row_point(patch, axis, side, from_first ? 0 : i)));
    return most;
}

/* The share of the span to stay clear of a side, or 0. If row k is the first that differs from the
 * side, by d, then at a share t the surface is at least d t^k from it, and the tangent across is at
 * least d t^(k - 1). On a unit sphere k = 1 and d = 0.7, so t = 2^-15 makes a ring of 2.1e-5. */
static double margin_of(const struct net *net, int axis, size_t end, double clear, bool is_pole)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    size_t depth = 0;
    double distance = 0;
    while (distance <= clear / 4 && ++depth < patch->order[!axis])
        distance = row_separation(patch, axis, end, depth, is_pole);
    if (depth == 1 && !is_pole)
        return 0;
    const double *const range = net->range[!axis];
    const double finest = 4 * FLT_EPSILON * fabs(range[end]) + FLT_MIN;
    double margin = LEAST_MARGIN;
    while (margin <= MOST_MARGIN) {
        double tangent = distance;
        for (size_t i = !is_pole; i < depth; i++)
            tangent *= margin;
        if (tangent > clear && margin * (range[1] - range[0]) >= finest)
            return margin;
        margin *= 2;
    }
    return 0;
}

void hg_find_poles(struct poles *poles, const struct net *net)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const double clear = clear_separation(patch);
    poles->any = false;
    for (int axis = U; axis <= V; axis++)
        for (size_t end = 0; end < 2; end++) {
            const double *const range = net->range[!axis];
            const bool is_pole = row_separation(patch, axis, end, 0, true) <= clear / 4;
            const double margin = margin_of(net, axis, end, clear, is_pole);
            poles->any |= margin > 0;
            poles->needs_cap[axis][end] = is_pole && margin > 0;
            poles->safe[!axis][end] = range[end] + margin * (range[!end] - range[end]);
            poles->moved[axis][end][0] = INFINITY;
            poles->moved[axis][end][1] = -INFINITY;
        }
}

void hg_avoid_poles(struct poles *poles, double at[2])
{
    for (int axis = U; axis <= V; axis++) {
        const double safe = within(at[axis], poles->safe[axis][0], poles->safe[axis][1]);
        if (safe == at[axis])
            continue;
        double *const moved = poles->moved[!axis][safe < at[axis]];
        moved[0] = lesser(moved[0], at[!axis]);
        moved[1] = greater(moved[1], at[!axis]);
        at[axis] = safe;
    }
}

/* The surface's curve along an axis, at a value of the other parameter. */
static void take_rim(const struct cap *cap, const struct net *net, int axis, size_t row, double at)
{
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    double basis[2 * MAX_ORDER];
    hg_evaluate_basis(net, MAP_VERTEX, !axis, at, basis);
    for (size_t i = 0; i < patch->order[axis]; i++)
        for (size_t k = 0; k < 4; k++) {
            double sum = 0;
            for (size_t j = 0; j < patch->order[!axis]; j++)
                sum += basis[j] * row_point(patch, axis, j, i)[k];
            row_point(&cap->patch, axis, row, i)[k] = sum;
        }
}

/* The cap is ruled between its rim, a ring of the surface, and a smaller copy of that ring whose
 * middle is at the pole. So it has a tangent there. */
bool hg_make_cap(struct cap *cap, const struct poles *poles, const struct net *net, int axis,
                 size_t end)
{
    const double *const moved = poles->moved[axis][end];
    if (!poles->needs_cap[axis][end] || moved[0] >= moved[1])
        return false;
    const struct patch *const patch = &net->maps[MAP_VERTEX].patch;
    const double side = net->range[!axis][end];
    cap->patch = (struct patch){{2, 2}, cap->points};
    cap->patch.order[axis] = patch->order[axis];
    for (size_t i = 0; i < 2; i++) {
        cap->range[axis][i] = net->range[axis][i];
        cap->rim[i] = moved[i];
    }
    cap->range[!axis][end] = side;
    cap->range[!axis][!end] = side + OVERLAP * (poles->safe[!axis][end] - side);
    take_rim(cap, net, axis, !end, cap->range[!axis][!end]);
    double basis[2 * MAX_ORDER], middle[4] = {0};
    hg_evaluate_basis(net, MAP_VERTEX, axis, (moved[0] + moved[1]) / 2, basis);
    for (size_t i = 0; i < patch->order[axis]; i++)
        for (size_t k = 0; k < 4; k++)
            middle[k] += basis[i] * row_point(&cap->patch, axis, !end, i)[k];
    const double *const pole = row_point(patch, axis, end * (patch->order[!axis] - 1), 0);
    for (size_t k = 0; k < 4; k++) {
        const double shift =
            pole[k] * reciprocal(pole[3]) - TAPER * middle[k] * reciprocal(middle[3]);
        for (size_t i = 0; i < patch->order[axis]; i++) {
            const double *const rim = row_point(&cap->patch, axis, !end, i);
            row_point(&cap->patch, axis, end, i)[k] =
                nearest_float(TAPER * rim[k] + rim[3] * shift);
        }
    }
    return true;
}
