/* Tests that the triangles are the same as Mesa's, and take about as many callbacks. */
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/faces.h"
#include "tests/tess/judge.h"

#include <stdlib.h>

enum { FACES = 2000 };

/* Returns a plane at right angles to an axis, a slope of 45 degrees, or any plane at all. */
static struct frame random_plane(uint64_t *seed)
{
    const size_t kind = random_below(seed, 4), axis = random_below(seed, 3);
    if (!kind)
        return random_frame(seed);
    const size_t x = random_below(seed, 2) ? (axis + 1) % 3 : (axis + 2) % 3;
    struct frame frame = {0};
    frame.axes[0][x] = random_below(seed, 2) ? 1 : -1;
    frame.axes[1][3 - axis - x] = frame.axes[2][axis] = 1;
    if (kind == 1) {
        frame.axes[0][axis] = 1;
        frame.axes[2][x] = -frame.axes[0][x];
    }
    return frame;
}

static struct request random_request(struct frame frame, uint64_t *seed)
{
    static const enum style styles[] = {PLAIN, EDGE_FLAGS, NO_COMBINE, FLAGS_AND_NO_COMBINE};
    struct request request = {.rule = GLU_TESS_WINDING_ODD};
    request.rule += random_below(seed, 2) ? 0 : (GLenum)random_below(seed, 4);
    request.style = styles[random_below(seed, COUNT(styles))];
    const double facing = random_below(seed, 2) ? 0 : random_below(seed, 2) ? 1 : -1;
    for (size_t i = 0; i < 3; i++)
        request.normal[i] = facing * frame.axes[2][i];
    return request;
}

static bool draws_as_mesa(const struct shape *shape, struct request request)
{
    struct drawing ours = draw(&hotglu, shape, request);
    struct drawing mesas = draw(&(struct glu)GLU_FROM(MESA), shape, request);
    const bool same =
        !ours.fault && ours.combine_count == mesas.combine_count && same_triangles(&ours, &mesas);
    drawing_free(&ours);
    drawing_free(&mesas);
    return same;
}

TEST_BESIDE_MESA(flat_faces_get_mesas_triangles, FACE_KINDS)
{
    uint64_t seed = index;
    for (int trial = 0; trial < FACES; trial++) {
        const size_t most = trial % 100 == 0 ? 400 : trial % 10 == 0 ? 110 : 14;
        struct shape shape = random_face((enum face)index, 3 + random_below(&seed, most), &seed);
        const struct frame frame = random_plane(&seed);
        shape_move(&shape, frame);
        REQUIRE(draws_as_mesa(&shape, random_request(frame, &seed)), "trial %d", trial);
        shape_free(&shape);
    }
}

TEST_BESIDE_MESA(a_fan_has_up_to_100_vertices, 2)
{
    struct shape shape = {0};
    shape_add_star(&shape, 100 + index, 1, 1, 1);
    for (size_t i = 0; i < shape.count; i++)
        shape.vertices[i].x += 0.01 * shape.vertices[i].y;
    ck_assert(draws_as_mesa(&shape, (struct request){.rule = GLU_TESS_WINDING_ODD}));
    shape_free(&shape);
}

static bool is_whole_fan(const struct shape *shape, const struct drawing *drawing)
{
    bool from_first = drawing->primitive_count == 1 && drawing->vertex_calls == shape->count;
    for (size_t i = 0; i < drawing->side_count; i += 3)
        from_first &= !compare_vertices(drawing->sides[i].from, shape->vertices[0]);
    return from_first && !drawing->combine_count;
}

static bool is_backwards(const struct shape *shape, const struct drawing *fan)
{
    bool backwards = false;
    for (size_t i = 0; i < fan->side_count; i += 3)
        backwards |= compare_vertices(fan->sides[i].to, shape->vertices[1 + i / 3]) != 0;
    return backwards;
}

static void repeat_a_vertex(struct shape *shape, uint64_t *seed)
{
    const size_t repeated = random_below(seed, shape->count + 1), count = shape->count;
    shape->vertices[count - 1].ends_contour = false;
    shape_add(shape, 0, 0);
    shape->vertices[count] = shape->vertices[0];
    for (size_t i = count; i > repeated; i--)
        shape->vertices[i] = shape->vertices[i - 1];
    shape_close(shape);
}

/* The four runs take flat or warped polygons, with or without repeated vertices. Two cases are
 * excused. Mesa's sweep sometimes happens to make a whole fan, from a projection that differs from
 * ours. And with no normal, Mesa reverses a few warped fans. */
