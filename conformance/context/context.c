/* A worker's context, and the state that one case must not leave to the next. */
#include "conformance/run/runner.h"

bool open_context(enum platform platform, enum context context, struct greeting *greeting)
{
    static const char *const names[] = {"compatibility", "3.2 core", "ES 3.1"};
    const char *problem = NULL;
    if (context == NO_CONTEXT)
        return true;
    greeting->status = (platform == WINDOW ? open_in_window : open_surfaceless)(context, &problem);
    if (greeting->status == NO_SUCH_CONTEXT)
        snprintf(greeting->problem, sizeof greeting->problem, "the driver has no OpenGL %s context",
                 names[context]);
    else if (problem || greeting->status == NO_PLATFORM)
        snprintf(greeting->problem, sizeof greeting->problem, "%s", problem ? problem : "unknown");
    if (greeting->status != READY)
        return false;
    snprintf(greeting->driver, sizeof greeting->driver, "%s, by %s, version %s",
             glGetString(GL_RENDERER), glGetString(GL_VENDOR), glGetString(GL_VERSION));
    make_canvas();
    return true;
}

void need_gl(int version, const char *extension)
{
    if (epoxy_gl_version() < version && !(extension && epoxy_has_gl_extension(extension)))
        skip("needs OpenGL %d.%d%s%s", version / 10, version % 10, extension ? " or " : "",
             extension ? extension : "");
}

/* A driver keeps a flag for each kind of error, and a lost context never runs out. */
void clear_gl_errors(void)
{
    for (int flag = 0; flag < 8 && glGetError(); flag++)
        continue;
}

void save_gl_state(enum context context)
{
    if (context == NO_CONTEXT)
        return;
    if (context == COMPATIBILITY) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    }
    clear_gl_errors();
}

/* Core and ES have no attribute stack. Their cases set all the state that they depend on. */
void restore_gl_state(enum context context)
{
    static const GLenum matrices[] = {GL_TEXTURE, GL_PROJECTION, GL_MODELVIEW};
    if (context != NO_CONTEXT)
        bind_canvas();
    if (context != COMPATIBILITY)
        return;
    glPopClientAttrib();
    glPopAttrib();
    for (size_t i = 0; i < COUNT(matrices); i++) {
        glMatrixMode(matrices[i]);
        glLoadIdentity();
    }
}
