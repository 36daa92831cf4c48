/* A NURBS object: its settings, and the blocks that are open on it. */
#ifndef HOTGLU_NURBS_OBJECT_H
#define HOTGLU_NURBS_OBJECT_H

#include "glu/nurbs/draw.h"

/* What a gluBeginCurve inside a trim has been given so far. */
enum trim_curve { TRIM_CURVE_CLOSED, TRIM_CURVE_EMPTY, TRIM_CURVE_LINEAR, TRIM_CURVE_NURBS };

struct GLUnurbs {
    struct settings settings;
    void *data;   /* for the callbacks */
    size_t users; /* the program, until it deletes the object, and each call that is drawing */
    struct shape curve, surface;
    bool in_curve, in_surface, in_trim;
    bool loop_has_piece;
    bool view_is_due; /* a block began with GLU_AUTO_LOAD_MATRIX on, and has been given no view */
    enum trim_curve trim_curve;
};

static inline void release_object(GLUnurbs *nurbs)
{
    if (--nurbs->users == 0)
        free(nurbs);
}

#endif
