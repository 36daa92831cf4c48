/* Sweeps a line over the exact arrangement of a polygon's edges, from left to right. */
#ifndef HOTGLU_TESS_SWEEP_H
#define HOTGLU_TESS_SWEEP_H

#include "glu/tess/front.h"
#include "glu/tess/mesh.h"
#include "glu/tess/sort.h"

/* An input point. */
struct hg_corner {
    uint32_t neighbours[2]; /* before and after it in its contour */
    uint32_t site;          /* the first at its place */
};

struct hg_tess_workspace {
    struct hg_mesh mesh;
    struct hg_sorter sorter;
    struct hg_front front;
    HG_ARRAY(struct hg_corner) corners;
    /* By site: the last strip that was given an edge that ends there. It may have another now. */
    HG_ARRAY(uint32_t) arrivals;
    HG_ARRAY(struct hg_edge) leaving; /* the edges that leave the current vertex */
    enum hg_winding_rule rule;
    bool boundary_only;
};

/* Adds triangles, or the links of loops, to a mesh that holds the polygon's points. */
bool hg_sweep(struct hg_tess_workspace *work, const struct hg_polygon *polygon);

/* The vertex for a strip's meeting with the one above, or HG_NONE if there is no memory. */
uint32_t hg_crossing_vertex(struct hg_mesh *mesh, const struct hg_strip *strip,
                            struct hg_point place);

#endif
