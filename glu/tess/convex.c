/* Tessellates a convex contour as a fan, with no sweep. This is for trimmed NURBS surfaces, most of
 * whose cells are convex. Polygons from gluTessVertex do not come here, because they have to follow
 * Mesa's rule for fans, which is in fan.c.
 *
 * A ring is a list of the contour's points in order, with repeats left out. */
#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

/* Fills in the ring, and returns its length. */
static uint32_t make_ring(const struct mesh *mesh, uint32_t *ring)
{
    const struct point *const places = mesh->places.at;
    uint32_t end = mesh->point_count;
    while (end > 1 && same_place(places[end - 1], places[0]))
        end--;
    uint32_t count = 1;
    ring[0] = 0;
    for (uint32_t i = 1; i < end; i++)
        if (!same_place(places[i], places[i - 1]))
            ring[count++] = i;
    return count;
}

/* A fan has a flat triangle if the contour runs straight through a neighbour of the apex. If it
 * runs straight through the apex, the fan spans half a circle, which fan_winding refuses. So this
 * returns a position where the contour bends at all three points, or 0 if there is none. It reads
 * past the end of the ring, where the caller has repeated it. */
static uint32_t find_apex(const struct point *places, const uint32_t *ring, uint32_t count)
{
    uint32_t bends_in_a_row = 0;
    for (uint32_t i = 0; i < count + 2; i++) {
        const bool bends = clear_turn(places[ring[i]], places[ring[i + 1]], places[ring[i + 2]]);
        bends_in_a_row = bends ? bends_in_a_row + 1 : 0;
        if (bends_in_a_row == 3)
            return i % count;
    }
    return 0;
}

/* Returns the winding number inside the fan from ring[0], or 0 if its triangles might be flat or
 * overlap. They cannot overlap if they all turn one way, through less than half a circle in all. */
static int fan_winding(const struct point *places, const uint32_t *ring, uint32_t count)
{
    const struct point apex = places[ring[0]];
    const struct point first = places[ring[1]];
    const int winding = clear_turn(apex, first, places[ring[2]]);
    for (uint32_t i = 3; i < count; i++) {
        const struct point corner = places[ring[i]];
        if (clear_turn(apex, places[ring[i - 1]], corner) != winding ||
            clear_turn(apex, first, corner) != winding)
            return 0;
    }
    return winding;
}

bool hg_mesh_fill_convex(struct mesh *mesh, enum winding_rule rule)
{
    const struct point *const places = mesh->places.at;
    /* The twins are not needed here, so the ring borrows their array, which has room to spare. */
    uint32_t *ring = mesh->twins.at;
    const uint32_t count = make_ring(mesh, ring);
    if (count < 3)
        return true;

    int winding = fan_winding(places, ring, count);
    if (winding == 0) {
        /* Repeating the ring lets it be read from any start. */
        for (uint32_t i = 0; i <= count; i++)
            ring[count + i] = ring[i];
        const uint32_t apex = find_apex(places, ring, count);
        if (apex == 0)
            return false;
        ring += apex;
        winding = fan_winding(places, ring, count);
    }
    if (winding == 0)
        return false;
    if (!is_inside(rule, winding))
        return true;

    uint32_t *corner = mesh->vertices.at;
    for (uint32_t i = 1; i + 1 < count; i++) {
        *corner++ = ring[0];
        *corner++ = ring[winding > 0 ? i : count - i];
        *corner++ = ring[winding > 0 ? i + 1 : count - i - 1];
    }
    mesh->vertex_count = 3 * (count - 2);
    return true;
}
