/* This library is preloaded, and gives the driver the fault that $DRIVER_FAULT names. It overrides
 * GL's functions by name for the library under test, and through libepoxy's pointers for the
 * runner, so the fault affects both. */
#include "tests/conformance/layer.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

void *in_driver(const char *name)
{
    static void *driver;
    if (!driver)
        driver = dlopen("libGL.so.1", RTLD_NOW);
    return dlsym(driver, name);
}

bool driver_fault_is(const char *name)
{
    const char *const fault = getenv("DRIVER_FAULT");
    return fault && strcmp(fault, name) == 0;
}

/* With this fault, only the library's calls come here, and they go no further. */
static bool is_another_gl(void)
{
    return driver_fault_is("another-gl");
}

static GLint integer(GLenum name)
{
    GLint value = 0;
    DRIVER(glGetIntegerv)(name, &value);
    return value;
}

void GLAPIENTRY glGetIntegerv(GLenum name, GLint *values)
{
    const bool refused = (driver_fault_is("runners-query") && name == GL_PACK_SKIP_IMAGES) ||
                         (driver_fault_is("everyones-query") && name == GL_UNPACK_SKIP_ROWS);
    DRIVER(glGetIntegerv)(refused ? 0 : name, values);
}

const GLubyte *GLAPIENTRY glGetString(GLenum name)
{
    const char *const version = name == GL_VERSION ? getenv("DRIVER_VERSION") : NULL;
    return version ? (const GLubyte *)version : DRIVER(glGetString)(name);
}

/* Fills level 0 from swapped RGBA shorts, a texel at a time and with no pixel store. */
static void unpack_swapped(GLsizei width, GLsizei height, const GLubyte *pixels)
{
    const size_t row_length = (size_t)integer(GL_UNPACK_ROW_LENGTH);
    pixels += 8 * ((size_t)integer(GL_UNPACK_SKIP_ROWS) * row_length +
                   (size_t)integer(GL_UNPACK_SKIP_PIXELS));
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (GLenum name = GL_UNPACK_SWAP_BYTES; name < GL_UNPACK_ALIGNMENT; name++)
        glPixelStorei(name, 0);
    for (GLint y = 0; y < height; y++, pixels += 8 * row_length) {
        for (GLint x = 0; x < width; x++) {
            GLubyte texel[8];
            for (size_t i = 0; i < sizeof texel; i++)
                texel[i] = pixels[8 * (size_t)x + (i ^ 1)];
            glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, texel);
        }
    }
    glPopClientAttrib();
}

static GLint chosen_format(GLint internal_format, GLint level, GLenum type)
{
    if ((driver_fault_is("format-by-level") && level == 2) ||
        (driver_fault_is("format-by-type") && type != GL_UNSIGNED_BYTE))
        return GL_RGBA16;
    return driver_fault_is("format-by-type") ? GL_RGBA8 : internal_format;
}

void GLAPIENTRY glTexImage1D(GLenum target, GLint level, GLint internal_format, GLsizei width,
                             GLint border, GLenum format, GLenum type, const void *pixels)
{
    __typeof__(glTexImage1D) *const real = DRIVER(glTexImage1D);
    real(target, level, chosen_format(internal_format, level, type), width, border, format, type,
         pixels);
}

void GLAPIENTRY glTexImage2D(GLenum target, GLint level, GLint internal_format, GLsizei width,
                             GLsizei height, GLint border, GLenum format, GLenum type,
                             const void *pixels)
{
    const GLint skip_rows = integer(GL_UNPACK_SKIP_ROWS);
    const GLint row_length = integer(GL_UNPACK_ROW_LENGTH);
    const GLint alignment = integer(GL_UNPACK_ALIGNMENT);
    if (is_another_gl() || (driver_fault_is("no-proxy") && target == GL_PROXY_TEXTURE_2D))
        return;
    if (driver_fault_is("skip-images"))
        glPixelStorei(GL_UNPACK_SKIP_ROWS,
                      skip_rows + integer(GL_UNPACK_SKIP_IMAGES) * integer(GL_UNPACK_IMAGE_HEIGHT));
    if (driver_fault_is("row-length"))
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    if (driver_fault_is("alignment"))
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (driver_fault_is("store-crash") && row_length)
        abort();
    if (driver_fault_is("proxy-error") && target == GL_PROXY_TEXTURE_2D)
        glEnable(0);
    __typeof__(glTexImage2D) *const real = DRIVER(glTexImage2D);
    real(target, level, chosen_format(internal_format, level, type), width, height, border, format,
         type, pixels);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, skip_rows);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, row_length);
    glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
    if (driver_fault_is("swaps-rightly") && integer(GL_UNPACK_SWAP_BYTES))
        unpack_swapped(width, height, pixels);
    if (driver_fault_is("loses-state"))
        glPixelStorei(GL_PACK_SKIP_ROWS, 0);
}

