/* Lawson's flip algorithm. An inner edge is flipped if the circle through one of its triangles
 * contains the far corner of the other, until no such edge is left. The boundary and the vertices
 * stay as they are. */
#include "glu/nurbs/delaunay.h"

#include "glu/tess/half-edge.h"

#include <string.h>

/* The number of flips can be quadratic, so it is limited. One flip is allowed for each side, which
 * takes about as long as the rest of the drawing. This many more are allowed on top of that, and
 * are all that a cell of 32 corners can need. */
enum { SPARE_FLIPS = 32 * 32 / 2 };

/* An edge is flipped only if the tests pass by this share of the quadrilateral's size, which is far
 * more than rounding can account for. So no triangle is turned over, and no flip is ever undone. */
#define FLIP_MARGIN 1e-12

/* A fan is followed for this many triangles each way when it is chosen, to keep the work linear. */
enum { FAN_LOOK_AHEAD = 16 };

static struct point start_of_side(const struct flipper *flipper, uint32_t side)
{
    return flipper->places.at[flipper->corners.at[side]];
}

/* This is Fibonacci hashing: the factor is 2^64 divided by the golden ratio. Both directions of an
 * edge give the same hash. */
static size_t hash_edge(uint32_t from, uint32_t to)
{
    return (size_t)(((from + 1ULL) * (to + 1ULL) * 0x9e3779b97f4a7c15) >> 32);
}

/* Finds the twins, with a hash table of the sides so far. Its size is a power of two. */
static void pair_by_hashing(struct flipper *flipper, uint32_t side_count, size_t slot_count)
{
    const uint32_t *const corners = flipper->corners.at;
    uint32_t *const twins = flipper->twins.at;
    uint32_t *const slots = flipper->slots.at;
    for (size_t i = 0; i < slot_count; i++)
        slots[i] = NONE;
    for (uint32_t side = 0; side < side_count; side++) {
        const uint32_t from = corners[side];
        const uint32_t to = corners[next_side(side)];
        size_t slot = hash_edge(from, to) & (slot_count - 1);
        for (; slots[slot] != NONE; slot = (slot + 1) & (slot_count - 1)) {
            const uint32_t other = slots[slot];
            if (corners[other] == to && corners[next_side(other)] == from && twins[other] == NONE)
                break;
        }
        pair_sides(twins, side, slots[slot]);
        if (slots[slot] == NONE)
            slots[slot] = side;
    }
}

/* Copies the tessellator's triangles into the flipper. Returns false if memory runs out. */
static bool load_triangles(struct flipper *flipper, const struct polygon *polygon,
                           const struct tessellation *result)
{
    const size_t side_count = result->vertex_count;
    const size_t place_count =
        polygon->contour_ends[polygon->contour_count - 1] + result->crossing_count;
    size_t slot_count = 8;
    while (slot_count < 2 * side_count)
        slot_count *= 2;
    if (!RESERVE(flipper->places, place_count) || !RESERVE(flipper->corners, side_count) ||
        !RESERVE(flipper->twins, side_count) || !RESERVE(flipper->marks, side_count) ||
        !RESERVE(flipper->slots, slot_count))
        return false;
    for (size_t side = 0; side < side_count; side++) {
        flipper->corners.at[side] = result->vertices[side];
        flipper->places.at[result->vertices[side]] = result_point(polygon, result, side);
    }
    memset(flipper->marks.at, 0, side_count * sizeof *flipper->marks.at);
    pair_by_hashing(flipper, (uint32_t)side_count, slot_count);
    return true;
}

static struct point measured_from(struct point origin, struct point point, const double metric[2])
{
    return (struct point){(point.x - origin.x) * metric[U], (point.y - origin.y) * metric[V]};
}

/* Side ab belongs to triangle abc, and d is the far corner of the triangle beyond it. Returns true
 * if d is inside the circle through a, b and c, and if a flip would turn no triangle over. */
static bool should_flip(const struct flipper *flipper, uint32_t side, const double metric[2])
{
    const struct point d = start_of_side(flipper, previous_side(flipper->twins.at[side]));
    const struct point a = measured_from(d, start_of_side(flipper, side), metric);
    const struct point b = measured_from(d, start_of_side(flipper, next_side(side)), metric);
    const struct point c = measured_from(d, start_of_side(flipper, previous_side(side)), metric);
    const double a_squared = a.x * a.x + a.y * a.y;
    const double b_squared = b.x * b.x + b.y * b.y;
    const double c_squared = c.x * c.x + c.y * c.y;
    /* These are twice the areas of the triangles that d forms with each side of abc. */
    const double dab = a.x * b.y - a.y * b.x;
    const double dbc = b.x * c.y - b.y * c.x;
    const double dca = c.x * a.y - c.y * a.x;
    const double in_circle = a_squared * dbc + b_squared * dca + c_squared * dab;
    const double size = a_squared + b_squared + c_squared;
    const double margin = FLIP_MARGIN * size;
    return dbc > margin && dca > margin && in_circle > margin * size;
}

