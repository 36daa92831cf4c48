/* The operations that the vector kernels are written with. Plain arithmetic uses the vector types
 * of GCC and Clang, and each instruction set defines the few operations that those lack.
 *
 * A lane here is 16 bytes of a vector, as in Intel's manuals. Most shuffles work only within a
 * lane. A vector of AVX2 has two lanes, and a vector of the other sets has one.
 *
 * An instruction set's file defines three macros, and then includes this file:
 *
 *     LANES      the number of lanes in a vector, 1 or 2
 *     TARGET     the function attribute that enables the instruction set, if one is needed
 *     NARROWER   the set of kernels that takes the rows that are too short for this one
 *
 * It then defines the operations that are declared below, and includes vector-set.h. */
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

/* Makes a vector that has these 16 bytes in each lane. */
#define IN_EACH_LANE(...) load((const uint8_t[]){__VA_ARGS__, __VA_ARGS__})

/* The first and the second texels of some pairs. */
struct neighbours {
    vector left, right;
};

/* These load or store each lane at an address of its own. With one lane, `second` is not used. The
 * second lane is stored last, which matters if the two overlap. */
OPERATION vector load_lanes(const uint8_t *first, const uint8_t *second);
OPERATION void store_lanes(void *first, void *second, vector lanes);

/* The next operations work within each lane. Those that pack two vectors into one put a's results
 * before b's in each lane. */

/* Byte i of the result is bytes[places[i]], or 0 if places[i] is SHUFFLE_ZERO. */
OPERATION vector shuffle_bytes(vector bytes, vector places);
/* Adds each two neighbouring unsigned bytes. */
OPERATION shorts add_byte_pairs(vector bytes);
/* Returns (a * b) >> 16. */
OPERATION shorts multiply_high(shorts a, shorts b);
/* Packs (x + 2) / 4 of each number into a byte. */
OPERATION vector pack_rounded_quarters(shorts a, shorts b);
/* Packs x >> 8 of each number into a byte. */
OPERATION vector pack_high_bytes(shorts a, shorts b);
/* These pack the units at even places, or at odd places. A unit has 4 or 8 bytes. */
OPERATION vector even_units(vector a, vector b, size_t unit_size);
OPERATION vector odd_units(vector a, vector b, size_t unit_size);

/* Reorders the result of packing, so that all of a's results come before all of b's. */
OPERATION vector join_lanes(vector halves);
/* Puts the first 12 bytes of each lane one after another. */
OPERATION vector join_twelves(vector lanes);

/* These load elements of 1 or 2 bytes into 32-bit words, and store the low 1 or 2 bytes of each
 * word. */
OPERATION vector load_widened(const uint8_t *from, size_t size, bool is_signed);
OPERATION void store_narrowed(uint8_t *to, vector words, size_t size);

/* The next operations are never given a NaN. Rounding is to the nearest integer with ties to even,
 * whatever the rounding mode is. doubles_from_ints converts the first half of the words if `half`
 * is 0, and the second half if it is 1. */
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

/* The next two functions fill a vector with one number. They name each element because on the x87 a
 * scalar operand is a long double, which cannot be mixed with vectors. */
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

/* With one lane, these operations are the same in every instruction set. */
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

OPERATION void store_narrowed(uint8_t *to, vector words, size_t size)
{
    /* The shuffle picks bytes 0, 4, 8 and 12, or bytes 0, 1, 4, 5, 8, 9, 12 and 13. */
    const vector places = {size == 1 ? 0x0c080400 : 0x05040100, 0x0d0c0908};
    const vector low = shuffle_bytes(words, places);
    memcpy(to, &low, 4 * size);
}
#endif

#endif
