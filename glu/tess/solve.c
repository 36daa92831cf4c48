/* Tries a fan, then a sweep, and with no combine callback, snapping and other projections. */
#include "glu/tess/solve.h"

#include "glu/tess/primitives.h"
#include "glu/tess/workspace.h"

/* A snapped edge may cross others. These limits keep the retries within a constant factor. */
enum { SNAP_ROUNDS = 8, SNAP_GROWTH = 8 };

static enum outcome sweep_along(GLUtesselator *tess, int axis, struct projection *plane)
{
    struct tess_workspace *const work = tess->workspace;
    const size_t given = tess->vertex_count;
    for (int round = 0;; round++) {
        if (!hg_tess_workspace_start(work, tess->vertex_count))
            return NO_MEMORY;
        *plane = hg_tess_project(tess, axis, work->mesh.places.at);
        if (!hg_tessellate_places(work, tess->contour_ends.at, tess->contour_count))
            return work->refused ? NEEDS_COMBINE : NO_MEMORY;
        if (!work->mesh.crossing_count || !work->refuses_crossings)
            return SWEPT;
        if (round == SNAP_ROUNDS || tess->vertex_count > SNAP_GROWTH * given)
            return NEEDS_COMBINE;
        if (!hg_tess_snap(tess))
            return NO_MEMORY;
    }
}

static enum outcome sweep_polygon(GLUtesselator *tess, struct solution *solution)
{
    struct tess_workspace *const work = tess->workspace;
    work->rule = tess->rule;
    work->boundary_only = tess->boundary_only;
    work->refuses_crossings = !has_callback(tess, COMBINE_CALLBACK);
    int axes[3] = {hg_tess_facing_axis(tess)};
    enum outcome outcome = NEEDS_COMBINE;
    /* A warped polygon may cross itself from one side only. */
    for (size_t i = 0, count = 1; i < count && outcome == NEEDS_COMBINE; i++) {
        outcome = sweep_along(tess, axes[i], &solution->plane);
        if (outcome == NEEDS_COMBINE && !i && !tess->has_normal)
            count += hg_tess_other_axes(tess, axes[0], axes + 1);
    }
    if (outcome != SWEPT)
        return outcome;

    struct mesh *const mesh = &work->mesh;
    solution->word_count = 0;
    if (!RESERVE(tess->vertices, (size_t)tess->vertex_count + mesh->crossing_count))
        return NO_MEMORY;
    if (tess->boundary_only || has_callback(tess, EDGE_FLAG_CALLBACK))
        return SWEPT;
    if (!RESERVE(work->primitives, most_primitive_words(mesh)))
        return NO_MEMORY;
    solution->word_count = hg_group_triangles(mesh, work->primitives.at);
    return SWEPT;
}

__attribute__((noinline)) enum outcome
hg_tess_solve_fully(GLUtesselator *tess, const struct fan *fan, struct solution *solution)
{
    if (!tess->workspace)
        tess->workspace = hg_tess_workspace_new();
    struct tess_workspace *const work = tess->workspace;
    if (!work || (fan && !RESERVE(work->primitives, 5 * (size_t)tess->vertex_count)))
        return NO_MEMORY;
    if (!fan)
        return sweep_polygon(tess, solution);
    solution->word_count = hg_tess_split_fan(tess, fan, false, work->primitives.at);
    if (solution->word_count)
        return SPLIT_FAN;
    /* A crack is better than an error, unless snapping has changed the contour. */
    const uint32_t given = tess->vertex_count;
    const enum outcome outcome = sweep_polygon(tess, solution);
    if (outcome != NEEDS_COMBINE || tess->vertex_count != given)
        return outcome;
    solution->word_count = hg_tess_split_fan(tess, fan, true, work->primitives.at);
    return SPLIT_FAN;
}
