/* Hands a finished tessellation to the callbacks: first every combine, then the primitives. */
#include "glu/tess/callbacks.h"
#include "glu/tess/precision.h"
#include "glu/tess/primitives.h"
#include "glu/tess/solve.h"
#include "glu/tess/workspace.h"

/* An idle object keeps no more than this for the next polygon. */
enum { MOST_IDLE_BYTES = 4 << 20 };

struct delivery {
    GLUtesselator *tess;
    void *polygon_data;
    unsigned generation;
};

/* False once a callback has begun another polygon or deleted the object: the arrays are gone. */
static inline bool is_current(const struct delivery *delivery)
{
    return delivery->tess->generation == delivery->generation;
}

#define DEFINE_CALL(name, which, type)                                                             \
    static inline bool name(const struct delivery *delivery, type argument)                        \
    {                                                                                              \
        const GLUtesselator *const tess = delivery->tess;                                          \
        if (tess->with_data[which])                                                                \
            CALL_BACK((void(GLAPIENTRY *)(type, void *))tess->with_data[which], argument,          \
                      delivery->polygon_data);                                                     \
        else if (tess->plain[which])                                                               \
            CALL_BACK((void(GLAPIENTRY *)(type))tess->plain[which], argument);                     \
        return is_current(delivery);                                                               \
    }

DEFINE_CALL(call_begin, BEGIN_CALLBACK, GLenum)
DEFINE_CALL(call_vertex, VERTEX_CALLBACK, void *)
DEFINE_CALL(call_edge_flag, EDGE_FLAG_CALLBACK, GLboolean)

static inline bool call_end(const struct delivery *delivery)
{
    const GLUtesselator *const tess = delivery->tess;
    if (tess->with_data[END_CALLBACK])
        CALL_BACK((void(GLAPIENTRY *)(void *))tess->with_data[END_CALLBACK],
                  delivery->polygon_data);
    else if (tess->plain[END_CALLBACK])
        CALL_BACK((void(GLAPIENTRY *)(void))tess->plain[END_CALLBACK]);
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
        CALL_BACK((void(GLAPIENTRY *)(GLdouble *, void **, GLfloat *, void **,
                                      void *))tess->with_data[COMBINE_CALLBACK],
                  location, data, shares, &combined, delivery->polygon_data);
    else if (tess->plain[COMBINE_CALLBACK])
        CALL_BACK((void(GLAPIENTRY *)(GLdouble *, void **, GLfloat *,
                                      void **))tess->plain[COMBINE_CALLBACK],
                  location, data, shares, &combined);
    return combined;
}

