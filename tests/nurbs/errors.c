/* Tests calls in the wrong order and bad arguments: which errors are reported, and what is still
 * drawn. */
#include "tests/nurbs/recording.h"
#include "tests/support/allocations.h"
#include "tests/support/mesa.h"
#include "tests/support/traps.h"

#include <math.h>
#include <string.h>

#define INVALID_ENUM "100900 "
#define INVALID_VALUE "100901 "

static float knots[] = {0, 0, 1, 1};
static float corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0};
static float square[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};

static void send_line(const struct renderer *renderer, float *points, GLenum type)
{
    renderer->gluNurbsCurve(renderer->object, 4, knots, 3, points, 2, type);
}

static void send_lines(const struct renderer *renderer, float *points, int count, int stride,
                       GLenum type)
{
    renderer->gluPwlCurve(renderer->object, count, points, stride, type);
}

/* Makes one call for each character of the script. Brackets stand for the Begin and End calls of a
 * {surface}, a [trim] and a (curve). */
static void play(const struct renderer *renderer, const char *script)
{
    GLUnurbs *const nurbs = renderer->object;
    struct model model = model_flat(2, 2, 2, 2), parameters = model_parameters(&model);
    struct model hills = model_hills(4, 4);
    for (; *script; script++)
        switch (*script) {
        case '{': renderer->gluBeginSurface(nurbs); break;
        case '}': renderer->gluEndSurface(nurbs); break;
        case '[': renderer->gluBeginTrim(nurbs); break;
        case ']': renderer->gluEndTrim(nurbs); break;
        case '(': renderer->gluBeginCurve(nurbs); break;
        case ')': renderer->gluEndCurve(nurbs); break;
        case 'S': send_model(renderer, &parameters), send_model(renderer, &model); break;
        case 'H': send_model(renderer, &hills); break;
        case 'z': load_view(renderer, (float[16]){1e3f, [5] = 1e3f, [15] = 1}, identity); break;
        case 'C': send_line(renderer, corners, GL_MAP1_VERTEX_3); break;
        case 'N': renderer->gluNurbsCurve(nurbs, 4, knots, 3, corners, 0, GL_MAP1_VERTEX_3); break;
        case 'I': send_line(renderer, corners, GL_MAP1_INDEX); break;
        case 'T': send_line(renderer, corners, GLU_MAP1_TRIM_2); break;
        case 'L': send_lines(renderer, square, 5, 2, GLU_MAP1_TRIM_2); break;
        case 'o': send_lines(renderer, square, 4, 2, GLU_MAP1_TRIM_2); break;
        case 'g': send_lines(renderer, square, 5, 2, GL_MAP1_VERTEX_3); break;
        case 'u': send_lines(renderer, square, 5, 2, GL_POINTS); break;
        case 'c': send_lines(renderer, square, -1, 2, GLU_MAP1_TRIM_2); break;
        case 's': send_lines(renderer, square, 5, -2, GLU_MAP1_TRIM_2); break;
        case 'n': send_lines(renderer, NULL, 5, 2, GLU_MAP1_TRIM_2); break;
        case 'w': send_lines(renderer, corners, 4, 3, GLU_MAP1_TRIM_3); break;
        case 'h': send_box(renderer, 0.25f, 0.25f, 0.75f, 0.75f, CUT); break;
        case 'k': send_box(renderer, 0.5f, 0.5f, 0.51f, 0.51f, KEEP); break;
        case 'x': send_circle(renderer, 0.7f, 0.7f, 0.2f, CUT); break;
        case 'y': send_box(renderer, 0.5f, 0.25f, 1.5f, 0.75f, CUT); break;
        case '8': send_polygon(renderer, (float[]){0, 0, 1, 1, 1, 0, 0, 1}, 4); break;
        default: ck_abort_msg("no call %c", *script);
        }
}

