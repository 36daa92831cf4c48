/* A stack of polygons in (u, v). The trim loops are at the bottom, and each polygon above is a part
 * of one below. Clipping a closed contour keeps its winding numbers on the side that is kept. */
#ifndef HOTGLU_NURBS_CONTOURS_H
#define HOTGLU_NURBS_CONTOURS_H

#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

struct contours {
    ARRAY(struct point) points;
    ARRAY(uint32_t) ends; /* counted from the first point of their polygon */
    size_t point_count, end_count;
};

/* Where a polygon is on the stack. */
struct stacked {
    size_t first_point, first_end, contour_count;
};

struct half_plane {
    double line, snap; /* a point within `snap` of the line is put on it */
    int axis;
    bool above;
};

/* These two return false if memory runs out. */

/* Makes room for this many more of each. */
bool hg_contours_reserve(struct contours *contours, size_t points, size_t ends);
/* Cuts the stack back to a polygon, pushes the part of it in the half plane, and points to that. */
bool hg_contours_clip(struct contours *contours, struct stacked *polygon, struct half_plane half);
void hg_contours_free(struct contours *contours);

/* To be filled where its winding number is positive. */
static inline struct polygon polygon_of(const struct contours *contours, struct stacked polygon)
{
    return (struct polygon){.points = contours->points.at + polygon.first_point,
                            .contour_ends = contours->ends.at + polygon.first_end,
                            .contour_count = polygon.contour_count,
                            .rule = WINDING_POSITIVE};
}

/* Twice the area, positive if counter-clockwise. */
static inline double doubled_area(struct point a, struct point b, struct point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static inline struct point swapped_if(bool swap, struct point point)
{
    return swap ? (struct point){point.y, point.x} : point;
}

/* Vertex `index` of the result's list. */
static inline struct point result_point(const struct polygon *polygon,
                                        const struct tessellation *result, size_t index)
{
    const uint32_t count = polygon->contour_ends[polygon->contour_count - 1];
    const uint32_t vertex = result->vertices[index];
    return vertex < count ? polygon->points[vertex] : result->crossings[vertex - count].point;
}

#endif
