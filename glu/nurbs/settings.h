/* What the program has set on a NURBS object. */
#ifndef HOTGLU_NURBS_SETTINGS_H
#define HOTGLU_NURBS_SETTINGS_H

#include "glu/api.h"

#include <stdbool.h>

struct view {
    GLfloat model[16], projection[16];
    GLint viewport[4];
};

struct settings {
    GLenum mode, display_mode, method;
    bool auto_load, culling;
    GLfloat path_length, parametric_error, steps[2];
    struct view view;
    void(GLAPIENTRY *error)(GLenum);
    _GLUfuncptr callbacks[GLU_NURBS_END_DATA - GLU_NURBS_BEGIN + 1];
    void *const *data; /* in the object, so that a callback can change it for the next */
};

static inline void report(const struct settings *settings, GLenum error)
{
    if (error && settings->error)
        CALL_BACK(settings->error, error);
}

#endif
