/* Tests that the triangles are well formed, and cover what the winding rule says they should. */
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/hard-shapes.h"
#include "tests/tess/judge.h"
#include "tests/tess/scribbles.h"

#include <fenv.h>
#include <math.h>
#include <stdlib.h>

enum { RULES = 5 };

static const struct request flagged = {GLU_TESS_WINDING_ODD, EDGE_FLAGS, {0, 0, 1}};

static void judge_scribbles(enum scribble kind, size_t count, double x_scale, double y_scale)
{
    for (size_t seed = 0; seed < count; seed++) {
        struct shape shape = scribble(kind, 3 + seed / RULES % 24, seed);
        for (size_t i = 0; i < shape.count; i++) {
            shape.vertices[i].x *= x_scale;
            shape.vertices[i].y *= y_scale;
        }
        const GLenum rule = GLU_TESS_WINDING_ODD + (GLenum)(seed % RULES);
        const char *const fault = judge(&shape, rule, seed % 4 ? EDGE_FLAGS : PLAIN);
        REQUIRE(!fault, "kind %d, seed %d: %s", kind, (int)seed, fault);
        shape_free(&shape);
    }
}

TEST_EACH(scribbles_are_covered_once_where_the_rule_says, SCRIBBLE_KINDS)
{
    judge_scribbles((enum scribble)index, index == OF_ALL_MAGNITUDES ? 120 : 720, 1, 1);
}

TEST(without_combine_a_polygon_is_drawn_rightly_or_not_at_all)
{
    const char *const refusal = (const char *)gluErrorString(GLU_TESS_NEED_COMBINE_CALLBACK);
    size_t drawn = 0;
    for (size_t seed = 0; seed < 2000; seed++) {
        struct shape shape =
            scribble(seed % 2 ? ON_A_TURNED_GRID : NEAR_A_LINE, 4 + seed % 7, seed);
        const char *const fault = judge(&shape, GLU_TESS_WINDING_ODD, FLAGS_AND_NO_COMBINE);
        REQUIRE(!fault || fault == refusal, "seed %d: %s", (int)seed, fault);
        drawn += !fault;
        shape_free(&shape);
    }
    ck_assert_uint_gt(drawn, 500);
}

static const double scales[][2] = {
    {1e-100, 1e-100}, {1e-300, 1e-300}, {1e148, 1e148}, {1e148, 1e-100}, {1e-310, 1}};

TEST_EACH(scale_does_not_matter, COUNT(scales))
{
    for (enum scribble kind = ANYWHERE; kind <= ON_A_TURNED_GRID; kind++)
        judge_scribbles(kind, 60, scales[index][0], scales[index][1]);
}

static const int rounding_modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

TEST_EACH(the_rounding_mode_does_not_matter, COUNT(rounding_modes))
{
    fesetround(rounding_modes[index]);
    judge_scribbles(ON_A_TURNED_GRID, 100, 1, 1);
    judge_scribbles(NEAR_A_LINE, 100, 1, 1);
    ck_assert_int_eq(fegetround(), rounding_modes[index]);
    fesetround(FE_TONEAREST);
}

static double boundary_length(const struct drawing *drawing)
{
    double length = 0;
    for (const struct side *side = drawing->sides; side < drawing->sides + drawing->side_count;
         side++)
        length += side->boundary * hypot(side->to.x - side->from.x, side->to.y - side->from.y);
    return length;
}

TEST(flagged_sides_are_as_long_as_the_loops)
{
    for (size_t seed = 0; seed < 1500; seed++) {
        struct shape shape = scribble(seed % 2 ? ON_A_GRID : ON_A_CIRCLE, 3 + seed % 23, seed);
        /* A fan's boundary loop would be its whole contour, spikes included. A second contour stops
         * the shape from being treated as a fan. */
        shape_add(&shape, 0, 0);
        shape_close(&shape);
        struct request request = {GLU_TESS_WINDING_ODD + (GLenum)(seed % RULES), EDGE_FLAGS, {0}};
        struct drawing triangles = draw(&hotglu, &shape, request);
        request.style = BOUNDARY_ONLY;
        struct drawing loops = draw(&hotglu, &shape, request);
        REQUIRE(fabs(boundary_length(&triangles) - boundary_length(&loops)) < 1e-9, "seed %d",
                (int)seed);
        drawing_free(&triangles);
        drawing_free(&loops);
        shape_free(&shape);
    }
}

TEST(slivers_inside_the_region_leave_no_slit)
{
    for (size_t seed = 0; seed < 600; seed++) {
        struct shape shape =
            scribble(seed % 2 ? ON_A_TURNED_GRID : NEAR_A_LINE, 4 + seed % 17, seed);
        for (int copy = 0; copy < 12; copy++)
            shape_add_box(&shape, -16, -16, 32, 32);
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){GLU_TESS_WINDING_NONZERO, EDGE_FLAGS, {0}});
        REQUIRE(boundary_length(&drawing) == 4 * 32, "seed %d", (int)seed);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

/* Rounding moves the crossings of these shapes further along y than the shapes are wide. */
static const char *const lopsided[] = {
    "-3 1.8971375900641885e82 0.7 1 1125899906842635 6.3940696633227003e47 1125899906842627 9 "
    "1125899906842632 1125899906842625 1125899906842627 1.0000000000000062 "
    "0.2 1.1820601858918344e116 1125899906842635 1125899906842623; 0 7.5885503602567542e81",
    "3.5527136788005009e-15 1125899906842622 10 11 1125899906842630 7.7634751435382816e130 "
    "1125899906842633 0.3; 2 7.098034416949286e132 10.000000000000005 -4 "
    "1125899906842631 1125899906842626 1125899906842627 2.8948022309329049e76 1125899906842632 7 "
    "3 -1.2379400392853803e27"};

