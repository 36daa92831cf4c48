/* Vertices for the GL 1 that Emscripten emulates. It has no quad strips and no current normal or
 * texture coordinate: it packs the calls into an array as they come, and so needs the same calls
 * for each vertex. This file is linked only with the quadrics, which gl1.h sends here. */
#include "glu/api.h"

#ifdef THROUGH_EMULATION
static GLfloat normal[3] = {0, 0, 1}, texture_point[2];

/* A name in brackets is GL's function, and not the macro. The two strips have the same order. */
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
