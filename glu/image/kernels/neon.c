/* The kernels for NEON, on little-endian AArch64. This file defines the operations that vector.h
 * declares, and vector-set.h builds the kernels from them. */
#ifdef __AARCH64EL__

#define LANES 1
#define TARGET
#define NARROWER hg_kernels_c
#include "glu/image/kernels/vector.h"

#include <arm_neon.h>

OPERATION vector shuffle_bytes(vector bytes, vector places)
{
    return (vector)vqtbl1q_u8((uint8x16_t)bytes, (uint8x16_t)places);
}

OPERATION shorts add_byte_pairs(vector bytes)
{
    return (shorts)vpaddlq_u8((uint8x16_t)bytes);
}

OPERATION shorts multiply_high(shorts a, shorts b)
{
    const uint32x4_t low = vmull_u16(vget_low_u16((uint16x8_t)a), vget_low_u16((uint16x8_t)b));
    const uint32x4_t high = vmull_high_u16((uint16x8_t)a, (uint16x8_t)b);
    return (shorts)vuzp2q_u16((uint16x8_t)low, (uint16x8_t)high);
}

OPERATION vector pack_rounded_quarters(shorts a, shorts b)
{
    return (vector)vrshrn_high_n_u16(vrshrn_n_u16((uint16x8_t)a, 2), (uint16x8_t)b, 2);
}

OPERATION vector pack_high_bytes(shorts a, shorts b)
{
    return (vector)vuzp2q_u8((uint8x16_t)a, (uint8x16_t)b);
}

OPERATION vector even_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)vuzp1q_u32((uint32x4_t)a, (uint32x4_t)b)
                          : (vector)vuzp1q_u64((uint64x2_t)a, (uint64x2_t)b);
}

OPERATION vector odd_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? (vector)vuzp2q_u32((uint32x4_t)a, (uint32x4_t)b)
                          : (vector)vuzp2q_u64((uint64x2_t)a, (uint64x2_t)b);
}

OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed)
{
    const uint8x8_t bytes = size == 1 ? vcreate_u8(load_element(from, 4)) : vld1_u8(from);
    if (is_signed)
        return (vector)vmovl_s16(size == 1 ? vget_low_s16(vmovl_s8((int8x8_t)bytes))
                                           : (int16x4_t)bytes);
    return (vector)vmovl_u16(size == 1 ? vget_low_u16(vmovl_u8(bytes)) : (uint16x4_t)bytes);
}

OPERATION ints larger_ints(ints a, ints b)
{
    return (ints)vmaxq_s32((int32x4_t)a, (int32x4_t)b);
}

OPERATION floats larger_floats(floats a, floats b)
{
    return (floats)vmaxq_f32((float32x4_t)a, (float32x4_t)b);
}

OPERATION floats smaller_floats(floats a, floats b)
{
    return (floats)vminq_f32((float32x4_t)a, (float32x4_t)b);
}

OPERATION doubles clamp_doubles(doubles values, double low, double high)
{
    return (doubles)vminq_f64(vmaxq_f64((float64x2_t)values, vdupq_n_f64(low)), vdupq_n_f64(high));
}

OPERATION vector round_floats(floats values)
{
    return (vector)vcvtnq_s32_f32((float32x4_t)values);
}

OPERATION vector round_doubles(doubles first, doubles second)
{
    return even_units((vector)vcvtnq_s64_f64((float64x2_t)first),
                      (vector)vcvtnq_s64_f64((float64x2_t)second), 4);
}

OPERATION doubles doubles_from_ints(ints words, size_t half)
{
    const int32x4_t all = (int32x4_t)words;
    return (doubles)vcvtq_f64_s64(half ? vmovl_high_s32(all) : vmovl_s32(vget_low_s32(all)));
}

#include "glu/image/kernels/vector-set.h"

const struct kernels hg_kernels_neon = VECTOR_SET("neon");

#endif