static bool combine_crossings(const struct delivery *delivery, struct projection plane)
{
    GLUtesselator *const tess = delivery->tess;
    const struct mesh *const mesh = &tess->workspace->mesh;
    for (size_t i = 0; i < mesh->crossing_count; i++) {
        const struct crossing *const crossing = &mesh->crossings.at[i];
        /* Summing differences keeps a level polygon exactly level. */
        const double base = tess->vertices.at[crossing->ends[0]].location[plane.dropped];
        double location[3], rise = 0;
        for (size_t end = 1; end < 4; end++)
            rise += crossing->weights[end] *
                    (tess->vertices.at[crossing->ends[end]].location[plane.dropped] - base);
        place_in_space(plane, crossing->point, location);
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
    const struct mesh *const mesh = &tess->workspace->mesh;
    if (!mesh->merged || !has_callback(tess, COMBINE_CALLBACK))
        return true;
    for (uint32_t i = 0; i < tess->vertex_count; i++) {
        const uint32_t first = mesh->merged_into.at[i];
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

static inline bool send_primitive(const struct delivery *delivery, GLenum mode,
                                  const uint32_t *order, size_t count)
{
    const struct input_vertex *const vertices = delivery->tess->vertices.at;
    if (!call_begin(delivery, mode))
        return false;
    for (const uint32_t *const end = order + count; order < end; order++)
        if (!call_vertex(delivery, vertices[*order].data))
            return false;
    return call_end(delivery);
}

static void send_primitives(struct delivery delivery, size_t word_count)
{
    const uint32_t *at = delivery.tess->workspace->primitives.at, *const end = at + word_count;
    while (at < end && send_primitive(&delivery, at[0], at + PRIMITIVE_HEAD, at[1]))
        at += PRIMITIVE_HEAD + at[1];
}

static void send_loops(const struct delivery *delivery, const struct mesh *mesh)
{
    for (size_t i = 0, start = 0; i < mesh->loop_count; i++) {
        const size_t end = mesh->loop_ends.at[i];
        if (!send_primitive(delivery, GL_LINE_LOOP, mesh->vertices.at + start, end - start))
            return;
        start = end;
    }
}

static void send_flagged_triangles(struct delivery delivery, const struct mesh *mesh)
{
    const struct input_vertex *const vertices = delivery.tess->vertices.at;
    const uint32_t *corner = mesh->vertices.at, *twins = mesh->twins.at + FIRST_SIDE;
    int current = -1;
    if (!call_begin(&delivery, GL_TRIANGLES))
        return;
    for (const uint32_t *const end = corner + mesh->vertex_count; corner < end; twins += 4)
        for (size_t i = 0; i < 3; i++) {
            const int flag = twins[i] == OUTSIDE;
            if ((flag != current && !call_edge_flag(&delivery, (GLboolean)flag)) ||
                !call_vertex(&delivery, vertices[*corner++].data))
                return;
            current = flag;
        }
    call_end(&delivery);
}

static void send_mesh(struct delivery delivery, const struct solution *solution)
{
    const struct mesh *const mesh = &delivery.tess->workspace->mesh;
    if (!combine_crossings(&delivery, solution->plane) || !combine_coincident(&delivery))
        return;
    if (solution->word_count)
        send_primitives(delivery, solution->word_count);
    else if (mesh->loop_count)
        send_loops(&delivery, mesh);
    else if (mesh->vertex_count)
        send_flagged_triangles(delivery, mesh);
}

static inline void send_contour(struct delivery delivery, bool backwards)
{
    const GLUtesselator *const tess = delivery.tess;
    const struct input_vertex *const vertices = tess->vertices.at;
    const uint32_t count = tess->vertex_count;
    if (!call_begin(&delivery, tess->boundary_only ? GL_LINE_LOOP : fan_mode(count)) ||
        !call_vertex(&delivery, vertices->data))
        return;
    const ptrdiff_t step = backwards ? -1 : 1;
    const struct input_vertex *const end = backwards ? vertices : vertices + count;
    for (const struct input_vertex *at = vertices + (backwards ? count - 1 : 1); at != end;
         at += step)
        if (!call_vertex(&delivery, at->data))
            return;
    call_end(&delivery);
}

static inline void trim_storage(GLUtesselator *tess)
{
    const struct tess_workspace *const work = tess->workspace;
    const bool has_grown = work && !work->mesh.places.borrowed;
    if ((has_grown || !tess->vertices.borrowed) &&
        BYTES_HELD(tess->vertices) + BYTES_HELD(tess->contour_ends) +
                (has_grown ? hg_tess_workspace_bytes(work) : 0) >
            MOST_IDLE_BYTES)
        release_storage(tess);
}

/* Not inlined, so that its scope is off the stack while the sweep runs. */
__attribute__((noinline)) static void send_outcome(struct delivery delivery, enum outcome outcome,
                                                   const struct solution *solution)
{
    GLUtesselator *const tess = delivery.tess;
    struct tess_scope scope;
    hg_tess_enter(tess, &scope);
    if (outcome == WHOLE_CONTOUR || outcome == REVERSED_CONTOUR)
        send_contour(delivery, outcome == REVERSED_CONTOUR);
    else if (outcome == SPLIT_FAN)
        send_primitives(delivery, solution->word_count);
    else if (outcome == SWEPT)
        send_mesh(delivery, solution);
    if (is_current(&delivery))
        trim_storage(tess);
    leave_scope(tess, &scope);
}

void hg_tess_deliver(GLUtesselator *tess, void *polygon_data)
{
    struct solution solution;
    const uint16_t host_mode = use_full_precision();
    const enum outcome outcome = solve_polygon(tess, &solution);
    restore_precision(host_mode);
    if (outcome == NO_MEMORY) {
        release_storage(tess);
        hg_tess_report(tess, GLU_OUT_OF_MEMORY, polygon_data);
    } else if (outcome == NEEDS_COMBINE) {
        trim_storage(tess);
        hg_tess_report(tess, GLU_TESS_NEED_COMBINE_CALLBACK, polygon_data);
    } else {
        send_outcome((struct delivery){tess, polygon_data, tess->generation}, outcome, &solution);
    }
}
