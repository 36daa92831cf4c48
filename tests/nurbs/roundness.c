/* Tests GLU_DOMAIN_DISTANCE with few steps. NURBS trims, and the surface beside them, must still be
 * followed closely. The bounds on areas and triangles here depend on ROUND_SEGMENT_ANGLE and
 * ROUND_CAP. */
#include "tests/nurbs/recording.h"
#include "tests/support/random.h"

#include <math.h>
#include <string.h>

/* Returns a cylinder of radius 1 about the z axis, with u from 0 to 4 and v from 0 to 1. */
static struct model model_cylinder(float height)
{
    struct model model = model_circle();
    model.type = GL_MAP2_VERTEX_4;
    model.order[1] = model.count[1] = 2;
    for (int i = 0; i < 4; i++)
        model.knots[1][i] = i < 2 ? 0 : 1;
    for (int i = 0; i < model.count[0]; i++)
        for (int k = 0; k < 4; k++)
            model.points[i][1][k] = k == 2 ? height * model.points[i][0][3] : model.points[i][0][k];
    return model;
}

/* Draws the part of a cylinder's wall between two rims. The upper rim is a parabola that rises by
 * `arch` in the middle. */
static void draw_wall(float height, float low, float high, float arch)
{
    struct model model = model_cylinder(height);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 4);
    set(&renderer, GLU_U_STEP, 1);
    begin_model(&renderer, &model);
    gluBeginTrim(renderer.object);
    gluNurbsCurve(renderer.object, 6, (float[]){0, 0, 1, 2, 3, 3}, 2,
                  (float[]){0, high, 0, low, 4, low, 4, high}, 2, GLU_MAP1_TRIM_2);
    gluNurbsCurve(renderer.object, 6, (float[]){0, 0, 0, 1, 1, 1}, 2,
                  (float[]){4, high, 2, high + 2 * arch, 0, high}, 3, GLU_MAP1_TRIM_2);
    gluEndTrim(renderer.object);
    gluEndSurface(renderer.object);
    renderer_free(&renderer);
}

/* Sets *area to the area of all triangles, and *axial to the area of those whose normal is more
 * than 30 degrees from the xy plane. */
static void measure_wall(double *area, double *axial)
{
    *area = *axial = 0;
    for (size_t i = 0; i < seen.triangle_count; i++) {
        double sides[2][3], cross[3];
        for (size_t k = 0; k < 6; k++)
            sides[k / 3][k % 3] = (double)seen.triangles[i][1 + k / 3]->position[k % 3] -
                                  seen.triangles[i][0]->position[k % 3];
        for (size_t k = 0; k < 3; k++)
            cross[k] = sides[0][(k + 1) % 3] * sides[1][(k + 2) % 3] -
                       sides[0][(k + 2) % 3] * sides[1][(k + 1) % 3];
        const double length = hypot(hypot(cross[0], cross[1]), cross[2]);
        *area += length / 2;
        *axial += fabs(cross[2]) > length / 2 ? length / 2 : 0;
    }
}

TEST(a_cylinder_is_round_and_has_no_slivers_that_face_along_its_axis)
{
    for (uint64_t round = 0; round < 200; round++) {
        uint64_t seed = round;
        const float height = (float[]){0.01f, 0.2f, 1, 30}[round % 4];
        const float low = round % 3 ? 0.3f * (float)random_unit(&seed) : 0;
        const float high = round % 5 ? 0.4f + 0.3f * (float)random_unit(&seed) : 0.5001f;
        const float arch = round % 7 < 3 ? 0 : 0.2f * (float)random_unit(&seed);
        draw_wall(height, low, high, arch);
        double area, axial;
        measure_wall(&area, &axial);
        const double exact = 2 * M_PI * height * (high - low + 2 * arch / 3);
        REQUIRE(fabs(area / exact - 1) < 0.005 && axial < 1e-6 * exact,
                "round %d: an area of %g for %g, of which %g faces along the axis", (int)round,
                area, exact, axial);
        REQUIRE(seen.triangle_count < (height < 1 ? 2000 : 400), "%zu triangles",
                seen.triangle_count);
    }
}