TEST_EACH(slivers_are_mended_when_the_axes_differ_in_scale, COUNT(lopsided))
{
    struct shape shape = shape_parse(lopsided[index]);
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule < GLU_TESS_WINDING_ODD + RULES; rule++) {
        const char *const fault = judge(&shape, rule, EDGE_FLAGS);
        REQUIRE(!fault, "rule %u: %s", rule, fault);
    }
    shape_free(&shape);
}

/* No sample point can fall inside these shapes, so the test counts triangles instead: a simple
 * polygon of n vertices has n - 2. */
TEST(a_polygon_one_double_thick_is_triangulated_exactly)
{
    enum { STEPS = 30 };
    for (size_t seed = 0; seed < 200; seed++) {
        uint64_t state = seed;
        struct shape shape = {0};
        const double slope = 0.5 + random_unit(&state);
        for (size_t i = 0; i < 2 * STEPS; i++) {
            const double x =
                1 + ((double)(i < STEPS ? i : 2 * STEPS - 1 - i) + random_unit(&state)) / 99;
            shape_add(&shape, x, nextafter(x * slope, i < STEPS ? 0 : 9));
        }
        shape_close(&shape);
        struct drawing drawing = draw(&hotglu, &shape, flagged);
        REQUIRE(!judge_orientation(&drawing) && !judge_seams(&drawing), "seed %d", (int)seed);
        REQUIRE(!drawing.combine_count && drawing.side_count == 3 * (shape.count - 2), "seed %d",
                (int)seed);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

TEST(vertices_nearly_in_line_make_no_slivers)
{
    enum { STEPS = 10 };
    for (int degrees = 0; degrees < 90; degrees++) {
        struct shape shape = {0};
        for (int side = 0; side < 4; side++)
            for (int step = 0; step < STEPS; step++) {
                const double angle = (degrees + 90 * side) * M_PI / 180,
                             along = 2.0 * step / STEPS - 1;
                shape_add(&shape, cos(angle) - along * sin(angle), sin(angle) + along * cos(angle));
            }
        shape_close(&shape);
        struct drawing drawing = draw(&hotglu, &shape, flagged);
        ck_assert_uint_eq(drawing.side_count, 3 * (shape.count - 2));
        for (size_t i = 0; i < drawing.side_count; i += 3)
            REQUIRE(drawing_area(&(struct drawing){drawing.sides + i, .side_count = 3}) > 1e-3,
                    "at %d degrees", degrees);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

TEST_EACH(large_hard_shapes_are_covered, HARD_SHAPES)
{
    struct shape shape = hard_shapes[index].make(5000);
    ck_assert_pstr_eq(judge(&shape, GLU_TESS_WINDING_ODD, EDGE_FLAGS), NULL);
    shape_free(&shape);
}

TEST(a_star_of_100000_vertices_has_its_area)
{
    struct shape shape = {0};
    shape_add_star(&shape, 100000, 2, 1, 1);
    struct drawing drawing = draw(&hotglu, &shape, flagged);
    ck_assert_uint_eq(drawing.side_count, 3 * (shape.count - 2));
    ck_assert_pstr_eq(judge_orientation(&drawing), NULL);
    ck_assert_double_eq_tol(drawing_area(&drawing), 100000 * sin(2 * M_PI / 100000), 1e-9);
    drawing_free(&drawing);
    shape_free(&shape);
}

static void compare_with_mesa(const char *name, const struct shape *shape, struct request request)
{
    struct drawing ours = draw(&hotglu, shape, request);
    struct drawing mesas = draw(&(struct glu)GLU_FROM(MESA), shape, request);
    const double area = drawing_area(&ours), expected = drawing_area(&mesas);
    REQUIRE(!ours.fault && fabs(area - expected) <= 1e-6 * box_area(shape),
            "%s: area %g, and Mesa's %g", name, area, expected);
    drawing_free(&ours);
    drawing_free(&mesas);
}

TEST_BESIDE_MESA(area_and_orientation_are_mesas, RULES)
{
    for (size_t seed = 0; seed < 150; seed++) {
        struct shape shape = scribble(ANYWHERE, 3 + seed % 25, seed);
        compare_with_mesa("a scribble", &shape,
                          (struct request){GLU_TESS_WINDING_ODD + (GLenum)index,
                                           seed % 2 ? EDGE_FLAGS : BOUNDARY_ONLY,
                                           {0, 0, (double)(seed % 3) - 1}});
        shape_free(&shape);
    }
}

static void judge_file(const char *name, struct shape shape)
{
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule < GLU_TESS_WINDING_ODD + RULES; rule++) {
        const char *const fault = judge(&shape, rule, EDGE_FLAGS);
        REQUIRE(!fault, "%s: %s", name, fault);
    }
    if (mesa_present())
        compare_with_mesa(name, &shape, flagged);
    shape_free(&shape);
}

TEST_UNLESS(polygons_from_a_folder_are_covered_as_by_mesa, 1,
            getenv("TEST_POLYGONS") ? NULL : "TEST_POLYGONS names no folder")
{
    ck_assert_uint_gt(shape_read_folder(getenv("TEST_POLYGONS"), judge_file), 0);
}
