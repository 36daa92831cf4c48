/* Most cells of a trimmed surface are convex, and need no sweep. GLU's own polygons do not come
 * here: fan.h says which of them are fans. */
#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

/* A corner whose own two sides have no vertex in line with them, or 0. */
static uint32_t find_apex(const struct point *places, const uint32_t *ring, uint32_t count)
{
    for (uint32_t i = 0, run = 0; i < count + 2; i++) {
        const bool bent = clear_turn(places[ring[i]], places[ring[i + 1]], places[ring[i + 2]]);
        run = bent ? run + 1 : 0;
        if (run == 3)
            return i % count;
    }
    return 0;
}

/* Of the fan from ring[0], or 0 if it is none. Triangles that all turn one way, through less than
 * half a circle, cannot overlap. */
static int fan_winding(const struct point *places, const uint32_t *ring, uint32_t count)
{
    const struct point apex = places[ring[0]], first = places[ring[1]];
    const int winding = clear_turn(apex, first, places[ring[2]]);
    for (uint32_t i = 3; i < count; i++) {
        const struct point corner = places[ring[i]];
        if (clear_turn(apex, places[ring[i - 1]], corner) != winding ||
            clear_turn(apex, first, corner) != winding)
            return 0;
    }
    return winding;
}

static uint32_t merge_repeats(struct mesh *mesh, uint32_t *ring)
{
    const struct point *const places = mesh->places.at;
    uint32_t count = 1, end = mesh->point_count;
    ring[0] = 0;
    while (end > 1 && same_place(places[end - 1], places[0]))
        hg_mesh_merge(mesh, --end, 0);
    for (uint32_t i = 1; i < end; i++) {
        if (same_place(places[i], places[i - 1]))
            hg_mesh_merge(mesh, i, ring[count - 1]);
        else
            ring[count++] = i;
    }
    return count;
}

bool hg_mesh_fill_convex(struct mesh *mesh, enum winding_rule rule)
{
    const struct point *const places = mesh->places.at;
    /* The triangles leave half of `vertices` free, which is room for three rings. */
    uint32_t *ring = mesh->vertices.at + 3 * (size_t)mesh->point_count;
    const uint32_t count = merge_repeats(mesh, ring);
    if (count < 3)
        return true;
    int winding = fan_winding(places, ring, count);
    if (!winding) {
        for (uint32_t i = 0; i <= count; i++)
            ring[count + i] = ring[i];
        const uint32_t apex = find_apex(places, ring, count);
        ring += apex;
        winding = apex ? fan_winding(places, ring, count) : 0;
    }
    if (!winding || !is_inside(rule, winding))
        return winding;

    const uint32_t *rim = winding > 0 ? ring + 1 : ring + count - 1;
    uint32_t *corner = mesh->vertices.at;
    for (uint32_t i = 2; i < count; i++, rim += winding) {
        *corner++ = ring[0];
        *corner++ = rim[0];
        *corner++ = rim[winding];
    }
    mesh->vertex_count = 3 * (count - 2);
    return true;
}
