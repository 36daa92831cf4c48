/* Tests that no face that Mesa draws is lost, however it is warped or rounded. */
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/faces.h"
#include "tests/tess/judge.h"
#include "tests/tess/log.h"

#include <math.h>

static const char *log_in_space(double (*corners)[3], size_t count, bool combine)
{
    GLUtesselator *const tess = log_new_tess();
    if (combine)
        gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
    gluBeginPolygon(tess);
    for (size_t i = 0; i < count; i++)
        gluTessVertex(tess, corners[i], log_data(i + 1));
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    return log_take();
}

/* These faces come from Open Inventor and Coin. */
TEST_EACH(a_warped_quad_is_mesas_fan, 2)
{
    double corners[][3] = {{0, 0, 0}, {1, -3, -2}, {-3, -1, -1}, {-3, -3, 2}};
    ck_assert_str_eq(log_in_space(corners, 4, index), "fan 1 2 3 4 end");
}

TEST(a_hexagon_of_uneven_height_is_mesas_fan)
{
    double corners[][3] = {{10, 0, -3}, {5, 4, -3},   {-5, 4, -2},
                           {-10, 0, 2}, {-5, -4, -5}, {5, -4, 0}};
    ck_assert_str_eq(log_in_space(corners, 6, false), "fan 1 2 3 4 5 6 end");
}

/* Seen along y the shape has no crossing, but it is nearly edge on, so that axis is not tried. */
TEST(a_nearly_flat_bow_tie_still_needs_combine)
{
    double corners[][3] = {{0, 0, 0}, {4, 4, 1e-5}, {4, 0, 2e-5}, {0, 4, 3e-5}};
    ck_assert_str_eq(log_in_space(corners, 4, false), "100156");
}

static const double warps[] = {0.1, 0.4, 1, 2};

/* Each kind of face is tried as it is, and rounded to a coarse grid. */
TEST_BESIDE_MESA(no_warped_face_is_lost, 2 * COUNT(warps))
{
    uint64_t seed = index;
    size_t drawn = 0;
    for (int trial = 0; trial < 2500; trial++) {
        struct shape shape =
            random_face((enum face)(trial % 3), 4 + random_below(&seed, 17), &seed);
        for (size_t i = 0; i < shape.count; i++)
            shape.vertices[i].z = warps[index / 2] * (random_unit(&seed) - 0.5);
        shape_move(&shape, random_frame(&seed));
        for (struct vertex *at = shape.vertices; index % 2 && at < shape.vertices + shape.count;
             at++)
            *at = (struct vertex){round(9 * at->x), round(9 * at->y), round(9 * at->z),
                                  at->ends_contour};
        const struct request request = {
            GLU_TESS_WINDING_ODD, trial % 2 ? NO_COMBINE : FLAGS_AND_NO_COMBINE, {0}};
        struct drawing ours = draw(&hotglu, &shape, request);
        struct drawing mesas = draw(&(struct glu)GLU_FROM(MESA), &shape, request);
        const bool counts = !mesas.fault && surface_area(&mesas) > 0;
        REQUIRE(!counts || (!ours.fault && surface_area(&ours) > 0), "trial %d", trial);
        drawn += counts;
        drawing_free(&ours);
        drawing_free(&mesas);
        shape_free(&shape);
    }
    ck_assert_uint_gt(drawn, 500);
}

/* A large triangle of these vertices can stand on edge, but the whole faces z. */
TEST(the_projection_follows_the_area)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 200; trial++) {
        struct shape shape = random_face(CONVEX_FACE, 40, &seed);
        for (size_t i = 0; i < shape.count; i++)
            shape.vertices[i].z = i % 2 ? 1.5 : -1.5;
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){GLU_TESS_WINDING_ODD, EDGE_FLAGS, {0}});
        REQUIRE(!drawing.combine_count && drawing.side_count == 3 * 38, "trial %d", trial);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

/* The wall is turned in its own plane, or stood up and turned about the vertical, or turned at
 * random. */
TEST_EACH(a_door_stays_on_the_edge_of_a_wall_of_floats, 3)
{
    uint64_t seed = 1;
    for (int degrees = 0; degrees < 360; degrees++) {
        const double c = cos(degrees * M_PI / 180), s = sin(degrees * M_PI / 180);
        const struct frame frames[] = {
            {{{c, s, 0}, {-s, c, 0}}}, {{{c, s, 0}, {0, 0, 1}}}, random_frame(&seed)};
        struct shape shape = shape_parse("0 0 10 0 10 3 0 3; 4 0 4 2 5 2 5 0");
        shape_move(&shape, frames[index]);
        const double offset = degrees % 3 * 50;
        for (struct vertex *at = shape.vertices; at < shape.vertices + shape.count; at++)
            *at = (struct vertex){(float)(at->x + offset), (float)at->y, (float)at->z,
                                  at->ends_contour};
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){GLU_TESS_WINDING_ODD, NO_COMBINE, {0}});
        REQUIRE(!drawing.fault && fabs(surface_area(&drawing) - 28) < 1e-3, "at %d degrees",
                degrees);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}
