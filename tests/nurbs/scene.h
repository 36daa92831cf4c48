/* A lit, perspective view of the unit square on a real driver. */
#ifndef TESTS_NURBS_SCENE_H
#define TESTS_NURBS_SCENE_H

#include <epoxy/gl.h>

#include <stdbool.h>

enum { SCENE_SIZE = 256 };

/* Returns false if there is no display, or no context can be made. */
bool scene_open(void);
void scene_close(void);

#endif
