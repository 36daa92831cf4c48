/* Chooses the triangles of a cell that a trim runs through.
 *
 * Three neighbouring points of a trim make a sliver in (u, v). On a curved surface that can face
 * anywhere: on a cylinder's rim, along the axis. The Delaunay triangulation has no such sliver if
 * it can be avoided. Measured so that an axis counts as much as the surface bends along it, it also
 * stays closest to the surface. */
#ifndef HOTGLU_NURBS_DELAUNAY_H
#define HOTGLU_NURBS_DELAUNAY_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/output.h"

/* Edge 3 t + i of triangle t runs from its corner i to the next. */
struct half_edge {
    struct point from;
    uint32_t twin; /* or NONE */
    bool is_marked;
};

/* Keeps its memory between cells. It starts as zeros. */
struct flipper {
    ARRAY(struct half_edge) edges;
    ARRAY(uint32_t) slots;
};

/* Improves the triangles, and sends them as fans. `metric` has the lengths of a unit of u and v; if
 * both are 0 any triangles will do. False if memory runs out. */
bool hg_output_delaunay(struct output *output, struct flipper *flipper,
                        const struct polygon *polygon, const struct tessellation *result,
                        const double metric[2]);
void hg_flipper_free(struct flipper *flipper);

#endif
