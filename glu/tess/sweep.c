/* The general sweep, after Bentley and Ottmann, for any polygon.
 *
 * Every decision is exact, and is made on input coordinates alone, so the order of the status is
 * never wrong and nothing has to be undone. Each input point and each crossing is visited once.
 * Edges that overlap share an active edge, and an edge is split at every vertex that lies on it. */
#include "glu/tess/sweep.h"

#include <stdlib.h>
#include <string.h>

enum { SMALL_STATUS = 256, GUESSES = 24 };

/* The edges strictly between two active edges of the status. */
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

/* Two neighbours will cross if they have changed places where the first of them ends. */
static inline void look_ahead(struct sweep_status *status, struct active_edge *active)
{
    const struct edge *const lower = &active->edge, *const upper = &active->above->edge;
    active->meets_above = true;
    if (lower->last == upper->last)
        return;
    const int gap = lower->last < upper->last ? -side_of_line(&upper->segment, &lower->segment.to)
                                              : side_of_line(&lower->segment, &upper->segment.to);
    active->meets_above = !gap;
    if (gap < 0)
        hg_status_enqueue(status, active);
}

/* Ends the regions of a bundle at a vertex. Returns the region that goes on above it. */
static struct region end_regions(struct mesh *mesh, struct bundle bundle, uint32_t vertex)
{
    struct active_edge *const below = bundle.below, *active = below->above;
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

/* Round a vertex, boundary edges arrive and depart by turns. Joining the two sides of each wedge of
 * the region keeps apart the pieces that only touch. */
struct junction {
    uint32_t arrival, departure;
};

/* Takes the edges clockwise: those that end from the bottom up, then the others from the top. */
static void join(struct mesh *mesh, struct junction *junction, uint32_t link, bool arrives)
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
         active = active->above)
        if (active->boundary) {
            if (!active->inside)
                mesh->links.at[active->loop_link].vertex = vertex;
            join(mesh, &junction, active->loop_link, active->inside);
        }
    return junction;
}

static void start_loops(struct mesh *mesh, struct bundle bundle, uint32_t vertex,
                        struct junction junction)
{
    for (struct active_edge *active = bundle.above->below; active != bundle.below;
         active = active->below)
        if (active->boundary) {
            active->loop_link = mesh_link(mesh, vertex, NONE, 0);
            join(mesh, &junction, active->loop_link, !active->inside);
        }
    if (junction.departure != NONE)
        join(mesh, &junction, junction.departure, false);
}

/* Replaces the edges that reach a vertex with the `count` that leave it. */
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

    struct active_edge *top = bundle.below;
    for (size_t i = 0; i < count; i++) {
        struct active_edge *const below = top;
        top = below->above == bundle.above ? hg_status_insert(status, below) : below->above;
        set_edge(work, top, &work->leaving.at[i], vertex);
        top->winding = below->winding + top->edge.winding;
        top->inside = is_inside(work->rule, top->winding);
        top->boundary = top->inside != below->inside;
        top->meets_above = false;
        top->region = (struct region){vertex, {NONE, NONE}};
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

/* Orders edges from the bottom up, sums those in line into the one that goes furthest, and keeps
 * the ones that go beyond the site. */
static size_t gather(struct edge *edges, size_t count, uint32_t site)
{
    if (count > 8)
        qsort(edges, count, sizeof *edges, compare_slopes);
    size_t lines = count > 0, kept = 0;
    for (size_t i = 1; i < count; i++) {
        const struct edge edge = edges[i];
        size_t at = lines;
        int order = 1;
        while (at && (order = compare_slopes(&edge, &edges[at - 1])) < 0)
            at--;
        if (order) {
            for (size_t j = lines++; j > at; j--)
                edges[j] = edges[j - 1];
            edges[at] = edge;
        } else {
            const int32_t winding = edges[at - 1].winding + edge.winding;
            if (edge.last > edges[at - 1].last)
                edges[at - 1] = edge;
            edges[at - 1].winding = winding;
        }
    }
    for (size_t i = 0; i < lines; i++)
        if (edges[i].last > site && kept++ != i)
            edges[kept - 1] = edges[i];
    return kept;
}

static inline struct edge input_edge(const struct tess_workspace *work, uint32_t from, uint32_t to,
                                     bool forwards)
{
    const struct point *const places = work->mesh.places.at;
    return (struct edge){
        {places[from], places[to]}, {from, to}, work->corners.at[to].site, forwards ? 1 : -1};
}

static inline bool touches(const struct active_edge *active, uint32_t site,
                           const struct point *point)
{
    return active->edge.last == site || !side_of_line(&active->edge.segment, point);
}

/* An edge of the status that ends a few points along the contour, or NULL. It is usually next to
 * the site, and spares a search through memory that is out of the cache. */
static struct active_edge *guess_edge(const struct tess_workspace *work, uint32_t site)
{
    if (work->status.unused - work->status.actives.at < SMALL_STATUS)
        return NULL;
    const uint32_t point = work->sorter.sites.at[site].index;
    for (uint32_t i = 2; i < GUESSES; i++) {
        const uint32_t other = i % 2 ? point - i / 2 : point + i / 2;
        if (other >= work->mesh.point_count)
            continue;
        const uint32_t last = work->corners.at[other].site, arrival = work->arrivals.at[last];
        if (last > site && arrival && work->status.actives.at[arrival].edge.last == last)
            return &work->status.actives.at[arrival];
    }
    return NULL;
}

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
    /* Both neighbours were looked at from here when they became its neighbours. */
    if (active->edge.last == site && !active->meets_above && !active->below->meets_above)
        return bundle;
    while (touches(bundle.below, site, point))
        bundle.below = bundle.below->below;
    while (touches(bundle.above, site, point))
        bundle.above = bundle.above->above;
    return bundle;
}

