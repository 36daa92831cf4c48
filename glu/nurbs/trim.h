/* Trimmed surfaces: the loops become polygons, which are cut along the lines of a grid. */
#ifndef HOTGLU_NURBS_TRIM_H
#define HOTGLU_NURBS_TRIM_H

#include "glu/nurbs/draw.h"
#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"

/* A stack of polygons in (u, v). The trim loops are at the bottom. */
struct contours {
    ARRAY(struct point) points;
    ARRAY(uint32_t) ends; /* counted from the first point of their polygon */
    size_t point_count, end_count;
};

/* What the loops need to know of the surface. */
struct domain {
    double range[2][2];
    double density[2]; /* grid lines to a unit of u and v */
    double flatness;   /* how far a chord may stray from its curve, in cells */
};

/* Makes room for this many more of each. False if memory runs out. */
bool hg_contours_reserve(struct contours *contours, size_t points, size_t ends);

/* Samples the shape's loops into empty contours, and checks them. Returns a GLU error or 0. */
GLenum hg_trace_loops(struct contours *contours, const struct shape *shape,
                      const struct domain *domain, struct tess_workspace *workspace);

/* Returns a GLU error or 0. */
GLenum hg_draw_trimmed(struct output *output, const struct sampler *sampler, struct net *net,
                       const struct shape *shape);

/* Vertex `index` of the result's list. */
static inline struct point result_point(const struct polygon *polygon,
                                        const struct tessellation *result, size_t index)
{
    const uint32_t count = polygon->contour_ends[polygon->contour_count - 1];
    const uint32_t vertex = result->vertices[index];
    return vertex < count ? polygon->points[vertex] : result->crossings[vertex - count].point;
}

#endif
