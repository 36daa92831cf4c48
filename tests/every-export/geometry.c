/* This part calls the matrix functions and the quadrics. */
#include "tests/every-export/every-export.h"

#define PI 3.14159265358979323846

/* The model moves x by 1, and the projection halves each axis. */
static const GLdouble model[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1};
static const GLdouble projection[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2};
static const GLint viewport[4] = {0, 0, 200, 100};

static void expect_point(const char *what, const GLdouble point[3], double x, double y, double z)
{
    expect_near(what, point[0], x, 1e-6);
    expect_near(what, point[1], y, 1e-6);
    expect_near(what, point[2], z, 1e-6);
}

void test_projections(void)
{
    GLdouble p[3] = {0};
    expect("gluProject", gluProject(0, -1, 1, model, projection, viewport, p, p + 1, p + 2), 1);
    expect_point("window", p, 150, 25, 0.75);
    expect("gluUnProject",
           gluUnProject(150, 25, 0.75, model, projection, viewport, p, p + 1, p + 2), 1);
    expect_point("object", p, 0, -1, 1);

    /* No product here is exact, so a fused one would show. */
    GLdouble rough[16];
    for (int i = 0; i < 16; i++)
        rough[i] = (i * i * i % 17 + 1) / 7.0;
    gluUnProject(0.1, 0.2, 0.3, rough, rough, viewport, p, p + 1, p + 2);
    print_hash("a rough point", p, sizeof p);
}

#ifdef GLU_VERSION_1_3
void test_newer_projections(void)
{
    GLdouble p[4] = {0};
    expect("gluUnProject4",
           gluUnProject4(150, 25, 3, 1, model, projection, viewport, 0, 4, p, p + 1, p + 2, p + 3),
           1);
    expect_point("homogeneous", p, 0, -0.5, 0.5);
    expect("w", p[3], 0.5);
}
#endif

/* Checks where the current matrix takes (1, 2, -3). */
static void expect_image(const char *what, double x, double y, double z)
{
    GLdouble m[16], image[4];
    glGetDoublev(GL_MODELVIEW_MATRIX, m);
    for (int row = 0; row < 4; row++)
        image[row] = m[row] + 2 * m[4 + row] - 3 * m[8 + row] + m[12 + row];
    expect_point(what, (GLdouble[]){image[0] / image[3], image[1] / image[3], image[2] / image[3]},
                 x, y, z);
    glLoadIdentity();
}

void test_matrices(void)
{
    clear_picture();
    gluOrtho2D(0, 4, 0, 8);
    expect_image("gluOrtho2D", -0.5, -0.5, 3);
    gluPerspective(90, 2, 1, 3);
    expect_image("gluPerspective", 1 / 6.0, 2 / 3.0, 1);
    gluLookAt(5, 0, 0, 0, 0, 0, 0, 0, 1);
    expect_image("gluLookAt", 2, -3, -4);
    gluPickMatrix(100, 50, 50, 20, (GLint[]){0, 0, 200, 100});
    expect_image("gluPickMatrix", 4, 10, -3);
}

/* With this many slices, no radial edge runs through the centres of pixels. A driver on an x87 can
 * leave such pixels out of both triangles. */
enum { SLICES = 50 };

static int quadric_errors;

static void CALLED on_quadric_error(GLenum error)
{
    quadric_errors += error == GLU_INVALID_VALUE;
}

void test_quadrics(void)
{
    GLUquadric *const quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, CALLBACK_OF(on_quadric_error));
    gluQuadricDrawStyle(quadric, GLU_FILL);
    gluQuadricNormals(quadric, GLU_FLAT);
    gluQuadricOrientation(quadric, GLU_INSIDE);
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, -1, 8, 8);
    expect("quadric errors", quadric_errors, 1);

    clear_picture();
    gluSphere(quadric, 0.75, SLICES, 16);
    expect_drawn_area("gluSphere", PI * 0.75 * 0.75);
    gluCylinder(quadric, 1, 0.5, 0.5, SLICES, 2);
    expect_drawn_area("gluCylinder", PI * 0.75);
    gluDisk(quadric, 0.25, 0.5, SLICES, 2);
    expect_drawn_area("gluDisk", PI * 3 / 16);
    gluPartialDisk(quadric, 0, 1, 48, 2, 90, 90);
    expect_drawn_area("gluPartialDisk", PI / 4);
    gluDeleteQuadric(quadric);
}
