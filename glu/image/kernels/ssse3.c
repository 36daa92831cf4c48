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

#include "glu/image/kernels/vector_halve.h"
#include "glu/image/kernels/vector_rescale.h"

const struct kernels hg_kernels_ssse3 = {"ssse3",      halve_bytes,  halve_fields,
                                         halve_floats, stretch_rows, blend_rows};

#endif