TEST_BESIDE_MESA(mesas_fans_are_ours, 4)
{
    uint64_t seed = index;
    size_t fans = 0, same = 0;
    for (int trial = 0; trial < 3 * FACES; trial++) {
        struct shape shape =
            random_face(trial % 2 ? CONVEX_FACE : STARRY_FACE, 3 + random_below(&seed, 8), &seed);
        for (size_t i = 0; index % 2 && i < shape.count; i++)
            shape.vertices[i].z = 0.6 * random_unit(&seed);
        for (size_t i = 0; index / 2 && i <= (size_t)trial % 3; i++)
            repeat_a_vertex(&shape, &seed);
        const struct frame frame = random_frame(&seed);
        shape_move(&shape, frame);
        struct request request = random_request(frame, &seed);
        request.style = trial % 4 < 2 ? PLAIN : NO_COMBINE;
        struct drawing mesas = draw(&(struct glu)GLU_FROM(MESA), &shape, request);
        const bool has_normal = request.normal[0] != 0;
        if (is_whole_fan(&shape, &mesas) && (has_normal || !is_backwards(&shape, &mesas))) {
            fans++;
            same += draws_as_mesa(&shape, request);
        }
        drawing_free(&mesas);
        shape_free(&shape);
    }
    ck_assert_uint_gt(fans, FACES);
    ck_assert_uint_ge(same, index == 1 ? fans - fans / 200 : fans);
}

/* A distant bow tie sends a polygon to the general sweep. */
TEST_EACH(both_sweeps_make_the_same_triangles, FACE_KINDS)
{
    const struct request request = {GLU_TESS_WINDING_NONZERO, EDGE_FLAGS, {0, 0, 1}};
    uint64_t seed = index;
    for (int trial = 0; trial < 200; trial++) {
        struct shape shape = random_face((enum face)index, 3 + random_below(&seed, 30), &seed);
        struct drawing alone = draw(&hotglu, &shape, request);
        for (size_t i = 0; i < 4; i++)
            shape_add(&shape, -9 + (double)(i % 2), (double)(i == 1 || i == 2));
        shape_close(&shape);
        struct drawing beside = draw(&hotglu, &shape, request);
        REQUIRE(beside.combine_count == 1 && !judge_seams(&alone), "trial %d", trial);
        beside.side_count -= 6;
        REQUIRE(same_triangles(&alone, &beside), "trial %d", trial);
        drawing_free(&alone);
        drawing_free(&beside);
        shape_free(&shape);
    }
}

/* These count the callbacks of our library and then of Mesa's. A primitive takes two, its begin and
 * its end. */
static size_t vertex_calls[2], all_calls[2];

static void count_calls(const char *name, struct shape shape)
{
    const struct glu both[] = {hotglu, GLU_FROM(MESA)};
    for (size_t i = 0; i < 2; i++) {
        struct drawing drawing =
            draw(&both[i], &shape, (struct request){.rule = GLU_TESS_WINDING_ODD});
        REQUIRE(i || !drawing.fault, "%s: %s", name, drawing.fault);
        vertex_calls[i] += drawing.vertex_calls;
        all_calls[i] += drawing.vertex_calls + 2 * drawing.primitive_count;
        drawing_free(&drawing);
    }
    shape_free(&shape);
}

static void require_few_calls(void)
{
    ck_assert_uint_gt(vertex_calls[0], 0);
    ck_assert_uint_le(10 * vertex_calls[0], 11 * vertex_calls[1]);
    ck_assert_uint_le(10 * all_calls[0], 11 * all_calls[1]);
    vertex_calls[0] = vertex_calls[1] = all_calls[0] = all_calls[1] = 0;
}

TEST_BESIDE_MESA(glyphs_take_few_callbacks, 1)
{
    for (size_t i = 0; i < GLYPHS; i++)
        count_calls("a glyph", glyph(i));
    require_few_calls();
    count_calls("a ring", glyph(GLYPHS - 1));
    require_few_calls();
}

TEST_BESIDE_MESA(faces_take_few_callbacks, FACE_KINDS)
{
    uint64_t seed = index;
    for (int trial = 0; trial < 100; trial++)
        count_calls("a face", random_face((enum face)index, 4 + random_below(&seed, 120), &seed));
    require_few_calls();
}

TEST_UNLESS(polygons_from_a_folder_take_few_callbacks, 1,
            !getenv("TEST_POLYGONS") ? "TEST_POLYGONS is not set"
            : !mesa_present()        ? "Mesa's GLU is not here"
                                     : NULL)
{
    shape_read_folder(getenv("TEST_POLYGONS"), count_calls);
    require_few_calls();
}
