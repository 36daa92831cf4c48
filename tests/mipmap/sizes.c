/* These tests check the size of the first level, and the GL calls that make the chain. */
#include "tests/mipmap/checks.h"

static const size_t nearest[][2] = {{1, 1},      {2, 2},       {3, 4},      {5, 4},   {6, 8},
                                    {11, 8},     {12, 16},     {23, 16},    {57, 64}, {767, 512},
                                    {768, 1024}, {1023, 1024}, {1025, 1024}};

TEST_EACH(each_side_goes_to_the_nearest_power_of_two_ties_up, COUNT(nearest))
{
    const size_t side = nearest[index][0], power = nearest[index][1];
    start_default();
    try_build((struct trial){.dimensions = 1, .size = {side}});
    ck_assert(upload_has_size(0, power, 1, 1));
    try_build((struct trial){.size = {side, 5}});
    ck_assert(upload_has_size(0, power, 4, 1));
    try_build((struct trial){.size = {3, side}});
    ck_assert(upload_has_size(0, 4, power, 1));
    try_build((struct trial){.dimensions = 3, .size = {2, 3, side}});
    ck_assert(upload_has_size(0, 2, 4, power));
}

TEST(levels_go_down_to_one_texel_in_rising_order)
{
    static const size_t sizes[][2] = {{64, 16}, {32, 8}, {16, 4}, {8, 2}, {4, 1}, {2, 1}, {1, 1}};
    start_default();
    try_build((struct trial){.size = {57, 23}});
    ck_assert_uint_eq(gl.upload_count, COUNT(sizes));
    for (size_t i = 0; i < COUNT(sizes); i++) {
        ck_assert(upload_has_size(i, sizes[i][0], sizes[i][1], 1));
        ck_assert_int_eq(gl.uploads[i].level, (int)i);
    }
}

TEST(all_sides_halve_together_until_the_proxy_agrees)
{
    gl_start((struct driver){.max_size = 64});
    try_build((struct trial){.size = {256, 16}});
    ck_assert(upload_has_size(0, 64, 4, 1));
    try_build((struct trial){.size = {2, 512}});
    ck_assert(upload_has_size(0, 1, 64, 1));
    try_build((struct trial){.size = {64, 64}});
    ck_assert(upload_has_size(0, 64, 64, 1));
    try_build((struct trial){.dimensions = 1, .size = {1000}});
    ck_assert(upload_has_size(0, 64, 1, 1));
    try_build((struct trial){.dimensions = 3, .size = {8, 2, 256}});
    ck_assert(upload_has_size(0, 2, 1, 64));
}

TEST(the_proxy_is_believed_over_the_size_limit)
{
    gl_start((struct driver){.max_texels = 1000});
    try_build((struct trial){.size = {128, 64}, .top = {32, 16, 1}});
}

static const GLenum proxies[] = {GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_3D};

TEST_EACH(the_proxy_is_asked_about_level_1_at_half_the_size, COUNT(proxies))
{
    start_default();
    try_build((struct trial){.dimensions = index + 1,
                             .size = {30, index > 0 ? 8 : 1, index > 1 ? 4 : 1},
                             .internal_format = GL_INTENSITY});
    ck_assert_uint_eq(gl.question.target, proxies[index]);
    ck_assert_int_eq(gl.question.level, 1);
    ck_assert_int_eq(gl.question.internal_format, GL_INTENSITY);
    ck_assert(ref_same_size(gl.question.image.size,
                            (struct ref_size){16, index > 0 ? 4 : 1, index > 1 ? 2 : 1}));
}

TEST_EACH(cube_faces_ask_the_cube_proxy, 6)
{
    gl_start((struct driver){.max_cube_size = 16});
    try_build((struct trial){.size = {64, 64},
                             .target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)index,
                             .top = {16, 16, 1}});
    ck_assert_uint_eq(gl.question.target, GL_PROXY_TEXTURE_CUBE_MAP);
}

TEST(the_target_is_passed_on_unchecked)
{
    start_default();
    ck_assert_int_eq(gluBuild2DMipmaps(0x1234, 1, 1, 1, GL_RED, GL_UNSIGNED_BYTE, "x"), 0);
    ck_assert_uint_eq(gl.errors_raised, 1);
    ck_assert_uint_eq(gl.state.error, GL_INVALID_ENUM);
}

