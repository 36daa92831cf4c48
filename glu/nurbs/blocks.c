/* The public functions that begin and end curves, surfaces and trim loops, and those that supply
 * their geometry. The calls between a Begin and its End form a block. This file checks the order of
 * the calls, collects each block into a `struct shape`, and draws the shape at the End.
 * docs/nurbs.md says what each GLU_NURBS_ERRORn means.
 *
 * A callback may use or delete the object that calls it. So each function first puts the object
 * into its final state, and only then runs callbacks, using a copy of the settings. The one thing
 * that is still read from the object is the callbacks' data, so a reference keeps the object's
 * memory alive until the drawing ends. */
#include "glu/nurbs/object.h"

#include <stdlib.h>
#include <string.h>

/* A curve is stored as a surface of order 1 along v, with these knots. */
static const GLfloat unit_knots[] = {0, 1};

/* Copies GL's matrices and viewport into the view, if there is a context and the matrices are
 * finite. */
static void load_view(struct view *view)
{
    if (!HAS_ALL_GL1)
        return;
    /* Without a context these calls write nothing. */
    struct view loaded = *view;
    glGetFloatv(GL_MODELVIEW_MATRIX, loaded.model);
    glGetFloatv(GL_PROJECTION_MATRIX, loaded.projection);
    glGetIntegerv(GL_VIEWPORT, loaded.viewport);
    if (hg_all_finite(loaded.model, 16) && hg_all_finite(loaded.projection, 16))
        *view = loaded;
}

static void move_shape(struct shape *to, struct shape *from)
{
    *to = *from;
    memset(from, 0, sizeof *from);
}

static bool has_map(const struct shape *shape)
{
    for (size_t kind = 0; kind < MAP_KINDS; kind++)
        if (shape->maps[kind].type)
            return true;
    return false;
}

/* Handles GLU_AUTO_LOAD_MATRIX when a block ends, begins, or both. The property is read when the
 * block begins. The matrices are read when it ends, because those are the ones with which it is
 * drawn. */
static void switch_view(GLUnurbs *nurbs, bool ends, bool begins)
{
    if (ends && nurbs->loads_view_at_end)
        load_view(&nurbs->settings.view);
    if (begins)
        nurbs->loads_view_at_end = nurbs->settings.auto_load;
}

/* Reports each of the errors that is not 0, draws the shape if it can be drawn, and frees it. The
 * object may have been deleted by the time that this returns. */
static void finish(GLUnurbs *nurbs, struct shape *shape, bool is_surface, const GLenum *errors,
                   size_t error_count)
{
    const struct settings settings = nurbs->settings;
    nurbs->references++;
    for (size_t i = 0; i < error_count; i++)
        report(&settings, errors[i]);
    const bool drawable = shape->maps[MAP_VERTEX].type && !shape->is_rejected;
    const GLenum error = drawable ? hg_nurbs_draw(&settings, shape, is_surface) : 0;
    hg_shape_free(shape);
    release_object(nurbs);
    report(&settings, error);
}

/* Handles a call of gluNurbsSurface, or of gluNurbsCurve outside a trim. Inside a block, the map is
 * kept unless the block already has one of its kind. Outside a block, it is drawn at once. */
static void add_map(GLUnurbs *nurbs, GLenum name, const GLfloat *points,
                    const struct axis_arguments axes[2], bool is_surface)
{
    const struct map_type *const type = hg_map_type(name);
    /* This refuses a curve's type for a surface, and the reverse. It also refuses the trim types,
     * whose two names are the same. */
    const bool fits = type && name != (is_surface ? type->curve_name : type->surface_name);
    struct spline spline;
    const GLenum error = fits ? hg_spline_copy(&spline, type, points, axes) : GLU_NURBS_ERROR35;
    const bool in_block = is_surface ? nurbs->in_surface : nurbs->in_curve;
    struct shape *const shape = is_surface ? &nurbs->surface : &nurbs->curve;
    if (error) {
        if (in_block && error == GLU_OUT_OF_MEMORY)
            shape->is_rejected = true;
        report(&nurbs->settings, error);
    } else if (!in_block) {
        struct shape lone = {0};
        lone.maps[type->kind] = spline;
        if (nurbs->settings.auto_load)
            load_view(&nurbs->settings.view);
        finish(nurbs, &lone, is_surface, NULL, 0);
    } else if (shape->maps[type->kind].type) {
        hg_spline_free(&spline);
    } else {
        shape->maps[type->kind] = spline;
    }
}

/* Records which kind of curve the open curve block of a trim holds, if there is such a block.
 * Returns an error, and rejects the surface, if the block already holds the other kind. */
