/* Edges that are meant to overlap often cross instead, by a rounding error. A program with no
 * combine callback would lose its polygon for that. So where the end of one edge lies on another
 * but for rounding, a copy of that end is inserted into the other edge. The overlap is then exact.
 *
 *     a-------------b                 a------c------b
 *            c------------d   --->           c------b-----d
 */
#include "glu/tess/solve.h"
#include "glu/tess/sweep.h"

#include <string.h>

/* A vertex that is to be inserted into a contour. */
struct insertion {
    uint32_t after; /* It goes into the edge that starts at this vertex. */
    double order;   /* Insertions into one edge are made in ascending order of this. */
    struct input_vertex vertex;
};

static int compare_insertions(const void *left, const void *right)
{
    const struct insertion *const a = left;
    const struct insertion *const b = right;
    if (a->after != b->after)
        return a->after < b->after ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

/* Writes an insertion for each of a crossing's four ends that lies on the other edge. Returns how
 * many there are. */
static size_t find_insertions(const GLUtesselator *tess, const struct crossing *crossing,
                              struct insertion *insertions)
{
    const struct point *const places = tess->workspace->mesh.places.at;
    size_t count = 0;
    for (size_t i = 0; i < 4; i++) {
        const struct end_and_edge pair = end_with_other_edge(crossing, i);
        const double along =
            hg_locate_on_edge(places[pair.from], places[pair.to], places[pair.end]);
        if (!(along > 0))
            continue;
        /* The contour runs from each vertex to the next one up, and from its last vertex back to
         * its first, which is at least two lower. */
        const bool in_contour_order = pair.to == pair.from + 1 || pair.to + 1 < pair.from;
        const struct input_vertex vertex = tess->vertices.at[pair.end];
        if (in_contour_order)
            insertions[count++] = (struct insertion){pair.from, along, vertex};
        else
            insertions[count++] = (struct insertion){pair.to, -along, vertex};
    }
    return count;
}

/* The insertions must be sorted, and the vertex array must have room for them. */
static void make_insertions(GLUtesselator *tess, const struct insertion *insertions, size_t count)
{
    size_t passed = 0;
    for (uint32_t contour = 0; contour < tess->contour_count; contour++) {
        while (passed < count && insertions[passed].after < tess->contour_ends.at[contour])
            passed++;
        tess->contour_ends.at[contour] += (uint32_t)passed;
    }

    /* Working from the back moves each vertex only once. */
    struct input_vertex *const vertices = tess->vertices.at;
    size_t end = tess->vertex_count;
    for (size_t left = count; left > 0; left--) {
        const size_t start = (size_t)insertions[left - 1].after + 1;
        memmove(vertices + start + left, vertices + start, (end - start) * sizeof *vertices);
        vertices[start + left - 1] = insertions[left - 1].vertex;
        end = start;
    }
    tess->vertex_count += (uint32_t)count;
}

bool hg_tess_snap(GLUtesselator *tess)
{
    const struct mesh *const mesh = &tess->workspace->mesh;
    struct insertion *const insertions = calloc(mesh->crossing_count, 4 * sizeof *insertions);
    if (!insertions)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < mesh->crossing_count; i++)
        count += find_insertions(tess, &mesh->crossings.at[i], insertions + count);
    const bool has_room = RESERVE(tess->vertices, tess->vertex_count + count);
    if (has_room) {
        qsort(insertions, count, sizeof *insertions, compare_insertions);
        make_insertions(tess, insertions, count);
    }
    free(insertions);
    return has_room;
}
