/* Rounding a crossing can flatten or turn over a triangle that is thinner than the rounding. Its
 * middle corner has then reached or passed its longest side. Flipping that side, or giving it up if
 * it is on the boundary, removes the sliver and keeps the mesh closed. No vertex is added. */
#include "glu/tess/mesh.h"
#include "glu/tess/predicates.h"

#include <stdlib.h>

/* Slivers in a heap can hand the fault round for ever. What is left after this is dropped. */
enum { FLIPS_PER_TRIANGLE = 4, SPARE_FLIPS = 256 };

/* Here side 3t + i runs from corner i of triangle t to the next. */
struct mender {
    const struct mesh *mesh;
    uint32_t *corners; /* NONE in a triangle that is gone */
    uint32_t *twins;   /* the same side in the next triangle, or NONE */
};

static uint32_t next(uint32_t side)
{
    return side % 3 == 2 ? side - 2 : side + 1;
}

static void pair(const struct mender *mender, uint32_t a, uint32_t b)
{
    if (a != NONE)
        mender->twins[a] = b;
    if (b != NONE)
        mender->twins[b] = a;
}

static bool is_sliver(const struct mender *mender, uint32_t first_side)
{
    const struct point *const places = mender->mesh->places.at;
    const uint32_t *const at = mender->corners + first_side;
    return at[0] != NONE &&
           turn_sign(&places[at[0]], &places[at[1]], &places[at[0]], &places[at[2]]) <= 0;
}

static uint32_t longest_side(const struct mender *mender, uint32_t first_side)
{
    const struct point *const places = mender->mesh->places.at;
    uint32_t longest = first_side;
    double most = 0;
    for (uint32_t side = first_side; side < first_side + 3; side++) {
        const struct point step = mesh_step(mender->mesh, places[mender->corners[side]],
                                            places[mender->corners[next(side)]]);
        const double length = fabs(step.x) + fabs(step.y);
        if (length > most) {
            most = length;
            longest = side;
        }
    }
    return longest;
}

/* Removes a triangle if two of its corners are one vertex, and joins its neighbours. */
static void collapse(const struct mender *mender, uint32_t first_side)
{
    for (uint32_t side = first_side; side < first_side + 3; side++)
        if (mender->corners[side] == mender->corners[next(side)]) {
            pair(mender, mender->twins[next(side)], mender->twins[next(next(side))]);
            mender->corners[first_side] = NONE;
            return;
        }
}

/* Triangles abc and bad become dbc and cad. */
static void flip(const struct mender *mender, uint32_t ab, uint32_t ba)
{
    const uint32_t ca = next(next(ab)), db = next(next(ba));
    mender->corners[ab] = mender->corners[db];
    mender->corners[ba] = mender->corners[ca];
    pair(mender, ab, mender->twins[db]);
    pair(mender, ba, mender->twins[ca]);
    pair(mender, ca, db);
    collapse(mender, ab - ab % 3);
    collapse(mender, ba - ba % 3);
}

static void drop(const struct mender *mender, uint32_t first_side)
{
    for (uint32_t side = first_side; side < first_side + 3; side++)
        pair(mender, mender->twins[side], NONE);
    mender->corners[first_side] = NONE;
}

/* Gives the vertices at each place one number, and removes the triangles that then repeat one. */
static void weld(struct mesh *mesh, struct sorter *sorter, uint32_t *welded)
{
    const uint32_t count = mesh->point_count + mesh->crossing_count, end = mesh->vertex_count;
    const struct site *const sites = sorter->sites.at;
    hg_sort(sorter, mesh->places.at, count);
    for (uint32_t i = 0, first = 0; i < count; i++) {
        first = same_place(sites[i].point, sites[first].point) ? first : i;
        welded[sites[i].index] = sites[first].index;
    }
    mesh->vertex_count = 0;
    mesh->side_end = FIRST_SIDE;
    for (const uint32_t *at = mesh->vertices.at; at < mesh->vertices.at + end; at += 3) {
        const uint32_t a = welded[at[0]], b = welded[at[1]], c = welded[at[2]];
        if (a != b && b != c && c != a)
            mesh_triangle(mesh, a, b, c, OUTSIDE, OUTSIDE);
    }
}

