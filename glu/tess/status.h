/* The sweep-line status is the set of active edges, which are those that the sweep line cuts, in
 * order from the bottom up. This also holds the queue of the crossings that lie ahead of the line.
 *
 * The active edges are in a doubly linked list, for finding neighbours, and in a splay tree
 * (Sleator and Tarjan), for finding the edge below a point. Insertions and removals do not splay.
 * Each takes constant time and adds at most log n to the tree's potential, so searches still take
 * O(log n) amortised time. */
#ifndef HOTGLU_TESS_STATUS_H
#define HOTGLU_TESS_STATUS_H

#include "glu/tess/predicates.h"
#include "glu/tess/region.h"

/* An input edge, pointing from left to right. It keeps its own ends however often it is crossed. */
struct edge {
    struct segment segment;
    uint32_t ends[2]; /* These are the indices of the input points at its ends. */
    uint32_t last;    /* This is the site at which it ends. */
    /* The winding number rises by this much from below the edge to above it. Edges that overlap are
     * stored as one, with the sum of their windings. */
    int32_t winding;
};

/* An edge in the status, together with the space between it and the next edge up. */
struct active_edge {
    struct edge edge;
    struct active_edge *children[2], *parent; /* In the tree, child 1 is the higher. */
    struct active_edge *below, *above;
    struct region region;
    int32_t winding;    /* This is the winding number of the space above the edge. */
    uint32_t start;     /* This is the latest vertex on the edge that the sweep has passed. */
    uint32_t loop_link; /* If the edge is part of a boundary loop, this is its link. */
    uint32_t queued;    /* This is the queue's entry for crossing the edge above, or NONE. */
    bool inside;        /* The space above the edge is part of the polygon. */
    bool boundary;      /* The polygon is on one side of the edge only. */
    bool meets_above;   /* Of this edge and the one above, the first to end does so on the other. */
};

/* An event at which an active edge will cross the one above it. */
struct crossing_event {
    struct intersection intersection;
    struct active_edge *active;
};

struct sweep_status {
    ARRAY(struct active_edge) actives;
    struct active_edge *root;
    struct active_edge *unused;  /* This entry of `actives` and those after it were never used. */
    struct active_edge *removed; /* This is a list, linked by `above`, of entries for reuse. */
    ARRAY(struct crossing_event) queue; /* This is a binary heap, with the earliest event first. */
    uint32_t queue_length;
};

/* The first two active edges are sentinels, which lie below and above every coordinate. So every
 * real edge has two neighbours. A sentinel's `last` is NONE. */
enum { SENTINEL_EDGES = 2 };
#define SENTINEL_COORDINATE 2e150

static inline struct edge sentinel_edge(double y)
{
    const struct segment segment = {{-SENTINEL_COORDINATE, y}, {SENTINEL_COORDINATE, y}};
    return (struct edge){.segment = segment, .last = NONE};
}

/* Empties the status but for the sentinels. Only the lower one is in the tree. */
static inline void status_reset(struct sweep_status *status)
{
    struct active_edge *const bottom = &status->actives.at[0];
    struct active_edge *const top = &status->actives.at[1];
    bottom->edge = sentinel_edge(-SENTINEL_COORDINATE);
    bottom->children[0] = bottom->children[1] = bottom->parent = bottom->below = NULL;
    bottom->above = top;
    bottom->region = empty_region(NONE);
    bottom->winding = 0;
    bottom->queued = NONE;
    bottom->inside = bottom->meets_above = false;
    top->edge = sentinel_edge(SENTINEL_COORDINATE);
    top->below = bottom;
    top->above = NULL;
    status->root = bottom;
    status->unused = &status->actives.at[SENTINEL_EDGES];
    status->removed = NULL;
    status->queue_length = 0;
}

/* Returns an edge through the point and sets `through`, or else returns the nearest edge below the
 * point. The search starts near `guess`, which may be any active edge, or NULL. */
struct active_edge *hg_status_find(struct sweep_status *status, struct active_edge *guess,
                                   const struct point *point, bool *through);
/* Adds an active edge just above another, for the caller to fill in. */
struct active_edge *hg_status_insert(struct sweep_status *status, struct active_edge *below);
void hg_status_remove(struct sweep_status *status, struct active_edge *active);

/* Queues the event at which an active edge will cross the one above it. The event points to both
 * edges, so it must be cancelled before either of them changes. */
void hg_status_enqueue(struct sweep_status *status, struct active_edge *active);
void hg_status_cancel(struct sweep_status *status, struct active_edge *active);

#endif
