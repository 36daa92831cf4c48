/* A checked copy of what the program passed to gluNurbsCurve, gluNurbsSurface or gluPwlCurve. */
#ifndef HOTGLU_NURBS_SPLINE_H
#define HOTGLU_NURBS_SPLINE_H

#include "glu/api.h"

#include <stdbool.h>
#include <stddef.h>

enum { MAX_ORDER = 24 };
enum { U, V };

/* In the order of a vertex's callbacks. */
enum map_kind { MAP_TEXTURE, MAP_COLOR, MAP_INDEX, MAP_NORMAL, MAP_VERTEX, MAP_KINDS };

struct map_type {
    GLenum curve_name, surface_name;
    enum map_kind kind;
    unsigned size; /* of a control point, with its weight */
    bool rational;
};

struct knots {
    float *values; /* point_count + order of them; NULL in a piecewise-linear curve */
    size_t order, point_count;
};

/* A curve is a surface of order 1 along v. */
struct spline {
    const struct map_type *type; /* NULL if there is no spline */
    struct knots knots[2];
    float (*points)[4]; /* v runs fastest; filled up from (0, 0, 0, 1), with any weight last */
    bool is_finite;     /* all points are */
};

/* One axis of the program's arguments. */
struct source {
    GLint knot_count;
    const GLfloat *knots;
    GLint stride, order;
};

/* NULL if it is none of GL's map types or GLU's trim types. */
const struct map_type *hg_map_type(GLenum name);
bool hg_all_finite(const float *values, size_t count);

/* These return a GLU error or 0. After an error there is nothing to free. */
GLenum hg_spline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                      const struct source axes[2]);
GLenum hg_polyline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                        GLint count, GLint stride);
void hg_spline_free(struct spline *spline);

#endif
