/* Passes a tessellated polygon to the program: first all the combine calls, then the primitives.
 *
 * Any callback may begin another polygon on the same object, or delete it, and either destroys the
 * arrays that are being read here. So the send_* and combine_* functions check after each callback
 * that the polygon is still there. Those that return a bool return false when it is not. */
#include "glu/tess/callbacks.h"
#include "glu/tess/precision.h"
#include "glu/tess/primitives.h"
#include "glu/tess/solve.h"
#include "glu/tess/workspace.h"

/* Between polygons, an object keeps its arrays if they take no more than this. */
enum { MOST_IDLE_BYTES = 4 << 20 };

struct delivery {
    GLUtesselator *tess;
    void *polygon_data;
    unsigned generation; /* This was the object's generation when the polygon ended. */
};

static inline bool is_current(struct delivery delivery)
{
    return delivery.tess->generation == delivery.generation;
}

static inline bool send_begin(struct delivery delivery, GLenum mode)
{
    call_with_enum(delivery.tess, BEGIN_CALLBACK, mode, delivery.polygon_data);
    return is_current(delivery);
}

static inline bool send_vertex(struct delivery delivery, uint32_t vertex)
{
    call_vertex(delivery.tess, delivery.tess->vertices.at[vertex].data, delivery.polygon_data);
    return is_current(delivery);
}

static inline bool send_edge_flag(struct delivery delivery, bool is_boundary)
{
    call_edge_flag(delivery.tess, is_boundary, delivery.polygon_data);
    return is_current(delivery);
}

static inline bool send_end(struct delivery delivery)
{
    call_end(delivery.tess, delivery.polygon_data);
    return is_current(delivery);
}

/* Works out where a crossing is in space. The coordinate that the projection dropped is the
 * weighted mean of those of the four ends. It is summed as differences from the first end, so that
 * if all four are equal, the result is exactly that value. */
static void locate_crossing(const GLUtesselator *tess, const struct crossing *crossing,
                            struct projection plane, double location[3])
{
    const struct input_vertex *const vertices = tess->vertices.at;
    const double base = vertices[crossing->ends[0]].location[plane.dropped];
    double rise = 0;
    for (size_t i = 1; i < 4; i++)
        rise += crossing->weights[i] * (vertices[crossing->ends[i]].location[plane.dropped] - base);
    place_in_space(plane, crossing->point, location);
    location[plane.dropped] = base + rise;
}

/* Gets the program's data for each crossing, and stores it after that of the input vertices. This
 * also returns false if the program gives none, which is an error. */
static bool combine_crossings(struct delivery delivery, struct projection plane)
{
    GLUtesselator *const tess = delivery.tess;
    const struct mesh *const mesh = &tess->workspace->mesh;
    for (size_t i = 0; i < mesh->crossing_count; i++) {
        const struct crossing *const crossing = &mesh->crossings.at[i];
        double location[3];
        locate_crossing(tess, crossing, plane, location);
        void *const data = hg_tess_call_combine(tess, location, crossing->ends, crossing->weights,
                                                delivery.polygon_data);
        if (!is_current(delivery))
            return false;
        if (!data) {
            hg_tess_report(tess, GLU_TESS_NEED_COMBINE_CALLBACK, delivery.polygon_data);
            return false;
        }
        tess->vertices.at[tess->vertex_count + i].data = data;
    }
    return true;
}

/* The mesh uses only the first of the vertices that are at one place. This lets the program merge
 * the data of each of the others into that one. */
static bool combine_coincident(struct delivery delivery)
{
    GLUtesselator *const tess = delivery.tess;
    const struct mesh *const mesh = &tess->workspace->mesh;
    if (!mesh->has_coincident || !has_callback(tess, COMBINE_CALLBACK))
        return true;
    for (uint32_t i = 0; i < tess->vertex_count; i++) {
        const uint32_t first = mesh->first_at_place.at[i];
        if (first == i)
            continue;
        const uint32_t vertices[4] = {first, i, first, first};
        const double weights[4] = {0.5, 0.5, 0, 0};
        /* The callback gets a copy of the location, because it may write to it. */
        struct input_vertex copy = tess->vertices.at[first];
        void *const data =
            hg_tess_call_combine(tess, copy.location, vertices, weights, delivery.polygon_data);
        if (!is_current(delivery))
            return false;
        if (data)
            tess->vertices.at[first].data = data;
    }
    return true;
}

