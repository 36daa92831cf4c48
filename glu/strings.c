/* gluErrorString, gluGetString and gluCheckExtension. Every string that they return is a constant,
 * which the caller must not free. */
#include "glu/api.h"

#include <stddef.h>
#include <string.h>

/* The messages for GLU_TESS_ERROR1 to GLU_TESS_ERROR6, in order. */
static const char *const tess_errors[] = {
    "gluTessBeginPolygon was not called",
    "gluTessBeginContour was not called",
    "gluTessEndPolygon was not called",
    "gluTessEndContour was not called",
    "a coordinate is too large or not a number",
    "edges cross, and no combine callback gave a vertex for the crossing",
};

/* The messages for GLU_NURBS_ERROR1 to GLU_NURBS_ERROR37, in order. The library never reports some
 * of these errors, but a program may still ask for their text. */
static const char *const nurbs_errors[] = {
    "the order is not between 1 and 24",
    "there are fewer knots than twice the order",
    "the knots span an empty range",
    "the knots decrease",
    "a knot is repeated more often than the order",
    "gluBeginCurve was called before the last curve was ended",
    "gluEndCurve was called without gluBeginCurve",
    "geometry is missing or in excess",
    "the curve has no valid vertex map",
    "a piecewise-linear curve is outside its trim loop",
    "the maps have no domain in common",
    "gluEndSurface was called before gluEndTrim",
    "gluEndSurface was called without gluBeginSurface",
    "this type of curve cannot be a trim",
    "gluBeginTrim was called outside a surface",
    "gluBeginTrim was called before the last trim was ended",
    "gluEndTrim was called without gluBeginTrim",
    "the trim loop has no valid curve",
    "gluPwlCurve was called outside a trim",
    "a piecewise-linear curve is used twice",
    "gluPwlCurve follows gluNurbsCurve in one curve",
    "a piecewise-linear curve must have a trim type",
    "a NURBS curve is used twice",
    "gluNurbsCurve follows gluPwlCurve in one curve",
    "a NURBS surface is used twice",
    "the property is not valid",
    "gluBeginSurface was called before the last surface was ended",
    "a trim loop runs the wrong way round",
    "trim curves cross",
    "a trim error of no known kind",
    "the curves of a trim loop do not join",
    "a knot error of no known kind",
    "the number of points is negative",
    "the stride is negative",
    "the map type is unknown",
    "the control points are NULL",
    "a piecewise-linear curve repeats a point",
};

_Static_assert(sizeof nurbs_errors / sizeof *nurbs_errors ==
                   GLU_NURBS_ERROR37 - GLU_NURBS_ERROR1 + 1,
               "a message for each NURBS error");

static const char *error_text(GLenum error)
{
    if (error >= GLU_TESS_ERROR1 && error <= GLU_TESS_ERROR6)
        return tess_errors[error - GLU_TESS_ERROR1];
    if (error >= GLU_NURBS_ERROR1 && error <= GLU_NURBS_ERROR37)
        return nurbs_errors[error - GLU_NURBS_ERROR1];
    switch (error) {
    case GL_NO_ERROR: return "no error";
    case GL_INVALID_ENUM:
    case GLU_INVALID_ENUM: return "invalid enumerant";
    case GL_INVALID_VALUE:
    case GLU_INVALID_VALUE: return "invalid value";
    case GL_INVALID_OPERATION:
    case GLU_INVALID_OPERATION: return "invalid operation";
    case GL_OUT_OF_MEMORY:
    case GLU_OUT_OF_MEMORY: return "out of memory";
    case GL_STACK_OVERFLOW: return "stack overflow";
    case GL_STACK_UNDERFLOW: return "stack underflow";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "invalid framebuffer operation";
    case GL_TABLE_TOO_LARGE: return "table too large";
    case GLU_INCOMPATIBLE_GL_VERSION: return "incompatible gl version";
    default: return NULL;
    }
}

EXPORT const GLubyte *GLAPIENTRY gluErrorString(GLenum error)
{
    return (const GLubyte *)error_text(error);
}

EXPORT const GLubyte *GLAPIENTRY gluGetString(GLenum name)
{
    switch (name) {
    case GLU_VERSION: return (const GLubyte *)"1.3";
    case GLU_EXTENSIONS:
        return (const GLubyte *)"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ";
    default: return NULL;
    }
}

EXPORT GLboolean GLAPIENTRY gluCheckExtension(const GLubyte *name, const GLubyte *extensions)
{
    if (!name || !extensions)
        return GL_FALSE;
    const size_t wanted = strlen((const char *)name);
    for (const char *token = (const char *)extensions; *token;) {
        const size_t length = strcspn(token, " ");
        if (length && length == wanted && memcmp(token, name, length) == 0)
            return GL_TRUE;
        token += length ? length : 1;
    }
    return GL_FALSE;
}
