/* These helpers take the place of a real program's window, assets and error handling. */
#ifndef EXAMPLES_COMMON_H
#define EXAMPLES_COMMON_H

#include "window.h"

#include <GL/hotglu.h>

enum { FERN_SIDE = 256 };

/* Returns an image of a fern in RGBA bytes, green on a transparent black background. */
const GLubyte *fern(void);

/* Each of these exits with a message if it fails. */
void check(GLint error);
void *allocate(size_t size);

/* Prints the size of each level of the bound texture, and the colour of its first texel. */
void print_texture(void);

#endif
