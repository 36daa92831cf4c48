/* Turns a finished curve or surface into primitives. */
#ifndef HOTGLU_NURBS_DRAW_H
#define HOTGLU_NURBS_DRAW_H

#include "glu/nurbs/settings.h"
#include "glu/nurbs/spline.h"
#include "glu/tess/array.h"

struct piece {
    struct spline spline;
    bool starts_loop;
};

struct shape {
    struct spline maps[MAP_KINDS];
    ARRAY(struct piece) pieces; /* of the trim loops */
    size_t piece_count;
    bool spoiled; /* by an error that has been reported: it is not drawn */
};

void hg_shape_free(struct shape *shape);

/* The shape has a vertex map. Returns a GLU error or 0. */
GLenum hg_nurbs_draw(const struct settings *settings, const struct shape *shape, bool is_surface);

#endif
