/* The edges that the sweep line cuts, from the bottom up, and the crossings that lie ahead of them.
 *
 * The edges are in a list, for neighbours, and in a splay tree, for searches. Insertions and
 * removals take constant time and add at most log n to the tree's potential, so only searches need
 * to splay for an amortised log n. */
#ifndef HOTGLU_TESS_FRONT_H
#define HOTGLU_TESS_FRONT_H

#include "glu/tess/predicates.h"
#include "glu/tess/region.h"

/* An input edge, pointing the way of the sweep. Crossings never shorten or bend it. */
struct hg_edge {
    struct hg_segment segment;
    uint32_t ends[2]; /* input points */
    uint32_t last;    /* the site at which it ends */
    int32_t winding;  /* above it less below it, with that of the edges that overlap it */
};

/* An edge in the front, and the strip between it and the next one up. */
struct hg_strip {
    struct hg_edge edge;
    struct hg_strip *children[2], *parent;
    struct hg_strip *below, *above;
    struct hg_region region;
    int32_t winding;
    uint32_t start;     /* the vertex that the edge passed last */
    uint32_t loop_link; /* of the edge from there on, if it is part of a loop */
    uint32_t queued;    /* the place in the queue of its meeting with the edge above, or HG_NONE */
    bool inside, boundary;
};

struct hg_appointment {
    struct hg_meeting meeting;
    struct hg_strip *strip;
};

struct hg_front {
    HG_ARRAY(struct hg_strip) strips;
    HG_ARRAY(struct hg_appointment) queue; /* a binary heap */
    struct hg_strip *root, *unused, *removed;
    uint32_t queue_length;
};

/* Leaves two edges, below and above every coordinate. */
bool hg_front_reset(struct hg_front *front, size_t edge_count);
void hg_front_free(struct hg_front *front);

/* An edge through the point, or else the nearest one below it. The guess may be far off, or NULL.
 */
struct hg_strip *hg_front_find(struct hg_front *front, struct hg_strip *guess,
                               const struct hg_point *point, bool *through);
struct hg_strip *hg_front_insert(struct hg_front *front, struct hg_strip *below);
void hg_front_remove(struct hg_front *front, struct hg_strip *strip);

/* A strip's edge will cross the one above it. Neither may change until that is cancelled. */
void hg_front_enqueue(struct hg_front *front, struct hg_strip *strip);
void hg_front_cancel(struct hg_front *front, struct hg_strip *strip);

#endif
