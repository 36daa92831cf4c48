/* These tests are for the MipmapLevels functions. */
#include "tests/mipmap/checks.h"

#include <limits.h>

static const struct ref_size eights[] = {{8, 1, 1}, {4, 8, 1}, {2, 4, 8}};

TEST_EACH(just_the_legal_ranges_are_taken_and_only_base_to_max_is_uploaded, COUNT(eights))
{
    start_default();
    for (GLint level = -5; level < 3; level++)
        for (GLint base = -2; base < 7; base++)
            for (GLint max = -2; max < 7; max++) {
                const struct trial trial =
                    with_defaults((struct trial){.dimensions = index + 1,
                                                 .size = eights[index],
                                                 .range = &(struct range){level, base, max}});
                gl_forget();
                if (0 <= base && level <= base && base <= max && max <= level + 3)
                    try_build(trial);
                else
                    INSIST(&trial,
                           call_builder(&ours, &trial, untouchable()) == GLU_INVALID_VALUE &&
                               !gl.upload_count,
                           "the range was not refused");
            }
}

static const struct range overflowing[] = {{INT_MIN, 0, 0},
                                           {INT_MIN, 0, INT_MAX},
                                           {0, 0, INT_MAX},
                                           {-1, INT_MAX, INT_MAX},
                                           {INT_MAX, 0, 1}};

TEST_EACH(ranges_that_would_overflow_are_refused, COUNT(overflowing))
{
    const struct trial trial =
        with_defaults((struct trial){.size = {8, 8}, .range = &overflowing[index]});
    start_default();
    ck_assert_int_eq(call_builder(&ours, &trial, untouchable()), GLU_INVALID_VALUE);
}

TEST(a_negative_level_is_halved_down_to_the_base)
{
    start_default();
    try_build((struct trial){.size = {4, 4}, .range = &(struct range){-1, 0, 0}, VALUES(10, 20)});
    ck_assert(upload_has_size(0, 2, 2, 1));
    REQUIRE_VALUES(0, 15);
}

TEST(an_image_with_no_side_a_power_of_two_is_refused)
{
    start_default();
    ck_assert_int_eq(
        gluBuild2DMipmapLevels(GL_TEXTURE_2D, 1, 6, 6, GL_RED, GL_BYTE, 0, 0, 0, untouchable()),
        GLU_INVALID_VALUE);
    ck_assert_int_eq(
        gluBuild1DMipmapLevels(GL_TEXTURE_1D, 1, 6, GL_RED, GL_BYTE, 0, 0, 0, untouchable()),
        GLU_INVALID_VALUE);
    ck_assert_int_eq(
        gluBuild3DMipmapLevels(GL_TEXTURE_3D, 1, 6, 6, 6, GL_RED, GL_BYTE, 0, 0, 0, untouchable()),
        GLU_INVALID_VALUE);
}

TEST(odd_sides_shrink_by_the_box_and_nothing_is_rescaled)
{
    start_default();
    try_build((struct trial){
        .size = {6, 8}, .range = &(struct range){0, 0, 3}, VALUES(0, 0, 30, 30, 90, 90)});
    ck_assert(upload_has_size(0, 6, 8, 1) && upload_has_size(1, 3, 4, 1));
    ck_assert(upload_has_size(2, 1, 2, 1) && upload_has_size(3, 1, 1, 1));
    REQUIRE_VALUES(2, 40);
}

TEST(an_image_above_the_limit_is_not_fitted)
{
    gl_start((struct driver){.max_size = 16});
    try_build((struct trial){.size = {64, 64}, .range = &(struct range){-2, 0, 4}});
    ck_assert(upload_has_size(0, 16, 16, 1));
}
