/* Chooses the route that a shape's primitives take, and joins triangles into fans. GL's state is
 * pushed at the first patch, so a shape that is culled makes no call. */
#include "glu/nurbs/output.h"

#include <stdlib.h>
#include <string.h>

enum { LEAST_MAX_EVAL_ORDER = 8 };

static struct callback find_callback(const struct settings *settings, GLenum which)
{
    const _GLUfuncptr *const plain = &settings->callbacks[which - GLU_NURBS_BEGIN];
    const _GLUfuncptr with_data = plain[GLU_NURBS_BEGIN_DATA - GLU_NURBS_BEGIN];
    return (struct callback){with_data ? NULL : *plain, with_data};
}

static bool fits_evaluators(const struct net *net)
{
    size_t highest = 0;
    for (const struct map *map = net->maps; map < net->maps + MAP_KINDS; map++)
        for (int axis = U; axis <= V; axis++)
            if (map->patch.order[axis] > highest)
                highest = map->patch.order[axis];
    GLint limit = MAX_ORDER;
    if (highest > LEAST_MAX_EVAL_ORDER)
        glGetIntegerv(GL_MAX_EVAL_ORDER, &limit);
    return (GLint)highest <= limit;
}

/* Lists what each vertex is sent with, so that nothing else is computed. */
static void choose_channels(struct output *output)
{
    static const GLenum names[MAP_KINDS] = {GLU_NURBS_TEXTURE_COORD, GLU_NURBS_COLOR,
                                            GLU_NURBS_COLOR, GLU_NURBS_NORMAL, GLU_NURBS_VERTEX};
    struct evaluator *const evaluator = output->evaluator;
    const struct map *const maps = output->net->maps;
    const bool to_callbacks = output->route == TO_CALLBACKS;
    evaluator->net = output->net;
    evaluator->makes_normals = false;
    evaluator->attribute_count = 0;
    for (enum map_kind kind = 0; kind < MAP_KINDS; kind++) {
        const struct callback callback = find_callback(output->settings, names[kind]);
        const bool hidden = kind == MAP_INDEX && maps[MAP_COLOR].spline;
        if (to_callbacks && (hidden || (!callback.plain && !callback.with_data)))
            continue;
        /* GL_AUTO_NORMAL wins over a map, but in tessellator mode the map wins. */
        if (kind == MAP_NORMAL && output->is_surface &&
            (to_callbacks ? !maps[kind].spline : glIsEnabled(GL_AUTO_NORMAL)))
            evaluator->makes_normals = true;
        else if (!maps[kind].spline)
            continue;
        else if (kind != MAP_VERTEX)
            evaluator->attributes[evaluator->attribute_count++] = kind;
        output->channels[output->channel_count++] = (struct channel){kind, callback};
    }
}

bool hg_output_open(struct output *output, const struct settings *settings, const struct net *net,
                    bool is_surface)
{
    const bool renders = settings->mode == GLU_NURBS_RENDERER;
    *output = (struct output){
        .settings = settings,
        .net = net,
        .is_surface = is_surface,
        .route = TO_CALLBACKS,
        /* Mesa's primitives: programs expect its types, and outlines show no diagonals. */
        .strip_type =
            renders && settings->display_mode == GLU_FILL ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP,
        .begin = find_callback(settings, GLU_NURBS_BEGIN),
        .end = find_callback(settings, GLU_NURBS_END),
    };
    if (renders)
        output->route = fits_evaluators(net) ? TO_EVALUATORS : TO_GL_VERTICES;
    if (output->route == TO_EVALUATORS) {
        output->map_points = malloc(sizeof(GLfloat[MAX_ORDER][MAX_ORDER][4]));
        return output->map_points != NULL;
    }
    output->evaluator = malloc(sizeof *output->evaluator);
    if (output->evaluator)
        choose_channels(output);
    return output->evaluator != NULL;
}

void hg_output_flush(struct output *output)
{
    if (output->in_fan)
        hg_output_end(output);
    output->in_fan = false;
}

void hg_output_close(struct output *output)
{
    hg_output_flush(output);
    if (output->has_pushed)
        glPopAttrib();
    free(output->map_points);
    free(output->evaluator);
    free(output->bases.at);
    free(output->heights.at);
    free(output->tops.at);
    free(output->bottoms.at);
}

