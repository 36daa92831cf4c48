/* A worker's context, and the state that one case must not leave to the next. */
#include "conformance/context/context.h"

#include <stdio.h>

bool open_context(enum platform platform, enum context context, struct opening *opening)
{
    static const char *const names[] = {"compatibility", "3.2 core", "ES 3.1"};
    const char *problem = NULL;
    if (context == NO_CONTEXT)
        return true;
    opening->status = (platform == WINDOW ? open_in_window : open_surfaceless)(context, &problem);
    if (opening->status == NO_SUCH_CONTEXT)
        snprintf(opening->problem, sizeof opening->problem, "the driver has no OpenGL %s context",
                 names[context]);
    else if (problem || opening->status == NO_PLATFORM)
        snprintf(opening->problem, sizeof opening->problem, "%s", problem ? problem : "unknown");
    if (opening->status != READY)
        return false;
    snprintf(opening->driver, sizeof opening->driver, "%s, by %s, version %s",
             glGetString(GL_RENDERER), glGetString(GL_VENDOR), glGetString(GL_VERSION));
    make_canvas();
    return true;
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
