/* Removes slivers, which are triangles that have no area or run clockwise.
 *
 * The sweep decides everything exactly, but the point where two edges cross has to be rounded to
 * doubles. If a triangle is thinner than that rounding, its middle corner can reach or pass its
 * longest side. Flipping that side removes the sliver, adds no vertex, and leaves no hole. If the
 * side is on the boundary and cannot be flipped, the sliver is just dropped. */
#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

#include <stdlib.h>

/* Where many slivers lie side by side, a flip that removes one can make another, and that may never
 * end. So the number of flips is limited, in proportion to the size of the mesh and with an
 * allowance for small meshes. Any sliver that is left after the last flip is dropped. */
enum { MEND_FLIPS_PER_TRIANGLE = 4, MEND_SPARE_FLIPS = 256 };

/* In this file a triangle is named by its first side. One that has been removed has NONE as its
 * first corner, until close_gaps takes it out of the arrays. */

static uint32_t first_side_of(uint32_t side)
{
    return 3 * triangle_of(side);
}

static bool is_sliver(const struct mesh *mesh, uint32_t triangle)
{
    const uint32_t *const corners = mesh->vertices.at + triangle;
    if (corners[0] == NONE)
        return false;
    const struct point *const a = &mesh->places.at[corners[0]];
    return turn_sign(a, &mesh->places.at[corners[1]], a, &mesh->places.at[corners[2]]) <= 0;
}

static uint32_t longest_side(const struct mesh *mesh, uint32_t triangle)
{
    const struct point *const places = mesh->places.at;
    const uint32_t *const corners = mesh->vertices.at;
    uint32_t longest = triangle;
    double most = 0;
    for (uint32_t side = triangle; side < triangle + 3; side++) {
        const struct point step =
            mesh_step(mesh, places[corners[side]], places[corners[next_side(side)]]);
        const double length = fabs(step.x) + fabs(step.y);
        if (length > most) {
            most = length;
            longest = side;
        }
    }
    return longest;
}

/* If two corners of a triangle are the same vertex, this removes the triangle and joins the
 * neighbours on its other two sides to each other. */
static void remove_if_collapsed(struct mesh *mesh, uint32_t triangle)
{
    uint32_t *const corners = mesh->vertices.at;
    uint32_t *const twins = mesh->twins.at;
    for (uint32_t side = triangle; side < triangle + 3; side++)
        if (corners[side] == corners[next_side(side)]) {
            pair_sides(twins, twins[next_side(side)], twins[previous_side(side)]);
            corners[triangle] = NONE;
            return;
        }
}

/* Removes a triangle. Its neighbours then have the boundary where it was. */
static void drop_triangle(struct mesh *mesh, uint32_t triangle)
{
    for (uint32_t side = triangle; side < triangle + 3; side++)
        pair_sides(mesh->twins.at, mesh->twins.at[side], NONE);
    mesh->vertices.at[triangle] = NONE;
}

/* Several crossings may have been rounded to one place. This makes the triangles use a single
 * vertex for each place, and removes those that then have the same vertex twice. It does not keep
 * the twins up to date. `welded` is scratch space with an entry for each vertex. */
static void weld_vertices(struct mesh *mesh, struct sorter *sorter, uint32_t *welded)
{
    const uint32_t count = mesh->point_count + mesh->crossing_count;
    const struct site *const sites = sorter->sites.at;
    hg_sort(sorter, mesh->places.at, count);
    for (uint32_t i = 0, first = 0; i < count; i++) {
        if (!same_place(sites[i].point, sites[first].point))
            first = i;
        welded[sites[i].index] = sites[first].index;
    }

    uint32_t *const corners = mesh->vertices.at;
    uint32_t kept = 0;
    for (uint32_t triangle = 0; triangle < mesh->vertex_count; triangle += 3) {
        const uint32_t a = welded[corners[triangle]];
        const uint32_t b = welded[corners[triangle + 1]];
        const uint32_t c = welded[corners[triangle + 2]];
        if (a == b || b == c || c == a)
            continue;
        corners[kept++] = a;
        corners[kept++] = b;
        corners[kept++] = c;
    }
    mesh->vertex_count = kept;
}

/* Works out the twins afresh, by sorting the sides so that those along one edge come together. The
 * sorter takes points, so each side gets a point as its key: x is its lower vertex, and y is twice
 * its higher vertex, plus 1 if the side runs from the higher to the lower. */
