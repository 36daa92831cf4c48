/* The mesh is the result of a sweep while it is being built: its vertices, and either triangles or
 * boundary loops. The triangles are stored as half-edge.h describes.
 *
 * A triangle is joined to its neighbours as soon as it is made. So whoever makes one says, for each
 * of its sides, what lies beyond. That value is called the twin, and is one of three things:
 *
 *   - a side of a triangle that has already been made;
 *   - NONE, if the outside of the polygon lies beyond;
 *   - a placeholder, if a triangle lies beyond that may not have been made yet.
 *
 * The triangles on both sides of an edge are given the same placeholder. The first of them to be
 * made leaves its side there, and the second picks that up. */
#ifndef HOTGLU_TESS_MESH_H
#define HOTGLU_TESS_MESH_H

#include "glu/tess/array.h"
#include "glu/tess/half-edge.h"
#include "glu/tess/sort.h"
#include "glu/tess/tessellate.h"

/* Placeholders are numbered from here, above every side. The very first one is kept for edges whose
 * two triangles are made within one function call, and is used again and again. */
enum { FIRST_PLACEHOLDER = 1 << 30 };

/* A node in a linked list of vertices. The list is a chain (see region.h) or a boundary loop. */
struct link {
    uint32_t vertex, next;
    union {
        uint32_t twin; /* In a chain, this lies beyond the edge from the previous link. */
        bool traced;   /* In a loop, this says that the link has been copied to the result. */
    };
};

struct mesh {
    /* This is the position of each vertex: first the input points, and then the crossings. */
    ARRAY(struct point) places;
    ARRAY(struct crossing) crossings;
    uint32_t point_count, crossing_count;

    /* `vertices` holds the corners of the triangles, or the loops one after another. */
    ARRAY(uint32_t) vertices, twins, loop_ends;
    uint32_t vertex_count, loop_count;

    ARRAY(struct link) links;
    ARRAY(uint32_t) placeholders; /* Each holds the side that was left there, or NONE. */
    uint32_t link_count, placeholder_count;

    /* If some input points are at one place, the result uses only the first of them. This array
     * then gives that first one for every input point. Otherwise it is not filled in. */
    ARRAY(uint32_t) first_at_place;
    bool has_coincident;

    /* This is the largest absolute coordinate on each axis. It is 0 until edges cross. */
    struct point magnitude;
    bool has_slivers; /* Rounding has flattened a triangle or turned it over; see mend.c. */
};

/* By Euler's formula, a plane graph of n vertices has fewer than 3n edges and 2n triangles. The
 * four spare edges are for the links that hg_region_fill_thin borrows, and FIRST_PLACEHOLDER. */
#define MOST_EDGES(n) (3 * (n) + 4)
#define MOST_TRIANGLES(n) (2 * (n))
#define MOST_CORNERS(n) (3 * MOST_TRIANGLES(n))

/* Makes all the room that a mesh of so many vertices can need, so that adding to it cannot fail. */
static inline bool mesh_reserve(struct mesh *mesh, size_t count)
{
    return count <= TESS_MAX_VERTICES && RESERVE(mesh->places, count) &&
           RESERVE(mesh->links, MOST_EDGES(count)) &&
           RESERVE(mesh->placeholders, MOST_EDGES(count)) &&
           RESERVE(mesh->vertices, MOST_CORNERS(count)) &&
           RESERVE(mesh->twins, MOST_CORNERS(count));
}

/* Removes everything but the input points. */
static inline void mesh_clear(struct mesh *mesh)
{
    mesh->crossing_count = mesh->link_count = mesh->vertex_count = mesh->loop_count = 0;
    mesh->placeholder_count = 1;
    mesh->magnitude = (struct point){0, 0};
    mesh->has_coincident = mesh->has_slivers = false;
}

/* Records that an input point is at the same place as an earlier one. */
void hg_mesh_note_coincident(struct mesh *mesh, uint32_t point, uint32_t first);

/* Returns the vertex that the result uses for an input point. */
static inline uint32_t mesh_vertex_for(const struct mesh *mesh, uint32_t point)
{
    return mesh->has_coincident ? mesh->first_at_place.at[point] : point;
}

/* Fills in `magnitude`. */
void hg_mesh_measure(struct mesh *mesh);

/* Returns the vector between two places, with each axis divided by its magnitude. Rounding errors
 * are in proportion to the magnitude, so in these units they are alike on both axes, and a triangle
 * that rounding has turned over is sure to be thin. */
static inline struct point mesh_step(const struct mesh *mesh, struct point from, struct point to)
{
    return (struct point){(to.x - from.x) / mesh->magnitude.x, (to.y - from.y) / mesh->magnitude.y};
}

/* Adds a link, and returns its index. */
static inline uint32_t mesh_link(struct mesh *mesh, struct link link)
{
    mesh->links.at[mesh->link_count] = link;
    return mesh->link_count++;
}

static inline uint32_t mesh_new_placeholder(struct mesh *mesh)
{
    mesh->placeholders.at[mesh->placeholder_count] = NONE;
    return FIRST_PLACEHOLDER + mesh->placeholder_count++;
}

/* Empties FIRST_PLACEHOLDER, and returns it. */
static inline uint32_t mesh_temporary_placeholder(struct mesh *mesh)
{
    mesh->placeholders.at[0] = NONE;
    return FIRST_PLACEHOLDER;
}

/* Returns the place where a placeholder keeps its side. */
static inline uint32_t *mesh_held_side(const struct mesh *mesh, uint32_t placeholder)
{
    return &mesh->placeholders.at[placeholder - FIRST_PLACEHOLDER];
}

/* Joins a side to what lies beyond it, which is a side, NONE or a placeholder. */
static inline void mesh_join(struct mesh *mesh, uint32_t side, uint32_t twin)
{
    if (twin >= FIRST_PLACEHOLDER && twin != NONE) {
        uint32_t *const held = mesh_held_side(mesh, twin);
        twin = *held;
        *held = side;
    }
    mesh->twins.at[side] = twin;
    if (twin != NONE)
        mesh->twins.at[twin] = side;
}

/* Adds triangle abc, and joins its sides ab and bc. Returns side ca, which is not yet joined. */
static inline uint32_t mesh_triangle(struct mesh *mesh, uint32_t a, uint32_t b, uint32_t c,
                                     uint32_t ab_twin, uint32_t bc_twin)
{
    const uint32_t side = mesh->vertex_count;
    uint32_t *const corners = mesh->vertices.at + side;
    mesh->vertex_count += 3;
    corners[0] = a;
    corners[1] = b;
    corners[2] = c;
    mesh_join(mesh, side, ab_twin);
    mesh_join(mesh, side + 1, bc_twin);
    return side + 2;
}

/* Copies each cycle of links to `vertices` as a loop. Returns false if there is no memory. */
bool hg_mesh_trace_loops(struct mesh *mesh);

/* Tessellates the input points as one contour, if that is convex, and does not fill in `twins`.
 * Otherwise it returns false and adds no triangle. */
bool hg_mesh_fill_convex(struct mesh *mesh, enum winding_rule rule);

/* Removes the slivers, so that every triangle runs counter-clockwise. Returns false if there is no
 * memory. */
bool hg_mesh_mend(struct mesh *mesh, struct sorter *sorter);

/* Returns true if an area with this winding number is part of the polygon. */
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
