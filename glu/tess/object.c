/* The tessellator's life, properties and errors. */
#include "glu/tess/object.h"

#include <math.h>
#include <stdlib.h>

/* SGI's callback for its own mesh structure, which no header describes. */
enum { MESH_CALLBACK = 100112 };

EXPORT GLUtesselator *GLAPIENTRY gluNewTess(void)
{
    return calloc(1, sizeof(GLUtesselator));
}

/* A callback that leaves by longjmp or an exception leaves call_frame behind. A frame that is no
 * deeper in the stack shows it to be stale. A wrong answer can only leak the bare object. */
static bool is_outside_callbacks(const GLUtesselator *tess, const void *frame)
{
    return (uintptr_t)frame >= tess->call_frame;
}

__attribute__((noinline)) void hg_tess_enter(GLUtesselator *tess, struct tess_scope *scope)
{
    scope->outermost = is_outside_callbacks(tess, __builtin_frame_address(0));
    if (scope->outermost)
        tess->call_frame = (uintptr_t)__builtin_frame_address(0);
}

bool hg_tess_leave(GLUtesselator *tess, const struct tess_scope *scope)
{
    const bool alive = !tess->deleted;
    if (scope->outermost && alive)
        tess->call_frame = 0;
    else if (scope->outermost)
        free(tess);
    return alive;
}

__attribute__((noinline)) bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data)
{
    struct tess_scope scope;
    hg_tess_enter(tess, &scope);
    if (tess->with_data[ERROR_CALLBACK])
        ((void (*)(GLenum, void *))tess->with_data[ERROR_CALLBACK])(error, polygon_data);
    else if (tess->plain[ERROR_CALLBACK])
        ((void (*)(GLenum))tess->plain[ERROR_CALLBACK])(error);
    return hg_tess_leave(tess, &scope);
}

EXPORT void GLAPIENTRY gluDeleteTess(GLUtesselator *tess)
{
    if (!tess)
        return;
    /* An error callback that deletes must not be called again for doing so. */
    const bool outside = is_outside_callbacks(tess, __builtin_frame_address(0));
    if (outside) {
        tess->call_frame = 0;
        if (!hg_tess_supply(tess, IDLE))
            return;
    }
    hg_tess_workspace_free(tess->workspace);
    free(tess->vertices.at);
    free(tess->contour_ends.at);
    free(tess->points.at);
    *tess = (GLUtesselator){
        .generation = tess->generation + 1, .call_frame = tess->call_frame, .deleted = true};
    if (outside)
        free(tess);
}

EXPORT void GLAPIENTRY gluTessCallback(GLUtesselator *tess, GLenum which, _GLUfuncptr callback)
{
    if (!tess)
        return;
    if (which >= GLU_TESS_BEGIN && which <= GLU_TESS_COMBINE)
        tess->plain[which - GLU_TESS_BEGIN] = callback;
    else if (which >= GLU_TESS_BEGIN_DATA && which <= GLU_TESS_COMBINE_DATA)
        tess->with_data[which - GLU_TESS_BEGIN_DATA] = callback;
    else if (which != MESH_CALLBACK)
        hg_tess_report(tess, GLU_INVALID_ENUM, tess->polygon_data);
}

static GLenum set_property(GLUtesselator *tess, GLenum which, GLdouble value)
{
    switch (which) {
    case GLU_TESS_WINDING_RULE:
        for (enum winding_rule rule = 0; rule <= WINDING_ABS_GEQ_TWO; rule++)
            if (value == GLU_TESS_WINDING_ODD + rule) {
                tess->rule = rule;
                return GL_NO_ERROR;
            }
        return GLU_INVALID_VALUE;
    case GLU_TESS_BOUNDARY_ONLY: tess->boundary_only = value != 0; return GL_NO_ERROR;
    case GLU_TESS_TOLERANCE:
        if (!(value >= 0 && value <= 1))
            return GLU_INVALID_VALUE;
        tess->tolerance = value;
        return GL_NO_ERROR;
    default: return GLU_INVALID_ENUM;
    }
}

EXPORT void GLAPIENTRY gluTessProperty(GLUtesselator *tess, GLenum which, GLdouble value)
{
    const GLenum error = tess ? set_property(tess, which, value) : GL_NO_ERROR;
    if (error)
        hg_tess_report(tess, error, tess->polygon_data);
}

EXPORT void GLAPIENTRY gluGetTessProperty(GLUtesselator *tess, GLenum which, GLdouble *value)
{
    if (!tess)
        return;
    if (!value) {
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
        return;
    }
    switch (which) {
    case GLU_TESS_WINDING_RULE: *value = GLU_TESS_WINDING_ODD + tess->rule; break;
    case GLU_TESS_BOUNDARY_ONLY: *value = tess->boundary_only; break;
    case GLU_TESS_TOLERANCE: *value = tess->tolerance; break;
    default: *value = 0; hg_tess_report(tess, GLU_INVALID_ENUM, tess->polygon_data);
    }
}

EXPORT void GLAPIENTRY gluTessNormal(GLUtesselator *tess, GLdouble x, GLdouble y, GLdouble z)
{
    if (!tess)
        return;
    if (isnan(x) || isnan(y) || isnan(z)) {
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
        return;
    }
    tess->normal[0] = x;
    tess->normal[1] = y;
    tess->normal[2] = z;
}
