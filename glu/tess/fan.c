/* Decides whether a contour can be drawn as one fan; see fan.h for a picture. For most of the
 * polygons that programs send, this is all the work there is.
 *
 * Some comparisons here are written as !(x > 0), not as x <= 0. Products of huge coordinates can
 * overflow and give NaN, and that form then takes the cautious branch. */
#include "glu/tess/fan.h"

/* This is the square root of LEAST_NORMAL: two spokes this short have too small a normal. */
#define LEAST_SPOKE 0x1p-200

/* Two vectors count as opposite if the square of the cosine between them is above this, which is
 * within a thousandth of a radian. The margin only has to be well above rounding. */
#define OPPOSITE_COSINE_SQUARED (1 - 0x1p-20)

/* may_overlap multiplies spokes by a vector. If that vector's size is outside this range, the
 * products could underflow or overflow, so it assumes that there is an overlap. */
#define LEAST_SAFE_FACTOR 0x1p-600
#define MOST_SAFE_FACTOR 0x1p500

static inline struct triple spoke_to(const GLUtesselator *tess, uint32_t vertex)
{
    return triple_between(&tess->vertices.at[0], &tess->vertices.at[vertex]);
}

/* Says in which way triangle i is flat, given that has_area has refused it. */
static enum triangle_shape classify_flat(const GLUtesselator *tess, uint32_t i)
{
    if (triple_size(spoke_to(tess, i)) == 0 || triple_size(spoke_to(tess, i + 1)) == 0)
        return AT_APEX;
    if (triple_size(triple_between(&tess->vertices.at[i], &tess->vertices.at[i + 1])) == 0)
        return REPEATED;
    return IN_LINE;
}

/* Returns true if has_area may have refused a triangle for being tiny, and not for being flat. Its
 * limit is a rounding error plus LEAST_NORMAL. If it refused a normal of over twice LEAST_NORMAL,
 * the error was the larger part, so the triangle really is flat. */
static bool is_too_small_to_judge(struct triple a, struct triple b, struct triple normal)
{
    const double size = triple_size(normal);
    const bool normal_is_usable = size == 0 || size > 2 * LEAST_NORMAL;
    return !normal_is_usable || triple_size(a) <= LEAST_SPOKE || triple_size(b) <= LEAST_SPOKE;
}

/* `dot` is the dot product of a and b. */
static inline bool are_opposite(struct triple a, struct triple b, double dot)
{
    return dot < 0 && dot * dot > OPPOSITE_COSINE_SQUARED * triple_dot(a, a) * triple_dot(b, b);
}

/* Finds the shape and the normal of each triangle. It also sums the normals, each one turned to
 * agree with the sum so far, which gives the polygon's normal if the program has not set one.
 * Returns false if it is already clear that the contour is not a fan. */
static bool measure_triangles(const GLUtesselator *tess, struct fan *fan, struct triple *normals,
                              struct triple *normal_sum)
{
    struct triple sum = {0, 0, 0};
    struct triple spoke = spoke_to(tess, 1);
    bool has_proper = false;
    fan->has_in_line = false;
    for (uint32_t i = 1; i + 1 < tess->vertex_count; i++) {
        const struct triple next_spoke = spoke_to(tess, i + 1);
        struct triple normal = triple_cross(spoke, next_spoke);
        const enum triangle_shape shape =
            has_area(spoke, next_spoke, normal) ? PROPER : classify_flat(tess, i);
        if (shape == PROPER) {
            has_proper = true;
        } else if (shape == IN_LINE) {
            if (is_too_small_to_judge(spoke, next_spoke, normal))
                return false;
            fan->has_in_line = true;
        } else {
            normal = (struct triple){0, 0, 0};
        }
        fan->shapes[i] = (uint8_t)shape;
        normals[i] = normal;

        /* A triangle that faces directly away from the others rules out a fan. */
        const double dot = triple_dot(normal, sum);
        if (are_opposite(normal, sum, dot))
            return false;
        sum = triple_sum(sum, dot < 0 ? triple_times(normal, -1) : normal);
        spoke = next_spoke;
    }
    *normal_sum = sum;
    return has_proper;
}

