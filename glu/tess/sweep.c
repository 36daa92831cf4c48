/* Every decision is exact, and is made on input coordinates alone, so the order of the front is
 * never wrong and nothing has to be undone. Each input point and each crossing is visited once.
 * Edges that overlap share a strip, and an edge is split at every vertex that lies on it. */
#include "glu/tess/sweep.h"

#include <stdlib.h>
#include <string.h>

enum { SMALL_FRONT = 256, GUESSES = 24 };

/* The edges strictly between two strips of the front. */
struct bundle {
    struct hg_strip *below, *above;
};

static inline void set_edge(struct hg_tess_workspace *work, struct hg_strip *strip,
                            const struct hg_edge *edge, uint32_t vertex)
{
    strip->edge = *edge;
    strip->start = vertex;
    work->arrivals.at[edge->last] = (uint32_t)(strip - work->front.strips.at);
}

/* Two neighbours will cross if they have changed places where the first of them ends. */
static inline void look_ahead(struct hg_front *front, struct hg_strip *strip)
{
    const struct hg_edge *const lower = &strip->edge, *const upper = &strip->above->edge;
    if (lower->last == upper->last)
        return;
    const bool lower_first = lower->last < upper->last;
    const struct hg_edge *const first = lower_first ? lower : upper;
    const struct hg_edge *const second = lower_first ? upper : lower;
    if (hg_side(&second->segment, &first->segment.to) == (lower_first ? 1 : -1))
        hg_front_enqueue(front, strip);
}

/* Ends the strips of a bundle at a vertex. Returns the region that goes on above it. */
static struct hg_region end_regions(struct hg_mesh *mesh, struct bundle bundle, uint32_t vertex)
{
    struct hg_strip *const below = bundle.below, *const top = bundle.above->below;
    struct hg_region upper = top->region;
    const bool split = top == below;
    if (split)
        below->region.chains[HG_UPPER] = upper.chains[HG_LOWER] = HG_NONE;
    if (below->inside)
        hg_region_advance(mesh, &below->region, HG_UPPER, vertex, !split && below->above->boundary);
    for (const struct hg_strip *strip = below->above; !split && strip != top; strip = strip->above)
        if (strip->inside)
            hg_region_close(mesh, &strip->region, vertex, strip->boundary, strip->above->boundary);
    if (top->inside)
        hg_region_advance(mesh, &upper, HG_LOWER, vertex, !split && top->boundary);
    return upper;
}

/* Round a vertex, boundary edges arrive and depart by turns. Joining the two sides of each wedge of
 * the region keeps apart the pieces that only touch. */
struct junction {
    uint32_t arrival, departure;
};

/* Takes the edges clockwise: those that end from the bottom up, then the others from the top. */
static void join(struct hg_mesh *mesh, struct junction *junction, uint32_t link, bool arrives)
{
    if (arrives)
        junction->arrival = link;
    else if (junction->arrival != HG_NONE)
        mesh->links.at[junction->arrival].next = link;
    else
        junction->departure = link;
}

static struct junction end_loops(struct hg_mesh *mesh, struct bundle bundle, uint32_t vertex)
{
    struct junction junction = {HG_NONE, HG_NONE};
    for (struct hg_strip *strip = bundle.below->above; strip != bundle.above; strip = strip->above)
        if (strip->boundary) {
            if (!strip->inside)
                mesh->links.at[strip->loop_link].vertex = vertex;
            join(mesh, &junction, strip->loop_link, strip->inside);
        }
    return junction;
}

static void start_loops(struct hg_mesh *mesh, struct bundle bundle, uint32_t vertex,
                        struct junction junction)
{
    for (struct hg_strip *strip = bundle.above->below; strip != bundle.below; strip = strip->below)
        if (strip->boundary) {
            strip->loop_link = hg_mesh_link(mesh, vertex, HG_NONE, true);
            join(mesh, &junction, strip->loop_link, !strip->inside);
        }
    if (junction.departure != HG_NONE)
        join(mesh, &junction, junction.departure, false);
}

