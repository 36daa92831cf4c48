/* Tests normals, the direction of the triangles, and polygons that are not in the xy plane. */
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/judge.h"

#include <math.h>

static const char *const counter_clockwise = "0 0 4 0 4 4 2 3 0 4; 1 1 1 2 2 2 2 1"; /* area 13 */
static const char *const clockwise = "0 0 0 4 2 3 4 4 4 0; 1 1 2 1 2 2 1 2";

static double area_of(const char *text, struct request request)
{
    struct shape shape = shape_parse(text);
    struct drawing drawing = draw(&hotglu, &shape, request);
    const double area = drawing.fault ? NAN : drawing_area(&drawing);
    drawing_free(&drawing);
    shape_free(&shape);
    return area;
}

TEST_EACH(without_a_normal_the_input_is_positive_and_keeps_its_orientation, 3)
{
    const struct request positive = {GLU_TESS_WINDING_POSITIVE, (enum style)index, {0}};
    const struct request negative = {GLU_TESS_WINDING_NEGATIVE, (enum style)index, {0}};
    ck_assert_double_eq(area_of(counter_clockwise, positive), 13);
    ck_assert_double_eq(area_of(clockwise, positive), -13);
    ck_assert_double_eq(area_of("0 0 0 2 2 2 2 0", positive), -4);
    ck_assert_double_eq(area_of(clockwise, negative), 0);
}

TEST_EACH(output_is_counter_clockwise_about_a_given_normal, 3)
{
    const struct request up = {GLU_TESS_WINDING_NEGATIVE, (enum style)index, {0.3, -0.4, 0.5}};
    const struct request down = {GLU_TESS_WINDING_NEGATIVE, (enum style)index, {0, 0, -1e-300}};
    ck_assert_double_eq(area_of(clockwise, up), 13);
    ck_assert_double_eq(area_of("0 0 0 2 2 2 2 0", up), 4);
    ck_assert_double_eq(area_of(counter_clockwise, up), 0);
    ck_assert_double_eq(area_of(counter_clockwise, down), -13);
}

TEST(the_largest_axis_of_the_normal_is_dropped)
{
    const struct request edge_on = {GLU_TESS_WINDING_ODD, NO_COMBINE, {1, 0, 0.9}};
    ck_assert_double_eq(area_of(counter_clockwise, edge_on), 0);
}

static const double sizes[] = {1, 1e-100, 1e-250, 1e149};

/* The triangles' vector areas all point along u x v, and sum to that many times it. */
static double area_in_plane(const char *text, const double u[3], const double v[3], double size)
{
    struct shape shape = shape_parse(text);
    for (struct vertex *at = shape.vertices; at < shape.vertices + shape.count; at++)
        *at = (struct vertex){(at->x * u[0] + at->y * v[0]) * size,
                              (at->x * u[1] + at->y * v[1]) * size,
                              (at->x * u[2] + at->y * v[2]) * size, at->ends_contour};
    struct drawing drawing = draw(&hotglu, &shape, (struct request){.rule = GLU_TESS_WINDING_ODD});
    const double normal[3] = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2],
                              u[0] * v[1] - u[1] * v[0]};
    double area = drawing.fault ? NAN : 0;
    for (size_t i = 0; i < drawing.side_count; i++) {
        const struct vertex from = drawing.sides[i].from, to = drawing.sides[i].to;
        const double a[3] = {from.x / size, from.y / size, from.z / size};
        const double b[3] = {to.x / size, to.y / size, to.z / size};
        for (size_t axis = 0; axis < 3; axis++)
            area += normal[(axis + 2) % 3] *
                    (a[axis] * b[(axis + 1) % 3] - a[(axis + 1) % 3] * b[axis]);
    }
    drawing_free(&drawing);
    shape_free(&shape);
    return area / 2 / (normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
}

TEST_EACH(any_plane_is_found, COUNT(sizes))
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 300; trial++) {
        double u[3], v[3];
        for (size_t axis = 0; axis < 3; axis++) {
            u[axis] = (double)random_below(&seed, 3) - 1;
            v[axis] = (double)random_below(&seed, 3) - 1;
        }
        const size_t axis = random_below(&seed, 3);
        u[axis] = v[(axis + 1) % 3] = 1.25;
        REQUIRE(fabs(area_in_plane(counter_clockwise, u, v, sizes[index]) - 13) < 1e-9 &&
                    fabs(area_in_plane(clockwise, u, v, sizes[index]) + 13) < 1e-9,
                "trial %d", trial);
        /* Its lobes cancel, so either orientation will do. */
        REQUIRE(fabs(fabs(area_in_plane("0 0 2 2 2 0 0 2", u, v, sizes[index])) - 2) < 1e-9,
                "trial %d", trial);
    }
}