/* Returns true if `to` points the same way as `from`, or less than half a turn counter-clockwise
 * from it. */
static bool is_ahead(struct triple from, struct triple to, struct triple normal)
{
    const struct triple turn = triple_cross(from, to);
    if (has_area(from, to, turn))
        return triple_dot(turn, normal) > 0;
    return triple_dot(from, to) > 0;
}

/* Returns true if the triangles may overlap, although all of them face along `normal`. That happens
 * when the rim goes more than once round the apex.
 *
 *      first half
 *     ------0------>  the first spoke
 *      second half
 *
 * Each triangle turns the spoke counter-clockwise by less than half a turn. So the rim has gone
 * right round if a spoke in the second half is followed by one in the first.
 *
 * The rim may also pass through the apex, and come out in any direction. The triangles then overlap
 * if it comes out behind the last spoke. */
static bool may_overlap(const GLUtesselator *tess, const struct fan *fan, struct triple normal)
{
    uint32_t first = 1;
    while (fan->shapes[first] != PROPER)
        first++;
    struct triple last_spoke = spoke_to(tess, first);
    const struct triple into_first_half = triple_cross(normal, last_spoke);
    const double size = triple_size(into_first_half);
    if (!(size > LEAST_SAFE_FACTOR && size < MOST_SAFE_FACTOR))
        return true;

    bool was_in_second_half = false;
    bool passed_apex = false;
    for (uint32_t i = first + 1; i < tess->vertex_count; i++) {
        const struct triple spoke = spoke_to(tess, i);
        const bool ends_proper = fan->shapes[i - 1] == PROPER;
        const bool starts_proper = i + 1 < tess->vertex_count && fan->shapes[i] == PROPER;
        if (!ends_proper) {
            /* A flat triangle does not turn the spoke, unless the rim has passed the apex. */
            if (!(triple_dot(last_spoke, spoke) > 0))
                passed_apex = true;
            if (!passed_apex || !starts_proper)
                continue;
        }
        const bool in_second_half = !(triple_dot(into_first_half, spoke) > 0);
        if (was_in_second_half && !in_second_half)
            return true;
        const bool in_same_half = in_second_half == was_in_second_half;
        if (passed_apex && in_same_half && !is_ahead(last_spoke, spoke, normal))
            return true;
        was_in_second_half = in_second_half;
        passed_apex = false;
        last_spoke = spoke;
    }
    return false;
}

/* This is not inlined, so that its array is off the stack by the time that a sweep runs. */
__attribute__((noinline)) bool hg_tess_find_fan(const GLUtesselator *tess, struct fan *fan)
{
    struct triple normals[MOST_FAN_VERTICES];
    struct triple sum;
    if (!measure_triangles(tess, fan, normals, &sum))
        return false;

    const struct triple normal = tess->has_normal ? given_normal(tess) : sum;
    bool some_face_front = false;
    bool some_face_back = false;
    for (uint32_t i = 1; i + 1 < tess->vertex_count; i++) {
        const double dot = triple_dot(normals[i], normal);
        some_face_front |= !(dot <= 0);
        some_face_back |= !(dot >= 0);
    }
    if (some_face_front && some_face_back)
        return false;

    /* If no normal is given, the side from which the contour runs counter-clockwise is the front,
     * whichever way the sum points. */
    if (!tess->has_normal || some_face_front)
        fan->winding = 1;
    else
        fan->winding = some_face_back ? -1 : 0;

    /* One or two triangles cannot overlap, and a fan with a winding of 0 is not drawn. If there is
     * no combine callback, overlapping triangles are better than the error that the sweep gives. */
    if (tess->vertex_count <= 4 || fan->winding == 0 || !has_callback(tess, COMBINE_CALLBACK))
        return true;
    return !may_overlap(tess, fan, some_face_back ? triple_times(normal, -1) : normal);
}
