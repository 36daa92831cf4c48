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

/* Returns a face of about `count` vertices, within 1 of the origin, running either way round. */
struct shape random_face(enum face kind, size_t count, uint64_t *seed);

/* A frame gives the vectors to which the x, y and z axes are moved. */
struct frame {
    double axes[3][3];
};

/* Returns a random rotation. */
struct frame random_frame(uint64_t *seed);
void shape_move(struct shape *shape, struct frame frame);

/* The glyphs are outlines like a font's. The first is an a. */
enum { GLYPHS = 4 };
struct shape glyph(size_t index);

#endif
