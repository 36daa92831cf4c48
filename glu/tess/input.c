/* Collects a polygon from calls that may come in any order. */
#include "glu/tess/object.h"

#include <math.h>

static void begin_polygon(GLUtesselator *tess, void *data)
{
    tess->state = HG_IN_POLYGON;
    tess->polygon_data = data;
    tess->vertex_count = tess->contour_count = 0;
    tess->out_of_memory = false;
    tess->generation++;
}

static void end_contour(GLUtesselator *tess)
{
    const uint32_t start = tess->contour_count ? tess->contour_ends.at[tess->contour_count - 1] : 0;
    tess->state = HG_IN_POLYGON;
    if (tess->vertex_count - start < 3)
        tess->vertex_count = start;
    else if (HG_RESERVE(tess->contour_ends, tess->contour_count + 1))
        tess->contour_ends.at[tess->contour_count++] = tess->vertex_count;
    else
        tess->out_of_memory = true;
}

static void *end_polygon(GLUtesselator *tess)
{
    void *const data = tess->polygon_data;
    tess->state = HG_IDLE;
    tess->polygon_data = NULL;
    return data;
}

bool hg_tess_require(GLUtesselator *tess, enum hg_tess_state state)
{
    /* No state is more than two calls away. Each is supplied first, so that a program whose error
     * callback never returns does not meet the same error again. */
    for (int step = 0; step < 2 && tess->state != state; step++) {
        void *const data = tess->polygon_data;
        GLenum error;
        if (tess->state == HG_IDLE) {
            error = GLU_TESS_MISSING_BEGIN_POLYGON;
            begin_polygon(tess, NULL);
        } else if (tess->state == HG_IN_CONTOUR) {
            error = GLU_TESS_MISSING_END_CONTOUR;
            end_contour(tess);
        } else if (state == HG_IN_CONTOUR) {
            error = GLU_TESS_MISSING_BEGIN_CONTOUR;
            tess->state = HG_IN_CONTOUR;
        } else {
            error = GLU_TESS_MISSING_END_POLYGON;
            end_polygon(tess);
        }
        if (!hg_tess_report(tess, error, data))
            return false;
    }
    return tess->state == state;
}

static inline bool in_state(GLUtesselator *tess, enum hg_tess_state state)
{
    return tess && (tess->state == state || hg_tess_require(tess, state));
}

EXPORT void gluTessBeginPolygon(GLUtesselator *tess, GLvoid *data)
{
    if (in_state(tess, HG_IDLE))
        begin_polygon(tess, data);
}

EXPORT void gluTessBeginContour(GLUtesselator *tess)
{
    if (in_state(tess, HG_IN_POLYGON))
        tess->state = HG_IN_CONTOUR;
}

EXPORT void gluTessVertex(GLUtesselator *tess, GLdouble *location, GLvoid *data)
{
    if (!in_state(tess, HG_IN_CONTOUR))
        return;
    if (!location) {
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
        return;
    }
    if (tess->out_of_memory || tess->vertex_count == HG_TESS_MAX_VERTICES ||
        !HG_RESERVE(tess->vertices, tess->vertex_count + 1)) {
        tess->out_of_memory = true;
        return;
    }

    /* The cast drops the x87's excess precision. */
    const double limit = (double)GLU_TESS_MAX_COORD;
    struct hg_vertex *const vertex = &tess->vertices.at[tess->vertex_count];
    bool too_large = false, is_number = true;
    for (int axis = 0; axis < 3; axis++) {
        vertex->location[axis] = location[axis];
        if (!islessequal(fabs(location[axis]), limit)) {
            too_large = true;
            is_number &= !isnan(location[axis]);
            vertex->location[axis] = copysign(limit, location[axis]);
        }
    }
    vertex->data = data;
    tess->vertex_count += is_number;
    if (too_large)
        hg_tess_report(tess, GLU_TESS_COORD_TOO_LARGE, tess->polygon_data);
}

EXPORT void gluTessEndContour(GLUtesselator *tess)
{
    if (in_state(tess, HG_IN_CONTOUR))
        end_contour(tess);
}

static void finish(GLUtesselator *tess)
{
    if (in_state(tess, HG_IN_POLYGON))
        hg_tess_deliver(tess, end_polygon(tess));
}

EXPORT void gluTessEndPolygon(GLUtesselator *tess)
{
    finish(tess);
}

EXPORT void gluBeginPolygon(GLUtesselator *tess)
{
    if (in_state(tess, HG_IDLE)) {
        begin_polygon(tess, NULL);
        tess->state = HG_IN_CONTOUR;
    }
}

EXPORT void gluNextContour(GLUtesselator *tess, GLenum type)
{
    (void)type;
    if (in_state(tess, HG_IN_CONTOUR)) {
        end_contour(tess);
        tess->state = HG_IN_CONTOUR;
    }
}

EXPORT void gluEndPolygon(GLUtesselator *tess)
{
    if (in_state(tess, HG_IN_CONTOUR)) {
        end_contour(tess);
        finish(tess);
    }
}
