/* Random polygons of the kinds that programs send: their edges neither cross nor touch in x and y,
 * and no three vertices are in line. */
#ifndef TESTS_TESS_FACES_H
#define TESTS_TESS_FACES_H

#include "tests/tess/shapes.h"

#include <stdint.h>

enum face {
    CONVEX_FACE,
    STARRY_FACE, /* seen whole from its middle */
    WINDING_FACE,
    FACE_WITH_HOLES,
    FACE_IN_COLUMNS, /* its vertices share their x in pairs */
    WALL_WITH_WINDOWS,
    FACE_KINDS
};

/* Of about so many vertices, within 1 of the origin, and either way round. */
struct shape random_face(enum face kind, size_t count, uint64_t *seed);

/* Where x, y and z go. */
struct frame {
    double axes[3][3];
};

/* A rotation. */
struct frame random_frame(uint64_t *seed);
void shape_move(struct shape *shape, struct frame frame);

/* Outlines like a font's, the first of them an a. */
enum { GLYPHS = 4 };
struct shape glyph(size_t index);

#endif
