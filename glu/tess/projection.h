/* Lays a polygon in a plane by dropping one coordinate and negating others. Neither rounds, so
 * points in line stay in line.
 *
 * Of the two axes after the dropped one, in cyclic order, the first is the plane's -x, and the
 * second its -y, or its y if the polygon faces the other way. Sweeping that plane from the left
 * gives Mesa's triangles. */
#ifndef HOTGLU_TESS_PROJECTION_H
#define HOTGLU_TESS_PROJECTION_H

#include "glu/tess/object.h"

struct projection {
    int x, y, dropped; /* axes */
    bool mirrored;
};

/* The axis to drop. The polygon has a vertex, here and below. */
int hg_tess_facing_axis(const GLUtesselator *tess);

/* The other axes along which the polygon is more than a sliver, best first. Returns how many. */
size_t hg_tess_other_axes(const GLUtesselator *tess, int tried, int axes[2]);

/* Fills `points`. The normal, or else the contours' total area, comes out positive. */
struct projection hg_tess_project(const GLUtesselator *tess, int dropped, struct point *points);

/* Sets the two coordinates that were kept. Subtracting never gives a negative zero. */
static inline void place_in_space(struct projection plane, struct point point, double location[3])
{
    location[plane.x] = 0 - point.x;
    location[plane.y] = plane.mirrored ? point.y : 0 - point.y;
}

#endif
