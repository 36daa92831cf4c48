#include "tests/tess/drawing.h"

#include <math.h>
#include <stdlib.h>

const struct glu hotglu = GLU_FROM();

void send_contours(const struct glu *glu, GLUtesselator *tess, const struct shape *shape)
{
    for (size_t i = 0; i < shape->count; i++) {
        struct vertex *const vertex = &shape->vertices[i];
        if (!i || vertex[-1].ends_contour)
            glu->begin_contour(tess);
        glu->vertex(tess, (double[]){vertex->x, vertex->y, vertex->z}, vertex);
        if (vertex->ends_contour)
            glu->end_contour(tess);
    }
}

struct combined {
    struct vertex vertex;
    struct combined *next;
};

struct recorder {
    struct drawing drawing;
    enum style style;
    GLenum type; /* 0 outside a primitive */
    size_t count;
    int flag;
    struct side first, recent[2]; /* vertices, each with the flag of the side that it starts */
    struct combined *combined;
};

static bool has_flags(enum style style)
{
    return style == EDGE_FLAGS || style == FLAGS_AND_NO_COMBINE;
}

static void expect(struct recorder *recorder, bool condition, const char *fault)
{
    if (!condition && !recorder->drawing.fault)
        recorder->drawing.fault = fault;
}

static void add_side(struct drawing *drawing, struct side from, struct side to)
{
    drawing->sides = with_room(drawing->sides, drawing->side_count, sizeof *drawing->sides);
    drawing->sides[drawing->side_count++] = (struct side){from.from, to.from, from.boundary};
}

static void add_triangle(struct drawing *drawing, struct side a, struct side b, struct side c)
{
    add_side(drawing, a, b);
    add_side(drawing, b, c);
    add_side(drawing, c, a);
}

static void on_begin(GLenum type, struct recorder *recorder)
{
    const bool mesh = type == GL_TRIANGLE_FAN || type == GL_TRIANGLE_STRIP;
    expect(recorder, !recorder->type, "begin inside a primitive");
    expect(recorder,
           recorder->style == BOUNDARY_ONLY
               ? type == GL_LINE_LOOP
               : type == GL_TRIANGLES || (mesh && !has_flags(recorder->style)),
           "the wrong kind of primitive");
    recorder->type = type;
    recorder->count = 0;
    recorder->flag = -1;
    recorder->drawing.primitive_count++;
}

static void on_edge_flag(GLboolean flag, struct recorder *recorder)
{
    expect(recorder, flag <= GL_TRUE && flag != recorder->flag, "an edge flag that is no change");
    recorder->flag = flag;
    recorder->drawing.flagged = true;
}

static void on_vertex(const struct vertex *vertex, struct recorder *recorder)
{
    const GLenum type = recorder->type;
    const size_t index = recorder->count++;
    const struct side corner = {*vertex, .boundary = type == GL_LINE_LOOP || recorder->flag == 1};
    const struct side before = recorder->recent[index % 2], last = recorder->recent[!(index % 2)];
    recorder->drawing.vertex_calls++;
    expect(recorder, type, "a vertex outside a primitive");
    expect(recorder, !has_flags(recorder->style) || recorder->flag >= 0, "no first edge flag");
    if (!index)
        recorder->first = corner;
    else if (type == GL_LINE_LOOP)
        add_side(&recorder->drawing, last, corner);
    else if (type == GL_TRIANGLES && index % 3 == 2)
        add_triangle(&recorder->drawing, before, last, corner);
    else if (type == GL_TRIANGLE_FAN && index >= 2)
        add_triangle(&recorder->drawing, recorder->first, last, corner);
    else if (type == GL_TRIANGLE_STRIP && index >= 2)
        add_triangle(&recorder->drawing, recorder->recent[0], recorder->recent[1], corner);
    recorder->recent[index % 2] = corner;
}

static void on_end(struct recorder *recorder)
{
    const size_t count = recorder->count;
    expect(recorder,
           recorder->type && count >= 3 && (recorder->type != GL_TRIANGLES || !(count % 3)),
           "an incomplete primitive");
    if (recorder->type == GL_LINE_LOOP)
        add_side(&recorder->drawing, recorder->recent[!(count % 2)], recorder->first);
    recorder->type = 0;
}

