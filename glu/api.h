/* Includes GL and GLU in the way that the library's own sources need, and defines EXPORT. */
#ifndef HOTGLU_API_H
#define HOTGLU_API_H

#include "glu/system/callback.h"
#include "glu/system/compiler.h"
#include "glu/system/headers.h"

#include "glu/system/gl1.h"

/* EXPORT marks the definition of a public function. Every other name is hidden, and starts with hg_
 * unless it is static, so that libGLU.a collides with nothing. On i386, EXPORT also aligns the
 * stack, because old programs call with a stack that is aligned to only 4 bytes. */
#ifdef __i386__
#define EXPORT VISIBLE __attribute__((force_align_arg_pointer))
#else
#define EXPORT VISIBLE
#endif

#endif
