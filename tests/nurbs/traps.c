/* Tests that finite input never raises the floating-point exceptions for an invalid operation,
 * division by zero or overflow. */
#include "tests/support/traps.h"

#include "tests/nurbs/recording.h"
#include "tests/support/random.h"

#include <float.h>

static const GLenum methods[] = {GLU_PARAMETRIC_ERROR, GLU_PATH_LENGTH, GLU_DOMAIN_DISTANCE,
                                 GLU_OBJECT_PARAMETRIC_ERROR, GLU_OBJECT_PATH_LENGTH};

TEST_EACH(a_trimmed_surface_that_is_culled_or_crosses_the_eye_plane, 2 * COUNT(methods))
{
    static const float aside[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 9, 0, -2, 1};
    static const float around[16] = {1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, -0.5f, -0.3f, 0.5f, 1};
    static const float lens[16] = {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1, -1, 0, 0, -0.2f, 0};
    const bool culled = index % 2;
    const GLenum method = methods[index / 2];
    struct model model = model_hills(4, 4);
    struct renderer renderer = recorder_new(OURS);
    set(&renderer, GLU_SAMPLING_METHOD, method);
    set(&renderer, GLU_CULLING, culled);
    load_view(&renderer, culled ? aside : around, lens);
    begin_model(&renderer, &model);
    send_circle(&renderer, 0.5f, 0.5f, 0.4f, KEEP);
    gluEndSurface(renderer.object);
    ck_assert_int_eq(fetestexcept(TRAPPED), 0);
    ck_assert_str_eq(seen.errors, "");
    ck_assert_double_eq_tol(seen_area(), culled ? 0 : 0.16 * 3.1416, 0.03);
    renderer_free(&renderer);
}

static float extreme(uint64_t *seed)
{
    static const float values[] = {0, 1, -1, 0.5f, FLT_MAX, -FLT_MAX, 1e20f, 1e-20f, 1e-45f};
    return values[random_below(seed, COUNT(values))];
}

TEST(numbers_of_any_size)
{
    size_t drawn = 0;
    for (uint64_t round = 0; round < 200; round++) {
        uint64_t seed = round;
        struct model model = model_hills(3, 3);
        model.type = round % 3 ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3;
        for (size_t i = 0; i < 36; i++)
            if (i % 4 == 3 || random_below(&seed, 2))
                model.points[i / 12][i / 4 % 3][i % 4] = extreme(&seed);
        float view[16];
        for (size_t i = 0; i < 16; i++)
            view[i] = random_below(&seed, 4) ? identity[i] : extreme(&seed);
        struct renderer renderer = recorder_new(OURS);
        sample_by(&renderer, methods[round % COUNT(methods)], round % 5 == 2 ? 3 : 0);
        load_view(&renderer, view, view);
        set(&renderer, GLU_DISPLAY_MODE, round % 5 == 2 ? GLU_FILL : GLU_OUTLINE_PATCH);
        begin_model(&renderer, &model);
        if (round % 2)
            send_circle(&renderer, 0.5f, 0.5f, round % 4 == 1 ? 0.4f : 1e30f, KEEP);
        gluEndSurface(renderer.object);
        REQUIRE(!fetestexcept(TRAPPED) && !seen.errors[0], "round %d", (int)round);
        drawn += seen.corner_count > 0;
        renderer_free(&renderer);
    }
    ck_assert_uint_eq(drawn, 200);
}
