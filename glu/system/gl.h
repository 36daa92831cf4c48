/* The one place that finds GL functions newer than 1.1. They are found at run time, because an old
 * libGL exports only the functions of GL 1.2, and Windows only those of 1.1. */
#ifndef HOTGLU_SYSTEM_GL_H
#define HOTGLU_SYSTEM_GL_H

#include "glu/api.h"

enum newer_function {
    BIND_BUFFER,
    GENERATE_MIPMAP,
    GET_INDEXED_STRING,
    GET_LEVEL_PARAMETER, /* part of GL 1.0, but ES has it only from 3.1 */
    TEX_IMAGE_3D,
    NEWER_FUNCTIONS
};

/* A function can have its plain name, a name from an extension of desktop GL, or a name from an
 * extension of ES. */
enum spelling { SPELLING_CORE, SPELLING_DESKTOP, SPELLING_ES, SPELLINGS };

typedef void(GLAPIENTRY *gl_function)(void);

/* Finds a function for the current context. Returns NULL if there is none under any name. GLX
 * returns a function for any name at all, so the caller must say which spelling the context has.
 * The other spellings are tried after that one. */
gl_function hg_find_gl(enum newer_function function, enum spelling spelling);

/* Returns the string GL_VERSION, or NULL if there is no current context. */
const char *hg_gl_version(void);

#endif
