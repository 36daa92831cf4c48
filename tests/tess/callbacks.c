/* Tests which callbacks are made, and with what arguments. */
#include "tests/support/test.h"
#include "tests/tess/drawing.h"
#include "tests/tess/log.h"

#include <math.h>
#include <string.h>

static const char *const square = "0 0 1 0 1 1 0 1", *const bow_tie = "0 0 4 4 4 0 0 4";

static size_t count_words(const char *log)
{
    size_t count = *log != '\0';
    for (; *log; log++)
        count += *log == ' ';
    return count;
}

static const struct {
    const char *polygon, *log;
} plain_cases[] = {
    {"0 0 1 0 0 1", "triangles 1 2 3 end"},
    {"0 0 1 0 1 1 0 1", "fan 1 2 3 4 end"},
    {"0 0 0 1 1 1 1 0", "fan 1 2 3 4 end"},
    {"0 0 1 0 1 0 1 1 0 1 0 0", "fan 1 2 3 4 5 6 end"},
    {"0 0 1 0 2 0 2 2 0 2", "triangles 4 2 3 end fan 1 2 4 5 end"},
    {"0 0 1 0 1 1 0 1; 0.5 0.5; -1 0.5 2 0.5 2 0.5", "fan 2 3 4 1 end"},
    {"", ""},
    {"1 1", ""},
    {"0 0 1 1", ""},
    {"0 0 2 2 1 1 3 3", ""},
    {"1 1 1 1 1 1 1 1", ""},
    {"0 0 1 0 0 1; 0 0 1 0 0 1", ""},
    {"0 0 4 4 4 0 0 4", "100156"},
    {"0 0 1e200 0 0 inf", "100155 100155 triangles 1 2 3 end"},
    {"0 0 1e150 0 0 -1e150", "triangles 1 2 3 end"},
    {"0 0 nan 5 1 0 0 1", "100155 triangles 1 3 4 end"},
};

TEST_EACH(small_polygons_give_the_usual_calls, COUNT(plain_cases))
{
    GLUtesselator *const tess = log_new_tess();
    ck_assert_str_eq(log_polygon(tess, plain_cases[index].polygon), plain_cases[index].log);
    ck_assert_str_eq(log_polygon(tess, square), "fan 1 2 3 4 end");
    gluDeleteTess(tess);
}

static void on_edge_flag(GLboolean flag)
{
    log_word(flag ? "on" : "off");
}

/* The square must be cut along the same diagonal as in Mesa, because Octave's shading shows it. */
TEST(edge_flags_come_first_and_then_on_each_change)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)on_edge_flag);
    ck_assert_str_eq(log_polygon(tess, square), "triangles off 4 on 2 3 off 2 on 4 1 end");
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, NULL);
    ck_assert_str_eq(log_polygon(tess, square), "fan 1 2 3 4 end");
    gluDeleteTess(tess);
}

static void on_vertex_data(void *data, const char *polygon_data)
{
    log_word("%s%s", polygon_data, data ? "" : "-null");
}

static void on_enum_data(GLenum value, const char *polygon_data)
{
    log_word("%s-%u", polygon_data, value);
}

static void on_end_data(const char *polygon_data)
{
    log_word("%s-end", polygon_data);
}

TEST(data_callbacks_win_and_vertex_data_is_opaque)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_BEGIN_DATA, (_GLUfuncptr)on_enum_data);
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, (_GLUfuncptr)on_vertex_data);
    gluTessCallback(tess, GLU_TESS_END_DATA, (_GLUfuncptr)on_end_data);
    gluTessCallback(tess, GLU_TESS_ERROR_DATA, (_GLUfuncptr)on_enum_data);
    gluTessBeginPolygon(tess, "p");
    for (size_t i = 0; i < 3; i++)
        gluTessVertex(tess, (double[]){i == 1, i == 2, 0}, log_data(i));
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
    ck_assert_str_eq(log_take(), "p-100152 p-4 p-null p p p-end");
    gluDeleteTess(tess);
}

/* The four ends are expected in the order in which Mesa gives them. */
TEST(a_crossing_is_combined_from_the_ends_of_its_edges)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
    gluTessNormal(tess, 0, 0, 1);
    double corners[][3] = {{0, 0, 0}, {4, 4, 8}, {2, 0, 1}, {0, 2, 3}};
    gluBeginPolygon(tess);
    for (size_t i = 0; i < 4; i++)
        gluTessVertex(tess, corners[i], log_data(i + 1));
    gluEndPolygon(tess);
    const char *const log = log_take(), *const start = "(1 1 2|3 4 2 1|0.25 0.25 0.125 0.375) tri";
    ck_assert_msg(!strncmp(log, start, strlen(start)) && strstr(log, " 99 "), "%s", log);
    gluDeleteTess(tess);
}

static void combine_nothing(const GLdouble *location, void **data, const GLfloat *weights,
                            void **out)
{
    (void)location, (void)data, (void)weights, (void)out;
}

TEST(a_null_result_stops_a_crossing_but_not_a_coincidence)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)combine_nothing);
    ck_assert_str_eq(log_polygon(tess, "0 0 4 4 4 0 0 4; 5 0 9 4 9 0 5 4"), "100156");
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 0 1 0 0; 9 9"), "triangles 2 3 1 end");
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
    ck_assert_ptr_null(strstr(log_polygon(tess, bow_tie), "100156"));
    gluDeleteTess(tess);
}

