/* Groups a mesh's triangles into strips and fans, so that the program gets fewer callbacks. The
 * method is greedy, and takes linear time.
 *
 * A group is a path through triangles that are still free. The path enters each triangle by one
 * side, and leaves it by the side on the left or the one on the right:
 *
 *             d
 *      left  / \  right      The path starts in triangle abc, and crosses side bc.
 *           c---b            Each further triangle adds one vertex: d, then e, f and so on.
 *            \ /
 *             a
 *
 * A path that always turns the same way is a fan, and one that turns each way alternately is a
 * strip. So the first two turns decide the rest, and there are four kinds of path:
 *
 *     left, left      the fan   c a b d e f
 *     right, right    the fan   b f e d c a
 *     left, right     the strip a b c d e f
 *     right, left     the strip g f e d b c a
 *
 * The last of these has to be written from its far end, and it only faces the right way if it has
 * an odd number of triangles. */
#include "glu/tess/primitives.h"

#include <string.h>

enum turn { TURN_LEFT, TURN_RIGHT };

struct grouper {
    const uint32_t *corners, *twins; /* These are the mesh's; see half-edge.h. */
    bool *grouped;                   /* This says of each triangle whether it has been used. */
    uint32_t *out;                   /* The next strip or fan is written here. */
    /* Triangles with no free neighbour are collected at the far end of the list, from the end
     * downwards. This points to the latest of them. */
    uint32_t *lone;
};

struct path {
    uint32_t length; /* in triangles */
    enum turn turns[2];
    uint32_t last_triangle;
};

/* Returns true if there is a triangle beyond a side, and no group has it yet. */
static inline bool leads_to_free(const struct grouper *grouper, uint32_t side)
{
    const uint32_t twin = grouper->twins[side];
    return twin != NONE && !grouper->grouped[triangle_of(twin)];
}

/* Follows a path from the triangle that has the side `exit` until it is blocked, and marks the
 * triangles that it enters. The vertex that each of them adds is written to `added`. */
static struct path follow_path(const struct grouper *grouper, uint32_t exit, uint32_t *added)
{
    struct path path = {.length = 1};
    for (uint32_t step = 0; leads_to_free(grouper, exit); step++) {
        const uint32_t entry = grouper->twins[exit];
        const uint32_t left = previous_side(entry);
        path.length++;
        path.last_triangle = triangle_of(entry);
        grouper->grouped[path.last_triangle] = true;
        added[step] = grouper->corners[left];
        if (step < 2)
            path.turns[step] = leads_to_free(grouper, left) ? TURN_LEFT : TURN_RIGHT;
        exit = path.turns[step % 2] == TURN_LEFT ? left : next_side(entry);
    }
    return path;
}

static inline void set_first_three(uint32_t *vertices, uint32_t a, uint32_t b, uint32_t c)
{
    vertices[0] = a;
    vertices[1] = b;
    vertices[2] = c;
}

static void reverse_vertices(uint32_t *vertices, uint32_t count)
{
    for (uint32_t low = 0, high = count - 1; low < high; low++, high--) {
        const uint32_t vertex = vertices[low];
        vertices[low] = vertices[high];
        vertices[high] = vertex;
    }
}

/* Writes the strip or fan that starts in triangle abc and crosses its side bc. */
static void write_group(struct grouper *grouper, uint32_t bc)
{
    const uint32_t a = grouper->corners[previous_side(bc)];
    const uint32_t b = grouper->corners[bc];
    const uint32_t c = grouper->corners[next_side(bc)];
    uint32_t *const vertices = grouper->out + PRIMITIVE_HEAD;
    const struct path path = follow_path(grouper, bc, vertices + 3);
    uint32_t count = path.length + 2;

    /* A path of up to three triangles makes one turn at most, so it is always a fan. Two triangles
     * are a fan round b and also round c, and the one that the program gave first is chosen. */
    const bool is_strip = path.length > 3 && path.turns[0] != path.turns[1];
    const bool starts_left = path.length > 2 ? path.turns[0] == TURN_LEFT : c <= b;
    if (!is_strip && starts_left) {
        set_first_three(vertices, c, a, b);
    } else if (!is_strip) {
        set_first_three(vertices, b, a, c);
        reverse_vertices(vertices + 1, count - 1);
    } else if (starts_left) {
        set_first_three(vertices, a, b, c);
    } else {
        if (path.length % 2 == 0) {
            grouper->grouped[path.last_triangle] = false;
            count--;
        }
        set_first_three(vertices, a, c, b);
        reverse_vertices(vertices, count);
    }
    grouper->out[0] = is_strip ? GL_TRIANGLE_STRIP : GL_TRIANGLE_FAN;
    grouper->out[1] = count;
    grouper->out = vertices + count;
}

/* Starts a group in each free triangle that has no more than so many free neighbours. */
static void start_groups(struct grouper *grouper, uint32_t triangle_count, int most_neighbours)
{
    for (uint32_t triangle = 0; triangle < triangle_count; triangle++) {
        if (grouper->grouped[triangle])
            continue;
        const uint32_t side = 3 * triangle;
        const bool first_free = leads_to_free(grouper, side);
        const bool second_free = leads_to_free(grouper, side + 1);
        const bool third_free = leads_to_free(grouper, side + 2);
        if (first_free + second_free + third_free > most_neighbours)
            continue;
        grouper->grouped[triangle] = true;
        if (third_free) {
            write_group(grouper, side + 2);
        } else if (first_free) {
            write_group(grouper, side);
        } else if (second_free) {
            write_group(grouper, side + 1);
        } else {
            grouper->lone -= 3;
            memcpy(grouper->lone, &grouper->corners[side], 3 * sizeof *grouper->lone);
        }
    }
}

size_t hg_group_triangles(const struct mesh *mesh, bool *grouped, uint32_t *primitives)
{
    const uint32_t triangle_count = mesh->vertex_count / 3;
    uint32_t *const end = primitives + most_primitive_words(mesh);
    struct grouper grouper = {mesh->vertices.at, mesh->twins.at, grouped, primitives, end};
    memset(grouped, 0, triangle_count * sizeof *grouped);

    /* Groups start at dead ends first, because one that starts in the middle of a row of triangles
     * can only take half of the row. */
    start_groups(&grouper, triangle_count, 1);
    start_groups(&grouper, triangle_count, 3);

    const uint32_t lone_words = (uint32_t)(end - grouper.lone);
    if (lone_words > 0) {
        *grouper.out++ = GL_TRIANGLES;
        *grouper.out++ = lone_words;
        memmove(grouper.out, grouper.lone, lone_words * sizeof *grouper.out);
        grouper.out += lone_words;
    }
    return (size_t)(grouper.out - primitives);
}
