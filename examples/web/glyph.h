/* This makes the triangles of the letter g. */
#ifndef EXAMPLES_WEB_GLYPH_H
#define EXAMPLES_WEB_GLYPH_H

#include <stddef.h>

/* Returns x and y of each corner, and sets how many corners there are: 0 on an error. The bowl of
 * the letter is a circle of radius 1 about the origin. */
const float *tessellate_glyph(size_t *count);

#endif
