/* Tests that the vertices of a mesh lie on the spline and have the right normals, and that the mesh
 * covers the spline without cracks. */
#include "tests/nurbs/tolerance.h"
#include "tests/support/random.h"

#include <math.h>
#include <string.h>

static void require_on(const struct model *model, const struct corner *corner, const float *values,
                       size_t size)
{
    double point[4];
    model_point(model, corner->texture[0], corner->texture[1], point);
    for (size_t k = 0; k < size; k++)
        REQUIRE(fabs(values[k] - point[k]) < 1e-5, "%g for %g at %g, %g", values[k], point[k],
                corner->texture[0], corner->texture[1]);
}

static double extent(const struct model *model, int axis)
{
    return model_end(model, axis) - model_start(model, axis);
}

TEST_EACH(curves_of_every_order_lie_on_de_boors, 23)
{
    uint64_t seed = index;
    const GLenum type = index % 2 ? GL_MAP1_VERTEX_3 : GL_MAP1_VERTEX_4;
    struct model model = model_random(&seed, type, (int)index + 2, 1);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 20);
    draw_model(&renderer, &model);
    double length = 0;
    for (size_t i = 0; i < seen.segment_count; i++) {
        const struct corner *const from = seen.segments[i][0], *const to = seen.segments[i][1];
        require_on(&model, to, to->position, 3);
        length += to->texture[0] - from->texture[0];
        for (size_t k = 0; i && k < 3; k++)
            REQUIRE(from->position[k] == seen.segments[i - 1][1]->position[k], "a gap");
    }
    ck_assert_double_eq_tol(length, extent(&model, 0), 1e-5);
    renderer_free(&renderer);
}

TEST_EACH(surfaces_lie_on_de_boors_and_have_no_cracks, 46)
{
    uint64_t seed = index;
    const GLenum type = index % 2 ? GL_MAP2_VERTEX_3 : GL_MAP2_VERTEX_4;
    const int orders[] = {(int)index / 2 + 2, (int)random_below(&seed, 5) + 2};
    const size_t high = random_below(&seed, 2);
    struct model model = model_random(&seed, type, orders[high], orders[!high]);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, index % 3 ? GLU_PATH_LENGTH : GLU_PARAMETRIC_ERROR, index % 3 ? 30 : 2);
    draw_model(&renderer, &model);
    for (size_t i = 0; i < seen.corner_count; i++)
        require_on(&model, &seen.corners[i], seen.corners[i].position, 3);
    ck_assert_double_eq_tol(seen_area(), extent(&model, 0) * extent(&model, 1), 1e-4);
    ck_assert_double_eq_tol(seen_boundary(), 2 * (extent(&model, 0) + extent(&model, 1)), 1e-4);
    ck_assert_str_eq(seen.errors, "");
    renderer_free(&renderer);
}

TEST_EACH(maps_have_their_own_knots_and_orders, 10)
{
    uint64_t seed = index;
    struct model maps[] = {model_random(&seed, GL_MAP2_VERTEX_4, 4, 3),
                           model_random(&seed, GL_MAP2_COLOR_4, 2, 5),
                           model_random(&seed, GL_MAP2_NORMAL, 3, 2)};
    struct renderer renderer = recorder_new(OURS);
    begin_model(&renderer, &maps[0]);
    send_model(&renderer, &maps[1]);
    send_model(&renderer, &maps[2]);
    gluEndSurface(renderer.object);
    for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++) {
        require_on(&maps[0], at, at->position, 3);
        require_on(&maps[1], at, at->color, 4);
        require_on(&maps[2], at, at->normal, 3);
        REQUIRE(at->texture[2] == 0 && at->texture[3] == 1, "r and q are not 0 and 1");
    }
    double common[] = {INFINITY, INFINITY};
    for (int i = 0; i < 6; i++)
        common[i % 2] = fmin(common[i % 2], extent(&maps[i / 2], i % 2));
    ck_assert_double_eq_tol(seen_area(), common[0] * common[1], 1e-4);
    ck_assert_double_eq_tol(seen_boundary(), 2 * (common[0] + common[1]), 1e-4);
    renderer_free(&renderer);
}

