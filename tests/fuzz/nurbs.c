/* Turns its input into NURBS calls in any order, with any knots, points and trims. Besides what the
 * sanitizers find, it checks that every primitive is complete, and that GL is used correctly.
 * Floating-point exceptions trap until the input supplies a number that is not finite. */
/* Also built from: tests/nurbs/gl.c */
#include "tests/nurbs/gl.h"
#include "tests/support/traps.h"

#include <GL/glu.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#define PICK(array) (array)[(size_t)next() % (sizeof(array) / sizeof *(array))]

/* An input stops once it has made this many vertices, to keep runs short. */
enum { ENOUGH = 20000 };

static const uint8_t *input, *input_end;
static size_t total, in_primitive;
static GLenum primitive;
static bool is_finite; /* whether every knot and point so far has been finite */

static int next(void)
{
    return input < input_end ? *input++ : 0;
}

/* Most numbers lie on a lattice around 0 to 1, so that points often meet each other and the lines
 * of a grid. */
static float number(void)
{
    static const float odd[] = {NAN,   INFINITY, -FLT_MAX,   FLT_MAX, 1e30f,       -1e-30f,
                                1e-7f, -0.0f,    1.0000001f, 1e-45f,  0.49999997f, 1.0f / 3};
    const int byte = next();
    if (byte >= 248) {
        const size_t which = (size_t)next() % (sizeof odd / sizeof *odd);
        is_finite &= which >= 2;
        set_traps(is_finite);
        return odd[which];
    }
    return byte >= 192 ? (float)next() / 251 : (float)(byte % 24 - 2) / 20;
}

/* The array is exactly as large as the call may read, so that a sanitizer catches any overrun. */
static float *numbers(int count, bool filled)
{
    float *const values = calloc(count > 0 ? (size_t)count : 1, sizeof *values);
    for (int i = 0; filled && i < count; i++)
        values[i] = number();
    return values;
}

struct axis {
    int order, point_count;
    float *knots;
};

/* The knots are of one of four kinds: clamped, evenly spaced, increasing by random steps, or wholly
 * random. */
static struct axis make_axis(int highest_order)
{
    static const int orders[] = {2, 3, 4, 2, 3, 4, 1, 5, 9, 24, 25, 0};
    const int order = PICK(orders);
    struct axis axis = {.order = order < highest_order ? order : highest_order};
    const int style = next() % 4, spans = next() % 5;
    axis.point_count = axis.order + (spans + 1) % 5 - 1;
    const int count = axis.point_count + axis.order;
    axis.knots = numbers(count, style >= 2);
    for (int i = 0; i < count; i++) {
        const float even = (float)(i + 1 - axis.order) / (float)(spans + 1);
        if (style < 2)
            axis.knots[i] = style ? even : fminf(fmaxf(even, 0), 1);
        else if (style == 2 && i)
            axis.knots[i] = (float)fmin((double)axis.knots[i - 1] + fabsf(axis.knots[i]), FLT_MAX);
    }
    return axis;
}

static const struct type {
    GLenum curve, surface;
    int size;
} types[] = {
    {GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3, 3}, {GLU_MAP1_TRIM_2, GL_MAP2_TEXTURE_COORD_2, 2},
    {GLU_MAP1_TRIM_3, GL_MAP2_NORMAL, 3},    {GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_4, 4},
    {GL_MAP1_COLOR_4, GL_MAP2_COLOR_4, 4},   {GL_MAP1_INDEX, GL_MAP2_INDEX, 1},
    {GL_MAP2_VERTEX_3, GL_POINTS, 3},
};

static void add_surface(GLUnurbs *nurbs)
{
    const struct type type = PICK(types);
    /* The order along u is kept low, because the cost of a vertex grows with it, and there may be a
     * million vertices. */
    const struct axis u = make_axis(9), v = make_axis(25);
    float *const points = numbers(u.point_count * v.point_count * type.size, true);
    gluNurbsSurface(nurbs, u.point_count + u.order, u.knots, v.point_count + v.order, v.knots,
                    v.point_count * type.size, type.size, points, u.order, v.order, type.surface);
    free(points);
    free(u.knots);
    free(v.knots);
}

/* A closed curve ends on its first point. */
static void add_curve(GLUnurbs *nurbs, bool is_linear, bool closed)
{
    const struct type type = PICK(types);
    const struct axis axis = is_linear ? (struct axis){0, next() % 14 - 1, NULL} : make_axis(25);
    const int count = axis.point_count;
    float *const points = numbers(count * type.size, true);
    for (int k = 0; closed && count > 0 && k < type.size; k++)
        points[(count - 1) * type.size + k] = points[k];
    if (is_linear)
        gluPwlCurve(nurbs, count, points, type.size, type.curve);
    else
        gluNurbsCurve(nurbs, count + axis.order, axis.knots, type.size, points, axis.order,
                      type.curve);
    free(points);
    free(axis.knots);
}

