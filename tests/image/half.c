/* Tests the conversions between HALF_FLOAT and FLOAT against the definitions of IEEE 754. */
#include "glu/image/element.h"
#include "tests/support/test.h"

#include <math.h>

enum { INFINITE = 0x7c00, NEGATIVE = 0x8000 };

/* Returns the value of a positive, finite half float, as IEEE 754 defines it. */
static float value_of(uint32_t half)
{
    const int exponent = (int)(half >> 10);
    return ldexpf((float)((half & 1023) + (exponent ? 1024 : 0)), (exponent ? exponent : 1) - 25);
}

TEST(every_half_float_converts_exactly)
{
    for (uint32_t half = 0; half < INFINITE; half++) {
        REQUIRE(float_from_half(half) == value_of(half), "%x", half);
        REQUIRE(float_from_half(half | NEGATIVE) == -value_of(half), "-%x", half);
        REQUIRE(half_from_float(-value_of(half)) == (half | NEGATIVE), "-%x back", half);
    }
    ck_assert(isinf(float_from_half(INFINITE)));
    ck_assert(isnan(float_from_half(INFINITE + 1)));
    ck_assert_uint_eq(half_from_float(1e30F), INFINITE - 1);
    ck_assert_uint_eq(half_from_float(-INFINITY), INFINITE | NEGATIVE);
    ck_assert_uint_gt(half_from_float(NAN) & ~(uint32_t)NEGATIVE, INFINITE);
}

TEST(floats_round_to_the_nearest_half_float_and_ties_to_even)
{
    for (uint32_t half = 0; half < INFINITE - 1; half++) {
        const float tie = (value_of(half) + value_of(half + 1)) / 2;
        REQUIRE(half_from_float(nextafterf(tie, 0)) == half, "below %x", half);
        REQUIRE(half_from_float(tie) == half + half % 2, "at %x", half);
        REQUIRE(half_from_float(nextafterf(tie, INFINITY)) == half + 1, "above %x", half);
    }
}
