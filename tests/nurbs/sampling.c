/* Each sampling method keeps its tolerance, at about Mesa's density; culling; the caps. */
#include "tests/nurbs/gl.h"
#include "tests/nurbs/recording.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"

#include <math.h>

/* It turns the unit cube, and sets it close before the eye. */
static const float turned[16] = {0.8f,  0, 0.6f, 0, 0, 1,     0,     0,
                                 -0.6f, 0, 0.8f, 0, 0, -0.5f, -2.5f, 1};
static const float perspective[16] = {2, 0, 0, 0, 0, 1.5f, 0, 0, 0, 0, -1, -1, 0, 0, -0.2f, 0};

static const struct method {
    GLenum name;
    bool in_pixels, by_length;
    double tolerance;
} methods[] = {
    {GLU_PATH_LENGTH, true, true, 25},
    {GLU_PARAMETRIC_ERROR, true, false, 0.5},
    {GLU_OBJECT_PATH_LENGTH, false, true, 0.2},
    {GLU_OBJECT_PARAMETRIC_ERROR, false, false, 0.004},
};

static void to_measured_space(const struct method *method, double point[4])
{
    point[3] = 1;
    for (int pass = 0; method->in_pixels && pass < 2; pass++) {
        const float *const matrix = pass ? perspective : turned;
        const double from[] = {point[0], point[1], point[2], point[3]};
        for (int j = 0; j < 4; j++)
            point[j] = from[0] * matrix[j] + from[1] * matrix[4 + j] + from[2] * matrix[8 + j] +
                       from[3] * matrix[12 + j];
    }
    for (int k = 0; method->in_pixels && k < 3; k++)
        point[k] *= k < 2 ? VIEWPORT_SIZE / (2 * point[3]) : 0;
}

static double distance(const double *a, const double *b)
{
    return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

/* The longest edge, or the furthest that the spline is from the same place in the triangle. */
static double measure(const struct method *method, const struct model *model,
                      const struct corner *const corners[3])
{
    static const double shares[][3] = {
        {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}, {0.34, 0.33, 0.33}};
    double points[3][4], worst = 0;
    for (size_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < 3; k++)
            points[i][k] = corners[i]->position[k];
        to_measured_space(method, points[i]);
    }
    for (size_t i = 0; method->by_length && i < 3; i++)
        worst = fmax(worst, distance(points[i], points[(i + 1) % 3]));
    for (size_t sample = 0; !method->by_length && sample < COUNT(shares); sample++) {
        double flat[3] = {0}, at[3] = {0}, exact[4];
        for (size_t i = 0; i < 3; i++)
            for (size_t k = 0; k < 3; k++) {
                flat[k] += shares[sample][i] * points[i][k];
                at[k] += shares[sample][i] * corners[i]->texture[k];
            }
        model_point(model, at[0], at[1], exact);
        to_measured_space(method, exact);
        worst = fmax(worst, distance(flat, exact));
    }
    return worst;
}

static struct renderer recorder_for(enum library library, const struct method *method)
{
    const struct renderer renderer = recorder_new(library);
    load_view(&renderer, turned, perspective);
    sample_by(&renderer, method->name, method->tolerance);
    return renderer;
}

static void require_tolerance(const struct method *method, const struct model *model)
{
    double worst = 0;
    for (size_t i = 0; i < seen.triangle_count; i++)
        worst = fmax(worst, measure(method, model, seen.triangles[i]));
    for (size_t i = 0; i < seen.segment_count; i++) {
        const struct corner *const *const ends = seen.segments[i];
        worst = fmax(worst,
                     measure(method, model, (const struct corner *[]){ends[0], ends[1], ends[1]}));
    }
    ck_assert_double_le(worst, method->tolerance);
    ck_assert_double_gt(worst, method->tolerance / 10);
}

TEST_EACH(random_splines_keep_the_tolerance, 16 * COUNT(methods))
{
    static const GLenum types[] = {GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_3,
                                   GL_MAP2_VERTEX_4};
    const struct method *const method = &methods[index % COUNT(methods)];
    uint64_t seed = index;
    const int order = 3 + (int)random_below(&seed, 3);
    struct model model = model_random(&seed, types[index / COUNT(methods) % 4], order, order - 1);
    struct renderer renderer = recorder_for(OURS, method);
    draw_model(&renderer, &model);
    require_tolerance(method, &model);
    renderer_free(&renderer);
}

