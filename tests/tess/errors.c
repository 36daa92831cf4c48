/* Tests bad calls, callbacks that interfere with their object, and running out of memory. */
#include "tests/support/allocations.h"
#include "tests/support/test.h"
#include "tests/tess/log.h"

#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

static const char *const triangle = "0 0 1 0 0 1";

/* Brackets begin and end a polygon, parentheses a contour, and digits are a triangle's vertices. */
static const struct {
    const char *calls, *log;
} call_orders[] = {
    {"123)]", "100151 100152 triangles 1 2 3 end"},
    {"(123)]", "100151 triangles 1 2 3 end"},
    {"[(123]", "100154 triangles 1 2 3 end"},
    {"[(123()]", "100154 triangles 1 2 3 end"},
    {"[(123[]", "100154 100153"},
    {"[(123)[(321)]", "100153 triangles 3 2 1 end"},
    {"[)]", "100152"},
    {"]", "100151"},
    {"[(123)", "100153"},
    {"[(123", "100154 100153"},
};

TEST_EACH(missing_calls_are_reported_and_supplied, COUNT(call_orders))
{
    GLUtesselator *const tess = log_new_tess();
    for (const char *call = call_orders[index].calls; *call; call++)
        switch (*call) {
        case '[': gluTessBeginPolygon(tess, NULL); break;
        case ']': gluTessEndPolygon(tess); break;
        case '(': gluTessBeginContour(tess); break;
        case ')': gluTessEndContour(tess); break;
        default:
            gluTessVertex(tess, (double[]){*call == '2', *call == '3', 0},
                          log_data((size_t)(*call - '0')));
        }
    gluDeleteTess(tess);
    ck_assert_str_eq(log_take(), call_orders[index].log);
}

static double property(GLUtesselator *tess, GLenum which)
{
    double value = -1;
    gluGetTessProperty(tess, which, &value);
    return value;
}

static const struct {
    GLenum which;
    double initial, good, bad[3];
} properties[] = {
    {GLU_TESS_TOLERANCE, 0, 0.25, {-0.1, 1.1, NAN}},
    {GLU_TESS_WINDING_RULE,
     GLU_TESS_WINDING_ODD,
     GLU_TESS_WINDING_ABS_GEQ_TWO,
     {100135, 100130.5, NAN}},
};

TEST_EACH(a_bad_value_changes_nothing, COUNT(properties))
{
    const GLenum which = properties[index].which;
    GLUtesselator *const tess = log_new_tess();
    ck_assert_double_eq(property(tess, which), properties[index].initial);
    gluTessProperty(tess, which, properties[index].good);
    for (size_t i = 0; i < 3; i++)
        gluTessProperty(tess, which, properties[index].bad[i]);
    ck_assert_double_eq(property(tess, which), properties[index].good);
    ck_assert_str_eq(log_take(), "100901 100901 100901");
    gluDeleteTess(tess);
}

TEST(unknown_names_are_invalid_enums)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, 5);
    ck_assert_double_eq(property(tess, GLU_TESS_BOUNDARY_ONLY), 1);
    gluTessCallback(tess, 100112, NULL);
    ck_assert_str_eq(log_take(), "");
    gluTessCallback(tess, 100113, NULL);
    gluTessProperty(tess, GLU_TESS_BEGIN, 0);
    ck_assert_double_eq(property(tess, GLU_TESS_BEGIN), 0);
    ck_assert_str_eq(log_take(), "100900 100900 100900");
    gluDeleteTess(tess);
}

TEST(null_pointers_and_a_nan_normal_change_nothing)
{
    ck_assert_str_eq(log_polygon(NULL, triangle), "");
    gluTessCallback(NULL, GLU_TESS_END, NULL);
    gluTessProperty(NULL, GLU_TESS_TOLERANCE, 0);
    ck_assert_double_eq(property(NULL, GLU_TESS_TOLERANCE), -1);
    gluTessNormal(NULL, 0, 0, 1);
    gluBeginPolygon(NULL);
    gluNextContour(NULL, GLU_UNKNOWN);
    gluEndPolygon(NULL);
    gluDeleteTess(NULL);

    GLUtesselator *const tess = log_new_tess();
    gluTessVertex(tess, NULL, NULL);
    gluGetTessProperty(tess, GLU_TESS_TOLERANCE, NULL);
    gluTessNormal(tess, NAN, 0, -1);
    ck_assert_str_eq(log_polygon(tess, triangle), "100901 100901 100901 triangles 1 2 3 end");
    gluDeleteTess(tess);
}

static GLUtesselator *subject;
static jmp_buf escape;
static size_t countdown;
static enum { JUMP_OUT, DELETE, DRAW_AGAIN, DRAW_WITH_ANOTHER, INTERFERENCES } interference;

static bool draws_a_triangle(GLUtesselator *tess)
{
    const char *const after_begin = strchr(log_polygon(tess, triangle), ' ');
    return after_begin && strstr(" 1 2 3 end 2 3 1 end 3 1 2 end", after_begin) &&
           strlen(after_begin) == 10;
}

static void ignore_flag(GLboolean flag)
{
    (void)flag;
}

static void interfere(const char *word)
{
    (void)word;
    if (countdown--)
        return;
    log_hook = NULL;
    if (interference == JUMP_OUT)
        longjmp(escape, 1);
    if (interference == DELETE) {
        gluDeleteTess(subject);
        subject = NULL;
        log_take();
        return;
    }
    GLUtesselator *const tess = interference == DRAW_AGAIN ? subject : log_new_tess();
    log_take();
    REQUIRE(draws_a_triangle(tess), "the inner polygon is wrong");
    if (tess != subject)
        gluDeleteTess(tess);
}

