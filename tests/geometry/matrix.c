/* Tests the GL calls that gluPerspective, gluLookAt, gluOrtho2D and gluPickMatrix make. */
#include "tests/geometry/recorder.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <math.h>

static struct recording ours, mesas;

static void require_call(size_t which, struct call expected)
{
    ck_assert_uint_gt(ours.count, which);
    ck_assert_int_eq(ours.calls[which].function, expected.function);
    for (size_t i = 0; i < 16; i++)
        REQUIRE(fabs(ours.calls[which].arguments[i] - expected.arguments[i]) < 1e-6,
                "argument %zu is %g, not %g", i, ours.calls[which].arguments[i],
                expected.arguments[i]);
}

TEST(perspective_is_the_frustum_of_the_specification)
{
    record_into(&ours);
    gluPerspective(90, 2, 1, 3);
    require_call(0, (struct call){MULTIPLY_DOUBLE, {0.5, [5] = 1, [10] = -2, -1, [14] = -3}});
}

TEST(an_infinite_far_plane_gives_the_limit)
{
    record_into(&ours);
    gluPerspective(90, 2, 4, INFINITY);
    require_call(0, (struct call){MULTIPLY_DOUBLE, {0.5, [5] = 1, [10] = -1, -1, [14] = -8}});
}

TEST(an_empty_frustum_or_pick_region_makes_no_call)
{
    GLint viewport[4] = {0, 0, 100, 100};
    record_into(&ours);
    gluPerspective(0, 1, 1, 2);
    gluPerspective(60, 0, 1, 2);
    gluPerspective(60, 1, 2, 2);
    gluPickMatrix(5, 5, 0, 1, viewport);
    gluPickMatrix(5, 5, 1, -1, viewport);
    gluPickMatrix(5, 5, 1, 1, NULL);
    ck_assert_uint_eq(ours.count, 0);
}

TEST(ortho_2d_is_ortho_from_minus_one_to_one)
{
    record_into(&ours);
    gluOrtho2D(1, 2, 3, 4);
    require_call(0, (struct call){ORTHO, {1, 2, 3, 4, -1, 1}});
}

TEST(the_pick_region_fills_the_viewport)
{
    record_into(&ours);
    gluPickMatrix(35, 70, 10, 4, (GLint[]){10, 20, 100, 80});
    require_call(0, (struct call){TRANSLATE_FLOAT, {5, -5, 0}});
    require_call(1, (struct call){SCALE_FLOAT, {10, 20, 1}});
}

static const double distances[] = {1, 1e20, 1e300, 1e-30, 1e-300};

TEST_EACH(look_at_works_at_any_distance, COUNT(distances))
{
    const double distance = distances[index];
    record_into(&ours);
    gluLookAt(distance, 0, 0, 0, 0, 0, distance, 0, distance);
    require_call(0, (struct call){MULTIPLY_FLOAT, {0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, [15] = 1}});
    require_call(1, (struct call){TRANSLATE_DOUBLE, {-distance, 0, 0}});
}

TEST(look_at_with_no_direction_gives_zero_rows)
{
    record_into(&ours);
    gluLookAt(1, 2, 3, 1, 2, 3, 0, 1, 0);
    require_call(0, (struct call){MULTIPLY_FLOAT, {[15] = 1}});
    gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0);
    require_call(2, (struct call){MULTIPLY_FLOAT, {[6] = 1, [15] = 1}});
}

#define COMPARE(function, ...)                                                                     \
    do {                                                                                           \
        record_into(&ours);                                                                        \
        function(__VA_ARGS__);                                                                     \
        record_into(&mesas);                                                                       \
        MESA(function)(__VA_ARGS__);                                                               \
        require_same_calls(&ours, &mesas, #function);                                              \
    } while (0)

TEST_BESIDE_MESA(scaling_a_large_view_changes_no_bit, 1)
{
    COMPARE(gluLookAt, 1.1e9, -2.3e8, 7.7e7, 1, 2, 3, 1e-8, 3e-8, 7e-9);
}

/* The second run picks its arguments from -1, 0 and 1, which produces every degenerate case. */
TEST_BESIDE_MESA(matrices_are_mesas, 2)
{
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        double v[9];
        for (size_t i = 0; i < COUNT(v); i++)
            v[i] = index ? (double)random_below(&seed, 3) - 1 : 400 * random_unit(&seed) - 100;
        GLint viewport[4] = {(GLint)v[4], (GLint)v[5], (GLint)v[6], (GLint)v[7]};
        COMPARE(gluPerspective, index ? 180 * v[0] : v[0], v[1], v[2], v[3]);
        COMPARE(gluLookAt, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
        COMPARE(gluOrtho2D, v[0], v[1], v[2], v[3]);
        COMPARE(gluPickMatrix, v[0], v[1], v[2], v[3], viewport);
    }
}
