/* Sends the primitives of one shape by one of three routes: to GL's evaluators, to GL as finished
 * vertices, or to the program's callbacks. On the last two, evaluate.c computes the vertices.
 *
 * GL's state is saved when the first patch is drawn, and restored when the output is closed. A
 * shape that is culled entirely does not touch it. */
#include "glu/nurbs/output.h"

#include <stdlib.h>
#include <string.h>

/* Every GL supports evaluators of this order, so GL_MAX_EVAL_ORDER is queried only for higher
 * ones. */
enum { LEAST_MAX_EVAL_ORDER = 8 };

/* Looks up a callback by the name of its plain form. The _DATA form is preferred if both are
 * set. */
static struct callback find_callback(const struct settings *settings, GLenum which)
{
    const _GLUfuncptr *const plain = &settings->callbacks[which - GLU_NURBS_BEGIN];
    const _GLUfuncptr with_data = plain[GLU_NURBS_BEGIN_DATA - GLU_NURBS_BEGIN];
    return (struct callback){with_data ? NULL : *plain, with_data};
}

/* Returns true if GL's evaluators accept the orders of all the maps. */
static bool fits_evaluators(const struct bezier_form *form)
{
    size_t highest = 0;
    for (const struct map *map = form->maps; map < form->maps + MAP_KINDS; map++)
        for (int axis = U; axis <= V; axis++)
            if (map->patch.order[axis] > highest)
                highest = map->patch.order[axis];
    GLint limit = MAX_ORDER;
    if (highest > LEAST_MAX_EVAL_ORDER)
        glGetIntegerv(GL_MAX_EVAL_ORDER, &limit);
    return (GLint)highest <= limit;
}

/* Returns true if normals are to be computed from the vertex map. In GL, GL_AUTO_NORMAL takes
 * precedence over a normal map. In tessellator mode, the map takes precedence. */
static bool computes_normals(const struct output *output)
{
    if (!output->is_surface)
        return false;
    if (output->route == TO_CALLBACKS)
        return !output->form->maps[MAP_NORMAL].spline;
    return glIsEnabled(GL_AUTO_NORMAL);
}

/* Lists the attributes that are sent with each vertex, and tells the evaluator to compute only
 * those. */
static void choose_channels(struct output *output)
{
    static const GLenum names[MAP_KINDS] = {
        [MAP_TEXTURE] = GLU_NURBS_TEXTURE_COORD, [MAP_COLOR] = GLU_NURBS_COLOR,
        [MAP_INDEX] = GLU_NURBS_COLOR,           [MAP_NORMAL] = GLU_NURBS_NORMAL,
        [MAP_VERTEX] = GLU_NURBS_VERTEX,
    };
    struct evaluator *const evaluator = output->evaluator;
    const struct map *const maps = output->form->maps;
    evaluator->form = output->form;
    evaluator->makes_normals = false;
    evaluator->attribute_count = 0;
    for (enum map_kind kind = 0; kind < MAP_KINDS; kind++) {
        const struct callback callback = find_callback(output->settings, names[kind]);
        if (output->route == TO_CALLBACKS) {
            if (!callback.plain && !callback.with_data)
                continue;
            /* An index map uses the colour callback, but only if there is no colour map. */
            if (kind == MAP_INDEX && maps[MAP_COLOR].spline)
                continue;
        }
        if (kind == MAP_NORMAL && computes_normals(output))
            evaluator->makes_normals = true;
        else if (!maps[kind].spline)
            continue;
        else if (kind != MAP_VERTEX)
            evaluator->attributes[evaluator->attribute_count++] = kind;
        output->channels[output->channel_count++] = (struct channel){kind, callback};
    }
}

bool hg_output_open(struct output *output, const struct settings *settings,
                    const struct bezier_form *form, bool is_surface)
{
    const bool renders = settings->mode == GLU_NURBS_RENDERER;
    *output = (struct output){
        .settings = settings,
        .form = form,
        .is_surface = is_surface,
        .route = TO_CALLBACKS,
        /* These are Mesa's primitives. Callbacks expect quad strips, and GLU_OUTLINE_POLYGON must
         * not show the diagonals of the cells. */
        .strip_type =
            renders && settings->display_mode == GLU_FILL ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP,
        .begin = find_callback(settings, GLU_NURBS_BEGIN),
        .end = find_callback(settings, GLU_NURBS_END),
    };
    if (renders)
        output->route = fits_evaluators(form) ? TO_EVALUATORS : TO_GL_VERTICES;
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

/* Saves the GL state that drawing changes, and sets it. It uses the attribute stack and not glGet,
 * so that a display list restores the state of the moment when it is called, and not of when it was
 * compiled. */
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
    /* If the program has left a VERTEX_4 map enabled, GL would use it instead of our VERTEX_3
     * map. */
    glDisable(is_surface ? GL_MAP2_VERTEX_4 : GL_MAP1_VERTEX_4);
    for (const struct map *map = output->form->maps; map < output->form->maps + MAP_KINDS; map++)
        if (map->spline)
            glEnable(is_surface ? map->spline->type->surface_name : map->spline->type->curve_name);
}