/* Replaces the edges that reach a vertex with the `count` that leave it. */
static void pass_vertex(struct hg_tess_workspace *work, struct bundle bundle, uint32_t vertex,
                        size_t count)
{
    struct hg_front *const front = &work->front;
    for (struct hg_strip *strip = bundle.below; strip != bundle.above; strip = strip->above)
        if (strip->queued != HG_NONE)
            hg_front_cancel(front, strip);

    struct hg_region upper = {0};
    struct junction junction = {0};
    if (work->boundary_only)
        junction = end_loops(&work->mesh, bundle, vertex);
    else
        upper = end_regions(&work->mesh, bundle, vertex);

    struct hg_strip *top = bundle.below;
    for (size_t i = 0; i < count; i++) {
        struct hg_strip *const below = top;
        top = below->above == bundle.above ? hg_front_insert(front, below) : below->above;
        set_edge(work, top, &work->leaving.at[i], vertex);
        top->winding = below->winding + top->edge.winding;
        top->inside = hg_is_inside(work->rule, top->winding);
        top->boundary = top->inside != below->inside;
        top->region = (struct hg_region){vertex, {HG_NONE, HG_NONE}};
    }
    while (top->above != bundle.above)
        hg_front_remove(front, top->above);
    top->region.chains[HG_UPPER] = upper.chains[HG_UPPER];
    if (work->boundary_only)
        start_loops(&work->mesh, bundle, vertex, junction);

    look_ahead(front, bundle.below);
    if (count)
        look_ahead(front, top);
}

static int compare_slopes(const void *left, const void *right)
{
    const struct hg_segment *const a = &((const struct hg_edge *)left)->segment;
    const struct hg_segment *const b = &((const struct hg_edge *)right)->segment;
    return hg_turn(&b->from, &b->to, &a->from, &a->to);
}

/* Orders edges from the bottom up, sums those in line into the one that goes furthest, and keeps
 * the ones that go beyond the site. */
