/* Lawson's algorithm: flips each inner edge whose circle holds the corner opposite, until there is
 * none. The boundary and the vertices stay as they are. */
#include "glu/nurbs/delaunay.h"

#include <stdlib.h>

/* Flips can be quadratic in number, so they stop at one for each edge, which takes about as long as
 * the rest of the drawing, and this many more: all that a cell of 32 corners can need. */
enum { SPARE_FLIPS = 32 * 32 / 2 };

static uint32_t next_edge(uint32_t edge)
{
    return edge % 3 == 2 ? edge - 2 : edge + 1;
}

static uint32_t previous_edge(uint32_t edge)
{
    return edge % 3 ? edge - 1 : edge + 2;
}

/* With a hash table of the edges so far. */
static bool pair_edges(struct flipper *flipper, const struct polygon *polygon,
                       const struct tessellation *result)
{
    const uint32_t *const vertices = result->vertices;
    size_t size = 8;
    while (size < 2 * result->vertex_count)
        size *= 2;
    if (!RESERVE(flipper->edges, result->vertex_count) || !RESERVE(flipper->slots, size))
        return false;
    struct half_edge *const edges = flipper->edges.at;
    uint32_t *const slots = flipper->slots.at;
    for (size_t i = 0; i < size; i++)
        slots[i] = NONE;
    for (uint32_t edge = 0; edge < result->vertex_count; edge++) {
        const uint32_t from = vertices[edge], to = vertices[next_edge(edge)];
        size_t slot =
            (size_t)(((from + 1ULL) * (to + 1ULL) * 0x9e3779b97f4a7c15) >> 32) & (size - 1);
        while (slots[slot] != NONE &&
               (vertices[slots[slot]] != to || vertices[next_edge(slots[slot])] != from ||
                edges[slots[slot]].twin != NONE))
            slot = (slot + 1) & (size - 1);
        edges[edge] = (struct half_edge){result_point(polygon, result, edge), slots[slot], false};
        if (slots[slot] == NONE)
            slots[slot] = edge;
        else
            edges[slots[slot]].twin = edge;
    }
    return true;
}

static struct point measured_from(struct point origin, struct point point, const double metric[2])
{
    return (struct point){(point.x - origin.x) * metric[U], (point.y - origin.y) * metric[V]};
}

/* The edge from a to b has c on its left, and the origin on its right. It is flipped only where
 * rounding leaves no doubt, so that no triangle turns over and no flip is undone. */
static bool should_flip(const struct half_edge *edges, uint32_t edge, const double metric[2])
{
    const struct point origin = edges[previous_edge(edges[edge].twin)].from;
    const struct point a = measured_from(origin, edges[edge].from, metric);
    const struct point b = measured_from(origin, edges[next_edge(edge)].from, metric);
    const struct point c = measured_from(origin, edges[previous_edge(edge)].from, metric);
    const double aa = a.x * a.x + a.y * a.y, bb = b.x * b.x + b.y * b.y, cc = c.x * c.x + c.y * c.y;
    const double ab = a.x * b.y - a.y * b.x, bc = b.x * c.y - b.y * c.x, ca = c.x * a.y - c.y * a.x;
    const double size = aa + bb + cc, doubt = 1e-12 * size;
    return bc > doubt && ca > doubt && aa * bc + bb * ca + cc * ab > doubt * size;
}

static void join_edges(struct half_edge *edges, uint32_t edge, uint32_t twin)
{
    edges[edge].twin = twin;
    if (twin != NONE)
        edges[twin].twin = edge;
}

/* Triangles a b c and b a d become d b c and c a d. */
static void flip_edge(struct half_edge *edges, uint32_t edge)
{
    const uint32_t twin = edges[edge].twin, ca = previous_edge(edge), db = previous_edge(twin);
    const uint32_t beyond_ca = edges[ca].twin, beyond_db = edges[db].twin;
    edges[edge].from = edges[db].from;
    edges[twin].from = edges[ca].from;
    join_edges(edges, edge, beyond_db);
    join_edges(edges, twin, beyond_ca);
    join_edges(edges, ca, db);
}

