/* Calls the functions that a program has registered with gluTessCallback. A _DATA callback is used
 * in place of the plain one if both are set.
 *
 * A callback may delete the tessellator that called it, and the function that made the call still
 * has to look at the object afterwards. The rule is that `callback_depth` counts the functions that
 * are making callbacks. While it is above 0, gluDeleteTess frees the object's arrays and marks it
 * as deleted, and the last of those functions to return frees the struct itself.
 *
 * If a callback leaves by longjmp or by an exception, the count never comes back to 0. The object
 * still works, but deleting it then leaks the struct, which is a little under 1 KB, and does not
 * report an unfinished polygon. */
#ifndef HOTGLU_TESS_CALLBACKS_H
#define HOTGLU_TESS_CALLBACKS_H

#include "glu/tess/object.h"

static inline void enter_callbacks(GLUtesselator *tess)
{
    tess->callback_depth++;
}

/* Returns false if a callback has deleted the object, which the caller must then not touch. */
static inline bool leave_callbacks(GLUtesselator *tess)
{
    const bool alive = !tess->deleted;
    tess->callback_depth--;
    if (!alive && tess->callback_depth == 0)
        free(tess);
    return alive;
}

/* Makes the error callback. Returns false if that deleted the object. */
bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data);

/* The functions below must be called between enter_callbacks and leave_callbacks. */

/* The begin callback and the error callback both take one GLenum. */
static inline void call_with_enum(const GLUtesselator *tess, enum tess_callback which, GLenum value,
                                  void *polygon_data)
{
    if (tess->with_data[which])
        CALL_BACK((void(GLAPIENTRY *)(GLenum, void *))tess->with_data[which], value, polygon_data);
    else if (tess->plain[which])
        CALL_BACK((void(GLAPIENTRY *)(GLenum))tess->plain[which], value);
}

static inline void call_vertex(const GLUtesselator *tess, void *vertex_data, void *polygon_data)
{
    const _GLUfuncptr with_data = tess->with_data[VERTEX_CALLBACK];
    const _GLUfuncptr plain = tess->plain[VERTEX_CALLBACK];
    if (with_data)
        CALL_BACK((void(GLAPIENTRY *)(void *, void *))with_data, vertex_data, polygon_data);
    else if (plain)
        CALL_BACK((void(GLAPIENTRY *)(void *))plain, vertex_data);
}

static inline void call_edge_flag(const GLUtesselator *tess, GLboolean flag, void *polygon_data)
{
    const _GLUfuncptr with_data = tess->with_data[EDGE_FLAG_CALLBACK];
    const _GLUfuncptr plain = tess->plain[EDGE_FLAG_CALLBACK];
    if (with_data)
        CALL_BACK((void(GLAPIENTRY *)(GLboolean, void *))with_data, flag, polygon_data);
    else if (plain)
        CALL_BACK((void(GLAPIENTRY *)(GLboolean))plain, flag);
}

static inline void call_end(const GLUtesselator *tess, void *polygon_data)
{
    const _GLUfuncptr with_data = tess->with_data[END_CALLBACK];
    const _GLUfuncptr plain = tess->plain[END_CALLBACK];
    if (with_data)
        CALL_BACK((void(GLAPIENTRY *)(void *))with_data, polygon_data);
    else if (plain)
        CALL_BACK((void(GLAPIENTRY *)(void))plain);
}

/* Asks the program for the data of a new vertex, which is a weighted sum of four input vertices.
 * Returns NULL if there is no combine callback, or if it gives no data. */
void *hg_tess_call_combine(const GLUtesselator *tess, double location[3],
                           const uint32_t vertices[4], const double weights[4], void *polygon_data);

#endif
