/* This uses GLU as an old program would, in C89. The context is 32 pixels square. */
#ifndef SCENE_H
#define SCENE_H

#include <GL/glu.h>
#include <stdio.h>
#include <string.h>

enum { SIDE = 32 };

/* Prints the sizes of the levels, and the red of a corner and of the centre of a sphere. */
static int draw_scene(void)
{
    static GLubyte image[23][57][4];
    GLubyte corner = 1, centre = 1;
    GLint level, width = 0, height = 0;
    GLUquadricObj *quadric;

    memset(image, 200, sizeof image);
    if (gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 57, 23, GL_RGBA, GL_UNSIGNED_BYTE, image) != 0)
        return 1;
    for (level = 0; level < 7; level++) {
        glGetTexLevelParameteriv(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH, &width);
        glGetTexLevelParameteriv(GL_TEXTURE_2D, level, GL_TEXTURE_HEIGHT, &height);
        printf("%dx%d ", width, height);
    }

    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(3, 0, 0, 0, 0, 0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    quadric = gluNewQuadric();
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 1, 16, 8);
    gluDeleteQuadric(quadric);

    glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &corner);
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &centre);
    printf("%d %d\n", corner, centre);
    return glGetError() != GL_NO_ERROR;
}

#endif
