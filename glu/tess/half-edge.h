/* Triangles that know their neighbours, stored as half-edges in two arrays.
 *
 * Each triangle has three sides, or half-edges, and side 3t + i runs from corner i of triangle t to
 * the next corner. corners[side] is the vertex at which a side starts. twins[side] is the side of
 * the neighbouring triangle that lies along it and runs the other way, or NONE on the boundary. */
#ifndef HOTGLU_TESS_HALF_EDGE_H
#define HOTGLU_TESS_HALF_EDGE_H

#include "glu/tess/array.h"

static inline uint32_t triangle_of(uint32_t side)
{
    return side / 3;
}

static inline uint32_t next_side(uint32_t side)
{
    return side % 3 == 2 ? side - 2 : side + 1;
}

static inline uint32_t previous_side(uint32_t side)
{
    return side % 3 == 0 ? side + 2 : side - 1;
}

/* Makes two sides each other's twins. Either may be NONE. */
static inline void pair_sides(uint32_t *twins, uint32_t a, uint32_t b)
{
    if (a != NONE)
        twins[a] = b;
    if (b != NONE)
        twins[b] = a;
}

/* Replaces the edge between two triangles with the other diagonal of the quadrilateral that they
 * form. `ab` is one of the edge's two sides.
 *
 *        c                  c
 *       / \                /|\        Triangle abc becomes dbc,
 *      a---b     --->     a | b       and triangle bad becomes cad.
 *       \ /                \|/
 *        d                  d
 *
 * Afterwards, the sides that were ab and ba are db and ca. */
static inline void flip_edge(uint32_t *corners, uint32_t *twins, uint32_t ab)
{
    const uint32_t ba = twins[ab];
    const uint32_t ca = previous_side(ab);
    const uint32_t db = previous_side(ba);
    corners[ab] = corners[db];
    corners[ba] = corners[ca];
    pair_sides(twins, ab, twins[db]);
    pair_sides(twins, ba, twins[ca]);
    pair_sides(twins, ca, db);
}

#endif
