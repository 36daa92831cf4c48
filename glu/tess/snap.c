/* Edges that are meant to overlap often cross by a rounding error. A program with no combine
 * callback would lose its polygon for that, so each such edge is led through the ends of the other,
 * which makes the overlap exact. */
#include "glu/tess/solve.h"
#include "glu/tess/sweep.h"

#include <string.h>

struct detour {
    uint32_t edge; /* its first vertex, in the contour's order */
    double along;  /* grows in that order */
    struct input_vertex vertex;
};

static int compare_detours(const void *left, const void *right)
{
    const struct detour *const a = left, *const b = right;
    if (a->edge != b->edge)
        return a->edge < b->edge ? -1 : 1;
    return (a->along > b->along) - (a->along < b->along);
}

static size_t find_detours(const GLUtesselator *tess, const uint32_t ends[4],
                           struct detour *detours)
{
    const struct point *const points = tess->workspace->mesh.places.at;
    size_t count = 0;
    for (size_t i = 0; i < 4; i++) {
        const uint32_t a = ends[i ^ 2], b = ends[i ^ 3];
        /* A contour's closing edge joins vertices at least two apart. */
        const bool forwards = b == a + 1 || b + 1 < a;
        const double along = hg_locate_on_edge(points[a], points[b], points[ends[i]]);
        if (along > 0)
            detours[count++] = (struct detour){forwards ? a : b, forwards ? along : -along,
                                               tess->vertices.at[ends[i]]};
    }
    return count;
}

static void insert_detours(GLUtesselator *tess, const struct detour *detours, size_t count)
{
    size_t passed = 0;
    for (uint32_t contour = 0; contour < tess->contour_count; contour++) {
        while (passed < count && detours[passed].edge < tess->contour_ends.at[contour])
            passed++;
        tess->contour_ends.at[contour] += (uint32_t)passed;
    }
    struct input_vertex *const vertices = tess->vertices.at;
    for (size_t i = count, end = tess->vertex_count; i--; end = detours[i].edge + 1) {
        const size_t start = detours[i].edge + 1;
        memmove(vertices + start + i + 1, vertices + start, (end - start) * sizeof *vertices);
        vertices[start + i] = detours[i].vertex;
    }
    tess->vertex_count += (uint32_t)count;
}

bool hg_tess_snap(GLUtesselator *tess)
{
    const struct mesh *const mesh = &tess->workspace->mesh;
    struct detour *const detours = calloc(mesh->crossing_count, 4 * sizeof *detours);
    size_t count = 0;
    for (size_t i = 0; detours && i < mesh->crossing_count; i++)
        count += find_detours(tess, mesh->crossings.at[i].ends, detours + count);
    const bool has_room = detours && RESERVE(tess->vertices, tess->vertex_count + count);
    if (has_room) {
        qsort(detours, count, sizeof *detours, compare_detours);
        insert_detours(tess, detours, count);
    }
    free(detours);
    return has_room;
}
