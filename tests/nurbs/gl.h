/* A fake GL, with the functions that the NURBS code calls. It counts the calls, and notices
 * misuse. */
#ifndef TESTS_NURBS_GL_H
#define TESTS_NURBS_GL_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stddef.h>

extern struct fake_gl {
    GLint max_order;      /* 0 means that there is no context, so queries write nothing */
    const GLfloat *model; /* the modelview matrix, or NULL for the identity */
    size_t calls, evaluations, vertices, normals;
    int stack_depth;
    bool in_primitive;
    bool misused; /* set if a real GL would have raised an error */
} fake_gl;

/* The fake context has a square viewport of this size, and its projection is the identity. */
enum { VIEWPORT_SIZE = 256 };

#endif
