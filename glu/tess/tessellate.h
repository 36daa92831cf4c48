/* The tessellator without callbacks: contours in a plane go in, triangles or loops come out.
 *
 * A vertex is a number. One below the polygon's point count is that point of the input, and
 * point count + i is crossings[i]. Every input point in the region or on its boundary is a vertex
 * of the result, collinear ones too, and no vertex lies inside an edge of the result. */
#ifndef HOTGLU_TESS_TESSELLATE_H
#define HOTGLU_TESS_TESSELLATE_H

#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TESS_MAX_VERTICES = 1 << 27 };

/* In the order of GLU_TESS_WINDING_*. A counter-clockwise contour winds +1 round its inside. */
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
    const struct point *points;   /* within +-1e150, and not NaN */
    const uint32_t *contour_ends; /* contour i is the points from end i - 1 (or 0) up to end i */
    size_t contour_count;         /* a contour closes by itself, and may have any length */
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

/* Its arrays belong to the workspace, and last until that is used again. */
struct tessellation {
    /* Three for each counter-clockwise triangle or, if boundary_only, the loops one after another,
     * each with the region on its left. */
    const uint32_t *vertices;
    size_t vertex_count;
    const uint32_t *loop_ends; /* in `vertices`, as contour_ends are in `points` */
    size_t loop_count;
    /* All of them, also those that no triangle or loop uses. */
    const struct crossing *crossings;
    size_t crossing_count;
    /* For each input point, the first one at the same place, which stands for it in `vertices`.
     * NULL if no points coincide. */
    const uint32_t *merged_into;
};

/* Keeps its memory between polygons, so that small ones cost no allocation. */
struct tess_workspace;

/* NULL if there is no memory. */
struct tess_workspace *hg_tess_workspace_new(void);
/* Takes NULL. */
void hg_tess_workspace_free(struct tess_workspace *workspace);

/* False if memory runs out, there would be over TESS_MAX_VERTICES vertices, or a point is out of
 * range. The workspace stays usable. */
bool hg_tessellate(struct tess_workspace *workspace, const struct polygon *polygon,
                   struct tessellation *result);

#endif