static size_t gather(struct hg_edge *edges, size_t count, uint32_t site)
{
    if (count > 8)
        qsort(edges, count, sizeof *edges, compare_slopes);
    size_t lines = count > 0, kept = 0;
    for (size_t i = 1; i < count; i++) {
        const struct hg_edge edge = edges[i];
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

static inline struct hg_edge input_edge(const struct hg_tess_workspace *work, uint32_t from,
                                        uint32_t to, bool forwards)
{
    const struct hg_point *const places = work->mesh.places.at;
    return (struct hg_edge){
        {places[from], places[to]}, {from, to}, work->corners.at[to].site, forwards ? 1 : -1};
}

static inline bool touches(const struct hg_strip *strip, uint32_t site,
                           const struct hg_point *point)
{
    return strip->edge.last == site || !hg_side(&strip->edge.segment, point);
}

/* An edge of the front that ends a few points along the contour, or NULL. It is usually next to the
 * site, and spares a search through memory that is out of the cache. */
static struct hg_strip *guess_strip(const struct hg_tess_workspace *work, uint32_t site)
{
    if (work->front.unused - work->front.strips.at < SMALL_FRONT)
        return NULL;
    const uint32_t point = work->sorter.sites.at[site].index;
    for (uint32_t i = 2; i < GUESSES; i++) {
        const uint32_t other = i % 2 ? point - i / 2 : point + i / 2;
        if (other >= work->mesh.point_count)
            continue;
        const uint32_t last = work->corners.at[other].site, arrival = work->arrivals.at[last];
        if (last > site && arrival && work->front.strips.at[arrival].edge.last == last)
            return &work->front.strips.at[arrival];
    }
    return NULL;
}

static inline struct bundle find_bundle(struct hg_tess_workspace *work, uint32_t site)
{
    const struct hg_point *const point = &work->sorter.sites.at[site].point;
    struct hg_strip *strip = &work->front.strips.at[work->arrivals.at[site]];
    bool through = strip->edge.last == site;
    if (!through)
        strip = hg_front_find(&work->front, guess_strip(work, site), point, &through);
    if (!through)
        return (struct bundle){strip, strip->above};
    struct bundle bundle = {strip->below, strip->above};
    while (touches(bundle.below, site, point))
        bundle.below = bundle.below->below;
    while (touches(bundle.above, site, point))
        bundle.above = bundle.above->above;
    return bundle;
}

/* The usual vertex, where one edge ends and the next takes over its strip. */
static inline bool pass_bend(struct hg_tess_workspace *work, struct bundle bundle, uint32_t site)
{
    struct hg_strip *const strip = bundle.below->above;
    if (strip->edge.last != site || strip->above != bundle.above || work->boundary_only)
        return false;
    const uint32_t vertex = work->sorter.sites.at[site].index;
    const bool forwards = strip->edge.winding > 0;
    const uint32_t next = work->corners.at[vertex].neighbours[forwards];
    const struct hg_edge edge = input_edge(work, vertex, next, forwards);
    if (edge.last < site)
        return false;
    if (bundle.below->inside)
        hg_region_advance(&work->mesh, &bundle.below->region, HG_UPPER, vertex, strip->boundary);
    if (strip->inside)
        hg_region_advance(&work->mesh, &strip->region, HG_LOWER, vertex, strip->boundary);
    set_edge(work, strip, &edge, vertex);
    look_ahead(&work->front, bundle.below);
    look_ahead(&work->front, strip);
    return true;
}

/* The sites from `site` up to `end` are at one place. */
static bool visit_point(struct hg_tess_workspace *work, uint32_t site, uint32_t end)
{
    const struct bundle bundle = find_bundle(work, site);
    if (end == site + 1 && pass_bend(work, bundle, site))
        return true;

    size_t most = 2 * (size_t)(end - site), count = 0;
    bool passing = false;
    for (struct hg_strip *strip = bundle.below->above; strip != bundle.above;
         strip = strip->above) {
        passing |= strip->edge.last != site;
        most++;
    }
    if (!HG_RESERVE(work->leaving, most))
        return false;

    /* An edge that passes may carry the winding of others that end here. Then all that arrives is
     * carried on, and each input edge that ends takes its own winding away again. */
    struct hg_edge *const edges = work->leaving.at;
    for (struct hg_strip *strip = bundle.above->below; passing && strip != bundle.below;
         strip = strip->below)
        edges[count++] = strip->edge;
    const struct hg_site *const sites = work->sorter.sites.at;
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

static bool meets_at(const struct hg_front *front, const struct hg_strip *strip,
                     const struct hg_meeting *meeting)
{
    return strip->queued != HG_NONE &&
           !hg_meeting_compare(&front->queue.at[strip->queued].meeting, meeting);
}

/* All the edges through a crossing leave it in the opposite order. */
static bool visit_crossing(struct hg_tess_workspace *work)
{
    const struct hg_appointment *const first = work->front.queue.at;
    struct hg_strip *lowest = first->strip, *highest = lowest->above;
    size_t count = 2;
    for (; meets_at(&work->front, lowest->below, &first->meeting); count++)
        lowest = lowest->below;
    for (; meets_at(&work->front, highest, &first->meeting); count++)
        highest = highest->above;
    const uint32_t vertex = hg_crossing_vertex(&work->mesh, first->strip, first->meeting.rounded);
    if (vertex == HG_NONE || !HG_RESERVE(work->leaving, count))
        return false;

    const struct bundle bundle = {lowest->below, highest->above};
    for (size_t i = 0; i < count; i++, highest = highest->below)
        work->leaving.at[i] = highest->edge;
    pass_vertex(work, bundle, vertex, count);
    return true;
}

static void find_corners(struct hg_tess_workspace *work, const struct hg_polygon *polygon)
{
    struct hg_corner *const corners = work->corners.at;
    uint32_t start = 0;
    for (size_t contour = 0; contour < polygon->contour_count; contour++) {
        const uint32_t end = polygon->contour_ends[contour];
        for (uint32_t i = start; i < end; i++) {
            corners[i].neighbours[0] = i > start ? i - 1 : end - 1;
            corners[i].neighbours[1] = i + 1 < end ? i + 1 : start;
        }
        start = end;
    }
    const struct hg_site *const sites = work->sorter.sites.at;
    for (uint32_t i = 0, first = 0; i < work->mesh.point_count; i++) {
        if (i && hg_same_place(sites[i].point, sites[i - 1].point))
            hg_mesh_merge(&work->mesh, sites[i].index, sites[first].index);
        else
            first = i;
        corners[sites[i].index].site = first;
    }
}

bool hg_sweep(struct hg_tess_workspace *work, const struct hg_polygon *polygon)
{
    const uint32_t count = work->mesh.point_count;
    if (!hg_sorter_reserve(&work->sorter, count) || !hg_front_reset(&work->front, count) ||
        !HG_RESERVE(work->corners, count) || !HG_RESERVE(work->arrivals, count))
        return false;
    work->rule = polygon->rule;
    work->boundary_only = polygon->boundary_only;
    hg_sort(&work->sorter, polygon->points, count);
    find_corners(work, polygon);
    memset(work->arrivals.at, 0, count * sizeof *work->arrivals.at);

    const struct hg_site *const sites = work->sorter.sites.at;
    size_t vertex_count = count;
    for (uint32_t site = 0, end = 1; site < count; site = end++) {
        while (work->front.queue_length &&
               hg_meeting_compare_point(&work->front.queue.at->meeting, sites[site].point) < 0)
            if (!hg_mesh_reserve(&work->mesh, ++vertex_count) || !visit_crossing(work))
                return false;
        while (work->mesh.merged && end < count &&
               hg_same_place(sites[end].point, sites[site].point))
            end++;
        if (!visit_point(work, site, end))
            return false;
    }
    return true;
}
