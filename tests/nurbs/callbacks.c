/* Tests which callbacks tessellator mode calls, in which order and with what data, and which GL
 * calls render mode makes. */
#include "tests/nurbs/gl.h"
#include "tests/nurbs/recording.h"
#include "tests/support/mesa.h"

#include <string.h>

static char trace[100];

static void note(char letter)
{
    REQUIRE(strlen(trace) + 1 < sizeof trace, "too many calls");
    trace[strlen(trace)] = letter;
}

/* Defines both forms of a callback. The plain form logs a lower-case letter. The _DATA form logs
 * the capital letter that its data points to. */
#define CALLBACKS(name, type, letter)                                                              \
    static void GLAPIENTRY name(__attribute__((unused)) type value)                                \
    {                                                                                              \
        note(letter);                                                                              \
    }                                                                                              \
    static void GLAPIENTRY name##_data(__attribute__((unused)) type value, void *capitals)         \
    {                                                                                              \
        note(((const char *)capitals)[(letter) - 'a']);                                            \
    }
CALLBACKS(on_begin, GLenum, 'b')
CALLBACKS(on_vertex, GLfloat *, 'v')
CALLBACKS(on_normal, GLfloat *, 'n')
CALLBACKS(on_color, GLfloat *, 'c')
CALLBACKS(on_texture, GLfloat *, 't')

static void GLAPIENTRY on_end(void)
{
    note('e');
}

static void GLAPIENTRY on_end_data(void *capitals)
{
    note(((const char *)capitals)['e' - 'a']);
}

TEST(callbacks_come_in_order_and_the_data_form_wins)
{
    static char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const _GLUfuncptr callbacks[] = {
        (_GLUfuncptr)on_begin,      (_GLUfuncptr)on_vertex,       (_GLUfuncptr)on_normal,
        (_GLUfuncptr)on_color,      (_GLUfuncptr)on_texture,      on_end,
        (_GLUfuncptr)on_begin_data, (_GLUfuncptr)on_vertex_data,  (_GLUfuncptr)on_normal_data,
        (_GLUfuncptr)on_color_data, (_GLUfuncptr)on_texture_data, (_GLUfuncptr)on_end_data};
    struct model surface = model_flat(2, 2, 2, 2), colors = surface, curve = model_flat(2, 2, 1, 1);
    colors.type = GL_MAP2_COLOR_4;
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 1);
    gluNurbsCallbackDataEXT(renderer.object, capitals);
    for (GLenum form = 0; form < 2; form++) {
        for (GLenum i = 6 * form; i < 6 * form + 6; i++)
            gluNurbsCallback(renderer.object, GLU_NURBS_BEGIN + i, callbacks[i]);
        memset(trace, 0, sizeof trace);
        begin_model(&renderer, &surface);
        send_model(&renderer, &colors);
        gluEndSurface(renderer.object);
        send_model(&renderer, &surface);
        send_model(&renderer, &curve);
        ck_assert_str_eq(trace, form ? "BTCNVTCNVTCNVTCNVEBNVNVNVNVEBVVVE"
                                     : "btcnvtcnvtcnvtcnvebnvnvnvnvebvvve");
    }
    renderer_free(&renderer);
}

TEST(arguments_are_copied_at_the_call_and_the_first_map_of_a_kind_counts)
{
    struct model model = model_flat(3, 4, 3, 4);
    struct renderer renderer = recorder_new(OURS);
    begin_model(&renderer, &model);
    model = model_hills(4, 5);
    send_model(&renderer, &model);
    gluEndSurface(renderer.object);
    ck_assert_double_eq_tol(seen_area(), 1, 1e-6);
    for (size_t i = 0; i < seen.corner_count; i++)
        REQUIRE(seen.corners[i].position[2] == 0, "a hill");
    renderer_free(&renderer);
}

static void GLAPIENTRY delete_object(void *nurbs)
{
    gluDeleteNurbsRenderer(*(GLUnurbs **)nurbs);
    *(GLUnurbs **)nurbs = NULL;
    seen.in_primitive = false;
}

TEST(a_callback_may_delete_its_object)
{
    struct model model = model_flat(2, 2, 2, 2);
    struct renderer renderer = recorder_new(OURS);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 3);
    gluNurbsCallback(renderer.object, GLU_NURBS_END_DATA, (_GLUfuncptr)delete_object);
    gluNurbsCallbackData(renderer.object, &renderer.object);
    draw_model(&renderer, &model);
    ck_assert_ptr_null(renderer.object);
    ck_assert_uint_eq(seen.corner_count, 3 * 8);
}

static GLUnurbs *counted;
static __typeof__(gluNurbsCallbackData) *set_data;
static char marks[8 * 3 + 1];

static void GLAPIENTRY mark_and_move_on(__attribute__((unused)) GLfloat *position, void *mark)
{
    ++*(char *)mark;
    set_data(counted, (char *)mark + 1);
}

TEST_EACH(data_that_a_callback_sets_goes_to_the_next_callback, mesa_present() ? 2 : 1)
{
    struct model model = model_flat(2, 2, 2, 2);
    struct renderer renderer = recorder_new(index ? MESAS : OURS);
    set_data = index ? MESA(gluNurbsCallbackData) : gluNurbsCallbackData;
    counted = renderer.object;
    memset(marks, 0, sizeof marks);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 3);
    renderer.gluNurbsCallback(counted, GLU_NURBS_VERTEX_DATA, (_GLUfuncptr)mark_and_move_on);
    set_data(counted, marks);
    draw_model(&renderer, &model);
    ck_assert_uint_eq(strspn(marks, "\1"), 8 * 3);
    renderer_free(&renderer);
}

TEST(tessellator_mode_with_its_own_matrices_calls_no_gl)
{
    struct model model = model_hills(12, 12);
    struct renderer renderer = recorder_new(OURS);
    fake_gl = (struct fake_gl){0};
    set(&renderer, GLU_CULLING, GL_TRUE);
    draw_model(&renderer, &model);
    ck_assert_uint_gt(seen.triangle_count, 0);
    ck_assert_uint_eq(fake_gl.calls, 0);
    renderer_free(&renderer);
}

TEST_EACH(render_mode_sends_vertices_only_above_the_drivers_order, 3)
{
    struct model model = model_hills(index ? 9 : 8, 10);
    struct renderer renderer = recorder_new(OURS);
    set(&renderer, GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    fake_gl = (struct fake_gl){.max_order = index == 1 ? 9 : 8};
    begin_model(&renderer, &model);
    send_circle(&renderer, 0.5f, 0.5f, 0.4f, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_uint_gt(index == 2 ? fake_gl.vertices : fake_gl.evaluations, 50);
    ck_assert_uint_eq(index == 2 ? fake_gl.evaluations : fake_gl.vertices, 0);
    ck_assert_uint_eq(fake_gl.normals, fake_gl.vertices);
    ck_assert(!fake_gl.misused && !fake_gl.stack_depth && !fake_gl.in_primitive);
    ck_assert_uint_eq(seen.corner_count, 0);
    renderer_free(&renderer);
}
