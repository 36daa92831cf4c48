/* The edges that the sweep line cuts, from the bottom up, and the crossings that lie ahead of them.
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

/* An edge in the status, and the active between it and the next one up. */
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
};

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

/* Leaves two edges, below and above every coordinate. */
bool hg_status_reset(struct sweep_status *status, size_t edge_count);
void hg_status_free(struct sweep_status *status);

/* An edge through the point, or else the nearest one below it. The guess may be far off, or NULL.
 */
struct active_edge *hg_status_find(struct sweep_status *status, struct active_edge *guess,
                                   const struct point *point, bool *through);
struct active_edge *hg_status_insert(struct sweep_status *status, struct active_edge *below);
void hg_status_remove(struct sweep_status *status, struct active_edge *active);

/* A active's edge will cross the one above it. Neither may change until that is cancelled. */
void hg_status_enqueue(struct sweep_status *status, struct active_edge *active);
void hg_status_cancel(struct sweep_status *status, struct active_edge *active);

#endif
