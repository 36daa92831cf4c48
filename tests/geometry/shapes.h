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

/* Every combination of draw style, normals, orientation and texture. */
enum { SETTINGS = 4 * 3 * 2 * 2 };
struct setting setting_at(size_t index);

enum library { OURS, MESAS };

/* The recording lasts until the next one of the same library. */
struct recording *draw(enum library library, struct shape shape, struct setting setting);

#endif
