/* The general sweep, which takes any polygon. It is Bentley and Ottmann's algorithm: the sweep line
 * stops at each input point and each crossing, and whenever two edges become neighbours, it looks
 * ahead to see whether they will cross.
 *
 * Every decision is exact, and depends only on the input's coordinates. So the order of the active
 * edges is never wrong, nothing has to be undone, and each point and crossing is visited once.
 * Edges that overlap share one active edge. An edge is split at every vertex that lies on it. */
#include "glu/tess/sweep.h"

#include <stdlib.h>
#include <string.h>

/* Once the status has held this many edges, searching its tree starts to miss the cache. It then
 * pays to look for a good place to start, among the edges that end up to GUESS_DISTANCE points
 * earlier or later in the input. */
enum { LARGE_STATUS = 256, GUESS_DISTANCE = 11 };

/* If more edges than this leave a vertex, they are sorted by qsort and not by insertion alone. */
enum { MOST_EDGES_TO_INSERT = 8 };

/* A bundle is all the active edges that reach one vertex. They are next to each other in the
 * status, so it is given by the two edges just outside it. It may be empty. */
struct bundle {
    struct active_edge *below, *above;
};

static inline void set_edge(struct tess_workspace *work, struct active_edge *active,
                            const struct edge *edge, uint32_t vertex)
{
    active->edge = *edge;
    active->start = vertex;
    work->arrivals.at[edge->last] = (uint32_t)(active - work->status.actives.at);
}

/* Queues a crossing if an active edge will cross the one above it. They cross if they have changed
 * places by the time that the first of them ends. */
static inline void look_ahead(struct sweep_status *status, struct active_edge *active)
{
    const struct edge *const lower = &active->edge;
    const struct edge *const upper = &active->above->edge;
    int gap = 0; /* This is the sign of the upper edge's height above the lower one, at that end. */
    if (lower->last < upper->last)
        gap = -side_of_line(&upper->segment, &lower->segment.to);
    else if (upper->last < lower->last)
        gap = side_of_line(&lower->segment, &upper->segment.to);
    active->meets_above = gap == 0;
    if (gap < 0)
        hg_status_enqueue(status, active);
}

/* Closes the regions between a bundle's edges, and advances the two beside it to its vertex.
 * Returns the region that continues above the vertex. */
static struct region end_regions(struct mesh *mesh, struct bundle bundle, uint32_t vertex)
{
    struct active_edge *const below = bundle.below;
    struct active_edge *active = below->above;
    if (active == bundle.above)
        return below->inside ? hg_region_split(mesh, &below->region, vertex) : below->region;
    uint32_t twin = twin_across(mesh, active);
    if (below->inside)
        hg_region_advance_upper(mesh, &below->region, vertex, twin);
    for (; active->above != bundle.above; active = active->above) {
        const uint32_t lower_twin = twin;
        twin = twin_across(mesh, active->above);
        if (active->inside)
            hg_region_close(mesh, &active->region, vertex, lower_twin, twin);
    }
    if (active->inside)
        hg_region_advance_lower(mesh, &active->region, vertex, twin);
    return active->region;
}

/* The next four definitions are for GLU_TESS_BOUNDARY_ONLY. A boundary loop has the polygon on its
 * left, so it follows an edge to the right if the space above that is inside, and otherwise to the
 * left. Going clockwise round a vertex, loops therefore arrive and depart alternately. Each arrival
 * is joined to the next departure, which keeps apart any pieces that only touch at the vertex. */
struct junction {
    uint32_t arrival;   /* This is the link of the latest arrival, or NONE. */
    uint32_t departure; /* This is a departure that came before any arrival, or NONE. */
};

/* The edges must be added clockwise: first those on the left of the vertex from the bottom up, and
 * then those on its right from the top down. */
static void add_to_junction(struct mesh *mesh, struct junction *junction, uint32_t link,
                            bool arrives)
{
    if (arrives)
        junction->arrival = link;
    else if (junction->arrival != NONE)
        mesh->links.at[junction->arrival].next = link;
    else
        junction->departure = link;
}

