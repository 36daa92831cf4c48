/* The sweep-line status: the active edges, which the line cuts, from the bottom up, and the
 * crossings that lie ahead of them.
 *
 * The edges are in a list, for neighbours, and in a splay tree, for searches. Insertions and
 * removals take constant time and add at most log n to the tree's potential, so only searches need
 * to splay for an amortised log n. */
#ifndef HOTGLU_TESS_STATUS_H
#define HOTGLU_TESS_STATUS_H

#include "glu/tess/predicates.h"
#include "glu/tess/region.h"

/* An input edge, pointing the way of the sweep. Crossings never shorten or bend it. */
struct edge {
    struct segment segment;
    uint32_t ends[2]; /* input points */
    uint32_t last;    /* the site at which it ends */
    int32_t winding;  /* above it less below it, with that of the edges that overlap it */
};

/* An edge in the status, and the space between it and the next one up. */
struct active_edge {
    struct edge edge;
    struct active_edge *children[2], *parent;
    struct active_edge *below, *above;
    struct region region;
    int32_t winding;
    uint32_t start;     /* the vertex that the edge passed last */
    uint32_t loop_link; /* of the edge from there on, if it is part of a loop */
    uint32_t queued; /* the place in the queue of its intersection with the edge above, or NONE */
    bool inside, boundary;
    bool meets_above; /* the first of the two to end does so on the other */
};

/* An active edge will rise through the one above it. */
struct crossing_event {
    struct intersection intersection;
    struct active_edge *active;
};

struct sweep_status {
    ARRAY(struct active_edge) actives;
    ARRAY(struct crossing_event) queue; /* a binary heap */
    struct active_edge *root, *unused, *removed;
    uint32_t queue_length;
};

/* Leaves two edges, below and above every coordinate. The upper one is in the list alone. */
static inline void status_reset(struct sweep_status *status)
{
    const double beyond = 2e150;
    struct active_edge *const bottom = status->actives.at, *const top = bottom + 1;
    bottom->edge = (struct edge){{{-beyond, -beyond}, {beyond, -beyond}}, .last = NONE};
    bottom->children[0] = bottom->children[1] = bottom->parent = bottom->below = NULL;
    bottom->above = top;
    bottom->region = (struct region){NONE, {NONE, NONE}};
    bottom->winding = 0;
    bottom->queued = NONE;
    bottom->inside = bottom->meets_above = false;
    top->edge = (struct edge){{{-beyond, beyond}, {beyond, beyond}}, .last = NONE};
    top->below = bottom;
    top->above = NULL;
    status->root = bottom;
    status->unused = top + 1;
    status->removed = NULL;
    status->queue_length = 0;
}

/* An edge through the point, or else the nearest one below it. The guess may be far off, or NULL.
 */
struct active_edge *hg_status_find(struct sweep_status *status, struct active_edge *guess,
                                   const struct point *point, bool *through);
struct active_edge *hg_status_insert(struct sweep_status *status, struct active_edge *below);
void hg_status_remove(struct sweep_status *status, struct active_edge *active);

/* An active edge will cross the one above it. Neither may change until that is cancelled. */
void hg_status_enqueue(struct sweep_status *status, struct active_edge *active);
void hg_status_cancel(struct sweep_status *status, struct active_edge *active);

#endif
