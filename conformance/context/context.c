/* This file opens a worker's context, and resets the state that one case must not leave to the
 * next. */
#include "conformance/context/context.h"

#include <dlfcn.h>
#include <stdio.h>

const char *const api_names[] = {"gl", "core", "gles"};

const char *const platform_options[] = {"glfw", "surfaceless"};

static enum context current = NO_CONTEXT;

enum context current_context(void)
{
    return current;
}

bool open_context(struct source source, enum context context, struct opening *opening)
{
    static const char *const names[] = {"compatibility", "3.2 core", "ES"};
    const char *problem = NULL;
    if (context == NO_CONTEXT)
        return true;
    /* A driver may give ES 2.0 to whoever asks for no more, so 3.0 is asked for first. */
    int major = 3;
    do
        opening->status = source.platform == WINDOW
                              ? open_in_window(context, major, &problem)
                              : open_surfaceless(source.device, context, major, &problem);
    while (opening->status == NO_SUCH_CONTEXT && context == ES && --major >= 2);
    if (opening->status == NO_SUCH_CONTEXT)
        snprintf(opening->problem, sizeof opening->problem, "the driver has no OpenGL %s context",
                 names[context]);
    else if (problem || opening->status == NO_PLATFORM)
        snprintf(opening->problem, sizeof opening->problem, "%s", problem ? problem : "unknown");
    if (opening->status != READY)
        return false;
    snprintf(opening->driver, sizeof opening->driver, "%s, by %s, version %s",
             glGetString(GL_RENDERER), glGetString(GL_VENDOR), glGetString(GL_VERSION));
    /* libepoxy's pointer holds the address of the real function only after the first call. */
    Dl_info place;
    glFlush();
    append(opening->gl_file, dladdr((void *)glFlush, &place) ? place.dli_fname : "the driver's GL");
    current = context;
    make_canvas();
    return true;
}

/* A driver keeps a flag for each kind of error, so this takes a loop. The loop is bounded because a
 * lost context reports errors for ever. */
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

/* Core and ES have no attribute stack. Their cases set all other state that they depend on. */
static void reset_pixel_store(void)
{
    for (GLenum name = GL_UNPACK_SWAP_BYTES; name <= GL_UNPACK_ALIGNMENT; name++) {
        const GLint initial = name == GL_UNPACK_ALIGNMENT ? 4 : 0;
        glPixelStorei(name, initial);
        glPixelStorei(name - GL_UNPACK_SWAP_BYTES + GL_PACK_SWAP_BYTES, initial);
    }
    for (GLenum name = GL_PACK_SKIP_IMAGES; name <= GL_UNPACK_IMAGE_HEIGHT; name++)
        glPixelStorei(name, 0);
    clear_gl_errors(); /* ES raises errors for the names that it lacks. */
}

void restore_gl_state(enum context context)
{
    static const GLenum matrices[] = {GL_TEXTURE, GL_PROJECTION, GL_MODELVIEW};
    if (context == NO_CONTEXT)
        return;
    bind_canvas();
    if (context != COMPATIBILITY) {
        reset_pixel_store();
        return;
    }
    glPopClientAttrib();
    glPopAttrib();
    for (size_t i = 0; i < COUNT(matrices); i++) {
        glMatrixMode(matrices[i]);
        glLoadIdentity();
    }
}