static struct junction end_loops(struct mesh *mesh, struct bundle bundle, uint32_t vertex)
{
    struct junction junction = {NONE, NONE};
    for (struct active_edge *active = bundle.below->above; active != bundle.above;
         active = active->above) {
        if (!active->boundary)
            continue;
        /* A link names the vertex that it departs from. For a leftward one, that is known now. */
        if (!active->inside)
            mesh->links.at[active->loop_link].vertex = vertex;
        add_to_junction(mesh, &junction, active->loop_link, active->inside);
    }
    return junction;
}

static void start_loops(struct mesh *mesh, struct bundle bundle, uint32_t vertex,
                        struct junction junction)
{
    for (struct active_edge *active = bundle.above->below; active != bundle.below;
         active = active->below)
        if (active->boundary) {
            active->loop_link = mesh_link(mesh, (struct link){vertex, NONE, {0}});
            add_to_junction(mesh, &junction, active->loop_link, !active->inside);
        }
    if (junction.departure != NONE)
        add_to_junction(mesh, &junction, junction.departure, false);
}

/* Moves the sweep line past a vertex. The edges that reach it are replaced with those that leave
 * it, which are the first `count` in the workspace's `leaving`, from the bottom up. */
static void pass_vertex(struct tess_workspace *work, struct bundle bundle, uint32_t vertex,
                        size_t count)
{
    struct sweep_status *const status = &work->status;
    for (struct active_edge *active = bundle.below; active != bundle.above; active = active->above)
        if (active->queued != NONE)
            hg_status_cancel(status, active);

    struct region upper = {0};
    struct junction junction = {0};
    if (work->boundary_only)
        junction = end_loops(&work->mesh, bundle, vertex);
    else
        upper = end_regions(&work->mesh, bundle, vertex);

    /* The bundle's entries are reused, and more are inserted or the rest removed as needed. */
    struct active_edge *top = bundle.below;
    for (size_t i = 0; i < count; i++) {
        struct active_edge *const below = top;
        top = below->above == bundle.above ? hg_status_insert(status, below) : below->above;
        set_edge(work, top, &work->leaving.at[i], vertex);
        top->winding = below->winding + top->edge.winding;
        top->inside = is_inside(work->rule, top->winding);
        top->boundary = top->inside != below->inside;
        top->meets_above = false;
        top->region = empty_region(vertex);
    }
    while (top->above != bundle.above)
        hg_status_remove(status, top->above);
    top->region.chains[UPPER] = upper.chains[UPPER];
    if (work->boundary_only)
        start_loops(&work->mesh, bundle, vertex, junction);

    look_ahead(status, bundle.below);
    if (count)
        look_ahead(status, top);
}

static int compare_slopes(const void *left, const void *right)
{
    const struct segment *const a = &((const struct edge *)left)->segment;
    const struct segment *const b = &((const struct edge *)right)->segment;
    return turn_sign(&b->from, &b->to, &a->from, &a->to);
}

/* Replaces two edges that overlap with the longer one, which takes the winding of both. */
static void merge_overlapping(struct edge *kept, struct edge other)
{
    const int32_t winding = kept->winding + other.winding;
    if (other.last > kept->last)
        *kept = other;
    kept->winding = winding;
}

/* Sorts edges through one point by slope, with an insertion sort that also merges those of equal
 * slope. Returns how many are left. */
static size_t sort_by_slope(struct edge *edges, size_t count)
{
    if (count == 0)
        return 0;
    if (count > MOST_EDGES_TO_INSERT)
        qsort(edges, count, sizeof *edges, compare_slopes);
    size_t sorted = 1;
    for (size_t i = 1; i < count; i++) {
        const struct edge edge = edges[i];
        size_t at = sorted;
        int order = 1;
        for (; at > 0; at--) {
            order = compare_slopes(&edge, &edges[at - 1]);
            if (order >= 0)
                break;
        }
        if (order == 0) {
            merge_overlapping(&edges[at - 1], edge);
            continue;
        }
        for (size_t j = sorted; j > at; j--)
            edges[j] = edges[j - 1];
        edges[at] = edge;
        sorted++;
    }
    return sorted;
}

