/* The grid of a trimmed surface.
 *
 * Unlike an untrimmed surface, a trimmed one has a single grid over all its patches. At each value
 * of u, the grid has the highest density that any patch in that column asks for, and likewise for
 * v. Neighbouring patches therefore share their lines, and need no stitching. Every break between
 * two spans is a line of the grid. A cell is the rectangle between neighbouring lines. */
#ifndef HOTGLU_NURBS_GRID_H
#define HOTGLU_NURBS_GRID_H

#include "glu/nurbs/sampling.h"
#include "glu/tess/tessellate.h"

/* A line stays at least this many snap distances from the next, so that a point can never be near
 * enough to two lines to snap to both. */
#define LINE_SPACING_IN_SNAPS 4

/* Each array has an entry for u and one for v. */
struct grid {
    struct lines lines[2];
    double range[2][2]; /* the domain of the surface, as [axis][low or high] */
    /* A trim point that is at most this far from a line is moved onto it. Trim points are floats
     * and lines are doubles, so a point that is meant to be on a line can miss it by a rounding
     * error. */
    double snap[2];
    /* Under a tolerance on the error, this is 1 / the distance in u or v by which a chord may stray
     * from its trim curve. Under the other methods it is 0. */
    double inverse_tolerance[2];

    /* This is true under GLU_DOMAIN_DISTANCE if there is a NURBS trim; see keep_round in grid.c. If
     * it is false, the members below are 0. */
    bool keeps_round;
    /* The average length on the surface of one unit of u and of v, scaled so that the greater is
     * 1. */
    double scale[2];
    /* The greatest distance between the surface and an edge of a cell, scaled by the same
     * factor. */
    double chord_error[2];
};

/* Samples every patch and lays the lines. Returns false if memory runs out. The grid must be freed
 * even then. */
bool hg_grid_init(struct grid *grid, struct sampler *sampler, struct bezier_form *form,
                  bool has_nurbs_trims);

/* Adds lines that prevent badly tilted triangles on a cylinder or a cone that is kept round.
 *
 * Some grid lines go round such a surface as rings, and are drawn as chords, which cut inside the
 * true surface. A trim's vertex lies on the true surface. If it is very near to a ring, it makes a
 * thin triangle with the chord that faces along the cylinder's axis instead of outwards. A new line
 * through the vertex gives the ring a corner at the same place.
 *
 * Returns false if memory runs out. */
bool hg_grid_add_trim_lines(struct grid *grid, const struct polygon *loops);

void hg_grid_free(struct grid *grid);

/* Returns the number of segments that make a patch look round along an axis. */
double hg_round_segments(const struct patch_measures *measures, int axis);

/* Returns the index of the cell that holds a value of u or v, or is nearest to it. */
static inline size_t cell_at(const struct grid *grid, int axis, double value)
{
    return hg_lines_cell(&grid->lines[axis], 0, grid->lines[axis].segments, value);
}

#endif