/* Sorting the sides by their two ends brings twins together. */
static void find_twins(const struct mender *mender, uint32_t count, struct sorter *sorter,
                       struct point *keys)
{
    const uint32_t *const corners = mender->corners;
    for (uint32_t side = 0; side < count; side++) {
        const double a = corners[side], b = corners[next(side)];
        keys[side] = a < b ? (struct point){a, 2 * b} : (struct point){b, 2 * a + 1};
        mender->twins[side] = NONE;
    }
    hg_sort(sorter, keys, count);
    const struct site *const sites = sorter->sites.at;
    for (uint32_t i = 1; i < count; i++)
        for (uint32_t a = i, b = i; a && b < count; b++) {
            const uint32_t forth = sites[--a].index, back = sites[b].index;
            if (corners[forth] != corners[next(back)] || corners[back] != corners[next(forth)])
                break;
            pair(mender, forth, back);
        }
}

/* Slivers take turns, in a ring, so that one that is stuck cannot use up the flips. */
static void remove_slivers(const struct mender *mender, uint32_t count, uint32_t *ring)
{
    size_t waiting = 0, flips = FLIPS_PER_TRIANGLE * (size_t)(count / 3) + SPARE_FLIPS;
    for (uint32_t side = 0; side < count; side += 3)
        if (is_sliver(mender, side))
            ring[waiting++] = side;
    for (size_t at = 0; waiting; at = (at + 1) % count) {
        const uint32_t sliver = ring[at];
        waiting--;
        if (!is_sliver(mender, sliver))
            continue;
        const uint32_t side = longest_side(mender, sliver), twin = mender->twins[side];
        if (twin == NONE || !flips || waiting + 2 > count) {
            drop(mender, sliver);
            continue;
        }
        flips--;
        flip(mender, side, twin);
        const uint32_t changed[] = {sliver, twin - twin % 3};
        for (size_t i = 0; i < 2; i++)
            if (is_sliver(mender, changed[i]))
                ring[(at + ++waiting) % count] = changed[i];
    }
}

/* Closes the gaps that removed triangles left. `moved` gets each side's number in the mesh. */
static void write_back(struct mesh *mesh, const struct mender *mender, uint32_t count,
                       uint32_t *moved)
{
    uint32_t kept = 0;
    for (uint32_t first = 0; first < count; first += 3) {
        const bool gone = mender->corners[first] == NONE;
        for (uint32_t side = first; side < first + 3; side++) {
            moved[side] = gone ? OUTSIDE : side_at(kept);
            if (gone)
                continue;
            const uint32_t twin = mender->twins[side];
            mesh->vertices.at[kept++] = mender->corners[side];
            mesh_join(mesh, moved[side], twin < side ? moved[twin] : OUTSIDE);
        }
    }
    mesh->vertex_count = kept;
    mesh->side_end = side_at(kept);
}

bool hg_mesh_mend(struct mesh *mesh, struct sorter *sorter)
{
    const size_t most = (size_t)mesh->vertex_count + mesh->point_count + mesh->crossing_count;
    struct point *const keys = calloc(most, sizeof *keys + 2 * sizeof(uint32_t));
    if (!keys || !sorter_reserve(sorter, most)) {
        free(keys);
        return false;
    }
    uint32_t *const twins = (uint32_t *)(keys + most), *const spare = twins + most;
    const struct mender mender = {mesh, mesh->vertices.at, twins};
    weld(mesh, sorter, spare);
    const uint32_t count = mesh->vertex_count;
    find_twins(&mender, count, sorter, keys);
    remove_slivers(&mender, count, spare);
    write_back(mesh, &mender, count, spare);
    free(keys);
    return true;
}