static const struct driver without_proxy[] = {
    {.version = "1.0"},
    {.version = "OpenGL ES-CM 1.1"},
    {.version = "OpenGL ES 2.0 Mesa 22.3.6"},
    {.version = "OpenGL ES 3.2"},
    {.proxy = PROXY_REFUSES_ALL},
    {.proxy = PROXY_DEAF},
};

TEST_EACH(without_a_proxy_each_side_is_clamped_to_the_limit, COUNT(without_proxy))
{
    struct driver driver = without_proxy[index];
    driver.max_size = 64;
    gl_start(driver);
    try_build((struct trial){.size = {256, 16}});
    ck_assert(upload_has_size(0, 64, 16, 1));
    try_build((struct trial){.size = {23, 200}});
    ck_assert(upload_has_size(0, 16, 64, 1));
}

TEST(a_limit_that_is_no_power_of_two_gives_the_power_below)
{
    gl_start((struct driver){.version = "1.0", .max_size = 100});
    try_build((struct trial){.size = {256, 16}, .top = {64, 16, 1}});
}

TEST_EACH(volumes_and_cubes_keep_to_their_own_limits, 2)
{
    gl_start((struct driver){
        .version = index ? "OpenGL ES 3.0" : "2.1", .max_3d_size = 8, .max_cube_size = 16});
    try_build((struct trial){.dimensions = 3, .size = {16, 16, 16}, .top = {8, 8, 8}});
    try_build((struct trial){
        .size = {32, 32}, .target = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, .top = {16, 16, 1}});
}

TEST(an_answer_left_in_the_proxy_does_not_vouch_for_a_refused_format)
{
    gl_start((struct driver){.refused_format = GL_RGB10});
    try_build((struct trial){.size = {2, 2}});
    gl_forget();
    ck_assert_int_eq(
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB10, 2, 2, GL_RED, GL_UNSIGNED_BYTE, "12345678"),
        GLU_INVALID_ENUM);
    ck_assert_uint_eq(gl.upload_count, 0);
}

TEST(an_answer_left_in_a_deaf_proxy_does_not_vouch_for_a_size)
{
    gl_start((struct driver){.max_size = 64, .proxy = PROXY_DEAF});
    gl.answers[1][1] = (struct ref_size){128, 8, 1};
    try_build((struct trial){.size = {256, 16}, .top = {64, 16, 1}});
}

TEST_EACH(a_power_of_two_that_fits_is_level_0_with_no_copy, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    uint64_t seed = index;
    start_default();
    for (size_t i = 0; i < 20; i++) {
        struct trial trial = {.dimensions = type->kind == REF_BITMAP ? 2 : 2 + i % 2,
                              .format = format_for(type),
                              .type = type->value};
        trial.size = (struct ref_size){16, 4, trial.dimensions - 1};
        trial.layout = random_layout(&seed, trial.size, trial.dimensions);
        ck_assert(try_build(trial).copied == (type->kind == REF_BITMAP));
    }
}

TEST(a_cube_face_must_be_square_once_it_is_rounded)
{
    static const uint8_t texels[8 * 8];
    const GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    start_default();
    ck_assert_int_eq(gluBuild2DMipmaps(face, 1, 8, 4, GL_RED, GL_UNSIGNED_BYTE, texels),
                     GLU_INVALID_VALUE);
    ck_assert_int_eq(
        gluBuild2DMipmapLevels(face, 1, 8, 4, GL_RED, GL_UNSIGNED_BYTE, 0, 0, 3, texels),
        GLU_INVALID_VALUE);
    ck_assert_uint_eq(gl.upload_count, 0);
    ck_assert_uint_eq(gl.errors_raised, 0);
    try_build((struct trial){.size = {8, 7}, .target = face, .top = {8, 8, 1}});
}

TEST(an_old_level_of_the_same_width_does_not_vouch_for_a_refused_format)
{
    gl_start((struct driver){.refused_format = GL_RGB10});
    try_build((struct trial){.size = {2, 2}});
    ck_assert_int_eq(
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB10, 2, 2, GL_RED, GL_UNSIGNED_BYTE, "12345678"),
        GLU_INVALID_ENUM);
    ck_assert_uint_eq(gl.upload_count, 2);
}

TEST(a_small_ordinary_texture_is_fitted_to_the_proxy_too)
{
    gl_start((struct driver){.max_texels = 256});
    try_build((struct trial){.size = {64, 64}, .top = {16, 16, 1}});
}
