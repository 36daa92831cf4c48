/* Tests that each sampling method keeps its tolerance with about as many triangles as Mesa. It also
 * tests culling, and the limits on impossible requests. */
#include "tests/nurbs/gl.h"
#include "tests/nurbs/tolerance.h"
#include "tests/support/random.h"

#include <math.h>
#include <string.h>

/* This matrix turns the unit cube, and puts it close in front of the eye. */
static const float turned[16] = {0.8f,  0, 0.6f, 0, 0, 1,     0,     0,
                                 -0.6f, 0, 0.8f, 0, 0, -0.5f, -2.5f, 1};
static const float perspective[16] = {2, 0, 0, 0, 0, 1.5f, 0, 0, 0, 0, -1, -1, 0, 0, -0.2f, 0};

static const struct method {
    GLenum name;
    double tolerance;
} methods[] = {
    {GLU_PATH_LENGTH, 25},
    {GLU_PARAMETRIC_ERROR, 0.5},
    {GLU_OBJECT_PATH_LENGTH, 0.2},
    {GLU_OBJECT_PARAMETRIC_ERROR, 0.004},
};

static void require_tolerance(const struct method *method, const struct model *model,
                              enum trimming trimming)
{
    struct trial trial = {*model, trimming, method->name, method->tolerance,
                          .window = VIEWPORT_SIZE};
    memcpy(trial.view, turned, sizeof turned);
    memcpy(trial.projection, perspective, sizeof perspective);
    record_trial(OURS, &trial);
    const double worst = seen_worst(&trial);
    ck_assert_double_le(worst, 1);
    ck_assert_double_gt(worst, 0.1);
}

TEST_EACH(random_splines_keep_the_tolerance, 16 * COUNT(methods))
{
    static const GLenum types[] = {GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_3,
                                   GL_MAP2_VERTEX_4};
    const struct method *const method = &methods[index % COUNT(methods)];
    uint64_t seed = index;
    const int order = 3 + (int)random_below(&seed, 3);
    struct model model = model_random(&seed, types[index / COUNT(methods) % 4], order, order - 1);
    require_tolerance(method, &model, NO_TRIMS);
}

TEST_EACH(a_saddle_with_straight_sides_keeps_the_tolerance_trimmed_or_not, 2 * COUNT(methods))
{
    const struct method *const method = &methods[index / 2];
    struct model model = model_flat(2, 2, 2, 2);
    model.points[0][0][2] = model.points[1][1][2] = 1;
    require_tolerance(method, &model, index % 2 ? DISC : NO_TRIMS);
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

TEST_EACH(culling_drops_the_spans_that_are_out_of_view, 2)
{
    /* The view covers u up to 0.3, which touches two of the four columns of patches. */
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
    /* The patch gets SURFACE_CAP / FALLBACK_DIVISOR = 128 segments along each axis. The 130 leaves
     * a little room for stitching. */
    ck_assert_uint_le(seen.triangle_count, 2 * 130 * 130);
    ck_assert_double_eq_tol(seen_area(), 1, 1e-5);
    ck_assert_double_eq_tol(seen_boundary(), 4, 1e-5);
    renderer_free(&renderer);
}

TEST(a_large_demand_gets_as_many_segments_as_the_cap)
{
    struct model surface = model_flat(2, 2, 2, 2);
    struct model curve = model_flat(2, 2, 1, 1);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 60000); /* This is below UNREASONABLE_SEGMENTS. */
    set(&renderer, GLU_V_STEP, 1);
    draw_model(&renderer, &surface);
    draw_model(&renderer, &curve);
    ck_assert_uint_eq(seen.triangle_count, 2 * 1024); /* SURFACE_CAP */
    ck_assert_uint_eq(seen.segment_count, 16384);     /* CURVE_CAP */
    renderer_free(&renderer);
}
