/* Tests which matrices an object uses for sampling and culling, after various sequences of
 * calls. */
#include "tests/nurbs/gl.h"
#include "tests/nurbs/recording.h"
#include "tests/support/mesa.h"

#include <math.h>

TEST(matrices_come_from_gl_if_there_is_a_context)
{
    struct model model = model_flat(4, 4, 4, 4);
    struct renderer renderer = recorder_new(OURS);
    load_view(&renderer, (float[]){2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1}, identity);
    set(&renderer, GLU_AUTO_LOAD_MATRIX, GL_TRUE);
    for (int context = 0; context < 2; context++) {
        fake_gl.max_order = 8 * context;
        forget();
        draw_model(&renderer, &model);
        ck_assert_uint_eq(seen.triangle_count, context ? 2 * 6 * 6 : 2 * 11 * 11);
    }
    renderer_free(&renderer);
}

/* Makes one call for each character of the script. A digit sets the scale of GL's view, > moves the
 * model out of the view, and < moves it back. A space clears the recording. */
static void play(const struct renderer *renderer, const char *script)
{
    static GLfloat view[16];
    struct model surface = model_flat(4, 4, 4, 4), curve = model_flat(4, 4, 1, 1);
    for (size_t i = 0; i < 16; i++)
        view[i] = identity[i];
    fake_gl = (struct fake_gl){.max_order = 8, .model = view};
    set(renderer, GLU_AUTO_LOAD_MATRIX, GL_TRUE);
    for (; *script; script++)
        switch (*script) {
        case '{': renderer->gluBeginSurface(renderer->object); break;
        case '}': renderer->gluEndSurface(renderer->object); break;
        case '(': renderer->gluBeginCurve(renderer->object); break;
        case ')': renderer->gluEndCurve(renderer->object); break;
        case 'S': send_model(renderer, &surface); break;
        case 'C': send_model(renderer, &curve); break;
        case 'a': set(renderer, GLU_AUTO_LOAD_MATRIX, GL_FALSE); break;
        case 'A': set(renderer, GLU_AUTO_LOAD_MATRIX, GL_TRUE); break;
        case 'K': set(renderer, GLU_CULLING, GL_TRUE); break;
        case 'D': sample_by(renderer, GLU_DOMAIN_DISTANCE, 4); break;
        case 'L':
            renderer->gluLoadSamplingMatrices(renderer->object, identity, identity,
                                              (GLint[]){0, 0, 768, 768});
            break;
        case '>': view[12] = 5; break;
        case '<': view[12] = 0; break;
        case ' ': forget(); break;
        default: view[0] = view[5] = (float)(*script - '0');
        }
}

/* `segments` is what each side of the recorded surface must get. The surface is 128 pixels wide
 * times the scale, and the default tolerance gives it a segment for every 25 pixels. */
static const struct {
    const char *calls;
    double segments;
} scripts[] = {
    {"2{S} a3{S}", 11}, {"2S a3S", 11},      {"2(C) a1{S}", 11}, {"2{} a1{S}", 11},
    {"L2{S} a{S}", 11}, {"2{S} La{S}", 16},  {"2{aS}", 11},      {"a2{AS}", 6},
    {"2{LS}", 16},      {"2{SL}", 16},       {"{SL} 2{S}", 11},  {"K2{S} a>{S}", 11},
    {">K{S} a<{S}", 0}, {">D{S} aK<{S}", 0},
};

TEST_EACH(the_matrices_that_were_loaded_last_hold_as_in_mesa, COUNT(scripts))
{
    for (enum library library = OURS; library <= (mesa_present() ? MESAS : OURS); library++) {
        struct renderer renderer = recorder_new(library);
        play(&renderer, scripts[index].calls);
        ck_assert_double_eq_tol(sqrt((double)seen.triangle_count / 2), scripts[index].segments,
                                0.2);
        renderer_free(&renderer);
    }
}

TEST(a_block_is_sampled_for_the_view_in_which_it_is_drawn)
{
    struct renderer renderer = recorder_new(OURS);
    play(&renderer, "{2S3}");
    ck_assert_uint_eq(seen.triangle_count, 2 * 16 * 16);
    renderer_free(&renderer);
}

TEST(a_matrix_of_gls_that_is_not_finite_is_not_loaded)
{
    struct model model = model_flat(4, 4, 4, 4);
    struct renderer renderer = recorder_new(OURS);
    play(&renderer, "2S ");
    fake_gl.model = (GLfloat[16]){INFINITY};
    send_model(&renderer, &model);
    ck_assert_uint_eq(seen.triangle_count, 2 * 11 * 11);
    renderer_free(&renderer);
}
