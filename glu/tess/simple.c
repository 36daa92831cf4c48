/* The sweep for a small polygon whose edges neither cross nor touch, as most are.
 *
 * It assumes so, and checks only that each vertex lies strictly between the edges below and above
 * it. That is enough: two edges become neighbours and stop being so only at such vertices, and
 * straight lines that are in order at both ends of a stretch are in order all along it. So there is
 * no queue of crossings, and the status is a bare list, searched from the bottom. */
#include "glu/tess/sweep.h"

/* Gives an active edge the input edge from a site to a neighbouring point. */
static inline void aim(struct tess_workspace *work, struct active_edge *active, struct point from,
                       uint32_t to)
{
    const uint32_t last = work->corners.at[to].site;
    active->edge.segment = (struct segment){from, work->mesh.places.at[to]};
    active->edge.last = last;
    work->arrivals.at[last] = (uint32_t)(active - work->status.actives.at);
}

/* Whether a point is above an edge, if `side` is 1, or below it, if -1. */
static inline bool clears(const struct active_edge *active, struct point point, int side)
{
    return active->edge.last == NONE || clearly_beside(&active->edge.segment, point, side);
}

static inline void enter(struct tess_workspace *work, struct active_edge *active,
                         struct active_edge *below, int32_t winding)
{
    active->below = below;
    below->above = active;
    active->winding = winding;
    active->inside = is_inside(work->rule, winding);
    active->boundary = active->inside != below->inside;
}

/* Both edges of a vertex start there. */
static inline bool open_pair(struct tess_workspace *work, const struct site *site)
{
    const struct point point = site->point;
    struct active_edge *below = work->status.actives.at, *above;
    for (; (above = below->above)->edge.last != NONE; below = above)
        if (!clearly_beside(&above->edge.segment, point, 1)) {
            if (!clearly_beside(&above->edge.segment, point, -1))
                return false;
            break;
        }
    const uint32_t vertex = site->index, *const ends = work->corners.at[vertex].neighbours;
    const struct point *const places = work->mesh.places.at;
    const int turn =
        turn_sign(&places[vertex], &places[ends[1]], &places[vertex], &places[ends[0]]);
    if (!turn)
        return false;

    struct active_edge *const lower = work->status.unused, *const upper = lower + 1;
    work->status.unused += 2;
    aim(work, lower, point, ends[turn > 0]);
    aim(work, upper, point, ends[turn < 0]);
    enter(work, lower, below, below->winding + turn);
    enter(work, upper, lower, below->winding);
    upper->above = above;
    above->below = upper;
    lower->region = (struct region){vertex, {NONE, NONE}};
    if (below->inside)
        upper->region = hg_region_split(&work->mesh, &below->region, vertex);
    return true;
}

/* Both edges of a vertex end there, and this is one of them. */
static inline bool close_pair(struct mesh *mesh, struct active_edge *active,
                              const struct site *site)
{
    struct active_edge *const lower =
        active->below->edge.last == active->edge.last ? active->below : active;
    struct active_edge *const upper = lower->above, *const below = lower->below;
    if (upper->edge.last != lower->edge.last || !clears(below, site->point, 1) ||
        !clears(upper->above, site->point, -1))
        return false;
    const uint32_t lower_twin = twin_across(mesh, lower), upper_twin = twin_across(mesh, upper);
    if (below->inside)
        hg_region_advance_upper(mesh, &below->region, site->index, lower_twin);
    if (lower->inside)
        hg_region_close(mesh, &lower->region, site->index, lower_twin, upper_twin);
    if (below->inside) {
        hg_region_advance_lower(mesh, &upper->region, site->index, upper_twin);
        below->region.chains[UPPER] = upper->region.chains[UPPER];
    }
    below->above = upper->above;
    upper->above->below = below;
    return true;
}

/* Takes out of its contour each point that repeats its neighbour, as the last
 * often does the first. False if other points coincide. */
static bool skip_repeats(struct tess_workspace *work)
{
    struct corner *const corners = work->corners.at;
    const struct site *const sites = work->sorter.sites.at;
    for (uint32_t i = 1; i < work->mesh.point_count; i++) {
        const struct corner corner = corners[sites[i].index];
        if (corner.site == i)
            continue;
        struct corner *const before = &corners[corner.neighbours[0]],
                             *const after = &corners[corner.neighbours[1]];
        if (before == after || (before->site != corner.site && after->site != corner.site))
            return false;
        before->neighbours[1] = corner.neighbours[1];
        after->neighbours[0] = corner.neighbours[0];
    }
    return true;
}

bool hg_sweep_simple(struct tess_workspace *work)
{
    const struct corner *const corners = work->corners.at;
    const struct site *site = work->sorter.sites.at;
    const uint32_t count = work->mesh.point_count;
    if (work->mesh.merged && !skip_repeats(work))
        return false;
    status_reset(&work->status);
    for (uint32_t i = 0; i < count; i++, site++) {
        if (corners[site->index].site != i)
            continue;
        const uint32_t *const neighbours = corners[site->index].neighbours;
        const bool from_before = corners[neighbours[0]].site < i;
        const bool from_after = corners[neighbours[1]].site < i;
        if (!from_before && !from_after) {
            if (!open_pair(work, site))
                return false;
            continue;
        }
        struct active_edge *const active = &work->status.actives.at[work->arrivals.at[i]];
        if (from_before && from_after) {
            if (!close_pair(&work->mesh, active, site))
                return false;
            continue;
        }
        if (!clears(active->below, site->point, 1) || !clears(active->above, site->point, -1))
            return false;
        aim(work, active, site->point, neighbours[from_before]);
        pass_regions(&work->mesh, active, site->index);
    }
    return true;
}
