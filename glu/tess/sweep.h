/* A vertical line sweeps over the polygon from left to right, and stops at each vertex. status.h
 * keeps track of the edges that the line cuts, and region.h makes triangles behind it.
 *
 * There are two sweeps. The general one takes any polygon. The simple one is faster, but gives up
 * if edges cross or touch. Where both succeed, they make the same triangles. Both need a workspace
 * whose sites are sorted and whose corners are filled in, and both add to its mesh. */
#ifndef HOTGLU_TESS_SWEEP_H
#define HOTGLU_TESS_SWEEP_H

#include "glu/tess/workspace.h"

/* The general sweep adds triangles, or the links of the boundary loops. It returns false if memory
 * runs out, or if it has set the workspace's `refused`. */
bool hg_sweep(struct tess_workspace *work);

/* The simple sweep adds triangles. If it returns false, the caller must clear the mesh and fill in
 * the corners again. */
bool hg_sweep_simple(struct tess_workspace *work);

/* Returns the vertex where an active edge crosses the one above it, which is about at `place`.
 * Returns NONE if there is no memory, or if it has set the workspace's `refused`. */
uint32_t hg_crossing_vertex(struct tess_workspace *work, const struct active_edge *active,
                            struct point place);

/* If a point lies between a and b on their edge, but for rounding, this returns how far along it
 * is, between 0 and 1. Otherwise it returns 0. */
double hg_locate_on_edge(struct point a, struct point b, struct point point);

struct end_and_edge {
    uint32_t end, from, to;
};

/* Returns end i of a crossing's four, with the two ends of the edge that it is not part of. */
static inline struct end_and_edge end_with_other_edge(const struct crossing *crossing, size_t i)
{
    static const uint8_t others[4][2] = {{2, 3}, {3, 2}, {0, 1}, {1, 0}};
    const uint32_t *const ends = crossing->ends;
    return (struct end_and_edge){ends[i], ends[others[i][0]], ends[others[i][1]]};
}

/* Returns the twin (see mesh.h) for the stretch of an edge that ends at the current vertex. If both
 * sides of the edge are inside the polygon, that is a placeholder for their two triangles. */
static inline uint32_t twin_across(struct mesh *mesh, const struct active_edge *active)
{
    return !active->boundary && active->inside ? mesh_new_placeholder(mesh) : NONE;
}

/* Advances the regions on both sides of an edge to a vertex that no other edge reaches. */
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
