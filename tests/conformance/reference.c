/* Everything else is compared with the reference, so these tests compare the reference with values
 * that were worked out separately from its code. */
#include "conformance/reference/reference.h"
#include "tests/support/test.h"

#include <GL/gl.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

enum { MOST_VALUES = 8 };
#define VALUES(...) ((const double[MOST_VALUES]){__VA_ARGS__})

static const struct ref_store tight = {0};

static struct ref_image grey(size_t width, size_t height, size_t depth, GLenum type,
                             const double *values)
{
    struct ref_image image = ref_new((struct ref_size){width, height, depth}, GL_LUMINANCE, type);
    memcpy(image.values, values, image.count * sizeof *values);
    return image;
}

/* Frees the image. */
static void expect(struct ref_image image, const double *values)
{
    ref_round(&image);
    for (size_t i = 0; i < image.count; i++)
        REQUIRE(image.values[i] == values[i], "value %zu is %.9g", i, image.values[i]);
    ref_free(&image);
}

static void expect_half(struct ref_image image, const double *values)
{
    expect(ref_halve(&image), values);
    ref_free(&image);
}

static void expect_row(struct ref_image image, size_t width, enum ref_filter filter,
                       const double *values)
{
    expect(ref_rescale(&image, (struct ref_size){width, 1, 1}, filter), values);
    ref_free(&image);
}

static void expect_converted(struct ref_image image, GLenum type, const double *values)
{
    expect(ref_convert(&image, type), values);
    ref_free(&image);
}

static struct ref_image unpacked(size_t width, size_t height, GLenum format, GLenum type,
                                 struct ref_store store, const void *memory)
{
    struct ref_image image = ref_new((struct ref_size){width, height, 1}, format, type);
    ref_unpack(&image, &store, memory);
    return image;
}

TEST(sides_go_to_the_nearest_power_of_two_ties_up)
{
    ck_assert(
        ref_same_size(ref_power_size((struct ref_size){57, 23, 1}), (struct ref_size){64, 16, 1}));
    ck_assert(ref_same_size(ref_power_size((struct ref_size){767, 768, 3}),
                            (struct ref_size){512, 1024, 4}));
    ck_assert_int_eq(ref_level_count((struct ref_size){64, 16, 1}), 7);
}

TEST(each_shape_and_type_halves_by_its_own_rule)
{
    expect_half(grey(2, 2, 1, GL_UNSIGNED_BYTE, VALUES(0, 0, 1, 1)), VALUES(1));
    expect_half(grey(1, 2, 1, GL_UNSIGNED_BYTE, VALUES(0, 1)), VALUES(0));
    expect_half(grey(2, 1, 2, GL_UNSIGNED_BYTE, VALUES(0, 1, 1, 1)), VALUES(0));
    expect_half(grey(2, 1, 1, GL_BYTE, VALUES(-100, -99)), VALUES(-100));
    expect_half(grey(4, 2, 1, GL_INT, VALUES(1, 2, 10, 20, 3, 4, 30, 40)), VALUES(3, 25));
    expect_half(grey(2, 2, 1, GL_FLOAT, VALUES(0x1p24, 1, 1, 2)), VALUES(0x1p22 + 0.5));
    expect_half(grey(3, 1, 1, GL_UNSIGNED_BYTE, VALUES(10, 20, 60)), VALUES(30));
    expect_half(unpacked(2, 1, GL_RGB, GL_UNSIGNED_BYTE_3_3_2, tight, "\x00\x25"), VALUES(1, 1, 1));
}

TEST(the_box_weighs_by_area_and_the_linear_filter_wraps)
{
    expect_row(grey(3, 1, 1, GL_UNSIGNED_BYTE, VALUES(10, 60, 110)), 4, REF_BOX,
               VALUES(10, 43, 77, 110));
    expect_row(grey(2, 1, 1, GL_UNSIGNED_BYTE, VALUES(0, 255)), 8, REF_LINEAR,
               VALUES(96, 32, 32, 96, 159, 223, 223, 159));
    expect_row(grey(3, 2, 1, GL_UNSIGNED_BYTE, VALUES(0, 30, 60, 60, 90, 120)), 2, REF_LINEAR,
               VALUES(40, 80));
}

TEST(types_convert_by_full_range_and_clamp)
{
    expect_converted(grey(2, 1, 1, GL_UNSIGNED_BYTE, VALUES(1, 255)), GL_UNSIGNED_SHORT,
                     VALUES(257, 65535));
    expect_converted(grey(4, 1, 1, GL_FLOAT, VALUES(1.5, -2, NAN, 1)), GL_BYTE,
                     VALUES(127, -128, 0, 127));
    expect_converted(unpacked(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, tight, "\x07"), GL_FLOAT,
                     VALUES(7));
}

TEST(fields_bits_and_bytes_are_found_where_gl_puts_them)
{
    const uint16_t word = 0x8443;
    expect(unpacked(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, tight, &word), VALUES(16, 17, 1, 1));
    expect(unpacked(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_1_5_5_5_REV, tight, &word),
           VALUES(3, 2, 1, 1));
    expect(unpacked(1, 1, GL_RED, GL_SHORT, tight, &word), VALUES(0x8443 - 0x10000));
    expect(unpacked(1, 1, GL_RED, GL_SHORT, (struct ref_store){.swap_bytes = true}, &word),
           VALUES(0x4384));
    expect(unpacked(3, 1, GL_RED, GL_BITMAP, (struct ref_store){.skip_pixels = 6}, "\x02\x80"),
           VALUES(1, 0, 1));
    expect(unpacked(3, 1, GL_RED, GL_BITMAP, (struct ref_store){.lsb_first = true}, "\x03"),
           VALUES(1, 1, 0));
}

TEST(packing_writes_the_pixels_and_no_padding)
{
    const struct ref_store store = {2, 3, 2, 1, 1, 1, false, false};
    struct ref_image image = grey(2, 1, 2, GL_UNSIGNED_BYTE, VALUES('a', 'b', 'c', 'd'));
    char memory[] = "........................";
    ref_pack(&image, &store, memory);
    ck_assert_str_eq(memory, ".............ab......cd.");
    ck_assert_uint_eq(ref_first_byte(&image, &store), 13);
    ck_assert_uint_eq(ref_end_byte(&image, &store), 23);
    ref_free(&image);
}

TEST(every_half_float_but_nan_survives_a_round_trip)
{
    expect(unpacked(3, 1, GL_RED, GL_HALF_FLOAT, tight, (const uint16_t[]){0x3c00, 0xfbff, 1}),
           VALUES(1, -65504, 0x1p-24));
    for (uint32_t bits = 0; bits <= 0xffff; bits++) {
        uint16_t in = (uint16_t)bits, out = 0;
        struct ref_image image = unpacked(1, 1, GL_RED, GL_HALF_FLOAT, tight, &in);
        ref_pack(&image, &tight, &out);
        REQUIRE(out == in || isnan(image.values[0]), "%#x became %#x", in, out);
        ref_free(&image);
    }
}
