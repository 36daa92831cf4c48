/* Draws a trial into the recording, and measures how well the mesh keeps the tolerance. */
#ifndef TESTS_NURBS_TOLERANCE_H
#define TESTS_NURBS_TOLERANCE_H

#include "tests/nurbs/recording.h"
#include "tests/nurbs/trials.h"

void record_trial(enum library library, struct trial *trial);
/* Returns the worst value in the recording divided by the tolerance, so that anything above 1 is a
 * miss. The value is the length of an edge, or the distance between the mesh and the spline at the
 * same (u, v). Under GLU_DOMAIN_DISTANCE the result is 0. */
double seen_worst(const struct trial *trial);

#endif
