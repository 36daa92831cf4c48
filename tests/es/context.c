/* This file opens a context with no window through EGL, which Emscripten has too, and draws a level
 * of a texture. */
#include "tests/es/es.h"

#include <EGL/egl.h>
#include <stdio.h>
#include <stdlib.h>

static void add_shader(GLuint program, GLenum kind, const char *source)
{
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void prepare_drawing(void)
{
    const GLuint program = glCreateProgram();
    add_shader(program, GL_VERTEX_SHADER,
               "attribute vec2 corner; varying vec2 place;"
               "void main() { place = corner; gl_Position = vec4(2. * corner - 1., 0, 1); }");
    add_shader(program, GL_FRAGMENT_SHADER,
               "precision highp float; uniform highp sampler2D image; varying vec2 place;"
               "void main() { gl_FragColor = texture2D(image, place); }");
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    glUseProgram(program);

    static const GLfloat corners[] = {0, 0, 1, 0, 0, 1, 1, 1};
    GLuint buffer, canvas, framebuffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);

    glGenTextures(1, &canvas);
    glBindTexture(GL_TEXTURE_2D, canvas);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, LONGEST_SIDE, LONGEST_SIDE, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, canvas, 0);
    glDisable(GL_DITHER);
}

void open_context(int version)
{
    const EGLint wanted[] = {EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT,
                             EGL_NONE};
    const EGLint kind[] = {EGL_CONTEXT_CLIENT_VERSION, version, EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    EGLContext context = NULL;
    if (eglInitialize(display, NULL, NULL) &&
        eglChooseConfig(display, wanted, &config, 1, &count) && count == 1)
        context = eglCreateContext(display, config, NULL, kind);
    if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
        puts("EGL gives no context\n0 passed, 1 failed");
        exit(2);
    }
    prepare_drawing();
}

void bind_new_texture(void)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

/* GL picks the level that has one texel to a pixel. A texture that lacks a level draws black. */
const GLubyte *drawn_level(size_t width, size_t height)
{
    static GLubyte pixels[LONGEST_SIDE * LONGEST_SIDE * 4];
    glViewport(0, 0, (GLsizei)width, (GLsizei)height);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glReadPixels(0, 0, (GLsizei)width, (GLsizei)height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels;
}
