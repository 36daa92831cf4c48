/* This tests the quadrics and the matrix functions on the GL 1 that -sLEGACY_GL_EMULATION
 * provides. */
#include <GL/glu.h>

#ifdef __EMSCRIPTEN__
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>

enum { SIDE = 64 };

static int passed, failed;

/* Checks the share of the picture that has been drawn on, apart from the pixels along the edge. */
static void expect_share(const char *what, double expected)
{
    static GLubyte pixels[SIDE * SIDE][4];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    double share = 0;
    for (size_t i = 0; i < SIDE * SIDE; i++)
        share += pixels[i][0] / 255.0 / (SIDE * SIDE);
    printf("%s covers %.3f, and should cover %.3f\n", what, share, expected);
    *(fabs(share - expected) < 0.01 ? &passed : &failed) += 1;
    glClear(GL_COLOR_BUFFER_BIT);
}

int main(int count, char **arguments)
{
    glutInit(&count, arguments);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("");
    GLUquadric *const quadric = gluNewQuadric();
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(-2, 2, -2, 2);
    gluDisk(quadric, 1, 2, 50, 2);
    expect_share("gluDisk", M_PI * 3 / 16);
    gluQuadricNormals(quadric, GLU_FLAT);
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 1, 50, 16);
    expect_share("gluSphere", M_PI / 16);

    glLoadIdentity();
    gluPerspective(90, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    gluCylinder(quadric, 1, 1, 2, 50, 2);
    expect_share("gluCylinder", M_PI * (1 / 4.0 - 1 / 16.0) / 4);
    gluDeleteQuadric(quadric);
    printf("%d passed, %d failed\n", passed, failed);
    return 0;
}
#endif
