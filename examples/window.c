#include "window.h"

#include <GLFW/glfw3.h>
#include <stdio.h>
#include <stdlib.h>

void give_up(const char *reason)
{
    fprintf(stderr, "%s\n", reason);
    exit(EXIT_FAILURE);
}

void open_context_and_bind_texture(void)
{
    if (!glfwInit())
        give_up("there is no display");
    atexit(glfwTerminate);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *const window = glfwCreateWindow(64, 64, "hotglu", NULL, NULL);
    if (!window)
        give_up("there is no GL context");
    glfwMakeContextCurrent(window);
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
}
