/* Finds the GL functions that are newer than 1.1. They must come from the same GL library that
 * receives our other calls. There is a version of hg_find_gl for each of four cases: a layer such
 * as gl4es, Windows, Emscripten, and systems that have dlsym. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include "glu/system/gl.h"

#include <stddef.h>
#include <stdint.h>

#ifdef __EMSCRIPTEN__
#include <emscripten/html5_webgl.h>
#include <string.h>

/* In a browser, a GL call without a context throws an exception, so the context is checked first. A
 * program can also be linked so that GL_VERSION names WebGL, which is translated to the matching ES
 * version here. */
const char *hg_gl_version(void)
{
    if (!emscripten_webgl_get_current_context())
        return NULL;
    const char *const version = (const char *)glGetString(GL_VERSION);
    if (!version || strncmp(version, "WebGL ", strlen("WebGL ")) != 0)
        return version;
    return version[strlen("WebGL ")] == '1' ? "OpenGL ES 2.0" : "OpenGL ES 3.0";
}
#else
const char *hg_gl_version(void)
{
    return (const char *)glGetString(GL_VERSION);
}
#endif

#ifdef HOTGLU_GL_LAYER
/* The layer's headers may rename GL's functions with macros. Looking a name up as a string would
 * bypass those, and find the GL beneath the layer, so the functions are linked directly. Layers
 * give GL 2 at most, where glGetStringi is not needed. */
gl_function hg_find_gl(enum newer_function function, enum spelling spelling)
{
    static const gl_function linked[NEWER_FUNCTIONS] = {
        [BIND_BUFFER] = (gl_function)glBindBuffer,
        [GENERATE_MIPMAP] = (gl_function)glGenerateMipmap,
        [TEX_IMAGE_3D] = (gl_function)glTexImage3D,
    };
    (void)spelling;
    return linked[function];
}

#else
static const char *const names[NEWER_FUNCTIONS][SPELLINGS] = {
    [BIND_BUFFER] = {"glBindBuffer", "glBindBufferARB", NULL},
    [GENERATE_MIPMAP] = {"glGenerateMipmap", "glGenerateMipmapEXT", "glGenerateMipmapOES"},
    [GET_INDEXED_STRING] = {"glGetStringi", NULL, NULL},
    [GET_LEVEL_PARAMETER] = {"glGetTexLevelParameteriv", NULL, NULL},
    [TEX_IMAGE_3D] = {"glTexImage3D", "glTexImage3DEXT", "glTexImage3DOES"},
};

#ifdef _WIN32
#include <windows.h>

gl_function hg_find_gl(enum newer_function function, enum spelling spelling)
{
    for (size_t i = 0; i < SPELLINGS; i++) {
        const char *const name = names[function][(spelling + i) % SPELLINGS];
        const PROC found = name ? wglGetProcAddress(name) : NULL;
        /* Besides NULL, some drivers return 1, 2, 3 or -1 for a function that they lack. */
        if ((uintptr_t)found + 1 > 4)
            return (gl_function)found;
    }
    return NULL;
}

#elif defined(__EMSCRIPTEN__)
/* WebGL 2's functions exist only in a program that is linked for WebGL 2, so they must be looked up
 * and cannot be linked. */
gl_function hg_find_gl(enum newer_function function, enum spelling spelling)
{
    (void)spelling;
    return (gl_function)emscripten_webgl_get_proc_address(names[function][SPELLING_CORE]);
}

#else
#include <dlfcn.h>
#ifdef __GLIBC__
#include <link.h>
#endif

/* Returns the address as a function, or NULL if it is a variable. Programs that load GL themselves
 * often have pointer variables with the names of GL's functions. */
static gl_function unless_variable(void *address)
{
#ifdef __GLIBC__
    Dl_info file;
    ElfW(Sym) *symbol = NULL;
    if (address && dladdr1(address, &file, (void **)&symbol, RTLD_DL_SYMENT) && symbol &&
        ELF32_ST_TYPE(symbol->st_info) == STT_OBJECT)
        return NULL;
#endif
    return (gl_function)address;
}