/* The attribute stack, unlike a query, also restores the right state from a display list. */
static void push_state(struct output *output)
{
    const bool has_maps = output->route == TO_EVALUATORS, is_surface = output->is_surface;
    output->has_pushed = true;
    glPushAttrib((has_maps ? GL_EVAL_BIT : GL_CURRENT_BIT) | (is_surface ? GL_POLYGON_BIT : 0));
    if (is_surface)
        glPolygonMode(GL_FRONT_AND_BACK,
                      output->settings->display_mode == GLU_FILL ? GL_FILL : GL_LINE);
    if (!has_maps)
        return;
    /* If the program has left this one on, it would win over a map of three coordinates. */
    glDisable(is_surface ? GL_MAP2_VERTEX_4 : GL_MAP1_VERTEX_4);
    for (const struct map *map = output->net->maps; map < output->net->maps + MAP_KINDS; map++)
        if (map->spline)
            glEnable(is_surface ? map->spline->type->surface_name : map->spline->type->curve_name);
}

/* Over the patch's own range, so that the program's maps see the (u, v) of the whole surface. */
static void load_evaluator(const struct output *output, const struct map *map)
{
    const struct map_type *const type = map->spline->type;
    const struct patch *const patch = &map->patch;
    const double(*const range)[2] = output->net->range;
    const GLint columns = (GLint)patch->order[U], rows = (GLint)patch->order[V];
    GLfloat *const points = output->map_points;
    for (GLint i = 0; i < columns * rows; i++)
        for (GLint k = 0; k < 4; k++)
            points[4 * i + k] = (GLfloat)patch->points[i][k];
    if (output->is_surface)
        glMap2f(type->surface_name, (GLfloat)range[U][0], (GLfloat)range[U][1], 4 * rows, columns,
                (GLfloat)range[V][0], (GLfloat)range[V][1], 4, rows, points);
    else
        glMap1f(type->curve_name, (GLfloat)range[U][0], (GLfloat)range[U][1], 4, columns, points);
}

void hg_output_begin_patch(struct output *output)
{
    const struct net *const net = output->net;
    if (output->route != TO_CALLBACKS && !output->has_pushed)
        push_state(output);
    if (output->route != TO_EVALUATORS) {
        hg_evaluator_begin_patch(output->evaluator);
        return;
    }
    for (const struct map *map = net->maps; map < net->maps + MAP_KINDS; map++)
        if (map->spline)
            load_evaluator(output, map);
}

void hg_output_begin(struct output *output, GLenum type)
{
    hg_output_flush(output);
    if (output->route != TO_CALLBACKS)
        BEGIN_WITH_ALL_GL1(type);
    else if (output->begin.with_data)
        CALL_BACK((void(GLAPIENTRY *)(GLenum, void *))output->begin.with_data, type,
                  *output->settings->data);
    else if (output->begin.plain)
        CALL_BACK((void(GLAPIENTRY *)(GLenum))output->begin.plain, type);
}

void hg_output_end(struct output *output)
{
    if (output->route != TO_CALLBACKS)
        END_WITH_ALL_GL1();
    else if (output->end.with_data)
        CALL_BACK((void(GLAPIENTRY *)(void *))output->end.with_data, *output->settings->data);
    else if (output->end.plain)
        CALL_BACK(output->end.plain);
}

static inline void send_vertex(const struct output *output, const struct vertex *vertex)
{
    static void(GLAPIENTRY *const to_gl[MAP_KINDS])(const GLfloat *) = {
        glTexCoord4fv, glColor4fv, glIndexfv, glNormal3fv, glVertex3fv};
    for (size_t i = 0; i < output->channel_count; i++) {
        const struct channel *const channel = &output->channels[i];
        GLfloat values[4]; /* a copy, since a callback may write to it */
        memcpy(values, vertex->values[channel->kind], sizeof values);
        if (output->route != TO_CALLBACKS)
            to_gl[channel->kind](values);
        else if (channel->callback.plain)
            CALL_BACK((void(GLAPIENTRY *)(GLfloat *))channel->callback.plain, values);
        else
            CALL_BACK((void(GLAPIENTRY *)(GLfloat *, void *))channel->callback.with_data, values,
                      *output->settings->data);
    }
}

/* From one row, or from two in turn. Most programs want the vertex, with or without its normal, by
 * plain callbacks: so those are kept at hand. */
static inline void send_vertices(const struct output *output, const struct vertex *row,
                                 const struct vertex *other, size_t count)
{
    const struct channel *const channels = output->channels;
    const size_t last = output->channel_count - 1;
    const bool is_usual = output->route == TO_CALLBACKS && last < 2 && channels[0].callback.plain &&
                          channels[last].callback.plain;
    if (!is_usual) {
        for (size_t i = 0; i < count; i++) {
            send_vertex(output, &row[i]);
            if (other)
                send_vertex(output, &other[i]);
        }
        return;
    }
    const struct channel first = channels[0], second = channels[last];
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < (other ? 2 : 1); k++) {
            const struct vertex *const vertex = k ? &other[i] : &row[i];
            GLfloat values[4];
            if (last) {
                memcpy(values, vertex->values[first.kind], sizeof values);
                CALL_BACK((void(GLAPIENTRY *)(GLfloat *))first.callback.plain, values);
            }
            memcpy(values, vertex->values[second.kind], sizeof values);
            CALL_BACK((void(GLAPIENTRY *)(GLfloat *))second.callback.plain, values);
        }
}

