/* A fake GL that records the calls made to it, by our GLU or by Mesa's. */
#ifndef TESTS_GEOMETRY_RECORDER_H
#define TESTS_GEOMETRY_RECORDER_H

#include <GL/glu.h>
#include <stdbool.h>
#include <stddef.h>

enum function {
    BEGIN,
    END,
    VERTEX,
    NORMAL,
    TEXTURE,
    MULTIPLY_DOUBLE,
    MULTIPLY_FLOAT,
    ORTHO,
    SCALE_FLOAT,
    TRANSLATE_DOUBLE,
    TRANSLATE_FLOAT,
    ERROR_CALLBACK
};

struct call {
    enum function function;
    double arguments[16];
};

struct recording {
    struct call *calls;
    size_t count, capacity;
};

/* Empties a recording, and sends all further calls to it. */
void record_into(struct recording *recording);

/* This is a GLU_ERROR callback that adds the error to the recording. */
void GLAPIENTRY record_error(GLenum error);

size_t count_calls(const struct recording *recording, enum function function);

/* Returns the arguments of call number `which` to a function, counting from 0. */
const double *arguments_of(const struct recording *recording, enum function function, size_t which);

/* Returns true if the values are equal, or both are NaN. They must match to the bit only where
 * arithmetic is as on x86-64. Elsewhere, Mesa is built with an x87's excess precision or with fused
 * multiply-adds. */
bool same_as_mesa(double ours, double mesas);

/* Fails the test unless the calls and their arguments are the same. */
void require_same_calls(const struct recording *ours, const struct recording *mesas,
                        const char *what);

#endif
