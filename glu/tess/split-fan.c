/* Takes the flat triangles out of a fan whose rim runs, for a stretch, in line with the apex.
 *
 * Such a triangle covers nothing, but its middle vertex must stay, or the polygon could crack from
 * a neighbour that has that vertex too. So the vertex is used to split the triangle beside it. In
 * the fan on the left, triangle 0 1 2 is flat. On the right, a side fan from vertex 3 has taken in
 * vertex 2, and the main fan skips it:
 *
 *     4---3                   4---3
 *     |  / \                  |  /|\         The side fan is 3 1 2.
 *     | /   \       --->      | / | \        The main fan is 0 1 3 4.
 *     |/     \                |/  |  \       Both together cover the same surface.
 *     0---1---2               0---1---2
 *
 * There the rim runs outwards from the apex, and the next triangle is split. Where the rim runs
 * inwards, the previous triangle is split in the same way.
 *
 * In this file, the vertices are numbered in the order in which they are drawn. That is the reverse
 * of the contour's order if its winding is negative. The apex is always number 0. */
#include "glu/tess/fan.h"
#include "glu/tess/primitives.h"

struct splitter {
    const GLUtesselator *tess;
    const struct fan *fan;
    uint32_t *out;                        /* The next primitive is written here. */
    uint32_t main_rim[MOST_FAN_VERTICES]; /* These are the vertices of the main fan so far. */
    uint32_t main_count;
};

/* A stretch of the rim along which every triangle is IN_LINE or REPEATED. */
struct flat_stretch {
    uint32_t start, end;
    bool has_line; /* Some triangle is IN_LINE. The members below are only set if so. */
    /* These are like start and end, but leave out repeats of the first and the last vertex. */
    uint32_t line_start, line_end;
    bool outwards, inwards; /* If the stretch doubles back, neither is true. */
};

/* Turns a vertex's number in this file into its index in the polygon. */
static uint32_t input_index(const struct splitter *splitter, uint32_t vertex)
{
    if (vertex == 0 || splitter->fan->winding > 0)
        return vertex;
    return splitter->tess->vertex_count - vertex;
}

/* Returns the shape of the triangle with the corners 0, `vertex` and the next vertex. */
static enum triangle_shape shape_after(const struct splitter *splitter, uint32_t vertex)
{
    if (vertex == 0 || vertex + 1 >= splitter->tess->vertex_count)
        return AT_APEX;
    const uint32_t first_in_contour = splitter->fan->winding > 0 ? vertex : vertex + 1;
    return splitter->fan->shapes[input_index(splitter, first_in_contour)];
}

static struct triple vector_between(const struct splitter *splitter, uint32_t from, uint32_t to)
{
    const struct input_vertex *const vertices = splitter->tess->vertices.at;
    return triple_between(&vertices[input_index(splitter, from)],
                          &vertices[input_index(splitter, to)]);
}

/* Returns the normal of the triangle with the corners 0, `vertex` and the next vertex. */
static struct triple normal_after(const struct splitter *splitter, uint32_t vertex)
{
    return triple_cross(vector_between(splitter, 0, vertex),
                        vector_between(splitter, 0, vertex + 1));
}

/* Returns true if triangle abc certainly has an area, and faces along `front`. */
static bool faces_front(const struct splitter *splitter, uint32_t a, uint32_t b, uint32_t c,
                        struct triple front)
{
    const struct triple ab = vector_between(splitter, a, b);
    const struct triple ac = vector_between(splitter, a, c);
    const struct triple normal = triple_cross(ab, ac);
    return has_area(ab, ac, normal) && triple_dot(normal, front) > 0;
}

/* Adds the vertices from `first` to `last`, inclusive, to the main fan. */
static void extend_main_fan(struct splitter *splitter, uint32_t first, uint32_t last)
{
    for (uint32_t vertex = first; vertex <= last; vertex++)
        splitter->main_rim[splitter->main_count++] = vertex;
}

/* Writes the main fan, if it has a triangle, and starts an empty one. */
static void write_main_fan(struct splitter *splitter)
{
    if (splitter->main_count >= 2) {
        splitter->out = start_fan(splitter->out, splitter->main_count + 1, 0);
        for (uint32_t i = 0; i < splitter->main_count; i++)
            *splitter->out++ = input_index(splitter, splitter->main_rim[i]);
    }
    splitter->main_count = 0;
}

/* Writes the fan from `centre` over the vertices from `first` to `last`. Returns false if one of
 * its triangles might be flat or face the wrong way. */
