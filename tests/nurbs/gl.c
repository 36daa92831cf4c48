#include "tests/nurbs/gl.h"

struct fake_gl fake_gl;

#define UNUSED __attribute__((unused))

static void note(bool belongs_in_primitive)
{
    fake_gl.calls++;
    fake_gl.misused |= fake_gl.in_primitive != belongs_in_primitive;
}

void glBegin(UNUSED GLenum mode)
{
    note(false);
    fake_gl.in_primitive = true;
}

void glEnd(void)
{
    note(true);
    fake_gl.in_primitive = false;
}

void glPushAttrib(UNUSED GLbitfield mask)
{
    note(false);
    fake_gl.stack_depth++;
}

void glPopAttrib(void)
{
    note(false);
    fake_gl.misused |= --fake_gl.stack_depth < 0;
}

static void change_state(void)
{
    note(false);
    fake_gl.misused |= fake_gl.stack_depth == 0;
}

void glEnable(UNUSED GLenum cap)
{
    change_state();
}

void glDisable(UNUSED GLenum cap)
{
    change_state();
}

void glPolygonMode(UNUSED GLenum face, UNUSED GLenum mode)
{
    change_state();
}

GLboolean glIsEnabled(UNUSED GLenum cap)
{
    note(false);
    return GL_TRUE;
}

void glGetFloatv(GLenum pname, GLfloat *params)
{
    note(false);
    for (int i = 0; fake_gl.max_order && i < 16; i++)
        params[i] = i % 5 == 0 ? 1 : 0;
    for (int i = 0; fake_gl.model && pname == GL_MODELVIEW_MATRIX && i < 16; i++)
        params[i] = fake_gl.model[i];
}

void glGetIntegerv(GLenum pname, GLint *params)
{
    note(false);
    if (fake_gl.max_order && pname == GL_MAX_EVAL_ORDER)
        *params = fake_gl.max_order;
    for (int i = 0; fake_gl.max_order && pname == GL_VIEWPORT && i < 4; i++)
        params[i] = i < 2 ? 0 : VIEWPORT_SIZE;
}

void glMap1f(UNUSED GLenum target, GLfloat u1, GLfloat u2, UNUSED GLint stride, GLint order,
             UNUSED const GLfloat *points)
{
    note(false);
    fake_gl.misused |= u1 == u2 || order < 1 || (fake_gl.max_order && order > fake_gl.max_order);
}

void glMap2f(GLenum target, GLfloat u1, GLfloat u2, GLint ustride, GLint uorder, GLfloat v1,
             GLfloat v2, GLint vstride, GLint vorder, const GLfloat *points)
{
    glMap1f(target, u1, u2, ustride, uorder, points);
    glMap1f(target, v1, v2, vstride, vorder, points);
}

void glEvalCoord1f(UNUSED GLfloat u)
{
    note(true);
    fake_gl.evaluations++;
}

void glEvalCoord2f(GLfloat u, UNUSED GLfloat v)
{
    glEvalCoord1f(u);
}

void glVertex3fv(UNUSED const GLfloat *v)
{
    note(true);
    fake_gl.vertices++;
}

void glNormal3fv(UNUSED const GLfloat *v)
{
    note(true);
    fake_gl.normals++;
}

void glColor4fv(UNUSED const GLfloat *v)
{
    note(true);
}

void glIndexfv(UNUSED const GLfloat *c)
{
    note(true);
}

void glTexCoord4fv(UNUSED const GLfloat *v)
{
    note(true);
}
