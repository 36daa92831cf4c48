/* These cases test the tessellator. They judge the region that it covers, and never its choice of
 * triangles. */
#include "conformance/harness/case.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_POINTS = 4096, MAX_SIDES = 6 * MAX_POINTS, SAMPLES = 400 };
enum style { TRIANGLES, EDGE_FLAGS, BOUNDARY };

struct point {
    double at[3];
    bool ends_contour, flag;
};

/* This records the input, and what the callbacks were given. Triangles and loops are stored as
 * lists of sides. */
static struct transcript {
    GLUtesselator *tess;
    struct point points[MAX_POINTS], primitive[MAX_SIDES], sides[MAX_SIDES][2];
    size_t input_count, point_count, primitive_length, side_count, error_count;
    GLenum type, errors[4];
    enum style style;
    bool flag, saw_null;
} * run;

static void on_begin(GLenum type)
{
    const bool joined = type == GL_TRIANGLE_FAN || type == GL_TRIANGLE_STRIP;
    if (run->style == BOUNDARY ? type != GL_LINE_LOOP
                               : type != GL_TRIANGLES && !(joined && run->style == TRIANGLES))
        fail(BREAKS_SPEC, "primitive %u is not allowed here", type);
    run->type = type;
    run->primitive_length = 0;
}

static void on_edge_flag(GLboolean flag)
{
    run->flag = flag;
}

static void on_vertex(const struct point *point)
{
    if (run->primitive_length < MAX_SIDES) {
        run->primitive[run->primitive_length] = *point;
        run->primitive[run->primitive_length++].flag = run->flag;
    }
}

static void add_side(size_t from, size_t to)
{
    if (run->side_count < MAX_SIDES) {
        run->sides[run->side_count][0] = run->primitive[from];
        run->sides[run->side_count++][1] = run->primitive[to];
    }
}

static void on_end(void)
{
    for (size_t i = 0; i < run->primitive_length; i++)
        if (run->type == GL_LINE_LOOP) {
            add_side(i, (i + 1) % run->primitive_length);
        } else if (run->type == GL_TRIANGLES ? i % 3 == 2 : i >= 2) {
            const size_t swap = run->type == GL_TRIANGLE_STRIP && i % 2;
            const size_t a = run->type == GL_TRIANGLE_FAN ? 0 : i - 2 + swap, b = i - 1 - swap;
            add_side(a, b);
            add_side(b, i);
            add_side(i, a);
        }
}

static void on_combine(const double *at, struct point **data, const float *weights, void **out)
{
    double sum = 0, miss[3] = {at[0], at[1], at[2]};
    for (size_t i = 0; i < 4; i++) {
        run->saw_null |= !data[i];
        sum += weights[i];
        for (size_t axis = 0; data[i] && axis < 3; axis++)
            miss[axis] -= weights[i] * data[i]->at[axis];
    }
    if (fabs(sum - 1) > 1e-5 || fabs(miss[0]) + fabs(miss[1]) + fabs(miss[2]) > 1e-4)
        fail(BREAKS_SPEC, "combine's weights do not give (%g, %g, %g)", at[0], at[1], at[2]);
    if (run->point_count < MAX_POINTS) {
        *out = &run->points[run->point_count];
        memcpy(run->points[run->point_count++].at, at, sizeof miss);
    }
}

static void on_error(GLenum error)
{
    if (run->error_count < COUNT(run->errors))
        run->errors[run->error_count++] = error;
}

