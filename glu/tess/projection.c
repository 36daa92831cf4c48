/* Chooses the plane in which a polygon is tessellated, and which side of it is the front. */
#include "glu/tess/projection.h"

#include "glu/min-max.h"
#include "glu/tess/triple.h"

/* On a slope of 45 degrees, rounding should not decide which axis is dropped. So a later axis only
 * wins if its share of the area is larger by this factor, which is more than rounding can cause. */
#define AXIS_TIE_MARGIN (1 + 0x1p-40)

/* An axis is not tried if the area seen along it is this many times less than the largest. */
enum { EDGE_ON_RATIO = 16 };

/* An area outside this range may have underflowed or overflowed, and is summed again, scaled. */
#define LEAST_TRUSTED_AREA 0x1p-500
#define MOST_TRUSTED_AREA 0x1p1000

static double component(struct triple vector, int axis)
{
    const double components[3] = {vector.x, vector.y, vector.z};
    return components[axis];
}

/* Returns the axis of the largest absolute component. A later axis only beats an earlier one if it
 * is more than `margin` times as large. */
static int largest_axis(struct triple vector, double margin)
{
    const struct triple size = triple_abs(vector);
    const int axis = size.y > margin * size.x ? 1 : 0;
    return size.z > margin * component(size, axis) ? 2 : axis;
}

static double largest_component(struct triple vector)
{
    return fabs(component(vector, largest_axis(vector, 1)));
}

/* Returns how far the polygon reaches from its first vertex, along each axis. */
static struct triple measure_reach(const GLUtesselator *tess)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    struct triple reach = {0, 0, 0};
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const struct triple step = triple_abs(triple_between(vertices, &vertices[i]));
        reach.x = greater(step.x, reach.x);
        reach.y = greater(step.y, reach.y);
        reach.z = greater(step.z, reach.z);
    }
    return reach;
}

/* Returns a factor that brings the polygon's size to between 2^-300 and 2^470. Products of two such
 * lengths do not underflow, and a sum of 2^27 of them does not overflow. The factor is a power of
 * two, so terms that cancel exactly still do so. */
static double scale_for(struct triple reach)
{
    const double minute = 0x1p-600, minute_factor = 0x1p900;
    const double tiny = 0x1p-100, tiny_factor = 0x1p300;
    const double usual_factor = 0x1p-30;
    const double size = largest_component(reach);
    if (size < minute)
        return minute_factor;
    return size < tiny ? tiny_factor : usual_factor;
}

/* Returns twice the contours' signed area as seen along each axis, which is a normal of the
 * polygon. With `absolute`, clockwise parts add to the area too, and so nothing cancels. */
static inline struct triple area_vector(const GLUtesselator *tess, double scale, bool absolute)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    struct triple area = {0, 0, 0};
    for (uint32_t contour = 0, start = 0; contour < tess->contour_count; contour++) {
        const uint32_t end = tess->contour_ends.at[contour];
        struct triple last = {0, 0, 0};
        for (uint32_t i = start + 1; i < end; i++) {
            const struct triple spoke =
                triple_times(triple_between(&vertices[start], &vertices[i]), scale);
            const struct triple part = triple_cross(last, spoke);
            area = triple_sum(area, absolute ? triple_abs(part) : part);
            last = spoke;
        }
        start = end;
    }
    return area;
}

/* Returns the normal of a large triangle. Its corners are the first vertex, the vertex farthest
 * from that on the `longest` axis, and the vertex that then gives the most area. */
static struct triple large_triangle(const GLUtesselator *tess, int longest, double scale)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    uint32_t farthest = 0;
    double most = 0;
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const double distance = fabs(vertices[i].location[longest] - vertices->location[longest]);
        if (distance > most) {
            most = distance;
            farthest = i;
        }
    }
    const struct triple base = triple_times(triple_between(vertices, &vertices[farthest]), scale);
    struct triple best = {0, 0, 0};
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const struct triple normal =
            triple_cross(base, triple_times(triple_between(vertices, &vertices[i]), scale));
        if (triple_size(normal) > triple_size(best))
            best = normal;
    }
    return best;
}