static const struct script {
    const char *calls, *errors;
    double area;
    size_t curves;
    bool differs; /* whether Mesa gives another result, crashes or leaks */
} scripts[] = {
    {"(C(C))", "6 7 ", 0, 2, false},   {"{S{S}}", "27 13 ", 2, 0, false},
    {"{S[L[L]}", "16 ", 1, 0, true},   {"{S[Lh}", "16 ", 0.75, 0, false},
    {"{S)}", "7 ", 1, 0, false},       {"(C})", "13 ", 0, 1, false},
    {"{S]}", "17 ", 1, 0, false},      {"()", "9 ", 0, 0, false},
    {"(N)", "1 9 ", 0, 0, false},      {"{S[L}", "12 ", 1, 0, false},
    {"{S[}", "12 18 ", 0, 0, false},   {"[L]", "15 ", 0, 0, false},
    {"[L{S}", "15 ", 1, 0, true},      {"{S[]}", "18 ", 0, 0, false},
    {"{SL}", "19 ", 1, 0, false},      {"{S[g]}", "22 18 ", 0, 0, false},
    {"{S[(TL)]}", "21 ", 0, 0, false}, {"{S[(LT)]}", "24 ", 0, 0, true},
    {"{S[()L]}", "9 ", 1, 0, true},    {"{S[I]}", "14 18 ", 0, 0, true},
    {"{Sh}", "28 ", 0, 0, true},       {"{S[L]k}", "", 1, 0, true},
    {"{S8}", "", 0.25, 0, true},       {"{S[L]y}", "", 0.75, 0, true},
    {"{S[o]}", "", 1, 0, true},        {"{S[oL]}", "", 1, 0, true},
    {"{S[c]}", "33 18 ", 0, 0, false}, {"{S[s]}", "34 18 ", 0, 0, false},
    {"{S[u]}", "35 18 ", 0, 0, false}, {"T", "35 ", 0, 0, true},
    {"{S[n]}", "36 18 ", 0, 0, true},  {"{S[w]}", INVALID_VALUE, 0, 0, true},
    {"{}(I)I", "", 0, 0, false},       {"{C(C)[(L)]S}", "", 1, 2, false},
};

TEST_EACH(wrong_calls_are_reported_as_in_mesa, COUNT(scripts))
{
    const struct script *const script = &scripts[index];
    const enum library last = mesa_present() && !script->differs ? MESAS : OURS;
    for (enum library library = OURS; library <= last; library++) {
        struct renderer renderer = recorder_new(library);
        sample_by(&renderer, GLU_DOMAIN_DISTANCE, 4);
        play(&renderer, script->calls);
        ck_assert_str_eq(seen.errors, script->errors);
        ck_assert_double_eq_tol(seen_area(), script->area, 1e-6);
        ck_assert_uint_eq(seen.segment_count, 5 * script->curves);
        if (library == OURS) {
            forget();
            play(&renderer, "{S[L]h}");
            ck_assert_str_eq(seen.errors, "");
            ck_assert_double_eq_tol(seen_area(), 0.75, 1e-6);
        }
        renderer_free(&renderer);
    }
}

static const struct {
    int order, knot_count, stride;
    float knots[6];
    const char *errors;
} axes[] = {
    {0, 4, 3, {0, 0, 1, 1}, "1 "},
    {25, 50, 3, {0}, "1 "},
    {2, 3, 3, {0, 0, 1}, "2 "},
    {2, -4, 3, {0}, "2 "},
    {2, 4, 3, {0, 1, 1, 2}, "3 "},
    {2, 4, 3, {0, 0, 2, 1}, "4 "},
    {2, 5, 3, {0, 0, 0, 1, 1}, "5 "},
    {2, 4, -3, {0, 0, 1, 1}, "34 "},
    {2, 4, 3, {0, 0, NAN, 1}, INVALID_VALUE},
    {2, 4, 3, {0, 0, 1, INFINITY}, INVALID_VALUE},
};

