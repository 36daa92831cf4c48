/* Chooses the plane in which a polygon is tessellated, and which side of it is the front. */
#include "glu/tess/projection.h"

#include "glu/tess/triple.h"

static double component(struct triple vector, int axis)
{
    return axis == 0 ? vector.x : axis == 1 ? vector.y : vector.z;
}

/* The first, of those that differ by no more than `margin` times. */
static int largest_axis(struct triple vector, double margin)
{
    const struct triple size = triple_abs(vector);
    const int axis = size.y > margin * size.x;
    return size.z > margin * component(size, axis) ? 2 : axis;
}

static double largest_component(struct triple vector)
{
    return fabs(component(vector, largest_axis(vector, 1)));
}

/* How far the polygon reaches from its first vertex, along each axis. */
static struct triple measure_reach(const GLUtesselator *tess)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    struct triple reach = {0, 0, 0};
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const struct triple step = triple_abs(triple_between(vertices, &vertices[i]));
        reach.x = step.x > reach.x ? step.x : reach.x;
        reach.y = step.y > reach.y ? step.y : reach.y;
        reach.z = step.z > reach.z ? step.z : reach.z;
    }
    return reach;
}

/* Keeps products in range. Being a power of two, it does not change what cancels. */
static double scale_for(struct triple reach)
{
    const double size = largest_component(reach);
    return size < 0x1p-600 ? 0x1p900 : size < 0x1p-100 ? 0x1p300 : 0x1p-30;
}

/* Twice the contours' area, as seen along each axis. If `absolute`, nothing in it cancels. */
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

/* The normal of a large triangle of vertices. */
static struct triple large_triangle(const GLUtesselator *tess, int longest, double scale)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    uint32_t farthest = 0;
    double most = 0;
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const double distance = fabs(vertices[i].location[longest] - vertices->location[longest]);
        farthest = distance > most ? i : farthest;
        most = distance > most ? distance : most;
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

static bool is_level(const GLUtesselator *tess, int axis)
{
    const struct input_vertex *const vertices = tess->vertices.at, *const end = vertices +
                                                                                tess->vertex_count;
    for (const struct input_vertex *at = vertices + 1; at < end; at++)
        if (at->location[axis] != vertices->location[axis])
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
    /* The area has cancelled if it is less than half of one triangle's. Its box says when not. */
    const struct triple box = triple_times(reach, scale);
    const struct triple faces = {box.y * box.z, box.z * box.x, box.x * box.y};
    if (largest_component(normal) < largest_component(faces) / 2) {
        const struct triple triangle = large_triangle(tess, largest_axis(reach, 1), scale);
        if (largest_component(normal) < largest_component(triangle) / 2)
            normal = triangle;
    }
    /* A slope of 45 degrees should not go one way or the other by the rounding of a sum. */
    return largest_axis(normal, 1 + 0x1p-40);
}

size_t hg_tess_other_axes(const GLUtesselator *tess, int tried, int axes[2])
{
    const struct triple seen = area_vector(tess, scale_for(measure_reach(tess)), true);
    const int a = (tried + 1) % 3, b = (tried + 2) % 3;
    axes[0] = component(seen, b) > component(seen, a) ? b : a;
    axes[1] = a + b - axes[0];
    const double least = largest_component(seen) / 16;
    return (size_t)(component(seen, a) > least) + (component(seen, b) > least);
}

/* Twice the contours' signed area, times the square of the scale. */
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
    static const struct projection planes[3] = {
        {1, 2, 0, false}, {2, 0, 1, false}, {0, 1, 2, false}};
    struct projection plane = planes[dropped];
    const struct input_vertex *const vertices = tess->vertices.at;
    const size_t count = tess->vertex_count;
    for (size_t i = 0; i < count; i++)
        points[i] = (struct point){-vertices[i].location[plane.x], -vertices[i].location[plane.y]};
    double facing = tess->normal[dropped];
    if (!tess->has_normal) {
        facing = planar_area(tess, points, 1);
        if (!(fabs(facing) > 0x1p-500 && fabs(facing) < 0x1p1000))
            facing = planar_area(tess, points, scale_for(measure_reach(tess)));
    }
    plane.mirrored = facing < 0;
    for (size_t i = 0; plane.mirrored && i < count; i++)
        points[i].y = -points[i].y;
    return plane;
}
