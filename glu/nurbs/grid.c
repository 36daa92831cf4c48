/* Builds the grid of a trimmed surface. It samples each patch that is not culled, merges the
 * densities of all patches into one for u and one for v, and lays the lines by those. Under
 * GLU_DOMAIN_DISTANCE it may add segments to keep curved surfaces round. */
#include "glu/nurbs/grid.h"

#include "glu/nurbs/contours.h"

#include <stdlib.h>

/* On a narrow band, a cell's chord error must be at most its width divided by this, or its
 * triangles tilt visibly. To reach that, a span may get up to NARROW_BAND_FACTOR times the segments
 * that roundness alone asks for. */
#define WIDTH_PER_CHORD_ERROR 4
#define NARROW_BAND_FACTOR 4

/* A trim's vertex gets a line if it is nearer to a ring than this many chord errors. From that
 * distance on, the triangle between them tilts by less than 20 degrees. */
#define NEAR_RING_CHORD_ERRORS 3

/* The second derivative divided by the first is about the angle through which the patch turns. For
 * a quarter of a circle it is 1.41, where the true angle is 1.57. */
double hg_round_segments(const struct patch_measures *measures, int axis)
{
    const double angle = measures->second[axis] * reciprocal(measures->first[axis]);
    return ceil(lesser(angle / ROUND_SEGMENT_ANGLE, ROUND_CAP));
}

/* Returns true if all rows along an axis are arcs of circles or ellipses, as on a cylinder, a cone,
 * a sphere or a torus. Such an arc is a rational quadratic whose weights have w1^2 < w0 w2. */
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

/* Returns the most segments that keep_round may raise the loaded patch to, along an axis. */
static double roundness_cap(const struct bezier_form *form, int axis)
{
    const struct patch *const patch = &form->maps[MAP_VERTEX].patch;
    /* A patch that is straight along the other axis is a cylinder or a cone, of any
     * cross-section. */
    if (is_round(patch, axis) || patch->order[!axis] == 2)
        return ROUND_CAP;
    return form->span_count[axis] == 1 ? LONE_CURVED_SPAN_SEGMENTS : CURVED_SPAN_SEGMENTS;
}

/* Raises the constant densities that GLU_DOMAIN_DISTANCE gave the loaded patch, if they are too low
 * for how it bends. It also adds the patch's share to grid->scale and grid->chord_error. Returns
 * false if memory runs out.
 *
 * The steps take no account of the shape, and CAD programs send very few. They rely on Mesa's GLU,
 * which samples a NURBS trim finely whatever the steps are, so that a trimmed cylinder still looks
 * round. We cut trims along the grid, so it is the grid that must be fine enough. */
static bool keep_round(struct grid *grid, struct density densities[2],
                       const struct bezier_form *form)
{
    const struct patch_measures measures = hg_bezier_measure(&form->maps[MAP_VERTEX].patch, true);
    const double steps[] = {densities[U].steps.at[0].value, densities[V].steps.at[0].value};
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] += measures.first[axis] / (double)form->span_count[!axis];
        /* With n segments, the chord error is whole_error / n^2. */
        const double whole_error = measures.second[axis] / 8;
        const double cell_width = measures.first[!axis] / steps[!axis];
        const double for_roundness = hg_round_segments(&measures, axis);
        const double for_width = sqrt(WIDTH_PER_CHORD_ERROR * whole_error * reciprocal(cell_width));
        const double wanted =
            ceil(within(for_width, for_roundness, NARROW_BAND_FACTOR * for_roundness));
        const double segments = greater(steps[axis], lesser(wanted, roundness_cap(form, axis)));
        grid->chord_error[axis] =
            greater(grid->chord_error[axis], whole_error / (segments * segments));
        if (!hg_density_reset(&densities[axis], 1, segments))
            return false;
    }
    return true;
}

/* Samples the loaded patch, which lies over the given spans, and raises the densities of the whole
 * grid to what it asks for. Returns false if memory runs out. */
static bool add_patch(struct grid *grid, struct density densities[2], struct sampler *sampler,
                      const struct bezier_form *form, const size_t span[2])
{
    if (!hg_sample(sampler, form, &form->maps[MAP_VERTEX].patch))
        return false;
    if (grid->keeps_round && !keep_round(grid, sampler->densities, form))
        return false;
    for (int axis = U; axis <= V; axis++) {
        const struct density_step *const steps = sampler->densities[axis].steps.at;
        const double start = (double)span[axis];
        for (size_t i = 0; i < sampler->densities[axis].count; i++)
            if (!hg_density_raise(&densities[axis], start + steps[i].start,
                                  start + steps[i + 1].start, steps[i].value))
                return false;
        if (sampler->by_error) {
            /* A trim's chords may use half of the tolerance. The speed converts that from the units
             * of the tolerance to those of u or v. */
            const double length = form->range[axis][1] - form->range[axis][0];
            const double allowed = sampler->tolerance / 2 * length + FLT_MIN;
            grid->inverse_tolerance[axis] =
                greater(grid->inverse_tolerance[axis], sampler->speed[axis] / allowed);
        } else {
            const double least = TRIMMED_LEAST_LINE_SHARE * sampler->base_count[axis];
            if (!hg_density_raise(&densities[axis], start, start + 1, least))
                return false;
        }
    }
    return true;
}