static void new_tessellator(enum style style)
{
    run = case_memory(sizeof *run);
    run->tess = GLU(gluNewTess)();
    run->style = style;
    GLU(gluTessCallback)(run->tess, GLU_TESS_BEGIN, (_GLUfuncptr)on_begin);
    GLU(gluTessCallback)(run->tess, GLU_TESS_VERTEX, (_GLUfuncptr)on_vertex);
    GLU(gluTessCallback)(run->tess, GLU_TESS_END, on_end);
    GLU(gluTessCallback)(run->tess, GLU_TESS_COMBINE, (_GLUfuncptr)on_combine);
    GLU(gluTessCallback)(run->tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    if (style == EDGE_FLAGS)
        GLU(gluTessCallback)(run->tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)on_edge_flag);
    GLU(gluTessProperty)(run->tess, GLU_TESS_BOUNDARY_ONLY, style == BOUNDARY);
}

/* The polygons lie in a sloping plane, so that combine has a z to find. */
static void add_point(double x, double y, bool ends_contour)
{
    run->points[run->input_count++] = (struct point){{x, y, x / 4}, ends_contour, false};
    run->point_count = run->input_count;
}

/* Adds points from a text of the form "x y x y ...", with a semicolon between contours. */
static void add_points(const char *text)
{
    for (char *end; *text; text = end + (*end == ';')) {
        const double x = strtod(text, &end), y = strtod(end, &end);
        add_point(x, y, *end != ' ');
    }
}

static void tessellate(void)
{
    GLU(gluTessBeginPolygon)(run->tess, NULL);
    for (size_t i = 0; i < run->input_count; i++) {
        if (!i || run->points[i - 1].ends_contour)
            GLU(gluTessBeginContour)(run->tess);
        GLU(gluTessVertex)(run->tess, run->points[i].at, &run->points[i]);
        if (run->points[i].ends_contour)
            GLU(gluTessEndContour)(run->tess);
    }
    GLU(gluTessEndPolygon)(run->tess);
}

