/* The properties, matrices and callbacks that the program has set on a NURBS object. */
#ifndef HOTGLU_NURBS_SETTINGS_H
#define HOTGLU_NURBS_SETTINGS_H

#include "glu/api.h"

#include <stdbool.h>

/* The matrices and the viewport with which a tolerance in pixels is measured. */
struct view {
    GLfloat model[16], projection[16];
    GLint viewport[4];
};

struct settings {
    GLenum mode;              /* GLU_NURBS_MODE */
    GLenum display_mode;      /* GLU_DISPLAY_MODE */
    GLenum method;            /* GLU_SAMPLING_METHOD */
    bool auto_load;           /* GLU_AUTO_LOAD_MATRIX */
    bool culling;             /* GLU_CULLING */
    GLfloat path_length;      /* GLU_SAMPLING_TOLERANCE */
    GLfloat parametric_error; /* GLU_PARAMETRIC_TOLERANCE */
    GLfloat steps[2];         /* GLU_U_STEP and GLU_V_STEP */
    struct view view;
    void(GLAPIENTRY *error)(GLenum);
    /* The other callbacks are indexed by their enum minus GLU_NURBS_BEGIN. */
    _GLUfuncptr callbacks[GLU_NURBS_END_DATA - GLU_NURBS_BEGIN + 1];
    /* This points to the callbacks' data in the object. A shape is drawn from a copy of the
     * settings, but a change of the data must reach the very next callback. */
    void *const *data;
};

/* Calls the program's error callback, unless the error is 0 or there is no callback. */
static inline void report(const struct settings *settings, GLenum error)
{
    if (error && settings->error)
        CALL_BACK(settings->error, error);
}

#endif
