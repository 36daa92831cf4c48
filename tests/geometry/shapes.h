/* Draws a quadric that is described as data, with our GLU or with Mesa's. */
#ifndef TESTS_GEOMETRY_SHAPES_H
#define TESTS_GEOMETRY_SHAPES_H

#include "tests/geometry/recorder.h"

enum kind { SPHERE, CYLINDER, DISK, PARTIAL_DISK };

struct shape {
    enum kind kind;
    int slices, bands;
    double sizes[4]; /* the function's other arguments, in its order */
};

struct setting {
    GLenum style, normals, orientation;
    GLboolean textured;
};

/* This is the number of combinations of draw style, normals, orientation and texture. */
enum { SETTINGS = 4 * 3 * 2 * 2 };
struct setting setting_at(size_t index);

enum library { OURS, MESAS };

/* Returns the GL calls that the library makes. The recording is overwritten by the next call for
 * the same library. */
struct recording *draw(enum library library, struct shape shape, struct setting setting);

#endif
