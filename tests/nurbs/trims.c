/* Tests that trims keep exactly the right region, and that the mesh has no boundary other than the
 * trims. */
#include "tests/nurbs/recording.h"
#include "tests/support/random.h"

#include <math.h>

/* These steps give grids whose lines meet the trims below in different ways, over one span or
 * several. */
static const double steps[] = {1, 4, 7, 10, 100};
#define GRIDS (2 * COUNT(steps))

static struct renderer begin_grid(size_t grid)
{
    struct model model = model_hills(4, grid % 2 ? 4 : 7);
    const struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, steps[grid / 2 % COUNT(steps)]);
    begin_model(&renderer, &model);
    return renderer;
}

static void end_with(struct renderer *renderer, double area, double boundary, double tolerance)
{
    gluEndSurface(renderer->object);
    ck_assert_str_eq(seen.errors, "");
    ck_assert_double_eq_tol(seen_area(), area, tolerance);
    ck_assert_double_eq_tol(seen_boundary(), boundary, 10 * tolerance);
    renderer_free(renderer);
}

TEST_EACH(holes_and_islands_nest_in_any_order, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    for (size_t i = 0; i < 4; i++) {
        const size_t depth = (i + index) % 4;
        const float margin = (float[]){0, 0.1f, 0.25f, 0.43f}[depth];
        send_box(&renderer, margin, margin, 1 - margin, 1 - margin, depth % 2 ? CUT : KEEP);
    }
    end_with(&renderer, 1 - 0.64 + 0.25 - 0.0196, 4 * (1 + 0.8 + 0.5 + 0.14), 1e-6);
}

TEST_EACH(loops_are_clipped_to_the_domain, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    send_box(&renderer, -1e30f, -3, 1e30f, 2, KEEP);
    send_box(&renderer, 0.5f, 0.25f, 1.5f, 0.75f, CUT);
    send_circle(&renderer, 5, 0, 1, CUT);
    end_with(&renderer, 0.75, 5, 1e-6);
}

TEST_EACH(holes_may_touch_the_outer_loop_and_each_other, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    send_box(&renderer, 0, 0, 1, 1, KEEP);
    send_box(&renderer, 0, 0.2f, 0.3f, 0.5f, CUT);
    send_box(&renderer, 0.3f, 0.5f, 0.5f, 0.7f, CUT);
    send_polygon(&renderer, (float[]){1, 0.33f, 0.6f, 0.03f, 0.6f, 0.33f}, 3);
    end_with(&renderer, 1 - 0.09 - 0.04 - 0.06, 4.6 + 0.8 + 1.2, 1e-6);
}

TEST_EACH(a_hole_may_touch_a_slanted_edge, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    send_polygon(&renderer, (float[]){0, 0, 0.9f, 0, 0.9f, 0.3f}, 3);
    send_polygon(&renderer, (float[]){0.6f, 0.2f, 0.7f, 0.1f, 0.6f, 0.1f}, 3);
    end_with(&renderer, 0.135 - 0.005, 1.2 + sqrt(0.9) + 0.2 + sqrt(0.02), 1e-6);
}

TEST_EACH(circles_may_touch_though_their_chords_cross, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    send_circle(&renderer, 0.5f, 0.5f, 0.45f, KEEP);
    send_circle(&renderer, 0.5f + 0.6f * 0.15f, 0.5f + 0.8f * 0.15f, 0.3f, CUT);
    gluEndSurface(renderer.object);
    ck_assert_str_eq(seen.errors, "");
    ck_assert_double_eq_tol(seen_area(), M_PI * (0.2025 - 0.09), 0.04 / steps[index / 2]);
    renderer_free(&renderer);
}

/* A chord of length c is at most c * c / 8r from its circle. The grid is so fine that the length of
 * a chord is what limits it, and TRIM_FLATNESS would allow far longer ones. */
TEST(a_chord_of_a_curved_trim_is_at_most_two_cells_long)
{
    const double cell = 0.001, radius = 0.45, rounding = 2e-7;
    const double most_extent = 2 * cell; /* The 2 is TRIM_CHORD_CELLS. */
    struct model model = model_flat(2, 2, 2, 2);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 1 / cell);
    set(&renderer, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    begin_model(&renderer, &model);
    send_circle(&renderer, 0.5f, 0.5f, (float)radius, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_uint_gt(seen.segment_count, 1000);
    for (size_t i = 0; i < seen.segment_count; i++) {
        const float *const a = seen.segments[i][0]->position;
        const float *const b = seen.segments[i][1]->position;
        const double x = ((double)a[0] + b[0] - 1) / 2;
        const double y = ((double)a[1] + b[1] - 1) / 2;
        const double middle = hypot(x, y);
        /* The limit is on the extent along each axis, so a slanting chord may be longer. */
        const double longest = most_extent * middle / fmax(fabs(x), fabs(y));
        REQUIRE(radius - middle <= longest * longest / (8 * radius) + rounding,
                "a chord is too long");
    }
    renderer_free(&renderer);
}

TEST(curved_trims_have_their_area)
{
    struct renderer renderer = begin_grid(GRIDS - 1);
    send_circle(&renderer, 0.5f, 0.5f, 0.45f, KEEP);
    send_drop(&renderer);
    send_circle(&renderer, 0.5f, 0.55f, 0.1f, KEEP);
    const double arch = 0.87371; /* its length, by Simpson's rule */
    end_with(&renderer, M_PI * (0.2025 + 0.01) - 0.195, 1.1 * M_PI + arch + 2 * hypot(0.25, 0.3),
             2e-4);
}

TEST_EACH(repeated_points_small_gaps_and_weights_are_accepted, GRIDS)
{
    struct renderer renderer = begin_grid(index);
    GLUnurbs *const nurbs = renderer.object;
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 3, (float[]){0.1f, 0.1f, 0.1f, 0.1f, 0.89f, 0.1f}, 2, GLU_MAP1_TRIM_2);
    gluPwlCurve(nurbs, 0, (float[]){0}, 2, GLU_MAP1_TRIM_2);
    gluBeginCurve(nurbs);
    gluPwlCurve(nurbs, 2, (float[]){1.8f, 0.2f, 2, 9, 3.6f, 3.6f, 4}, 4, GLU_MAP1_TRIM_3);
    gluEndCurve(nurbs);
    gluNurbsCurve(nurbs, 5, (float[]){0, 0, 1, 2, 2}, 3,
                  (float[]){0.9f, 0.9f, 7, 0.1f, 0.9f, 7, 0.1f, 0.09f, 7}, 2, GL_MAP1_VERTEX_3);
    gluEndTrim(nurbs);
    end_with(&renderer, 0.64, 3.2, 1e-6);
}

