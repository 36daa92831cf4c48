/* Compares the sRGB curve with one that is computed with the C library's pow. */
#include "glu/image/srgb.h"
#include "tests/support/test.h"

#include <math.h>

static double to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

/* The tolerance is about a hundredth of a step of UNSIGNED_INT. */
TEST(the_curve_is_right_to_twelve_digits_over_the_range_of_floats)
{
    for (int i = -1000; i < 12800; i++) {
        const double value = exp2(i / 100.0), linear = to_linear(value);
        REQUIRE(fabs(hg_srgb_to_linear(value) / linear - 1) < 2e-12, "to linear, %g", value);
        REQUIRE(fabs(hg_srgb_from_linear(linear) / value - 1) < 2e-12, "from linear, %g", linear);
    }
    ck_assert(hg_srgb_to_linear(INFINITY) == INFINITY && hg_srgb_from_linear(INFINITY) == INFINITY);
    ck_assert(isnan(hg_srgb_to_linear(NAN)) && isnan(hg_srgb_from_linear(NAN)));
}

TEST(each_byte_starts_half_a_step_below_its_value)
{
    const struct srgb_tables *const tables = hg_srgb_tables();
    uint32_t start = 0;
    for (uint32_t byte = 0; byte < 256; byte++) {
        const uint32_t end =
            byte < 255 ? (uint32_t)lround(to_linear((byte + 0.5) / 255) * SRGB_ONE) : SRGB_ONE + 1;
        for (uint32_t linear = start; linear < end; linear += 9973)
            REQUIRE(srgb_byte(tables, linear) == byte, "%u is not byte %u", linear, byte);
        REQUIRE(srgb_byte(tables, end - 1) == byte, "byte %u ends early", byte);
        start = end;
    }
}