/* The lid is a plane with different steps from the cylinder's, and with u and v on different
 * scales. */
TEST(a_cylinder_and_its_lid_have_the_same_rim)
{
    static float rim[1000][2];
    size_t count = 0;
    draw_wall(1, 0, 1, 0);
    for (size_t i = 0; i < seen.corner_count && count < COUNT(rim); i++)
        if (seen.corners[i].position[2] == 0) {
            rim[count][0] = seen.corners[i].position[0];
            rim[count++][1] = seen.corners[i].position[1];
        }
    struct model plane = model_flat(2, 2, 2, 2), circle = model_circle();
    for (int i = 0; i < 8; i++)
        plane.points[i / 4][i / 2 % 2][i % 2] = (i % 2 ? i / 2 % 2 : i / 4) ? 2 : -2;
    plane.knots[0][2] = plane.knots[0][3] = 8;
    circle.type = GLU_MAP1_TRIM_3;
    for (int i = 0; i < circle.count[0]; i++) {
        float *const point = circle.points[i][0];
        point[0] = 2 * point[0] + 4 * point[3];
        point[1] = point[1] / 4 + point[3] / 2;
        point[2] = point[3];
    }
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 0.1);
    begin_model(&renderer, &plane);
    gluBeginTrim(renderer.object);
    send_model(&renderer, &circle);
    gluEndTrim(renderer.object);
    gluEndSurface(renderer.object);
    renderer_free(&renderer);
    ck_assert_uint_ge(seen.triangle_count, 30);
    for (size_t i = 0; i < seen.corner_count; i++) {
        const float *const at = seen.corners[i].position;
        float nearest = 1;
        for (size_t j = 0; j < count; j++)
            nearest = fminf(nearest, hypotf(at[0] - rim[j][0], at[1] - rim[j][1]));
        REQUIRE(nearest < 1e-5, "%g, %g is %g from the wall's vertices", at[0], at[1], nearest);
    }
}

/* The two spans of this cylinder are rational cubic semicircles. */
TEST(a_cylinder_of_a_higher_order_is_round)
{
    static const float ring[7][3] = {{3, 0, 3},   {1, 2, 1},  {-1, 2, 1}, {-3, 0, 3},
                                     {-1, -2, 1}, {1, -2, 1}, {3, 0, 3}};
    struct model model = model_flat(4, 7, 2, 2);
    model.type = GL_MAP2_VERTEX_4;
    model.knots[0][4] = model.knots[0][6] = 0.5f;
    for (int i = 0; i < 14; i++) {
        const float *const at = ring[i / 2];
        memcpy(model.points[i / 2][i % 2], (float[]){at[0], at[1], i % 2 ? at[2] : 0, at[2]},
               sizeof(float[4]));
    }
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 4);
    begin_model(&renderer, &model);
    send_circle(&renderer, 0.5f, 0.5f, 1, KEEP);
    gluEndSurface(renderer.object);
    renderer_free(&renderer);
    double area, axial;
    measure_wall(&area, &axial);
    ck_assert_double_eq_tol(area / (2 * M_PI), 1, 0.005);
}

TEST(a_small_hole_is_round)
{
    struct model plane = model_flat(2, 2, 2, 2);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 4);
    begin_model(&renderer, &plane);
    send_box(&renderer, 0, 0, 1, 1, KEEP);
    send_circle(&renderer, 0.4f, 0.4f, 0.02f, CUT);
    gluEndSurface(renderer.object);
    ck_assert_double_eq_tol((1 - seen_area()) / (M_PI * 0.0004), 1, 0.01);
    renderer_free(&renderer);
}

TEST(piecewise_linear_trims_leave_the_steps_as_they_are)
{
    struct model model = model_cylinder(1);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 2);
    begin_model(&renderer, &model);
    send_box(&renderer, 0, 0, 4, 1, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_uint_eq(seen.triangle_count, 2 * 8 * 2);
    renderer_free(&renderer);
}
