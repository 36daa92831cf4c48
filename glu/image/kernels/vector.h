/* The start of an instruction set's file, which defines LANES, the number of 16-byte lanes in a
 * vector; TARGET, the attribute that enables the set; and NARROWER, the kernels that take the rows
 * that are too short and the types that have no loop here. The file then defines the operations
 * below and includes vector-set.h, whose kernels are written in terms of them. */
#ifndef HOTGLU_IMAGE_KERNELS_VECTOR_H
#define HOTGLU_IMAGE_KERNELS_VECTOR_H

#include "glu/image/element.h"
#include "glu/image/kernels/kernels.h"

#include <string.h>

/* On an x87, GCC would widen a scalar to long double, and then refuse to put it in a vector. */
#if defined(__i386__) && !defined(__SSE2_MATH__) && !defined(__clang__)
#pragma GCC optimize("fp-contract=off", "excess-precision=fast")
#endif

#define OPERATION SPECIALISED TARGET

enum { LANE = 16, VECTOR = LANES * LANE };

typedef uint32_t vector __attribute__((vector_size(VECTOR)));
typedef uint16_t shorts __attribute__((vector_size(VECTOR)));
typedef float floats __attribute__((vector_size(VECTOR)));
typedef int32_t ints __attribute__((vector_size(VECTOR)));
typedef double doubles __attribute__((vector_size(VECTOR)));

#define IN_EACH_LANE(...) load((const uint8_t[]){__VA_ARGS__, __VA_ARGS__})

struct neighbours {
    vector left, right;
};

/* With one lane, `second` is not used. The second lane is stored last. */
OPERATION vector load_lanes(const uint8_t *first, const uint8_t *second);
OPERATION void store_lanes(void *first, void *second, vector lanes);

/* These work in each lane. Those with two operands put a's results before b's. */
OPERATION vector shuffle_bytes(vector bytes, vector places);
OPERATION shorts add_byte_pairs(vector bytes);
OPERATION shorts multiply_high(shorts a, shorts b);
OPERATION vector pack_rounded_quarters(shorts a, shorts b);
OPERATION vector pack_high_bytes(shorts a, shorts b);
OPERATION vector even_units(vector a, vector b, size_t unit_size); /* of 4 or 8 bytes */
OPERATION vector odd_units(vector a, vector b, size_t unit_size);

/* After such an operation, puts all of a's results before all of b's. */
OPERATION vector join_lanes(vector halves);
/* Puts the first 12 bytes of each lane one after another. */
OPERATION vector join_twelves(vector lanes);

/* Between words and elements of 1 or 2 bytes, which keep their low bits. */
OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed);
OPERATION void store_narrowed(uint8_t *to, vector words, size_t size);

/* None of these meets a NaN. Rounding is to the nearest and then the even, in any rounding mode. */
OPERATION ints larger_ints(ints a, ints b);
OPERATION floats larger_floats(floats a, floats b);
OPERATION floats smaller_floats(floats a, floats b);
OPERATION doubles clamp_doubles(doubles values, double low, double high);
OPERATION vector round_floats(floats values);
OPERATION vector round_doubles(doubles first, doubles second);
OPERATION doubles doubles_from_ints(ints words, size_t half);

OPERATION vector load(const void *from)
{
    vector result;
    memcpy(&result, from, VECTOR);
    return result;
}

OPERATION void store(void *to, vector value)
{
    memcpy(to, &value, VECTOR);
}

/* On the x87 a scalar is a long double, which does not mix with vectors. */
OPERATION floats floats_of(float value)
{
#if LANES == 1
    return (floats){value, value, value, value};
#else
    return (floats){value, value, value, value, value, value, value, value};
#endif
}

OPERATION doubles doubles_of(double value)
{
#if LANES == 1
    return (doubles){value, value};
#else
    return (doubles){value, value, value, value};
#endif
}

#if LANES == 1
OPERATION vector load_lanes(const uint8_t *first, const uint8_t *second)
{
    (void)second;
    return load(first);
}

OPERATION void store_lanes(void *first, void *second, vector lanes)
{
    (void)second;
    store(first, lanes);
}

OPERATION vector join_twelves(vector lanes)
{
    return lanes;
}

OPERATION vector join_lanes(vector halves)
{
    return halves;
}
#endif

#endif
