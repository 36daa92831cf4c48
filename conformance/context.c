/* A hidden window, and the state that one case must not leave to the next. */
#include "conformance/runner.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

static GLFWwindow *open_window(enum context context, int interface)
{
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, interface);
    if (context != COMPATIBILITY) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, context == CORE ? 2 : 1);
    }
    if (context == CORE)
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    if (context == ES)
        glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    return glfwCreateWindow(128, 128, "hotglu-conformance", NULL, NULL);
}

bool open_context(enum context context, struct greeting *greeting)
{
    static const char *const names[] = {"compatibility", "3.2 core", "ES 3.1"};
    if (context == NO_CONTEXT)
        return true;
    if (!glfwInit()) {
        const char *problem = NULL;
        glfwGetError(&problem);
        greeting->status = NO_DISPLAY;
        snprintf(greeting->problem, sizeof greeting->problem, "%s", problem ? problem : "unknown");
        return false;
    }
    GLFWwindow *window = open_window(context, GLFW_NATIVE_CONTEXT_API);
    if (!window)
        window = open_window(context, GLFW_EGL_CONTEXT_API);
    if (!window) {
        greeting->status = NO_SUCH_CONTEXT;
        snprintf(greeting->problem, sizeof greeting->problem, "the driver has no OpenGL %s context",
                 names[context]);
        return false;
    }
    glfwMakeContextCurrent(window);
    snprintf(greeting->driver, sizeof greeting->driver, "%s, by %s, version %s",
             glGetString(GL_RENDERER), glGetString(GL_VENDOR), glGetString(GL_VERSION));
    return true;
}

void need_gl(int version, const char *extension)
{
    if (epoxy_gl_version() < version && !(extension && epoxy_has_gl_extension(extension)))
        skip("needs OpenGL %d.%d%s%s", version / 10, version % 10, extension ? " or " : "",
             extension ? extension : "");
}

void save_gl_state(enum context context)
{
    if (context != COMPATIBILITY)
        return;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
}

/* Core and ES have no attribute stack. Their cases set all the state that they depend on. */
void restore_gl_state(enum context context)
{
    static const GLenum matrices[] = {GL_TEXTURE, GL_PROJECTION, GL_MODELVIEW};
    if (context == COMPATIBILITY) {
        glPopClientAttrib();
        glPopAttrib();
        for (size_t i = 0; i < COUNT(matrices); i++) {
            glMatrixMode(matrices[i]);
            glLoadIdentity();
        }
    }
    /* A driver keeps a flag for each kind of error, and a lost context never runs out. */
    for (int flag = 0; context != NO_CONTEXT && flag < 8 && glGetError(); flag++)
        continue;
}
