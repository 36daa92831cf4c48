/* All the memory of a tessellation, and the way in for a caller that lays out the points itself. */
#ifndef HOTGLU_TESS_WORKSPACE_H
#define HOTGLU_TESS_WORKSPACE_H

#include "glu/tess/mesh.h"
#include "glu/tess/sort.h"
#include "glu/tess/status.h"

/* A polygon of so many points needs no memory beyond the workspace's own. */
enum { FEW_POINTS = 64 };

/* An input point. */
struct corner {
    uint32_t neighbours[2]; /* before and after it in its contour */
    uint32_t site;          /* the first at its place */
};

struct tess_workspace {
    struct mesh mesh;
    struct sorter sorter;
    struct sweep_status status;
    ARRAY(struct corner) corners;
    /* By site: the last active edge that was given an edge that ends there. It may have another
     * now. */
    ARRAY(uint32_t) arrivals;
    ARRAY(struct edge) leaving; /* the edges that leave the current vertex */
    ARRAY(uint32_t) primitives; /* see primitives.h */
    enum winding_rule rule;
    bool boundary_only;
    bool refuses_crossings; /* unless rounding alone made them */
    bool refused;           /* the sweep stopped at such a crossing */
};

/* Roughly. */
size_t hg_tess_workspace_bytes(const struct tess_workspace *workspace);

/* Makes room for a polygon's points in mesh.places, where the caller then puts them. */
bool hg_tess_workspace_start(struct tess_workspace *work, uint32_t point_count);

/* Tessellates those points into the mesh, by the workspace's rule and settings. There is at least
 * one, and all are in range. False if memory runs out, or with `refused`. */
bool hg_tessellate_places(struct tess_workspace *work, const uint32_t *contour_ends,
                          size_t contour_count);

#endif
