/* Draws a trial into the recording, and measures how well that keeps the tolerance. */
#ifndef TESTS_NURBS_TOLERANCE_H
#define TESTS_NURBS_TOLERANCE_H

#include "tests/nurbs/recording.h"
#include "tests/nurbs/trials.h"

void record_trial(enum library library, struct trial *trial);
/* The longest edge, or the furthest that the spline is from the same (u, v) of a triangle or a
 * segment, over the tolerance. It is 0 under GLU_DOMAIN_DISTANCE. */
double seen_worst(const struct trial *trial);

#endif