/* The sides that need a look wait on a stack, and a side is marked while it is there. */
static void flip_all(struct flipper *flipper, uint32_t side_count, const double metric[2])
{
    uint32_t *const twins = flipper->twins.at;
    bool *const on_stack = flipper->marks.at;
    uint32_t *const stack = flipper->slots.at;
    size_t count = 0;
    for (uint32_t side = 0; side < side_count; side++)
        if (twins[side] < side) {
            on_stack[side] = true;
            stack[count++] = side;
        }

    uint64_t flips_left = (uint64_t)side_count + SPARE_FLIPS;
    while (count > 0) {
        const uint32_t side = stack[--count];
        const uint32_t twin = twins[side];
        on_stack[side] = false;
        if (twin == NONE || flips_left == 0 || !should_flip(flipper, side, metric))
            continue;
        flip_edge(flipper->corners.at, twins, side);
        flips_left--;
        const uint32_t outer_sides[4] = {side, next_side(side), twin, next_side(twin)};
        for (size_t i = 0; i < 4; i++)
            if (twins[outer_sides[i]] != NONE && !on_stack[outer_sides[i]]) {
                on_stack[outer_sides[i]] = true;
                stack[count++] = outer_sides[i];
            }
    }
}

/* While the triangles are being sent, mark t says that triangle t has gone. `side` may be NONE. */
static bool is_unsent(const struct flipper *flipper, uint32_t side)
{
    return side != NONE && !flipper->marks.at[triangle_of(side)];
}

/* Returns the next side counter-clockwise that starts at the same vertex, or NONE. */
static uint32_t next_round_vertex(const struct flipper *flipper, uint32_t side)
{
    return flipper->twins.at[previous_side(side)];
}

struct unsent_fan {
    uint32_t first_side;
    size_t length; /* in triangles */
};

/* Finds the fan of unsent triangles round the vertex at which a side starts. */
static struct unsent_fan find_unsent_fan(const struct flipper *flipper, uint32_t side)
{
    struct unsent_fan fan = {side, 1};
    uint32_t ahead = next_round_vertex(flipper, side);
    while (ahead != side && is_unsent(flipper, ahead) && fan.length < FAN_LOOK_AHEAD) {
        ahead = next_round_vertex(flipper, ahead);
        fan.length++;
    }
    for (size_t i = 0; i < FAN_LOOK_AHEAD; i++) {
        const uint32_t behind = flipper->twins.at[fan.first_side];
        if (!is_unsent(flipper, behind))
            break;
        fan.first_side = next_side(behind);
        fan.length++;
    }
    return fan;
}

/* Sends each triangle as part of the longest fan round one of its three corners. */
static void send_fans(struct output *output, struct flipper *flipper, uint32_t side_count)
{
    for (uint32_t first = 0; first < side_count; first += 3)
        while (is_unsent(flipper, first)) {
            struct unsent_fan longest = {first, 0};
            for (uint32_t side = first; side < first + 3; side++) {
                const struct unsent_fan fan = find_unsent_fan(flipper, side);
                if (fan.length > longest.length)
                    longest = fan;
            }
            uint32_t side = longest.first_side;
            for (; is_unsent(flipper, side); side = next_round_vertex(flipper, side)) {
                flipper->marks.at[triangle_of(side)] = true;
                hg_output_triangle(output, start_of_side(flipper, side),
                                   start_of_side(flipper, next_side(side)),
                                   start_of_side(flipper, previous_side(side)));
            }
        }
}

bool hg_output_delaunay(struct output *output, struct flipper *flipper,
                        const struct polygon *polygon, const struct tessellation *result,
                        const double metric[2])
{
    const uint32_t side_count = (uint32_t)result->vertex_count;
    if (side_count <= 3 || (metric[U] == 0 && metric[V] == 0)) {
        for (size_t i = 0; i < side_count; i += 3)
            hg_output_triangle(output, result_point(polygon, result, i),
                               result_point(polygon, result, i + 1),
                               result_point(polygon, result, i + 2));
        return true;
    }
    if (!load_triangles(flipper, polygon, result))
        return false;
    flip_all(flipper, side_count, metric);
    send_fans(output, flipper, side_count);
    return true;
}

void hg_flipper_free(struct flipper *flipper)
{
    RELEASE(flipper->places);
    RELEASE(flipper->corners);
    RELEASE(flipper->twins);
    RELEASE(flipper->marks);
    RELEASE(flipper->slots);
}