/* Returns true if all the vertices have the same coordinate on an axis. */
static bool is_level(const GLUtesselator *tess, int axis)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    for (uint32_t i = 1; i < tess->vertex_count; i++)
        if (vertices[i].location[axis] != vertices[0].location[axis])
            return false;
    return true;
}

int hg_tess_facing_axis(const GLUtesselator *tess)
{
    if (tess->has_normal)
        return largest_axis(given_normal(tess), 1);
    for (int axis = 2; axis >= 0; axis--)
        if (is_level(tess, axis))
            return axis;
    const struct triple reach = measure_reach(tess);
    const double scale = scale_for(reach);
    struct triple normal = area_vector(tess, scale, false);
    /* The parts of a bow tie cancel, and what is left of its area may point anywhere. So if the
     * area is less than half that of one large triangle, the triangle's normal is used. The search
     * for the triangle is skipped if the area is at least half of a face of the polygon's box. */
    const struct triple box = triple_times(reach, scale);
    const struct triple faces = {box.y * box.z, box.z * box.x, box.x * box.y};
    if (largest_component(normal) < largest_component(faces) / 2) {
        const struct triple triangle = large_triangle(tess, largest_axis(reach, 1), scale);
        if (largest_component(normal) < largest_component(triangle) / 2)
            normal = triangle;
    }
    return largest_axis(normal, AXIS_TIE_MARGIN);
}

size_t hg_tess_other_axes(const GLUtesselator *tess, int tried, int axes[2])
{
    const struct triple seen = area_vector(tess, scale_for(measure_reach(tess)), true);
    const int a = (tried + 1) % 3;
    const int b = (tried + 2) % 3;
    const bool b_is_better = component(seen, b) > component(seen, a);
    axes[0] = b_is_better ? b : a;
    axes[1] = b_is_better ? a : b;
    const double least = largest_component(seen) / EDGE_ON_RATIO;
    size_t count = 0;
    while (count < 2 && component(seen, axes[count]) > least)
        count++;
    return count;
}

/* Returns twice the contours' signed area in the plane, times the square of the scale. */
static inline double planar_area(const GLUtesselator *tess, const struct point *points,
                                 double scale)
{
    double area = 0;
    for (uint32_t contour = 0, start = 0; contour < tess->contour_count; contour++) {
        const uint32_t end = tess->contour_ends.at[contour];
        const struct point origin = points[start];
        struct point last = {0, 0};
        for (const struct point *at = points + start + 1; at < points + end; at++) {
            const struct point spoke = {(at->x - origin.x) * scale, (at->y - origin.y) * scale};
            area += last.x * spoke.y - last.y * spoke.x;
            last = spoke;
        }
        start = end;
    }
    return area;
}

struct projection hg_tess_project(const GLUtesselator *tess, int dropped, struct point *points)
{
    struct projection plane = {.x = (dropped + 1) % 3, .y = (dropped + 2) % 3, .dropped = dropped};
    const struct input_vertex *const vertices = tess->vertices.at;
    const size_t count = tess->vertex_count;
    for (size_t i = 0; i < count; i++)
        points[i] = (struct point){-vertices[i].location[plane.x], -vertices[i].location[plane.y]};
    double facing = tess->normal[dropped];
    if (!tess->has_normal) {
        facing = planar_area(tess, points, 1);
        if (!(fabs(facing) > LEAST_TRUSTED_AREA && fabs(facing) < MOST_TRUSTED_AREA))
            facing = planar_area(tess, points, scale_for(measure_reach(tess)));
    }
    plane.mirrored = facing < 0;
    for (size_t i = 0; plane.mirrored && i < count; i++)
        points[i].y = -points[i].y;
    return plane;
}
