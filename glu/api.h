/* GL and GLU as the library sees them, and the mark of a public function. */
#ifndef HOTGLU_API_H
#define HOTGLU_API_H

#include "glu/system/callback.h"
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
/* Apple's gl.h stops at GL 2.1, and its gl3.h at 4.1. Both are deprecated, and say so unless told.
 */
#ifdef __APPLE__
#ifndef GL_SILENCE_DEPRECATION
#define GL_SILENCE_DEPRECATION
#endif
#define GL_DO_NOT_WARN_IF_MULTI_GL_VERSION_HEADERS_INCLUDED
#endif
#include <GL/glu.h>
#if defined(__APPLE__) && !defined(GL_VERSION_3_0)
#include "glu/system/apple.h"
#endif
#define VISIBLE __attribute__((visibility("default")))
#endif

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