TEST(coincident_vertices_are_combined_with_no_null_pointer)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)log_combine);
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 0 1 0 0; 9 9"),
                     "(0 0 0|1 4 1 1|0.5 0.5 0 0) triangles 2 3 99 end");
    const char *const log = log_polygon(tess, "0 0 1 1 0 2; 2 0 2 2 1 1");
    ck_assert_msg(strstr(log, "(1 1 0|2 6 2 2|0.5 0.5 0 0) triangles") == log, "%s", log);
    gluDeleteTess(tess);
}

TEST(the_first_of_coincident_vertices_is_used_whatever_the_signs_of_their_zeros)
{
    GLUtesselator *const tess = log_new_tess();
    ck_assert_str_eq(log_polygon(tess, "0 0 1 0 0 1 -0 0; 9 9"), "triangles 2 3 1 end");
    ck_assert_str_eq(log_polygon(tess, "-0 0 1 0 0 1 0 0; 9 9"), "triangles 2 3 1 end");
    gluDeleteTess(tess);
}

TEST(a_corner_meant_to_lie_on_an_edge_calls_no_combine)
{
    for (int tenths = 1; tenths < 30; tenths++) {
        struct shape shape = shape_parse("0 0 9 3 0 9; 1 4 2 4 0 0");
        shape.vertices[5] =
            (struct vertex){tenths * 0.3, nextafter(tenths * 0.1, tenths % 2 * 9), 0, true};
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){.rule = GLU_TESS_WINDING_ODD});
        REQUIRE(!drawing.combine_count && drawing.side_count, "at %d tenths", tenths);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

static const struct {
    const char *polygon;
    double area;
} touching[] = {
    {"0 0 4 0 4 4 0 4; 2 0 3 1 1 1", 15},
    {"0 0 4 0 4 4 0 4; 4 1 6 1 6 3 4 3", 20},
    {"0 0 4 0 4 4 0 4; 4 2 6 2 6 7 4 7", 26},
    {"0 0 4 0 4 4 2 4 2 7 2 5 2 4 0 4", 16},
    {"0 0 8 0 8 4 7 4 5 4 1 4 0 4; 0 4 2 4 3 4 6 4 8 4 8 8 0 8", 64},
};

TEST_EACH(touching_contours_need_no_combine_at_any_angle, COUNT(touching))
{
    for (int degrees = 0; degrees < 360; degrees++) {
        const double angle = degrees * M_PI / 180, offset = degrees % 2 * 1000;
        struct shape shape = shape_parse(touching[index].polygon);
        for (struct vertex *at = shape.vertices; at < shape.vertices + shape.count; at++)
            *at = (struct vertex){offset + at->x * cos(angle) - at->y * sin(angle),
                                  at->x * sin(angle) + at->y * cos(angle), 0, at->ends_contour};
        struct drawing drawing =
            draw(&hotglu, &shape, (struct request){GLU_TESS_WINDING_ODD, NO_COMBINE, {0}});
        REQUIRE(!drawing.fault && fabs(drawing_area(&drawing) - touching[index].area) < 1e-9,
                "at %d degrees", degrees);
        drawing_free(&drawing);
        shape_free(&shape);
    }
}

static const struct {
    const char *polygon;
    size_t loops, vertices;
} outlines[] = {
    {"0 0 2 0 4 0 4 4 0 4; 1 1 2 1 1 2", 2, 8},
    {"0 0 1 1 0 2; 2 0 2 2 1 1", 2, 6},
    {"0 0 1 0 1 1 0 1; 1 0 2 0 2 1 1 1", 1, 6},
    {"0 0 4 0 4 4 0 4; 2 0 3 1 1 1", 1, 8},
};

TEST_EACH(each_boundary_is_one_loop, COUNT(outlines))
{
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)on_edge_flag);
    gluTessBeginPolygon(tess, NULL);
    log_contours(tess, outlines[index].polygon);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    gluTessEndPolygon(tess);
    const char *const log = log_take();
    ck_assert_msg(strstr(log, "loop") == log, "%s", log);
    ck_assert_uint_eq(count_words(log), 2 * outlines[index].loops + outlines[index].vertices);
    gluDeleteTess(tess);
}

TEST(a_simple_contour_is_its_own_boundary)
{
    GLUtesselator *const tess = log_new_tess();
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    ck_assert_str_eq(log_polygon(tess, "4 4 2 1 0 4 0 0 4 0"), "loop 1 2 3 4 5 end");
    ck_assert_str_eq(log_polygon(tess, "4 0 0 0 0 4 2 1 4 4"), "loop 1 2 3 4 5 end");
    gluDeleteTess(tess);
}

static void ignore_flag(GLboolean flag)
{
    (void)flag;
}

TEST(the_calls_of_glu_1_1_make_contours)
{
    double corners[][3] = {{0, 0}, {9, 0}, {0, 9}, {1, 1}, {2, 1}, {1, 2}};
    GLUtesselator *const tess = log_new_tess();
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)ignore_flag);
    gluBeginPolygon(tess);
    for (size_t i = 0; i < 6; i++) {
        if (i == 3)
            gluNextContour(tess, GLU_EXTERIOR);
        gluTessVertex(tess, corners[i], log_data(i + 1));
    }
    gluEndPolygon(tess);
    ck_assert_uint_eq(count_words(log_take()), 2 + 3 * 6);
    gluDeleteTess(tess);
}
