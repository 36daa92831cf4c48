/* Places the lines of a grid along one axis.
 *
 * A density function says how finely each place along the axis should be sampled, in segments per
 * span. A constant density of 8 asks for 8 equal segments in each span. In general a span gets as
 * many segments as the integral of the density over it, and the lines are placed so that every
 * segment covers an equal share of that integral. This is de Boor's equidistribution principle.
 *
 * For example, a density of 2 that is raised to 10 in the last quarter has an integral of 4:
 *
 *                                         +---------+ 10
 *                                         |         |
 *         2 +-----------------------------+         |
 *           |                   |           |   |   |
 *     lines 0                  0.5         0.8 0.9  1
 */
#ifndef HOTGLU_NURBS_LINES_H
#define HOTGLU_NURBS_LINES_H

#include "glu/tess/array.h"

/* The density has this value from `start` to the start of the next step. */
struct density_step {
    double start, value;
};

/* A density, as a step function. On its axis, span i runs from i to i + 1. A new one is all
 * zeros. */
struct density {
    /* There are count + 1 entries. The last one only marks where the one before it ends. */
    ARRAY(struct density_step) steps;
    size_t count;
};

/* The values of u, or of v, at which a grid has its lines. A new one is all zeros. */
struct lines {
    ARRAY(double) values; /* segments + 1 values, in increasing order */
    size_t segments;
};

/* Makes the density constant over `span_count` spans. Returns false if memory runs out. */
bool hg_density_reset(struct density *density, size_t span_count, double value);

/* Makes the density at least `value` from `low` to `high`. Returns false if memory runs out. */
bool hg_density_raise(struct density *density, double low, double high, double value);

/* Returns the integral over all spans, which is the number of segments that the density asks
 * for. */
double hg_density_integral(const struct density *density);

/* Appends the lines of one span, whose ends have the parameter values in `range`. The span gets as
 * many segments as the density's integral over it, times `share`, rounded up. The density must be
 * above 0 everywhere. Returns false if memory runs out. */
bool hg_lines_append(struct lines *lines, const struct density *density, size_t span,
                     const double range[2], double share);

/* Inserts a line between lines `cell` and `cell + 1`. Returns false if memory runs out. */
bool hg_lines_insert(struct lines *lines, size_t cell, double value);

/* Returns the index of the cell that holds the value, or is nearest to it, among the cells between
 * lines `first` and `last`. Cell i lies between lines i and i + 1. */
size_t hg_lines_cell(const struct lines *lines, size_t first, size_t last, double value);

#endif
