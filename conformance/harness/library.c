/* Finds and loads the library under test. */
#include "conformance/harness/harness.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef RTLD_DEEPBIND
#define RTLD_DEEPBIND 0
#endif

static void *library;

/* Writes the relative path from the installed program's folder to the library's folder. A relative
 * path stays right under DESTDIR too. */
static void bindir_to_libdir(char *path, size_t size)
{
    const char *from = installed_bindir, *to = installed_libdir;
    for (;;) {
        from += strspn(from, "/");
        to += strspn(to, "/");
        const size_t length = strcspn(from, "/");
        if (!length || length != strcspn(to, "/") || memcmp(from, to, length) != 0)
            break;
        from += length;
        to += length;
    }
    size_t used = 0;
    for (; *from && used + 3 < size; from += strspn(from, "/")) {
        used += (size_t)snprintf(path + used, size - used, "../");
        from += strcspn(from, "/");
    }
    snprintf(path + used, size - used, "%s", to);
}

/* Returns the path of the hotglu that was built or installed with the runner. It uses the full file
 * name, since libGLU.so.1 in the same folder may be another GLU. */
const char *default_library(void)
{
    static char path[3 * PATH_MAX];
    char folder[PATH_MAX], relative[PATH_MAX];
    if (realpath("/proc/self/exe", folder)) {
        *strrchr(folder, '/') = 0;
        bindir_to_libdir(relative, sizeof relative);
        const char *const ways[] = {"../.libs", relative};
        for (size_t i = 0; i < COUNT(ways); i++) {
            snprintf(path, sizeof path, "%s/%s/%s", folder, ways[i], library_file_name);
            if (access(path, F_OK) == 0)
                return path;
        }
    }
    snprintf(path, sizeof path, "%s/%s", installed_libdir, library_file_name);
    return path;
}

/* Finds the file that takes the library's GL calls. Like the dynamic linker, it looks among the
 * global symbols first, and then among the library's own dependencies. */
static void name_gl_library(struct library_files *files)
{
    void *const global = dlsym(RTLD_DEFAULT, "glTexImage2D");
    void *const function = global ? global : library_symbol("glTexImage2D");
    Dl_info place;
    snprintf(files->gl, sizeof files->gl, "%s",
             function && dladdr(function, &place) ? place.dli_fname : "a GL of its own");
}

const char *load_library(const char *path, struct library_files *files)
{
    /* Given an absolute path, dlopen neither searches nor reuses a library of the same SONAME. */
    if (!realpath(path, files->glu))
        return "there is no such file";
    /* A preloaded GLU would take over the calls that this library makes to itself. RTLD_DEEPBIND
     * prevents that, but it also bypasses sanitizers and GL tracers, so it is used only if another
     * GLU is loaded. */
    const bool rival = dlsym(RTLD_DEFAULT, "gluErrorString");
    library = dlopen(files->glu, RTLD_NOW | RTLD_LOCAL | (rival ? RTLD_DEEPBIND : 0));
    if (!library)
        return dlerror();
    name_gl_library(files);
    return library_symbol("gluErrorString") ? NULL : "it is not a GLU";
}

void *library_symbol(const char *name)
{
    return dlsym(library, name);
}
