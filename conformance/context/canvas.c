/* The canvas is the square that cases draw into. A hidden window need not own its pixels, and a
 * surfaceless context has none, so the canvas is a framebuffer object wherever the driver has
 * them. */
#include "conformance/context/context.h"

static GLuint canvas; /* 0 for the window's own framebuffer */
static bool by_extension;

/* GL_EXT_framebuffer_object uses the same enum values as core GL, but has its own functions. */
#define CALL(function, ...) (by_extension ? function##EXT(__VA_ARGS__) : function(__VA_ARGS__))

/* ES 2.0 has no renderbuffer of 8 bits a channel, but draws into such a texture. */
static void attach_texture(void)
{
    GLuint colour;
    glGenTextures(1, &colour);
    glBindTexture(GL_TEXTURE_2D, colour);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, CANVAS_SIDE, CANVAS_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 NULL);
    glBindTexture(GL_TEXTURE_2D, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, colour, 0);
}

static void attach_renderbuffer(void)
{
    GLuint colour;
    CALL(glGenRenderbuffers, 1, &colour);
    CALL(glBindRenderbuffer, GL_RENDERBUFFER, colour);
    CALL(glRenderbufferStorage, GL_RENDERBUFFER, GL_RGBA8, CANVAS_SIDE, CANVAS_SIDE);
    CALL(glFramebufferRenderbuffer, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
}

void make_canvas(void)
{
    const bool es = !epoxy_is_desktop_gl();
    by_extension =
        !es && epoxy_gl_version() < 30 && !epoxy_has_gl_extension("GL_ARB_framebuffer_object");
    if (by_extension && !epoxy_has_gl_extension("GL_EXT_framebuffer_object"))
        return;
    CALL(glGenFramebuffers, 1, &canvas);
    bind_canvas();
    (es && epoxy_gl_version() < 30 ? attach_texture : attach_renderbuffer)();
    if (CALL(glCheckFramebufferStatus, GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        CALL(glDeleteFramebuffers, 1, &canvas);
        canvas = 0;
    }
}

void bind_canvas(void)
{
    if (canvas)
        CALL(glBindFramebuffer, GL_FRAMEBUFFER, canvas);
}

/* Returns true if the whole window can be cleared to this shade of grey and read back, to within 1
 * in 255. */
static bool window_holds(GLubyte shade)
{
    static GLubyte pixels[4 * CANVAS_SIDE * CANVAS_SIDE];
    const GLfloat grey = (GLfloat)shade / 255;
    glClearColor(grey, grey, grey, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, CANVAS_SIDE, CANVAS_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (size_t i = 0; i < sizeof pixels; i += 4)
        if (pixels[i] < shade - 1 || pixels[i] > shade + 1)
            return false;
    return true;
}

bool clear_canvas(void)
{
    if (!canvas)
        return window_holds(103) && window_holds(0);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    return true;
}
