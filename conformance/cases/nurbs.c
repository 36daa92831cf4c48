/* These cases test NURBS. They judge points, areas and tolerances, since each library is free to
 * choose its own mesh. */
#include "conformance/harness/case.h"

#include <math.h>
#include <string.h>

enum { MOST_POINTS = 1 << 16 };

/* This records what the callbacks have been given. Areas and lengths are measured in x and y. */
static struct output {
    GLenum primitive, first_error;
    size_t first, count;
    double area, longest_edge;
} seen;
static GLfloat points[MOST_POINTS][3];

static void GLAPIENTRY on_begin(GLenum type)
{
    seen.primitive = type;
    seen.first = seen.count;
}

static void add_triangle(const GLfloat *a, const GLfloat *b, const GLfloat *c)
{
    seen.area += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    const GLfloat *const corners[] = {a, b, c, a};
    for (size_t i = 0; i < 3; i++)
        seen.longest_edge = fmax(seen.longest_edge, hypotf(corners[i][0] - corners[i + 1][0],
                                                           corners[i][1] - corners[i + 1][1]));
}

static void GLAPIENTRY on_vertex(GLfloat *point)
{
    if (seen.count == MOST_POINTS) {
        fail(BREAKS_CONTRACT, "over %d vertices", MOST_POINTS);
        return;
    }
    const size_t last = seen.count++, index = last - seen.first;
    memcpy(points[last], point, sizeof *points);
    const bool in_strip = seen.primitive == GL_TRIANGLE_STRIP || seen.primitive == GL_QUAD_STRIP;
    if (in_strip && index >= 2)
        add_triangle(points[last - 2 + index % 2], points[last - 1 - index % 2], point);
    else if (seen.primitive == GL_TRIANGLE_FAN && index >= 2)
        add_triangle(points[seen.first], points[last - 1], point);
    else if (seen.primitive == GL_TRIANGLES && index % 3 == 2)
        add_triangle(points[last - 2], points[last - 1], point);
}

static void GLAPIENTRY on_error(GLenum error)
{
    seen.first_error = seen.first_error ? seen.first_error : error;
}

/* Returns an object in tessellator mode that samples at 40 steps, in a view where one unit is 128
 * pixels long. */
