/* Says how much of GL 1 the library may call. OpenGL ES and WebGL have no immediate mode, matrices,
 * evaluators, 1D textures or reading back of textures, and their libraries lack those functions.
 *
 * HAS_BASIC_GL1 is true if vertices and matrices may be used. Only the quadrics and the matrix
 * functions use them, and those are in files of their own. So this is true in a browser too: only a
 * program that calls them has to link with an emulation of GL 1.
 *
 * HAS_ALL_GL1 is true if the rest of GL 1 may be used as well. Those calls share their files with
 * code that works everywhere, so they must not be linked where GL lacks them.
 *
 * Code tests these constants with a plain `if`. Each missing function is defined here to do
 * nothing, so that the code behind such an `if` still compiles and links. api.h includes this file
 * after GL's headers. */
#ifndef HOTGLU_SYSTEM_GL1_H
#define HOTGLU_SYSTEM_GL1_H

#include <stdbool.h>

/* A layer such as gl4es gives GL 1 on top of ES, and its headers may rename every function. */
#if defined(glBegin) && !defined(HOTGLU_GL_LAYER)
#define HOTGLU_GL_LAYER 1
#endif

#if defined(HOTGLU_GL_LAYER)
#define HAS_BASIC_GL1 true
#define HAS_ALL_GL1 true
#elif defined(HOTGLU_GLES) || defined(__ANDROID__)
#define HAS_BASIC_GL1 false
#define HAS_ALL_GL1 false
#elif defined(__EMSCRIPTEN__)
#define HAS_BASIC_GL1 true
#define HAS_ALL_GL1 false
#define THROUGH_EMULATION
#else
#define HAS_BASIC_GL1 true
#define HAS_ALL_GL1 true
#endif

/* If HOTGLU_DEBUG is set, prints that `what` does nothing in this build. */
void hg_say_needs_gl1(const char *what);

/* Returns whether vertices and matrices are missing. If so, it calls hg_say_needs_gl1. */
static inline bool lacks_basic_gl1(const char *what)
{
    if (!HAS_BASIC_GL1)
        hg_say_needs_gl1(what);
    return !HAS_BASIC_GL1;
}

#if !HAS_ALL_GL1
/* This takes the arguments of a missing function, so that the compiler sees them as used. */
static inline void call_nothing(int unused, ...)
{
    (void)unused;
}

static inline void GLAPIENTRY send_nothing(const GLfloat *values)
{
    (void)values;
}

/* ES has glGetTexLevelParameteriv only from 3.1 on, so it is found at run time. */
void hg_get_level_parameter(GLenum target, GLint level, GLenum name, GLint *value);
#define glGetTexLevelParameteriv(...) hg_get_level_parameter(__VA_ARGS__)

#define glEvalCoord1f(...) call_nothing(0, __VA_ARGS__)
#define glEvalCoord2f(...) call_nothing(0, __VA_ARGS__)
#define glGetTexImage(...) call_nothing(0, __VA_ARGS__)
#define glMap1f(...) call_nothing(0, __VA_ARGS__)
#define glMap2f(...) call_nothing(0, __VA_ARGS__)
#define glPolygonMode(...) call_nothing(0, __VA_ARGS__)
#define glPopAttrib() call_nothing(0)
#define glPushAttrib(...) call_nothing(0, __VA_ARGS__)
#define glTexImage1D(...) call_nothing(0, __VA_ARGS__)
#define glColor4fv send_nothing
#define glIndexfv send_nothing
#define glNormal3fv send_nothing
#define glTexCoord4fv send_nothing
#define glVertex3fv send_nothing
#endif

/* The NURBS code uses these in place of glBegin and glEnd, because unlike the quadrics it draws
 * only where all of GL 1 exists. */
#if HAS_ALL_GL1
#define BEGIN_WITH_ALL_GL1(mode) glBegin(mode)
#define END_WITH_ALL_GL1() glEnd()
#else
#define BEGIN_WITH_ALL_GL1(mode) call_nothing(0, mode)
#define END_WITH_ALL_GL1() call_nothing(0)
#endif

#ifdef THROUGH_EMULATION
void hg_emulated_begin(GLenum mode);
void hg_emulated_normal(GLfloat x, GLfloat y, GLfloat z);
void hg_emulated_texture_point(GLfloat s, GLfloat t);
void hg_emulated_vertex(GLfloat x, GLfloat y, GLfloat z);
#define glBegin(...) hg_emulated_begin(__VA_ARGS__)
#define glNormal3f(...) hg_emulated_normal(__VA_ARGS__)
#define glTexCoord2f(...) hg_emulated_texture_point(__VA_ARGS__)
#define glVertex3f(...) hg_emulated_vertex(__VA_ARGS__)
#endif

#if !HAS_BASIC_GL1
#define glBegin(...) call_nothing(0, __VA_ARGS__)
#define glEnd() call_nothing(0)
#define glMultMatrixd(...) call_nothing(0, __VA_ARGS__)
#define glMultMatrixf(...) call_nothing(0, __VA_ARGS__)
#define glNormal3f(...) call_nothing(0, __VA_ARGS__)
#define glOrtho(...) call_nothing(0, __VA_ARGS__)
#define glScalef(...) call_nothing(0, __VA_ARGS__)
#define glTexCoord2f(...) call_nothing(0, __VA_ARGS__)
#define glTranslated(...) call_nothing(0, __VA_ARGS__)
#define glTranslatef(...) call_nothing(0, __VA_ARGS__)
#define glVertex3f(...) call_nothing(0, __VA_ARGS__)
#endif

#endif
