/* Shows an image whose sides are no powers of two on a floor that recedes, beside a letter. WebGL 1
 * can neither mipmap nor repeat such an image by itself. index.html calls the last two functions.
 */
#include "examples/web/glyph.h"

#include <EGL/egl.h>
#include <GLES2/gl2.h>

#include <GL/glu.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool open_context(int webgl_version)
{
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE};
    const EGLint kind[] = {EGL_CONTEXT_CLIENT_VERSION, webgl_version + 1, EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    if (!eglInitialize(display, NULL, NULL) ||
        !eglChooseConfig(display, wanted, &config, 1, &count))
        return false;
    EGLSurface surface = eglCreateWindowSurface(display, config, 0, NULL);
    EGLContext context = eglCreateContext(display, config, NULL, kind);
    return context && eglMakeCurrent(display, surface, surface, context);
}

/* Draws points of the plane with a pair of shaders, which get them as `point`. */
static void draw(const char *vertex_shader, const char *fragment_shader, GLenum mode,
                 const GLfloat *points, size_t count)
{
    const GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        const GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, i ? &fragment_shader : &vertex_shader, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glBindAttribLocation(program, 0, "point");
    glLinkProgram(program);
    glUseProgram(program);

    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * 2 * sizeof *points), points, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glDrawArrays(mode, 0, (GLsizei)count);
}

static bool draw_floor(const GLubyte *pixels, int width, int height)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    const GLint error =
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    if (error) {
        printf("gluBuild2DMipmaps: %s\n", (const char *)gluErrorString((GLenum)error));
        return false;
    }
    /* Each corner is given by its distances to the right of the eye and ahead of it. The eye is 1
     * above the floor. */
    static const GLfloat corners[] = {-2, 0.5F, 2, 0.5F, -200, 200, 200, 200};
    draw("attribute vec2 point; varying vec2 place;"
         "void main() { place = point / vec2(1.5, 1) + .5;"
         "              gl_Position = vec4(point.x, .7 * point.y - 1.5, 0, point.y); }",
         "precision highp float; uniform sampler2D image; varying vec2 place;"
         "void main() { gl_FragColor = texture2D(image, place); }",
         GL_TRIANGLE_STRIP, corners, 4);
    return true;
}

static bool draw_glyph(void)
{
    size_t count;
    const GLfloat *const corners = tessellate_glyph(&count);
    draw("attribute vec2 point;"
         "void main() { gl_Position = vec4(point.x * .8, point.y * .48 + .26, 0, 1); }",
         "void main() { gl_FragColor = vec4(1, .8, .2, 1); }", GL_TRIANGLES, corners, count);
    return count > 0;
}

void *picture_memory(int width, int height);
bool show(int webgl_version, int canvas_width, int canvas_height, const GLubyte *pixels, int width,
          int height);

void *picture_memory(int width, int height)
{
    return malloc((size_t)width * (size_t)height * 4);
}

bool show(int webgl_version, int canvas_width, int canvas_height, const GLubyte *pixels, int width,
          int height)
{
    if (!open_context(webgl_version))
        return false;
    glClearColor(0.2F, 0.2F, 0.4F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    const int third = canvas_width / 3;
    glViewport(0, 0, 2 * third, canvas_height);
    const bool has_floor = draw_floor(pixels, width, height);
    glViewport(2 * third, 0, third, canvas_height);
    return draw_glyph() && has_floor && glGetError() == GL_NO_ERROR;
}
