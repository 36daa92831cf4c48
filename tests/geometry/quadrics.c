/* Tests the vertices, normals, limits and errors of spheres, cylinders and disks. */
#include "tests/geometry/shapes.h"
#include "tests/support/allocations.h"
#include "tests/support/test.h"

#include <limits.h>
#include <math.h>

static const struct setting textured_points = {GLU_POINT, GLU_SMOOTH, GLU_OUTSIDE, GL_TRUE};
static const struct setting bare_points = {GLU_POINT, GLU_NONE, GLU_OUTSIDE, GL_FALSE};

/* There is one shape of each kind, and all are centred on the z axis. */
static const struct shape shapes[] = {
    {SPHERE, 12, 6, {2}},
    {CYLINDER, 12, 3, {2, 2, 5}},
    {DISK, 12, 3, {0, 2}},
    {PARTIAL_DISK, 12, 3, {1, 2, 30, 100}},
};

static bool near(const double *vector, double x, double y, double z)
{
    return fabs(vector[0] - x) + fabs(vector[1] - y) + fabs(vector[2] - z) < 1e-5;
}

TEST_EACH(vertices_lie_on_the_surface, SETTINGS)
{
    const struct shape cone = {CYLINDER, 7, 3, {3, 1, 4}};
    const struct recording *drawn = draw(OURS, cone, setting_at(index));
    ck_assert_uint_ge(count_calls(drawn, VERTEX), 7 * 4);
    for (size_t i = 0; i < count_calls(drawn, VERTEX); i++) {
        const double *const vertex = arguments_of(drawn, VERTEX, i);
        REQUIRE(fabs(hypot(vertex[0], vertex[1]) - (3 - vertex[2] / 2)) < 1e-5, "cone, %zu", i);
    }
    drawn = draw(OURS, shapes[SPHERE], setting_at(index));
    ck_assert_uint_ge(count_calls(drawn, VERTEX), 12 * 7);
    for (size_t i = 0; i < count_calls(drawn, VERTEX); i++) {
        const double *const vertex = arguments_of(drawn, VERTEX, i);
        REQUIRE(fabs(hypot(hypot(vertex[0], vertex[1]), vertex[2]) - 2) < 1e-5, "sphere, %zu", i);
    }
}

/* This covers GLU_FLAT points and silhouettes, where Mesa's normals are uninitialised. */
TEST_EACH(normals_are_unit_vectors_towards_the_chosen_side, SETTINGS)
{
    const struct setting setting = setting_at(index);
    const double sign = setting.orientation == GLU_INSIDE ? -1 : 1;
    const double least_cosine = setting.normals == GLU_FLAT ? 0.75 : 0.99999;
    for (size_t kind = 0; kind < COUNT(shapes); kind++) {
        const struct recording *const drawn = draw(OURS, shapes[kind], setting);
        ck_assert_int_eq(count_calls(drawn, NORMAL) > 0, setting.normals != GLU_NONE);
        ck_assert_int_eq(count_calls(drawn, TEXTURE) > 0, setting.textured);
        const double *normal = NULL;
        for (const struct call *call = drawn->calls; call < drawn->calls + drawn->count; call++) {
            if (call->function == NORMAL)
                normal = call->arguments;
            if (call->function != VERTEX || !normal)
                continue;
            const double *const vertex = call->arguments;
            const double across = (normal[0] * vertex[0] + normal[1] * vertex[1]) / 2;
            const double outward = kind == SPHERE     ? across + normal[2] * vertex[2] / 2
                                   : kind == CYLINDER ? across
                                                      : normal[2];
            REQUIRE(fabs(hypot(hypot(normal[0], normal[1]), normal[2]) - 1) < 1e-5 &&
                        sign * outward > least_cosine,
                    "kind %zu, call %td", kind, call - drawn->calls);
            /* A flat normal applies only to the vertex that it is sent with, which completes a
             * face. */
            if (setting.normals == GLU_FLAT)
                normal = NULL;
        }
    }
}

