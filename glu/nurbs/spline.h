/* A checked copy of what the program passed to gluNurbsCurve, gluNurbsSurface or gluPwlCurve. */
#ifndef HOTGLU_NURBS_SPLINE_H
#define HOTGLU_NURBS_SPLINE_H

#include "glu/api.h"

#include <stdbool.h>
#include <stddef.h>

/* The highest order that is accepted. The text of GLU_NURBS_ERROR1 in glu/strings.c states it
 * too. */
enum { MAX_ORDER = 24 };

/* The two axes of the parameter domain. If `axis` is one of them, `!axis` is the other. */
enum { U, V };

/* As in GL's evaluators, a map is a spline that gives one attribute of a vertex. The kinds are
 * listed in the order in which a vertex's callbacks are called. */
enum map_kind { MAP_TEXTURE, MAP_COLOR, MAP_INDEX, MAP_NORMAL, MAP_VERTEX, MAP_KINDS };

struct map_type {
    GLenum curve_name, surface_name; /* such as GL_MAP1_VERTEX_3 and GL_MAP2_VERTEX_3 */
    enum map_kind kind;
    unsigned size; /* the floats in a control point, including any weight */
    bool rational; /* whether the last of them is a weight */
};

/* The knot vector of one axis. */
struct knots {
    /* There are point_count + order values. This is NULL in a piecewise-linear curve. */
    float *values;
    size_t order, point_count;
};

/* A surface or a curve. A curve is stored as a surface that has one control point along v. */
struct spline {
    const struct map_type *type; /* NULL if there is no spline */
    struct knots knots[2];
    /* The control points, with v varying fastest. Coordinates that the type lacks are taken from
     * (0, 0, 0, 1), and a weight is always the fourth. The knots follow in the same allocation. */
    float (*points)[4];
    bool is_finite; /* whether all the control points are finite */
};

/* The program's arguments for one axis, before they are checked. */
struct axis_arguments {
    GLint knot_count;
    const GLfloat *knots;
    GLint stride, order;
};

/* Looks up one of GL's map types or GLU's trim types. Returns NULL for any other name. */
const struct map_type *hg_map_type(GLenum name);

bool hg_all_finite(const float *values, size_t count);

/* These two check and copy a NURBS curve or surface, and a piecewise-linear curve. They return 0 or
 * a GLU error. After an error there is nothing to free. */
GLenum hg_spline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                      const struct axis_arguments axes[2]);
GLenum hg_polyline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                        GLint count, GLint stride);

void hg_spline_free(struct spline *spline);

#endif