static void find_twins(struct mesh *mesh, struct sorter *sorter, struct point *keys)
{
    const uint32_t *const corners = mesh->vertices.at;
    const uint32_t count = mesh->vertex_count;
    for (uint32_t side = 0; side < count; side++) {
        const double from = corners[side];
        const double to = corners[next_side(side)];
        keys[side] = from < to ? (struct point){from, 2 * to} : (struct point){to, 2 * from + 1};
        mesh->twins.at[side] = NONE;
    }
    hg_sort(sorter, keys, count);

    /* After welding, an edge may have several sides in each direction. They are paired outwards
     * from the place in the sorted list where the direction changes. */
    const struct site *const sorted = sorter->sites.at;
    for (uint32_t middle = 1; middle < count; middle++)
        for (uint32_t i = 0; i < middle && middle + i < count; i++) {
            const uint32_t a = sorted[middle - 1 - i].index;
            const uint32_t b = sorted[middle + i].index;
            if (corners[a] != corners[next_side(b)] || corners[b] != corners[next_side(a)])
                break;
            pair_sides(mesh->twins.at, a, b);
        }
}

/* The slivers wait in a queue, first in and first out, so that a few that keep coming back cannot
 * use up the flips before the others have had a turn. `queue` is a circular buffer with an entry
 * for each side. */
static void remove_slivers(struct mesh *mesh, uint32_t *queue)
{
    const size_t capacity = mesh->vertex_count;
    size_t flips_left = MEND_FLIPS_PER_TRIANGLE * (capacity / 3) + MEND_SPARE_FLIPS;
    size_t head = 0;
    size_t waiting = 0;
    for (uint32_t triangle = 0; triangle < capacity; triangle += 3)
        if (is_sliver(mesh, triangle))
            queue[waiting++] = triangle;

    while (waiting > 0) {
        const uint32_t triangle = queue[head];
        head = (head + 1) % capacity;
        waiting--;
        if (!is_sliver(mesh, triangle))
            continue;
        const uint32_t side = longest_side(mesh, triangle);
        const uint32_t twin = mesh->twins.at[side];
        if (twin == NONE || flips_left == 0 || waiting + 2 > capacity) {
            drop_triangle(mesh, triangle);
            continue;
        }
        flips_left--;
        flip_edge(mesh->vertices.at, mesh->twins.at, side);
        const uint32_t changed[2] = {triangle, first_side_of(twin)};
        for (size_t i = 0; i < 2; i++)
            remove_if_collapsed(mesh, changed[i]);
        for (size_t i = 0; i < 2; i++)
            if (is_sliver(mesh, changed[i]))
                queue[(head + waiting++) % capacity] = changed[i];
    }
}

/* Moves the triangles down over those that were removed. `moved_to` is scratch space with an entry
 * for each side. Two twins are paired again when the later of them is moved. */
static void close_gaps(struct mesh *mesh, uint32_t *moved_to)
{
    uint32_t kept = 0;
    for (uint32_t triangle = 0; triangle < mesh->vertex_count; triangle += 3) {
        const bool removed = mesh->vertices.at[triangle] == NONE;
        for (uint32_t side = triangle; side < triangle + 3; side++) {
            moved_to[side] = removed ? NONE : kept;
            if (removed)
                continue;
            const uint32_t twin = mesh->twins.at[side];
            mesh->vertices.at[kept] = mesh->vertices.at[side];
            pair_sides(mesh->twins.at, kept, twin < side ? moved_to[twin] : NONE);
            kept++;
        }
    }
    mesh->vertex_count = kept;
}

bool hg_mesh_mend(struct mesh *mesh, struct sorter *sorter)
{
    /* This is enough for an entry for each side, or for each vertex. */
    const size_t most = (size_t)mesh->vertex_count + mesh->point_count + mesh->crossing_count;
    struct point *const keys = calloc(most, sizeof *keys);
    uint32_t *const scratch = calloc(most, sizeof *scratch);
    const bool has_memory = keys && scratch && sorter_reserve(sorter, most);
    if (has_memory) {
        weld_vertices(mesh, sorter, scratch);
        find_twins(mesh, sorter, keys);
        remove_slivers(mesh, scratch);
        close_gaps(mesh, scratch);
    }
    free(keys);
    free(scratch);
    return has_memory;
}
