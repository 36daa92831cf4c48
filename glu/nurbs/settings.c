/* The public functions that create and delete a NURBS object, and that set and get its properties,
 * callbacks and sampling matrices. Nothing here draws. */
#include "glu/nurbs/object.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const struct settings defaults = {
    .mode = GLU_NURBS_RENDERER,
    .display_mode = GLU_FILL,
    .method = GLU_PATH_LENGTH,
    .auto_load = true,
    .path_length = 50,
    .parametric_error = 0.5f,
    .steps = {100, 100},
    /* Until matrices are loaded, one unit of object space counts as one pixel. */
    .view = {.model = {[0] = 1, [5] = 1, [10] = 1, [15] = 1},
             .projection = {[0] = 1, [5] = 1, [10] = 1, [15] = 1},
             .viewport = {0, 0, 2, 2}},
};

EXPORT GLUnurbs *GLAPIENTRY gluNewNurbsRenderer(void)
{
    GLUnurbs *const nurbs = calloc(1, sizeof *nurbs);
    if (!nurbs)
        return NULL;
    nurbs->settings = defaults;
    nurbs->settings.data = &nurbs->data;
    nurbs->references = 1;
    return nurbs;
}

EXPORT void GLAPIENTRY gluDeleteNurbsRenderer(GLUnurbs *nurbs)
{
    if (!nurbs)
        return;
    hg_shape_free(&nurbs->curve);
    hg_shape_free(&nurbs->surface);
    release_object(nurbs);
}

EXPORT void GLAPIENTRY gluNurbsCallback(GLUnurbs *nurbs, GLenum which, _GLUfuncptr callback)
{
    if (!nurbs)
        return;
    if (which == GLU_NURBS_ERROR)
        nurbs->settings.error = (void(GLAPIENTRY *)(GLenum))callback;
    else if (which >= GLU_NURBS_BEGIN && which <= GLU_NURBS_END_DATA)
        nurbs->settings.callbacks[which - GLU_NURBS_BEGIN] = callback;
    else
        report(&nurbs->settings, GLU_INVALID_ENUM);
}

static void set_callback_data(GLUnurbs *nurbs, GLvoid *data)
{
    if (nurbs)
        nurbs->data = data;
}

EXPORT void GLAPIENTRY gluNurbsCallbackData(GLUnurbs *nurbs, GLvoid *data)
{
    set_callback_data(nurbs, data);
}

EXPORT void GLAPIENTRY gluNurbsCallbackDataEXT(GLUnurbs *nurbs, GLvoid *data)
{
    set_callback_data(nurbs, data);
}

/* Stores the value if it is in the list of choices, which ends with 0. Returns false if it is
 * not. */
static bool choose(GLenum *setting, GLfloat value, const GLenum *choices)
{
    for (; *choices; choices++)
        if (value == (GLfloat)*choices) {
            *setting = *choices;
            return true;
        }
    return false;
}

static GLenum set_number(GLfloat *setting, GLfloat value)
{
    if (isnan(value))
        return GLU_INVALID_VALUE;
    *setting = value;
    return 0;
}

/* Stores a negative step as 0. The sign is tested after NaN has been refused, and with signbit,
 * because Clang compiles even isless to an instruction that traps on NaN. */
static GLenum set_step(GLfloat *step, GLfloat value)
{
    const GLenum error = set_number(step, value);
    if (signbit(*step))
        *step = 0;
    return error;
}

static GLenum set_property(struct settings *settings, GLenum property, GLfloat value)
{
    static const GLenum modes[] = {GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR, 0};
    static const GLenum display_modes[] = {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH, 0};
    static const GLenum methods[] = {
        GLU_PATH_LENGTH,        GLU_PARAMETRIC_ERROR,        GLU_DOMAIN_DISTANCE,
        GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR, 0};
    switch (property) {
    case GLU_AUTO_LOAD_MATRIX: settings->auto_load = value != 0; return 0;
    case GLU_CULLING: settings->culling = value != 0; return 0;
    case GLU_SAMPLING_TOLERANCE: return set_number(&settings->path_length, value);
    case GLU_PARAMETRIC_TOLERANCE: return set_number(&settings->parametric_error, value);
    case GLU_U_STEP: return set_step(&settings->steps[U], value);
    case GLU_V_STEP: return set_step(&settings->steps[V], value);
    case GLU_NURBS_MODE: return choose(&settings->mode, value, modes) ? 0 : GLU_INVALID_ENUM;
    case GLU_DISPLAY_MODE:
        return choose(&settings->display_mode, value, display_modes) ? 0 : GLU_INVALID_VALUE;
    case GLU_SAMPLING_METHOD:
        if (!choose(&settings->method, value, methods))
            return GLU_INVALID_VALUE;
        if (settings->method == GLU_OBJECT_PATH_LENGTH ||
            settings->method == GLU_OBJECT_PARAMETRIC_ERROR)
            settings->auto_load = false;
        return 0;
    default: return GLU_INVALID_ENUM;
    }
}

EXPORT void GLAPIENTRY gluNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat value)
{
    if (nurbs)
        report(&nurbs->settings, set_property(&nurbs->settings, property, value));
}

static GLenum get_property(const struct settings *settings, GLenum property, GLfloat *value)
{
    switch (property) {
    case GLU_AUTO_LOAD_MATRIX: *value = settings->auto_load; return 0;
    case GLU_CULLING: *value = settings->culling; return 0;
    case GLU_SAMPLING_TOLERANCE: *value = settings->path_length; return 0;
    case GLU_PARAMETRIC_TOLERANCE: *value = settings->parametric_error; return 0;
    case GLU_U_STEP: *value = settings->steps[U]; return 0;
    case GLU_V_STEP: *value = settings->steps[V]; return 0;
    case GLU_NURBS_MODE: *value = (GLfloat)settings->mode; return 0;
    case GLU_DISPLAY_MODE: *value = (GLfloat)settings->display_mode; return 0;
    case GLU_SAMPLING_METHOD: *value = (GLfloat)settings->method; return 0;
    default: return GLU_INVALID_ENUM;
    }
}

EXPORT void GLAPIENTRY gluGetNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat *value)
{
    if (!nurbs)
        return;
    const GLenum error =
        value ? get_property(&nurbs->settings, property, value) : GLU_INVALID_VALUE;
    report(&nurbs->settings, error);
}

EXPORT void GLAPIENTRY gluLoadSamplingMatrices(GLUnurbs *nurbs, const GLfloat *model,
                                               const GLfloat *projection, const GLint *viewport)
{
    if (!nurbs)
        return;
    if (!model || !projection || !viewport || !hg_all_finite(model, 16) ||
        !hg_all_finite(projection, 16)) {
        report(&nurbs->settings, GLU_INVALID_VALUE);
        return;
    }
    struct view *const view = &nurbs->settings.view;
    memcpy(view->model, model, sizeof view->model);
    memcpy(view->projection, projection, sizeof view->projection);
    memcpy(view->viewport, viewport, sizeof view->viewport);
    nurbs->loads_view_at_end = false;
}