TEST_EACH(generated_normals_are_the_cross_product_of_the_tangents, 4)
{
    uint64_t seed = index;
    struct model model = model_hills((int)index + 4, 8);
    model.type = GL_MAP2_VERTEX_4;
    for (int i = 0; i < 64; i++) {
        float *const point = model.points[i / 8][i % 8];
        point[3] = (float)(1 + 0.2 * random_unit(&seed));
        for (int k = 0; k < 3; k++)
            point[k] *= point[3];
    }
    struct renderer renderer = recorder_new(OURS);
    draw_model(&renderer, &model);
    ck_assert_uint_gt(seen.corner_count, 50);
    for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++) {
        double here[4], right[4], up[4], normal[3], length = 0;
        model_point(&model, at->texture[0], at->texture[1], here);
        model_point(&model, at->texture[0] + 1e-7, at->texture[1], right);
        model_point(&model, at->texture[0], at->texture[1] + 1e-7, up);
        for (int k = 0; k < 3; k++) {
            const int a = (k + 1) % 3, b = (k + 2) % 3;
            normal[k] =
                (right[a] - here[a]) * (up[b] - here[b]) - (right[b] - here[b]) * (up[a] - here[a]);
            length = hypot(length, normal[k]);
        }
        for (int k = 0; k < 3; k++)
            REQUIRE(fabs(at->normal[k] - normal[k] / length) < 1e-4, "%g for %g", at->normal[k],
                    normal[k] / length);
    }
    renderer_free(&renderer);
}

static void require_unit_radius(void)
{
    ck_assert_uint_gt(seen.corner_count, 16);
    for (size_t i = 0; i < seen.corner_count; i++) {
        const float *const p = seen.corners[i].position;
        REQUIRE(fabsf(hypotf(hypotf(p[0], p[1]), p[2]) - 1) < 3e-7, "%g %g %g", p[0], p[1], p[2]);
    }
}

TEST_EACH(a_circle_has_its_radius, 3)
{
    struct model circle = model_circle();
    /* Negating all homogeneous coordinates must change nothing. With a weight of 0, a single span
     * makes a half circle. */
    for (int i = 0; index == 1 && i < 36; i++)
        circle.points[i / 4][0][i % 4] *= -1;
    if (index == 2)
        circle = (struct model){GL_MAP1_VERTEX_4,
                                {3, 1},
                                {3, 1},
                                {{0, 0, 0, 1, 1, 1}, {0, 1}},
                                {{{1, 0, 0, 1}}, {{0, 1, 0, 0}}, {{-1, 0, 0, 1}}}};
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_PATH_LENGTH, 10);
    draw_model(&renderer, &circle);
    require_unit_radius();
    ck_assert_uint_lt(seen.segment_count, 120);
    renderer_free(&renderer);
}

TEST(a_sphere_has_its_radius_is_closed_and_has_normals_at_its_poles)
{
    struct model sphere = model_sphere();
    struct renderer renderer = recorder_new(OURS);
    draw_model(&renderer, &sphere);
    require_unit_radius();
    ck_assert_double_eq(seen_boundary(), 0);
    for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++)
        for (size_t k = 0; k < 3; k++)
            REQUIRE(fabsf(at->normal[k] - at->position[k]) < 1e-3, "%g for %g", at->normal[k],
                    at->position[k]);
    renderer_free(&renderer);
}

/* The arch is straight along y, and at its ends it runs along its control polygon. */
TEST_EACH(heavy_weights_make_no_pole_for_the_normals, 4)
{
    struct trial trial = trial_arch((double[]){0.01, 1000, 1000, 1e5}[index]);
    for (int i = 0; index == 2 && i < 4; i++)
        trial_weigh(&trial, i / 2 * 2, i % 2, 0.01);
    record_trial(OURS, &trial);
    const double s = sqrt(0.5);
    size_t at_ends = 0;
    for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++)
        if (at->texture[0] == 0 || at->texture[0] == 1) {
            const double x = at->texture[0] == 0 ? -s : s;
            REQUIRE(fabs(at->normal[0] - x) < 1e-5 && fabs(at->normal[2] - s) < 1e-5, "%g, %g, %g",
                    at->normal[0], at->normal[1], at->normal[2]);
            at_ends++;
        }
    ck_assert_uint_ge(at_ends, 4);
}

/* The first case is the textbook's semicircle, whose middle control point has a weight of 0. The
 * others are bands that are hardly wider than the rounding error of their other coordinates. */
