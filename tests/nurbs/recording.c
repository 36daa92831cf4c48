#include "tests/nurbs/recording.h"

#include "tests/nurbs/gl.h"
#include "tests/support/traps.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct recording seen;
const float identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};

static struct corner current;
static GLenum primitive;
static size_t first_corner;

__attribute__((constructor)) static void trap_in_every_test(void)
{
    set_traps(true);
}

static void GLAPIENTRY on_begin(GLenum type)
{
    REQUIRE(!seen.in_primitive, "begin inside a primitive");
    seen.in_primitive = true;
    primitive = type;
    first_corner = seen.corner_count;
}

static void add_triangle(const struct corner *a, const struct corner *b, const struct corner *c)
{
    const struct corner **const triangle = seen.triangles[seen.triangle_count++];
    triangle[0] = a, triangle[1] = b, triangle[2] = c;
}

static void GLAPIENTRY on_end(void)
{
    REQUIRE(seen.in_primitive, "end outside a primitive");
    seen.in_primitive = false;
    const struct corner *const at = &seen.corners[first_corner];
    const size_t count = seen.corner_count - first_corner;
    if (primitive == GL_LINE_STRIP) {
        for (size_t i = 1; i < count; i++, seen.segment_count++)
            for (size_t end = 0; end < 2; end++)
                seen.segments[seen.segment_count][end] = &at[i - 1 + end];
    } else if (primitive == GL_TRIANGLE_FAN) {
        for (size_t i = 2; i < count; i++)
            add_triangle(at, &at[i - 1], &at[i]);
    } else {
        REQUIRE(primitive == GL_QUAD_STRIP && count % 2 == 0, "%zu of type %u", count, primitive);
        for (size_t i = 2; i < count; i++)
            add_triangle(&at[i - 2 + i % 2], &at[i - 1 - i % 2], &at[i]);
    }
}

static void GLAPIENTRY on_vertex(GLfloat *position)
{
    REQUIRE(seen.in_primitive, "a vertex came outside a primitive");
    REQUIRE(seen.corner_count < MOST_CORNERS,
            "there are over %d vertices: raise MOST_CORNERS in recording.h", MOST_CORNERS);
    memcpy(current.position, position, sizeof current.position);
    seen.corners[seen.corner_count++] = current;
}

static void GLAPIENTRY on_normal(GLfloat *normal)
{
    memcpy(current.normal, normal, sizeof current.normal);
}

static void GLAPIENTRY on_color(GLfloat *color)
{
    memcpy(current.color, color, sizeof current.color);
}

static void GLAPIENTRY on_texture(GLfloat *texture)
{
    memcpy(current.texture, texture, sizeof current.texture);
}

static void GLAPIENTRY on_error(GLenum error)
{
    const size_t length = strlen(seen.errors);
    snprintf(seen.errors + length, sizeof seen.errors - length, "%u ",
             error <= GLU_NURBS_ERROR37 ? error - GLU_NURBS_ERROR1 + 1 : error);
}

void forget(void)
{
    seen.corner_count = seen.triangle_count = seen.segment_count = 0;
    seen.errors[0] = '\0';
    current = (struct corner){0};
}

void load_view(const struct renderer *renderer, const float model[16], const float projection[16])
{
    set(renderer, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    renderer->gluLoadSamplingMatrices(renderer->object, model, projection,
                                      (GLint[]){0, 0, VIEWPORT_SIZE, VIEWPORT_SIZE});
}

struct renderer recorder_new(enum library library)
{
    const struct renderer renderer = renderer_new(library);
    GLUnurbs *const object = renderer.object;
    set_traps(library == OURS);
    forget();
    set(&renderer, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    load_view(&renderer, identity, identity);
    renderer.gluNurbsCallback(object, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
    renderer.gluNurbsCallback(object, GLU_NURBS_END, on_end);
    renderer.gluNurbsCallback(object, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    renderer.gluNurbsCallback(object, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
    renderer.gluNurbsCallback(object, GLU_NURBS_COLOR, (_GLUfuncptr)on_color);
    renderer.gluNurbsCallback(object, GLU_NURBS_TEXTURE_COORD, (_GLUfuncptr)on_texture);
    renderer.gluNurbsCallback(object, GLU_NURBS_ERROR, (_GLUfuncptr)on_error);
    return renderer;
}

void begin_model(const struct renderer *renderer, struct model *model)
{
    struct model parameters = model_parameters(model);
    (model->count[1] == 1 ? renderer->gluBeginCurve : renderer->gluBeginSurface)(renderer->object);
    send_model(renderer, &parameters);
    send_model(renderer, model);
}

void draw_model(const struct renderer *renderer, struct model *model)
{
    begin_model(renderer, model);
    (model->count[1] == 1 ? renderer->gluEndCurve : renderer->gluEndSurface)(renderer->object);
}

double seen_area(void)
{
    double sum = 0;
    for (size_t i = 0; i < seen.triangle_count; i++) {
        const float *const a = seen.triangles[i][0]->texture;
        const float *const b = seen.triangles[i][1]->texture;
        const float *const c = seen.triangles[i][2]->texture;
        const double area = (((double)b[0] - a[0]) * ((double)c[1] - a[1]) -
                             ((double)b[1] - a[1]) * ((double)c[0] - a[0])) /
                            2;
        REQUIRE(area > -1e-7, "a clockwise triangle of area %g at %g, %g", area, a[0], a[1]);
        sum += area;
    }
    return sum;
}

struct edge {
    const struct corner *low, *high;
    int direction;
};

static int compare_corners(const struct corner *a, const struct corner *b)
{
    for (size_t k = 0; k < 3; k++)
        if (a->position[k] != b->position[k])
            return a->position[k] < b->position[k] ? -1 : 1;
    return 0;
}

static int compare_edges(const void *first, const void *second)
{
    const struct edge *const a = first, *const b = second;
    const int order = compare_corners(a->low, b->low);
    return order ? order : compare_corners(a->high, b->high);
}

double seen_boundary(void)
{
    static struct edge edges[3 * MOST_CORNERS];
    const size_t count = 3 * seen.triangle_count;
    for (size_t i = 0; i < count; i++) {
        const struct corner *const from = seen.triangles[i / 3][i % 3];
        const struct corner *const to = seen.triangles[i / 3][(i + 1) % 3];
        const int order = compare_corners(from, to);
        edges[i] = (struct edge){order < 0 ? from : to, order < 0 ? to : from, order};
    }
    qsort(edges, count, sizeof *edges, compare_edges);
    double length = 0;
    int balance = 0;
    for (size_t i = 0; i < count; i++) {
        balance += edges[i].direction;
        if (i + 1 < count && compare_edges(&edges[i], &edges[i + 1]) == 0)
            continue;
        const float *const a = edges[i].low->texture, *const b = edges[i].high->texture;
        length += abs(balance) * hypot((double)a[0] - b[0], (double)a[1] - b[1]);
        balance = 0;
    }
    return length;
}
