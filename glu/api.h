/* GL and GLU as the library sees them, and the mark of a public function. */
#ifndef HOTGLU_API_H
#define HOTGLU_API_H

#include "glu/system/compiler.h"

#ifdef _WIN32
/* With these two, gl.h leaves out windows.h and its macros. It stops at GL 1.1. */
#ifndef APIENTRY
#define APIENTRY __stdcall
#endif
#ifndef WINGDIAPI
#define WINGDIAPI __declspec(dllimport)
#endif
#include <GL/glu.h>

#include <GL/glext.h>
#define VISIBLE __declspec(dllexport)
#else
#include <GL/glu.h>
#define VISIBLE __attribute__((visibility("default")))
#endif

/* Marks the definition of a public function. Everything else is hidden, and named hg_* if it is
 * not static, so that libGLU.a collides with nothing. Old 32-bit programs call in with a stack
 * aligned to 4 bytes only. */
#ifdef __i386__
#define EXPORT VISIBLE __attribute__((force_align_arg_pointer))
#else
#define EXPORT VISIBLE
#endif

#endif
