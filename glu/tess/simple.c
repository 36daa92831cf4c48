/* The sweep for a small polygon whose edges neither cross nor touch, which is true of most.
 *
 * It assumes that they do not, and checks only that each vertex lies strictly between the active
 * edges below and above it. That check is enough. Two edges become neighbours only at a vertex, and
 * stop being neighbours only at a vertex, and straight lines that are in order at both ends of a
 * stretch are in order all along it. So this sweep needs no queue of crossings. It needs no tree
 * either: it uses just the list of active edges, and searches that from the bottom.
 *
 * There are three kinds of vertex. Both edges may start there, both may end there, or one may end
 * and the other start. The functions for them return false if the check fails. */
#include "glu/tess/sweep.h"

/* Makes an active edge stand for the input edge from a place to the input point `to`. */
static inline void set_segment(struct tess_workspace *work, struct active_edge *active,
                               struct point from, uint32_t to)
{
    const uint32_t last = work->corners.at[to].site;
    active->edge.segment = (struct segment){from, work->mesh.places.at[to]};
    active->edge.last = last;
    work->arrivals.at[last] = (uint32_t)(active - work->status.actives.at);
}

/* Returns true if a point is clearly above an edge, for a `side` of 1, or below it, for -1. */
static inline bool clears(const struct active_edge *active, struct point point, int side)
{
    return active->edge.last == NONE || clearly_beside(&active->edge.segment, point, side);
}

/* Links an active edge above another, and gives the space above it a winding number. */
static inline void link_above(struct tess_workspace *work, struct active_edge *active,
                              struct active_edge *below, int32_t winding)
{
    active->below = below;
    below->above = active;
    active->winding = winding;
    active->inside = is_inside(work->rule, winding);
    active->boundary = active->inside != below->inside;
}

/* Returns the active edge just below a point, or NULL if the point may lie on an edge. */
static inline struct active_edge *find_edge_below(struct sweep_status *status, struct point point)
{
    struct active_edge *below = &status->actives.at[0];
    while (below->above->edge.last != NONE) {
        const struct segment *const next = &below->above->edge.segment;
        if (!clearly_beside(next, point, 1))
            return clearly_beside(next, point, -1) ? below : NULL;
        below = below->above;
    }
    return below;
}

/* Handles a vertex at which both edges start. */
static inline bool open_pair(struct tess_workspace *work, const struct site *site)
{
    struct active_edge *const below = find_edge_below(&work->status, site->point);
    if (!below)
        return false;
    const uint32_t vertex = site->index;
    const uint32_t before = work->corners.at[vertex].neighbours[0];
    const uint32_t after = work->corners.at[vertex].neighbours[1];
    const struct point *const places = work->mesh.places.at;
    /* If the contour turns left here, it leaves by the lower edge, and the winding number rises. */
    const int turn = turn_sign(&places[vertex], &places[after], &places[vertex], &places[before]);
    if (turn == 0)
        return false;

    struct active_edge *const above = below->above;
    struct active_edge *const lower = work->status.unused++;
    struct active_edge *const upper = work->status.unused++;
    set_segment(work, lower, site->point, turn > 0 ? after : before);
    set_segment(work, upper, site->point, turn > 0 ? before : after);
    link_above(work, lower, below, below->winding + turn);
    link_above(work, upper, lower, below->winding);
    upper->above = above;
    above->below = upper;
    lower->region = empty_region(vertex);
    if (below->inside)
        upper->region = hg_region_split(&work->mesh, &below->region, vertex);
    return true;
}

/* Handles a vertex at which both edges end. `active` is either one of them. */
static inline bool close_pair(struct mesh *mesh, struct active_edge *active,
                              const struct site *site)
{
    struct active_edge *const lower =
        active->below->edge.last == active->edge.last ? active->below : active;
    struct active_edge *const upper = lower->above;
    struct active_edge *const below = lower->below;
    if (upper->edge.last != lower->edge.last || !clears(below, site->point, 1) ||
        !clears(upper->above, site->point, -1))
        return false;
    const uint32_t lower_twin = twin_across(mesh, lower);
    const uint32_t upper_twin = twin_across(mesh, upper);
    if (below->inside)
        hg_region_advance_upper(mesh, &below->region, site->index, lower_twin);
    if (lower->inside)
        hg_region_close(mesh, &lower->region, site->index, lower_twin, upper_twin);
    if (below->inside) {
        /* The regions below and above the pair become one. */
        hg_region_advance_lower(mesh, &upper->region, site->index, upper_twin);
        below->region.chains[UPPER] = upper->region.chains[UPPER];
    }
    below->above = upper->above;
    upper->above->below = below;
    return true;
}

/* Handles a vertex at which `active` ends, and an edge to the input point `next` starts. */
static inline bool continue_edge(struct tess_workspace *work, struct active_edge *active,
                                 const struct site *site, uint32_t next)
{
    if (!clears(active->below, site->point, 1) || !clears(active->above, site->point, -1))
        return false;
    set_segment(work, active, site->point, next);
    pass_regions(&work->mesh, active, site->index);
    return true;
}

/* Unlinks each point that repeats its neighbour in the contour, as a last point often repeats the
 * first. Returns false if points coincide in any other way. */
static bool skip_repeats(struct tess_workspace *work)
{
    struct corner *const corners = work->corners.at;
    const struct site *const sites = work->sorter.sites.at;
    for (uint32_t i = 1; i < work->mesh.point_count; i++) {
        const struct corner corner = corners[sites[i].index];
        if (corner.site == i)
            continue;
        struct corner *const before = &corners[corner.neighbours[0]];
        struct corner *const after = &corners[corner.neighbours[1]];
        if (before == after || (before->site != corner.site && after->site != corner.site))
            return false;
        before->neighbours[1] = corner.neighbours[1];
        after->neighbours[0] = corner.neighbours[0];
    }
    return true;
}

static inline bool visit_simple_site(struct tess_workspace *work, uint32_t number)
{
    const struct site *const site = &work->sorter.sites.at[number];
    const struct corner *const corners = work->corners.at;
    const struct corner *const corner = &corners[site->index];
    if (corner->site != number)
        return true; /* This point repeats an earlier one, and has been unlinked. */
    const bool before_is_passed = corners[corner->neighbours[0]].site < number;
    const bool after_is_passed = corners[corner->neighbours[1]].site < number;
    if (!before_is_passed && !after_is_passed)
        return open_pair(work, site);
    struct active_edge *const arriving = &work->status.actives.at[work->arrivals.at[number]];
    if (before_is_passed && after_is_passed)
        return close_pair(&work->mesh, arriving, site);
    return continue_edge(work, arriving, site, corner->neighbours[before_is_passed ? 1 : 0]);
}

bool hg_sweep_simple(struct tess_workspace *work)
{
    if (work->mesh.has_coincident && !skip_repeats(work))
        return false;
    status_reset(&work->status);
    const uint32_t count = work->mesh.point_count;
    for (uint32_t site = 0; site < count; site++)
        if (!visit_simple_site(work, site))
            return false;
    return true;
}