TEST(the_angle_turns_from_y_to_x_while_s_falls)
{
    const struct recording *drawn = draw(OURS, (struct shape){SPHERE, 4, 2, {3}}, textured_points);
    ck_assert(near(arguments_of(drawn, VERTEX, 4), 0, 3, 0));
    ck_assert(near(arguments_of(drawn, TEXTURE, 4), 1, 0.5, 0));
    ck_assert(near(arguments_of(drawn, VERTEX, 5), 3, 0, 0));
    ck_assert(near(arguments_of(drawn, TEXTURE, 5), 0.75, 0.5, 0));

    drawn = draw(OURS, (struct shape){CYLINDER, 4, 1, {3, 2, 5}}, textured_points);
    ck_assert(near(arguments_of(drawn, VERTEX, 0), 0, 3, 0));
    ck_assert(near(arguments_of(drawn, TEXTURE, 0), 1, 0, 0));
    ck_assert(near(arguments_of(drawn, VERTEX, 3), 2, 0, 5));
    ck_assert(near(arguments_of(drawn, TEXTURE, 3), 0.75, 1, 0));

    drawn = draw(OURS, (struct shape){DISK, 4, 1, {1, 2}}, textured_points);
    ck_assert(near(arguments_of(drawn, VERTEX, 0), 0, 2, 0));
    ck_assert(near(arguments_of(drawn, TEXTURE, 0), 0.5, 1, 0));
    ck_assert(near(arguments_of(drawn, VERTEX, 3), 1, 0, 0));
    ck_assert(near(arguments_of(drawn, TEXTURE, 3), 0.75, 0.5, 0));
}

static size_t points_of(struct shape shape)
{
    return count_calls(draw(OURS, shape, bare_points), VERTEX);
}

TEST(counts_are_clamped)
{
    ck_assert_uint_eq(points_of((struct shape){SPHERE, INT_MAX, INT_MAX, {1}}), 239 * 240);
    ck_assert_uint_eq(points_of((struct shape){CYLINDER, 240, 300, {1, 1, 1}}), 239 * 301);
    ck_assert_uint_eq(points_of((struct shape){DISK, 240, 300, {1, 2}}), 239 * 301);
    ck_assert_uint_eq(points_of((struct shape){CYLINDER, 2, INT_MAX, {1, 1, 1}}), 2 * 65536);
    ck_assert_uint_eq(points_of((struct shape){DISK, 2, INT_MAX, {1, 2}}), 2 * 65536);
}

TEST(a_negative_sweep_is_drawn_forwards)
{
    const struct shape shape = {PARTIAL_DISK, 2, 1, {1, 2, 90, -90}};
    const struct recording *const drawn = draw(OURS, shape, bare_points);
    ck_assert(near(arguments_of(drawn, VERTEX, 0), 0, 2, 0));
    ck_assert(near(arguments_of(drawn, VERTEX, 4), 2, 0, 0));
}

TEST_EACH(a_sweep_beyond_a_turn_is_one_turn, 3)
{
    const struct shape shape = {
        PARTIAL_DISK, 4, 1, {1, 2, 90, (double[]){400, -400, INFINITY}[index]}};
    const struct recording *const drawn = draw(OURS, shape, bare_points);
    ck_assert_uint_eq(count_calls(drawn, VERTEX), 8);
    ck_assert(near(arguments_of(drawn, VERTEX, 0), 2, 0, 0));
    ck_assert(near(arguments_of(drawn, VERTEX, 2), 0, -2, 0));
}

