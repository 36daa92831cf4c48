/* What every file that defines a public function includes. */
#ifndef HOTGLU_API_H
#define HOTGLU_API_H

#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>

/* Marks the definition of a public function. Everything else is hidden, and named hg_* if it is
 * not static, so that libGLU.a collides with nothing. Old 32-bit programs call in with a stack
 * aligned to 4 bytes only. */
#ifdef __i386__
#define EXPORT __attribute__((visibility("default"), force_align_arg_pointer))
#else
#define EXPORT __attribute__((visibility("default")))
#endif

#endif
