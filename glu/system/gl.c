/* Finds GL functions newer than 1.1, in the GL that takes our other calls. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "glu/system/gl.h"

#include "glu/system/system.h"

#include <stdbool.h>

#define EACH_NAME(X)                                                                               \
    X(BIND_BUFFER, CORE, glBindBuffer)                                                             \
    X(BIND_BUFFER, DESKTOP, glBindBufferARB)                                                       \
    X(GENERATE_MIPMAP, CORE, glGenerateMipmap)                                                     \
    X(GENERATE_MIPMAP, DESKTOP, glGenerateMipmapEXT)                                               \
    X(GENERATE_MIPMAP, ES, glGenerateMipmapOES)                                                    \
    X(GET_BUFFER_PARAMETER, CORE, glGetBufferParameteriv)                                          \
    X(GET_BUFFER_PARAMETER, DESKTOP, glGetBufferParameterivARB)                                    \
    X(GET_INDEXED_STRING, CORE, glGetStringi)                                                      \
    X(TEX_IMAGE_3D, CORE, glTexImage3D)                                                            \
    X(TEX_IMAGE_3D, DESKTOP, glTexImage3DEXT)                                                      \
    X(TEX_IMAGE_3D, ES, glTexImage3DOES)

#define NAME(function, spelling, name) [function][SPELLING_##spelling] = #name,
static const char *const names[NEWER_FUNCTIONS][SPELLINGS] = {EACH_NAME(NAME)};

#ifdef _WIN32
#include <windows.h>

enum { SEARCHES = 1 };

static gl_function look_up(enum newer_function function, enum spelling spelling, size_t search)
{
    (void)search;
    const PROC found = wglGetProcAddress(names[function][spelling]);
    /* Some drivers say no with 1, 2, 3 or -1. */
    return (uintptr_t)found + 1 > 4 ? (gl_function)found : NULL;
}

#else
#include <link.h>

/* A process can hold two GLs: its own, and the libOpenGL that we link with. The dynamic linker
 * gives our GL 1.1 calls to the first, and a function that this one lacks to the second, which has
 * no context. So the first search keeps to the first GL and whatever was loaded ahead of it, such
 * as a tracer. */
enum { FIRST_GL_ONLY, ANYWHERE, SEARCHES };

/* A weak reference is NULL where nothing defines the name. Unlike dlsym, it needs no libdl, and
 * works in a static link. */
#define WEAK(function, spelling, name)                                                             \
    static void weak_##name(void) __attribute__((weakref(#name)));
#define ADDRESS(function, spelling, name) [function][SPELLING_##spelling] = weak_##name,
EACH_NAME(WEAK)
static const gl_function linked[NEWER_FUNCTIONS][SPELLINGS] = {EACH_NAME(ADDRESS)};

typedef gl_function gl_loader(const char *name);
static gl_loader osmesa_loader __attribute__((weakref("OSMesaGetProcAddress")));
static gl_loader glx_loader __attribute__((weakref("glXGetProcAddressARB")));
static gl_loader egl_loader __attribute__((weakref("eglGetProcAddress")));
enum { LOADERS = 3 };
static gl_loader *const loaders[LOADERS] = {osmesa_loader, glx_loader, egl_loader};

/* Marks the first GL. It is a function that we never call: taking the address of one that we do
 * would bind it at load time, perhaps before the program has opened its GL. */
static void any_old_function(void) __attribute__((weakref("glClear")));

static bool is_linked_first[NEWER_FUNCTIONS][SPELLINGS], is_loader_first[LOADERS];

struct load_order {
    uintptr_t address;
    size_t objects_before;
};

static int count_until_found(struct dl_phdr_info *object, size_t size, void *data)
{
    (void)size;
    struct load_order *const order = data;
    for (size_t i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *const segment = &object->dlpi_phdr[i];
        if (segment->p_type == PT_LOAD &&
            order->address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz)
            return 1;
    }
    order->objects_before++;
    return 0;
}

/* NULL comes after all. */
static size_t place_in_load_order(gl_function function)
{
    struct load_order order = {(uintptr_t)function, 0};
    return function && dl_iterate_phdr(count_until_found, &order) ? order.objects_before : SIZE_MAX;
}

static void find_first_gl(void)
{
    const size_t first = place_in_load_order(any_old_function);
    for (size_t function = 0; function < NEWER_FUNCTIONS; function++)
        for (size_t spelling = 0; spelling < SPELLINGS; spelling++)
            is_linked_first[function][spelling] =
                place_in_load_order(linked[function][spelling]) <= first;
    for (size_t i = 0; i < LOADERS; i++)
        is_loader_first[i] = place_in_load_order((gl_function)loaders[i]) <= first;
}

static gl_function look_up(enum newer_function function, enum spelling spelling, size_t search)
{
    static struct once once;
    hg_once(&once, find_first_gl);
    gl_function found = search == ANYWHERE || is_linked_first[function][spelling]
                            ? linked[function][spelling]
                            : NULL;
    for (size_t i = 0; i < LOADERS && !found; i++)
        if (loaders[i] && (search == ANYWHERE || is_loader_first[i]))
            found = loaders[i](names[function][spelling]);
    return found;
}
#endif

gl_function hg_find_gl(enum newer_function function, enum spelling spelling)
{
    for (size_t search = 0; search < SEARCHES; search++) {
        for (size_t i = 0; i < SPELLINGS; i++) {
            const enum spelling tried = (enum spelling)((spelling + i) % SPELLINGS);
            const gl_function found =
                names[function][tried] ? look_up(function, tried, search) : NULL;
            if (found)
                return found;
        }
    }
    return NULL;
}
