#include "tests/nurbs/models.h"

#include "tests/support/mesa.h"
#include "tests/support/random.h"

#include <math.h>
#include <string.h>

struct renderer renderer_new(enum library library)
{
#define FIND(name) .name = library == MESAS ? MESA(name) : (name),
    struct renderer renderer = {NURBS_FUNCTIONS(FIND)};
    renderer.object = renderer.gluNewNurbsRenderer();
    return renderer;
}

void renderer_free(struct renderer *renderer)
{
    renderer->gluDeleteNurbsRenderer(renderer->object);
}

void set(const struct renderer *renderer, GLenum property, double value)
{
    renderer->gluNurbsProperty(renderer->object, property, (GLfloat)value);
}

void sample_by(const struct renderer *renderer, GLenum method, double value)
{
    set(renderer, GLU_SAMPLING_METHOD, method);
    if (method == GLU_DOMAIN_DISTANCE) {
        set(renderer, GLU_U_STEP, value);
        set(renderer, GLU_V_STEP, value);
    } else {
        const bool by_length = method == GLU_PATH_LENGTH || method == GLU_OBJECT_PATH_LENGTH;
        set(renderer, by_length ? GLU_SAMPLING_TOLERANCE : GLU_PARAMETRIC_TOLERANCE, value);
    }
}

static bool is_curve(GLenum type)
{
    return type < GL_MAP2_COLOR_4;
}

static bool is_rational(GLenum type)
{
    return type == GL_MAP1_VERTEX_4 || type == GL_MAP2_VERTEX_4;
}

/* Returns the Greville abscissa of a control point, which is the mean of its knots. If each control
 * point has that as a coordinate, the spline's coordinate equals its parameter. */
static float mean_knot(const struct model *model, int axis, int point)
{
    double sum = 0;
    for (int i = 1; i < model->order[axis]; i++)
        sum += model->knots[axis][point + i];
    return sum != 0 ? (float)(sum / (model->order[axis] - 1)) : 0;
}

struct model model_flat(int u_order, int u_count, int v_order, int v_count)
{
    struct model model = {.type = v_count == 1 ? GL_MAP1_VERTEX_3 : GL_MAP2_VERTEX_3,
                          .order = {u_order, v_order},
                          .count = {u_count, v_count}};
    for (int axis = 0; axis < 2; axis++) {
        const int order = model.order[axis], spans = model.count[axis] - order + 1;
        for (int i = order; i < model.count[axis] + order; i++)
            model.knots[axis][i] = fminf((float)(i - order + 1) / (float)spans, 1);
    }
    for (int i = 0; i < u_count; i++)
        for (int j = 0; j < v_count; j++) {
            model.points[i][j][0] = mean_knot(&model, 0, i);
            model.points[i][j][1] = mean_knot(&model, 1, j);
        }
    return model;
}

struct model model_hills(int order, int count)
{
    struct model model = model_flat(order, count, order, count);
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            float *const point = model.points[i][j];
            point[2] = 0.3f * sinf(7 * point[0]) * cosf(5 * point[1]);
        }
    return model;
}

struct model model_random(uint64_t *seed, GLenum type, int u_order, int v_order)
{
    struct model model = {.type = type, .order = {u_order, 1}, .count = {1, 1}};
    model.knots[1][1] = 1;
    for (int axis = 0; axis < (is_curve(type) ? 1 : 2); axis++) {
        const int order = model.order[axis] = axis ? v_order : u_order;
        model.count[axis] = order + (int)random_below(seed, 4);
        float *const knots = model.knots[axis];
        for (int i = 1, repeats = 1; i < model.count[axis] + order; i++) {
            const bool repeat = i != order && repeats < order - 1 && random_below(seed, 4) == 0;
            repeats = repeat ? repeats + 1 : 1;
            knots[i] = knots[i - 1] + (repeat ? 0 : (float)(0.2 + random_unit(seed)));
        }
        /* The shift makes every domain include -0.1 to 0.1, so that any two models overlap. */
        const float shift = knots[order - 1] + 0.1f;
        for (int i = 0; i < model.count[axis] + order; i++)
            knots[i] -= shift;
    }
    for (int i = 0; i < model.count[0]; i++)
        for (int j = 0; j < model.count[1]; j++) {
            const double weight = is_rational(type) ? 0.5 + random_unit(seed) : 1;
            for (int k = 0; k < 4; k++)
                model.points[i][j][k] =
                    (float)(k == 3 && is_rational(type) ? weight : weight * random_unit(seed));
        }
    return model;
}

