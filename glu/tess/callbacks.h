/* Keeps a tessellator alive while its callbacks run, since one of them may delete it. */
#ifndef HOTGLU_TESS_CALLBACKS_H
#define HOTGLU_TESS_CALLBACKS_H

#include "glu/tess/object.h"

/* Lives on the stack of a function while it makes callbacks. */
struct tess_scope {
    bool outermost;
    char depth[1024]; /* puts callbacks well below where the program deletes after jumping out */
};

/* A callback that leaves by longjmp or an exception leaves call_frame behind. A frame that is no
 * deeper in the stack shows it to be stale. A wrong answer can only leak the bare object. */
static inline bool is_outside_callbacks(const GLUtesselator *tess, const void *frame)
{
    return (uintptr_t)frame >= tess->call_frame;
}

void hg_tess_enter(GLUtesselator *tess, struct tess_scope *scope);

/* False if the object is gone. */
static inline bool leave_scope(GLUtesselator *tess, const struct tess_scope *scope)
{
    const bool alive = !tess->deleted;
    if (scope->outermost && alive)
        tess->call_frame = 0;
    else if (scope->outermost)
        free(tess);
    return alive;
}

/* Makes the error callback. False if the object is gone. */
bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data);

#endif
