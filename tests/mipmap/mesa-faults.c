/* These tests use inputs that Mesa's GLU 9.0.2 gets wrong. */
#include "tests/mipmap/checks.h"

#include <string.h>

static const struct ref_size whites[] = {
    {300, 256, 1}, {3, 2, 1}, {5, 1, 1}, {333, 333, 1}, {1025, 1025, 1}};

TEST_EACH(white_stays_white_to_the_last_row, COUNT(whites))
{
    start_default();
    try_build((struct trial){.size = whites[index], .pattern = WHITE});
    REQUIRE_IN_ALL_LEVELS(255);
}

static const struct ref_size power_wide[] = {{1024, 768, 1}, {256, 200, 1}, {1, 3, 1}};

TEST_EACH(nothing_is_read_past_an_image_with_only_its_width_a_power_of_two, COUNT(power_wide))
{
    start_default();
    try_build((struct trial){.size = power_wide[index], .layout.guard = GUARD_AFTER});
}

TEST(red_rgb_stays_red_in_the_default_pixel_store)
{
    start_default();
    try_build((struct trial){
        .size = {4, 4}, .format = GL_RGB, .layout.store.alignment = 4, VALUES(255, 0, 0)});
    REQUIRE_IN_ALL_LEVELS(255, 0, 0);
}

TEST(shrinking_more_than_twice_to_fit_is_accurate)
{
    gl_start((struct driver){.max_size = 16});
    try_build((struct trial){.size = {40, 40}, .format = GL_RGBA});
    ck_assert(upload_has_size(0, 16, 16, 1));
}

static const GLenum wide_types[] = {GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT};

TEST_EACH(bytes_are_swapped_before_they_are_averaged, COUNT(wide_types))
{
    start_default();
    try_build((struct trial){.size = {4, 4},
                             .type = wide_types[index],
                             .layout.store.swap_bytes = true,
                             VALUES(255, 257)});
    REQUIRE_VALUES(1, 256);
    REQUIRE_VALUES(2, 256);
}

TEST(signed_constants_neither_drift_nor_wrap)
{
    start_default();
    try_build((struct trial){.size = {16, 8}, .type = GL_BYTE, VALUES(-100)});
    REQUIRE_IN_ALL_LEVELS(-100);
    try_build((struct trial){.size = {16, 8}, .type = GL_INT, VALUES(INT32_MAX)});
    REQUIRE_IN_ALL_LEVELS(INT32_MAX);
}

TEST(a_small_rgb_volume_stays_inside_its_memory)
{
    start_default();
    try_build((struct trial){
        .dimensions = 3, .size = {2, 3, 3}, .format = GL_RGB, .layout.store.alignment = 4});
}

TEST_EACH(volumes_heed_row_length_and_image_height, 4)
{
    start_default();
    try_build((struct trial){
        .dimensions = 3,
        .size = {4, 4, index < 2 ? 4 : 5},
        .format = GL_RGBA,
        .layout.store = {.row_length = index % 2 ? 7 : 0, .image_height = index % 2 ? 0 : 6}});
}

TEST_EACH(every_type_works_in_1d_and_in_a_thin_volume, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    struct trial trial = {
        .dimensions = 1, .size = {8}, .format = format_for(type), .type = type->value};
    start_default();
    try_build(trial);
    trial.dimensions = type->kind == REF_BITMAP ? 2 : 3;
    trial.size = (struct ref_size){4, 1, trial.dimensions - 1};
    try_build(trial);
}

TEST(a_range_of_a_bitmap_heeds_level_base_and_max)
{
    start_default();
    try_build(
        (struct trial){.size = {16, 16}, .type = GL_BITMAP, .range = &(struct range){1, 2, 3}});
    ck_assert(gl.upload_count == 2 && gl.uploads[0].level == 2 && upload_has_size(0, 8, 8, 1));
}

TEST(white_scaled_far_down_has_no_black_texel)
{
    start_default();
    try_scale((struct trial){.size = {850, 850}, .pattern = WHITE, .out.size = {3, 3}});
}

TEST(a_float_above_1_is_scaled_as_it_is)
{
    const GLfloat in[] = {1.5F, 1.5F};
    GLfloat out = 0;
    start_default();
    ck_assert_int_eq(gluScaleImage(GL_RED, 2, 1, GL_FLOAT, in, 1, 1, GL_FLOAT, &out), 0);
    ck_assert(out == 1.5F);
}

/* The rows overlap, so that 2 GB of writing needs little memory. Emulated, it takes minutes. */
#ifdef __x86_64__
TEST(an_output_of_32768_by_16384_is_written)
{
    enum { WIDTH = 32768, HEIGHT = 16384, SIZE = 4 * (WIDTH + HEIGHT - 1) };
    uint8_t *const out = guarded_new(SIZE, GUARD_AFTER);
    start_default();
    gl.state.pack.store.row_length = 1;
    ck_assert_int_eq(gluScaleImage(GL_RGBA, 1, 1, GL_UNSIGNED_BYTE, "abcd", WIDTH, HEIGHT,
                                   GL_UNSIGNED_BYTE, out),
                     0);
    for (size_t i = 0; i < SIZE; i += 4)
        REQUIRE(memcmp(out + i, "abcd", 4) == 0, "byte %zu is wrong", i);
    guarded_free(out, SIZE);
}
#endif

TEST(no_context_and_null_data_are_errors)
{
    gl_start((struct driver){.no_context = true});
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 4, 4, GL_RED, GL_BYTE, untouchable()),
                     GLU_INVALID_OPERATION);
    start_default();
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 4, 4, GL_RED, GL_BYTE, NULL),
                     GLU_INVALID_VALUE);
}