TEST_EACH(a_thin_or_far_cylinder_has_its_normals, 3)
{
    const float radius = index == 1 ? 1000 : 1, offset = index == 2 ? 1e4f : 0;
    const float height = (float[]){1, 0.001f, 0.01f}[index];
    struct trial trial = trial_cylinder(radius, height, index == 0);
    for (int i = 0; i < 6; i++)
        trial.model.points[i / 2][i % 2][0] += offset * trial.model.points[i / 2][i % 2][3];
    trial.method = GLU_DOMAIN_DISTANCE;
    trial.value = 12;
    record_trial(OURS, &trial);
    ck_assert_uint_eq(seen.triangle_count, 2 * 12 * 12);
    for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++) {
        const float along =
            at->normal[0] * (at->position[0] - offset) + at->normal[1] * at->position[1];
        REQUIRE(along > 0.999f * radius, "a cosine of %g at %g", along / radius, at->texture[0]);
    }
}

/* The control points at the pole are not quite equal, because each has been multiplied by its
 * weight and rounded. */
TEST(a_pole_has_a_normal_whatever_its_weights)
{
    for (uint64_t round = 0; round < 50; round++) {
        uint64_t seed = round;
        struct trial trial = trial_arch(1);
        trial.model = model_flat(3, 3, 2, 2);
        for (int i = 0; i < 6; i++) {
            const float x = 0.3f + (float[]){0, -1, 0, 0, 0, 1}[i], y = i % 2 ? 1.7f : 0.7f;
            memcpy(trial.model.points[i / 2][i % 2], (float[]){x, y, 0.1f + y, 1},
                   sizeof(float[4]));
            trial_weigh(&trial, i / 2, i % 2, 0.01 * pow(1e5, random_unit(&seed)));
        }
        trial.method = GLU_DOMAIN_DISTANCE;
        trial.value = 4;
        record_trial(OURS, &trial);
        for (const struct corner *at = seen.corners; at < seen.corners + seen.corner_count; at++)
            REQUIRE(at->texture[1] > 0 || at->normal[2] - at->normal[1] > 0.99 * sqrt(2),
                    "round %d: %g, %g, %g at %g", (int)round, at->normal[0], at->normal[1],
                    at->normal[2], at->texture[0]);
    }
}

TEST_EACH(surfaces_that_share_a_side_meet_without_cracks, 2)
{
    struct model right = model_hills(4, 4), left = right;
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++) {
            const float *const mirrored = right.points[3 - i][j];
            left.points[i][j][0] = -2 * mirrored[0];
            left.points[i][j][1] = powf(mirrored[1], (float)(4 - i)) * (float)(4 - i);
            left.points[i][j][2] = mirrored[2];
        }
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, index ? GLU_PATH_LENGTH : GLU_PARAMETRIC_ERROR, index ? 20 : 0.2);
    draw_model(&renderer, &left);
    draw_model(&renderer, &right);
    ck_assert_double_eq_tol(seen_boundary(), 6, 1e-5);
    renderer_free(&renderer);
}

/* Converting a vertex to floats hides most rounding differences between two spans. It does not hide
 * them in a coordinate that should be 0, so this test looks there. */
TEST_EACH(spans_agree_to_the_bit_where_a_coordinate_cancels, 6)
{
    const int order = (int)index + 3, count = order + 5;
    struct model model = model_flat(order, count, 2, 2);
    for (int i = 0; i < count + order; i++)
        model.knots[0][i] = i < order ? -1 : i >= count ? 1 : 0.31f * (float)(i - order - 2);
    for (int i = 0; i < count; i++)
        model.points[i][0][0] = model.points[i][1][0] = 0.7f * (float)(2 * i + 1 - count);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 1);
    draw_model(&renderer, &model);
    ck_assert_double_eq_tol(seen_boundary(), 6, 1e-5);
    renderer_free(&renderer);
}

TEST(a_knot_as_frequent_as_the_order_breaks_the_curve)
{
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 1);
    float points[] = {0, 0, 0, 1, 0, 0, 5, 0, 0, 7, 0, 0};
    gluNurbsCurve(renderer.object, 6, (float[]){0, 0, 1, 1, 2, 2}, 3, points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(renderer.object, 3, (float[]){0, 1, 2}, 3, points, 1, GL_MAP1_VERTEX_3);
    const float expected[] = {0, 0.5f, 1, 5, 6, 7, 0, 0, 0, 1, 1, 1};
    ck_assert_uint_eq(seen.corner_count, COUNT(expected));
    ck_assert_uint_eq(seen.segment_count, 8);
    for (size_t i = 0; i < COUNT(expected); i++)
        ck_assert_float_eq(seen.corners[i].position[0], expected[i]);
    renderer_free(&renderer);
}
