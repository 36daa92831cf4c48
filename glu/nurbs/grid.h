/* The one grid that lies over a trimmed surface. A row or column of patches gets the highest
 * density that any of them has, so no side needs stitching. */
#ifndef HOTGLU_NURBS_GRID_H
#define HOTGLU_NURBS_GRID_H

#include "glu/nurbs/sampling.h"
#include "glu/tess/tessellate.h"

struct grid {
    struct lines lines[2];
    double range[2][2];
    double snap[2]; /* a point this near to a line is on it: trims are floats, and lines are not */
    /* Under a tolerance on the error: how often a chord's error of 1 in u or v would exceed it. */
    double strictness[2];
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

/* The segments that keep a patch round along an axis. */
double hg_round_segments(const struct measures *measures, int axis);

static inline size_t cell_at(const struct grid *grid, int axis, double value)
{
    return hg_lines_cell(&grid->lines[axis], 0, grid->lines[axis].segments, value);
}

#endif
