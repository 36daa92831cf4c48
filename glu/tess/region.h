/* Triangulates the inside of a polygon while the sweep line passes over it, by the usual method for
 * monotone polygons.
 *
 * A region is the space between two neighbouring active edges. Behind the sweep line, part of it
 * has no triangles yet. That part is bounded by two chains of vertices. Both start at the latest
 * vertex that the sweep has passed in the region, and run back to the start of one of the edges:
 *
 *     u-------------------:--->  upper edge
 *      `-.                :
 *          p              :      The upper chain is p, u.
 *           \             :      The lower chain is q, l.
 *          latest         :      Everything to their left is triangles already.
 *           /             :
 *        _.q              :      The dotted line is the sweep line.
 *     l-------------------:--->  lower edge
 *
 * A chain is empty if its edge starts at the latest vertex. An ear is a convex corner of a chain,
 * which can be cut off as a triangle. Each ear is cut as soon as the sweep has passed all three of
 * its corners, and that rule is what makes the triangles the same as Mesa's.
 *
 * The steps that most vertices take are in this header, so that both sweeps can inline them. For
 * the meaning of `twin`, see mesh.h. */
#ifndef HOTGLU_TESS_REGION_H
#define HOTGLU_TESS_REGION_H

#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

enum border { LOWER, UPPER };

struct region {
    uint32_t latest;
    uint32_t chains[2]; /* For each border, this is the chain's first link, or NONE. */
};

/* Returns the region between two edges that both start at a vertex. */
static inline struct region empty_region(uint32_t vertex)
{
    return (struct region){vertex, {NONE, NONE}};
}

/* In the functions below, `vertex` is the new vertex, `head` is the first link of a chain, and
 * `behind` is its second. The head is an ear if those three run counter-clockwise in that order, or
 * clockwise if `backwards` is set. */

/* Cuts off the triangle of a vertex, the head and the link behind that. Returns its new side. */
static inline uint32_t cut_ear(struct mesh *mesh, bool backwards, uint32_t vertex, struct link head,
                               struct link behind)
{
    if (backwards)
        return mesh_triangle(mesh, behind.vertex, head.vertex, vertex, behind.twin, head.twin);
    return mesh_triangle(mesh, vertex, head.vertex, behind.vertex, head.twin, behind.twin);
}

/* Cuts off ears for as long as the head is clearly convex, and returns the new head. Corners that
 * are nearly flat are left, because a better triangle usually takes them in later. */
__attribute__((always_inline)) static inline struct link
cut_clear_ears(struct mesh *mesh, struct link head, bool backwards, uint32_t vertex)
{
    const struct point *const places = mesh->places.at;
    while (head.next != NONE) {
        const struct link behind = mesh->links.at[head.next];
        const uint32_t first = backwards ? behind.vertex : vertex;
        const uint32_t last = backwards ? vertex : behind.vertex;
        if (!clearly_turns_left(places[first], places[head.vertex], places[last]))
            break;
        const uint32_t new_side = cut_ear(mesh, backwards, vertex, head, behind);
        head = (struct link){behind.vertex, behind.next, {new_side}};
    }
    return head;
}

/* Fills the polygon that a vertex forms with the whole of a chain, however thin that is.
 * `base_twin` lies beyond the edge from the vertex to the chain's far end. */
void hg_region_fill_thin(struct mesh *mesh, struct link head, enum border border, uint32_t vertex,
                         uint32_t base_twin);

/* Fills the polygon that a vertex forms with the latest vertex and one border's chain, which must
 * not be empty. The result is nearly always a fan from the vertex. The two twins lie beyond the
 * edges from the vertex to the latest one, and to the chain's far end. */
__attribute__((always_inline)) static inline void
region_fill(struct mesh *mesh, const struct region *region, enum border border, uint32_t vertex,
            uint32_t latest_twin, uint32_t base_twin)
{
    struct link head = {region->latest, region->chains[border], {latest_twin}};
    head = cut_clear_ears(mesh, head, border == UPPER, vertex);
    if (head.next == NONE)
        mesh_join(mesh, head.twin, base_twin);
    else
        hg_region_fill_thin(mesh, head, border, vertex, base_twin);
}

/* Updates a region when the edge on one of its borders reaches a vertex. `twin` lies beyond that
 * edge. The vertex can see all of that border's chain, so this chain is filled completely. The
 * other chain gains the previous vertex, and loses any ears that the new one makes. */
__attribute__((always_inline)) static inline void region_advance(struct mesh *mesh,
                                                                 struct region *region,
                                                                 enum border border,
                                                                 uint32_t vertex, uint32_t twin)
{
    const enum border other = border == LOWER ? UPPER : LOWER;
    uint32_t latest_twin = twin; /* This lies beyond the edge from the vertex to the latest one. */
    if (region->chains[border] != NONE) {
        const uint32_t diagonal = mesh_temporary_placeholder(mesh);
        region_fill(mesh, region, border, vertex, diagonal, twin);
        region->chains[border] = NONE;
        latest_twin = *mesh_held_side(mesh, diagonal);
    }
    const struct link head = {region->latest, region->chains[other], {latest_twin}};
    region->chains[other] = mesh_link(mesh, cut_clear_ears(mesh, head, border == LOWER, vertex));
    region->latest = vertex;
}

/* These do the same without being inlined, for the rarer kinds of vertex. */
void hg_region_advance_lower(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin);
void hg_region_advance_upper(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin);

/* Splits a region at a vertex that lies inside it. `region` becomes the lower part, and the upper
 * part is returned. */
struct region hg_region_split(struct mesh *mesh, struct region *region, uint32_t vertex);

/* Fills what is left of a region when both of its edges reach the same vertex. */
void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     uint32_t lower_twin, uint32_t upper_twin);

#endif
