/* Sweeps a line over the exact arrangement of a polygon's edges, from left to right.
 *
 * Both sweeps take a workspace whose sites are sorted and whose corners are filled, and add to its
 * mesh. Where both succeed they make the same triangles. */
#ifndef HOTGLU_TESS_SWEEP_H
#define HOTGLU_TESS_SWEEP_H

#include "glu/tess/workspace.h"

/* Adds triangles, or the links of loops. False if memory runs out, or with `refused`. */
bool hg_sweep(struct tess_workspace *work);

/* Adds triangles. False, with the mesh and the corners spoilt, if edges cross or touch. */
bool hg_sweep_simple(struct tess_workspace *work);

/* The vertex where an active edge crosses the one above. NONE if there is no memory, or with
 * `refused`. */
uint32_t hg_crossing_vertex(struct tess_workspace *work, const struct active_edge *active,
                            struct point place);

/* How far along an edge a point is, or 0 unless it is inside the edge but for rounding. */
double hg_locate_on_edge(struct point a, struct point b, struct point point);

/* What the regions on both sides of an edge see beyond it, up to the current vertex. */
static inline uint32_t twin_across(struct mesh *mesh, const struct active_edge *active)
{
    return !active->boundary && active->inside ? mesh_seam(mesh) : OUTSIDE;
}

/* Brings the regions on both sides of an edge up to a vertex that no other edge reaches. */
__attribute__((always_inline)) static inline void
pass_regions(struct mesh *mesh, struct active_edge *active, uint32_t vertex)
{
    const uint32_t twin = twin_across(mesh, active);
    if (active->below->inside)
        region_advance(mesh, &active->below->region, UPPER, vertex, twin);
    if (active->inside)
        region_advance(mesh, &active->region, LOWER, vertex, twin);
}

#endif
