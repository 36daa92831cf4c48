/* Most polygons are convex, and need no sweep. */
#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

/* A corner whose own two sides have no vertex in line with them, or `count`. */
static uint32_t find_apex(const struct hg_point *places, const uint32_t *ring, uint32_t count)
{
    uint32_t before = ring[count - 2], corner = ring[count - 1];
    for (uint32_t i = 0, run = 0; i < count + 2; i++) {
        const uint32_t after = ring[i < count ? i : i - count];
        run = hg_clear_turn(places[before], places[corner], places[after]) ? run + 1 : 0;
        if (run == 3)
            return i - 2;
        before = corner;
        corner = after;
    }
    return count;
}

/* Triangles that all turn one way, through less than half a circle, cannot overlap. */
static int add_triangles(struct hg_mesh *mesh, const uint32_t *ring, uint32_t count, uint32_t at)
{
    const struct hg_point *const places = mesh->places.at;
    const uint32_t apex = ring[at];
    at = at + 1 < count ? at + 1 : 0;
    const struct hg_point first = places[ring[at]];
    int winding = 0;
    for (uint32_t i = 2; i < count; i++) {
        const uint32_t b = ring[at];
        at = at + 1 < count ? at + 1 : 0;
        const uint32_t c = ring[at];
        const int turn = hg_clear_turn(places[apex], places[b], places[c]);
        if (!turn || (i > 2 && (turn != winding ||
                                hg_clear_turn(first, places[apex], places[c]) != -winding)))
            return 0;
        winding = turn;
        hg_mesh_triangle(mesh, apex, b, c, (i == 2) | 2 | (i == count - 1) << 2);
    }
    return winding;
}

static void reverse(uint32_t *ring, uint32_t count)
{
    for (uint32_t i = 0, j = count - 1; i < j; i++, j--) {
        const uint32_t vertex = ring[i];
        ring[i] = ring[j];
        ring[j] = vertex;
    }
}

bool hg_mesh_fan(struct hg_mesh *mesh, enum hg_winding_rule rule)
{
    const struct hg_point *const places = mesh->places.at;
    /* The triangles need only the first half of `vertices`. */
    uint32_t *const ring = mesh->vertices.at + 3 * (size_t)mesh->point_count;
    uint32_t count = 1, end = mesh->point_count;
    ring[0] = 0;
    while (end > 1 && hg_same_place(places[end - 1], places[0]))
        hg_mesh_merge(mesh, --end, 0);
    for (uint32_t i = 1; i < end; i++) {
        if (hg_same_place(places[i], places[i - 1]))
            hg_mesh_merge(mesh, i, ring[count - 1]);
        else
            ring[count++] = i;
    }

    const uint32_t apex = count < 3 ? count : find_apex(places, ring, count);
    const int winding = apex < count ? add_triangles(mesh, ring, count, apex) : 0;
    mesh->fan = winding && hg_is_inside(rule, winding);
    if (!mesh->fan || winding < 0)
        mesh->vertex_count = 0;
    if (mesh->fan && winding < 0) {
        reverse(ring, count);
        if (!add_triangles(mesh, ring, count, count - 1 - apex)) {
            mesh->vertex_count = 0;
            return mesh->fan = false;
        }
    }
    return winding != 0;
}
