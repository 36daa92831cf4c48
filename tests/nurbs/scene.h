/* A lit, perspective view of the unit square on a real driver. */
#ifndef TESTS_NURBS_SCENE_H
#define TESTS_NURBS_SCENE_H

#include <epoxy/gl.h>

#include <stdbool.h>

enum { SCENE_SIZE = 256 };

/* False if there is no display or context. */
bool scene_open(void);
void scene_close(void);

#endif
