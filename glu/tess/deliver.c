/* Hands a finished tessellation to the callbacks: first every combine, then the primitives. */
#include "glu/tess/object.h"

/* A snapped edge may cross others. These limits keep the retries within a constant factor. */
enum { SNAP_ROUNDS = 8, SNAP_GROWTH = 8 };

struct delivery {
    GLUtesselator *tess;
    void *polygon_data;
    unsigned generation;
    struct projection plane;
    struct tessellation result;
};

/* False once a callback has begun another polygon or deleted the object: the arrays are gone. */
static inline bool is_current(const struct delivery *delivery)
{
    return delivery->tess->generation == delivery->generation;
}

static bool has_callback(const GLUtesselator *tess, enum tess_callback which)
{
    return tess->with_data[which] || tess->plain[which];
}

#define DEFINE_CALL(name, which, type)                                                             \
    static inline bool name(const struct delivery *delivery, type argument)                        \
    {                                                                                              \
        const GLUtesselator *const tess = delivery->tess;                                          \
        if (tess->with_data[which])                                                                \
            ((void (*)(type, void *))tess->with_data[which])(argument, delivery->polygon_data);    \
        else if (tess->plain[which])                                                               \
            ((void (*)(type))tess->plain[which])(argument);                                        \
        return is_current(delivery);                                                               \
    }

DEFINE_CALL(call_begin, BEGIN_CALLBACK, GLenum)
DEFINE_CALL(call_vertex, VERTEX_CALLBACK, void *)
DEFINE_CALL(call_edge_flag, EDGE_FLAG_CALLBACK, GLboolean)

static bool call_end(const struct delivery *delivery)
{
    const GLUtesselator *const tess = delivery->tess;
    if (tess->with_data[END_CALLBACK])
        ((void (*)(void *))tess->with_data[END_CALLBACK])(delivery->polygon_data);
    else if (tess->plain[END_CALLBACK])
        tess->plain[END_CALLBACK]();
    return is_current(delivery);
}

static void *call_combine(const struct delivery *delivery, double location[3],
                          const uint32_t ends[4], const double weights[4])
{
    const GLUtesselator *const tess = delivery->tess;
    void *data[4], *combined = NULL;
    GLfloat shares[4];
    for (size_t i = 0; i < 4; i++) {
        data[i] = tess->vertices.at[ends[i]].data;
        shares[i] = (GLfloat)weights[i];
    }
    if (tess->with_data[COMBINE_CALLBACK])
        ((void (*)(GLdouble *, void **, GLfloat *, void **,
                   void *))tess->with_data[COMBINE_CALLBACK])(location, data, shares, &combined,
                                                              delivery->polygon_data);
    else if (tess->plain[COMBINE_CALLBACK])
        ((void (*)(GLdouble *, void **, GLfloat *, void **))tess->plain[COMBINE_CALLBACK])(
            location, data, shares, &combined);
    return combined;
}

static bool combine_crossings(const struct delivery *delivery)
{
    GLUtesselator *const tess = delivery->tess;
    const struct projection plane = delivery->plane;
    for (size_t i = 0; i < delivery->result.crossing_count; i++) {
        const struct crossing *const crossing = &delivery->result.crossings[i];
        /* Summing differences keeps a level polygon exactly level. */
        const double base = tess->vertices.at[crossing->ends[0]].location[plane.dropped];
        double location[3], rise = 0;
        for (size_t end = 1; end < 4; end++)
            rise += crossing->weights[end] *
                    (tess->vertices.at[crossing->ends[end]].location[plane.dropped] - base);
        location[plane.x] = crossing->point.x;
        location[plane.y] = crossing->point.y;
        location[plane.dropped] = base + rise;

        void *const data = call_combine(delivery, location, crossing->ends, crossing->weights);
        if (!is_current(delivery))
            return false;
        if (!data) {
            hg_tess_report(tess, GLU_TESS_NEED_COMBINE_CALLBACK, delivery->polygon_data);
            return false;
        }
        tess->vertices.at[tess->vertex_count + i].data = data;
    }
    return true;
}

