/* Edges that are meant to overlap often cross by a rounding error. A program with no combine
 * callback would lose its polygon for that, so each such edge is led through the ends of the other,
 * which makes the overlap exact. */
#include "glu/tess/object.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct detour {
    uint32_t edge; /* its first vertex, in the contour's order */
    double along;
    struct input_vertex vertex;
};

static int compare_detours(const void *left, const void *right)
{
    const struct detour *const a = left, *const b = right;
    if (a->edge != b->edge)
        return a->edge < b->edge ? -1 : 1;
    return (a->along > b->along) - (a->along < b->along);
}

/* How far along an edge a point is, or 0 unless it is inside the edge but for rounding. */
static double locate(struct point a, struct point b, struct point point)
{
    const bool wide = fabs(b.x - a.x) > fabs(b.y - a.y);
    const double part = wide ? point.x - a.x : point.y - a.y, whole = wide ? b.x - a.x : b.y - a.y;
    if (!(fabs(part) < fabs(whole)) || (part < 0) != (whole < 0))
        return 0;
    const double along = part / whole;
    const double gap =
        fabs(a.x + along * (b.x - a.x) - point.x) + fabs(a.y + along * (b.y - a.y) - point.y);
    return gap <= 0x1p-47 * (fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y)) ? along : 0;
}

/* None, if the edges really cross. */
static size_t find_detours(const GLUtesselator *tess, const uint32_t ends[4],
                           struct detour *detours)
{
    const struct point *const points = tess->points.at;
    size_t count = 0;
    for (size_t i = 0; i < 4; i++) {
        const uint32_t a = ends[i ^ 2], b = ends[i ^ 3];
        /* A contour's closing edge joins vertices at least two apart. */
        const bool forwards = b == a + 1 || b + 1 < a;
        const uint32_t from = forwards ? a : b, to = forwards ? b : a;
        const double along = locate(points[from], points[to], points[ends[i]]);
        if (along > 0)
            detours[count++] = (struct detour){from, along, tess->vertices.at[ends[i]]};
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

bool hg_tess_snap(GLUtesselator *tess, const struct tessellation *result)
{
    /* With more crossings than this, the polygon is a tangle. */
    if (result->crossing_count > tess->vertex_count)
        return false;
    struct detour *const detours = calloc(result->crossing_count, 4 * sizeof *detours);
    size_t count = 0, found = 1;
    for (size_t i = 0; detours && found && i < result->crossing_count; i++)
        count += found = find_detours(tess, result->crossings[i].ends, detours + count);
    tess->out_of_memory =
        found && !(detours && RESERVE(tess->vertices, tess->vertex_count + count));
    const bool snapped = detours && found && !tess->out_of_memory;
    if (snapped) {
        qsort(detours, count, sizeof *detours, compare_detours);
        insert_detours(tess, detours, count);
    }
    free(detours);
    return snapped;
}
