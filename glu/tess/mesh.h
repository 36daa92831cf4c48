/* The result while it is being built, and the ways to add to it. */
#ifndef HOTGLU_TESS_MESH_H
#define HOTGLU_TESS_MESH_H

#include "glu/tess/array.h"
#include "glu/tess/sort.h"
#include "glu/tess/tessellate.h"

/* A vertex in a list: a chain that waits for triangles, or a boundary loop. */
struct link {
    uint32_t vertex, next;
    bool boundary; /* the side to the previous link bounds the region */
};

struct mesh {
    ARRAY(struct point) places; /* by vertex */
    ARRAY(struct crossing) crossings;
    ARRAY(struct link) links;
    ARRAY(uint32_t) vertices, loop_ends, merged_into;
    ARRAY(uint8_t) boundary_sides;
    uint32_t point_count, crossing_count, link_count, vertex_count, loop_count;
    struct point magnitude; /* the largest absolute coordinate on each axis */
    bool merged;            /* merged_into is filled */
    bool fan;               /* the triangles are one fan */
    bool has_slivers;       /* rounding has flattened or turned over a triangle */
};

/* Makes room for whatever a plane graph of so many vertices can need. */
bool hg_mesh_reserve(struct mesh *mesh, size_t vertex_count);
void hg_mesh_free(struct mesh *mesh);
void hg_mesh_merge(struct mesh *mesh, uint32_t point, uint32_t into);

/* From one place to another, in units in which rounding is alike on both axes. Only in those is a
 * triangle that rounding has turned over sure to be thin. */
static inline struct point mesh_step(const struct mesh *mesh, struct point from, struct point to)
{
    return (struct point){(to.x - from.x) / mesh->magnitude.x, (to.y - from.y) / mesh->magnitude.y};
}

static inline uint32_t mesh_link(struct mesh *mesh, uint32_t vertex, uint32_t next, bool boundary)
{
    mesh->links.at[mesh->link_count] = (struct link){vertex, next, boundary};
    return mesh->link_count++;
}

static inline void mesh_triangle(struct mesh *mesh, uint32_t a, uint32_t b, uint32_t c,
                                 int boundary_sides)
{
    const uint32_t count = mesh->vertex_count;
    uint32_t *const corners = mesh->vertices.at + count;
    mesh->vertex_count = count + 3;
    corners[0] = a;
    corners[1] = b;
    corners[2] = c;
    mesh->boundary_sides.at[count / 3] = (uint8_t)boundary_sides;
}

/* Turns the cycles of links into loops. */
bool hg_mesh_trace_loops(struct mesh *mesh);

/* Tessellates a polygon of one contour as a fan. False, with nothing added, if it finds none. */
bool hg_mesh_fan(struct mesh *mesh, enum winding_rule rule);

/* Leaves only counter-clockwise triangles. */
bool hg_mesh_mend(struct mesh *mesh, struct sorter *sorter);

static inline bool is_inside(enum winding_rule rule, int32_t winding)
{
    switch (rule) {
    case WINDING_ODD: return winding & 1;
    case WINDING_NONZERO: return winding != 0;
    case WINDING_POSITIVE: return winding > 0;
    case WINDING_NEGATIVE: return winding < 0;
    default: return winding >= 2 || winding <= -2;
    }
}

#endif
