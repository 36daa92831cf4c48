/* These tests check the filters that change an image's size, and their accuracy. */
#include "tests/mipmap/checks.h"

#include <math.h>

TEST(the_2d_builder_enlarges_by_the_box)
{
    start_default();
    try_build((struct trial){.size = {3, 1}, VALUES(10, 60, 110)});
    REQUIRE_VALUES(0, 10, 43, 77, 110);
    try_build((struct trial){.size = {1, 3}, VALUES(10, 60, 110)});
    REQUIRE_VALUES(0, 10, 43, 77, 110);
}

TEST(exactly_2_to_1_on_both_axes_is_a_halving)
{
    gl_start((struct driver){.max_size = 2});
    try_build((struct trial){.size = {4, 4}, VALUES(0, 1, 1, 2)});
    REQUIRE_VALUES(0, 1, 2);
}

TEST_EACH(scaling_up_interpolates_and_wraps_round_the_edge, 2)
{
    const GLubyte in[] = {0, 255}, expected[] = {96, 32, 32, 96, 159, 223, 223, 159};
    GLubyte out[8];
    start_default();
    gl.state.unpack.store.alignment = gl.state.pack.store.alignment = 1;
    ck_assert_int_eq(gluScaleImage(GL_RED, index ? 1 : 2, index ? 2 : 1, GL_UNSIGNED_BYTE, in,
                                   index ? 1 : 8, index ? 8 : 1, GL_UNSIGNED_BYTE, out),
                     0);
    ck_assert_mem_eq(out, expected, sizeof out);
}

TEST(the_1d_and_3d_builders_interpolate_and_wrap_too)
{
    struct trial trial = {.dimensions = 1, .size = {3}, .type = GL_SHORT, VALUES(80, 160, 800)};
    start_default();
    try_build(trial);
    REQUIRE_VALUES(0, 170, 130, 400, 710);
    trial.dimensions = 3;
    trial.size = (struct ref_size){1, 1, 3};
    try_build(trial);
    REQUIRE_VALUES(0, 170, 130, 400, 710);
}

TEST(an_axis_that_shrinks_takes_the_box)
{
    start_default();
    try_build((struct trial){
        .dimensions = 1, .size = {5}, .type = GL_SHORT, VALUES(0, 100, 200, 300, 1000)});
    REQUIRE_VALUES(0, 20, 140, 260, 860);
}

/* Small whole ratios give many ties, and large ones many taps. */
static const size_t ratios[][4] = {
    {100, 75, 64, 64}, {128, 64, 64, 64},  {64, 128, 64, 64},  {128, 128, 64, 64},
    {32, 32, 64, 64},  {32, 64, 64, 64},   {96, 96, 64, 64},   {50, 50, 63, 65},
    {256, 64, 64, 64}, {440, 440, 30, 30}, {600, 300, 30, 30},
};

TEST_EACH(the_mean_error_of_scaled_bytes_is_within_a_tenth_of_a_step, COUNT(ratios))
{
    const size_t *const sides = ratios[index];
    start_default();
    const struct outcome outcome = try_scale((struct trial){
        .size = {sides[0], sides[1]}, .format = GL_RG, .out.size = {sides[2], sides[3]}});
    ck_assert_double_le(fabs(outcome.mean_error), 0.1);
}

TEST_EACH(the_mean_error_of_every_narrow_type_is_within_a_tenth_of_a_step, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    const bool narrow = type->bits == 8 || type->fields[0];
    struct trial trial = {.format = format_for(type), .type = type->value};
    start_default();
    for (size_t i = 0; i < 8; i++) {
        trial.size = (struct ref_size){ratios[i][0] / 2, ratios[i][1] / 2, 1};
        trial.out.size = (struct ref_size){ratios[i][2] / 2, ratios[i][3] / 2, 1};
        const double scaled = try_scale(trial).mean_error, built = try_build(trial).mean_error;
        REQUIRE(!narrow || (fabs(scaled) <= 0.1 && fabs(built) <= 0.1), "%s, ratio %zu: %g and %g",
                type->name, i, scaled, built);
    }
}

TEST(every_constant_byte_stays_constant)
{
    start_default();
    for (int value = 0; value < 256; value++)
        for (size_t side = 3; side < 48; side += 11)
            try_scale((struct trial){.size = {side, 50 - side}, .out.size = {3, 5}, VALUES(value)});
}

static const size_t extreme[][4] = {
    {20011, 1, 1, 1}, {1, 20011, 1, 3},   {1, 1, 5003, 1},  {2, 3, 1, 5003},
    {131, 127, 1, 1}, {4999, 1, 5000, 1}, {2, 300, 301, 1}, {300, 2, 1, 301},
};

TEST_EACH(a_constant_image_stays_constant_at_extreme_ratios, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    start_default();
    for (size_t i = 0; i < 2 * COUNT(extreme); i++) {
        const size_t *const sides = extreme[i / 2];
        try_scale((struct trial){.size = {sides[0], sides[1]},
                                 .format = type->fields[0] ? format_for(type) : GL_RED,
                                 .type = type->value,
                                 .pattern = i % 2 ? WHITE : FLAT,
                                 .seed = i,
                                 .out.size = {sides[2], sides[3]}});
    }
}

TEST_EACH(floats_keep_their_accuracy_at_any_magnitude, 2)
{
    const double unit = index ? 1e38 : 1e-30;
    start_default();
    try_scale((struct trial){.size = {37, 29},
                             .type = GL_FLOAT,
                             .out.size = {11, 40},
                             VALUES(3 * unit, 3 * unit, -unit, 2 * unit, 0)});
}
