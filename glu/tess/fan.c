/* Decides whether a contour is a fan. This is all the work that most polygons need. */
#include "glu/tess/fan.h"

/* Says what a blade with no certain area is. False if it may only be too small to tell. */
static bool name_flat_blade(const struct input_vertex *vertices, uint32_t first, struct fan *fan,
                            struct triple *normal)
{
    const struct triple a = triple_between(vertices, &vertices[first]);
    const struct triple b = triple_between(vertices, &vertices[first + 1]);
    const double side = triple_size(triple_between(&vertices[first], &vertices[first + 1]));
    if (triple_size(a) == 0 || triple_size(b) == 0 || side == 0) {
        fan->blades[first] = triple_size(a) == 0 || triple_size(b) == 0 ? AT_APEX : REPEATED;
        *normal = (struct triple){0, 0, 0};
        return true;
    }
    fan->blades[first] = IN_LINE;
    fan->in_line = true;
    const double size = triple_size(*normal);
    return (size == 0 || size > 0x1p-399) && triple_size(a) > 0x1p-200 && triple_size(b) > 0x1p-200;
}

/* No direction has both of two opposite vectors in front of it. */
static inline bool are_opposite(struct triple a, struct triple b, double dot)
{
    return dot * dot > (1 - 0x1p-20) * triple_dot(a, a) * triple_dot(b, b);
}

/* Whether the blades may overlap. They turn counter-clockwise about the normal, each by less than
 * half a turn, so they do if a spoke comes back into the first half of the turn from the second.
 * Where the rim passes through the apex, it may also jump back within one half. */
static bool winds_twice(const GLUtesselator *tess, const struct fan *fan, struct triple normal)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    uint32_t i = 1;
    while (fan->blades[i] != SOLID)
        i++;
    struct triple last = triple_between(vertices, &vertices[i]);
    const struct triple left = triple_cross(normal, last);
    if (!(triple_size(left) > 0x1p-600 && triple_size(left) < 0x1p500))
        return true;
    bool past_half = false, through_apex = false;
    for (i++; i < tess->vertex_count; i++) {
        const struct triple spoke = triple_between(vertices, &vertices[i]);
        if (fan->blades[i - 1] != SOLID) {
            through_apex |= !(triple_dot(last, spoke) > 0);
            if (!through_apex || i + 1 == tess->vertex_count || fan->blades[i] != SOLID)
                continue;
        }
        const bool in_second_half = !(triple_dot(left, spoke) > 0);
        if (past_half && !in_second_half)
            return true;
        if (through_apex && past_half == in_second_half) {
            const struct triple turn = triple_cross(last, spoke);
            if (!(has_area(last, spoke, turn) ? triple_dot(turn, normal) > 0
                                              : triple_dot(last, spoke) > 0))
                return true;
        }
        past_half = in_second_half;
        through_apex = false;
        last = spoke;
    }
    return false;
}

__attribute__((noinline)) bool hg_tess_find_fan(const GLUtesselator *tess, struct fan *fan)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    const uint32_t end = tess->vertex_count - 1;
    struct triple normals[MOST_FAN_VERTICES], sum = {0, 0, 0};
    struct triple spoke = triple_between(vertices, &vertices[1]);
    uint32_t flat_count = 0;
    fan->in_line = false;
    for (uint32_t i = 1; i < end; i++) {
        const struct triple next = triple_between(vertices, &vertices[i + 1]);
        struct triple normal = triple_cross(spoke, next);
        fan->blades[i] = SOLID;
        if (__builtin_expect(!has_area(spoke, next, normal), false)) {
            struct triple flat = normal;
            if (!name_flat_blade(vertices, i, fan, &flat))
                return false;
            normal = flat;
            flat_count++;
        }
        normals[i] = normal;
        const double dot = triple_dot(normal, sum);
        if (dot < 0 && are_opposite(normal, sum, dot))
            return false;
        sum = triple_sum(sum, dot < 0 ? triple_times(normal, -1) : normal);
        spoke = next;
    }
    if (flat_count + 1 == end)
        return false;

    const struct triple facing = tess->has_normal ? given_normal(tess) : sum;
    bool forwards = false, backwards = false;
    for (uint32_t i = 1; i < end; i++) {
        const double dot = triple_dot(normals[i], facing);
        forwards |= !(dot <= 0);
        backwards |= !(dot >= 0);
    }
    if (forwards && backwards)
        return false;
    /* Without a normal the front is the input's, whichever way the sum has come to point. */
    fan->winding = tess->has_normal ? forwards - backwards : 1;
    /* Two blades cannot overlap, and with no combine callback a fan is better than an error. */
    return end < 4 || !fan->winding || !has_callback(tess, COMBINE_CALLBACK) ||
           !winds_twice(tess, fan, backwards ? triple_times(facing, -1) : facing);
}
