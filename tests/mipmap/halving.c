/* These tests check how each level is made from the one above it. */
#include "tests/mipmap/checks.h"

#include <math.h>

static const GLenum integers[] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT,
                                  GL_BYTE,          GL_SHORT,          GL_INT};
enum { FIRST_SIGNED = 3 };

TEST_EACH(integer_squares_round_half_up, COUNT(integers))
{
    start_default();
    try_build((struct trial){.size = {8, 2},
                             .type = integers[index],
                             VALUES(4, 4, 4, 4, 4, 4, 4, 5, 4, 4, 4, 5, 5, 5, 5, 5)});
    REQUIRE_VALUES(1, 4, 4, 5, 5);
}

TEST_EACH(integer_rows_and_columns_round_down, COUNT(integers))
{
    start_default();
    try_build((struct trial){.size = {4, 1}, .type = integers[index], VALUES(1, 2, 8, 11)});
    REQUIRE_VALUES(1, 1, 9);
    try_build((struct trial){.size = {1, 4}, .type = integers[index], VALUES(1, 2, 8, 11)});
    REQUIRE_VALUES(1, 1, 9);
}

TEST_EACH(integer_volumes_round_down_until_they_are_flat, COUNT(integers))
{
    struct trial trial = {.dimensions = 3, .type = integers[index], VALUES(4, 5, 5, 5)};
    start_default();
    trial.size = (struct ref_size){2, 2, 2};
    try_build(trial);
    REQUIRE_VALUES(1, 4);
    trial.size = (struct ref_size){2, 1, 2};
    try_build(trial);
    REQUIRE_VALUES(1, 4);
    trial.size = (struct ref_size){2, 2, 1};
    try_build(trial);
    REQUIRE_VALUES(1, 5);
}

TEST_EACH(division_of_negative_sums_is_floored, COUNT(integers) - FIRST_SIGNED)
{
    const GLenum type = integers[FIRST_SIGNED + index];
    start_default();
    try_build((struct trial){.size = {4, 2}, .type = type, VALUES(-1, -1, -1, -1, -1, 0, 0, 0)});
    REQUIRE_VALUES(1, -1, 0);
    REQUIRE_VALUES(2, -1);
}

TEST_EACH(packed_fields_round_half_up_in_every_shape, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    static const struct ref_size sizes[] = {{2, 2, 1}, {2, 1, 1}, {1, 2, 1}, {2, 2, 2}, {1, 1, 2}};
    static const double halves[2][8] = {{0, 1, 0, 1, 0, 1}, {0, 1, 0, 1, 1, 0, 1, 0}};
    const bool has_alpha = type->fields[3];
    start_default();
    for (size_t i = 0; i < COUNT(sizes) && type->kind != REF_BITMAP; i++) {
        try_build((struct trial){.dimensions = sizes[i].depth + 1,
                                 .size = sizes[i],
                                 .format = format_for(type),
                                 .type = type->value,
                                 .values = halves[has_alpha],
                                 .value_count = has_alpha ? 8 : 6});
        REQUIRE_VALUES(1, type->kind == REF_FLOAT ? 0.5 : type->fields[0] || i == 0);
    }
}

TEST(floats_are_added_as_floats_in_row_order)
{
    start_default();
    try_build((struct trial){.size = {2, 2}, .type = GL_FLOAT, VALUES(0x1p24, 1, -0x1p24, 2)});
    REQUIRE_VALUES(1, 0.5);
}

TEST(floats_are_not_clamped)
{
    start_default();
    try_build((struct trial){.size = {4, 1}, .type = GL_FLOAT, VALUES(-8, -3, 100, 1000)});
    REQUIRE_VALUES(1, -5.5, 550);
}

TEST_EACH(infinity_and_nan_spread_only_to_the_texels_that_cover_them, 2)
{
    const GLenum type = index ? GL_HALF_FLOAT : GL_FLOAT;
    start_default();
    try_build(
        (struct trial){.size = {8, 2}, .type = type, VALUES(INFINITY, 1, 2, 4, NAN, 1, 6, 8)});
    const double *const values = gl.uploads[1].image.values;
    ck_assert(isinf(values[0]) && values[1] == 3 && isnan(values[2]) && values[3] == 7);
}