TEST_EACH(bad_knots_draw_nothing, 3 * COUNT(axes))
{
    const int order = axes[index / 3].order, count = axes[index / 3].knot_count;
    const int stride = axes[index / 3].stride;
    float bad[6];
    memcpy(bad, axes[index / 3].knots, sizeof bad);
    struct renderer renderer = recorder_new(OURS);
    GLUnurbs *const nurbs = renderer.object;
    if (index % 3 == 0)
        gluNurbsCurve(nurbs, count, bad, stride, corners, order, GL_MAP1_VERTEX_3);
    else if (index % 3 == 1)
        gluNurbsSurface(nurbs, count, bad, 4, knots, stride, 3, corners, order, 2,
                        GL_MAP2_VERTEX_3);
    else
        gluNurbsSurface(nurbs, 4, knots, count, bad, 3, stride, corners, 2, order,
                        GL_MAP2_VERTEX_3);
    ck_assert_str_eq(seen.errors, axes[index / 3].errors);
    ck_assert_uint_eq(seen.corner_count, 0);
    renderer_free(&renderer);
}

TEST(bad_pointers_types_and_points_draw_nothing)
{
    struct renderer renderer = recorder_new(OURS);
    GLUnurbs *const nurbs = renderer.object;
    gluNurbsSurface(nurbs, 4, knots, 4, NULL, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    send_line(&renderer, NULL, GL_MAP1_VERTEX_3);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP1_VERTEX_3);
    send_line(&renderer, corners, GL_POINTS);
    gluBeginSurface(nurbs);
    gluBeginTrim(nurbs);
    send_line(&renderer, (float[]){0, 0, 0, 1, NAN, 1}, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
    gluLoadSamplingMatrices(nurbs, identity, NULL, (GLint[4]){0});
    gluLoadSamplingMatrices(nurbs, identity, (float[16]){NAN}, (GLint[4]){0});
    gluGetNurbsProperty(nurbs, GLU_CULLING, NULL);
    ck_assert_str_eq(seen.errors,
                     "36 36 35 35 " INVALID_VALUE "18 " INVALID_VALUE INVALID_VALUE INVALID_VALUE);
    ck_assert_uint_eq(seen.corner_count, 0);
    renderer_free(&renderer);
}

/* Plotting programs use such points to mark missing data. Mesa also draws the other spans. */
TEST_EACH(a_point_that_is_not_finite_drops_only_its_spans, 4)
{
    struct model model = model_flat(2, 5, 2, 3), normals = model;
    model.points[1][0][2] = normals.points[4][2][0] = index % 2 ? NAN : INFINITY;
    normals.type = GL_MAP2_NORMAL;
    struct renderer renderer = recorder_new(OURS);
    set_traps(false);
    begin_model(&renderer, &model);
    send_model(&renderer, &normals);
    if (index / 2)
        send_box(&renderer, 0, 0, 1, 1, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_str_eq(seen.errors, "");
    ck_assert_double_eq_tol(seen_area(), 0.75, 1e-6);
    renderer_free(&renderer);
}

TEST(a_null_object_is_ignored)
{
    struct renderer renderer = recorder_new(OURS);
    renderer_free(&renderer);
    renderer.object = NULL;
    play(&renderer, "{S[(L)T]}");
    load_view(&renderer, identity, identity);
    GLfloat value = 7;
    gluGetNurbsProperty(NULL, GLU_CULLING, &value);
    gluNurbsCallback(NULL, GLU_NURBS_END, NULL);
    gluNurbsCallbackData(NULL, NULL);
    gluNurbsCallbackDataEXT(NULL, NULL);
    renderer_free(&renderer);
    ck_assert_float_eq(value, 7);
}

static const struct {
    GLenum name;
    GLfloat initial, good, bad;
    const char *error;
} properties[] = {
    {GLU_AUTO_LOAD_MATRIX, 1, 0, 0, ""},
    {GLU_CULLING, 0, 1, 1, ""},
    {GLU_SAMPLING_TOLERANCE, 50, 2.5f, NAN, INVALID_VALUE},
    {GLU_PARAMETRIC_TOLERANCE, 0.5f, 3, NAN, INVALID_VALUE},
    {GLU_U_STEP, 100, 7, NAN, INVALID_VALUE},
    {GLU_V_STEP, 100, 0, -1, ""},
    {GLU_SAMPLING_METHOD, GLU_PATH_LENGTH, GLU_DOMAIN_DISTANCE, GLU_FILL, INVALID_VALUE},
    {GLU_DISPLAY_MODE, GLU_FILL, GLU_OUTLINE_POLYGON, GLU_LINE, INVALID_VALUE},
    {GLU_NURBS_MODE, GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR, 1e30f, INVALID_ENUM},
};

static GLfloat get(GLUnurbs *nurbs, GLenum property)
{
    GLfloat value = -7;
    gluGetNurbsProperty(nurbs, property, &value);
    return value;
}

TEST_EACH(a_property_has_its_default_and_keeps_its_last_good_value, COUNT(properties))
{
    const GLenum name = properties[index].name;
    GLUnurbs *const fresh = gluNewNurbsRenderer();
    ck_assert_float_eq(get(fresh, name), properties[index].initial);
    gluDeleteNurbsRenderer(fresh);
    struct renderer renderer = recorder_new(OURS);
    set(&renderer, name, properties[index].good);
    set(&renderer, name, properties[index].bad);
    ck_assert_float_eq(get(renderer.object, name), properties[index].good);
    ck_assert_str_eq(seen.errors, properties[index].error);
    renderer_free(&renderer);
}

TEST(unknown_properties_and_callbacks_are_invalid_enums)
{
    struct renderer renderer = recorder_new(OURS);
    set(&renderer, GLU_FILL, 1);
    ck_assert_float_eq(get(renderer.object, GLU_FILL), -7);
    gluNurbsCallback(renderer.object, GLU_TESS_BEGIN, NULL);
    ck_assert_str_eq(seen.errors, INVALID_ENUM INVALID_ENUM INVALID_ENUM);
    renderer_free(&renderer);
}

TEST_EACH(object_space_methods_switch_auto_loading_off, 3)
{
    struct renderer renderer = renderer_new(OURS);
    sample_by(&renderer,
              (GLenum[]){GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR,
                         GLU_PARAMETRIC_ERROR}[index],
              1);
    ck_assert_float_eq(get(renderer.object, GLU_AUTO_LOAD_MATRIX), index == 2 ? 1 : 0);
    renderer_free(&renderer);
}

TEST_EACH(every_allocation_may_fail, 8)
{
    static const char *const calls[] = {"(C)",     "{S}",    "{S[L]x}", "{S[L]x}",
                                        "{H[L]x}", "{Shk8}", "z{S}",    "z{S[L]x}"};
    for (size_t refuse = 1;; refuse++) {
        allocations_watch(refuse);
        struct renderer renderer = recorder_new(OURS);
        set(&renderer, GLU_DISPLAY_MODE, index == 3 ? GLU_OUTLINE_PATCH : GLU_FILL);
        set(&renderer, GLU_NURBS_MODE, index >= 6 ? GLU_NURBS_RENDERER : GLU_NURBS_TESSELLATOR);
        play(&renderer, calls[index]);
        renderer_free(&renderer);
        const struct allocations allocations = allocations_seen();
        REQUIRE(allocations.live == 0 && !seen.in_primitive, "unfinished at %zu", refuse);
        REQUIRE(!strcmp(seen.errors, allocations.refused ? "100902 " : ""), "errors %s at %zu",
                seen.errors, refuse);
        if (!allocations.refused)
            break;
    }
    allocations_watch(0);
    REQUIRE(!gluNewNurbsRenderer(), "an object without memory");
}

TEST(deleting_an_object_frees_its_open_blocks)
{
    allocations_watch(REFUSE_NONE);
    struct renderer renderer = recorder_new(OURS);
    play(&renderer, "(C{S[L][T");
    renderer_free(&renderer);
    REQUIRE(allocations_seen().live == 0 && !seen.corner_count, "a leak, or output");
}
