/* Projects a polygon on to a plane, by dropping one coordinate and negating others. Neither step
 * rounds anything, so points that are in line stay in line.
 *
 * Take the two axes that follow the dropped one in the cycle x, y, z. The plane's x is minus the
 * first of them. Its y is minus the second, or plus the second if the polygon faces the other way.
 * Experiments show that sweeping this plane from the left gives the same triangles as Mesa.
 *
 * All of these functions need a polygon with at least one vertex. */
#ifndef HOTGLU_TESS_PROJECTION_H
#define HOTGLU_TESS_PROJECTION_H

#include "glu/tess/object.h"

struct projection {
    int x, y, dropped; /* Each of these is an axis of space, from 0 to 2. */
    bool mirrored;     /* The polygon faces the negative end of the dropped axis. */
};

/* Returns the best axis to drop, which is the one that the polygon faces most nearly. */
int hg_tess_facing_axis(const GLUtesselator *tess);

/* Lists the other axes that are worth trying, the better one first, and returns how many there are.
 * An axis is left out if the polygon is seen nearly edge on along it. */
size_t hg_tess_other_axes(const GLUtesselator *tess, int tried, int axes[2]);

/* Fills in `points`. The plane is seen from the front, which is the side that the normal points to.
 * If there is no normal, it is the side from which the contours' total area is positive. */
struct projection hg_tess_project(const GLUtesselator *tess, int dropped, struct point *points);

/* Turns a point in the plane back into the two coordinates that were kept. They are subtracted from
 * 0 and not negated, so that the program never gets a negative zero from that. */
static inline void place_in_space(struct projection plane, struct point point, double location[3])
{
    location[plane.x] = 0 - point.x;
    location[plane.y] = plane.mirrored ? point.y : 0 - point.y;
}

#endif
