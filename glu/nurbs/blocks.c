/* The Begin and End calls, and the geometry between them.
 *
 * A callback may use or delete the object that calls it. So each function first leaves the object
 * in its final state, and only then runs callbacks, from a copy of the settings. Only the
 * callbacks' data is read from the object, whose memory is kept until the drawing ends. */
#include "glu/nurbs/object.h"

#include <stdlib.h>
#include <string.h>

static const GLfloat unit_knots[] = {0, 1};

/* Takes GL's matrices and viewport as the object's, if there is a context and they are finite. */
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

/* Whether a block loads GL's view is settled when it begins. It is read when the block ends, since
 * that is the view in which it is drawn. */
static void switch_view(GLUnurbs *nurbs, bool ends, bool begins)
{
    if (ends && nurbs->view_is_due)
        load_view(&nurbs->settings.view);
    if (begins)
        nurbs->view_is_due = nurbs->settings.auto_load;
}

/* Reports the errors that are not 0, then draws the shape and frees it. */
static void finish(GLUnurbs *nurbs, struct shape *shape, bool is_surface, const GLenum *errors,
                   size_t error_count)
{
    const struct settings settings = nurbs->settings;
    nurbs->users++;
    for (size_t i = 0; i < error_count; i++)
        report(&settings, errors[i]);
    const bool drawable = shape->maps[MAP_VERTEX].type && !shape->spoiled;
    const GLenum error = drawable ? hg_nurbs_draw(&settings, shape, is_surface) : 0;
    hg_shape_free(shape);
    release_object(nurbs);
    report(&settings, error);
}

/* Adds a map to an open block, where the first of its kind counts, or else draws it at once. */
static void add_map(GLUnurbs *nurbs, GLenum name, const GLfloat *points,
                    const struct source axes[2], bool is_surface)
{
    const struct map_type *const type = hg_map_type(name);
    const bool fits = type && name != (is_surface ? type->curve_name : type->surface_name);
    struct spline spline;
    const GLenum error = fits ? hg_spline_copy(&spline, type, points, axes) : GLU_NURBS_ERROR35;
    const bool in_block = is_surface ? nurbs->in_surface : nurbs->in_curve;
    struct shape *const shape = is_surface ? &nurbs->surface : &nurbs->curve;
    if (error) {
        shape->spoiled |= in_block && error == GLU_OUT_OF_MEMORY;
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

/* Takes over the spline. */
static GLenum add_piece(GLUnurbs *nurbs, struct spline *spline, enum trim_curve kind)
{
    struct shape *const shape = &nurbs->surface;
    if (!spline->is_finite) {
        hg_spline_free(spline);
        return GLU_INVALID_VALUE;
    }
    if (nurbs->trim_curve == TRIM_CURVE_EMPTY)
        nurbs->trim_curve = kind;
    if (nurbs->trim_curve != TRIM_CURVE_CLOSED && nurbs->trim_curve != kind) {
        hg_spline_free(spline);
        shape->spoiled = true;
        return kind == TRIM_CURVE_LINEAR ? GLU_NURBS_ERROR21 : GLU_NURBS_ERROR24;
    }
    if (!spline->knots[U].point_count) {
        hg_spline_free(spline);
        return 0;
    }
    if (!RESERVE(shape->pieces, shape->piece_count + 1)) {
        hg_spline_free(spline);
        return GLU_OUT_OF_MEMORY;
    }
    shape->pieces.at[shape->piece_count++] = (struct piece){*spline, !nurbs->loop_has_piece};
    nurbs->loop_has_piece = true;
    return 0;
}

static void report_piece(GLUnurbs *nurbs, GLenum error)
{
    if (error == GLU_OUT_OF_MEMORY && nurbs->in_trim)
        nurbs->surface.spoiled = nurbs->loop_has_piece = true;
    report(&nurbs->settings, error);
}

/* As in Mesa, a NURBS trim may have one of GL's types, and is read as (u, v) or (u, v, w). */
static GLenum add_nurbs_piece(GLUnurbs *nurbs, GLenum name, const GLfloat *points,
                              const struct source axes[2])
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
    const struct source axes[] = {{knot_count, knots, stride, order}, {2, unit_knots, 0, 1}};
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
    const struct source axes[] = {{s_knot_count, s_knots, s_stride, s_order},
                                  {t_knot_count, t_knots, t_stride, t_order}};
    if (nurbs)
        add_map(nurbs, type, control, axes, true);
}

/* Each of these three ends the open block, if there is one, and opens another if `begin`. A Begin
 * inside its own kind of block is reported, and supplies the missing End. */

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
        was_empty = was_open && !has_map(&shape) && !shape.spoiled;
        nurbs->in_curve = begin;
        switch_view(nurbs, was_open, begin);
    }
    const GLenum misplaced = begin ? GLU_NURBS_ERROR6 : GLU_NURBS_ERROR7;
    const GLenum errors[] = {was_open == begin ? misplaced : 0, was_empty ? GLU_NURBS_ERROR9 : 0};
    finish(nurbs, &shape, false, errors, 2);
}

/* Returns the error of an empty loop, or 0. */
static GLenum switch_loop(GLUnurbs *nurbs, bool begin)
{
    const bool was_empty = nurbs->in_trim && !nurbs->loop_has_piece;
    nurbs->surface.spoiled |= was_empty;
    nurbs->in_trim = begin;
    nurbs->loop_has_piece = false;
    nurbs->trim_curve = TRIM_CURVE_CLOSED;
    return was_empty ? GLU_NURBS_ERROR18 : 0;
}

/* Trims that were given outside a surface have been reported, and are dropped here. */
static void switch_surface(GLUnurbs *nurbs, bool begin)
{
    const bool was_open = nurbs->in_surface, was_in_trim = was_open && nurbs->in_trim;
    const GLenum misplaced = begin ? GLU_NURBS_ERROR27 : GLU_NURBS_ERROR13;
    const GLenum loop_error = switch_loop(nurbs, false);
    const GLenum errors[] = {was_open == begin ? misplaced : 0, was_in_trim ? GLU_NURBS_ERROR12 : 0,
                             was_in_trim ? loop_error : 0};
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
    const GLenum outside = nurbs->in_surface ? 0 : GLU_NURBS_ERROR15;
    const GLenum misplaced = nurbs->in_trim ? GLU_NURBS_ERROR16 : outside;
    const GLenum loop_error = switch_loop(nurbs, true);
    report(&settings, misplaced);
    report(&settings, loop_error);
}

EXPORT void GLAPIENTRY gluEndTrim(GLUnurbs *nurbs)
{
    if (nurbs)
        report(&nurbs->settings, nurbs->in_trim ? switch_loop(nurbs, false) : GLU_NURBS_ERROR17);
}
