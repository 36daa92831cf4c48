/* Where an outline has vertices in line, Mesa's GLU sometimes makes a flat triangle, which we
 * avoid. This tests that the triangles differ for no other reason. */
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/faces.h"
#include "tests/tess/judge.h"

#include <math.h>

enum { OUTLINES = 3000 };

/* A side is cut into quarters at most, so with corners at multiples of 4 every vertex is at whole
 * coordinates, and those on one side are exactly in line. */
enum { GRID = 4 };

static void add_grid_point(struct shape *shape, int x, int y)
{
    shape_add(shape, GRID * x, GRID * y);
}

/* Returns an outline that goes once round the origin, with corners at random distances. */
static struct shape star_on_a_grid(uint64_t *seed)
{
    static const int directions[][2] = {{1, 0},  {2, 1},  {1, 1},  {1, 2},   {0, 1},   {-1, 2},
                                        {-1, 1}, {-2, 1}, {-1, 0}, {-2, -1}, {-1, -1}, {-1, -2},
                                        {0, -1}, {1, -2}, {1, -1}, {2, -1}};
    struct shape shape = {0};
    for (size_t i = 0; i < COUNT(directions); i += 1 + random_below(seed, 4)) {
        const int distance = 1 + (int)random_below(seed, 3);
        add_grid_point(&shape, distance * directions[i][0], distance * directions[i][1]);
    }
    return shape;
}

/* Returns the outline of a bar chart. Like a letter or a floor plan, it has only right angles. */
static struct shape bar_chart(uint64_t *seed)
{
    const int bars = 1 + (int)random_below(seed, 5);
    struct shape shape = {0};
    add_grid_point(&shape, bars, 0);
    int last_height = 0;
    for (int x = bars; x > 0; x--) {
        const int height = 1 + (int)random_below(seed, 3);
        if (height != last_height)
            add_grid_point(&shape, x, height);
        add_grid_point(&shape, x - 1, height);
        last_height = height;
    }
    add_grid_point(&shape, 0, 0);
    return shape;
}

/* Copies an outline from a random start, in a random direction, and perhaps with x and y exchanged.
 * One side gets vertices along it, and so do a quarter of the others. */
static struct shape with_vertices_in_line(const struct shape *corners, uint64_t *seed)
{
    const size_t count = corners->count;
    const size_t start = random_below(seed, count);
    const size_t step = random_below(seed, 2) ? 1 : count - 1;
    const size_t chosen_side = random_below(seed, count);
    const bool exchanged = random_below(seed, 2);
    struct shape shape = {0};
    for (size_t i = 0; i < count; i++) {
        const struct vertex from = corners->vertices[(start + i * step) % count];
        const struct vertex to = corners->vertices[(start + (i + 1) * step) % count];
        size_t parts = 1;
        if (i == chosen_side || !random_below(seed, 4))
            parts = random_below(seed, 3) ? 2 : 4;
        for (size_t part = 0; part < parts; part++) {
            const double along = (double)part / (double)parts;
            const double x = from.x + along * (to.x - from.x);
            const double y = from.y + along * (to.y - from.y);
            shape_add(&shape, exchanged ? y : x, exchanged ? x : y);
        }
    }
    shape_close(&shape);
    return shape;
}

/* A triangle on the grid has an area of 0 or of at least 0.5, and rounding changes that very
 * little. */
static bool has_flat_triangle(const struct drawing *drawing)
{
    for (size_t i = 0; i < drawing->side_count; i += 3)
        if (fabs(drawing_area(&(struct drawing){.sides = &drawing->sides[i], .side_count = 3})) <
            1e-9)
            return true;
    return false;
}

static void turn_at_random(struct shape *shape, uint64_t *seed)
{
    const double angle = 2 * M_PI * random_unit(seed);
    const double c = cos(angle), s = sin(angle);
    shape_move(shape, (struct frame){{{c, s, 0}, {-s, c, 0}, {0, 0, 1}}});
}

/* The second run turns the outlines, so their vertices are in line only to within rounding. */
TEST_BESIDE_MESA(vertices_in_line_get_mesas_triangles_unless_one_of_those_is_flat, 2)
{
    const bool is_turned = index == 1;
    uint64_t seed = 1;
    size_t compared = 0;
    for (int trial = 0; trial < OUTLINES; trial++) {
        struct shape corners = trial % 2 ? star_on_a_grid(&seed) : bar_chart(&seed);
        struct shape shape = with_vertices_in_line(&corners, &seed);
        if (is_turned)
            turn_at_random(&shape, &seed);
        struct request request = {.rule = GLU_TESS_WINDING_ODD};
        request.style = random_below(&seed, 2) ? PLAIN : EDGE_FLAGS;
        request.normal[2] = (double)random_below(&seed, 3) - 1;
        struct drawing ours = draw(&hotglu, &shape, request);
        struct drawing mesas = draw(&(struct glu)GLU_FROM(MESA), &shape, request);
        REQUIRE(!ours.fault && (is_turned || !has_flat_triangle(&ours)), "trial %d", trial);
        if (!has_flat_triangle(&mesas)) {
            compared++;
            REQUIRE(same_triangles(&ours, &mesas), "trial %d has other triangles", trial);
        }
        drawing_free(&ours);
        drawing_free(&mesas);
        shape_free(&shape);
        shape_free(&corners);
    }
    ck_assert_uint_gt(compared, OUTLINES / 10);
}