TEST_EACH(any_callback_may_jump_out_or_call_in, 3 * INTERFERENCES)
{
    /* This makes ten callbacks: two combines, a begin, six vertices and an end. As loops it makes
     * more. */
    static const char *const polygon = "0 0 4 4 4 0 0 4 0 0";
    enum { CALLBACKS = 10 };
    static size_t callback;
    /* After a jump, the struct itself is never freed. Keeping its address stops LeakSanitizer from
     * reporting that. */
    __attribute__((used)) static GLUtesselator *deleted[3 * INTERFERENCES][CALLBACKS];
    interference = index % INTERFERENCES;
    allocations_watch(REFUSE_NONE);
    for (callback = 0; callback < CALLBACKS; callback++) {
        subject = log_new_tess();
        gluTessCallback(subject, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
        gluTessProperty(subject, GLU_TESS_BOUNDARY_ONLY, index / INTERFERENCES == 1);
        if (index / INTERFERENCES == 2)
            gluTessCallback(subject, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)ignore_flag);
        countdown = callback;
        log_hook = interfere;
        if (!setjmp(escape)) {
            const bool finishes =
                interference == DRAW_WITH_ANOTHER && (callback < 9 || index / INTERFERENCES == 1);
            const char *const rest = log_polygon(subject, polygon);
            REQUIRE(finishes ? strstr(rest, "end") != NULL : !*rest, "went on with %s", rest);
        }
        REQUIRE(!log_hook, "callback %zu was not made", callback);
        log_take();
        REQUIRE(!subject || callback % 2 || draws_a_triangle(subject), "spoilt");
        deleted[index][callback] = subject;
        gluDeleteTess(subject);
    }
    REQUIRE(allocations_seen().live == (interference == JUMP_OUT ? CALLBACKS : 0), "a leak");
}

TEST(deleting_after_a_jump_frees_all_but_the_struct)
{
    interference = JUMP_OUT;
    allocations_watch(REFUSE_NONE);
    subject = log_new_tess();
    REQUIRE(allocations_seen().bytes <= 1024, "the struct is larger than the manual says");
    countdown = 0;
    log_hook = interfere;
    if (!setjmp(escape))
        log_polygon(subject, "0 0 4 0 4 4 0 4; 1 1 2 1 1 2");
    REQUIRE(allocations_seen().live > 1, "the polygon needed no memory");
    gluDeleteTess(subject);
    REQUIRE(allocations_seen().live == 1, "more than the struct is left");
    log_take();
}

TEST(an_error_callback_may_delete_the_object)
{
    interference = DELETE;
    allocations_watch(REFUSE_NONE);
    for (size_t error = 0; error < 4; error++) {
        subject = log_new_tess();
        countdown = error;
        log_hook = interfere;
        gluTessVertex(subject, (double[]){0, 0, 0}, NULL);
        gluDeleteTess(subject);
        REQUIRE(!subject, "error %zu did not come", error);
    }
    REQUIRE(!allocations_seen().live, "a leak");
}

static const struct {
    const char *polygon;
    bool combine, boundary_only;
} allocators[] = {
    {"0 0 1 0 1 1 0 1", false, false},
    /* These have enough crossings to make every array grow. */
    {"0 0 9 1 0 2 9 3 0 4 9 5 0 6 9 7 0 8; 1 -1 2 9 3 -1 4 9 5 -1 6 9 7 -1 8 9", true, false},
    {"0 0 9 1 0 2 9 3 0 4 9 5 0 6 9 7 0 8; 1 -1 2 9 3 -1 4 9 5 -1 6 9 7 -1 8 9", true, true},
    /* These have edges that overlap but for rounding, so they need mending and snapping. */
    {"0 0 0.9 0.3 0 1; 0.3 0.1 1 0 2.1 0.7; 0.6 0.2 0.6 -1 1.5 0.5", true, false},
    {"0 0 0.9 0.3 0 1; 0.3 0.1 1 0 2.1 0.7", false, false},
};

static void combine_quietly(const GLdouble *location, void **data, const GLfloat *weights,
                            void **out)
{
    (void)location, (void)weights;
    *out = data[0];
}

TEST_EACH(every_failed_allocation_is_out_of_memory, COUNT(allocators))
{
    char expected[4096] = "";
    for (size_t refuse = REFUSE_NONE, refused = true; refused; refuse++) {
        allocations_watch(refuse);
        GLUtesselator *const tess = log_new_tess();
        REQUIRE(!tess == !refuse, "gluNewTess");
        if (allocators[index].combine)
            gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)combine_quietly);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, allocators[index].boundary_only);
        const char *const log = log_polygon(tess, allocators[index].polygon);
        if (refuse == REFUSE_NONE)
            snprintf(expected, sizeof expected, "%s", log);
        else
            refused = allocations_seen().refused;
        if (tess && allocations_seen().refused) {
            REQUIRE(!strcmp(log, "100902"), "allocation %zu: %s", refuse, log);
            REQUIRE(!strcmp(log_polygon(tess, allocators[index].polygon), expected), "spoilt");
        }
        gluDeleteTess(tess);
        REQUIRE(!allocations_seen().live, "allocation %zu: a leak", refuse);
    }
    allocations_watch(REFUSE_NONE);
    ck_assert_ptr_nonnull(strstr(expected, "end"));
}

TEST(a_reused_object_stops_allocating)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)combine_quietly);
    log_polygon(tess, allocators[1].polygon);
    allocations_watch(REFUSE_NONE);
    log_polygon(tess, allocators[1].polygon);
    ck_assert_uint_eq(allocations_seen().attempts, 0);
    gluDeleteTess(tess);
}