TEST_EACH(a_saddle_with_straight_sides_keeps_the_tolerance_trimmed_or_not, 2 * COUNT(methods))
{
    const struct method *const method = &methods[index / 2];
    struct model model = model_flat(2, 2, 2, 2);
    model.points[0][0][2] = model.points[1][1][2] = 1;
    struct renderer renderer = recorder_for(OURS, method);
    begin_model(&renderer, &model);
    if (index % 2)
        send_circle(&renderer, 0.5f, 0.5f, 0.45f, KEEP);
    gluEndSurface(renderer.object);
    require_tolerance(method, &model);
    renderer_free(&renderer);
}

TEST(a_trim_on_a_flat_surface_keeps_the_tolerance)
{
    struct model model = model_flat(2, 2, 2, 2);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_OBJECT_PARAMETRIC_ERROR, 1e-4);
    set(&renderer, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    begin_model(&renderer, &model);
    send_circle(&renderer, 0.5f, 0.5f, 0.4f, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_uint_gt(seen.segment_count, 100);
    ck_assert_uint_lt(seen.segment_count, 400);
    for (size_t i = 0; i < seen.segment_count; i++) {
        const float *const a = seen.segments[i][0]->position;
        const float *const b = seen.segments[i][1]->position;
        REQUIRE(0.4f - hypotf(a[0] + b[0] - 1, a[1] + b[1] - 1) / 2 < 1e-4, "a chord strays");
    }
    renderer_free(&renderer);
}

TEST(domain_distance_counts_steps_in_each_span)
{
    struct model surface = model_flat(2, 3, 2, 2), curve = model_flat(2, 3, 1, 1);
    surface.knots[0][2] = curve.knots[0][2] = 0.7f;
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 10);
    set(&renderer, GLU_V_STEP, 0.5);
    draw_model(&renderer, &surface);
    draw_model(&renderer, &curve);
    ck_assert_uint_eq(seen.triangle_count, 2 * (7 + 3));
    ck_assert_uint_eq(seen.segment_count, 8 + 4);
    renderer_free(&renderer);
}

TEST_EACH(a_flat_patch_has_about_mesas_density, 3)
{
    static const double tolerances[] = {50, 25, 10}, mesas[] = {70, 242, 1350};
    struct model model = model_flat(4, 4, 4, 4);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_PATH_LENGTH, tolerances[index]);
    draw_model(&renderer, &model);
    ck_assert_double_eq_tol((double)seen.triangle_count / mesas[index], 1, 0.05);
    renderer_free(&renderer);
}

TEST_BESIDE_MESA(curved_surfaces_have_about_mesas_density, 6)
{
    static const size_t sound_in_mesa[] = {0, 2, 3};
    struct model model = index % 2 ? model_sphere() : model_hills(4, 7);
    double counts[2];
    for (enum library library = OURS; library <= MESAS; library++) {
        struct renderer renderer = recorder_for(library, &methods[sound_in_mesa[index / 2]]);
        send_model(&renderer, &model);
        counts[library] = (double)seen.triangle_count;
        renderer_free(&renderer);
    }
    ck_assert_msg(counts[OURS] < 2 * counts[MESAS] && counts[OURS] > counts[MESAS] / 4,
                  "%g triangles for Mesa's %g", counts[OURS], counts[MESAS]);
}

TEST_EACH(culling_drops_the_spans_that_are_out_of_view, 2)
{
    /* The view holds u up to 0.3: two of the four columns of patches. */
    static const float shifted[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.7f, 0, 0, 1};
    struct model model = model_flat(2, 5, 2, 3);
    struct renderer renderer = recorder_new(OURS);
    load_view(&renderer, shifted, identity);
    for (int culling = 0; culling < 2; culling++) {
        set(&renderer, GLU_CULLING, culling);
        forget();
        begin_model(&renderer, &model);
        if (index)
            send_box(&renderer, 0, 0, 1, 1, KEEP);
        gluEndSurface(renderer.object);
        ck_assert_double_eq_tol(seen_area(), culling ? 0.5 : 1, 1e-6);
    }
    renderer_free(&renderer);
}

TEST_EACH(an_impossible_demand_is_capped, 4)
{
    static const struct {
        GLenum method;
        double value;
    } demands[] = {{GLU_PATH_LENGTH, 0},
                   {GLU_PARAMETRIC_ERROR, -1},
                   {GLU_OBJECT_PATH_LENGTH, 1e-30},
                   {GLU_DOMAIN_DISTANCE, INFINITY}};
    struct model model = model_hills(4, 4);
    struct renderer renderer = recorder_new(OURS);
    load_view(&renderer, turned, perspective);
    sample_by(&renderer, demands[index].method, demands[index].value);
    draw_model(&renderer, &model);
    ck_assert_uint_le(seen.triangle_count, 2 * 130 * 130);
    ck_assert_double_eq_tol(seen_area(), 1, 1e-5);
    ck_assert_double_eq_tol(seen_boundary(), 4, 1e-5);
    renderer_free(&renderer);
}
