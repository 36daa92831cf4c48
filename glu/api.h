/* GL and GLU as the library sees them, and the mark of a public function. */
#ifndef HOTGLU_API_H
#define HOTGLU_API_H

#include "glu/system/callback.h"
#include "glu/system/compiler.h"
#include "glu/system/headers.h"

#include "glu/system/gl1.h"

/* Marks the definition of a public function. Everything else is hidden, and named hg_* if it is
 * not static, so that libGLU.a collides with nothing. Old 32-bit programs call in with a stack
 * aligned to 4 bytes only. */
#ifdef __i386__
#define EXPORT VISIBLE __attribute__((force_align_arg_pointer))
#else
#define EXPORT VISIBLE
#endif

#endif
