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

#include "glu/image/kernels/vector_halve.h"
#include "glu/image/kernels/vector_rescale.h"

const struct kernels hg_kernels_neon = {"neon",       halve_bytes,  halve_fields,
                                        halve_floats, stretch_rows, blend_rows};

#endif
