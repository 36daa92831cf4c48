/* Compiles the kernels of the general path twice, once for floats and once for doubles. Before
 * including this file, define CODING and SUMS as the names of the two files that hold the kernels.
 * Those files are written in terms of three macros:
 *
 *     REAL          float or double
 *     IN_SINGLE     true if REAL is float
 *     NAMED(name)   name_single or name_double
 */
#include "glu/image/element.h"

#include <float.h>
#include <math.h>

/* Gives each combination of a kind, an element size and having four fields its own number. */
#define TYPE_KEY(kind, size, has_four_fields) (8 * (kind) + (size) + ((has_four_fields) ? 64 : 0))

/* Calls loop(kind, element size, channels in an element, ...) with those three as constants, so
 * that each layout gets a loop of its own. Every type in pixel.c but BITMAP needs a case here. The
 * default is only right for packed types of 4 bytes with four fields. */
#define FOR_TYPE(type, loop, ...)                                                                  \
    do {                                                                                           \
        switch (TYPE_KEY((type)->kind, (type)->element_size, (type)->bits[3])) {                   \
        case TYPE_KEY(KIND_UNSIGNED, 1, false): loop(KIND_UNSIGNED, 1, 1, __VA_ARGS__); break;     \
        case TYPE_KEY(KIND_UNSIGNED, 2, false): loop(KIND_UNSIGNED, 2, 1, __VA_ARGS__); break;     \
        case TYPE_KEY(KIND_UNSIGNED, 4, false): loop(KIND_UNSIGNED, 4, 1, __VA_ARGS__); break;     \
        case TYPE_KEY(KIND_SIGNED, 1, false): loop(KIND_SIGNED, 1, 1, __VA_ARGS__); break;         \
        case TYPE_KEY(KIND_SIGNED, 2, false): loop(KIND_SIGNED, 2, 1, __VA_ARGS__); break;         \
        case TYPE_KEY(KIND_SIGNED, 4, false): loop(KIND_SIGNED, 4, 1, __VA_ARGS__); break;         \
        case TYPE_KEY(KIND_FLOAT, 2, false): loop(KIND_FLOAT, 2, 1, __VA_ARGS__); break;           \
        case TYPE_KEY(KIND_FLOAT, 4, false): loop(KIND_FLOAT, 4, 1, __VA_ARGS__); break;           \
        case TYPE_KEY(KIND_PACKED, 1, false): loop(KIND_PACKED, 1, 3, __VA_ARGS__); break;         \
        case TYPE_KEY(KIND_PACKED, 2, false): loop(KIND_PACKED, 2, 3, __VA_ARGS__); break;         \
        case TYPE_KEY(KIND_PACKED, 2, true): loop(KIND_PACKED, 2, 4, __VA_ARGS__); break;          \
        default: loop(KIND_PACKED, 4, 4, __VA_ARGS__);                                             \
        }                                                                                          \
    } while (0)

/* A float cannot hold a 32-bit integer, so those types have no loops in single precision. */
SPECIALISED bool needs_double(enum kind kind, size_t size)
{
    return size == 4 && (kind == KIND_UNSIGNED || kind == KIND_SIGNED);
}

/* The range to which an integer type is clamped. Vector instructions convert only to signed
 * integers, so for UNSIGNED_INT an offset of 2^31 is subtracted before rounding, and put back
 * afterwards. */
struct integer_range {
    int32_t low, high;
    uint32_t offset;
};

SPECIALISED struct integer_range integer_range(enum kind kind, size_t size)
{
    const int32_t most = (int32_t)(UINT32_MAX >> (33 - 8 * size));
    if (kind == KIND_SIGNED || size == 4)
        return (struct integer_range){-most - 1, most, kind == KIND_SIGNED ? 0 : 1U << 31};
    return (struct integer_range){0, 2 * most + 1, 0};
}

#define PRECISION (IN_SINGLE ? SINGLE : DOUBLE)

#define REAL float
#define IN_SINGLE true
#define NAMED(name) name##_single
#include CODING
#include SUMS
#undef REAL
#undef IN_SINGLE
#undef NAMED

#define REAL double
#define IN_SINGLE false
#define NAMED(name) name##_double
#include CODING /* NOLINT(readability-duplicate-include) */
#include SUMS   /* NOLINT(readability-duplicate-include) */

#define VALUE_KERNELS(precision)                                                                   \
    {                                                                                              \
        decode_##precision, encode_##precision, sum_##precision, premultiply_##precision,          \
            unpremultiply_##precision, scale_##precision                                           \
    }