/* Lays the lines of one axis, and sets the members that depend on them. If the density asks for
 * more segments than the caps of all spans allow, every span is thinned by the same factor. Returns
 * false if memory runs out. */
static bool lay_lines(struct grid *grid, const struct density *density,
                      const struct bezier_form *form, int axis, double cap)
{
    struct lines *const lines = &grid->lines[axis];
    const size_t span_count = form->span_count[axis];
    const double most =
        lesser((double)span_count * cap + CLOSE_UP_EXTRA_SEGMENTS, TESS_MAX_VERTICES);
    const double share = lesser(most / hg_density_integral(density), 1);
    for (size_t span = 0; span < span_count; span++)
        if (!hg_lines_append(lines, density, span, &form->breaks[axis][span], share))
            return false;

    const double low = form->breaks[axis][0];
    const double high = form->breaks[axis][span_count];
    grid->range[axis][0] = low;
    grid->range[axis][1] = high;
    grid->snap[axis] = FLT_EPSILON * greater(fabs(low), fabs(high));
    for (size_t i = 0; i < lines->segments; i++) {
        const double width = lines->values.at[i + 1] - lines->values.at[i];
        grid->snap[axis] = lesser(grid->snap[axis], width / LINE_SPACING_IN_SNAPS);
    }
    grid->scale[axis] /= high - low;
    return true;
}

bool hg_grid_init(struct grid *grid, struct sampler *sampler, struct bezier_form *form,
                  bool has_nurbs_trims)
{
    const bool by_steps = sampler->settings->method == GLU_DOMAIN_DISTANCE;
    *grid = (struct grid){.keeps_round = has_nurbs_trims && by_steps};
    /* Every span gets at least one segment, even if all its patches are culled. */
    struct density densities[2] = {0};
    bool ok = hg_density_reset(&densities[U], form->span_count[U], 1) &&
              hg_density_reset(&densities[V], form->span_count[V], 1);
    for (size_t j = 0; ok && j < form->span_count[V]; j++)
        for (size_t i = 0; ok && i < form->span_count[U]; i++) {
            hg_load_patch(form, i, j);
            if (!hg_is_culled(sampler, form))
                ok = add_patch(grid, densities, sampler, form, (size_t[]){i, j});
        }
    for (int axis = U; axis <= V; axis++) {
        ok = ok && lay_lines(grid, &densities[axis], form, axis, sampler->cap);
        free(densities[axis].steps.at);
    }
    const double factor = reciprocal(greater(grid->scale[U], grid->scale[V]));
    for (int axis = U; axis <= V; axis++) {
        grid->scale[axis] *= factor;
        grid->chord_error[axis] *= factor;
    }
    return ok;
}

/* Returns the distance from a value of u or v to the nearest line. */
static double clearance_of(const struct grid *grid, int axis, double value)
{
    const double *const cell = &grid->lines[axis].values.at[cell_at(grid, axis, value)];
    return lesser(value - cell[0], cell[1] - value);
}

bool hg_grid_add_trim_lines(struct grid *grid, const struct polygon *loops)
{
    /* A cylinder or a cone is curved along one axis, and straight along the other. */
    const int curved = grid->chord_error[U] > 0 ? U : V;
    const int straight = !curved;
    if (grid->chord_error[curved] == 0 || grid->chord_error[straight] > 0 || !loops->contour_count)
        return true;
    struct lines *const lines = &grid->lines[curved];
    const size_t most = lines->segments + MOST_TRIM_LINES;
    const size_t count = loops->contour_ends[loops->contour_count - 1];
    for (size_t i = 0; i < count && lines->segments < most; i++) {
        /* After the swap, x is along the curved axis. */
        const struct point point = swapped_if(curved == V, loops->points[i]);
        const double to_ring = clearance_of(grid, straight, point.y);
        const bool is_on_ring = to_ring <= grid->snap[straight];
        const bool is_near_ring =
            to_ring * grid->scale[straight] < NEAR_RING_CHORD_ERRORS * grid->chord_error[curved];
        if (is_on_ring || !is_near_ring)
            continue;
        const bool has_room =
            clearance_of(grid, curved, point.x) > LINE_SPACING_IN_SNAPS * grid->snap[curved];
        if (has_room && !hg_lines_insert(lines, cell_at(grid, curved, point.x), point.x))
            return false;
    }
    return true;
}

void hg_grid_free(struct grid *grid)
{
    free(grid->lines[U].values.at);
    free(grid->lines[V].values.at);
}
