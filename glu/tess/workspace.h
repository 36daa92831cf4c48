/* The workspace holds all the memory that a tessellation needs, and keeps it for the next polygon.
 * This header is for code inside glu/tess. Other code uses tessellate.h. */
#ifndef HOTGLU_TESS_WORKSPACE_H
#define HOTGLU_TESS_WORKSPACE_H

#include "glu/tess/mesh.h"
#include "glu/tess/sort.h"
#include "glu/tess/status.h"

/* How an input point is connected to the others. */
struct corner {
    /* These are the points before it and after it in its contour, in that order. */
    uint32_t neighbours[2];
    /* This is its position in the sorted sites. Points at one place all have that of the first. */
    uint32_t site;
};

struct tess_workspace {
    struct mesh mesh;
    struct sorter sorter;
    struct sweep_status status;
    ARRAY(struct corner) corners; /* one for each input point */
    /* For each site, this is the index of an active edge that ends there, which saves a search. It
     * is only a hint: the active edge may have been reused since, so a reader checks its end. */
    ARRAY(uint32_t) arrivals;
    ARRAY(struct edge) leaving; /* the edges that leave the sweep's current vertex */
    ARRAY(uint32_t) primitives; /* a list as described in primitives.h */
    ARRAY(bool) grouped;        /* scratch space for making that list */

    /* The caller sets these three before each tessellation. */
    enum winding_rule rule;
    bool boundary_only;
    bool refuses_crossings; /* The sweep is to stop at a crossing, unless rounding caused it. */

    bool refused; /* The sweep did stop at such a crossing. */
};

/* Returns the size of the workspace's arrays. */
size_t hg_tess_workspace_bytes(const struct tess_workspace *workspace);

/* Empties the workspace and makes room for a polygon, whose points the caller then writes to
 * mesh.places. Returns false if there is no memory. */
bool hg_tess_workspace_start(struct tess_workspace *work, uint32_t point_count);

/* Tessellates those points into the mesh. There must be at least one, and all must be within the
 * range that tessellate.h gives. Returns false if memory runs out, or if `refused` has been set. */
bool hg_tessellate_places(struct tess_workspace *work, const uint32_t *contour_ends,
                          size_t contour_count);

#endif
