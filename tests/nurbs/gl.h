/* Stands in for the GL functions that NURBS calls, and counts the calls. */
#ifndef TESTS_NURBS_GL_H
#define TESTS_NURBS_GL_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stddef.h>

extern struct fake_gl {
    GLint max_order;      /* 0 if there is no context, where queries write nothing */
    const GLfloat *model; /* NULL for the identity */
    size_t calls, evaluations, vertices, normals;
    int stack_depth;
    bool in_primitive;
    bool misused; /* a real GL would have raised an error */
} fake_gl;

/* With a context, the projection is the identity. */
enum { VIEWPORT_SIZE = 256 };

#endif
