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
    enum trim_curve trim_curve;
};

#endif
