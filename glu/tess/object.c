/* The GLU functions that make and delete a tessellator, and set its callbacks and properties. */
#include "glu/tess/object.h"

#include "glu/tess/callbacks.h"

#include <string.h>

/* SGI's GLU has a callback for its own mesh structure, which no public header describes. Setting it
 * is not an error here, but it is never called. */
enum { MESH_CALLBACK = 100112 };

static void forget_callbacks(GLUtesselator *tess)
{
    memset(tess->plain, 0, sizeof tess->plain);
    memset(tess->with_data, 0, sizeof tess->with_data);
}

/* The members are set one by one, because clearing the whole struct would take as long as
 * tessellating a quadrilateral. */
EXPORT GLUtesselator *GLAPIENTRY gluNewTess(void)
{
    GLUtesselator *const tess = malloc(sizeof *tess);
    if (!tess)
        return NULL;
    forget_callbacks(tess);
    tess->tolerance = tess->normal[0] = tess->normal[1] = tess->normal[2] = 0;
    tess->rule = WINDING_ODD;
    tess->boundary_only = tess->has_normal = tess->deleted = false;
    tess->state = IDLE;
    tess->polygon_data = NULL;
    tess->generation = 0;
    tess->callback_depth = 0;
    start_storage(tess);
    return tess;
}

EXPORT void GLAPIENTRY gluDeleteTess(GLUtesselator *tess)
{
    if (!tess)
        return;
    if (tess->callback_depth > 0) {
        /* The struct has to stay for now; see callbacks.h. An unfinished polygon is not reported,
         * because an error callback that deletes the object would be called again for doing so. */
        release_storage(tess);
        forget_callbacks(tess);
        tess->state = IDLE;
        tess->generation++;
        tess->deleted = true;
    } else if (hg_tess_supply(tess, IDLE)) {
        release_storage(tess);
        free(tess);
    }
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

static GLenum set_tess_property(GLUtesselator *tess, GLenum which, GLdouble value)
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
    const GLenum error = tess ? set_tess_property(tess, which, value) : GL_NO_ERROR;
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

/* Only the direction of a normal matters, and its products with the normals of triangles must not
 * underflow. This returns a factor that brings its size to 2^-200 or more. The factor is a power of
 * two, so the direction stays exactly the same. */
static double normal_enlargement(double size)
{
    const double least_usable = 0x1p-200;
    const double modest_factor = 0x1p400;
    const double denormal_factor = 0x1p900; /* This is enough for the least double, 2^-1074. */
    if (size >= least_usable)
        return 1;
    return size >= least_usable / modest_factor ? modest_factor : denormal_factor;
}

EXPORT void GLAPIENTRY gluTessNormal(GLUtesselator *tess, GLdouble x, GLdouble y, GLdouble z)
{
    if (!tess)
        return;
    if (has_nan(x, y, z)) {
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
        return;
    }
    const double size = fabs(x) + fabs(y) + fabs(z);
    const double scale = normal_enlargement(size);
    tess->normal[0] = x * scale;
    tess->normal[1] = y * scale;
    tess->normal[2] = z * scale;
    tess->has_normal = size > 0;
}
