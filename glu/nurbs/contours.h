/* A stack of polygons in (u, v), and the clipping that fills it.
 *
 * The trim loops are the polygon at the bottom. Each polygon above is a clipped part of one below
 * it. Clipping a closed contour does not change the winding number of any point on the side that is
 * kept, so each part can be filled without looking at the others. */
#ifndef HOTGLU_NURBS_CONTOURS_H
#define HOTGLU_NURBS_CONTOURS_H

#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* The points and the contour ends of all polygons on the stack. A new stack is all zeros. */
struct contours {
    ARRAY(struct point) points;
    ARRAY(uint32_t) ends; /* where each contour ends, counted from its polygon's first point */
    size_t point_count, end_count;
};

/* The place of one polygon on the stack. */
struct stacked_polygon {
    size_t first_point, first_end, contour_count;
};

/* The points whose u or v is on one side of a value. */
struct half_plane {
    double line; /* the value */
    double snap; /* a point that is at most this far from the line is moved onto it */
    int axis;    /* U or V */
    bool above;  /* whether the side that is kept has the higher values */
};

/* Makes room for this many more points and contour ends. Returns false if memory runs out. */
bool hg_contours_reserve(struct contours *contours, size_t points, size_t ends);

/* Pops everything above *polygon, and pushes the part of it that lies in the half plane. *polygon
 * is then set to that part. Returns false if memory runs out. */
bool hg_contours_clip(struct contours *contours, struct stacked_polygon *polygon,
                      struct half_plane half);

void hg_contours_free(struct contours *contours);

/* Describes a polygon to the tessellator, to be filled where its winding number is positive. The
 * result is valid until the stack grows. */
static inline struct polygon polygon_of(const struct contours *contours,
                                        struct stacked_polygon polygon)
{
    return (struct polygon){.points = contours->points.at + polygon.first_point,
                            .contour_ends = contours->ends.at + polygon.first_end,
                            .contour_count = polygon.contour_count,
                            .rule = WINDING_POSITIVE};
}

/* Returns twice the area of a triangle. It is positive if the corners run counter-clockwise. */
static inline double doubled_area(struct point a, struct point b, struct point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Exchanges x and y if `swap` is true. Passing an axis for `swap` puts that axis in x, so that one
 * piece of code serves both u and v. */
static inline struct point swapped_if(bool swap, struct point point)
{
    return swap ? (struct point){point.y, point.x} : point;
}

/* Returns the position of result->vertices[index], which is either a point of the polygon or a
 * crossing that the tessellator found. */
static inline struct point result_point(const struct polygon *polygon,
                                        const struct tessellation *result, size_t index)
{
    const uint32_t count = polygon->contour_ends[polygon->contour_count - 1];
    const uint32_t vertex = result->vertices[index];
    return vertex < count ? polygon->points[vertex] : result->crossings[vertex - count].point;
}

#endif
