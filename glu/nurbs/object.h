/* The GLUnurbs object. It holds the program's settings, and collects the geometry of the blocks
 * that are open. A block is the calls between a Begin and its End, such as gluBeginSurface and
 * gluEndSurface. */
#ifndef HOTGLU_NURBS_OBJECT_H
#define HOTGLU_NURBS_OBJECT_H

#include "glu/nurbs/draw.h"

/* The state of a curve block inside a trim loop. Such a block may hold either kind of curve, but
 * not both. */
enum trim_curve {
    TRIM_CURVE_CLOSED, /* no curve block is open */
    TRIM_CURVE_EMPTY,  /* one is open, and has no curve yet */
    TRIM_CURVE_LINEAR, /* it has a curve from gluPwlCurve */
    TRIM_CURVE_NURBS,  /* it has a curve from gluNurbsCurve */
};

struct GLUnurbs {
    struct settings settings;
    void *data; /* the pointer given to gluNurbsCallbackData */
    /* The program holds one reference until it deletes the object, and each call that is drawing
     * holds another. A callback can therefore delete the object safely. */
    size_t references;
    struct shape curve, surface; /* what the open blocks have collected so far */
    bool in_curve, in_surface, in_trim;
    bool loop_has_piece; /* whether the open trim loop has a curve yet */
    /* This is set if a block began with GLU_AUTO_LOAD_MATRIX on, and cleared if the program then
     * calls gluLoadSamplingMatrices. */
    bool loads_view_at_end;
    enum trim_curve trim_curve;
};

/* Drops one reference, and frees the object if it was the last. */
static inline void release_object(GLUnurbs *nurbs)
{
    if (--nurbs->references == 0)
        free(nurbs);
}

#endif
