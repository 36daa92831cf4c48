/* The argument checks that all image functions share. Each returns 0, or a GLU error whose cause it
 * has recorded in the trace. */
#ifndef HOTGLU_MIPMAP_CHECK_H
#define HOTGLU_MIPMAP_CHECK_H

#include "glu/mipmap/trace.h"

GLint hg_check_enums(struct trace *trace, GLenum format, GLenum type);
GLint hg_check_pixel(struct trace *trace, GLenum format, GLenum type, struct pixel *pixel);

/* Does the same as hg_check_pixel, and also refuses stencil indices, which a texture cannot
 * hold. */
GLint hg_check_texel(struct trace *trace, GLenum format, GLenum type, struct pixel *pixel);

GLint hg_check_sides(struct trace *trace, GLsizei width, GLsizei height, GLsizei depth,
                     struct extent *size);

GLint hg_check_image(struct trace *trace, const void *data, struct extent size, struct pixel pixel,
                     const struct pixel_store *store, struct image *image);

#endif
