/* Linked with this file, hotglu has the fault that $FAULT names. The linker's --wrap sends the
 * library's uploads through here. */
#include <GL/glu.h>
#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

__typeof__(glTexImage2D) __real_glTexImage2D, __wrap_glTexImage2D;

static bool fault_is(const char *name)
{
    const char *const fault = getenv("FAULT");
    return fault && strcmp(fault, name) == 0;
}

/* Changes the green of the level's last texel by two steps. */
static void spoil(GLint level, GLsizei width, GLsizei height)
{
    const size_t size = 4 * (size_t)width * (size_t)height;
    GLubyte *const texels = malloc(size);
    if (!texels)
        abort();
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (GLenum name = GL_UNPACK_SWAP_BYTES; name <= GL_UNPACK_ALIGNMENT; name++) {
        glPixelStorei(name, name == GL_UNPACK_ALIGNMENT);
        glPixelStorei(name - GL_UNPACK_SWAP_BYTES + GL_PACK_SWAP_BYTES,
                      name == GL_UNPACK_ALIGNMENT);
    }
    glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    texels[size - 3] ^= 2;
    glTexSubImage2D(GL_TEXTURE_2D, level, width - 1, height - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                    &texels[size - 4]);
    glPopClientAttrib();
    free(texels);
}

static bool calls_to_itself_go_astray(void)
{
    Dl_info exported, own;
    return dladdr((void *)gluErrorString, &exported) && dladdr((void *)fault_is, &own) &&
           exported.dli_fbase != own.dli_fbase;
}

void __wrap_glTexImage2D(GLenum target, GLint level, GLint internal_format, GLsizei width,
                         GLsizei height, GLint border, GLenum format, GLenum type,
                         const void *pixels)
{
    const bool real = target == GL_TEXTURE_2D, victim = real && level == 1 && format == GL_RGBA;
    if (calls_to_itself_go_astray() || (victim && fault_is("crash")))
        abort();
    if (victim && fault_is("exit"))
        _exit(0);
    while (victim && fault_is("hang"))
        pause();
    if (real && level == 0 && format == GL_RGBA && fault_is("overread"))
        (void)((const volatile GLubyte *)pixels)[4 * width * height];
    if (format == GL_RED && fault_is("red-as-grey"))
        format = GL_LUMINANCE;
    if (victim && fault_is("internal-format"))
        internal_format = GL_RGB8;
    if ((victim && fault_is("missing-level")) || (real && format == GL_RGB && fault_is("no-rgb")))
        return;
    __real_glTexImage2D(target, level, internal_format, width, height, border, format, type,
                        pixels);
    if (victim && (fault_is("texel") || fault_is("driver")))
        spoil(level, width, height);
    if (victim && fault_is("pixel-store"))
        glPixelStorei(GL_PACK_ALIGNMENT, 2);
}

static const GLubyte *hostile_string(GLenum name)
{
    return name == GL_RENDERER ? (const GLubyte *)"<script>&\"'\\\nnot ok\x1b\xff caf\xc3\xa9"
                               : glGetString(name);
}

/* The runner calls GL through libepoxy's pointers, so changing those makes a faulty driver. */
__attribute__((constructor)) static void corrupt_driver(void)
{
    if (fault_is("driver"))
        *(void **)dlsym(RTLD_DEFAULT, "epoxy_glTexImage2D") = (void *)__wrap_glTexImage2D;
    if (fault_is("driver-name"))
        *(void **)dlsym(RTLD_DEFAULT, "epoxy_glGetString") = (void *)hostile_string;
}
