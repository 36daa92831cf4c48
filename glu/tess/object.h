/* GLU's tessellator object. */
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
    enum winding_rule rule;
    bool boundary_only;
    double tolerance, normal[3];

    enum tess_state state;
    void *polygon_data;
    ARRAY(struct input_vertex) vertices;
    ARRAY(uint32_t) contour_ends;
    uint32_t vertex_count, contour_count;
    bool out_of_memory;

    ARRAY(struct point) points;
    struct tess_workspace *workspace;

    /* A callback may call this object again, or never return. So no state waits to be put right
     * after one, and whoever made it checks that its polygon is still there. */
    unsigned generation;  /* changes when a polygon begins, and on deletion */
    uintptr_t call_frame; /* of the outermost function that is making callbacks, or 0 */
    bool deleted;         /* by a callback; that function frees the object */
};

/* Lives on the stack of a function while it makes callbacks. */
struct tess_scope {
    bool outermost;
    char depth[1024]; /* puts callbacks well below where the program deletes after jumping out */
};

void hg_tess_enter(GLUtesselator *tess, struct tess_scope *scope);
/* False if the object is gone. */
bool hg_tess_leave(GLUtesselator *tess, const struct tess_scope *scope);
/* False if the object is gone. */
bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data);

/* Reports and supplies the calls that lead to a state. A callback may undo them. False if the
 * object is gone. */
bool hg_tess_supply(GLUtesselator *tess, enum tess_state state);

/* Which coordinates of a vertex are its x and y in the plane, and which is dropped. */
struct projection {
    int x, y, dropped;
};

/* Fills `points`, of which there is at least one. */
struct projection hg_tess_project(GLUtesselator *tess);

/* If every crossing is due to rounding, adds vertices that should remove them. False, with nothing
 * added, if not, or if it has set out_of_memory. */
bool hg_tess_snap(GLUtesselator *tess, const struct tessellation *result);

/* Tessellates the polygon that has just ended, and makes the callbacks. */
void hg_tess_deliver(GLUtesselator *tess, void *polygon_data);

#endif
