/* This file opens a context in a hidden window through GLFW, which is how most programs get
 * theirs. */
#include "conformance/context/context.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <stdlib.h>

static bool is_set(const char *variable)
{
    const char *const value = getenv(variable);
    return value && *value;
}

bool has_display(void)
{
    return is_set("DISPLAY") || is_set("WAYLAND_DISPLAY");
}

static GLFWwindow *open_window(enum context context, int major, int interface)
{
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, interface);
    if (context != COMPATIBILITY) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, context == CORE ? 2 : 0);
    }
    if (context == CORE)
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    if (context == ES)
        glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    return glfwCreateWindow(CANVAS_SIDE, CANVAS_SIDE, "hotglu-conformance", NULL, NULL);
}

enum status open_in_window(enum context context, int major, const char **problem)
{
    /* Wayland's library prints an error when it is asked for a display that nobody has named. */
    if (!has_display()) {
        *problem = "neither DISPLAY nor WAYLAND_DISPLAY is set";
        return NO_PLATFORM;
    }
#ifdef GLFW_PLATFORM_X11
    if (!is_set("WAYLAND_DISPLAY"))
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    if (!glfwInit()) {
        glfwGetError(problem);
        return NO_PLATFORM;
    }
    *problem = NULL;
    GLFWwindow *window = open_window(context, major, GLFW_NATIVE_CONTEXT_API);
    if (!window) {
        *problem = "the display's own interface gives no context, so this run uses EGL";
        window = open_window(context, major, GLFW_EGL_CONTEXT_API);
    }
    if (!window)
        return NO_SUCH_CONTEXT;
    glfwMakeContextCurrent(window);
    return READY;
}