TEST(each_level_comes_from_the_rounded_one_above)
{
    start_default();
    /* The mean of the whole image is 0.25. */
    try_build((struct trial){.size = {4, 4}, VALUES(1, 1, 0, 0, 0, 0, 0, 0)});
    REQUIRE_VALUES(2, 1);
}

TEST(there_is_no_gamma_and_no_alpha_weighting)
{
    start_default();
    try_build((struct trial){.size = {2, 2},
                             .format = GL_RGBA,
                             .internal_format = GL_SRGB8_ALPHA8,
                             VALUES(255, 0, 0, 255, 0, 255, 0, 0)});
    REQUIRE_VALUES(1, 128, 128, 0, 128);
}

TEST(indices_are_averaged_like_any_value)
{
    start_default();
    try_build((struct trial){.size = {2, 2}, .format = GL_COLOR_INDEX, VALUES(10, 20)});
    REQUIRE_VALUES(1, 15);
    try_build(
        (struct trial){.dimensions = 1, .size = {2}, .format = GL_COLOR_INDEX, VALUES(10, 20)});
    REQUIRE_VALUES(1, 15);
}

TEST(rounding_does_not_add_up_in_1d)
{
    start_default();
    try_build((struct trial){.dimensions = 1, .size = {4}, VALUES(0, 1, 1, 2)});
    const struct ref_image *const last = &gl.uploads[2].image;
    ck_assert_double_eq_tol(last->values[0] / ref_one(last->type, 0) * 255, 1, 0.01);
}

TEST_EACH(bitmaps_are_built_as_unsigned_short, 2)
{
    struct trial trial = {
        .dimensions = index + 1, .size = {4}, .type = GL_BITMAP, VALUES(1, 0, 1, 1)};
    start_default();
    try_build(trial);
    REQUIRE_VALUES(0, 65535, 0, 65535, 65535);
    REQUIRE_VALUES(1, 32767, 65535);
    trial.format = GL_COLOR_INDEX;
    try_build(trial);
    REQUIRE_VALUES(0, 1, 0, 1, 1);
    REQUIRE_VALUES(1, 0, 1);
}

/* These shapes take different routes through the halving code: in bands of rows, slice by slice, or
 * with short rows gathered together. */
static const struct ref_size shapes[] = {{256, 64, 1}, {2, 256, 1}, {4, 128, 1}, {1, 512, 1},
                                         {1024, 1, 1}, {512, 4, 1}, {64, 4, 4},  {2, 2, 128},
                                         {1, 64, 8},   {128, 1, 4}, {1, 1, 128}, {4, 64, 2}};

TEST_EACH(thin_and_deep_images_halve_exactly, REF_TYPE_COUNT)
{
    static const GLenum formats[] = {GL_RED, GL_RG, GL_RGB, GL_RGBA};
    const struct ref_type *const type = &ref_types[index];
    uint64_t seed = index;
    start_default();
    for (size_t i = 0; i < COUNT(shapes) * COUNT(formats); i++) {
        struct trial trial = {.size = shapes[i / COUNT(formats)],
                              .format = formats[i % COUNT(formats)],
                              .type = type->value,
                              .seed = i};
        trial.dimensions = trial.size.depth > 1 ? 3 : 2;
        trial.layout = random_layout(&seed, trial.size, trial.dimensions);
        if (ref_legal(ref_format(trial.format), type) &&
            (type->kind != REF_BITMAP || trial.dimensions == 2))
            try_build(trial);
    }
}

TEST(a_bitmap_of_indices_that_must_halve_rounds_half_up)
{
    gl_start((struct driver){.max_size = 2});
    try_build((struct trial){
        .size = {4, 4}, .format = GL_COLOR_INDEX, .type = GL_BITMAP, VALUES(0, 1, 0, 0)});
    REQUIRE_VALUES(0, 1, 0);
}
