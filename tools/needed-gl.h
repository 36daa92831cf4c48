/* This finds out which GL library a shared library needs. */
#ifndef HOTGLU_TOOLS_NEEDED_GL_H
#define HOTGLU_TOOLS_NEEDED_GL_H

#include <stdbool.h>
#include <string.h>

static inline bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static inline bool is_gl(const char *name)
{
    return starts_with(name, "libGL.so") || starts_with(name, "libOpenGL.so") ||
           starts_with(name, "libOSMesa.so");
}

enum { NAME_SIZE = 32 };

struct needed_gl {
    char name[NAME_SIZE]; /* the first GL library that it needs, or "" */
    bool has_own_path;    /* the library has an RPATH or a RUNPATH */
};

/* Returns false if the file is not an ELF file of this process's word size. It is safe to call on a
 * damaged file. */
__attribute__((visibility("hidden"))) bool read_needed_gl(const char *path,
                                                          struct needed_gl *needed);

#endif
