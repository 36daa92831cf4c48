/* The kernels for AVX2. This file defines the operations that vector.h declares, and vector-set.h
 * builds the kernels from them. A vector has two lanes of 16 bytes. */
#if defined(__x86_64__) || defined(__i386__)

#define LANES 2
#define TARGET __attribute__((target("avx2")))
#define NARROWER hg_kernels_ssse3
#include "glu/image/kernels/vector.h"

#include <immintrin.h>

OPERATION vector load_lanes(const uint8_t *first, const uint8_t *second)
{
    return (vector)_mm256_inserti128_si256(
        _mm256_castsi128_si256(_mm_loadu_si128((const void *)first)),
        _mm_loadu_si128((const void *)second), 1);
}

OPERATION void store_lanes(void *first, void *second, vector lanes)
{
    _mm_storeu_si128(first, _mm256_castsi256_si128((__m256i)lanes));
    _mm_storeu_si128(second, _mm256_extracti128_si256((__m256i)lanes, 1));
}

OPERATION vector shuffle_bytes(vector bytes, vector places)
{
    return (vector)_mm256_shuffle_epi8((__m256i)bytes, (__m256i)places);
}

OPERATION shorts add_byte_pairs(vector bytes)
{
    return (shorts)_mm256_maddubs_epi16((__m256i)bytes, _mm256_set1_epi8(1));
}

OPERATION shorts multiply_high(shorts a, shorts b)
{
    return (shorts)_mm256_mulhi_epu16((__m256i)a, (__m256i)b);
}

OPERATION vector pack_rounded_quarters(shorts a, shorts b)
{
    const __m256i quarter = _mm256_set1_epi16(1 << 13);
    return (vector)_mm256_packus_epi16(_mm256_mulhrs_epi16((__m256i)a, quarter),
                                       _mm256_mulhrs_epi16((__m256i)b, quarter));
}

OPERATION vector pack_high_bytes(shorts a, shorts b)
{
    return (vector)_mm256_packus_epi16((__m256i)(a >> 8), (__m256i)(b >> 8));
}

OPERATION vector even_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)_mm256_shuffle_ps((__m256)a, (__m256)b, 0x88)
                          : (vector)_mm256_unpacklo_epi64((__m256i)a, (__m256i)b);
}

OPERATION vector odd_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)_mm256_shuffle_ps((__m256)a, (__m256)b, 0xdd)
                          : (vector)_mm256_unpackhi_epi64((__m256i)a, (__m256i)b);
}

OPERATION vector join_lanes(vector halves)
{
    return (vector)_mm256_permute4x64_epi64((__m256i)halves, 0xd8);
}

OPERATION vector join_twelves(vector lanes)
{
    return (vector)_mm256_permutevar8x32_epi32((__m256i)lanes,
                                               _mm256_setr_epi32(0, 1, 2, 4, 5, 6, 0, 0));
}

OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed)
{
    if (size == 1) {
        const __m128i bytes = _mm_loadl_epi64((const void *)from);
        return (vector)(is_signed ? _mm256_cvtepi8_epi32(bytes) : _mm256_cvtepu8_epi32(bytes));
    }
    const __m128i pairs = _mm_loadu_si128((const void *)from);
    return (vector)(is_signed ? _mm256_cvtepi16_epi32(pairs) : _mm256_cvtepu16_epi32(pairs));
}

OPERATION void store_narrowed(uint8_t *to, vector words, size_t size)
{
    __m256i joined;
    if (size == 1) {
        const vector low = shuffle_bytes(words, (vector){0} + 0x0c080400);
        joined = _mm256_permutevar8x32_epi32((__m256i)low, _mm256_set1_epi64x(4LL << 32));
    } else {
        const vector places = IN_EACH_LANE(0, 1, 4, 5, 8, 9, 12, 13, 0, 1, 4, 5, 8, 9, 12, 13);
        joined = (__m256i)join_lanes(shuffle_bytes(words, places));
    }
    const __m128i first_lane = _mm256_castsi256_si128(joined);
    memcpy(to, &first_lane, size == 1 ? 8 : 16);
}

OPERATION ints larger_ints(ints a, ints b)
{
    return (ints)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

OPERATION floats larger_floats(floats a, floats b)
{
    return _mm256_max_ps(a, b);
}

OPERATION floats smaller_floats(floats a, floats b)
{
    return _mm256_min_ps(a, b);
}

OPERATION doubles clamp_doubles(doubles values, double low, double high)
{
    return _mm256_min_pd(_mm256_max_pd(values, _mm256_set1_pd(low)), _mm256_set1_pd(high));
}

OPERATION vector round_floats(floats values)
{
    return (vector)_mm256_cvttps_epi32(_mm256_round_ps(values, _MM_FROUND_NO_EXC));
}

OPERATION vector round_doubles(doubles first, doubles second)
{
    return (vector)_mm256_setr_m128i(
        _mm256_cvttpd_epi32(_mm256_round_pd(first, _MM_FROUND_NO_EXC)),
        _mm256_cvttpd_epi32(_mm256_round_pd(second, _MM_FROUND_NO_EXC)));
}

OPERATION doubles doubles_from_ints(ints words, size_t half)
{
    return _mm256_cvtepi32_pd(half ? _mm256_extracti128_si256((__m256i)words, 1)
                                   : _mm256_castsi256_si128((__m256i)words));
}

#include "glu/image/kernels/vector-set.h"

const struct kernels hg_kernels_avx2 = VECTOR_SET("avx2");

#endif
