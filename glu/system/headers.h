/* Includes the headers of GL and GLU in the way that each system needs, and defines VISIBLE, the
 * attribute that exports a name. */
#ifndef HOTGLU_SYSTEM_HEADERS_H
#define HOTGLU_SYSTEM_HEADERS_H

#ifdef _WIN32
/* With these two macros defined, gl.h does not include windows.h and all its macros. Windows' gl.h
 * stops at GL 1.1, so glext.h supplies the rest. */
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
/* Apple's gl.h stops at GL 2.1, and its gl3.h at 4.1. Both warn that they are deprecated. */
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

#endif
