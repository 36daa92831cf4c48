/* Tests how much memory a tessellator allocates, and how much it keeps. */
#include "tests/support/allocations.h"
#include "tests/support/test.h"
#include "tests/tess/drawing.h"
#include "tests/tess/scribbles.h"

static GLenum last_error;

static void on_error(GLenum error)
{
    last_error = error;
}

static void on_combine(const GLdouble *location, void **data, const GLfloat *weights, void **out)
{
    (void)location, (void)weights;
    *out = data[0];
}

/* Returns what was allocated for a polygon, and what the object still holds afterwards. */
static struct allocations watch_polygon(struct shape shape, bool combine, size_t refuse)
{
    last_error = GL_NO_ERROR;
    allocations_watch(refuse);
    GLUtesselator *const tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    gluTessCallback(tess, GLU_TESS_COMBINE, combine ? (_GLUfuncptr)on_combine : NULL);
    gluTessBeginPolygon(tess, NULL);
    send_contours(&hotglu, tess, &shape);
    gluTessEndPolygon(tess);
    const struct allocations seen = allocations_seen();
    allocations_watch(REFUSE_NONE);
    gluDeleteTess(tess);
    shape_free(&shape);
    return seen;
}

static struct shape star(size_t count, double inner)
{
    struct shape shape = {0};
    shape_add_star(&shape, count, 1, inner, 1);
    return shape;
}

TEST(small_polygons_take_one_or_two_allocations)
{
    ck_assert_uint_eq(watch_polygon(star(6, 1), true, REFUSE_NONE).attempts, 1);
    ck_assert_uint_eq(watch_polygon(star(20, 0.5), true, REFUSE_NONE).attempts, 2);
}

TEST(an_idle_object_lets_go_of_a_large_polygon)
{
    ck_assert_int_eq(watch_polygon(star(30000, 0.5), true, REFUSE_NONE).live, 1);
    ck_assert_int_eq(watch_polygon(scribble(ANYWHERE, 700, 1), true, REFUSE_NONE).live, 1);
    ck_assert_uint_eq(last_error, GL_NO_ERROR);
}

TEST(running_out_of_memory_frees_it_all)
{
    ck_assert_int_eq(watch_polygon(scribble(ANYWHERE, 20000, 1), true, 60).live, 1);
    ck_assert_uint_eq(last_error, GLU_OUT_OF_MEMORY);
}

/* Finding all the crossings of this shape would take gigabytes. */
TEST(without_combine_the_first_crossing_ends_the_work)
{
    const struct allocations seen = watch_polygon(scribble(ANYWHERE, 20000, 1), false, 100);
    ck_assert_uint_eq(last_error, GLU_TESS_NEED_COMBINE_CALLBACK);
    ck_assert_uint_lt(seen.bytes, 20000 * 1000);
    ck_assert_int_eq(seen.live, 1);
}
