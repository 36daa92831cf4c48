/* This test program is for OpenGL ES 2 or 3, and so also for WebGL 1 or 2. It calls what must work
 * there. It checks textures by drawing them, since ES cannot read a level back. */
#ifndef TESTS_ES_ES_H
#define TESTS_ES_ES_H

#include <GLES2/gl2.h>

#include <GL/hotglu.h>
#include <stdbool.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* No level that is read has a longer side. */
enum { LONGEST_SIDE = 256 };

/* Prints a line, and fails the run unless `holds` is true and GL has no error. */
void expect(const char *what, bool holds);

/* Ends the program if there is no such context. */
void open_context(int version);

void bind_new_texture(void);

/* Returns the bound texture's level of this size, as RGBA. The pixels last until the next call. */
const GLubyte *drawn_level(size_t width, size_t height);

void test_scaling(void);
void test_textures(void);
void test_missing_textures(void);
void test_nurbs(void);
void test_without_basic_gl1(void);

#endif
