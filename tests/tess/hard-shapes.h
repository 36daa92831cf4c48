/* Families of polygons that make a careless sweep quadratic. Their edges do not cross. */
#ifndef TESTS_TESS_HARD_SHAPES_H
#define TESTS_TESS_HARD_SHAPES_H

#include "tests/tess/shapes.h"

enum { HARD_SHAPES = 7 };

extern const struct hard_shape {
    const char *name;
    struct shape (*make)(size_t vertex_count);
} hard_shapes[HARD_SHAPES];

#endif
