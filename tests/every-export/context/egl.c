/* This opens the program's context on Linux. */
#include "tests/every-export/every-export.h"

#include <EGL/egl.h>
#include <stdio.h>
#include <stdlib.h>

bool open_context(void)
{
    static const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                                    EGL_OPENGL_BIT,   EGL_RED_SIZE,    8,
                                    EGL_NONE};
    static const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    if (eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API) &&
        eglChooseConfig(display, wanted, &config, 1, &count) && count == 1) {
        EGLSurface surface = eglCreatePbufferSurface(display, config, size);
        EGLContext context = eglCreateContext(display, config, NULL, NULL);
        if (context && eglMakeCurrent(display, surface, surface, context))
            return true;
    }
    fputs("EGL gives no context\n", stderr);
    exit(2);
}