static inline bool send_primitive(struct delivery delivery, GLenum mode, const uint32_t *vertices,
                                  size_t count)
{
    if (!send_begin(delivery, mode))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!send_vertex(delivery, vertices[i]))
            return false;
    return send_end(delivery);
}

/* Sends the workspace's list of primitives, whose format is described in primitives.h. */
static void send_primitives(struct delivery delivery, size_t word_count)
{
    const uint32_t *const words = delivery.tess->workspace->primitives.at;
    for (size_t at = 0; at < word_count;) {
        const GLenum mode = words[at];
        const uint32_t count = words[at + 1];
        if (!send_primitive(delivery, mode, words + at + PRIMITIVE_HEAD, count))
            return;
        at += PRIMITIVE_HEAD + count;
    }
}

static void send_loops(struct delivery delivery, const struct mesh *mesh)
{
    for (size_t i = 0, start = 0; i < mesh->loop_count; i++) {
        const size_t end = mesh->loop_ends.at[i];
        if (!send_primitive(delivery, GL_LINE_LOOP, mesh->vertices.at + start, end - start))
            return;
        start = end;
    }
}

/* Sends separate triangles. The edge flag says whether the side that starts at the next vertex is
 * on the boundary. It is sent before the first vertex, and then whenever it changes. */
static void send_flagged_triangles(struct delivery delivery, const struct mesh *mesh)
{
    if (!send_begin(delivery, GL_TRIANGLES))
        return;
    bool was_boundary = false;
    for (uint32_t side = 0; side < mesh->vertex_count; side++) {
        const bool is_boundary = mesh->twins.at[side] == NONE;
        if ((side == 0 || is_boundary != was_boundary) && !send_edge_flag(delivery, is_boundary))
            return;
        if (!send_vertex(delivery, mesh->vertices.at[side]))
            return;
        was_boundary = is_boundary;
    }
    send_end(delivery);
}

static void send_mesh(struct delivery delivery, const struct solution *solution)
{
    const struct mesh *const mesh = &delivery.tess->workspace->mesh;
    if (!combine_crossings(delivery, solution->plane) || !combine_coincident(delivery))
        return;
    if (solution->word_count)
        send_primitives(delivery, solution->word_count);
    else if (mesh->loop_count)
        send_loops(delivery, mesh);
    else if (mesh->vertex_count)
        send_flagged_triangles(delivery, mesh);
}

/* Sends the polygon's one contour as a fan or a loop, which always starts at its first vertex. */
static void send_contour(struct delivery delivery, bool backwards)
{
    const uint32_t count = delivery.tess->vertex_count;
    const GLenum mode = delivery.tess->boundary_only ? GL_LINE_LOOP : fan_mode(count);
    if (!send_begin(delivery, mode) || !send_vertex(delivery, 0))
        return;
    for (uint32_t i = 1; i < count; i++)
        if (!send_vertex(delivery, backwards ? count - i : i))
            return;
    send_end(delivery);
}

static void release_large_storage(GLUtesselator *tess)
{
    size_t bytes = BYTES_HELD(tess->vertices) + BYTES_HELD(tess->contour_ends);
    if (tess->workspace)
        bytes += hg_tess_workspace_bytes(tess->workspace);
    if (bytes > MOST_IDLE_BYTES)
        release_storage(tess);
}

static void send_outcome(struct delivery delivery, enum outcome outcome,
                         const struct solution *solution)
{
    enter_callbacks(delivery.tess);
    if (outcome == WHOLE_CONTOUR || outcome == REVERSED_CONTOUR)
        send_contour(delivery, outcome == REVERSED_CONTOUR);
    else if (outcome == SPLIT_FAN)
        send_primitives(delivery, solution->word_count);
    else if (outcome == SWEPT)
        send_mesh(delivery, solution);
    if (is_current(delivery))
        release_large_storage(delivery.tess);
    leave_callbacks(delivery.tess);
}

void hg_tess_deliver(GLUtesselator *tess, void *polygon_data)
{
    struct solution solution;
    const uint16_t host_mode = use_full_precision();
    const enum outcome outcome = hg_tess_solve(tess, &solution);
    restore_precision(host_mode);
    if (outcome == NO_MEMORY) {
        release_storage(tess);
        hg_tess_report(tess, GLU_OUT_OF_MEMORY, polygon_data);
    } else if (outcome == NEEDS_COMBINE) {
        release_large_storage(tess);
        hg_tess_report(tess, GLU_TESS_NEED_COMBINE_CALLBACK, polygon_data);
    } else {
        send_outcome((struct delivery){tess, polygon_data, tess->generation}, outcome, &solution);
    }
}
