/* The kernels for WebAssembly's SIMD. This file defines the operations that vector.h declares, and
 * vector-set.h builds the kernels from them. A module cannot ask at run time whether the engine has
 * SIMD, so these kernels are used whenever the library is built with -msimd128. */
#ifdef __wasm_simd128__

#define LANES 1
#define TARGET
#define NARROWER hg_kernels_c
#include "glu/image/kernels/vector.h"

#include <wasm_simd128.h>

OPERATION vector shuffle_bytes(vector bytes, vector places)
{
    return (vector)wasm_i8x16_swizzle((v128_t)bytes, (v128_t)places);
}

OPERATION shorts add_byte_pairs(vector bytes)
{
    return (shorts)wasm_u16x8_extadd_pairwise_u8x16((v128_t)bytes);
}

OPERATION shorts multiply_high(shorts a, shorts b)
{
    const v128_t low = wasm_u32x4_extmul_low_u16x8((v128_t)a, (v128_t)b);
    const v128_t high = wasm_u32x4_extmul_high_u16x8((v128_t)a, (v128_t)b);
    return __builtin_shufflevector((shorts)low, (shorts)high, 1, 3, 5, 7, 9, 11, 13, 15);
}

OPERATION vector pack_rounded_quarters(shorts a, shorts b)
{
    return (vector)wasm_u8x16_narrow_i16x8((v128_t)((a + 2) >> 2), (v128_t)((b + 2) >> 2));
}

OPERATION vector pack_high_bytes(shorts a, shorts b)
{
    return (vector)wasm_u8x16_narrow_i16x8((v128_t)(a >> 8), (v128_t)(b >> 8));
}

OPERATION vector even_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? __builtin_shufflevector(a, b, 0, 2, 4, 6)
                          : __builtin_shufflevector(a, b, 0, 1, 4, 5);
}

OPERATION vector odd_units(vector a, vector b, size_t unit_size)
{
    return unit_size == 4 ? __builtin_shufflevector(a, b, 1, 3, 5, 7)
                          : __builtin_shufflevector(a, b, 2, 3, 6, 7);
}

OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed)
{
    if (size == 2)
        return (vector)(is_signed ? wasm_i32x4_load16x4(from) : wasm_u32x4_load16x4(from));
    const v128_t bytes = wasm_v128_load32_zero(from);
    return (vector)(is_signed ? wasm_i32x4_extend_low_i16x8(wasm_i16x8_extend_low_i8x16(bytes))
                              : wasm_u32x4_extend_low_u16x8(wasm_u16x8_extend_low_u8x16(bytes)));
}

OPERATION ints larger_ints(ints a, ints b)
{
    return (ints)wasm_i32x4_max((v128_t)a, (v128_t)b);
}

/* WebAssembly's "pseudo" maximum and minimum are plain comparisons, so each takes one instruction
 * on any CPU. */
OPERATION floats larger_floats(floats a, floats b)
{
    return (floats)wasm_f32x4_pmax((v128_t)b, (v128_t)a);
}

OPERATION floats smaller_floats(floats a, floats b)
{
    return (floats)wasm_f32x4_pmin((v128_t)b, (v128_t)a);
}

OPERATION doubles clamp_doubles(doubles values, double low, double high)
{
    const v128_t raised = wasm_f64x2_pmax(wasm_f64x2_splat(low), (v128_t)values);
    return (doubles)wasm_f64x2_pmin(wasm_f64x2_splat(high), raised);
}

OPERATION vector round_floats(floats values)
{
    return (vector)wasm_i32x4_trunc_sat_f32x4(wasm_f32x4_nearest((v128_t)values));
}

OPERATION vector round_doubles(doubles first, doubles second)
{
    const v128_t low = wasm_i32x4_trunc_sat_f64x2_zero(wasm_f64x2_nearest((v128_t)first));
    const v128_t high = wasm_i32x4_trunc_sat_f64x2_zero(wasm_f64x2_nearest((v128_t)second));
    return even_units((vector)low, (vector)high, 8);
}

OPERATION doubles doubles_from_ints(ints words, size_t half)
{
    const vector low = half ? odd_units((vector)words, (vector)words, 8) : (vector)words;
    return (doubles)wasm_f64x2_convert_low_i32x4((v128_t)low);
}

#include "glu/image/kernels/vector-set.h"

const struct kernels hg_kernels_wasm = VECTOR_SET("wasm");

#endif
