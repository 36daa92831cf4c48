/* This program runs the test that its argument names on a real driver, and exits with 0 if GLU was
 * right. With OWN_LOADER, it has variables with the names of GL's functions, as hand-written
 * loaders do. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glu.h>
#include <fenv.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LOADED(type, name) ((type)eglGetProcAddress(#name))
#define BYTES GL_RGBA, GL_UNSIGNED_BYTE

#ifdef OWN_LOADER
PFNGLGETSTRINGIPROC glGetStringi;
PFNGLBINDBUFFERPROC glBindBuffer;
void (*glXGetProcAddressARB)(void);
/* gl.h declares a function of this name. */
void (*own_tex_image_3d)(void) __asm__("glTexImage3D");
#endif

enum { SKIPPED = 77, GREY = 200, FRAME_BYTES = 1920 * 1080 * 4 };

/* In a program that is not position-independent, its address is below FRAME_BYTES. */
static GLubyte image[8 * 8 * 8 * 4], scaled[4];

static bool open_context(void)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL);
    return context && eglMakeCurrent(display, NULL, NULL, context);
}

/* Binds a buffer in which byte i is i + 10. */
static void bind_buffer(GLenum target)
{
    GLubyte *const bytes = malloc(FRAME_BYTES);
    for (size_t i = 0; bytes && i < FRAME_BYTES; i++)
        bytes[i] = (GLubyte)(i + 10);
    LOADED(PFNGLBINDBUFFERPROC, glBindBuffer)(target, target);
    LOADED(PFNGLBUFFERDATAPROC, glBufferData)(target, FRAME_BYTES, bytes, GL_STREAM_DRAW);
    free(bytes);
}

/* Returns the red of a level that has one texel. */
static int red_of(GLenum target, GLint level)
{
    GLubyte texel[4] = {0};
    glGetTexImage(target, level, BYTES, texel);
    return texel[0];
}

static const void *offset(uintptr_t bytes)
{
    return (const void *)bytes; // NOLINT(performance-no-int-to-ptr)
}

static bool builds(void)
{
    return gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 8, 8, BYTES, image) == 0 &&
           gluBuild3DMipmaps(GL_TEXTURE_3D, 4, 8, 8, 8, BYTES, image) == 0 &&
           red_of(GL_TEXTURE_2D, 3) == GREY && red_of(GL_TEXTURE_3D, 3) == GREY;
}

static bool builds_beside_a_buffer(void)
{
    bind_buffer(GL_PIXEL_UNPACK_BUFFER);
    return builds();
}

static bool scales_beside_buffers(void)
{
    bind_buffer(GL_PIXEL_UNPACK_BUFFER);
    bind_buffer(GL_PIXEL_PACK_BUFFER);
    return gluScaleImage(GL_RGBA, 8, 8, GL_UNSIGNED_BYTE, image, 1, 1, GL_UNSIGNED_BYTE, scaled) ==
               0 &&
           scaled[0] == GREY;
}

/* The offset is the program's own code, and the image would end far beyond it. */
static bool refuses_an_offset_that_only_starts_in_memory(void)
{
    if (sizeof(void *) < 8)
        exit(SKIPPED);
    bind_buffer(GL_PIXEL_UNPACK_BUFFER);
    return gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 16384, 32768, BYTES, offset((uintptr_t)builds)) ==
           GLU_INVALID_OPERATION;
}

/* Mesa's GLU gives the same results for all of these calls, except that it crashes in 1D. */
static bool takes_one_texel_from_a_buffer(void)
{
    const GLenum flat = GL_TEXTURE_2D;
    GLint bound = 0;
    bind_buffer(GL_PIXEL_UNPACK_BUFFER);
    bool right = !gluBuild2DMipmaps(flat, 4, 1, 1, BYTES, NULL) && red_of(flat, 0) == 10;
    right &= !gluBuild2DMipmaps(flat, 4, 1, 1, BYTES, offset(8)) && red_of(flat, 0) == 18;
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    right &= !gluBuild2DMipmapLevels(flat, 4, 1, 1, BYTES, 2, 2, 2, NULL) && red_of(flat, 2) == 22;
    right &= !gluBuild1DMipmaps(GL_TEXTURE_1D, 4, 1, BYTES, NULL) && red_of(GL_TEXTURE_1D, 0) == 22;
    right &= !gluBuild3DMipmaps(GL_TEXTURE_3D, 4, 1, 1, 1, BYTES, NULL) &&
             red_of(GL_TEXTURE_3D, 0) == 22;
    glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, &bound);
    return right && bound;
}

static bool builds_a_bptc_volume(void)
{
    const GLint bptc = GL_COMPRESSED_RGBA_BPTC_UNORM;
    LOADED(PFNGLTEXIMAGE3DPROC, glTexImage3D)(GL_TEXTURE_3D, 0, bptc, 4, 4, 4, 0, BYTES, image);
    if (glGetError())
        exit(SKIPPED);
    return gluBuild3DMipmaps(GL_TEXTURE_3D, bptc, 8, 8, 8, BYTES, image) == 0 &&
           abs(red_of(GL_TEXTURE_3D, 3) - GREY) < 8;
}

/* The driver's own conversion to half floats overflows. */
static bool builds_with_traps_unmasked(void)
{
    static GLfloat huge[256 * 256 * 4];
    for (size_t i = 0; i < sizeof huge / sizeof *huge; i++)
        huge[i] = 9.97e36F;
#ifdef __GLIBC__
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
    return !gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 256, 256, GL_RGBA, GL_FLOAT, huge) &&
           !gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA16F, 256, 256, GL_RGBA, GL_FLOAT, huge);
}

int main(int count, char **words)
{
    /* clang-format off */
#define TEST(function) {#function, function}
    /* clang-format on */
    static const struct {
        const char *name;
        bool (*run)(void);
    } tests[] = {TEST(builds),
                 TEST(builds_beside_a_buffer),
                 TEST(scales_beside_buffers),
                 TEST(refuses_an_offset_that_only_starts_in_memory),
                 TEST(takes_one_texel_from_a_buffer),
                 TEST(builds_a_bptc_volume),
                 TEST(builds_with_traps_unmasked)};
    if (!open_context())
        return SKIPPED;
    memset(image, GREY, sizeof image);
    for (size_t i = 0; count == 2 && i < sizeof tests / sizeof *tests; i++)
        if (strcmp(words[1], tests[i].name) == 0)
            return !tests[i].run() || glGetError() != GL_NO_ERROR;
    return 2;
}
