/* Lays a polygon in a plane by dropping one coordinate, and mirrors it by swapping the other two.
 * Neither rounds, so points in line stay in line. */
#include "glu/tess/object.h"

#include <math.h>

static int largest_axis(const double vector[3])
{
    const int axis = fabs(vector[1]) > fabs(vector[0]);
    return fabs(vector[2]) >= fabs(vector[axis]) ? 2 : axis;
}

/* How far the polygon reaches from its first vertex, along each axis. */
static void measure(const GLUtesselator *tess, double reach[3])
{
    const struct input_vertex *const vertices = tess->vertices.at;
    double x = 0, y = 0, z = 0;
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        const double *const at = vertices[i].location, *const origin = vertices->location;
        x = fabs(at[0] - origin[0]) > x ? fabs(at[0] - origin[0]) : x;
        y = fabs(at[1] - origin[1]) > y ? fabs(at[1] - origin[1]) : y;
        z = fabs(at[2] - origin[2]) > z ? fabs(at[2] - origin[2]) : z;
    }
    reach[0] = x;
    reach[1] = y;
    reach[2] = z;
}

static void offset(const GLUtesselator *tess, uint32_t vertex, double scale, double result[3])
{
    const struct input_vertex *const vertices = tess->vertices.at;
    for (int axis = 0; axis < 3; axis++)
        result[axis] = (vertices[vertex].location[axis] - vertices->location[axis]) * scale;
}

/* The axis along which a large triangle of vertices looks largest. The contours' area would not do,
 * since it can cancel out. */
static int facing_axis(const GLUtesselator *tess, const double reach[3], double scale)
{
    for (int axis = 2; axis >= 0; axis--)
        if (reach[axis] == 0)
            return axis;
    const int longest = largest_axis(reach);
    double distant[3] = {0}, other[3], most = 0;
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        offset(tess, i, scale, other);
        if (fabs(other[longest]) > fabs(distant[longest]))
            offset(tess, i, scale, distant);
    }
    int best = (longest + 1) % 3;
    for (uint32_t i = 1; i < tess->vertex_count; i++) {
        offset(tess, i, scale, other);
        const double normal[3] = {distant[1] * other[2] - distant[2] * other[1],
                                  distant[2] * other[0] - distant[0] * other[2],
                                  distant[0] * other[1] - distant[1] * other[0]};
        const int axis = largest_axis(normal);
        if (fabs(normal[axis]) > most) {
            most = fabs(normal[axis]);
            best = axis;
        }
    }
    return best;
}

/* Fills `points`, and returns their contours' signed area, scaled. */
static inline double lay_out(GLUtesselator *tess, struct projection plane, double scale)
{
    const struct input_vertex *const vertices = tess->vertices.at;
    struct point *const points = tess->points.at;
    double area = 0;
    for (uint32_t contour = 0, i = 0; contour < tess->contour_count; contour++) {
        const struct point origin = {vertices[i].location[plane.x], vertices[i].location[plane.y]};
        for (struct point last = {0, 0}; i < tess->contour_ends.at[contour]; i++) {
            const double x = vertices[i].location[plane.x], y = vertices[i].location[plane.y];
            const struct point spoke = {(x - origin.x) * scale, (y - origin.y) * scale};
            points[i] = (struct point){x, y};
            area += last.x * spoke.y - last.y * spoke.x;
            last = spoke;
        }
    }
    return area;
}

struct projection hg_tess_project(GLUtesselator *tess)
{
    static const struct projection planes[3] = {{1, 2, 0}, {2, 0, 1}, {0, 1, 2}};
    struct projection plane = planes[largest_axis(tess->normal)];
    const double facing = tess->normal[plane.dropped];
    double scale = 0;
    if (facing == 0) {
        double reach[3];
        measure(tess, reach);
        /* Keeps products in range. Being a power of two, it does not change what cancels. */
        const double size = reach[largest_axis(reach)];
        scale = size < 0x1p-600 ? 0x1p900 : size < 0x1p-100 ? 0x1p300 : 0x1p-30;
        plane = planes[facing_axis(tess, reach, scale)];
    }
    if (facing < 0 || lay_out(tess, plane, scale) < 0) {
        plane = (struct projection){plane.y, plane.x, plane.dropped};
        lay_out(tess, plane, 0);
    }
    return plane;
}
