/* The tessellator without GLU's callbacks: contours in a plane go in, and triangles or boundary
 * loops come out. NURBS trimming uses this interface.
 *
 * The result names each vertex by a number. A number below the polygon's point count is that point
 * of the input, and the point count plus i is crossings[i]. Every input point that is inside the
 * filled area or on its boundary is a vertex of the result, even if it is in line with its
 * neighbours. Of several points at one place, only the first is used. No vertex lies in the middle
 * of an edge of the result. */
#ifndef HOTGLU_TESS_TESSELLATE_H
#define HOTGLU_TESS_TESSELLATE_H

#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* With no more vertices than this, every index into the mesh fits in 30 bits. */
enum { TESS_MAX_VERTICES = 1 << 27 };

/* These are in the order of GLU_TESS_WINDING_*. The area inside a counter-clockwise contour has a
 * winding number of +1. */
enum winding_rule {
    WINDING_ODD,
    WINDING_NONZERO,
    WINDING_POSITIVE,
    WINDING_NEGATIVE,
    WINDING_ABS_GEQ_TWO
};

struct point {
    double x, y;
};

struct polygon {
    const struct point *points; /* Coordinates must be within +-1e150, and not NaN. */
    /* Each contour is the points from the previous end, or from 0, up to its own end. It may have
     * any number of points, and its last one is joined to its first. */
    const uint32_t *contour_ends;
    size_t contour_count;
    enum winding_rule rule;
    bool boundary_only;
};

/* Where the input edges ends[0]-ends[1] and ends[2]-ends[3] cross. The ends are input points, and
 * each edge's two weights sum to 0.5. */
struct crossing {
    struct point point;
    uint32_t ends[4];
    double weights[4];
};

/* The arrays of a result belong to the workspace, and are valid until that is used again. */
struct tessellation {
    /* There are three vertices for each triangle, in counter-clockwise order. With boundary_only,
     * these are the loops instead, one after another, and each has the filled area on its left. */
    const uint32_t *vertices;
    size_t vertex_count;
    const uint32_t *loop_ends; /* These divide `vertices` as contour_ends divide `points`. */
    size_t loop_count;
    const struct crossing *crossings; /* Some of these may be in no triangle or loop. */
    size_t crossing_count;
};

/* A workspace keeps its memory between polygons, so that most of them cost no allocation. */
struct tess_workspace;

/* Returns NULL if there is no memory. */
struct tess_workspace *hg_tess_workspace_new(void);
/* The workspace may be NULL. */
void hg_tess_workspace_free(struct tess_workspace *workspace);

/* Returns false if memory runs out, if there would be over TESS_MAX_VERTICES vertices, or if a
 * point is out of range. The workspace can still be used after that. */
bool hg_tessellate(struct tess_workspace *workspace, const struct polygon *polygon,
                   struct tessellation *result);

#endif