static bool combine_coincident(const struct delivery *delivery)
{
    GLUtesselator *const tess = delivery->tess;
    if (!delivery->result.merged_into || !has_callback(tess, COMBINE_CALLBACK))
        return true;
    for (uint32_t i = 0; i < tess->vertex_count; i++) {
        const uint32_t first = delivery->result.merged_into[i];
        if (first == i)
            continue;
        struct input_vertex copy = tess->vertices.at[first];
        void *const data =
            call_combine(delivery, copy.location, (uint32_t[]){first, i, first, first},
                         (double[]){0.5, 0.5, 0, 0});
        if (!is_current(delivery))
            return false;
        if (data)
            tess->vertices.at[first].data = data;
    }
    return true;
}

static inline bool send_vertices(const struct delivery *delivery, size_t start, size_t end,
                                 size_t step)
{
    const struct input_vertex *const vertices = delivery->tess->vertices.at;
    const uint32_t *const order = delivery->result.vertices;
    for (size_t i = start; i < end; i += step)
        if (!call_vertex(delivery, vertices[order[i]].data))
            return false;
    return true;
}

static bool send_flagged_vertices(const struct delivery *delivery)
{
    const struct tessellation *const result = &delivery->result;
    int current = -1;
    for (size_t i = 0; i < result->vertex_count; i++) {
        const int flag = result->boundary_sides[i / 3] >> i % 3 & 1;
        if ((flag != current && !call_edge_flag(delivery, (GLboolean)flag)) ||
            !send_vertices(delivery, i, i + 1, 1))
            return false;
        current = flag;
    }
    return true;
}

static bool send_primitives(const struct delivery *delivery)
{
    const struct tessellation *const result = &delivery->result;
    const size_t count = result->vertex_count;
    for (size_t i = 0, start = 0; i < result->loop_count; i++) {
        const size_t end = result->loop_ends[i];
        if (!call_begin(delivery, GL_LINE_LOOP) || !send_vertices(delivery, start, end, 1) ||
            !call_end(delivery))
            return false;
        start = end;
    }
    if (result->loop_count || !count)
        return true;
    if (has_callback(delivery->tess, EDGE_FLAG_CALLBACK))
        return call_begin(delivery, GL_TRIANGLES) && send_flagged_vertices(delivery) &&
               call_end(delivery);
    if (result->fan && count > 3)
        return call_begin(delivery, GL_TRIANGLE_FAN) && send_vertices(delivery, 0, 2, 1) &&
               send_vertices(delivery, 2, count, 3) && call_end(delivery);
    return call_begin(delivery, GL_TRIANGLES) && send_vertices(delivery, 0, count, 1) &&
           call_end(delivery);
}

static bool tessellate(struct delivery *delivery)
{
    GLUtesselator *const tess = delivery->tess;
    if (!tess->workspace)
        tess->workspace = hg_tess_workspace_new();
    if (!tess->workspace || !RESERVE(tess->points, tess->vertex_count))
        return false;
    delivery->plane = hg_tess_project(tess);
    const struct polygon polygon = {tess->points.at, tess->contour_ends.at, tess->contour_count,
                                    tess->rule, tess->boundary_only};
    return hg_tessellate(tess->workspace, &polygon, &delivery->result);
}

static bool prepare(struct delivery *delivery)
{
    GLUtesselator *const tess = delivery->tess;
    const struct tessellation *const result = &delivery->result;
    const uint32_t given = tess->vertex_count;
    for (int round = 0;; round++) {
        if (!tessellate(delivery))
            return false;
        if (!result->crossing_count || has_callback(tess, COMBINE_CALLBACK) ||
            round == SNAP_ROUNDS || tess->vertex_count > SNAP_GROWTH * given ||
            !hg_tess_snap(tess, result))
            return !tess->out_of_memory &&
                   RESERVE(tess->vertices, tess->vertex_count + result->crossing_count);
    }
}

void hg_tess_deliver(GLUtesselator *tess, void *polygon_data)
{
    struct delivery delivery = {tess, polygon_data, .generation = tess->generation};
    if (tess->out_of_memory || (tess->vertex_count && !prepare(&delivery))) {
        hg_tess_report(tess, GLU_OUT_OF_MEMORY, polygon_data);
        return;
    }
    struct tess_scope scope;
    hg_tess_enter(tess, &scope);
    if (combine_crossings(&delivery) && combine_coincident(&delivery))
        send_primitives(&delivery);
    hg_tess_leave(tess, &scope);
}
