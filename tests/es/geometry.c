/* These tests check that NURBS work through callbacks, and that a call that would draw reports an
 * error and makes no GL call. */
#include "tests/es/es.h"

static int refusals, other_errors, vertices;

static void GLAPIENTRY on_error(GLenum error)
{
    refusals += error == GLU_INCOMPATIBLE_GL_VERSION;
    other_errors += error != GLU_INCOMPATIBLE_GL_VERSION;
}

/* Counts the vertices that lie on the surface, which is z = x y. */
static void GLAPIENTRY on_vertex(const GLfloat *vertex)
{
    const float miss = vertex[2] - vertex[0] * vertex[1];
    vertices += miss * miss < 1e-10F;
}

static void expect_refusals(const char *what, int count)
{
    expect(what, refusals == count && !other_errors);
    refusals = other_errors = 0;
}

static void send_surface(GLUnurbs *nurbs)
{
    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1};
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
}

void test_nurbs(void)
{
    GLUnurbs *const nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_ERROR, (_GLUfuncptr)on_error);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    send_surface(nurbs);
    expect_refusals("NURBS are not drawn", 1);
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    send_surface(nurbs);
    expect("NURBS are tessellated", vertices >= 4 && !refusals && !other_errors);
    gluDeleteNurbsRenderer(nurbs);
}

/* In a browser, these functions link only with a layer that provides GL 1. */
#ifndef __EMSCRIPTEN__
void test_without_basic_gl1(void)
{
    GLUquadric *const quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)on_error);
    gluSphere(quadric, 1, 8, 8);
    gluCylinder(quadric, 1, 1, 1, 8, 8);
    gluDisk(quadric, 0, 1, 8, 8);
    gluPartialDisk(quadric, 0, 1, 8, 8, 0, 90);
    expect_refusals("quadrics are not drawn", 4);
    gluDeleteQuadric(quadric);

    gluOrtho2D(0, 1, 0, 1);
    gluPerspective(90, 1, 1, 2);
    gluLookAt(0, 0, 1, 0, 0, 0, 0, 1, 0);
    gluPickMatrix(1, 1, 1, 1, (GLint[]){0, 0, 2, 2});
    expect("the matrix functions raise no GL error", glGetError() == GL_NO_ERROR);
}
#endif
