/* Tests polygons of one contour that are drawn as a fan from their first vertex. */
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/faces.h"
#include "tests/tess/judge.h"
#include "tests/tess/log.h"

#include <string.h>

/* These are the calls that Mesa makes, whether or not there is a combine callback. */
static const struct {
    const char *polygon, *log;
} mesas_fans[] = {
    {"0 0 2 0 2 0 3 1 2 2 0 2", "fan 1 2 3 4 5 6 end"}, /* from MeshLab */
    {"0 0 0 0 2 0 2 2 0 0", "fan 1 2 3 4 5 end"},
    {"0 0 4 0 4 4 2 3 0 4", "fan 1 2 3 4 5 end"},
    {"0 0 1 0 1 1 0 0 -1 0 -1 -1", "fan 1 2 3 4 5 6 end"},
    {"0 0 2 0 0 2 -2 0 0 -2 1 -1", "fan 1 2 3 4 5 6 end"},
};

TEST_EACH(every_vertex_stays_and_none_is_combined, 2 * COUNT(mesas_fans))
{
    GLUtesselator *const tess = log_new_tess();
    if (index % 2)
        gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
    ck_assert_str_eq(log_polygon(tess, mesas_fans[index / 2].polygon), mesas_fans[index / 2].log);
    gluDeleteTess(tess);
}

TEST(a_fan_turns_round_to_face_the_normal)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessNormal(tess, 0, 0, -1);
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 1 1 0 1"), "fan 1 4 3 2 end");
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 2 0 2 0 0 1"), "loop 1 5 4 3 2 end");
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_POSITIVE);
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 1 1 0 1"), "");
    gluDeleteTess(tess);
}

static const char *const wound_twice[] = {
    "0 0 1 0 0 2 -3 0 0 -4 5 1 0 6",
    "0 0 2 0 2 2 0 2 0 0 2 0 2 2 0 2",
    "0 0 4 0 0 4 0 0 3 1 1 3",
};

TEST_EACH(a_contour_that_winds_twice_is_a_fan_only_without_combine, COUNT(wound_twice))
{
    struct shape shape = shape_parse(wound_twice[index]);
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule <= GLU_TESS_WINDING_ABS_GEQ_TWO; rule++)
        ck_assert_pstr_eq(judge(&shape, rule, PLAIN), NULL);
    struct drawing drawing =
        draw(&hotglu, &shape, (struct request){GLU_TESS_WINDING_ODD, NO_COMBINE, {0}});
    ck_assert(!drawing.fault && drawing.primitive_count == 1 &&
              drawing.vertex_calls == shape.count);
    drawing_free(&drawing);
    shape_free(&shape);
}

/* The rim goes round in steps of up to half a turn, and may pass through the first vertex. */
TEST(rims_that_may_overlap_follow_the_winding_rule)
{
    static const double rays[][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                     {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    uint64_t seed = 1;
    for (int trial = 0; trial < 6000; trial++) {
        struct shape shape = {0};
        size_t ray = random_below(&seed, 8);
        const double unit = trial % 3 ? 1 : 0.1;
        shape_add(&shape, 0, 0);
        for (size_t left = 3 + random_below(&seed, 6); left; left--) {
            const double distance = unit * (double)random_below(&seed, 6);
            shape_add(&shape, distance * rays[ray % 8][0],
                      (trial % 2 ? 3 : -3) * distance * rays[ray % 8][1]);
            ray += random_below(&seed, 5);
        }
        shape_close(&shape);
        const char *const fault = judge(&shape, GLU_TESS_WINDING_ODD, PLAIN);
        REQUIRE(!fault, "trial %d: %s", trial, fault);
        shape_free(&shape);
    }
}

/* Returns true if each side of the contour is a side of a triangle, which keeps a mesh closed. */
static bool keeps_every_side(const struct shape *shape, const struct drawing *drawing)
{
    size_t kept = 0;
    for (size_t i = 0; i < shape->count; i++) {
        const struct vertex from = shape->vertices[i], to = shape->vertices[(i + 1) % shape->count];
        bool found = false;
        for (const struct side *side = drawing->sides; side < drawing->sides + drawing->side_count;
             side++)
            found |= !compare_vertices(side->from, from) && !compare_vertices(side->to, to);
        kept += found;
    }
    return kept == shape->count;
}

/* Returns a fan round the origin whose rim sometimes steps straight outwards or inwards. */
static struct shape stepped_fan(uint64_t *seed)
{
    static const double rays[][2] = {{1, 0}, {2, 1}, {1, 2}, {-1, 3}, {-1, 0}, {-1, -1}};
    const size_t ray_count = 2 + random_below(seed, COUNT(rays) - 1);
    const double mirror = random_below(seed, 2) ? 1 : -1;
    struct shape shape = {0};
    shape_add(&shape, 0, 0);
    for (size_t ray = 0; ray < ray_count; ray++) {
        const bool outwards = !ray || (ray + 1 < ray_count && random_below(seed, 2));
        double distance = 8;
        for (size_t steps = 1 + random_below(seed, 4); steps; steps--) {
            shape_add(&shape, distance * rays[ray][0], mirror * distance * rays[ray][1]);
            distance += (outwards ? 1 : -1) * (double)random_below(seed, 3);
        }
    }
    shape_close(&shape);
    return shape;
}

TEST(vertices_in_line_give_no_flat_triangle_and_two_fewer_than_vertices)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        struct shape shape = stepped_fan(&seed);
        const char *const fault = judge(&shape, GLU_TESS_WINDING_ODD, PLAIN);
        REQUIRE(!fault, "trial %d: %s", trial, fault);
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){.rule = GLU_TESS_WINDING_ODD});
        REQUIRE(drawing.side_count == 3 * (shape.count - 2) && !drawing.combine_count &&
                    keeps_every_side(&shape, &drawing),
                "trial %d", trial);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

TEST(a_spike_along_a_spoke_leaves_no_crack)
{
    struct shape shape = shape_parse("0 0 2 -1 3 0 1 0 2 0 0 2");
    const struct request request = {GLU_TESS_WINDING_ODD, PLAIN, {0, 0, 1}};
    struct drawing drawing = draw(&hotglu, &shape, request);
    struct drawing swept =
        draw(&hotglu, &shape, (struct request){request.rule, EDGE_FLAGS, {0, 0, 1}});
    ck_assert(!judge_seams(&swept) && same_triangles(&drawing, &swept));
    drawing_free(&drawing);
    drawing_free(&swept);
    shape_free(&shape);
}

/* Mesa draws this as one fan of all the vertices, with flat triangles in it. */
TEST(a_fan_with_a_spike_and_a_crossing_is_still_drawn)
{
    GLUtesselator *const tess = log_new_tess();
    ck_assert_str_eq(log_polygon(tess, "0 0 2 0 1 0 0 2 -3 0 0 -4 5 1 -1 1"),
                     "fan 1 3 4 5 6 7 8 end");
    gluDeleteTess(tess);
}