/* An edge is marked while it waits on the stack, which takes the hash table's place. */
static void flip_all(struct flipper *flipper, uint32_t edge_count, const double metric[2])
{
    struct half_edge *const edges = flipper->edges.at;
    uint32_t *const stack = flipper->slots.at;
    size_t count = 0;
    for (uint32_t edge = 0; edge < edge_count; edge++)
        if (edges[edge].twin < edge) {
            edges[edge].is_marked = true;
            stack[count++] = edge;
        }
    for (uint64_t flips_left = (uint64_t)edge_count + SPARE_FLIPS; count;) {
        const uint32_t edge = stack[--count], twin = edges[edge].twin;
        edges[edge].is_marked = false;
        if (twin == NONE || !flips_left || !should_flip(edges, edge, metric))
            continue;
        flip_edge(edges, edge);
        flips_left--;
        const uint32_t around[] = {edge, next_edge(edge), twin, next_edge(twin)};
        for (size_t i = 0; i < 4; i++)
            if (edges[around[i]].twin != NONE && !edges[around[i]].is_marked) {
                edges[around[i]].is_marked = true;
                stack[count++] = around[i];
            }
    }
}

/* From here on, a triangle's first edge is marked once it is sent. */
static bool is_unsent(const struct half_edge *edges, uint32_t edge)
{
    return edge != NONE && !edges[edge - edge % 3].is_marked;
}

/* Turns clockwise about an edge's start, to the first edge of the fan of unsent triangles there,
 * and counts those. It looks only so far, which keeps the work linear. */
static uint32_t rewind_fan(const struct half_edge *edges, uint32_t edge, size_t *length)
{
    enum { FAR_ENOUGH = 16 };
    *length = 1;
    for (uint32_t at = edges[previous_edge(edge)].twin;
         at != edge && is_unsent(edges, at) && *length < FAR_ENOUGH; ++*length)
        at = edges[previous_edge(at)].twin;
    for (size_t i = 0; is_unsent(edges, edges[edge].twin) && i < FAR_ENOUGH; i++, ++*length)
        edge = next_edge(edges[edge].twin);
    return edge;
}

static void send_fans(struct output *output, struct half_edge *edges, uint32_t edge_count)
{
    for (uint32_t first = 0; first < edge_count; first += 3)
        while (is_unsent(edges, first)) {
            uint32_t edge = first;
            for (size_t corner = 0, longest = 0, length; corner < 3; corner++) {
                const uint32_t start = rewind_fan(edges, first + (uint32_t)corner, &length);
                edge = length > longest ? start : edge;
                longest = length > longest ? length : longest;
            }
            for (; is_unsent(edges, edge); edge = edges[previous_edge(edge)].twin) {
                edges[edge - edge % 3].is_marked = true;
                hg_output_triangle(output, edges[edge].from, edges[next_edge(edge)].from,
                                   edges[previous_edge(edge)].from);
            }
        }
}

bool hg_output_delaunay(struct output *output, struct flipper *flipper,
                        const struct polygon *polygon, const struct tessellation *result,
                        const double metric[2])
{
    const uint32_t edge_count = (uint32_t)result->vertex_count;
    if (edge_count <= 3 || (metric[U] == 0 && metric[V] == 0)) {
        for (size_t i = 0; i < edge_count; i += 3)
            hg_output_triangle(output, result_point(polygon, result, i),
                               result_point(polygon, result, i + 1),
                               result_point(polygon, result, i + 2));
        return true;
    }
    if (!pair_edges(flipper, polygon, result))
        return false;
    flip_all(flipper, edge_count, metric);
    send_fans(output, flipper->edges.at, edge_count);
    return true;
}

void hg_flipper_free(struct flipper *flipper)
{
    free(flipper->edges.at);
    free(flipper->slots.at);
}
