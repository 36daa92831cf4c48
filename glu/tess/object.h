/* GLU's tessellator object. Calls go one way: object.c, input.c, deliver.c, callbacks.c. */
#ifndef HOTGLU_TESS_OBJECT_H
#define HOTGLU_TESS_OBJECT_H

#include "glu/api.h"
#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* In the order of GLU_TESS_BEGIN and what follows it. */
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
    bool ignored_contour; /* one with vertices, but with too few sides */
    bool out_of_memory;
    struct tess_workspace *workspace; /* or NULL */

    /* A callback may call this object again, or never return. So no state waits to be put right
     * after one, and whoever made it checks that its polygon is still there. */
    bool deleted;         /* by a callback; that function frees the object */
    unsigned generation;  /* changes when a polygon begins, and on deletion */
    uintptr_t call_frame; /* of the outermost function that is making callbacks, or 0 */

    ARRAY(struct input_vertex) vertices;
    ARRAY(uint32_t) contour_ends;
    /* Where those two start. They keep the object under 1 KB, which malloc serves fastest. */
    struct input_vertex first_vertices[22];
    uint32_t first_contour_ends[8];
};

static inline bool has_callback(const GLUtesselator *tess, enum tess_callback which)
{
    return tess->with_data[which] || tess->plain[which];
}

/* MinGW's isnan narrows its argument in a branch that it does not take, and warns of that. */
static inline bool has_nan(double x, double y, double z)
{
    return isunordered(x, y) || isunordered(y, z);
}

/* Gives an object that holds no memory the state that needs none. */
static inline void start_storage(GLUtesselator *tess)
{
    tess->workspace = NULL;
    BORROW(tess->vertices, tess->first_vertices);
    BORROW(tess->contour_ends, tess->first_contour_ends);
}

static inline void release_storage(GLUtesselator *tess)
{
    if (tess->workspace)
        hg_tess_workspace_free(tess->workspace);
    RELEASE(tess->vertices);
    RELEASE(tess->contour_ends);
    start_storage(tess);
}

/* Reports and supplies the calls that lead to a state. A callback may undo them. False if the
 * object is gone. */
bool hg_tess_supply(GLUtesselator *tess, enum tess_state state);

/* Tessellates the polygon that has just ended, and makes the callbacks. */
void hg_tess_deliver(GLUtesselator *tess, void *polygon_data);

#endif
