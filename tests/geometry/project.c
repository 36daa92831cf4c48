/* Tests gluProject, gluUnProject and gluUnProject4. */
#include "tests/geometry/recorder.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <math.h>

#define XYZ(array) &(array)[0], &(array)[1], &(array)[2]

static const double identity[16] = {1, [5] = 1, [10] = 1, [15] = 1};
/* This projection has a field of view of 90 degrees, a near plane at 1 and a far plane at 3. */
static const double frustum[16] = {1, [5] = 1, [10] = -2, -1, [14] = -3};
static const GLint viewport[4] = {10, 20, 200, 100};

static bool near(const double *vector, double x, double y, double z)
{
    return fabs(vector[0] - x) + fabs(vector[1] - y) + fabs(vector[2] - z) <=
           1e-12 * (fabs(x) + fabs(y) + fabs(z));
}

TEST(a_point_goes_to_the_window_and_back)
{
    const double model[16] = {2, [5] = 1, [10] = 1, [14] = -2, 1};
    double out[3];
    ck_assert(gluProject(0.5, -1, 0, model, frustum, viewport, XYZ(out)));
    ck_assert(near(out, 160, 45, 0.75));
    ck_assert(gluUnProject(160, 45, 0.75, model, frustum, viewport, XYZ(out)));
    ck_assert(near(out, 0.5, -1, 0));
}

TEST(a_point_behind_the_eye_is_projected)
{
    double out[3];
    ck_assert(gluProject(1, 0, 1, identity, frustum, viewport, XYZ(out)));
    ck_assert(near(out, 10, 70, 3));
}

TEST_EACH(tiny_and_huge_scales_are_not_singular, 2)
{
    const double scale = index ? 1e30 : 1e-30;
    const double model[16] = {scale, [5] = scale, [10] = scale, [15] = 1};
    double out[3];
    ck_assert(gluUnProject(160, 45, 0.75, model, frustum, viewport, XYZ(out)));
    ck_assert(near(out, 1 / scale, -1 / scale, -2 / scale));
}

TEST(unproject_4_neither_divides_nor_clamps)
{
    double out[4];
    ck_assert(gluUnProject4(160, 45, 8, 4, identity, identity, viewport, -4, 4, XYZ(out), &out[3]));
    ck_assert(near(out, 0.5, -0.5, 2) && out[3] == 4);
}

TEST(failure_leaves_the_outputs_alone)
{
    const double singular[16] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 3, 1, 4, 1};
    double out[4] = {7, 8, 9, 10};
    ck_assert(!gluProject(1, 1, 0, identity, frustum, viewport, XYZ(out)));
    ck_assert(!gluUnProject(1, 1, 1.5, identity, frustum, viewport, XYZ(out)));
    ck_assert(!gluUnProject(1, 1, 0, singular, frustum, viewport, XYZ(out)));
    ck_assert(!gluUnProject4(1, 1, 0, 1, singular, frustum, viewport, 0, 1, XYZ(out), &out[3]));
    ck_assert(!gluUnProject4(1, 1, 0, 0, identity, identity, viewport, 0, 1, XYZ(out), &out[3]));
    ck_assert(near(out, 7, 8, 9) && out[3] == 10);
}

TEST_EACH(a_null_pointer_is_a_failure, 7)
{
    double out[4] = {7, 8, 9, 10};
    void *p[7] = {(void *)identity, (void *)identity, (void *)viewport, XYZ(out), &out[3]};
    p[index] = NULL;
    ck_assert(index == 6 || !gluProject(1, 1, 1, p[0], p[1], p[2], p[3], p[4], p[5]));
    ck_assert(index == 6 || !gluUnProject(1, 1, 1, p[0], p[1], p[2], p[3], p[4], p[5]));
    ck_assert(!gluUnProject4(1, 1, 1, 1, p[0], p[1], p[2], 0, 1, p[3], p[4], p[5], p[6]));
    ck_assert(near(out, 7, 8, 9) && out[3] == 10);
}

static void require_close(GLint our_result, const double *ours, GLint mesas_result,
                          const double *mesas, int round)
{
    REQUIRE(our_result == mesas_result, "round %d gives %d", round, our_result);
    const double size = 1 + fabs(mesas[0]) + fabs(mesas[1]) + fabs(mesas[2]) + fabs(mesas[3]);
    for (size_t i = 0; i < 4; i++)
        REQUIRE(fabs(ours[i] - mesas[i]) <= 1e-8 * size, "round %d: %.17g, and Mesa's %.17g", round,
                ours[i], mesas[i]);
}

/* The second run picks its arguments from -1, 0 and 1, so that many matrices are singular and w is
 * often 0. */
TEST_BESIDE_MESA(projections_are_mesas, 2)
{
    const GLint view[4] = {-1, 2, 4, 8};
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        double v[36], ours[4] = {0}, mesas[4] = {0};
        for (size_t i = 0; i < COUNT(v); i++)
            v[i] = index ? (double)random_below(&seed, 3) - 1 : 20 * random_unit(&seed) - 10;
#define POINT v[0], v[1], v[2]
#define SCENE v + 4, v + 20, view
        require_close(gluProject(POINT, SCENE, XYZ(ours)), ours,
                      MESA(gluProject)(POINT, SCENE, XYZ(mesas)), mesas, round);
        for (size_t i = 0; i < 3; i++)
            REQUIRE(same_as_mesa(ours[i], mesas[i]), "round %d is not projected alike", round);
        /* Where w should be exactly 0, Mesa may compute a rounding error instead, and divide by
         * it. */
        const GLint result = MESA(gluUnProject)(POINT, SCENE, XYZ(mesas));
        if (fabs(mesas[0]) + fabs(mesas[1]) + fabs(mesas[2]) > 1e13)
            continue;
        require_close(gluUnProject(POINT, SCENE, XYZ(ours)), ours, result, mesas, round);
        const GLint result_4 =
            MESA(gluUnProject4)(POINT, v[3], SCENE, -1, 3, XYZ(mesas), &mesas[3]);
        if (!result_4 || fabs(mesas[3]) > 1e-13)
            require_close(gluUnProject4(POINT, v[3], SCENE, -1, 3, XYZ(ours), &ours[3]), ours,
                          result_4, mesas, round);
    }
}