/* Looks for the function in one scope of dlsym. For each spelling, it tries the name itself, and
 * then any GetProcAddress function that the scope has. */
static gl_function find_in(void *scope, enum newer_function function, enum spelling spelling)
{
    typedef gl_function loader(const char *name);
    static const char *const loaders[] = {"OSMesaGetProcAddress", "glXGetProcAddressARB",
                                          "eglGetProcAddress", NULL};
    gl_function found = NULL;
    for (size_t i = 0; i < SPELLINGS && !found; i++) {
        const char *const name = names[function][(spelling + i) % SPELLINGS];
        found = name ? unless_variable(dlsym(scope, name)) : NULL;
        for (size_t k = 0; name && loaders[k] && !found; k++) {
            loader *const load = (loader *)unless_variable(dlsym(scope, loaders[k]));
            found = load ? load(name) : NULL;
        }
    }
    return found;
}

/* dlsym cannot see a GL that is linked statically, so weak references are the last resort. Each is
 * NULL if nothing defines it. They are not used on macOS, whose linker wants even a weak name to be
 * defined. */
#ifdef __APPLE__
static const gl_function linked[NEWER_FUNCTIONS];
#else
#define IF_LINKED(name) static __typeof__(name) linked_##name __attribute__((weakref(#name)))
IF_LINKED(glBindBuffer);
IF_LINKED(glGenerateMipmap);
IF_LINKED(glGetStringi);
IF_LINKED(glGetTexLevelParameteriv);
IF_LINKED(glTexImage3D);
static const gl_function linked[NEWER_FUNCTIONS] = {
    [BIND_BUFFER] = (gl_function)linked_glBindBuffer,
    [GENERATE_MIPMAP] = (gl_function)linked_glGenerateMipmap,
    [GET_INDEXED_STRING] = (gl_function)linked_glGetStringi,
    [GET_LEVEL_PARAMETER] = (gl_function)linked_glGetTexLevelParameteriv,
    [TEX_IMAGE_3D] = (gl_function)linked_glTexImage3D,
};
#endif

/* Returns the path of the program or library that defines this name for the process, or NULL. */
static const char *file_with(const char *name)
{
    Dl_info file;
    return name && dladdr(dlsym(RTLD_DEFAULT, name), &file) ? file.dli_fname : NULL;
}

/* A process can hold two GL libraries: the program's own, and the libOpenGL that we link with,
 * which then has no context. So the search goes in this order:
 *
 *   1. the library that defines glTexImage2D and so gets our uploads, which may be a layer;
 *   2. the first GL in the process, which is the library that defines glClear;
 *   3. the whole process;
 *   4. the libraries that were loaded after this one;
 *   5. the weak references above.
 */
static gl_function search(enum newer_function function, enum spelling spelling)
{
    const char *const name = names[function][spelling], *const gl = file_with("glClear");
    void *const library = gl ? dlopen(gl, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    void *const scopes[] = {library ? library : RTLD_DEFAULT, RTLD_DEFAULT, RTLD_NEXT};
    gl_function found = NULL;
    if (name && file_with(name) == file_with("glTexImage2D"))
        found = unless_variable(dlsym(RTLD_DEFAULT, name));
    for (size_t i = 0; i < sizeof scopes / sizeof *scopes && !found; i++)
        found = find_in(scopes[i], function, spelling);
    if (library)
        dlclose(library);
    dlerror(); /* Clear any error, so that the program does not find ours. */
    return found ? found : unless_variable((void *)linked[function]);
}

/* On these systems a function has the same address in every context, so the result is cached. */
gl_function hg_find_gl(enum newer_function function, enum spelling spelling)
{
    static _Atomic(gl_function) known[NEWER_FUNCTIONS][SPELLINGS];
    if (!known[function][spelling])
        known[function][spelling] = search(function, spelling);
    return known[function][spelling];
}
#endif
#endif
