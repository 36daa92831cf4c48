/* Improves the triangles of a grid cell that a trim runs through, and sends them.
 *
 * Three neighbouring points of a trim form a very thin triangle in (u, v). On a curved surface,
 * such a triangle can face in any direction: on the rim of a cylinder, it faces along the axis. The
 * Delaunay triangulation avoids thin triangles wherever it can. If each axis is scaled by how much
 * the surface bends along it, that triangulation also stays closest to the surface. */
#ifndef HOTGLU_NURBS_DELAUNAY_H
#define HOTGLU_NURBS_DELAUNAY_H

#include "glu/nurbs/contours.h"
#include "glu/nurbs/output.h"

/* The working memory of hg_output_delaunay, which is kept from one cell to the next. It must start
 * as all zeros. */
struct flipper {
    ARRAY(struct point) places;     /* the position of each vertex */
    ARRAY(uint32_t) corners, twins; /* the triangles, as in glu/tess/half-edge.h */
    ARRAY(bool) marks;              /* an entry for each side */
    ARRAY(uint32_t) slots;          /* first a hash table, and later a stack */
};

/* Flips edges towards the Delaunay triangulation, and sends the triangles in an order that makes
 * fans. `metric` gives the scale of u and of v. If both are 0, the triangles are sent as they are.
 * Returns false if memory runs out. */
bool hg_output_delaunay(struct output *output, struct flipper *flipper,
                        const struct polygon *polygon, const struct tessellation *result,
                        const double metric[2]);
void hg_flipper_free(struct flipper *flipper);

#endif
