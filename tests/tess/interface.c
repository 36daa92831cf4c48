/* Tests what hg_tessellate promises beyond what GLU's callbacks show. */
#include "glu/tess/tessellate.h"
#include "tests/support/random.h"
#include "tests/support/test.h"
#include "tests/tess/judge.h"

#include <math.h>

static struct tess_workspace *workspace;

static struct tessellation tessellate(const struct point *points, const uint32_t *ends,
                                      size_t contour_count)
{
    struct tessellation result;
    if (!workspace)
        workspace = hg_tess_workspace_new();
    const struct polygon polygon = {points, ends, contour_count, WINDING_NONZERO, false};
    REQUIRE(hg_tessellate(workspace, &polygon, &result), "it failed");
    return result;
}

TEST(lone_points_inside_become_vertices)
{
    const struct point points[] = {{0, 0}, {4, 0}, {0, 4}, {1, 1}, {2, 0}, {9, 9}, {4, 0}};
    const struct tessellation result = tessellate(points, (uint32_t[]){0, 3, 3, 4, 5, 6, 7}, 7);
    ck_assert_uint_eq(result.vertex_count, 3 * 4);
    ck_assert_uint_eq(result.crossing_count, 0);
    /* Point 5 is outside, and point 6 repeats point 1. */
    for (size_t i = 0; i < result.vertex_count; i++)
        ck_assert_uint_lt(result.vertices[i], 5);
    ck_assert_uint_eq(tessellate(NULL, NULL, 0).vertex_count, 0);
}

TEST(lines_through_one_point_make_one_crossing)
{
    /* The lines meet at a third, which no double represents exactly. */
    const struct point points[] = {{-1, -1}, {2, 2}, {3, 1}, {-1, 0}, {-1, 1}, {3, -1}};
    const struct tessellation result = tessellate(points, (uint32_t[]){2, 4, 6}, 3);
    ck_assert_uint_eq(result.crossing_count, 1);
    ck_assert_double_eq_tol(result.crossings->point.x, 1.0 / 3, 1e-15);
    ck_assert_double_eq_tol(result.crossings->point.y, 1.0 / 3, 1e-15);
}

TEST(a_crossing_of_long_edges_is_accurate_near_the_origin)
{
    const double far = 0x1p60;
    const struct point points[] = {{-far, -far}, {far, far}, {-far, 3}, {far, 0}};
    const struct tessellation result = tessellate(points, (uint32_t[]){2, 4}, 2);
    ck_assert_uint_eq(result.crossing_count, 1);
    ck_assert_double_eq_tol(result.crossings->point.x, 1.5, 1e-12);
    ck_assert_double_eq_tol(result.crossings->point.y, 1.5, 1e-12);
}

TEST(points_out_of_range_are_refused)
{
    struct tess_workspace *const own = hg_tess_workspace_new();
    struct point points[] = {{0, 0}, {1, 0}, {0, NAN}};
    const struct polygon polygon = {points, (uint32_t[]){3}, 1, WINDING_ODD, false};
    struct tessellation result;
    ck_assert(!hg_tessellate(own, &polygon, &result));
    points[2].y = 1e151;
    ck_assert(!hg_tessellate(own, &polygon, &result));
    hg_tess_workspace_free(own);
}

static struct vertex vertex_at(struct point point)
{
    return (struct vertex){.x = point.x, .y = point.y};
}

static uint32_t first_point_at(const struct point *points, struct point place)
{
    uint32_t first = 0;
    while (points[first].x != place.x || points[first].y != place.y)
        first++;
    return first;
}

TEST(a_point_that_touches_a_triangle_is_one_of_its_corners)
{
    enum { POINTS = 9 };
    uint64_t seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        struct point points[POINTS * POINTS];
        for (size_t i = 0; i < POINTS; i++)
            points[i] =
                (struct point){(double)random_below(&seed, 4), (double)random_below(&seed, 4)};
        const struct tessellation result = tessellate(points, (uint32_t[]){4, POINTS}, 2);
        for (size_t i = 0; i < result.crossing_count; i++)
            points[POINTS + i] = result.crossings[i].point;
        for (size_t first = 0; first < result.vertex_count; first += 3)
            for (uint32_t point = 0; point < POINTS; point++) {
                const uint32_t *const corners = result.vertices + first;
                const uint32_t vertex = first_point_at(points, points[point]);
                bool touches = true, is_corner = false;
                for (size_t i = 0; i < 3; i++) {
                    is_corner |= corners[i] == vertex;
                    touches &= orientation(vertex_at(points[corners[i]]),
                                           vertex_at(points[corners[(i + 1) % 3]]),
                                           vertex_at(points[point])) >= 0;
                }
                REQUIRE(touches == is_corner, "trial %d", trial);
            }
    }
}

#ifdef __i386__
TEST(the_x87_may_be_at_single_precision)
{
    const struct point points[] = {{0, 0}, {0.9, 0.3}, {0.3, 0.1 + 1e-12}};
    const uint16_t single = 0x7f, standard = 0x37f;
    uint16_t after;
    __asm__ volatile("fldcw %0" : : "m"(single) : "memory");
    const struct tessellation result = tessellate(points, (uint32_t[]){3}, 1);
    __asm__ volatile("fnstcw %0; fldcw %1" : "=m"(after) : "m"(standard) : "memory");
    ck_assert_uint_eq(after, single);
    ck_assert_uint_eq(result.vertex_count, 3);
    ck_assert_uint_eq((result.vertices[0] + 1) % 3, result.vertices[1]);
}
#endif