static GLenum note_piece_kind(GLUnurbs *nurbs, enum trim_curve kind)
{
    if (nurbs->trim_curve == TRIM_CURVE_EMPTY)
        nurbs->trim_curve = kind;
    if (nurbs->trim_curve == TRIM_CURVE_CLOSED || nurbs->trim_curve == kind)
        return 0;
    nurbs->surface.is_rejected = true;
    return kind == TRIM_CURVE_LINEAR ? GLU_NURBS_ERROR21 : GLU_NURBS_ERROR24;
}

/* Appends a curve to the open trim loop, which then owns the spline. The spline is freed instead if
 * it has no points, or if there is an error. */
static GLenum add_piece(GLUnurbs *nurbs, struct spline *spline, enum trim_curve kind)
{
    struct shape *const shape = &nurbs->surface;
    GLenum error = spline->is_finite ? note_piece_kind(nurbs, kind) : GLU_INVALID_VALUE;
    if (!error && spline->knots[U].point_count > 0) {
        if (RESERVE(shape->pieces, shape->piece_count + 1)) {
            shape->pieces.at[shape->piece_count++] =
                (struct piece){.spline = *spline, .starts_loop = !nurbs->loop_has_piece};
            nurbs->loop_has_piece = true;
            return 0;
        }
        error = GLU_OUT_OF_MEMORY;
    }
    hg_spline_free(spline);
    return error;
}

/* Reports the error, if any, of adding a trim curve. If memory ran out, the surface is rejected,
 * because it would be drawn with a curve missing. */
static void report_piece(GLUnurbs *nurbs, GLenum error)
{
    if (error == GLU_OUT_OF_MEMORY && nurbs->in_trim) {
        nurbs->surface.is_rejected = true;
        /* The loop must not be reported as empty as well. */
        nurbs->loop_has_piece = true;
    }
    report(&nurbs->settings, error);
}

/* Handles a call of gluNurbsCurve inside a trim. As in Mesa, the curve may have one of GL's map
 * types. Its points are then read as (u, v), or as (u, v, w) if the type is rational. */
static GLenum add_nurbs_piece(GLUnurbs *nurbs, GLenum name, const GLfloat *points,
                              const struct axis_arguments axes[2])
{
    const struct map_type *type = hg_map_type(name);
    if (!type)
        return GLU_NURBS_ERROR35;
    if (type->size < 2)
        return GLU_NURBS_ERROR14;
    type = hg_map_type(type->rational ? GLU_MAP1_TRIM_3 : GLU_MAP1_TRIM_2);
    struct spline spline;
    const GLenum error = hg_spline_copy(&spline, type, points, axes);
    return error ? error : add_piece(nurbs, &spline, TRIM_CURVE_NURBS);
}

static GLenum add_linear_piece(GLUnurbs *nurbs, GLenum name, const GLfloat *points, GLint count,
                               GLint stride)
{
    const struct map_type *const type = hg_map_type(name);
    if (name != GLU_MAP1_TRIM_2 && name != GLU_MAP1_TRIM_3)
        return type ? GLU_NURBS_ERROR22 : GLU_NURBS_ERROR35;
    struct spline spline;
    const GLenum error = hg_polyline_copy(&spline, type, points, count, stride);
    if (error)
        return error;
    if (nurbs->in_trim)
        return add_piece(nurbs, &spline, TRIM_CURVE_LINEAR);
    hg_spline_free(&spline);
    return GLU_NURBS_ERROR19;
}

EXPORT void GLAPIENTRY gluNurbsCurve(GLUnurbs *nurbs, GLint knot_count, GLfloat *knots,
                                     GLint stride, GLfloat *control, GLint order, GLenum type)
{
    const struct axis_arguments axes[] = {{knot_count, knots, stride, order},
                                          {2, unit_knots, 0, 1}};
    if (nurbs && nurbs->in_trim)
        report_piece(nurbs, add_nurbs_piece(nurbs, type, control, axes));
    else if (nurbs)
        add_map(nurbs, type, control, axes, false);
}

EXPORT void GLAPIENTRY gluPwlCurve(GLUnurbs *nurbs, GLint count, GLfloat *points, GLint stride,
                                   GLenum type)
{
    if (nurbs)
        report_piece(nurbs, add_linear_piece(nurbs, type, points, count, stride));
}

