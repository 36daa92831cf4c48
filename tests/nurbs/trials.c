#include "tests/nurbs/trials.h"

#include "tests/support/random.h"

#include <math.h>
#include <string.h>

void trial_look(struct trial *trial, const double eye[3], const double target[3])
{
    const double x = eye[0] - target[0], y = eye[1] - target[1], z = eye[2] - target[2];
    const double flat = hypot(x, y), far = hypot(flat, z);
    const double axes[3][3] = {{-y / flat, x / flat, 0},
                               {-x * z / (flat * far), -y * z / (flat * far), flat / far},
                               {x / far, y / far, z / far}};
    memset(trial->view, 0, sizeof trial->view);
    for (size_t k = 0; k < 3; k++)
        for (size_t i = 0; i < 3; i++) {
            trial->view[4 * i + k] = (float)axes[k][i];
            trial->view[12 + k] -= (float)(axes[k][i] * eye[i]);
        }
    trial->view[15] = 1;
    const float lens[16] = {[0] = sqrtf(3), [5] = sqrtf(3), [10] = -1, [11] = -1, [14] = -0.2f};
    memcpy(trial->projection, lens, sizeof lens);
}

void trial_weigh(struct trial *trial, int i, int j, double weight)
{
    struct model *const model = &trial->model;
    for (int k = 0; model->type == GL_MAP2_VERTEX_3 && k < MOST_POINTS * MOST_POINTS; k++)
        model->points[k / MOST_POINTS][k % MOST_POINTS][3] = 1;
    model->type = GL_MAP2_VERTEX_4;
    for (size_t k = 0; k < 4; k++)
        model->points[i][j][k] *= (float)weight;
}

static double between(uint64_t *seed, double low, double high)
{
    return low * pow(high / low, random_unit(seed));
}

/* Half of the trials get no weights. The others get one of four kinds: weights near 1, weights of
 * any size, one weight of any size among ones, or the same weight along each row. */
static void weigh_at_random(struct trial *trial, uint64_t *seed)
{
    const int *const count = trial->model.count;
    const size_t kind = random_below(seed, 8);
    const int single = (int)random_below(seed, (size_t)count[0] * (size_t)count[1]);
    for (int i = 0; kind < 4 && i < count[0]; i++) {
        const double of_row = between(seed, 0.01, 1000);
        for (int j = 0; j < count[1]; j++) {
            const double mild = between(seed, 0.5, 1.5), any = between(seed, 0.01, 1000);
            const double weights[] = {mild, any, i * count[1] + j == single ? any : 1, of_row};
            trial_weigh(trial, i, j, weights[kind]);
        }
    }
}

struct trial trial_random(uint64_t seed)
{
    static const struct {
        GLenum method;
        double usual;
    } methods[] = {{GLU_PATH_LENGTH, 50},
                   {GLU_PARAMETRIC_ERROR, 1.5},
                   {GLU_OBJECT_PATH_LENGTH, 0.15},
                   {GLU_OBJECT_PARAMETRIC_ERROR, 0.005},
                   {GLU_DOMAIN_DISTANCE, 10}};
    int order[2], count[2];
    for (size_t axis = 0; axis < 2; axis++) {
        order[axis] = 2 + (int)random_below(&seed, 5);
        count[axis] = order[axis] + (random_below(&seed, 2) ? (int)random_below(&seed, 4) : 0);
    }
    struct trial trial = {.model = model_flat(order[0], count[0], order[1], count[1]),
                          .method = methods[seed % 5].method,
                          .value = methods[seed % 5].usual,
                          .window = 640};
    trial.value *= between(&seed, 0.3, 3);
    trial.trimming = random_below(&seed, 5) % TRIMMINGS;
    const double roughness = (double[]){0, 0.03, 0.2, 1}[random_below(&seed, 4)];
    const double width = random_below(&seed, 3) ? 1 : 0.1;
    for (int i = 0; i < count[0] * count[1] * 3; i++) {
        float *const value = &trial.model.points[i / 3 / count[1]][i / 3 % count[1]][i % 3];
        *value =
            (float)((*value + roughness * (random_unit(&seed) - 0.5)) * (i % 3 == 1 ? width : 1));
    }
    weigh_at_random(&trial, &seed);
    const double distance = between(&seed, 1.6, 20), turn = 7 * random_unit(&seed);
    const double rise = 3 * (random_unit(&seed) - 0.5), flat = distance * cos(rise);
    trial_look(&trial,
               (double[]){0.5 + flat * cos(turn), 0.5 + flat * sin(turn), distance * sin(rise)},
               (double[]){0.5, 0.5, 0});
    return trial;
}