void hg_output_point(struct output *output, struct point point)
{
    if (output->route == TO_EVALUATORS) {
        glEvalCoord2f((GLfloat)point.x, (GLfloat)point.y);
        return;
    }
    double basis[2 * MAX_ORDER];
    struct vertex vertex;
    hg_evaluate_bases(output->net, &point.x, 1, basis);
    hg_evaluate(output->evaluator, &point.x, basis, 1, point.y, &vertex);
    send_vertex(output, &vertex);
}

void hg_output_triangle(struct output *output, struct point a, struct point b, struct point c)
{
    const struct point corners[] = {a, b, c, a, b};
    for (size_t i = 0; output->in_fan && i < 3; i++)
        if (coincide(corners[i], output->fan_center) &&
            coincide(corners[i + 1], output->fan_last)) {
            hg_output_point(output, output->fan_last = corners[i + 2]);
            return;
        }
    hg_output_begin(output, GL_TRIANGLE_FAN);
    output->in_fan = true;
    hg_output_point(output, output->fan_center = a);
    hg_output_point(output, b);
    hg_output_point(output, output->fan_last = c);
}

static double *basis_of(const struct output *output, size_t line)
{
    return output->bases.at + line * 2 * output->net->maps[MAP_VERTEX].patch.order[U];
}

/* Readies what evaluating a row at these values of u needs. */
static bool prepare_row(struct output *output, const double *lines, size_t count)
{
    const size_t basis_size = 2 * output->net->maps[MAP_VERTEX].patch.order[U];
    if (!RESERVE(output->bases, count * basis_size) || !RESERVE(output->tops, count))
        return false;
    hg_evaluate_bases(output->net, lines, count, output->bases.at);
    return true;
}

bool hg_output_curve(struct output *output, const double *u, size_t segments)
{
    const size_t count = segments + 1;
    if (output->route != TO_EVALUATORS && !prepare_row(output, u, count))
        return false;
    hg_output_begin(output, GL_LINE_STRIP);
    if (output->route == TO_EVALUATORS) {
        for (size_t i = 0; i < count; i++)
            glEvalCoord1f((GLfloat)u[i]);
    } else {
        hg_evaluate(output->evaluator, u, output->bases.at, count, 0, output->tops.at);
        send_vertices(output, output->tops.at, NULL, count);
    }
    hg_output_end(output);
    return true;
}

bool hg_output_grid(struct output *output, const double *lines, size_t segments)
{
    const size_t count = segments + 1;
    output->lines = lines;
    if (output->route == TO_EVALUATORS)
        return true;
    if (!RESERVE(output->heights, count) || !RESERVE(output->bottoms, count))
        return false;
    for (size_t i = 0; i < count; i++)
        output->heights.at[i] = INFINITY;
    return prepare_row(output, lines, count);
}

static void evaluate_tops(struct output *output, size_t first, size_t count, double v)
{
    hg_evaluate(output->evaluator, &output->lines[first], basis_of(output, first), count, v,
                &output->tops.at[first]);
    for (size_t i = first; i < first + count; i++)
        output->heights.at[i] = v;
}

static void send_cells(struct output *output, size_t first, size_t count, double low, double high)
{
    for (size_t i = first; i < first + count; i++)
        if (output->heights.at[i] != low)
            evaluate_tops(output, i, 1, low);
    memcpy(output->bottoms.at, &output->tops.at[first], count * sizeof(struct vertex));
    evaluate_tops(output, first, count, high);
    send_vertices(output, &output->tops.at[first], output->bottoms.at, count);
}

/* glEvalMesh2 is no faster, and rounds its (u, v) differently from the triangles beside it. */
void hg_output_cells(struct output *output, size_t first, size_t last, double low, double high)
{
    hg_output_begin(output, output->strip_type);
    if (output->route == TO_EVALUATORS) {
        for (size_t i = first; i <= last; i++) {
            glEvalCoord2f((GLfloat)output->lines[i], (GLfloat)high);
            glEvalCoord2f((GLfloat)output->lines[i], (GLfloat)low);
        }
    } else {
        send_cells(output, first, last + 1 - first, low, high);
    }
    hg_output_end(output);
}
