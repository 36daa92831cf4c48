/* Chooses how to tessellate a polygon. A fan is tried first, and then the sweep.
 *
 * If edges cross and the program has no combine callback, GLU gives an error and draws nothing.
 * Three things are tried before it comes to that: snapping the edges that cross only by rounding,
 * projecting the polygon along another axis, and drawing a fan without its flat triangles. */
#include "glu/tess/solve.h"

#include "glu/tess/fan.h"
#include "glu/tess/primitives.h"
#include "glu/tess/workspace.h"

/* A snapped edge may cross other edges, so snapping is repeated. It is given up after this many
 * rounds, or when the polygon has this many times the vertices that it started with. The limits
 * keep the whole within a constant factor of the time for one sweep. */
enum { MOST_SNAP_ROUNDS = 8, MOST_SNAP_GROWTH = 8 };

static bool make_workspace(GLUtesselator *tess)
{
    if (!tess->workspace)
        tess->workspace = hg_tess_workspace_new();
    return tess->workspace != NULL;
}

/* Projects the polygon along an axis and sweeps it, with snapping if that is needed. */
static enum outcome sweep_along(GLUtesselator *tess, int axis, struct projection *plane)
{
    struct tess_workspace *const work = tess->workspace;
    const size_t given_count = tess->vertex_count;
    for (int round = 0;; round++) {
        if (!hg_tess_workspace_start(work, tess->vertex_count))
            return NO_MEMORY;
        *plane = hg_tess_project(tess, axis, work->mesh.places.at);
        if (!hg_tessellate_places(work, tess->contour_ends.at, tess->contour_count))
            return work->refused ? NEEDS_COMBINE : NO_MEMORY;
        if (!work->mesh.crossing_count || !work->refuses_crossings)
            return SWEPT;
        if (round == MOST_SNAP_ROUNDS || tess->vertex_count > MOST_SNAP_GROWTH * given_count)
            return NEEDS_COMBINE;
        if (!hg_tess_snap(tess))
            return NO_MEMORY;
    }
}

/* A warped polygon may cross itself when seen from one side, and not from another. So if the
 * program has left the choice of the normal to us, the other axes are tried too. */
static enum outcome sweep_along_any_axis(GLUtesselator *tess, struct projection *plane)
{
    const int best_axis = hg_tess_facing_axis(tess);
    enum outcome outcome = sweep_along(tess, best_axis, plane);
    if (outcome != NEEDS_COMBINE || tess->has_normal)
        return outcome;
    int other_axes[2];
    const size_t count = hg_tess_other_axes(tess, best_axis, other_axes);
    for (size_t i = 0; i < count && outcome == NEEDS_COMBINE; i++)
        outcome = sweep_along(tess, other_axes[i], plane);
    return outcome;
}

static enum outcome sweep_polygon(GLUtesselator *tess, struct solution *solution)
{
    if (!make_workspace(tess))
        return NO_MEMORY;
    struct tess_workspace *const work = tess->workspace;
    work->rule = tess->rule;
    work->boundary_only = tess->boundary_only;
    work->refuses_crossings = !has_callback(tess, COMBINE_CALLBACK);
    const enum outcome outcome = sweep_along_any_axis(tess, &solution->plane);
    if (outcome != SWEPT)
        return outcome;

    /* The data that the combine callback gives will be stored after the input vertices. */
    const struct mesh *const mesh = &work->mesh;
    if (!RESERVE(tess->vertices, (size_t)tess->vertex_count + mesh->crossing_count))
        return NO_MEMORY;

    /* Strips and fans cannot carry edge flags. */
    solution->word_count = 0;
    if (tess->boundary_only || has_callback(tess, EDGE_FLAG_CALLBACK))
        return SWEPT;
    if (!RESERVE(work->primitives, most_primitive_words(mesh)) ||
        !RESERVE(work->grouped, mesh->vertex_count / 3))
        return NO_MEMORY;
    solution->word_count = hg_group_triangles(mesh, work->grouped.at, work->primitives.at);
    return SWEPT;
}

static enum outcome solve_fan_with_flat_triangles(GLUtesselator *tess, const struct fan *fan,
                                                  struct solution *solution)
{
    const size_t given_count = tess->vertex_count;
    if (!make_workspace(tess) ||
        !RESERVE(tess->workspace->primitives, SPLIT_FAN_WORDS_PER_VERTEX * given_count))
        return NO_MEMORY;
    solution->word_count = hg_tess_split_fan(tess, fan, tess->workspace->primitives.at);
    if (solution->word_count)
        return SPLIT_FAN;

    const enum outcome outcome = sweep_polygon(tess, solution);
    /* If snapping has added vertices, `fan` no longer describes the contour. */
    if (outcome != NEEDS_COMBINE || tess->vertex_count != given_count)
        return outcome;
    solution->word_count = hg_tess_drop_flat_triangles(tess, fan, tess->workspace->primitives.at);
    return SPLIT_FAN;
}

/* These are the conditions under which Mesa tries a fan. */
static bool may_be_fan(const GLUtesselator *tess)
{
    return tess->contour_count == 1 && !tess->ignored_contour &&
           tess->vertex_count <= MOST_FAN_VERTICES && !has_callback(tess, EDGE_FLAG_CALLBACK);
}

/* This is not inlined, for the reason that precision.h gives. */
__attribute__((noinline)) enum outcome hg_tess_solve(GLUtesselator *tess, struct solution *solution)
{
    if (tess->out_of_memory)
        return NO_MEMORY;
    if (tess->vertex_count == 0)
        return NO_OUTPUT;
    struct fan fan;
    if (!may_be_fan(tess) || !hg_tess_find_fan(tess, &fan))
        return sweep_polygon(tess, solution);
    if (!is_inside(tess->rule, fan.winding))
        return NO_OUTPUT;
    if (fan.has_in_line && !tess->boundary_only)
        return solve_fan_with_flat_triangles(tess, &fan, solution);
    return fan.winding > 0 ? WHOLE_CONTOUR : REVERSED_CONTOUR;
}
