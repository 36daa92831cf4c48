/* The driver alone: its proxies, and how it completes, samples and generates mipmaps. */
#include "conformance/image/image.h"

#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 64, LEVELS = 7, VIEW = 8, NO_LEVEL = -1 };

static const struct ref_store tight = {0};

static struct ref_size cube_of(GLenum target, size_t side)
{
    const int dimensions = dimensions_of(target);
    return (struct ref_size){side, dimensions > 1 ? side : 1, dimensions > 2 ? side : 1};
}

/* The proxy and the real target must agree. */
static void check_proxy_at(GLenum target, struct ref_size size, bool fits)
{
    const GLenum both[] = {proxy_of(target), target};
    for (size_t i = 0; i < COUNT(both); i++) {
        new_texture(target);
        tex_image(both[i], 0, GL_RGBA8, size, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        const GLenum error = glGetError();
        const size_t width = (size_t)level_parameter(both[i], 0, GL_TEXTURE_WIDTH);
        if (width != (fits ? size.width : 0) || (fits && error))
            fail(DRIVER_FAULT, "the %s %s %zux%zux%zu, though the limit is %zu",
                 i ? "texture" : "proxy", fits ? "refuses" : "takes", size.width, size.height,
                 size.depth, size_limit(target));
    }
}

static void check_proxy(const void *arguments)
{
    const GLenum target = *(const GLenum *)arguments;
    need_texture(target, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    const size_t limit = size_limit(target);
    const bool square = proxy_of(target) == GL_PROXY_TEXTURE_CUBE_MAP;
    check_proxy_at(target, cube_of(target, 16), true);
    check_proxy_at(target, (struct ref_size){2 * limit, square ? 2 * limit : 1, 1}, false);
    if (!square)
        check_proxy_at(target, (struct ref_size){limit, 1, 1}, true);
}

/* No level's colour is near another's, a blend of its neighbours', or white. */
static int level_colour(int level, size_t channel)
{
    return channel == 3 || level == NO_LEVEL ? 255 : level >> channel & 1 ? 200 : 30;
}

static void upload_colours(GLenum target, int left_out)
{
    need_texture(target, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    new_texture(target);
    for (int level = 0; level < LEVELS; level++) {
        struct ref_image image = ref_new(cube_of(target, SIDE >> level), GL_RGBA, GL_UNSIGNED_BYTE);
        for (size_t i = 0; i < image.count; i++)
            image.values[i] = level_colour(level, i % 4);
        if (level != left_out)
            upload(target, level, GL_RGBA8, &image, &tight);
        ref_free(&image);
    }
}

/* Each fills the view, with `span` turns of the texture across it. */

static void draw_fixed(GLenum target, GLfloat span)
{
    glEnable(target);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2f(corner & 1 ? span : 0, corner & 2 ? span : 0);
        glVertex2i(corner & 1 ? 1 : -1, corner & 2 ? 1 : -1);
    }
    glEnd();
}

static void draw_shaded(GLfloat span)
{
    static const char *const bodies[] = {
        "uniform float span; out vec2 st; void main() {"
        "vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);"
        "st = span * corner; gl_Position = vec4(2.0 * corner - 1.0, 0, 1); }",
        "precision highp float; uniform sampler2D image; in vec2 st; out vec4 colour;"
        "void main() { colour = texture(image, st); }"};
    static GLuint program, array;
    if (!program) {
        program = glCreateProgram();
        for (size_t i = 0; i < COUNT(bodies); i++) {
            const char *const version =
                epoxy_is_desktop_gl() ? "#version 150\n" : "#version 300 es\n";
            const GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
            glShaderSource(shader, 2, (const char *const[]){version, bodies[i]}, NULL);
            glCompileShader(shader);
            glAttachShader(program, shader);
        }
        glLinkProgram(program);
        glGenVertexArrays(1, &array);
    }
    glUseProgram(program);
    glBindVertexArray(array);
    glUniform1f(glGetUniformLocation(program, "span"), span);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

struct sampling {
    GLenum target;
    GLint filter;
    enum context context;
    int left_out;
};

static void check_sampling(const void *arguments)
{
    const struct sampling *const sampling = arguments;
    need_canvas();
    upload_colours(sampling->target, sampling->left_out);
    glTexParameteri(sampling->target, GL_TEXTURE_MIN_FILTER, sampling->filter);
    glViewport(0, 0, VIEW, VIEW);
    set_store(PACK, &tight);

    /* GL lets the level of detail be rough, which a blend of two levels shows. */
    const int tolerance = sampling->filter == GL_LINEAR_MIPMAP_LINEAR ? 20 : 1;
    for (int level = 0; level < LEVELS; level++) {
        const GLfloat span = (GLfloat)(VIEW << level) / SIDE;
        GLubyte pixel[4] = {0};
        if (sampling->context == COMPATIBILITY)
            draw_fixed(sampling->target, span);
        else
            draw_shaded(span);
        glReadPixels(VIEW / 2, VIEW / 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        for (size_t channel = 0; channel < 3; channel++) {
            /* A chain with a gap is incomplete, which turns texturing off. */
            const int expected =
                level_colour(sampling->left_out == NO_LEVEL ? level : NO_LEVEL, channel);
            if (abs(pixel[channel] - expected) > tolerance)
                fail(DRIVER_FAULT, "drawn at level of detail %d, %c: expected %d, got %d", level,
                     "RGB"[channel], expected, pixel[channel]);
        }
    }
    check_gl_error(DRIVER_FAULT, "drawing");
}

static void check_generation(const void *arguments)
{
    const GLenum target = *(const GLenum *)arguments;
    need_gl(30, "GL_ARB_framebuffer_object");
    struct ref_image image = test_image(cube_of(target, 16), GL_RGBA, GL_UNSIGNED_BYTE, VARIED);
    /* GL only recommends the box, and hardware filters at low precision. */
    struct bounds bounds = exact_bounds(&image, DRIVER_FAULT, 2);
    new_texture(target);
    upload(target, 0, GL_RGBA8, &image, &tight);
    glGenerateMipmap(target);
    bool right = check_gl_error(DRIVER_FAULT, "glGenerateMipmap");
    for (int level = 0; right && level < ref_level_count(image.size); level++) {
        right = check_level_size(target, level, bounds.low.size, DRIVER_FAULT) &&
                check_level(target, level, &bounds);
        halve_bounds(&bounds);
    }
    free_bounds(&bounds);
    ref_free(&image);
}

FAMILY(driver)
{
    static const struct {
        const char *name;
        GLenum target;
        enum context context;
    } places[] = {{"1d", GL_TEXTURE_1D, COMPATIBILITY},
                  {"2d", GL_TEXTURE_2D, COMPATIBILITY},
                  {"3d", GL_TEXTURE_3D, COMPATIBILITY},
                  {"core", GL_TEXTURE_2D, CORE},
                  {"es", GL_TEXTURE_2D, ES}};
    static const GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    add_case((struct test_case){check_proxy, ARGUMENTS(face), .worst = DRIVER_FAULT},
             "driver/proxy-cube");
    for (size_t i = 0; i < COUNT(places); i++) {
        const char *const name = places[i].name;
        struct sampling sampling = {places[i].target, GL_NEAREST_MIPMAP_NEAREST, places[i].context,
                                    NO_LEVEL};
        struct test_case test = {check_sampling, ARGUMENTS(sampling), sampling.context,
                                 DRIVER_FAULT};
        add_case(test, "driver/nearest-%s", name);
        sampling.filter = GL_LINEAR_MIPMAP_LINEAR;
        add_case(test, "driver/trilinear-%s", name);
        sampling.left_out = 4;
        if (sampling.context == COMPATIBILITY)
            add_case(test, "driver/incomplete-%s", name);

        test = (struct test_case){check_generation, ARGUMENTS(sampling.target), sampling.context,
                                  DRIVER_FAULT};
        add_case(test, "driver/generate-%s", name);
        test.run = check_proxy;
        if (sampling.context != ES)
            add_case(test, "driver/proxy-%s", name);
    }
}
