/* Triangulates the space between two neighbouring edges while the sweep passes over it.
 *
 * What is left of it behind the sweep is bounded by two chains. Both start at the latest vertex,
 * and run back to the start of the lower edge and of the upper one. A chain is empty if its edge
 * starts at the latest vertex. Each ear is cut as soon as it can be, which is what makes the
 * triangles Mesa's. The usual steps are here so that they are inlined in the sweeps. */
#ifndef HOTGLU_TESS_REGION_H
#define HOTGLU_TESS_REGION_H

#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

enum border { LOWER, UPPER };

struct region {
    uint32_t latest;
    uint32_t chains[2];
};

/* Fills the polygon of a vertex and a chain that starts with `head`, however thin it is. The twins
 * lie beyond the edges from the vertex to the chain's two ends. */
void hg_region_fill_thin(struct mesh *mesh, struct link head, enum border border, uint32_t vertex,
                         uint32_t base_twin);

/* Cuts off the corner at `tip`, between a vertex and the next link. Returns the new side. */
static inline uint32_t cut_ear(struct mesh *mesh, bool backwards, uint32_t vertex, struct link tip,
                               struct link back)
{
    return backwards ? mesh_triangle(mesh, back.vertex, tip.vertex, vertex, back.twin, tip.twin)
                     : mesh_triangle(mesh, vertex, tip.vertex, back.vertex, tip.twin, back.twin);
}

/* Cuts off the ears that a vertex clearly makes at the head of a chain, and returns the new head.
 */
__attribute__((always_inline)) static inline struct link
cut_clear_ears(struct mesh *mesh, struct link head, bool backwards, uint32_t vertex)
{
    const struct point *const places = mesh->places.at;
    while (head.next != NONE) {
        const struct link back = mesh->links.at[head.next];
        if (!clearly_turns_left(places[backwards ? back.vertex : vertex], places[head.vertex],
                                places[backwards ? vertex : back.vertex]))
            break;
        head =
            (struct link){back.vertex, back.next, {cut_ear(mesh, backwards, vertex, head, back)}};
    }
    return head;
}

/* Fills the polygon of a vertex, the latest one, and the chain to the start of the border's edge,
 * which is not empty. That is nearly always a fan. */
__attribute__((always_inline)) static inline void
region_fill(struct mesh *mesh, const struct region *region, enum border border, uint32_t vertex,
            uint32_t latest_twin, uint32_t base_twin)
{
    const struct link head =
        cut_clear_ears(mesh, (struct link){region->latest, region->chains[border], {latest_twin}},
                       border == UPPER, vertex);
    if (head.next == NONE)
        mesh_join(mesh, head.twin, base_twin);
    else
        hg_region_fill_thin(mesh, head, border, vertex, base_twin);
}

/* The edge on one border reaches a vertex. `twin` lies beyond that edge. */
__attribute__((always_inline)) static inline void region_advance(struct mesh *mesh,
                                                                 struct region *region,
                                                                 enum border border,
                                                                 uint32_t vertex, uint32_t twin)
{
    if (region->chains[border] != NONE) {
        mesh->seams.at[0] = OUTSIDE;
        region_fill(mesh, region, border, vertex, SEAM, twin);
        region->chains[border] = NONE;
        twin = mesh->seams.at[0];
    }
    const struct link head =
        cut_clear_ears(mesh, (struct link){region->latest, region->chains[!border], {twin}},
                       border == LOWER, vertex);
    region->chains[!border] = mesh_link(mesh, head.vertex, head.next, head.twin);
    region->latest = vertex;
}

/* The same out of line, for the rarer vertices. */
void hg_region_advance_lower(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin);
void hg_region_advance_upper(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin);

/* A vertex within the region parts it. Returns the upper part. */
struct region hg_region_split(struct mesh *mesh, struct region *region, uint32_t vertex);

/* Both edges reach a vertex. */
void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     uint32_t lower_twin, uint32_t upper_twin);

#endif