static bool write_side_fan(struct splitter *splitter, uint32_t centre, uint32_t first,
                           uint32_t last, struct triple front)
{
    for (uint32_t i = first; i < last; i++)
        if (shape_after(splitter, i) != REPEATED && !faces_front(splitter, centre, i, i + 1, front))
            return false;
    splitter->out = start_fan(splitter->out, last - first + 2, input_index(splitter, centre));
    for (uint32_t i = first; i <= last; i++)
        *splitter->out++ = input_index(splitter, i);
    return true;
}

/* Finds the longest flat stretch from a vertex. Its end is its start if there is none. */
static struct flat_stretch find_flat_stretch(const struct splitter *splitter, uint32_t start)
{
    struct flat_stretch stretch = {.start = start, .outwards = true, .inwards = true};
    for (uint32_t i = start;; i++) {
        const enum triangle_shape shape = shape_after(splitter, i);
        if (shape == REPEATED)
            continue;
        if (shape != IN_LINE) {
            stretch.end = i;
            return stretch;
        }
        const struct triple step = vector_between(splitter, i, i + 1);
        stretch.outwards &= triple_dot(vector_between(splitter, 0, i), step) > 0;
        stretch.inwards &= triple_dot(vector_between(splitter, 0, i + 1), step) < 0;
        if (!stretch.has_line)
            stretch.line_start = i;
        stretch.line_end = i + 1;
        stretch.has_line = true;
    }
}

/* Splits the triangle that follows an outward stretch, and takes the main fan to its far corner. */
static bool split_next_triangle(struct splitter *splitter, struct flat_stretch stretch)
{
    const uint32_t centre = stretch.end + 1;
    const struct triple front = normal_after(splitter, stretch.end);
    extend_main_fan(splitter, stretch.start + 1, stretch.line_start);
    extend_main_fan(splitter, centre, centre);
    return write_side_fan(splitter, centre, stretch.line_start, stretch.end, front) &&
           faces_front(splitter, 0, stretch.line_start, centre, front);
}

/* Splits the triangle that comes before an inward stretch, which is the last one of the main fan,
 * and takes the main fan to the end of the stretch. */
static bool split_previous_triangle(struct splitter *splitter, struct flat_stretch stretch)
{
    const uint32_t centre = splitter->main_rim[splitter->main_count - 2];
    const struct triple front = normal_after(splitter, stretch.start - 1);
    splitter->main_count--;
    extend_main_fan(splitter, stretch.line_end, stretch.end);
    return write_side_fan(splitter, centre, stretch.start, stretch.line_end, front) &&
           faces_front(splitter, 0, centre, stretch.line_end, front);
}

static size_t write_fans(const GLUtesselator *tess, const struct fan *fan, bool splits,
                         uint32_t *primitives)
{
    struct splitter splitter = {.tess = tess, .fan = fan, .out = primitives};
    extend_main_fan(&splitter, 1, 1);
    /* `at` is the last vertex that has been dealt with. */
    for (uint32_t at = 1; at + 1 < tess->vertex_count;) {
        const struct flat_stretch stretch = find_flat_stretch(&splitter, at);
        if (!stretch.has_line) {
            /* A triangle with a repeated vertex stays in the fan, like a proper one. */
            const uint32_t end = stretch.end > at ? stretch.end : at + 1;
            extend_main_fan(&splitter, at + 1, end);
            at = end;
        } else if (!splits) {
            write_main_fan(&splitter);
            at = stretch.end;
            extend_main_fan(&splitter, at, at);
        } else if (stretch.outwards && shape_after(&splitter, stretch.end) == PROPER) {
            if (!split_next_triangle(&splitter, stretch))
                return 0;
            at = stretch.end + 1;
        } else if (stretch.inwards && shape_after(&splitter, stretch.start - 1) == PROPER) {
            if (!split_previous_triangle(&splitter, stretch))
                return 0;
            at = stretch.end;
        } else {
            return 0;
        }
    }
    write_main_fan(&splitter);
    return (size_t)(splitter.out - primitives);
}

size_t hg_tess_split_fan(const GLUtesselator *tess, const struct fan *fan, uint32_t *primitives)
{
    return write_fans(tess, fan, true, primitives);
}

size_t hg_tess_drop_flat_triangles(const GLUtesselator *tess, const struct fan *fan,
                                   uint32_t *primitives)
{
    return write_fans(tess, fan, false, primitives);
}
