/* GLUT makes its context with GLX. */
#include "scene.h"

#include <GL/glut.h>
#include <stdlib.h>

static void display(void)
{
    exit(draw_scene());
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("sphere");
    glutDisplayFunc(display);
    glutMainLoop();
    return 1;
}