/* Gives GL one map of the loaded patch. Its domain is the patch's own range of u and v, and not 0
 * to 1, so that any maps that the program has enabled itself are evaluated at the (u, v) of the
 * whole surface. */
static void load_evaluator(const struct output *output, const struct map *map)
{
    const struct map_type *const type = map->spline->type;
    const struct patch *const patch = &map->patch;
    const double(*const range)[2] = output->form->range;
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
    const struct bezier_form *const form = output->form;
    if (output->route != TO_CALLBACKS && !output->has_pushed)
        push_state(output);
    if (output->route != TO_EVALUATORS) {
        hg_evaluator_begin_patch(output->evaluator);
        return;
    }
    for (const struct map *map = form->maps; map < form->maps + MAP_KINDS; map++)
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

/* Sends row[0], other[0], row[1], other[1] and so on. `other` may be NULL. */
static inline void send_vertices(const struct output *output, const struct vertex *row,
                                 const struct vertex *other, size_t count)
{
    const struct channel *const channels = output->channels;
    const size_t channel_count = output->channel_count;
    const bool is_usual = output->route == TO_CALLBACKS &&
                          (channel_count == 1 || channel_count == 2) &&
                          channels[0].callback.plain && channels[channel_count - 1].callback.plain;
    if (!is_usual) {
        for (size_t i = 0; i < count; i++) {
            send_vertex(output, &row[i]);
            if (other)
                send_vertex(output, &other[i]);
        }
        return;
    }
    /* Most programs have one or two plain callbacks, for the vertex and perhaps its normal. This
     * loop is faster for them, because it keeps the callbacks in local variables. */
    const struct channel first = channels[0];
    const struct channel last = channels[channel_count - 1];
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < (other ? 2 : 1); k++) {
            const struct vertex *const vertex = k ? &other[i] : &row[i];
            GLfloat values[4];
            if (channel_count == 2) {
                memcpy(values, vertex->values[first.kind], sizeof values);
                CALL_BACK((void(GLAPIENTRY *)(GLfloat *))first.callback.plain, values);
            }
            memcpy(values, vertex->values[last.kind], sizeof values);
            CALL_BACK((void(GLAPIENTRY *)(GLfloat *))last.callback.plain, values);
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
    hg_evaluate_bases(output->form, &point.x, 1, basis);
    hg_evaluate(output->evaluator, &point.x, basis, 1, point.y, &vertex);
    send_vertex(output, &vertex);
}

void hg_output_triangle(struct output *output, struct point a, struct point b, struct point c)
{
    /* The triangle continues the open fan if one of its edges runs from the fan's centre to the
     * fan's last vertex. Two corners are repeated so that the index need not wrap round. */
    const struct point corners[] = {a, b, c, a, b};
    for (size_t i = 0; output->in_fan && i < 3; i++)
        if (coincide(corners[i], output->fan_center) &&
            coincide(corners[i + 1], output->fan_last)) {
            output->fan_last = corners[i + 2];
            hg_output_point(output, corners[i + 2]);
            return;
        }
    hg_output_begin(output, GL_TRIANGLE_FAN);
    output->in_fan = true;
    output->fan_center = a;
    output->fan_last = c;
    hg_output_point(output, a);
    hg_output_point(output, b);
    hg_output_point(output, c);
}

static double *basis_of(const struct output *output, size_t line)
{
    return output->bases.at + line * 2 * output->form->maps[MAP_VERTEX].patch.order[U];
}

/* Computes the bases for these values of u, and makes room for a row of vertices. Returns false if
 * memory runs out. */
static bool prepare_row(struct output *output, const double *lines, size_t count)
{
    const size_t basis_size = 2 * output->form->maps[MAP_VERTEX].patch.order[U];
    if (!RESERVE(output->bases, count * basis_size) || !RESERVE(output->tops, count))
        return false;
    hg_evaluate_bases(output->form, lines, count, output->bases.at);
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

/* Sends the vertices of a strip over `count` lines. A bottom vertex is computed only if the row
 * below did not leave it in output->tops. */
static void send_cells(struct output *output, size_t first, size_t count, double low, double high)
{
    for (size_t i = first; i < first + count; i++)
        if (output->heights.at[i] != low)
            evaluate_tops(output, i, 1, low);
    memcpy(output->bottoms.at, &output->tops.at[first], count * sizeof(struct vertex));
    evaluate_tops(output, first, count, high);
    send_vertices(output, &output->tops.at[first], output->bottoms.at, count);
}

/* This does not use glEvalMesh2, which is no faster, and which would round (u, v) differently from
 * the triangles next to the strip. */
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