struct trial trial_hill(void)
{
    struct trial trial = {
        .model = model_flat(4, 4, 4, 4), .method = GLU_PATH_LENGTH, .value = 25, .window = 500};
    for (int i = 0; i < 4; i++)
        trial.model.points[1 + i / 2][1 + i % 2][2] = 1;
    trial_look(&trial, (double[]){1.3, -1, 1.2}, (double[]){0.5, 0.5, 0.2});
    return trial;
}

struct trial trial_floor(double tolerance, int window)
{
    struct trial trial = {.model = model_hills(4, 4),
                          .method = GLU_PATH_LENGTH,
                          .value = tolerance,
                          .window = window};
    for (int i = 0; i < 48; i++)
        trial.model.points[i / 12][i / 3 % 4][i % 3] *= i % 3 < 2 ? 100 : 10;
    double ground[4];
    model_point(&trial.model, 0.45, 0.3, ground);
    trial_look(&trial, (double[]){45, 30, ground[2] + 0.5}, (double[]){50, 50, ground[2] - 2});
    return trial;
}

struct trial trial_arch(double weight)
{
    struct trial trial = {
        .model = model_flat(3, 3, 2, 2), .method = GLU_PATH_LENGTH, .value = 50, .window = 200};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 2; j++) {
            memcpy(trial.model.points[i][j], (float[]){(float)i - 1, (float)j, (float)(i == 1), 1},
                   sizeof(float[4]));
            trial_weigh(&trial, i, j, i == 1 ? weight : 1);
        }
    trial_look(&trial, (double[]){0.5, -2, 2}, (double[]){0, 0.5, 0.5});
    return trial;
}

struct trial trial_cylinder(float radius, float height, bool is_half)
{
    const float s = sqrtf(0.5f);
    const float arcs[2][3][3] = {{{1, 0, 1}, {s, s, s}, {0, 1, 1}},
                                 {{1, 0, 1}, {0, 1, 0}, {-1, 0, 1}}};
    struct trial trial = trial_arch(1);
    trial.method = GLU_OBJECT_PARAMETRIC_ERROR;
    trial.value = 0.002;
    for (int i = 0; i < 6; i++) {
        const float *const at = arcs[is_half][i / 2], z = i % 2 ? height * at[2] : 0;
        memcpy(trial.model.points[i / 2][i % 2],
               (float[]){radius * at[0], radius * at[1], z, at[2]}, sizeof(float[4]));
    }
    return trial;
}

void trial_prepare(const struct renderer *renderer, const struct trial *trial)
{
    set(renderer, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    renderer->gluLoadSamplingMatrices(renderer->object, trial->view, trial->projection,
                                      (GLint[]){0, 0, trial->window, trial->window});
    sample_by(renderer, trial->method, trial->value);
}

double trial_radius(const struct trial *trial)
{
    return trial->trimming == ROUND_HOLE ? 0.11 : trial->trimming == DISC ? 0.43 : 0;
}

void trial_send_trims(const struct renderer *renderer, const struct trial *trial)
{
    if (trial->trimming == WHOLE_SQUARE || trial->trimming == ROUND_HOLE)
        send_box(renderer, 0, 0, 1, 1, KEEP);
    if (trial_radius(trial) > 0)
        send_circle(renderer, 0.46f, 0.52f, (float)trial_radius(trial),
                    trial->trimming == DISC ? KEEP : CUT);
}
