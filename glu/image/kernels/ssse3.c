/* The kernels for SSSE3. This file defines the operations that vector.h declares, and vector-set.h
 * builds the kernels from them. */
#if defined(__x86_64__) || defined(__i386__)

#define LANES 1
#define TARGET __attribute__((target("ssse3")))
#define NARROWER hg_kernels_c
#include "glu/image/kernels/vector.h"

#include <tmmintrin.h>

OPERATION vector shuffle_bytes(vector bytes, vector places)
{
    return (vector)_mm_shuffle_epi8((__m128i)bytes, (__m128i)places);
}

OPERATION shorts add_byte_pairs(vector bytes)
{
    return (shorts)_mm_maddubs_epi16((__m128i)bytes, _mm_set1_epi8(1));
}

OPERATION shorts multiply_high(shorts a, shorts b)
{
    return (shorts)_mm_mulhi_epu16((__m128i)a, (__m128i)b);
}

OPERATION vector pack_rounded_quarters(shorts a, shorts b)
{
    const __m128i quarter = _mm_set1_epi16(1 << 13);
    return (vector)_mm_packus_epi16(_mm_mulhrs_epi16((__m128i)a, quarter),
                                    _mm_mulhrs_epi16((__m128i)b, quarter));
}

OPERATION vector pack_high_bytes(shorts a, shorts b)
{
    return (vector)_mm_packus_epi16((__m128i)(a >> 8), (__m128i)(b >> 8));
}

OPERATION vector even_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)_mm_shuffle_ps((__m128)a, (__m128)b, 0x88)
                          : (vector)_mm_unpacklo_epi64((__m128i)a, (__m128i)b);
}

OPERATION vector odd_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)_mm_shuffle_ps((__m128)a, (__m128)b, 0xdd)
                          : (vector)_mm_unpackhi_epi64((__m128i)a, (__m128i)b);
}

OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed)
{
    __m128i words = size == 1 ? _mm_cvtsi32_si128((int)load_element(from, 4))
                              : _mm_loadl_epi64((const void *)from);
    words = size == 1 ? _mm_unpacklo_epi8(words, words) : words;
    words = _mm_unpacklo_epi16(words, words);
    return is_signed ? (vector)((ints)words >> (32 - 8 * size)) : (vector)words >> (32 - 8 * size);
}

OPERATION ints larger_ints(ints a, ints b)
{
    const ints is_a = a > b;
    return (is_a & a) | (~is_a & b);
}

OPERATION floats larger_floats(floats a, floats b)
{
    return _mm_max_ps(a, b);
}

OPERATION floats smaller_floats(floats a, floats b)
{
    return _mm_min_ps(a, b);
}

OPERATION doubles clamp_doubles(doubles values, double low, double high)
{
    return _mm_min_pd(_mm_max_pd(values, _mm_set1_pd(low)), _mm_set1_pd(high));
}

/* The only conversion of SSSE3 that ignores the rounding mode is truncation. So the next three
 * functions round by the method of `nearest` in portable-coding.h, with this as its last step. */
OPERATION vector step_to_nearest(__m128i whole, __m128i step, __m128i step_beyond)
{
    const vector is_odd = -((vector)whole & 1);
    return (vector)whole + ((vector)step & is_odd) + ((vector)step_beyond & ~is_odd);
}

OPERATION vector round_floats(floats values)
{
    const __m128i whole = _mm_cvttps_epi32(values);
    const floats twice = 2 * (values - _mm_cvtepi32_ps(whole));
    return step_to_nearest(whole, _mm_cvttps_epi32(twice),
                           _mm_cvttps_epi32(twice * floats_of(JUST_BELOW_ONE(float))));
}

OPERATION __m128i round_two(doubles values)
{
    const __m128i whole = _mm_cvttpd_epi32(values);
    const doubles twice = 2 * (values - _mm_cvtepi32_pd(whole));
    return (__m128i)step_to_nearest(whole, _mm_cvttpd_epi32(twice),
                                    _mm_cvttpd_epi32(twice * doubles_of(JUST_BELOW_ONE(double))));
}

OPERATION vector round_doubles(doubles first, doubles second)
{
    return (vector)_mm_unpacklo_epi64(round_two(first), round_two(second));
}

OPERATION doubles doubles_from_ints(ints words, size_t half)
{
    return _mm_cvtepi32_pd(half ? _mm_srli_si128((__m128i)words, 8) : (__m128i)words);
}

#include "glu/image/kernels/vector-set.h"

const struct kernels hg_kernels_ssse3 = VECTOR_SET("ssse3");

#endif