static double cross(const double *a, const double *b, const double *c)
{
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/* Deletes the tessellator, and checks the signed area and the errors. An expected error of 0 means
 * none, and an area of NAN is not checked. */
static void finish(enum verdict verdict, double area, GLenum first_error, GLenum second_error)
{
    GLU(gluDeleteTess)(run->tess);
    double sum = 0;
    for (size_t i = 0; i < run->side_count; i++)
        sum += cross((double[]){0, 0}, run->sides[i][0].at, run->sides[i][1].at) / 2;
    if (run->errors[0] != first_error || run->errors[1] != second_error || run->errors[2])
        fail(verdict, "expected errors %u and %u, got %u, %u and %u", first_error, second_error,
             run->errors[0], run->errors[1], run->errors[2]);
    if (!isnan(area) && !(fabs(sum - area) <= 1e-9 * fabs(area)))
        fail(verdict, "expected a signed area of %g, got %g", area, sum);
}

static int winding_share(const double *from, const double *to, const double *point)
{
    const int direction = (to[1] > point[1]) - (from[1] > point[1]);
    return direction * cross(from, to, point) > 0 ? direction : 0;
}

static bool is_inside(size_t rule, const double *point)
{
    int winding = 0;
    for (size_t i = 0, first = 0; i < run->input_count; i++) {
        const bool last = run->points[i].ends_contour;
        winding += winding_share(run->points[i].at, run->points[last ? first : i + 1].at, point);
        first = last ? i + 1 : first;
    }
    return (bool[]){winding % 2, winding, winding > 0, winding < 0, abs(winding) >= 2}[rule];
}

/* Returns how many times the output covers the point. A clockwise triangle counts as 2, so that it
 * fails the check and cannot cancel an overlap. */
static int cover(const double *point, bool flagged_only)
{
    int total = 0, winding = 0;
    for (size_t i = 0; i < run->side_count; i++) {
        if (!flagged_only || run->sides[i][0].flag)
            winding += winding_share(run->sides[i][0].at, run->sides[i][1].at, point);
        if (run->style != BOUNDARY && !flagged_only && i % 3 == 2) {
            total += winding < 0 ? 2 : winding;
            winding = 0;
        }
    }
    return total + winding;
}

static const struct {
    const char *name, *points; /* NULL for random ones */
} shapes[] = {
    {"nested", "0 0 9 0 9 9 0 9; 1 1 8 1 8 8 1 8; 2 2 2 7 7 7 7 2; 3 3 3 6 6 6 6 3; 4 4 4 5 5 4"},
    {"pentagram", "4.5 9 2 1 9 6 0 6 7 1"},
    {"touching", "0 0 4 0 4 4 0 4; 4 1 7 1 7 3 4 3; 2 0 1 2 3 2; 4 4 4 8 8 8; 0 0 4 0 4 4 0 4"},
    {"scribble", NULL},
};

struct region {
    size_t shape, rule;
    enum style style;
};

static void run_region(const void *arguments)
{
    const struct region *const region = arguments;
    new_tessellator(region->style);
    if (shapes[region->shape].points)
        add_points(shapes[region->shape].points);
    for (size_t i = 0; !shapes[region->shape].points && i < 24; i++) {
        const double x = 9 * case_random();
        add_point(x, 9 * case_random(), i % 8 == 7);
    }
    const double winding_rule = (double)(GLU_TESS_WINDING_ODD + region->rule);
    GLU(gluTessProperty)(run->tess, GLU_TESS_WINDING_RULE, winding_rule);
    GLU(gluTessNormal)(run->tess, -0.25, 0, 1);
    tessellate();
    finish(BREAKS_SPEC, NAN, 0, 0);
    for (size_t i = 0; i < SAMPLES; i++) {
        double point[2] = {9 * case_random()};
        point[1] = 9 * case_random();
        const int expected = is_inside(region->rule, point);
        if (cover(point, false) != expected)
            fail(BREAKS_SPEC, "(%g, %g) should be covered %s", point[0], point[1],
                 expected ? "once, counter-clockwise" : "by nothing");
        if (region->style == EDGE_FLAGS && cover(point, true) != expected)
            fail(BREAKS_SPEC, "the flagged edges are not the boundary round (%g, %g)", point[0],
                 point[1]);
    }
}

FAMILY(tess_regions)
{
    static const char *const rules[] = {"odd", "nonzero", "positive", "negative", "abs_geq_two"};
    static const char *const styles[] = {"triangles", "edge_flags", "boundary"};
    for (size_t i = 0; i < COUNT(shapes) * COUNT(rules) * COUNT(styles); i++) {
        const struct region region = {i / 15, i / 3 % 5, (enum style)(i % 3)};
        add_case((struct test_case){.run = run_region, ARGUMENTS(region), .context = NO_CONTEXT},
                 "tess/%s-%s/%s", shapes[region.shape].name, styles[region.style],
                 rules[region.rule]);
    }
}

static const struct polygon {
    const char *name, *points;
    double area;
    GLenum error;
    bool combine;
    enum verdict worst;
} polygons[] = {
    {"keeps_orientation", "0 0 0 4 2 3 4 4 4 0", -14, 0, false, BREAKS_SPEC},
    {"needs_combine", "0 0 4 4 4 0 0 4; 5 0 6 0 5 1", 0, GLU_TESS_NEED_COMBINE_CALLBACK, false,
     BREAKS_SPEC},
    {"coordinate_too_large", "0 0 1 0 0 1e151", NAN, GLU_TESS_COORD_TOO_LARGE, true, BREAKS_SPEC},
    {"degenerate", "1 1; 0 0 1 0; 0 0 0 2 0 1 0 3", 0, 0, true, BREAKS_SPEC},
    {"touching_without_combine", "0 0 4 0 4 4 0 4; 2 0 1 1 3 1; 4 1 6 1 6 3 4 3", 19, 0, false,
     BREAKS_CONTRACT},
    {"tiny", "0 0 4e-100 0 4e-100 4e-100 2e-100 1e-100 0 4e-100", 1e-199, 0, true, BREAKS_CONTRACT},
    {"nan_is_left_out", "0 0 4 0 nan nan 4 4 2 3 0 4", 14, GLU_TESS_COORD_TOO_LARGE, true,
     BREAKS_CONTRACT},
    {"combine_gets_no_null", "0 0 1 1 0 2; 2 0 2 2 1 1", 2, 0, true, BREAKS_CONTRACT},
};

static void run_polygon(const void *arguments)
{
    const struct polygon *const polygon = arguments;
    new_tessellator(TRIANGLES);
    if (!polygon->combine)
        GLU(gluTessCallback)(run->tess, GLU_TESS_COMBINE, NULL);
    add_points(polygon->points);
    tessellate();
    finish(BREAKS_SPEC, polygon->area, polygon->error, 0);
    if (run->saw_null && polygon->worst == BREAKS_CONTRACT)
        fail(BREAKS_CONTRACT, "combine was given a NULL data pointer");
}

FAMILY(tess_polygons)
{
    for (size_t i = 0; i < COUNT(polygons); i++)
        add_case((struct test_case){.run = run_polygon,
                                    ARGUMENTS(polygons[i]),
                                    .context = NO_CONTEXT,
                                    .worst = polygons[i].worst},
                 "tess_calls/%s", polygons[i].name);
}

static void send_points(size_t first, size_t end)
{
    for (size_t i = first; i < end; i++)
        GLU(gluTessVertex)(run->tess, run->points[i].at, &run->points[i]);
}

CASE(tess_calls, missing_begins, .context = NO_CONTEXT)
{
    new_tessellator(TRIANGLES);
    add_points("0 0 2 0 0 2");
    send_points(0, 3);
    GLU(gluTessEndContour)(run->tess);
    GLU(gluTessEndPolygon)(run->tess);
    finish(BREAKS_SPEC, 2, GLU_TESS_MISSING_BEGIN_POLYGON, GLU_TESS_MISSING_BEGIN_CONTOUR);
}

CASE(tess_calls, missing_ends, .context = NO_CONTEXT)
{
    new_tessellator(TRIANGLES);
    add_points("0 0 2 0 0 2");
    GLU(gluTessBeginPolygon)(run->tess, NULL);
    GLU(gluTessBeginContour)(run->tess);
    tessellate();
    finish(BREAKS_SPEC, 2, GLU_TESS_MISSING_END_CONTOUR, GLU_TESS_MISSING_END_POLYGON);
}

CASE(tess_calls, glu_1_1, .context = NO_CONTEXT)
{
    new_tessellator(TRIANGLES);
    add_points("0 0 8 0 0 8; 1 1 3 1 1 3");
    GLU(gluBeginPolygon)(run->tess);
    send_points(0, 3);
    GLU(gluNextContour)(run->tess, GLU_INTERIOR);
    send_points(3, 6);
    GLU(gluEndPolygon)(run->tess);
    finish(BREAKS_SPEC, 30, 0, 0);
}

CASE(tess_calls, properties, .context = NO_CONTEXT)
{
    double rule = 0, tolerance = 0;
    new_tessellator(TRIANGLES);
    GLU(gluTessProperty)(run->tess, GLU_TESS_TOLERANCE, 0.5);
    GLU(gluTessProperty)(run->tess, GLU_TESS_TOLERANCE, -1);
    GLU(gluTessProperty)(run->tess, GLU_TESS_BEGIN, 0);
    GLU(gluGetTessProperty)(run->tess, GLU_TESS_WINDING_RULE, &rule);
    GLU(gluGetTessProperty)(run->tess, GLU_TESS_TOLERANCE, &tolerance);
    if (rule != GLU_TESS_WINDING_ODD || tolerance != 0.5)
        fail(BREAKS_SPEC, "expected the odd rule and a tolerance of 0.5, got %g and %g", rule,
             tolerance);
    finish(BREAKS_SPEC, 0, GLU_INVALID_VALUE, GLU_INVALID_ENUM);
}
