/* The GLUtesselator object, which holds a program's callbacks and properties and the polygon that
 * it is sending. object.c makes the object and sets its properties, input.c collects a polygon,
 * solve.c tessellates that, and deliver.c passes the result to the callbacks. */
#ifndef HOTGLU_TESS_OBJECT_H
#define HOTGLU_TESS_OBJECT_H

#include "glu/api.h"
#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* These are in the order of GLU_TESS_BEGIN and the enums that follow it. */
enum tess_callback {
    BEGIN_CALLBACK,
    VERTEX_CALLBACK,
    END_CALLBACK,
    ERROR_CALLBACK,
    EDGE_FLAG_CALLBACK,
    COMBINE_CALLBACK,
    CALLBACK_KINDS
};

enum tess_state { IDLE, IN_POLYGON, IN_CONTOUR };

struct input_vertex {
    double location[3];
    void *data;
};

struct GLUtesselator {
    _GLUfuncptr plain[CALLBACK_KINDS], with_data[CALLBACK_KINDS];
    double tolerance, normal[3];
    enum winding_rule rule;
    bool boundary_only, has_normal;

    enum tess_state state;
    void *polygon_data;
    uint32_t vertex_count, contour_count;
    bool ignored_contour; /* A contour had vertices, but fewer than three sides. */
    bool out_of_memory;
    struct tess_workspace *workspace; /* This is NULL until a polygon needs it. */

    /* A callback may begin a new polygon on this object, delete it, or never return. So the object
     * is in a usable state before each callback, and a function that has made one checks afterwards
     * that `generation` has not changed. callbacks.h explains the other two members. */
    unsigned generation; /* This goes up when a polygon begins, and when the object is deleted. */
    bool deleted;
    uint64_t callback_depth; /* Each jump out leaves this higher, and it must never wrap round. */

    ARRAY(struct input_vertex) vertices;
    ARRAY(uint32_t) contour_ends;
    /* Those two arrays start in this storage, so that a small polygon needs no allocation. The
     * sizes keep the struct within 1 KB, which glibc's malloc serves from its fastest cache. */
    struct input_vertex first_vertices[22];
    uint32_t first_contour_ends[8];
};

_Static_assert(sizeof(GLUtesselator) <= 1024, "the manual gives this as the most that can leak");

static inline bool has_callback(const GLUtesselator *tess, enum tess_callback which)
{
    return tess->with_data[which] || tess->plain[which];
}

/* This avoids isnan, because MinGW's version of it causes a warning under -Wconversion. */
static inline bool has_nan(double x, double y, double z)
{
    return isunordered(x, y) || isunordered(y, z);
}

/* Points the arrays at the object's own storage. It does not free what they held. */
static inline void start_storage(GLUtesselator *tess)
{
    tess->workspace = NULL;
    BORROW(tess->vertices, tess->first_vertices);
    BORROW(tess->contour_ends, tess->first_contour_ends);
}

/* Frees everything but the struct itself. The object can still be used. */
static inline void release_storage(GLUtesselator *tess)
{
    if (tess->workspace)
        hg_tess_workspace_free(tess->workspace);
    RELEASE(tess->vertices);
    RELEASE(tess->contour_ends);
    start_storage(tess);
}

/* Takes the object to a state by acting as if the program had made the calls that it left out, and
 * reports an error for each. The error callback may change the state again, so the caller checks
 * it. Returns false if the callback deleted the object. */
bool hg_tess_supply(GLUtesselator *tess, enum tess_state state);

/* Tessellates the polygon that has just ended, and makes the callbacks. */
void hg_tess_deliver(GLUtesselator *tess, void *polygon_data);

#endif