EXPORT void GLAPIENTRY gluNurbsSurface(GLUnurbs *nurbs, GLint s_knot_count, GLfloat *s_knots,
                                       GLint t_knot_count, GLfloat *t_knots, GLint s_stride,
                                       GLint t_stride, GLfloat *control, GLint s_order,
                                       GLint t_order, GLenum type)
{
    const struct axis_arguments axes[] = {{s_knot_count, s_knots, s_stride, s_order},
                                          {t_knot_count, t_knots, t_stride, t_order}};
    if (nurbs)
        add_map(nurbs, type, control, axes, true);
}

/* switch_curve, switch_loop and switch_surface each serve both a Begin and an End call. They end
 * the open block, if there is one, and then open a new one if `begin` is true. So a Begin inside a
 * block of its own kind is reported as an error, but also acts as the missing End. */

static void switch_curve(GLUnurbs *nurbs, bool begin)
{
    bool was_open, was_empty;
    struct shape shape = {0};
    if (nurbs->in_trim) {
        was_open = nurbs->trim_curve != TRIM_CURVE_CLOSED;
        was_empty = nurbs->trim_curve == TRIM_CURVE_EMPTY;
        nurbs->trim_curve = begin ? TRIM_CURVE_EMPTY : TRIM_CURVE_CLOSED;
    } else {
        move_shape(&shape, &nurbs->curve);
        was_open = nurbs->in_curve;
        was_empty = was_open && !has_map(&shape) && !shape.is_rejected;
        nurbs->in_curve = begin;
        switch_view(nurbs, was_open, begin);
    }
    GLenum errors[2] = {0};
    if (begin && was_open)
        errors[0] = GLU_NURBS_ERROR6;
    if (!begin && !was_open)
        errors[0] = GLU_NURBS_ERROR7;
    if (was_empty)
        errors[1] = GLU_NURBS_ERROR9;
    finish(nurbs, &shape, false, errors, 2);
}

/* Returns the error to report if the loop that ended was empty, and otherwise 0. */
static GLenum switch_loop(GLUnurbs *nurbs, bool begin)
{
    const bool was_empty = nurbs->in_trim && !nurbs->loop_has_piece;
    nurbs->surface.is_rejected |= was_empty;
    nurbs->in_trim = begin;
    nurbs->loop_has_piece = false;
    nurbs->trim_curve = TRIM_CURVE_CLOSED;
    return was_empty ? GLU_NURBS_ERROR18 : 0;
}

/* Any trims that were given outside a surface have already been reported. They are dropped here,
 * because their shape has no vertex map. */
static void switch_surface(GLUnurbs *nurbs, bool begin)
{
    const bool was_open = nurbs->in_surface;
    const bool was_in_trim = was_open && nurbs->in_trim;
    const GLenum loop_error = switch_loop(nurbs, false);
    GLenum errors[3] = {0};
    if (begin && was_open)
        errors[0] = GLU_NURBS_ERROR27;
    if (!begin && !was_open)
        errors[0] = GLU_NURBS_ERROR13;
    if (was_in_trim) {
        errors[1] = GLU_NURBS_ERROR12;
        errors[2] = loop_error;
    }
    nurbs->in_surface = begin;
    switch_view(nurbs, was_open, begin);
    struct shape shape;
    move_shape(&shape, &nurbs->surface);
    finish(nurbs, &shape, true, errors, 3);
}

EXPORT void GLAPIENTRY gluBeginCurve(GLUnurbs *nurbs)
{
    if (nurbs)
        switch_curve(nurbs, true);
}

EXPORT void GLAPIENTRY gluEndCurve(GLUnurbs *nurbs)
{
    if (nurbs)
        switch_curve(nurbs, false);
}

EXPORT void GLAPIENTRY gluBeginSurface(GLUnurbs *nurbs)
{
    if (nurbs)
        switch_surface(nurbs, true);
}

EXPORT void GLAPIENTRY gluEndSurface(GLUnurbs *nurbs)
{
    if (nurbs)
        switch_surface(nurbs, false);
}

EXPORT void GLAPIENTRY gluBeginTrim(GLUnurbs *nurbs)
{
    if (!nurbs)
        return;
    const struct settings settings = nurbs->settings;
    GLenum misplaced = 0;
    if (nurbs->in_trim)
        misplaced = GLU_NURBS_ERROR16;
    else if (!nurbs->in_surface)
        misplaced = GLU_NURBS_ERROR15;
    const GLenum loop_error = switch_loop(nurbs, true);
    report(&settings, misplaced);
    report(&settings, loop_error);
}

EXPORT void GLAPIENTRY gluEndTrim(GLUnurbs *nurbs)
{
    if (nurbs)
        report(&nurbs->settings, nurbs->in_trim ? switch_loop(nurbs, false) : GLU_NURBS_ERROR17);
}
