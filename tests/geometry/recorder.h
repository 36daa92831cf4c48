/* A stand-in GL that writes down its calls, whether ours or Mesa's GLU makes them. */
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

/* Empties the recording, to which calls go from now on. */
void record_into(struct recording *recording);

/* A GLU_ERROR callback. */
void GLAPIENTRY record_error(GLenum error);

size_t count_calls(const struct recording *recording, enum function function);

/* The arguments of the call to the function that is numbered `which`, from 0. */
const double *arguments_of(const struct recording *recording, enum function function, size_t which);

/* Equal values, or two NaNs. Mesa's bits are matched only where arithmetic is as on x86-64:
 * elsewhere it is built with an x87's excess precision or with fused multiply-adds. */
bool same_as_mesa(double ours, double mesas);

/* Fails the test unless the calls and their arguments are the same. */
void require_same_calls(const struct recording *ours, const struct recording *mesas,
                        const char *what);

#endif
