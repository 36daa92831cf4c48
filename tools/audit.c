/* This is hotglu-run's LD_AUDIT module; see rtld-audit(7). Whenever the dynamic linker looks for a
 * GLU, the module gives it the one in the module's own folder. So hotglu is loaded at the same
 * time, and into the same scope, as the GLU that it replaces. LD_PRELOAD would instead load
 * hotglu's libOpenGL ahead of a program's own GL, and that would take the program's GL calls.
 *
 * The replaced GLU may have been the only library that asked for the program's GL. So the module
 * reads which GL library that GLU needs, and gives hotglu the same one. */
#include "tools/needed-gl.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __GLIBC__
/* These need no lock, since the dynamic linker holds its own while it calls the module. */
static char ours[PATH_MAX];
static char its_gl[NAME_SIZE];    /* the GL library that the replaced GLU needs, or "" */
static char its_own_gl[PATH_MAX]; /* that library's path, if it is bundled beside the GLU, or "" */

static const char *base_name(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Writes the path of `name` in the same folder as `neighbour`. Returns false if the path is too
 * long. */
static bool name_beside(char path[PATH_MAX], const char *neighbour, const char *name)
{
    const int folder = (int)(base_name(neighbour) - neighbour);
    return snprintf(path, PATH_MAX, "%.*s%s", folder, neighbour, name) < PATH_MAX;
}

/* Python's wheels rename a bundled library to libGLU-HASH.so. */
static bool is_glu(const char *name)
{
    return starts_with(name, "libGLU.so") || starts_with(name, "libMesaGLU.so") ||
           (starts_with(name, "libGLU-") && strstr(name, ".so"));
}

/* Records which GL library this GLU needs. Returns false if the dynamic linker would skip the
 * file. */
static bool learn_from(const char *glu)
{
    struct needed_gl needed;
    if (!read_needed_gl(glu, &needed))
        return false;
    memcpy(its_gl, needed.name, sizeof its_gl);
    if (!needed.has_own_path || !name_beside(its_own_gl, glu, its_gl) ||
        access(its_own_gl, R_OK) != 0)
        its_own_gl[0] = '\0';
    return true;
}

static bool is_ours(const char *path)
{
    static char real[PATH_MAX], our_real[PATH_MAX];
    return realpath(path, real) && realpath(ours, our_real) && strcmp(real, our_real) == 0;
}

static void learn_from_first_in(const Dl_serinfo *search, const char *name)
{
    static char path[PATH_MAX];
    const Dl_serpath *const folders = search->dls_serpath;
    for (size_t i = 0; i < search->dls_cnt; i++)
        if (snprintf(path, sizeof path, "%s/%s", folders[i].dls_name, name) < PATH_MAX &&
            !is_ours(path) && learn_from(path))
            return;
}

/* Finds the GLU that `asker` would have loaded under this name, and records which GL library it
 * needs. */
static void learn_from_replaced(struct link_map *asker, const char *name)
{
    Dl_serinfo size;
    its_gl[0] = '\0';
    if (strchr(name, '/')) {
        learn_from(name);
    } else if (dlinfo(asker, RTLD_DI_SERINFOSIZE, &size) == 0) {
        Dl_serinfo *const search = calloc(1, sizeof size + size.dls_size);
        if (!search)
            return;
        *search = size;
        if (dlinfo(asker, RTLD_DI_SERINFO, search) == 0)
            learn_from_first_in(search, name);
        free(search);
    }
}

/* Returns the name or path to load for the replaced GLU's GL library. A copy that is already loaded
 * comes first. The dynamic linker has looked for one, but only under the name that hotglu asked
 * for. */
static char *find_its_gl(const struct link_map *object)
{
    while (object->l_prev)
        object = object->l_prev;
    for (; object; object = object->l_next)
        if (strcmp(base_name(object->l_name), its_gl) == 0)
            return object->l_name;
    return its_own_gl[0] ? its_own_gl : its_gl;
}

char *la_objsearch(const char *name, uintptr_t *cookie, unsigned int flag)
{
    struct link_map *const asker = (struct link_map *)*cookie; // NOLINT(performance-no-int-to-ptr)
    if (flag != LA_SER_ORIG)
        return (char *)name;
    if (is_glu(base_name(name))) {
        learn_from_replaced(asker, name);
        return ours;
    }
    if (its_gl[0] && is_gl(name) && strcmp(name, its_gl) != 0 && strcmp(asker->l_name, ours) == 0)
        return find_its_gl(asker);
    return (char *)name;
}

/* Accepts any version of the audit interface, since la_objsearch is the same in all of them.
 * Returning 0 turns the module off. realpath is needed because LD_AUDIT may name a link in another
 * folder. */
unsigned int la_version(unsigned int version)
{
    static char module[PATH_MAX];
    Dl_info file;
    const bool found = dladdr(ours, &file) && realpath(file.dli_fname, module) &&
                       name_beside(ours, module, "libGLU.so.1");
    return found ? version : 0;
}
#endif
