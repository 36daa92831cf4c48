/* The one grid that lies over a trimmed surface. A row or column of patches gets the highest
 * density that any of them asks, so no side needs stitching. */
#ifndef HOTGLU_NURBS_GRID_H
#define HOTGLU_NURBS_GRID_H

#include "glu/nurbs/sampling.h"
#include "glu/tess/tessellate.h"

struct grid {
    struct ruler rulers[2];
    double range[2][2];
    double snap[2];  /* a point this near to a line is on it: trims are floats, and lines are not */
    double flatness; /* how far a chord of a trim may stray from its curve, in cells */
    /* Under GLU_DOMAIN_DISTANCE, curved trims and the surface beside them are kept round. A unit of
     * u and of v then has about these lengths on the surface, of which the greater is 1. */
    bool keeps_round;
    double scale[2];
    double sag[2]; /* how far the surface then is from a chord along each axis, in those lengths */
};

/* False if memory runs out; it must be freed either way. */
bool hg_grid_init(struct grid *grid, struct sampler *sampler, struct net *net,
                  bool has_nurbs_trims);
/* On a cylinder or a cone, a trim's vertex that is nearer to a ring of the grid than the sag makes
 * a sliver with that ring, which faces along the axis. This adds a line through each such vertex.
 * False if memory runs out. */
bool hg_grid_follow(struct grid *grid, const struct polygon *loops);
void hg_grid_free(struct grid *grid);

/* The segments that keep a row of a hull round. */
double hg_round_segments(double angle);

#endif
