/* The one place that finds GL functions newer than 1.1. None is linked, since an old libGL exports
 * only those of 1.2, and Windows only those of 1.1. */
#ifndef HOTGLU_SYSTEM_GL_H
#define HOTGLU_SYSTEM_GL_H

#include "glu/api.h"

enum newer_function {
    BIND_BUFFER,
    GENERATE_MIPMAP,
    GET_INDEXED_STRING,
    GET_LEVEL_PARAMETER, /* only ES lacked it at first */
    TEX_IMAGE_3D,
    NEWER_FUNCTIONS
};

/* A function's plain name, and those that desktop GL's and ES's extensions give it. */
enum spelling { SPELLING_CORE, SPELLING_DESKTOP, SPELLING_ES, SPELLINGS };

typedef void(GLAPIENTRY *gl_function)(void);

/* For the current context; NULL if there is none by any name. GLX gives a function for any name at
 * all, so the caller says which spelling the context has. The others are fallbacks. */
gl_function hg_find_gl(enum newer_function function, enum spelling spelling);

/* GL_VERSION, or NULL if there is no current context. */
const char *hg_gl_version(void);

#endif