/* The usual vertex, where one edge ends and the next takes its place. */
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

/* The sites from `site` up to `end` are at one place. */
static bool visit_point(struct tess_workspace *work, uint32_t site, uint32_t end)
{
    const struct bundle bundle = find_bundle(work, site);
    if (end == site + 1 && pass_bend(work, bundle, site))
        return true;

    size_t most = 2 * (size_t)(end - site), count = 0;
    bool passing = false;
    for (struct active_edge *active = bundle.below->above; active != bundle.above;
         active = active->above) {
        passing |= active->edge.last != site;
        most++;
    }
    if (!RESERVE(work->leaving, most))
        return false;

    /* An edge that passes may carry the winding of others that end here. Then all that arrives is
     * carried on, and each input edge that ends takes its own winding away again. */
    struct edge *const edges = work->leaving.at;
    for (struct active_edge *active = bundle.above->below; passing && active != bundle.below;
         active = active->below)
        edges[count++] = active->edge;
    const struct site *const sites = work->sorter.sites.at;
    for (uint32_t i = site; i < end; i++)
        for (int forwards = 0; forwards < 2; forwards++) {
            const uint32_t point = sites[i].index;
            const uint32_t other = work->corners.at[point].neighbours[forwards];
            if (work->corners.at[other].site > site)
                edges[count++] = input_edge(work, point, other, forwards);
            else if (passing && work->corners.at[other].site < site)
                edges[count++] = input_edge(work, other, point, forwards);
        }
    pass_vertex(work, bundle, sites[site].index, gather(edges, count, site));
    return true;
}

static bool meets_at(const struct sweep_status *status, const struct active_edge *active,
                     const struct intersection *intersection)
{
    return active->queued != NONE &&
           !hg_intersection_compare(&status->queue.at[active->queued].intersection, intersection);
}

/* All the edges through a crossing leave it in the opposite order. */
static bool visit_crossing(struct tess_workspace *work)
{
    const struct crossing_event *const first = work->status.queue.at;
    struct active_edge *lowest = first->active, *highest = lowest->above;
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

bool hg_sweep(struct tess_workspace *work)
{
    const uint32_t count = work->mesh.point_count;
    status_reset(&work->status);
    memset(work->arrivals.at, 0, count * sizeof *work->arrivals.at);

    const struct site *const sites = work->sorter.sites.at;
    size_t vertex_count = count;
    for (uint32_t site = 0, end = 1; site < count; site = end++) {
        while (work->status.queue_length &&
               hg_intersection_compare_point(&work->status.queue.at->intersection,
                                             sites[site].point) < 0)
            if (!mesh_reserve(&work->mesh, ++vertex_count) || !visit_crossing(work))
                return false;
        while (work->mesh.merged && end < count && same_place(sites[end].point, sites[site].point))
            end++;
        if (!visit_point(work, site, end))
            return false;
    }
    return true;
}
