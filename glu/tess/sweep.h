/* Sweeps a line over the exact arrangement of a polygon's edges, from left to right. */
#ifndef HOTGLU_TESS_SWEEP_H
#define HOTGLU_TESS_SWEEP_H

#include "glu/tess/mesh.h"
#include "glu/tess/sort.h"
#include "glu/tess/status.h"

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
    /* By site: the last active that was given an edge that ends there. It may have another now. */
    ARRAY(uint32_t) arrivals;
    ARRAY(struct edge) leaving; /* the edges that leave the current vertex */
    enum winding_rule rule;
    bool boundary_only;
};

/* Adds triangles, or the links of loops, to a mesh that holds the polygon's points. */
bool hg_sweep(struct tess_workspace *work, const struct polygon *polygon);

/* The vertex for a active's intersection with the one above, or NONE if there is no memory. */
uint32_t hg_crossing_vertex(struct mesh *mesh, const struct active_edge *active,
                            struct point place);

#endif
