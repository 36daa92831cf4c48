/* Lays the lines of a grid along one axis, by a density: how many segments each place should have
 * to a span. Every cell gets an equal share of the density's integral, which is de Boor's
 * equidistribution.
 *
 * A density of 2 that is raised to 10 in the last quarter has an integral of 4. That gives lines at
 * 0, 0.5, 0.8, 0.9 and 1. */
#ifndef HOTGLU_NURBS_LINES_H
#define HOTGLU_NURBS_LINES_H

#include "glu/tess/array.h"

/* A step lasts until the next one starts. */
struct step {
    double start, value;
};

/* A step function. Span i runs from i to i + 1. */
struct density {
    ARRAY(struct step) steps;
    size_t count; /* one more follows these, which only ends the last */
};

struct lines {
    ARRAY(double) values; /* rising; one more than the segments */
    size_t segments;
};

/* Both start as zeros, and may be reused. These four return false if memory runs out. */

bool hg_density_reset(struct density *density, size_t span_count, double value);
/* Makes it at least `value` from `low` to `high`. */
bool hg_density_raise(struct density *density, double low, double high, double value);
/* Appends the lines of a span, whose ends are at `range`: as many segments as the integral times
 * `share`, rounded up. The density is above 0. */
bool hg_lines_append(struct lines *lines, const struct density *density, size_t span,
                     const double range[2], double share);
/* Adds a line inside a cell. */
bool hg_lines_insert(struct lines *lines, size_t cell, double value);

/* Over all spans. */
double hg_density_integral(const struct density *density);
/* The cell between lines `first` and `last` that holds the value, or is nearest to it. */
size_t hg_lines_cell(const struct lines *lines, size_t first, size_t last, double value);

#endif
