/* The result while it is being built, and the ways to add to it.
 *
 * A side is a half-edge: side 4(t + 1) + i runs from corner i of triangle t to the next, and its
 * twin is the same edge in the neighbouring triangle. The first four numbers stand for the outside,
 * which can therefore be written to and looked at like a triangle. */
#ifndef HOTGLU_TESS_MESH_H
#define HOTGLU_TESS_MESH_H

#include "glu/tess/array.h"
#include "glu/tess/sort.h"
#include "glu/tess/tessellate.h"

/* A seam is an edge that has no triangle on either side yet. SEAM + its number stands in for the
 * twin of both. Seam 0 is for use within one step. */
enum { OUTSIDE = 0, FIRST_SIDE = 4, SEAM = 1 << 30 };

/* A vertex in a list: a chain that waits for triangles, or a boundary loop. */
struct link {
    uint32_t vertex, next;
    union {
        uint32_t twin; /* in a chain: what lies beyond the edge to the previous link */
        bool traced;   /* in a loop */
    };
};

struct mesh {
    ARRAY(struct point) places; /* by vertex */
    ARRAY(struct crossing) crossings;
    ARRAY(struct link) links;
    ARRAY(uint32_t) vertices, loop_ends, merged_into;
    ARRAY(uint32_t) twins; /* by side. Each fourth entry is no side, and is spare. */
    ARRAY(uint32_t) seams; /* the first side to be made along each, or OUTSIDE */
    uint32_t point_count, crossing_count, link_count, vertex_count, loop_count, seam_count,
        side_end;
    struct point magnitude; /* the largest absolute coordinate on each axis, once edges cross */
    bool merged;            /* merged_into is filled */
    bool has_slivers;       /* rounding has flattened or turned over a triangle */
};

/* What a plane graph of n vertices can need. Closing a chain borrows a few links. */
#define MOST_EDGES(n) (3 * (n) + 4)
#define MOST_CORNERS(n) (6 * (n))
#define MOST_SIDES(n) (8 * (n) + FIRST_SIDE)

static inline bool mesh_reserve(struct mesh *mesh, size_t count)
{
    return count <= TESS_MAX_VERTICES && RESERVE(mesh->places, count) &&
           RESERVE(mesh->links, MOST_EDGES(count)) && RESERVE(mesh->seams, MOST_EDGES(count)) &&
           RESERVE(mesh->vertices, MOST_CORNERS(count)) && RESERVE(mesh->twins, MOST_SIDES(count));
}

/* Leaves the points, and nothing that was made from them. */
static inline void mesh_clear(struct mesh *mesh)
{
    mesh->crossing_count = mesh->link_count = mesh->vertex_count = mesh->loop_count = 0;
    mesh->seam_count = 1;
    mesh->side_end = FIRST_SIDE;
    mesh->magnitude = (struct point){0, 0};
    mesh->merged = mesh->has_slivers = false;
}

void hg_mesh_merge(struct mesh *mesh, uint32_t point, uint32_t into);
/* Fills `magnitude`. */
void hg_mesh_measure(struct mesh *mesh);

/* From one place to another, in units in which rounding is alike on both axes. Only in those is a
 * triangle that rounding has turned over sure to be thin. */
static inline struct point mesh_step(const struct mesh *mesh, struct point from, struct point to)
{
    return (struct point){(to.x - from.x) / mesh->magnitude.x, (to.y - from.y) / mesh->magnitude.y};
}

static inline uint32_t mesh_link(struct mesh *mesh, uint32_t vertex, uint32_t next, uint32_t twin)
{
    const uint32_t link = mesh->link_count++;
    mesh->links.at[link] = (struct link){vertex, next, {twin}};
    return link;
}

static inline uint32_t mesh_seam(struct mesh *mesh)
{
    const uint32_t seam = mesh->seam_count++;
    mesh->seams.at[seam] = OUTSIDE;
    return SEAM + seam;
}

/* The twin is a side, a seam or OUTSIDE. */
static inline void mesh_join(struct mesh *mesh, uint32_t side, uint32_t twin)
{
    if (__builtin_expect(twin >= SEAM, false)) {
        uint32_t *const first = &mesh->seams.at[twin - SEAM];
        twin = *first;
        *first = side;
    }
    mesh->twins.at[side] = twin;
    mesh->twins.at[twin] = side;
}

/* Returns the side from c to a, which is still to be joined. */
static inline uint32_t mesh_triangle(struct mesh *mesh, uint32_t a, uint32_t b, uint32_t c,
                                     uint32_t ab_twin, uint32_t bc_twin)
{
    const uint32_t side = mesh->side_end;
    uint32_t *const corners = mesh->vertices.at + mesh->vertex_count;
    mesh->vertex_count += 3;
    mesh->side_end = side + 4;
    corners[0] = a;
    corners[1] = b;
    corners[2] = c;
    mesh_join(mesh, side, ab_twin);
    mesh_join(mesh, side + 1, bc_twin);
    return side + 2;
}

/* The side that starts at an entry of `vertices`, and the reverse. */
static inline uint32_t side_at(uint32_t corner)
{
    return FIRST_SIDE + corner + corner / 3;
}

static inline size_t corner_at(size_t side)
{
    return side - side / 4 - 3;
}

/* Turns the cycles of links into loops. */
bool hg_mesh_trace_loops(struct mesh *mesh);

/* Tessellates a convex polygon of one contour as a fan, without twins. False, with no triangle
 * added, if it finds none. */
bool hg_mesh_fill_convex(struct mesh *mesh, enum winding_rule rule);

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