void GLAPIENTRY glGenerateMipmap(GLenum target)
{
    if (!driver_fault_is("no-generation"))
        DRIVER(glGenerateMipmap)(target);
}

void GLAPIENTRY glPixelStorei(GLenum name, GLint value)
{
    if (!driver_fault_is("no-swap") || (name != GL_UNPACK_SWAP_BYTES && name != GL_PACK_SWAP_BYTES))
        DRIVER(glPixelStorei)(name, value);
}

/* gl4es reads back only level 0. It shifts a proxy's size by the level, and works out any other
 * level's from level 0. */
void GLAPIENTRY glGetTexImage(GLenum target, GLint level, GLenum format, GLenum type, void *pixels)
{
    if (!driver_fault_is("gl4es") || !level)
        DRIVER(glGetTexImage)(target, level, format, type, pixels);
}

void GLAPIENTRY glGetTexLevelParameteriv(GLenum target, GLint level, GLenum name, GLint *value)
{
    const bool shifts =
        driver_fault_is("gl4es") && (name == GL_TEXTURE_WIDTH || name == GL_TEXTURE_HEIGHT);
    __typeof__(glGetTexLevelParameteriv) *const real = DRIVER(glGetTexLevelParameteriv);
    real(target, shifts && target == GL_TEXTURE_2D ? 0 : level, name, value);
    if (shifts && *value)
        *value = *value >> level ? *value >> level : 1;
}

void GLAPIENTRY glPixelTransferf(GLenum name, GLfloat value)
{
    if (!driver_fault_is("no-transfer"))
        DRIVER(glPixelTransferf)(name, value);
}

GLint GLAPIENTRY glRenderMode(GLenum mode)
{
    return driver_fault_is("no-feedback") ? 0 : DRIVER(glRenderMode)(mode);
}

void GLAPIENTRY glMap2f(GLenum target, GLfloat u1, GLfloat u2, GLint u_stride, GLint u_order,
                        GLfloat v1, GLfloat v2, GLint v_stride, GLint v_order,
                        const GLfloat *points)
{
    if (driver_fault_is("evaluator-crash"))
        abort();
    if (!driver_fault_is("no-evaluators"))
        DRIVER(glMap2f)(target, u1, u2, u_stride, u_order, v1, v2, v_stride, v_order, points);
}

void GLAPIENTRY glOrtho(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top,
                        GLdouble front, GLdouble back)
{
    if (!is_another_gl() && !driver_fault_is("no-ortho"))
        DRIVER(glOrtho)(left, right, bottom, top, front, back);
}

GLFWwindow *glfwCreateWindow(int width, int height, const char *title, GLFWmonitor *monitor,
                             GLFWwindow *share)
{
    __typeof__(glfwCreateWindow) *const create =
        (__typeof__(glfwCreateWindow) *)dlsym(RTLD_NEXT, "glfwCreateWindow");
    static bool asked;
    if (driver_fault_is("no-native-context") && !asked) {
        asked = true;
        return NULL;
    }
    const bool tiny = driver_fault_is("tiny-window");
    return create(tiny ? 1 : width, tiny ? 1 : height, title, monitor, share);
}

void redirect(const char *pointer_name, void *function)
{
    void **const pointer = dlsym(RTLD_DEFAULT, pointer_name);
    if (pointer && !is_another_gl())
        *pointer = function;
}

#define REDIRECT(function) redirect("epoxy_" #function, (void *)(function))

__attribute__((constructor)) static void come_before_the_driver(void)
{
    REDIRECT(glGetIntegerv);
    REDIRECT(glGetString);
    REDIRECT(glTexImage1D);
    REDIRECT(glTexImage2D);
    REDIRECT(glPixelTransferf);
    REDIRECT(glGenerateMipmap);
    REDIRECT(glRenderMode);
    REDIRECT(glMap2f);
    REDIRECT(glOrtho);
    REDIRECT(glPixelStorei);
    REDIRECT(glGetTexImage);
    REDIRECT(glGetTexLevelParameteriv);
    inject_mipmap_fault();
}
