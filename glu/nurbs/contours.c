/* Clips a polygon to a half plane, by Sutherland and Hodgman's algorithm. When a polygon is clipped
 * to each side of the same line, both parts get identical points on the line, so no crack opens
 * between them. */
#include "glu/nurbs/contours.h"

#include <math.h>
#include <stdlib.h>

bool hg_contours_reserve(struct contours *contours, size_t points, size_t ends)
{
    return points <= TESS_MAX_VERTICES - contours->point_count &&
           RESERVE(contours->points, contours->point_count + points) &&
           RESERVE(contours->ends, contours->end_count + ends);
}

void hg_contours_free(struct contours *contours)
{
    free(contours->points.at);
    free(contours->ends.at);
}

/* Returns the point with x along the half plane's axis, and moved onto the line if it is within the
 * snap distance. */
static struct point seen_from(struct half_plane half, struct point point)
{
    point = swapped_if(half.axis, point);
    return (struct point){fabs(point.x - half.line) <= half.snap ? half.line : point.x, point.y};
}

/* Returns the point where an edge crosses x = line. The result does not depend on the direction of
 * the edge, and rounding cannot take it past the edge's end. */
static struct point cut_edge(struct point a, struct point b, double line)
{
    const struct point low = a.x < b.x ? a : b;
    const struct point high = a.x < b.x ? b : a;
    const double y = low.y + (high.y - low.y) * ((line - low.x) / (high.x - low.x));
    const bool overshot = low.y < high.y ? y > high.y : y < high.y;
    return (struct point){line, overshot ? high.y : y};
}

bool hg_contours_clip(struct contours *contours, struct stacked_polygon *polygon,
                      struct half_plane half)
{
    contours->end_count = polygon->first_end + polygon->contour_count;
    const size_t size = polygon->contour_count ? contours->ends.at[contours->end_count - 1] : 0;
    contours->point_count = polygon->first_point + size;
    /* Each edge gives at most two points: a crossing, and its own end. */
    if (!hg_contours_reserve(contours, 2 * size, polygon->contour_count))
        return false;
    const struct polygon from = polygon_of(contours, *polygon);
    *polygon = (struct stacked_polygon){contours->point_count, contours->end_count, 0};
    struct point *const to = contours->points.at + polygon->first_point;
    const double line = half.line;
    uint32_t count = 0;
    for (size_t contour = 0, i = 0; contour < from.contour_count; contour++) {
        const uint32_t end = from.contour_ends[contour], start = count;
        struct point last = seen_from(half, from.points[end - 1]);
        for (; i < end; i++) {
            const struct point point = seen_from(half, from.points[i]);
            if ((last.x < line && point.x > line) || (last.x > line && point.x < line))
                to[count++] = swapped_if(half.axis, cut_edge(last, point, line));
            if (half.above ? point.x >= line : point.x <= line)
                to[count++] = swapped_if(half.axis, point);
            last = point;
        }
        if (count > start)
            contours->ends.at[polygon->first_end + polygon->contour_count++] = count;
    }
    return true;
}