static const struct shape invalid_shapes[] = {
    {SPHERE, 1, 1, {1}},
    {SPHERE, 2, 0, {1}},
    {SPHERE, INT_MIN, INT_MIN, {1}},
    {SPHERE, 2, 1, {-1}},
    {SPHERE, 2, 1, {NAN}},
    {SPHERE, 2, 1, {INFINITY}},
    {CYLINDER, 1, 1, {1, 1, 1}},
    {CYLINDER, 2, 0, {1, 1, 1}},
    {CYLINDER, 2, 1, {-1, 1, 1}},
    {CYLINDER, 2, 1, {1, -1, 1}},
    {CYLINDER, 2, 1, {1, 1, -1}},
    {CYLINDER, 2, 1, {1, 1, 0}},
    {CYLINDER, 2, 1, {1, NAN, 1}},
    {CYLINDER, 2, 1, {1, 1, INFINITY}},
    {DISK, 1, 1, {0, 1}},
    {DISK, 2, 0, {0, 1}},
    {DISK, 2, 1, {-1, 1}},
    {DISK, 2, 1, {0, 0}},
    {DISK, 2, 1, {2, 1}},
    {DISK, 2, 1, {NAN, 1}},
    {DISK, 2, 1, {0, INFINITY}},
    {PARTIAL_DISK, 2, 1, {0, 1, INFINITY, 90}},
    {PARTIAL_DISK, 2, 1, {0, 1, 0, NAN}},
};

TEST_EACH(an_invalid_shape_is_reported_and_not_drawn, COUNT(invalid_shapes))
{
    const struct recording *const drawn = draw(OURS, invalid_shapes[index], setting_at(0));
    ck_assert_uint_eq(drawn->count, 1);
    ck_assert(*arguments_of(drawn, ERROR_CALLBACK, 0) == GLU_INVALID_VALUE);
}

TEST(a_bad_setting_is_reported_and_leaves_the_defaults)
{
    static struct recording drawn;
    record_into(&drawn);
    GLUquadric *const quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)record_error);
    gluQuadricCallback(quadric, GLU_TESS_BEGIN, NULL);
    gluQuadricDrawStyle(quadric, GL_LINE);
    gluQuadricNormals(quadric, GL_FLAT);
    gluQuadricOrientation(quadric, GLU_FILL);
    ck_assert_uint_eq(drawn.count, 4);
    for (size_t i = 0; i < 4; i++)
        ck_assert(*arguments_of(&drawn, ERROR_CALLBACK, i) == GLU_INVALID_ENUM);

    record_into(&drawn);
    gluQuadricCallback(quadric, GLU_ERROR, NULL);
    gluSphere(quadric, -1, 12, 6);
    gluSphere(quadric, 2, 12, 6);
    gluDeleteQuadric(quadric);
    const struct setting defaults = {GLU_FILL, GLU_SMOOTH, GLU_OUTSIDE, GL_FALSE};
    require_same_calls(&drawn, draw(OURS, shapes[SPHERE], defaults), "defaults");
}

TEST(a_quadric_that_could_not_be_allocated_is_ignored)
{
    static struct recording drawn;
    record_into(&drawn);
    allocations_watch(0);
    GLUquadric *const quadric = gluNewQuadric();
    ck_assert_ptr_null(quadric);
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)record_error);
    gluQuadricDrawStyle(quadric, GLU_LINE);
    gluQuadricNormals(quadric, GLU_FLAT);
    gluQuadricOrientation(quadric, GLU_INSIDE);
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 1, 4, 4);
    gluCylinder(quadric, 1, 1, 1, 4, 4);
    gluDisk(quadric, 0, 1, 4, 4);
    gluPartialDisk(quadric, 0, 1, 4, 4, 0, 90);
    gluDeleteQuadric(quadric);
    ck_assert_uint_eq(drawn.count, 0);
}

TEST(a_sphere_of_many_stacks_reports_a_lack_of_memory)
{
    static struct recording drawn;
    record_into(&drawn);
    GLUquadric *const quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)record_error);
    allocations_watch(0);
    gluSphere(quadric, 1, 4, 200);
    gluDeleteQuadric(quadric);
    ck_assert_uint_eq(drawn.count, 1);
    ck_assert(*arguments_of(&drawn, ERROR_CALLBACK, 0) == GLU_OUT_OF_MEMORY);
}
