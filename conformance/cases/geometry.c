/* These cases test the matrix functions, and the shapes that quadrics draw. */
#include "conformance/harness/case.h"

#include <math.h>

static void expect_near(const char *what, const double *expected, const double *actual,
                        size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!(fabs(actual[i] - expected[i]) <= 1e-5 * fmax(1, fabs(expected[i]))))
            fail(BREAKS_SPEC, "%s, element %zu: expected %g, got %g", what, i, expected[i],
                 actual[i]);
}

/* Checks the modelview matrix. `expected` is in GL's order, column by column. */
static void expect_matrix(const double expected[16])
{
    double actual[16] = {0};
    glGetDoublev(GL_MODELVIEW_MATRIX, actual);
    expect_near("the matrix", expected, actual, 16);
}

/* This is the control. It tries each way in which a library may hand a matrix to GL. Only
 * glMultMatrixd has to work. */
static bool driver_multiplies(const double matrix[16])
{
    GLfloat singles[16];
    glOrtho(0, 4, 2, 10, -1, 1);
    glTranslatef(1, 0, 0);
    glTranslated(0, 2, 0);
    glScalef(2, 1, 1);
    glScaled(1, 4, 1);
    expect_matrix((const double[16]){[0] = 1, [5] = 1, [10] = -1, [12] = -0.5, -1, 0, 1});
    glLoadIdentity();
    glFrustum(-2, 2, -1, 1, 1, 3);
    expect_matrix((const double[16]){[0] = 0.5, [5] = 1, [10] = -2, [11] = -1, [14] = -3});
    glLoadIdentity();
    for (size_t i = 0; i < COUNT(singles); i++)
        singles[i] = (GLfloat)matrix[i];
    glMultMatrixf(singles);
    expect_matrix(matrix);
    end_optional_step("multiplying matrices");

    glLoadIdentity();
    glMultMatrixd(matrix);
    expect_matrix(matrix);
    glLoadIdentity();
    return end_control();
}

#define MATRIX_CASE(name, verdict, call, ...)                                                      \
    CASE(matrix, name, .worst = (verdict))                                                         \
    {                                                                                              \
        static const double expected[16] = {__VA_ARGS__};                                          \
        if (driver_multiplies(expected)) {                                                         \
            (call);                                                                                \
            expect_matrix(expected);                                                               \
        }                                                                                          \
    }

// clang-format off
MATRIX_CASE(perspective, BREAKS_SPEC, GLU(gluPerspective)(90, 2, 1, 3),
            [0] = 0.5, [5] = 1, [10] = -2, [11] = -1, [14] = -3)
MATRIX_CASE(perspective_to_infinity, BREAKS_CONTRACT, GLU(gluPerspective)(90, 2, 3, INFINITY),
            [0] = 0.5, [5] = 1, [10] = -1, [11] = -1, [14] = -6)
MATRIX_CASE(look_at, BREAKS_SPEC, GLU(gluLookAt)(1, 2, 3, 6, 2, 3, 1, 0, 2),
            0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 2, -3, 1, 1)
MATRIX_CASE(ortho, BREAKS_SPEC, GLU(gluOrtho2D)(0, 4, 2, 10),
            [0] = 0.5, [5] = 0.25, [10] = -1, [12] = -1, -1.5, 0, 1)
MATRIX_CASE(pick, BREAKS_SPEC, GLU(gluPickMatrix)(30, 40, 10, 5, (GLint[]){10, 20, 100, 50}),
            [0] = 10, [5] = 10, [10] = 1, [12] = 6, 2, 0, 1)
// clang-format on

CASE(matrix, project_and_back, .context = NO_CONTEXT)
{
    static const double model[16] = {[0] = 1, [5] = 1, [10] = 1, [14] = -3, 1};
    static const double lens[16] = {[0] = 0.5, [5] = 1, [10] = -2, [11] = -1, [14] = -3};
    static const GLint viewport[] = {10, 20, 100, 50};
    static const double object[] = {2, -1, 1}, window[] = {85, 32.5, 0.75};
    double out[3] = {0};
    if (!GLU(gluProject)(2, -1, 1, model, lens, viewport, &out[0], &out[1], &out[2]))
        fail(BREAKS_SPEC, "gluProject refused a good point");
    expect_near("gluProject", window, out, 3);
    if (!GLU(gluUnProject)(85, 32.5, 0.75, model, lens, viewport, &out[0], &out[1], &out[2]))
        fail(BREAKS_SPEC, "gluUnProject refused a good point");
    expect_near("gluUnProject", object, out, 3);
}

