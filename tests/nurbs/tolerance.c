#include "tests/nurbs/tolerance.h"

#include <math.h>

void record_trial(enum library library, struct trial *trial)
{
    struct renderer renderer = recorder_new(library);
    trial_prepare(&renderer, trial);
    begin_model(&renderer, &trial->model);
    trial_send_trims(&renderer, trial);
    (trial->model.count[1] == 1 ? renderer.gluEndCurve : renderer.gluEndSurface)(renderer.object);
    renderer_free(&renderer);
}

static void to_measured_space(const struct trial *trial, double point[4])
{
    const bool in_pixels =
        trial->method == GLU_PATH_LENGTH || trial->method == GLU_PARAMETRIC_ERROR;
    point[3] = 1;
    for (int pass = 0; in_pixels && pass < 2; pass++) {
        const float *const matrix = pass ? trial->projection : trial->view;
        const double from[] = {point[0], point[1], point[2], point[3]};
        for (int j = 0; j < 4; j++)
            point[j] = from[0] * matrix[j] + from[1] * matrix[4 + j] + from[2] * matrix[8 + j] +
                       from[3] * matrix[12 + j];
    }
    for (int k = 0; in_pixels && k < 3; k++)
        point[k] *= k < 2 ? trial->window / (2 * point[3]) : 0;
}

static double distance(const double *a, const double *b)
{
    return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

static double measure(const struct trial *trial, const struct corner *const corners[3])
{
    const bool by_length =
        trial->method == GLU_PATH_LENGTH || trial->method == GLU_OBJECT_PATH_LENGTH;
    static const double shares[][3] = {
        {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}, {0.34, 0.33, 0.33}};
    double points[3][4], worst = 0;
    for (size_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < 3; k++)
            points[i][k] = corners[i]->position[k];
        to_measured_space(trial, points[i]);
    }
    for (size_t i = 0; by_length && i < 3; i++)
        worst = fmax(worst, distance(points[i], points[(i + 1) % 3]));
    for (size_t sample = 0; !by_length && sample < COUNT(shares); sample++) {
        double flat[3] = {0}, at[3] = {0}, exact[4];
        for (size_t i = 0; i < 3; i++)
            for (size_t k = 0; k < 3; k++) {
                flat[k] += shares[sample][i] * points[i][k];
                at[k] += shares[sample][i] * corners[i]->texture[k];
            }
        model_point(&trial->model, at[0], at[1], exact);
        to_measured_space(trial, exact);
        worst = fmax(worst, distance(flat, exact));
    }
    return worst;
}

double seen_worst(const struct trial *trial)
{
    if (trial->method == GLU_DOMAIN_DISTANCE)
        return 0;
    double worst = 0;
    for (size_t i = 0; i < seen.triangle_count; i++)
        worst = fmax(worst, measure(trial, seen.triangles[i]));
    for (size_t i = 0; i < seen.segment_count; i++) {
        const struct corner *const *const ends = seen.segments[i];
        worst = fmax(worst, measure(trial, (const struct corner *[]){ends[0], ends[1], ends[1]}));
    }
    return worst / trial->value;
}