static GLUnurbs *new_recorder(void)
{
    static const GLfloat identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    GLUnurbs *const nurbs = GLU(gluNewNurbsRenderer)();
    seen = (struct output){0};
    GLU(gluNurbsProperty)(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    GLU(gluNurbsProperty)(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    GLU(gluNurbsProperty)(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    GLU(gluNurbsProperty)(nurbs, GLU_U_STEP, 40);
    GLU(gluNurbsProperty)(nurbs, GLU_V_STEP, 40);
    GLU(gluLoadSamplingMatrices)(nurbs, identity, identity, (GLint[]){0, 0, 256, 256});
    GLU(gluNurbsCallback)(nurbs, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
    GLU(gluNurbsCallback)(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    GLU(gluNurbsCallback)(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr)on_error);
    return nurbs;
}

static void expect(const char *what, double expected, double actual, double tolerance)
{
    if (!(fabs(actual - expected) <= tolerance))
        fail(BREAKS_SPEC, "%s: expected %g, got %g", what, expected, actual);
}

/* Sends the saddle (u, v, u v) over the unit square, as two spans of order 3 by two spans of order
 * 4, with knots that are not clamped. As a colour map it has red = u and green = v. */
static void send_saddle(GLUnurbs *nurbs, GLenum type)
{
    GLfloat knots[] = {-1.5f, -1, -0.5f, 0, 0.5f, 1, 1.5f, 2, 2.5f}, control[4][5][4];
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 5; j++) {
            const GLfloat u = (GLfloat)i / 2 - 0.25f, v = (GLfloat)j / 2 - 0.5f;
            memcpy(control[i][j], (GLfloat[]){u, v, u * v, 1}, sizeof control[i][j]);
        }
    GLU(gluNurbsSurface)(nurbs, 7, knots + 1, 9, knots, 20, 4, (GLfloat *)control, 3, 4, type);
}

/* A negative radius runs clockwise. */
static void send_circle(GLUnurbs *nurbs, GLfloat center, GLfloat radius, GLenum type)
{
    static const GLfloat cosines[] = {1, 1, 0, -1, -1, -1, 0, 1, 1, 1, 0};
    GLfloat knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, control[9][4];
    for (int i = 0; i < 9; i++) {
        const GLfloat weight = i % 2 ? sqrtf(0.5f) : 1;
        control[i][0] = weight * (center + fabsf(radius) * cosines[i]);
        control[i][1] = weight * (center - radius * cosines[i + 2]);
        control[i][2] = control[i][3] = weight;
    }
    GLU(gluNurbsCurve)(nurbs, 12, knots, 4, (GLfloat *)control, 3, type);
}

CASE(nurbs, defaults, .context = NO_CONTEXT)
{
    static const struct {
        GLenum name;
        GLfloat value;
    } defaults[] = {{GLU_AUTO_LOAD_MATRIX, GL_TRUE},
                    {GLU_CULLING, GL_FALSE},
                    {GLU_SAMPLING_TOLERANCE, 50},
                    {GLU_PARAMETRIC_TOLERANCE, 0.5f},
                    {GLU_U_STEP, 100},
                    {GLU_V_STEP, 100},
                    {GLU_SAMPLING_METHOD, GLU_PATH_LENGTH},
                    {GLU_DISPLAY_MODE, GLU_FILL},
                    {GLU_NURBS_MODE, GLU_NURBS_RENDERER}};
    GLUnurbs *const nurbs = GLU(gluNewNurbsRenderer)();
    for (size_t i = 0; i < COUNT(defaults); i++) {
        GLfloat value = -1;
        GLU(gluGetNurbsProperty)(nurbs, defaults[i].name, &value);
        if (value != defaults[i].value)
            fail(BREAKS_SPEC, "property %u: expected %g, got %g", defaults[i].name,
                 defaults[i].value, value);
    }
    GLU(gluDeleteNurbsRenderer)(nurbs);
}

CASE(nurbs, rational_curve, .context = NO_CONTEXT, .worst = BREAKS_CONTRACT)
{
    GLUnurbs *const nurbs = new_recorder();
    GLU(gluBeginCurve)(nurbs);
    send_circle(nurbs, 0, 2, GL_MAP1_VERTEX_4);
    GLU(gluEndCurve)(nurbs);
    GLU(gluDeleteNurbsRenderer)(nurbs);
    if (seen.count < 160)
        fail(BREAKS_SPEC, "expected 160 vertices or more, got %zu", seen.count);
    for (size_t i = 0; i < seen.count; i++)
        expect("the radius", 2, hypotf(points[i][0], points[i][1]), 1e-5);
}

static void draw_saddle(GLUnurbs *nurbs)
{
    GLU(gluBeginSurface)(nurbs);
    send_saddle(nurbs, GL_MAP2_VERTEX_3);
    GLU(gluEndSurface)(nurbs);
    GLU(gluDeleteNurbsRenderer)(nurbs);
}

static const struct method {
    const char *name;
    GLenum method;
    GLfloat tolerance, unit;
} methods[] = {{"path_length", GLU_PATH_LENGTH, 10, 128},
               {"object_path_length", GLU_OBJECT_PATH_LENGTH, 0.1f, 1}};

static void check_method(const void *arguments)
{
    const struct method *const method = arguments;
    GLUnurbs *const nurbs = new_recorder();
    GLU(gluNurbsProperty)(nurbs, GLU_SAMPLING_METHOD, (GLfloat)method->method);
    GLU(gluNurbsProperty)(nurbs, GLU_SAMPLING_TOLERANCE, method->tolerance);
    draw_saddle(nurbs);
    expect("the area", 1, seen.area, 1e-4);
    if (seen.longest_edge * method->unit > method->tolerance)
        fail(BREAKS_SPEC, "an edge of %g at a tolerance of %g", seen.longest_edge * method->unit,
             method->tolerance);
}

CASE(nurbs, culling, .context = NO_CONTEXT)
{
    static const GLfloat aside[16] = {[0] = 1, [5] = 1, [10] = 1, [12] = 2, [15] = 1};
    GLUnurbs *const nurbs = new_recorder();
    GLU(gluNurbsProperty)(nurbs, GLU_CULLING, GL_TRUE);
    GLU(gluLoadSamplingMatrices)(nurbs, aside, aside, (GLint[]){0, 0, 256, 256});
    draw_saddle(nurbs);
    expect("vertices out of view", 0, (double)seen.count, 0);
}

/* Each row gives a set of trim loops and the expected result. Each letter of `loops` is one of the
 * polygons in send_trimmed_saddle, or 'o' for a round hole. */
static const struct trimming {
    const char *name, *loops;
    double area;
    GLenum error;
    enum verdict worst;
    bool is_imperfect; /* the specification calls it an error, so any answer will do */
} trimmings[] = {
    {"untrimmed", "", 1, 0, BREAKS_SPEC, false},
    {"hole", "Sh", 0.64, 0, BREAKS_SPEC, false},
    {"island", "iSh", 0.68, 0, BREAKS_SPEC, false},
    {"round_hole", "So", 1 - 0.09 * M_PI, 0, BREAKS_SPEC, false},
    {"clipped", "Bh", 0.64, 0, BREAKS_SPEC, false},
    {"touching", "St", 0.85, 0, BREAKS_CONTRACT, false},
    {"misoriented", "h", 0, GLU_NURBS_ERROR28, BREAKS_CONTRACT, true},
    {"crossing", "x", 0.25, 0, BREAKS_CONTRACT, true},
    {"unconnected", "u", 1, 0, BREAKS_CONTRACT, true},
    {"repeated", "SS", 1, 0, BREAKS_CONTRACT, true},
};

static void send_trimmed_saddle(GLUnurbs *nurbs, const struct trimming *trimming)
{
    static GLfloat polygons[128][10] = {
        ['S'] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0},
        ['B'] = {-1, -1, 2, -1, 2, 2, -1, 2, -1, -1},
        ['h'] = {0.2f, 0.2f, 0.2f, 0.8f, 0.8f, 0.8f, 0.8f, 0.2f, 0.2f, 0.2f},
        ['i'] = {0.4f, 0.4f, 0.6f, 0.4f, 0.6f, 0.6f, 0.4f, 0.6f, 0.4f, 0.4f},
        ['t'] = {0, 0.2f, 0, 0.7f, 0.3f, 0.7f, 0.3f, 0.2f, 0, 0.2f},
        ['x'] = {0, 0, 1, 1, 1, 0, 0, 1, 0, 0},
        ['u'] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0.6f},
    };
    GLU(gluBeginSurface)(nurbs);
    send_saddle(nurbs, GL_MAP2_VERTEX_3);
    for (const char *loop = trimming->loops; *loop; loop++) {
        GLU(gluBeginTrim)(nurbs);
        if (*loop == 'o')
            send_circle(nurbs, 0.5f, -0.3f, GLU_MAP1_TRIM_3);
        else
            GLU(gluPwlCurve)(nurbs, 5, polygons[(size_t)*loop], 2, GLU_MAP1_TRIM_2);
        GLU(gluEndTrim)(nurbs);
    }
    GLU(gluEndSurface)(nurbs);
    GLU(gluDeleteNurbsRenderer)(nurbs);
}

static void check_tessellated(const void *arguments)
{
    const struct trimming *const trimming = arguments;
    send_trimmed_saddle(new_recorder(), trimming);
    /* Another GLU may refuse such trims, with or without an error, or mend them in its own way. */
    if (trimming->is_imperfect && !has_function("hotglu_plan"))
        return;
    expect("the first error", trimming->error, seen.first_error, 0);
    expect("the area", trimming->area, seen.area, 0.01);
    for (size_t i = 0; i < seen.count; i++)
        expect("z", points[i][0] * points[i][1], points[i][2], 1e-5);
}

enum { SIDE = 100 };
static GLubyte pixels[SIDE][SIDE][4];

static void start_white_on_black(void)
{
    /* llvmpipe's evaluators change the colour, and glPopAttrib does not undo that. */
    glColor3f(1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void expect_drawn(double area)
{
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    int drawn = 0;
    for (size_t i = 0; i < SIDE * SIDE; i++)
        drawn += pixels[i / SIDE][i % SIDE][0] != 0;
    expect("pixels drawn", area * SIDE * SIDE, drawn, SIDE);
    if (glIsEnabled(GL_MAP2_VERTEX_3))
        fail(BREAKS_SPEC, "GL_MAP2_VERTEX_3 is left enabled");
}

/* Red is x and green is y. Softpipe leaves out a few pixels whose middles are on an edge, whichever
 * library made it, so as many may be missing as in `expect_drawn`. */
static void expect_ramps(void)
{
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    int missing = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            if (!pixels[y][x][0] && !pixels[y][x][1] && ++missing <= SIDE)
                continue;
            expect("red", 255 * (x + 0.5) / SIDE, pixels[y][x][0], 3);
            expect("green", 255 * (y + 0.5) / SIDE, pixels[y][x][1], 3);
        }
}

/* These are the ways in which a library may draw a surface. */
enum drawing { BY_COORDINATES, BY_GRID_POINTS, BY_MESH, BY_VERTICES };

/* Draws the unit square from its left edge to `right`, in white or with the colour ramps. */
static void draw_square(enum drawing drawing, GLfloat right, bool ramps)
{
    const GLfloat corners[4][4] = {{0, 0, 0, 1}, {0, 1, 0, 1}, {right, 0, 0, 1}, {right, 1, 0, 1}};
    start_white_on_black();
    if (drawing != BY_VERTICES) {
        glPushAttrib(GL_EVAL_BIT);
        glMap2f(GL_MAP2_VERTEX_3, 0, 1, 8, 2, 0, 1, 4, 2, (const GLfloat *)corners);
        glMap2f(GL_MAP2_COLOR_4, 0, 1, 8, 2, 0, 1, 4, 2, (const GLfloat *)corners);
        glMapGrid2f(1, 0, 1, 1, 0, 1);
        glEnable(GL_MAP2_VERTEX_3);
        (ramps ? glEnable : glDisable)(GL_MAP2_COLOR_4);
    }
    if (drawing == BY_MESH) {
        glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    } else {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 4; i++) {
            const int u = i % 2, v = i / 2;
            if (drawing == BY_VERTICES && ramps)
                glColor4fv(corners[2 * u + v]);
            if (drawing == BY_VERTICES)
                glVertex3fv(corners[2 * u + v]);
            else if (drawing == BY_GRID_POINTS)
                glEvalPoint2(u, v);
            else
                glEvalCoord2f((GLfloat)u, (GLfloat)v);
        }
        glEnd();
    }
    if (drawing != BY_VERTICES)
        glPopAttrib();
}

/* A library reads these to choose its sampling. */
static void expect_view(void)
{
    GLfloat modelview[16] = {0}, projection[16] = {0}, viewport[4] = {0};
    glGetFloatv(GL_MODELVIEW_MATRIX, modelview);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glGetFloatv(GL_VIEWPORT, viewport);
    expect("the modelview's scale", 2, modelview[0], 1e-5);
    expect("the projection's scale", 1, projection[0], 1e-5);
    expect("the viewport's width", SIDE, viewport[2], 0);
}

/* Sets up a view of the unit square that culls clockwise faces, and runs the control. That draws in
 * each of the ways, of which only BY_VERTICES must work. Returns a new NURBS object, or NULL if the
 * control has failed. */
static GLUnurbs *new_renderer(bool ramps)
{
    static const char doing[] = "drawing with evaluators";
    need_canvas();
    glViewport(0, 0, SIDE, SIDE);
    glOrtho(0, 1, 0, 1, -2, 2);
    glEnable(GL_CULL_FACE);
    expect_view();
    end_optional_step("reading the view");
    for (enum drawing drawing = BY_COORDINATES; drawing <= BY_VERTICES; drawing++) {
        if (drawing != BY_VERTICES && !begin_risky_step(doing))
            continue;
        /* GL defines its mesh as strips that run the other way round. */
        glFrontFace(drawing == BY_MESH ? GL_CW : GL_CCW);
        draw_square(drawing, ramps ? 1 : 0.7f, ramps);
        if (ramps)
            expect_ramps();
        else
            expect_drawn(0.7);
        if (drawing != BY_VERTICES)
            end_optional_step(doing);
    }
    start_white_on_black();
    if (!end_control())
        return NULL;
    GLUnurbs *const nurbs = GLU(gluNewNurbsRenderer)();
    GLU(gluNurbsProperty)(nurbs, GLU_SAMPLING_TOLERANCE, 5);
    return nurbs;
}

static void check_rendered(const void *arguments)
{
    const struct trimming *const trimming = arguments;
    GLUnurbs *const nurbs = new_renderer(false);
    if (!nurbs)
        return;
    send_trimmed_saddle(nurbs, trimming);
    expect_drawn(trimming->area);
}

CASE(nurbs, color_map, .context = COMPATIBILITY)
{
    GLUnurbs *const nurbs = new_renderer(true);
    if (!nurbs)
        return;
    GLU(gluBeginSurface)(nurbs);
    send_saddle(nurbs, GL_MAP2_COLOR_4);
    send_saddle(nurbs, GL_MAP2_VERTEX_3);
    GLU(gluEndSurface)(nurbs);
    GLU(gluDeleteNurbsRenderer)(nurbs);
    expect_ramps();
}

/* The specification names NURBS errors without saying which is which, so any of them will do. */
CASE(nurbs, errors, .context = NO_CONTEXT)
{
    static GLfloat falling[] = {0, 0, 2, 1}, control[6];
    static const char *const faults[] = {"an unmatched gluEndCurve", "an unmatched gluEndSurface",
                                         "a trim outside a surface", "decreasing knots"};
    for (size_t i = 0; i < COUNT(faults); i++) {
        GLUnurbs *const nurbs = new_recorder();
        switch (i) {
        case 0: GLU(gluEndCurve)(nurbs); break;
        case 1: GLU(gluEndSurface)(nurbs); break;
        case 2: GLU(gluBeginTrim)(nurbs); break;
        default: GLU(gluNurbsCurve)(nurbs, 4, falling, 3, control, 2, GL_MAP1_VERTEX_3);
        }
        if (seen.first_error < GLU_NURBS_ERROR1 || seen.first_error > GLU_NURBS_ERROR37)
            fail(BREAKS_SPEC, "%s: expected a NURBS error, got %u", faults[i], seen.first_error);
        GLU(gluDeleteNurbsRenderer)(nurbs);
    }
}

FAMILY(nurbs)
{
    for (size_t i = 0; i < COUNT(methods); i++)
        add_case(
            (struct test_case){.run = check_method, ARGUMENTS(methods[i]), .context = NO_CONTEXT},
            "nurbs/%s", methods[i].name);
    for (const struct trimming *trimming = trimmings; trimming < trimmings + COUNT(trimmings);
         trimming++) {
        add_case((struct test_case){.run = check_tessellated,
                                    ARGUMENTS(*trimming),
                                    .context = NO_CONTEXT,
                                    .worst = trimming->worst},
                 "nurbs/tessellate-%s", trimming->name);
        if (!trimming->is_imperfect)
            add_case((struct test_case){.run = check_rendered,
                                        ARGUMENTS(*trimming),
                                        .worst = trimming->worst},
                     "nurbs/render-%s", trimming->name);
    }
}
