#include "tests/nurbs/scene.h"

#include <GLFW/glfw3.h>

bool scene_open(void)
{
    if (!glfwInit())
        return false;
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *const window = glfwCreateWindow(SCENE_SIZE, SCENE_SIZE, "NURBS", NULL, NULL);
    if (!window)
        return false;
    glfwMakeContextCurrent(window);
    glViewport(0, 0, SCENE_SIZE, SCENE_SIZE);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.3, 0.3, -0.3, 0.3, 1, 5);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 1, 2, 0});
    glTranslatef(0, 0, -2.3f);
    glRotatef(-25, 1, 0, 0);
    glRotatef(20, 0, 0, 1);
    glTranslatef(-0.5f, -0.5f, 0);
    static const GLenum features[] = {GL_DEPTH_TEST,  GL_LIGHTING,  GL_LIGHT0,
                                      GL_AUTO_NORMAL, GL_CULL_FACE, GL_COLOR_MATERIAL};
    for (size_t i = 0; i < sizeof features / sizeof *features; i++)
        glEnable(features[i]);
    glColor3f(0.8f, 0.7f, 0.5f);
    return true;
}

void scene_close(void)
{
    glfwTerminate();
}
