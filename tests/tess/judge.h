/* Judges a drawing by brute force, with no code of the library's. A fault is a phrase, or NULL. */
#ifndef TESTS_TESS_JUDGE_H
#define TESTS_TESS_JUDGE_H

#include "tests/tess/drawing.h"

/* Exactly: 1 if counter-clockwise, 0 if in line, -1 if clockwise. */
int orientation(struct vertex a, struct vertex b, struct vertex c);

/* Of the bounding box. */
double box_area(const struct shape *shape);

/* By x, then y, then z. */
int compare_vertices(struct vertex a, struct vertex b);
/* In any order, and from any corner. */
bool same_triangles(const struct drawing *a, const struct drawing *b);

/* Every triangle is counter-clockwise, and not flat, unless a fan has kept a repeated vertex. */
const char *judge_orientation(const struct drawing *triangles);
/* Each side that is not flagged meets its reverse. */
const char *judge_seams(const struct drawing *triangles);

/* Draws a shape about the normal +z, as triangles in a style and as loops. Both must have the
 * same area, and cover each of many sample points once if the rule says so, and else not at all. */
const char *judge(const struct shape *shape, GLenum rule, enum style style);

#endif
