/* Sends the vertices of the quadrics to Emscripten's emulation of GL 1. That emulation has no quad
 * strips, and no current normal or texture coordinate. It packs the calls into an array as they
 * come, so every vertex needs the same calls. gl1.h redirects the quadrics' GL calls to this file,
 * which is linked only into programs that use them. */
#include "glu/api.h"

#ifdef THROUGH_EMULATION
static GLfloat normal[3] = {0, 0, 1}, texture_point[2];

/* A name in parentheses calls GL's function, and not the macro of gl1.h. A quad strip has its
 * vertices in the same order as a triangle strip. */
void hg_emulated_begin(GLenum mode)
{
    (glBegin)(mode == GL_QUAD_STRIP ? GL_TRIANGLE_STRIP : mode);
}

void hg_emulated_normal(GLfloat x, GLfloat y, GLfloat z)
{
    normal[0] = x;
    normal[1] = y;
    normal[2] = z;
}

void hg_emulated_texture_point(GLfloat s, GLfloat t)
{
    texture_point[0] = s;
    texture_point[1] = t;
}

void hg_emulated_vertex(GLfloat x, GLfloat y, GLfloat z)
{
    (glNormal3f)(normal[0], normal[1], normal[2]);
    (glTexCoord2f)(texture_point[0], texture_point[1]);
    (glVertex3f)(x, y, z);
}
#endif
