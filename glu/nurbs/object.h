/* A NURBS object: its settings, and the blocks that are open on it. */
#ifndef HOTGLU_NURBS_OBJECT_H
#define HOTGLU_NURBS_OBJECT_H

#include "glu/nurbs/draw.h"

/* What a gluBeginCurve inside a trim has been given so far. */
enum trim_curve { TRIM_CURVE_CLOSED, TRIM_CURVE_EMPTY, TRIM_CURVE_LINEAR, TRIM_CURVE_NURBS };

struct GLUnurbs {
    struct settings settings;
    struct shape curve, surface;
    bool in_curve, in_surface, in_trim;
    bool loop_has_piece;
    bool view_is_due; /* a block began with GLU_AUTO_LOAD_MATRIX on, and has been given no view */
    enum trim_curve trim_curve;
};

/* Takes GL's matrices and viewport as the object's, if there is a context and they are finite. */
void hg_load_view(struct view *view);

#endif