/* Keeps only the edges that go on beyond a site, and returns how many there are. */
static size_t keep_continuing(struct edge *edges, size_t count, uint32_t site)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (edges[i].last > site)
            edges[kept++] = edges[i];
    return kept;
}

/* Returns the edge between two input points, of which `from` must be swept first. `forwards` says
 * that the contour also runs from `from` to `to`. */
static inline struct edge input_edge(const struct tess_workspace *work, uint32_t from, uint32_t to,
                                     bool forwards)
{
    const struct point *const places = work->mesh.places.at;
    return (struct edge){.segment = {places[from], places[to]},
                         .ends = {from, to},
                         .last = work->corners.at[to].site,
                         .winding = forwards ? 1 : -1};
}

static inline bool touches(const struct active_edge *active, uint32_t site,
                           const struct point *point)
{
    return active->edge.last == site || !side_of_line(&active->edge.segment, point);
}

/* Returns an active edge that ends at an input point still ahead of `site`, or NULL. The index of
 * the point may be out of range. */
static struct active_edge *edge_ending_at(const struct tess_workspace *work, uint32_t point,
                                          uint32_t site)
{
    if (point >= work->mesh.point_count)
        return NULL;
    const uint32_t last = work->corners.at[point].site;
    const uint32_t arrival = work->arrivals.at[last];
    if (last <= site || arrival == 0)
        return NULL;
    struct active_edge *const active = &work->status.actives.at[arrival];
    return active->edge.last == last ? active : NULL;
}

/* Returns an active edge that is likely to be near a site, or NULL. Points that are close together
 * in a contour are usually close together in the plane too. */
static struct active_edge *guess_edge(const struct tess_workspace *work, uint32_t site)
{
    if (work->status.unused - work->status.actives.at < LARGE_STATUS)
        return NULL;
    const uint32_t point = work->sorter.sites.at[site].index;
    struct active_edge *guess = NULL;
    for (uint32_t distance = 1; !guess && distance <= GUESS_DISTANCE; distance++) {
        guess = edge_ending_at(work, point + distance, site);
        if (!guess)
            guess = edge_ending_at(work, point - distance, site);
    }
    return guess;
}

/* Finds the active edges that end at a site or pass through it. */
static inline struct bundle find_bundle(struct tess_workspace *work, uint32_t site)
{
    const struct point *const point = &work->sorter.sites.at[site].point;
    struct active_edge *active = &work->status.actives.at[work->arrivals.at[site]];
    bool through = active->edge.last == site;
    if (!through)
        active = hg_status_find(&work->status, guess_edge(work, site), point, &through);
    if (!through)
        return (struct bundle){active, active->above};
    struct bundle bundle = {active->below, active->above};
    /* If the edge ends here, look_ahead has already found out whether a neighbour touches it. */
    if (active->edge.last == site && !active->meets_above && !active->below->meets_above)
        return bundle;
    while (touches(bundle.below, site, point))
        bundle.below = bundle.below->below;
    while (touches(bundle.above, site, point))
        bundle.above = bundle.above->above;
    return bundle;
}

/* This is a shortcut for the commonest vertex, where one edge ends and the next one takes its
 * place. It returns false, and does nothing, for any other. */
static inline bool pass_bend(struct tess_workspace *work, struct bundle bundle, uint32_t site)
{
    struct active_edge *const active = bundle.below->above;
    if (active->edge.last != site || active->above != bundle.above || work->boundary_only)
        return false;
    const uint32_t vertex = work->sorter.sites.at[site].index;
    const bool forwards = active->edge.winding > 0;
    const uint32_t next = work->corners.at[vertex].neighbours[forwards];
    const struct edge edge = input_edge(work, vertex, next, forwards);
    if (edge.last < site)
        return false;
    pass_regions(&work->mesh, active, vertex);
    set_edge(work, active, &edge, vertex);
    look_ahead(&work->status, bundle.below);
    look_ahead(&work->status, active);
    return true;
}

/* Visits an input point. The sites from `site` up to `end` are all at its place. Returns false if
 * there is no memory. */