struct model model_circle(void)
{
    static const float x[] = {1, 1, 0, -1, -1, -1, 0, 1, 1, 1, 0};
    struct model model = {.type = GL_MAP1_VERTEX_4,
                          .order = {3, 1},
                          .count = {9, 1},
                          .knots = {{0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, {0, 1}}};
    for (int i = 0; i < 9; i++) {
        const float weight = i % 2 ? sqrtf(0.5f) : 1;
        memcpy(model.points[i][0], (float[]){weight * x[i], -weight * x[i + 2], 0, weight},
               sizeof model.points[i][0]);
    }
    return model;
}

struct model model_sphere(void)
{
    const struct model circle = model_circle();
    struct model model = circle;
    model.type = GL_MAP2_VERTEX_4;
    model.order[1] = 3;
    model.count[1] = 5;
    memcpy(model.knots[1], (float[]){0, 0, 0, 1, 1, 2, 2, 2}, 8 * sizeof(float));
    for (int i = 0; i < 9; i++)
        for (int j = 0; j < 5; j++) {
            const float *const a = circle.points[i][0], *const b = circle.points[j][0];
            memcpy(model.points[i][j],
                   (float[]){a[0] * b[1], a[1] * b[1], -a[3] * b[0], a[3] * b[3]},
                   sizeof model.points[i][j]);
        }
    return model;
}

struct model model_parameters(const struct model *model)
{
    const int rows = is_curve(model->type) ? 1 : 2;
    struct model map = model_flat(2, 2, rows, rows);
    map.type = rows == 1 ? GL_MAP1_TEXTURE_COORD_2 : GL_MAP2_TEXTURE_COORD_2;
    for (int axis = 0; axis < rows; axis++)
        for (int i = 0; i < 4; i++) {
            map.knots[axis][i] = (float)(i < 2 ? model_start(model, axis) : model_end(model, axis));
            map.points[axis ? i % 2 : i / 2][axis ? i / 2 : i % 2][axis] = map.knots[axis][i];
        }
    return map;
}

double model_start(const struct model *model, int axis)
{
    return model->knots[axis][model->order[axis] - 1];
}

double model_end(const struct model *model, int axis)
{
    return model->knots[axis][model->count[axis]];
}

/* Evaluates a B-spline at t by de Boor's algorithm. It overwrites the control points. */
static void de_boor(const struct model *model, int axis, double t, double (*points)[4],
                    double result[4])
{
    const float *const knots = model->knots[axis];
    const int degree = model->order[axis] - 1;
    int span = degree;
    for (int i = degree; i < model->count[axis]; i++)
        if (knots[i] <= t && knots[i] < knots[i + 1])
            span = i;
    for (int level = 1; level <= degree; level++)
        for (int i = span; i >= span - degree + level; i--) {
            const double share =
                (t - knots[i]) / ((double)knots[i + degree + 1 - level] - knots[i]);
            for (int k = 0; k < 4; k++)
                points[i][k] = (1 - share) * points[i - 1][k] + share * points[i][k];
        }
    memcpy(result, points[span], sizeof *points);
}

void model_point(const struct model *model, double u, double v, double point[4])
{
    double along_u[MOST_POINTS][4] = {{0}}, along_v[MOST_POINTS][4] = {{0}};
    for (int i = 0; i < model->count[0]; i++) {
        for (int j = 0; j < model->count[1]; j++)
            for (int k = 0; k < 4; k++)
                along_v[j][k] = model->points[i][j][k];
        de_boor(model, 1, v, along_v, along_u[i]);
    }
    de_boor(model, 0, u, along_u, point);
    for (int k = 0; is_rational(model->type) && k < 4; k++)
        point[k] /= point[3];
}

void send_model(const struct renderer *renderer, struct model *model)
{
    const int *const order = model->order, *const count = model->count;
    GLfloat *const points = (GLfloat *)model->points;
    if (is_curve(model->type) || model->type == GLU_MAP1_TRIM_3)
        renderer->gluNurbsCurve(renderer->object, count[0] + order[0], model->knots[0],
                                4 * MOST_POINTS, points, order[0], model->type);
    else
        renderer->gluNurbsSurface(renderer->object, count[0] + order[0], model->knots[0],
                                  count[1] + order[1], model->knots[1], 4 * MOST_POINTS, 4, points,
                                  order[0], order[1], model->type);
}

void send_polygon(const struct renderer *renderer, const float *points, int count)
{
    float closed[2 * (count + 1)];
    for (int i = 0; i < 2 * (count + 1); i++)
        closed[i] = points[i % (2 * count)];
    renderer->gluBeginTrim(renderer->object);
    renderer->gluPwlCurve(renderer->object, count + 1, closed, 2, GLU_MAP1_TRIM_2);
    renderer->gluEndTrim(renderer->object);
}

void send_box(const struct renderer *renderer, float left, float bottom, float right, float top,
              enum turning turning)
{
    const float first = turning == KEEP ? left : right, second = turning == KEEP ? right : left;
    send_polygon(renderer, (float[]){first, bottom, second, bottom, second, top, first, top}, 4);
}

void send_circle(const struct renderer *renderer, float u, float v, float radius,
                 enum turning turning)
{
    struct model circle = model_circle();
    circle.type = GLU_MAP1_TRIM_3;
    for (int i = 0; i < circle.count[0]; i++) {
        float *const point = circle.points[i][0];
        point[0] = u * point[3] + radius * point[0];
        point[1] = v * point[3] + (turning == KEEP ? radius : -radius) * point[1];
        point[2] = point[3];
    }
    renderer->gluBeginTrim(renderer->object);
    send_model(renderer, &circle);
    renderer->gluEndTrim(renderer->object);
}

void send_drop(const struct renderer *renderer)
{
    float knots[] = {0, 0, 0, 0, 1, 1, 1, 1};
    float arch[] = {0.25f, 0.5f, 0.25f, 0.9f, 0.75f, 0.9f, 0.75f, 0.5f};
    float lines[] = {0.75f, 0.5f, 0.5f, 0.2f, 0.25f, 0.5f};
    renderer->gluBeginTrim(renderer->object);
    renderer->gluNurbsCurve(renderer->object, 8, knots, 2, arch, 4, GLU_MAP1_TRIM_2);
    renderer->gluPwlCurve(renderer->object, 3, lines, 2, GLU_MAP1_TRIM_2);
    renderer->gluEndTrim(renderer->object);
}