TEST(a_trim_at_the_float_nearest_to_a_grid_line_leaves_no_slivers)
{
    struct renderer renderer = begin_grid(7);
    send_box(&renderer, 0.7f, 0.3f, 0.8f, 0.6f, KEEP);
    end_with(&renderer, 0.03, 0.8, 1e-6);
    ck_assert_uint_eq(seen.triangle_count, 2 * 1 * 3);
}

TEST(a_loop_outside_the_domain_keeps_nothing)
{
    struct renderer renderer = begin_grid(0);
    send_box(&renderer, 1, 0, 2, 1, KEEP);
    end_with(&renderer, 0, 0, 1e-9);
}

/* Sends a polygon that is star-shaped about (0.5, 0.5), and adds its area and its length to the
 * totals. If it is put on a lattice, its corners and edges fall on grid lines, or a few bits beside
 * them. */
static void send_star(const struct renderer *renderer, uint64_t *seed, double radius,
                      enum turning turning, double sums[2])
{
    float points[12][2];
    const bool on_lattice = random_below(seed, 3);
    const double jitter = random_below(seed, 2) ? 0 : 5e-7;
    for (size_t i = 0; i < COUNT(points); i++) {
        const double angle = (turning == KEEP ? 2 : -2) * M_PI * (double)i / 12;
        const double length = radius * (0.7 + 0.3 * random_unit(seed));
        const double point[] = {0.5 + length * cos(angle), 0.5 + length * sin(angle)};
        for (size_t k = 0; k < 2; k++)
            points[i][k] =
                (float)(on_lattice ? round(20 * point[k]) / 20 + jitter * (random_unit(seed) - 0.5)
                                   : point[k]);
    }
    for (size_t i = 0; i < COUNT(points); i++) {
        const float *const a = points[i], *const b = points[(i + 1) % COUNT(points)];
        sums[0] += ((double)a[0] * b[1] - (double)a[1] * b[0]) / 2;
        sums[1] += hypot((double)a[0] - b[0], (double)a[1] - b[1]);
    }
    send_polygon(renderer, (const float *)points, COUNT(points));
}

TEST(random_rings_have_their_area_and_no_cracks)
{
    for (uint64_t round = 0; round < 400; round++) {
        uint64_t seed = round;
        struct model model = model_hills(3, 3 + (int)random_below(&seed, 5));
        struct renderer renderer = recorder_new(OURS);
        sample_by(&renderer, round % 4 ? GLU_DOMAIN_DISTANCE : GLU_PATH_LENGTH,
                  round % 2 ? 20 : 10 + 30 * random_unit(&seed));
        begin_model(&renderer, &model);
        double sums[2] = {0, 0};
        send_star(&renderer, &seed, 0.5, KEEP, sums);
        send_star(&renderer, &seed, 0.25, CUT, sums);
        end_with(&renderer, sums[0], sums[1], 3e-6);
    }
}

TEST(trims_follow_a_domain_that_is_not_the_unit_square)
{
    struct model model = model_hills(3, 5);
    for (int i = 0; i < 8; i++) {
        model.knots[0][i] = 1000 + 8 * model.knots[0][i];
        model.knots[1][i] = model.knots[1][i] / 4 - 1;
    }
    struct renderer renderer = recorder_new(OURS);
    begin_model(&renderer, &model);
    send_box(&renderer, 1000, -1, 1008, -0.75f, KEEP);
    send_box(&renderer, 1001, -0.9375f, 1004, -0.8125f, CUT);
    end_with(&renderer, 2 - 0.375, 16.5 + 6.25, 1e-5);
}

TEST_EACH(outlines_run_round_what_is_kept_of_each_patch, 2)
{
    struct model model = model_flat(2, 3, 2, 2);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 10);
    set(&renderer, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    begin_model(&renderer, &model);
    if (index) {
        send_box(&renderer, 0, 0, 1, 1, KEEP);
        send_box(&renderer, 0.25f, 0.25f, 0.75f, 0.5f, CUT);
    }
    gluEndSurface(renderer.object);
    double length = 0;
    for (size_t i = 0; i < seen.segment_count; i++) {
        const float *const a = seen.segments[i][0]->position;
        const float *const b = seen.segments[i][1]->position;
        const double step = hypot((double)a[0] - b[0], (double)a[1] - b[1]);
        REQUIRE(step < 0.1001, "a segment of %g", step);
        length += step;
    }
    ck_assert_double_eq_tol(length, index ? 7 : 6, 1e-6);
    ck_assert_uint_eq(seen.triangle_count, 0);
    renderer_free(&renderer);
}
