/* The GLU functions with which a program sends a polygon. They only collect its vertices and
 * contours, and the work starts at gluTessEndPolygon. The calls may come in any order: as the
 * specification requires, a call that was left out is reported and then supplied. */
#include "glu/tess/callbacks.h"

static void begin_polygon(GLUtesselator *tess, void *data)
{
    tess->state = IN_POLYGON;
    tess->polygon_data = data;
    tess->vertex_count = tess->contour_count = 0;
    tess->ignored_contour = tess->out_of_memory = false;
    tess->generation++;
}

/* Returns true if a contour has at least three sides whose length is not zero. */
static bool has_three_sides(const struct input_vertex *vertices, uint32_t start, uint32_t end)
{
    int sides = 0;
    for (uint32_t i = start, last = end - 1; i < end && sides < 3; last = i++) {
        const double *const a = vertices[last].location;
        const double *const b = vertices[i].location;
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

/* Returns the polygon's data pointer. */
static void *end_polygon(GLUtesselator *tess)
{
    void *const data = tess->polygon_data;
    tess->state = IDLE;
    tess->polygon_data = NULL;
    return data;
}

bool hg_tess_supply(GLUtesselator *tess, enum tess_state state)
{
    /* No state is more than two calls away from another. Each call is supplied before its error is
     * reported, so that the error does not come back if the callback never returns. */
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

/* Brings the object to the state that a call needs. Returns false if the call must do nothing,
 * because the object is NULL, or because the error callback deleted it or changed its state. */
static inline bool reach_state(GLUtesselator *tess, enum tess_state state)
{
    if (!tess)
        return false;
    if (tess->state == state)
        return true;
    return hg_tess_supply(tess, state) && tess->state == state;
}

EXPORT void GLAPIENTRY gluTessBeginPolygon(GLUtesselator *tess, GLvoid *data)
{
    if (reach_state(tess, IDLE))
        begin_polygon(tess, data);
}

EXPORT void GLAPIENTRY gluTessBeginContour(GLUtesselator *tess)
{
    if (reach_state(tess, IN_POLYGON))
        tess->state = IN_CONTOUR;
}

/* On an x87, the constant would have more precision than a double without the cast. */
static const double coordinate_limit = (double)GLU_TESS_MAX_COORD;

/* This is false for NaN too. */
static inline bool in_range(double coordinate)
{
    return islessequal(fabs(coordinate), coordinate_limit);
}

static inline bool all_in_range(const double location[3])
{
    return in_range(location[0]) && in_range(location[1]) && in_range(location[2]);
}

static double clamp_coordinate(double coordinate)
{
    return in_range(coordinate) ? coordinate : copysign(coordinate_limit, coordinate);
}

/* This is gluTessVertex for any arguments. It is not inlined, which keeps the usual case fast. */
__attribute__((noinline)) static void add_any_vertex(GLUtesselator *tess, const double *location,
                                                     void *data)
{
    if (tess && !location)
        hg_tess_report(tess, GLU_INVALID_VALUE, tess->polygon_data);
    if (!location || !reach_state(tess, IN_CONTOUR))
        return;
    if (tess->out_of_memory || tess->vertex_count >= TESS_MAX_VERTICES ||
        !RESERVE(tess->vertices, tess->vertex_count + 1)) {
        tess->out_of_memory = true;
    } else if (!has_nan(location[0], location[1], location[2])) {
        struct input_vertex *const vertex = &tess->vertices.at[tess->vertex_count++];
        for (size_t axis = 0; axis < 3; axis++)
            vertex->location[axis] = clamp_coordinate(location[axis]);
        vertex->data = data;
    }
    if (!all_in_range(location))
        hg_tess_report(tess, GLU_TESS_COORD_TOO_LARGE, tess->polygon_data);
}

EXPORT void GLAPIENTRY gluTessVertex(GLUtesselator *tess, GLdouble *location, GLvoid *data)
{
    const bool is_usual = tess && location && tess->state == IN_CONTOUR &&
                          tess->vertex_count < tess->vertices.capacity && all_in_range(location);
    if (is_usual)
        tess->vertices.at[tess->vertex_count++] =
            (struct input_vertex){{location[0], location[1], location[2]}, data};
    else
        add_any_vertex(tess, location, data);
}

EXPORT void GLAPIENTRY gluTessEndContour(GLUtesselator *tess)
{
    if (reach_state(tess, IN_CONTOUR))
        end_contour(tess);
}

static void finish_polygon(GLUtesselator *tess)
{
    if (reach_state(tess, IN_POLYGON))
        hg_tess_deliver(tess, end_polygon(tess));
}

EXPORT void GLAPIENTRY gluTessEndPolygon(GLUtesselator *tess)
{
    finish_polygon(tess);
}

/* The last three functions are those of GLU 1.1, in which a contour is always open. */

EXPORT void GLAPIENTRY gluBeginPolygon(GLUtesselator *tess)
{
    if (reach_state(tess, IDLE)) {
        begin_polygon(tess, NULL);
        tess->state = IN_CONTOUR;
    }
}

EXPORT void GLAPIENTRY gluNextContour(GLUtesselator *tess, GLenum type)
{
    (void)type;
    if (reach_state(tess, IN_CONTOUR)) {
        end_contour(tess);
        tess->state = IN_CONTOUR;
    }
}

EXPORT void GLAPIENTRY gluEndPolygon(GLUtesselator *tess)
{
    if (reach_state(tess, IN_CONTOUR)) {
        end_contour(tess);
        finish_polygon(tess);
    }
}
