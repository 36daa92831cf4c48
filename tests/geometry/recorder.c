#include "tests/geometry/recorder.h"

#include "tests/support/test.h"

#include <math.h>
#include <stdlib.h>

static struct recording *current;

void record_into(struct recording *recording)
{
    current = recording;
    current->count = 0;
}

static struct call *record(struct call call)
{
    if (current->count == current->capacity) {
        current->capacity = 2 * current->capacity + 64;
        struct call *const calls = realloc(current->calls, current->capacity * sizeof call);
        if (!calls)
            abort();
        current->calls = calls;
    }
    current->calls[current->count] = call;
    return &current->calls[current->count++];
}

void GLAPIENTRY record_error(GLenum error)
{
    record((struct call){ERROR_CALLBACK, {error}});
}

void glBegin(GLenum mode)
{
    record((struct call){BEGIN, {mode}});
}

void glEnd(void)
{
    record((struct call){END, {0}});
}

void glVertex3f(GLfloat x, GLfloat y, GLfloat z)
{
    record((struct call){VERTEX, {x, y, z}});
}

void glNormal3f(GLfloat nx, GLfloat ny, GLfloat nz)
{
    record((struct call){NORMAL, {nx, ny, nz}});
}

void glTexCoord2f(GLfloat s, GLfloat t)
{
    record((struct call){TEXTURE, {s, t}});
}

void glMultMatrixd(const GLdouble *m)
{
    struct call *const call = record((struct call){MULTIPLY_DOUBLE, {0}});
    for (size_t i = 0; i < 16; i++)
        call->arguments[i] = m[i];
}

void glMultMatrixf(const GLfloat *m)
{
    struct call *const call = record((struct call){MULTIPLY_FLOAT, {0}});
    for (size_t i = 0; i < 16; i++)
        call->arguments[i] = m[i];
}

void glOrtho(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble near_val,
             GLdouble far_val)
{
    record((struct call){ORTHO, {left, right, bottom, top, near_val, far_val}});
}

void glScalef(GLfloat x, GLfloat y, GLfloat z)
{
    record((struct call){SCALE_FLOAT, {x, y, z}});
}

void glTranslated(GLdouble x, GLdouble y, GLdouble z)
{
    record((struct call){TRANSLATE_DOUBLE, {x, y, z}});
}

void glTranslatef(GLfloat x, GLfloat y, GLfloat z)
{
    record((struct call){TRANSLATE_FLOAT, {x, y, z}});
}

size_t count_calls(const struct recording *recording, enum function function)
{
    size_t count = 0;
    for (size_t i = 0; i < recording->count; i++)
        count += recording->calls[i].function == function;
    return count;
}

const double *arguments_of(const struct recording *recording, enum function function, size_t which)
{
    for (size_t i = 0, seen = 0; i < recording->count; i++)
        if (recording->calls[i].function == function && seen++ == which)
            return recording->calls[i].arguments;
    ck_abort_msg("function %d has no call %zu", function, which);
    abort();
}

bool same_as_mesa(double ours, double mesas)
{
#ifndef __x86_64__
    if (fabs(ours - mesas) <= 1e-4 * fmax(1, fabs(mesas)))
        return true;
#endif
    return ours == mesas || (isnan(ours) && isnan(mesas));
}

void require_same_calls(const struct recording *ours, const struct recording *mesas,
                        const char *what)
{
    REQUIRE(ours->count == mesas->count, "%s: %zu calls, and Mesa makes %zu", what, ours->count,
            mesas->count);
    for (size_t i = 0; i < ours->count; i++) {
        const struct call *const our = &ours->calls[i], *const mesa = &mesas->calls[i];
        REQUIRE(our->function == mesa->function, "%s: call %zu is to function %d, and Mesa's to %d",
                what, i, our->function, mesa->function);
        for (size_t k = 0; k < COUNT(our->arguments); k++)
            REQUIRE(same_as_mesa(our->arguments[k], mesa->arguments[k]),
                    "%s: call %zu, to function %d, has argument %zu of %.17g, and Mesa's %.17g",
                    what, i, our->function, k, our->arguments[k], mesa->arguments[k]);
    }
}
