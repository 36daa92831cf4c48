/* Includes the headers of GL and GLU as each system needs, and says how it exports a name. */
#ifndef HOTGLU_SYSTEM_HEADERS_H
#define HOTGLU_SYSTEM_HEADERS_H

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