static void on_combine(const double *location, struct vertex **data, const float *weights,
                       void **out, struct recorder *recorder)
{
    double sum = 0, x = 0, y = 0, size = 1e-300;
    for (size_t i = 0; i < 4 && data[i]; i++) {
        expect(recorder, weights[i] >= 0, "a negative weight");
        sum += weights[i];
        x += weights[i] * data[i]->x;
        y += weights[i] * data[i]->y;
        size += fabs(data[i]->x) + fabs(data[i]->y) + fabs(data[i]->z);
    }
    expect(recorder, !*out && !recorder->type, "combine inside a primitive, or with *out set");
    expect(recorder, fabs(sum - 1) < 1e-6, "weights that do not sum to 1");
    expect(recorder, fabs(x - location[0]) + fabs(y - location[1]) < 1e-6 * size,
           "weights that do not give the location");
    struct combined *const combined = malloc(sizeof *combined);
    if (!combined)
        abort();
    *combined =
        (struct combined){{location[0], location[1], location[2], false}, recorder->combined};
    *out = recorder->combined = combined;
    recorder->drawing.combine_count++;
}

static void on_error(GLenum error, struct recorder *recorder)
{
    expect(recorder, false, (const char *)gluErrorString(error));
}

struct drawing draw(const struct glu *glu, const struct shape *shape, struct request request)
{
    struct recorder recorder = {.style = request.style};
    GLUtesselator *const tess = glu->new_tess();
    glu->callback(tess, GLU_TESS_BEGIN_DATA, (_GLUfuncptr)on_begin);
    glu->callback(tess, GLU_TESS_VERTEX_DATA, (_GLUfuncptr)on_vertex);
    glu->callback(tess, GLU_TESS_END_DATA, (_GLUfuncptr)on_end);
    if (request.style != NO_COMBINE && request.style != FLAGS_AND_NO_COMBINE)
        glu->callback(tess, GLU_TESS_COMBINE_DATA, (_GLUfuncptr)on_combine);
    glu->callback(tess, GLU_TESS_ERROR_DATA, (_GLUfuncptr)on_error);
    if (has_flags(request.style))
        glu->callback(tess, GLU_TESS_EDGE_FLAG_DATA, (_GLUfuncptr)on_edge_flag);
    glu->property(tess, GLU_TESS_WINDING_RULE, request.rule);
    glu->property(tess, GLU_TESS_BOUNDARY_ONLY, request.style == BOUNDARY_ONLY);
    glu->normal(tess, request.normal[0], request.normal[1], request.normal[2]);
    glu->begin_polygon(tess, &recorder);
    send_contours(glu, tess, shape);
    glu->end_polygon(tess);
    glu->delete_tess(tess);
    expect(&recorder, !recorder.type, "a primitive with no end");
    while (recorder.combined) {
        struct combined *const next = recorder.combined->next;
        free(recorder.combined);
        recorder.combined = next;
    }
    return recorder.drawing;
}

double drawing_area(const struct drawing *drawing)
{
    long double area = 0;
    for (size_t i = 0; i < drawing->side_count; i++) {
        const struct vertex a = drawing->sides[i].from, b = drawing->sides[i].to;
        const double base = drawing->sides->from.y;
        area += ((long double)a.x - b.x) * (((long double)a.y - base) + ((long double)b.y - base));
    }
    return (double)(area / 2);
}

double surface_area(const struct drawing *drawing)
{
    double area = 0;
    for (size_t i = 0; i < drawing->side_count; i += 3) {
        const struct vertex a = drawing->sides[i].from, b = drawing->sides[i].to,
                            c = drawing->sides[i + 1].to;
        const double u[3] = {b.x - a.x, b.y - a.y, b.z - a.z},
                     v[3] = {c.x - a.x, c.y - a.y, c.z - a.z};
        area += hypot(hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2]),
                      u[0] * v[1] - u[1] * v[0]);
    }
    return area / 2;
}

void drawing_free(struct drawing *drawing)
{
    free(drawing->sides);
    *drawing = (struct drawing){0};
}