static bool visit_point(struct tess_workspace *work, uint32_t site, uint32_t end)
{
    const struct bundle bundle = find_bundle(work, site);
    if (end == site + 1 && pass_bend(work, bundle, site))
        return true;

    size_t most_edges = 2 * (size_t)(end - site);
    bool some_pass_through = false;
    for (struct active_edge *active = bundle.below->above; active != bundle.above;
         active = active->above) {
        some_pass_through |= active->edge.last != site;
        most_edges++;
    }
    if (!RESERVE(work->leaving, most_edges))
        return false;

    /* An edge that passes through may carry the winding of shorter edges that overlap it and end
     * here. So all the arriving edges are listed, and each input edge that ends here is listed
     * again with the opposite winding. Merging the edges of equal slope then cancels its share. */
    struct edge *const edges = work->leaving.at;
    size_t count = 0;
    if (some_pass_through)
        for (struct active_edge *active = bundle.above->below; active != bundle.below;
             active = active->below)
            edges[count++] = active->edge;
    const struct site *const sites = work->sorter.sites.at;
    for (uint32_t i = site; i < end; i++)
        for (int forwards = 0; forwards < 2; forwards++) {
            const uint32_t point = sites[i].index;
            const uint32_t other = work->corners.at[point].neighbours[forwards];
            if (work->corners.at[other].site > site)
                edges[count++] = input_edge(work, point, other, forwards);
            else if (some_pass_through && work->corners.at[other].site < site)
                edges[count++] = input_edge(work, other, point, forwards);
        }
    count = sort_by_slope(edges, count);
    count = keep_continuing(edges, count, site);
    pass_vertex(work, bundle, sites[site].index, count);
    return true;
}

/* Returns true if an active edge crosses the one above it exactly at an intersection. */
static bool meets_at(const struct sweep_status *status, const struct active_edge *active,
                     const struct intersection *intersection)
{
    return active->queued != NONE &&
           !hg_intersection_compare(&status->queue.at[active->queued].intersection, intersection);
}

/* Visits the first crossing in the queue, and any others at exactly the same point. The edges
 * through it leave in the opposite order to that in which they arrive. */
static bool visit_crossing(struct tess_workspace *work)
{
    const struct crossing_event *const first = work->status.queue.at;
    struct active_edge *lowest = first->active;
    struct active_edge *highest = lowest->above;
    size_t count = 2;
    for (; meets_at(&work->status, lowest->below, &first->intersection); count++)
        lowest = lowest->below;
    for (; meets_at(&work->status, highest, &first->intersection); count++)
        highest = highest->above;
    const uint32_t vertex = hg_crossing_vertex(work, first->active, first->intersection.rounded);
    if (vertex == NONE || !RESERVE(work->leaving, count))
        return false;

    const struct bundle bundle = {lowest->below, highest->above};
    for (size_t i = 0; i < count; i++, highest = highest->below)
        work->leaving.at[i] = highest->edge;
    pass_vertex(work, bundle, vertex, count);
    return true;
}

static bool has_crossing_before(const struct sweep_status *status, struct point point)
{
    return status->queue_length > 0 &&
           hg_intersection_compare_point(&status->queue.at[0].intersection, point) < 0;
}

bool hg_sweep(struct tess_workspace *work)
{
    const uint32_t count = work->mesh.point_count;
    status_reset(&work->status);
    /* Active edge 0 is a sentinel, which ends at no site. */
    memset(work->arrivals.at, 0, count * sizeof *work->arrivals.at);

    const struct site *const sites = work->sorter.sites.at;
    size_t vertex_count = count;
    for (uint32_t site = 0; site < count;) {
        const struct point point = sites[site].point;
        while (has_crossing_before(&work->status, point)) {
            vertex_count++;
            if (!mesh_reserve(&work->mesh, vertex_count) || !visit_crossing(work))
                return false;
        }
        uint32_t end = site + 1;
        while (work->mesh.has_coincident && end < count && same_place(sites[end].point, point))
            end++;
        if (!visit_point(work, site, end))
            return false;
        site = end;
    }
    return true;
}
