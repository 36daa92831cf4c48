/* Turns a finished curve or surface into primitives. */
#ifndef HOTGLU_NURBS_DRAW_H
#define HOTGLU_NURBS_DRAW_H

#include "glu/nurbs/settings.h"
#include "glu/nurbs/spline.h"
#include "glu/tess/array.h"

/* One curve of a trim loop, from one call of gluNurbsCurve or gluPwlCurve. */
struct piece {
    struct spline spline;
    bool starts_loop;
};

/* Everything that the program has given for one curve or surface. */
struct shape {
    struct spline maps[MAP_KINDS];
    ARRAY(struct piece) pieces; /* the curves of all trim loops, one loop after another */
    size_t piece_count;
    bool is_rejected; /* set after an error that keeps the shape from being drawn */
};

/* Frees what the shape holds, and leaves it empty. */
void hg_shape_free(struct shape *shape);

/* Draws a shape, which must have a vertex map. Returns 0 or a GLU error. */
GLenum hg_nurbs_draw(const struct settings *settings, const struct shape *shape, bool is_surface);

#endif