static void set_property(GLUnurbs *nurbs)
{
    static const struct {
        GLenum name;
        float values[5];
    } properties[] = {
        {GLU_SAMPLING_METHOD,
         {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH,
          GLU_OBJECT_PARAMETRIC_ERROR}},
        {GLU_DISPLAY_MODE, {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH}},
        {GLU_NURBS_MODE, {GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR}},
        {GLU_SAMPLING_TOLERANCE, {50, 200, 0, NAN, INFINITY}},
        {GLU_PARAMETRIC_TOLERANCE, {0.5f, 5, -1, NAN, INFINITY}},
        {GLU_U_STEP, {1, 4, 20, -1, INFINITY}},
        {GLU_V_STEP, {1, 5, 10, 0, NAN}},
        {GLU_CULLING, {1}},
        {GLU_AUTO_LOAD_MATRIX, {1}},
    };
    const size_t which = (size_t)next() % (sizeof properties / sizeof *properties);
    const float value = PICK(properties[which].values);
    set_traps(is_finite && !isnan(value));
    gluNurbsProperty(nurbs, properties[which].name, value);
    set_traps(is_finite);
}

static void GLAPIENTRY on_begin(GLenum type)
{
    if (primitive || (type != GL_LINE_STRIP && type != GL_TRIANGLE_FAN && type != GL_QUAD_STRIP))
        abort();
    primitive = type;
    in_primitive = 0;
}

static void GLAPIENTRY on_values(GLfloat *values)
{
    if (!primitive)
        abort();
    for (size_t k = 0; k < 4; k++)
        if (is_finite && !isfinite(values[k]))
            abort();
    values[0] = 0;
}

static void GLAPIENTRY on_vertex(GLfloat *position)
{
    on_values(position);
    in_primitive++;
    total++;
}

static void GLAPIENTRY on_end(void)
{
    if (!primitive || in_primitive < (primitive == GL_LINE_STRIP ? 2 : 3) ||
        (primitive == GL_QUAD_STRIP && in_primitive % 2))
        abort();
    primitive = 0;
}

static void GLAPIENTRY on_error(GLenum error)
{
    if (primitive || error == GLU_OUT_OF_MEMORY || !gluErrorString(error))
        abort();
}

static void add_loop(GLUnurbs *nurbs)
{
    gluBeginTrim(nurbs);
    add_curve(nurbs, next() % 2, true);
    gluEndTrim(nurbs);
}

/* Makes the calls of a trimmed surface in the right order, which random calls would seldom do. */
static void add_trimmed_surface(GLUnurbs *nurbs)
{
    gluBeginSurface(nurbs);
    add_surface(nurbs);
    if (next() % 2) {
        gluBeginTrim(nurbs);
        gluPwlCurve(nurbs, 5, (float[]){0, 0, 1, 0, 1, 1, 0, 1, 0, 0}, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(nurbs);
    }
    for (int loops = next() % 3; loops >= 0; loops--)
        add_loop(nurbs);
    gluEndSurface(nurbs);
}

static void play(GLUnurbs *nurbs)
{
    static void (*const blocks[])(GLUnurbs *) = {gluBeginSurface, gluEndSurface, gluBeginTrim,
                                                 gluEndTrim,      gluBeginCurve, gluEndCurve};
    const int call = next() % 13;
    if (call < 6) {
        blocks[call](nurbs);
    } else if (call == 6) {
        add_surface(nurbs);
    } else if (call < 9) {
        add_curve(nurbs, call == 7, false);
    } else if (call == 9) {
        add_loop(nurbs);
    } else if (call == 10) {
        add_trimmed_surface(nurbs);
    } else if (call == 11) {
        set_property(nurbs);
    } else {
        float *const matrices = numbers(32, true);
        gluLoadSamplingMatrices(nurbs, matrices, matrices + 16, (GLint[]){0, 0, next() - 9, 40});
        free(matrices);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input = data;
    input_end = data + size;
    total = 0;
    is_finite = true;
    set_traps(true);
    fake_gl = (struct fake_gl){.max_order = next() % 2 * 8};
    GLUnurbs *const nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_U_STEP, 5);
    gluNurbsProperty(nurbs, GLU_V_STEP, 4);
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    gluNurbsCallback(nurbs, GLU_NURBS_END, on_end);
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr)on_error);
    for (GLenum which = GLU_NURBS_NORMAL; which <= GLU_NURBS_TEXTURE_COORD; which++)
        gluNurbsCallback(nurbs, which, (_GLUfuncptr)on_values);
    while (input < input_end && total + fake_gl.calls < ENOUGH) {
        play(nurbs);
        if (primitive || fake_gl.misused || fake_gl.stack_depth || fake_gl.in_primitive)
            abort();
    }
    gluDeleteNurbsRenderer(nurbs);
    set_traps(false);
    return 0;
}