enum { FEEDBACK_SIZE = 1 << 16, SLICES = 32 };

static const struct quadric {
    const char *name;
    double area;
} quadrics[] = {{"sphere", M_PI},
                {"cylinder", 0.375 * M_PI},
                {"disk", 0.1875 * M_PI},
                {"partial_disk", 0.046875 * M_PI}};

static void draw_quadric(size_t index, GLUquadric *quadric)
{
    switch (index) {
    case 0: GLU(gluSphere)(quadric, 0.5, SLICES, SLICES); break;
    case 1: GLU(gluCylinder)(quadric, 0.5, 0.25, sqrt(0.1875), SLICES, 3); break;
    case 2: GLU(gluDisk)(quadric, 0.25, 0.5, SLICES, 2); break;
    default: GLU(gluPartialDisk)(quadric, 0.25, 0.5, SLICES, 2, 30, 90);
    }
}

/* Window depth runs from 0 to 1 where x and y, in a viewport of 2, run from 0 to 2. */
static double triangle_area(const GLfloat *a, const GLfloat *b, const GLfloat *c)
{
    const double u[] = {b[0] - a[0], b[1] - a[1], 2 * (b[2] - a[2])};
    const double v[] = {c[0] - a[0], c[1] - a[1], 2 * (c[2] - a[2])};
    return hypot(hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2]),
                 u[0] * v[1] - u[1] * v[0]) /
           2;
}

static GLfloat feedback[FEEDBACK_SIZE];

static void start_feedback(void)
{
    glViewport(0, 0, 2, 2);
    glFeedbackBuffer(FEEDBACK_SIZE, GL_3D, feedback);
    glRenderMode(GL_FEEDBACK);
}

/* Ends feedback mode, and returns the area of what was drawn. */
static double area_fed_back(void)
{
    const GLint count = glRenderMode(GL_RENDER);
    double area = 0;
    for (GLint at = 0; at < count && feedback[at] == GL_POLYGON_TOKEN;) {
        const GLfloat *const corners = &feedback[at + 2];
        const int corner_count = (int)feedback[at + 1];
        for (int i = 2; i < corner_count; i++)
            area += triangle_area(corners, &corners[3 * (i - 1)], &corners[3 * i]);
        at += 2 + 3 * corner_count;
    }
    return area;
}

/* This is the control. It draws a sloping unit square with each primitive that a quadric may be
 * made of. */
static bool driver_feeds_back(void)
{
    static const GLfloat corners[][3] = {{0, 0, 0}, {0.6f, 0, 0.8f}, {0.6f, 1, 0.8f}, {0, 1, 0}};
    static const struct {
        GLenum type;
        const char *corners;
    } primitives[] = {{GL_TRIANGLES, "012023"},  {GL_TRIANGLE_STRIP, "0132"},
                      {GL_TRIANGLE_FAN, "0123"}, {GL_QUADS, "0123"},
                      {GL_QUAD_STRIP, "0132"},   {GL_POLYGON, "0123"}};
    glTranslatef(-0.3f, -0.5f, -0.4f);
    for (size_t i = 0; i < COUNT(primitives); i++) {
        start_feedback();
        glBegin(primitives[i].type);
        for (const char *corner = primitives[i].corners; *corner; corner++)
            glVertex3fv(corners[*corner - '0']);
        glEnd();
        const double area = area_fed_back();
        if (!(fabs(area - 1) < 1e-3))
            fail(DRIVER_FAULT, "feedback of primitive %u: expected an area of 1, got %g",
                 primitives[i].type, area);
    }
    glLoadIdentity();
    return end_control();
}

static void check_quadric(const void *arguments)
{
    const size_t index = *(const size_t *)arguments;
    need_canvas();
    if (!driver_feeds_back())
        return;
    GLUquadric *const quadric = GLU(gluNewQuadric)();
    start_feedback();
    draw_quadric(index, quadric);
    const double area = area_fed_back();
    GLU(gluDeleteQuadric)(quadric);
    /* Flat faces fall a little short of the curved surface. */
    if (!(area <= quadrics[index].area && area >= 0.99 * quadrics[index].area))
        fail(BREAKS_SPEC, "expected an area just under %g, got %g", quadrics[index].area, area);
}

FAMILY(quadrics)
{
    for (size_t i = 0; i < COUNT(quadrics); i++)
        add_case((struct test_case){.run = check_quadric, ARGUMENTS(i)}, "quadric/%s",
                 quadrics[i].name);
}
