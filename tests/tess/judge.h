/* Judges a drawing by brute force, using none of the library's code. The judge functions return a
 * description of the fault, or NULL if there is none. */
#ifndef TESTS_TESS_JUDGE_H
#define TESTS_TESS_JUDGE_H

#include "tests/tess/drawing.h"

/* Returns 1 if the points run counter-clockwise, 0 if they are in line, and -1 if they run
 * clockwise. The answer is exact. */
int orientation(struct vertex a, struct vertex b, struct vertex c);

/* Returns the area of the shape's bounding box. */
double box_area(const struct shape *shape);

/* Orders vertices by x, then y, then z. */
int compare_vertices(struct vertex a, struct vertex b);
/* Returns true if two drawings have the same triangles, in any order and from any first corner. */
bool same_triangles(const struct drawing *a, const struct drawing *b);

/* Every triangle is counter-clockwise, and not flat, unless a fan has kept a repeated vertex. */
const char *judge_orientation(const struct drawing *triangles);
/* Each side that is not flagged meets its reverse. */
const char *judge_seams(const struct drawing *triangles);

/* Draws a shape about the normal +z, as triangles in a style and as loops. Both must have the
 * same area, and cover each of many sample points once if the rule says so, and else not at all. */
const char *judge(const struct shape *shape, GLenum rule, enum style style);

#endif
