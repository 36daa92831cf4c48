/* Collects a polygon from calls that may come in any order. */
#include "glu/tess/callbacks.h"

#include <string.h>

static void begin_polygon(GLUtesselator *tess, void *data)
{
    tess->state = IN_POLYGON;
    tess->polygon_data = data;
    tess->vertex_count = tess->contour_count = 0;
    tess->ignored_contour = tess->out_of_memory = false;
    tess->generation++;
}

/* Sides of no length do not count. */
static bool has_three_sides(const struct input_vertex *vertices, uint32_t start, uint32_t end)
{
    int sides = 0;
    for (uint32_t i = start, last = end - 1; i < end && sides < 3; last = i++) {
        const double *const a = vertices[last].location, *const b = vertices[i].location;
        sides += a[0] != b[0] || a[1] != b[1] || a[2] != b[2];
    }
    return sides == 3;
}

static void end_contour(GLUtesselator *tess)
{
    const uint32_t start = tess->contour_count ? tess->contour_ends.at[tess->contour_count - 1] : 0;
    tess->state = IN_POLYGON;
    if (!has_three_sides(tess->vertices.at, start, tess->vertex_count)) {
        tess->ignored_contour |= tess->vertex_count > start;
        tess->vertex_count = start;
    } else if (RESERVE(tess->contour_ends, tess->contour_count + 1)) {
        tess->contour_ends.at[tess->contour_count++] = tess->vertex_count;
    } else {
        tess->out_of_memory = true;
    }
}

static void *end_polygon(GLUtesselator *tess)
{
    void *const data = tess->polygon_data;
    tess->state = IDLE;
    tess->polygon_data = NULL;
    return data;
}

bool hg_tess_supply(GLUtesselator *tess, enum tess_state state)
{
    /* No state is more than two calls away. Each is supplied first, so that a program whose error
     * callback never returns does not meet the same error again. */
    for (int step = 0; step < 2 && tess->state != state; step++) {
        void *const data = tess->polygon_data;
        GLenum error;
        if (tess->state == IDLE) {
            error = GLU_TESS_MISSING_BEGIN_POLYGON;
            begin_polygon(tess, NULL);
        } else if (tess->state == IN_CONTOUR) {
            error = GLU_TESS_MISSING_END_CONTOUR;
            end_contour(tess);
        } else if (state == IN_CONTOUR) {
            error = GLU_TESS_MISSING_BEGIN_CONTOUR;
            tess->state = IN_CONTOUR;
        } else {
            error = GLU_TESS_MISSING_END_POLYGON;
            end_polygon(tess);
        }
        if (!hg_tess_report(tess, error, data))
            return false;
    }
    return true;
}

static inline bool in_state(GLUtesselator *tess, enum tess_state state)
{
    return tess && (tess->state == state || hg_tess_supply(tess, state)) && tess->state == state;
}

EXPORT void GLAPIENTRY gluTessBeginPolygon(GLUtesselator *tess, GLvoid *data)
{
    if (in_state(tess, IDLE))
        begin_polygon(tess, data);
}

EXPORT void GLAPIENTRY gluTessBeginContour(GLUtesselator *tess)
{
    if (in_state(tess, IN_POLYGON))
        tess->state = IN_CONTOUR;
}

/* The cast drops the x87's excess precision. */
static const double limit = (double)GLU_TESS_MAX_COORD;

static double clamp_coordinate(double coordinate)
{
    return fabs(coordinate) > limit ? copysign(limit, coordinate) : coordinate;
}

static inline bool in_range(const double *location)
{
    return islessequal(fabs(location[0]), limit) && islessequal(fabs(location[1]), limit) &&
           islessequal(fabs(location[2]), limit);
}

/* Kept apart so that the usual vertex needs no stack frame. */
__attribute__((noinline)) static void add_unusual_vertex(GLUtesselator *tess,
                                                         const double *location, void *data)
{
    if (!tess)
        return;
    if (!location) {
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
        return;
    }
    if (!in_state(tess, IN_CONTOUR))
        return;
    if (tess->out_of_memory || tess->vertex_count >= TESS_MAX_VERTICES ||
        !RESERVE(tess->vertices, tess->vertex_count + 1))
        tess->out_of_memory = true;
    else if (!has_nan(location[0], location[1], location[2]))
        tess->vertices.at[tess->vertex_count++] =
            (struct input_vertex){{clamp_coordinate(location[0]), clamp_coordinate(location[1]),
                                   clamp_coordinate(location[2])},
                                  data};
    if (!in_range(location))
        hg_tess_report(tess, GLU_TESS_COORD_TOO_LARGE, tess->polygon_data);
}

/* By its exponent, a coordinate is below 2^498, which is a little under the limit. */
static inline bool is_moderate(uint64_t bits)
{
    return bits << 1 < (uint64_t)(1023 + 498) << 53;
}

/* Coordinates are copied one by one: the caller has often just stored them so, and a wider load
 * would have to wait for the stores. */
EXPORT void GLAPIENTRY gluTessVertex(GLUtesselator *tess, GLdouble *location, GLvoid *data)
{
    if (!tess || !location || tess->state != IN_CONTOUR ||
        tess->vertex_count >= tess->vertices.capacity) {
        add_unusual_vertex(tess, location, data);
        return;
    }
    struct input_vertex *const vertex = &tess->vertices.at[tess->vertex_count];
#pragma GCC unroll 3
    for (size_t axis = 0; axis < 3; axis++) {
        uint64_t bits;
        memcpy(&bits, &location[axis], sizeof bits);
        if (!is_moderate(bits)) {
            add_unusual_vertex(tess, location, data);
            return;
        }
        memcpy(&vertex->location[axis], &bits, sizeof bits);
    }
    vertex->data = data;
    tess->vertex_count++;
}

EXPORT void GLAPIENTRY gluTessEndContour(GLUtesselator *tess)
{
    if (in_state(tess, IN_CONTOUR))
        end_contour(tess);
}

static void finish_polygon(GLUtesselator *tess)
{
    if (in_state(tess, IN_POLYGON))
        hg_tess_deliver(tess, end_polygon(tess));
}

EXPORT void GLAPIENTRY gluTessEndPolygon(GLUtesselator *tess)
{
    finish_polygon(tess);
}

EXPORT void GLAPIENTRY gluBeginPolygon(GLUtesselator *tess)
{
    if (in_state(tess, IDLE)) {
        begin_polygon(tess, NULL);
        tess->state = IN_CONTOUR;
    }
}

EXPORT void GLAPIENTRY gluNextContour(GLUtesselator *tess, GLenum type)
{
    (void)type;
    if (in_state(tess, IN_CONTOUR)) {
        end_contour(tess);
        tess->state = IN_CONTOUR;
    }
}

EXPORT void GLAPIENTRY gluEndPolygon(GLUtesselator *tess)
{
    if (in_state(tess, IN_CONTOUR)) {
        end_contour(tess);
        finish_polygon(tess);
    }
}
