/* Compiles a set's kernels of values twice. They are in the files that CODING and SUMS name, and
 * are written with REAL for the type, IN_SINGLE for which it is, and NAMED() round each name. */
#include "glu/image/element.h"

#include <float.h>
#include <math.h>

/* Calls loop(kind, element size, fields, ...) with all three as constants. */
#define FOR_TYPE(type, loop, ...)                                                                  \
    do {                                                                                           \
        switch ((type)->kind * 8 + (type)->element_size + ((type)->bits[3] ? 64 : 0)) {            \
        case KIND_UNSIGNED * 8 + 1: loop(KIND_UNSIGNED, 1, 1, __VA_ARGS__); break;                 \
        case KIND_UNSIGNED * 8 + 2: loop(KIND_UNSIGNED, 2, 1, __VA_ARGS__); break;                 \
        case KIND_UNSIGNED * 8 + 4: loop(KIND_UNSIGNED, 4, 1, __VA_ARGS__); break;                 \
        case KIND_SIGNED * 8 + 1: loop(KIND_SIGNED, 1, 1, __VA_ARGS__); break;                     \
        case KIND_SIGNED * 8 + 2: loop(KIND_SIGNED, 2, 1, __VA_ARGS__); break;                     \
        case KIND_SIGNED * 8 + 4: loop(KIND_SIGNED, 4, 1, __VA_ARGS__); break;                     \
        case KIND_FLOAT * 8 + 2: loop(KIND_FLOAT, 2, 1, __VA_ARGS__); break;                       \
        case KIND_FLOAT * 8 + 4: loop(KIND_FLOAT, 4, 1, __VA_ARGS__); break;                       \
        case KIND_PACKED * 8 + 1: loop(KIND_PACKED, 1, 3, __VA_ARGS__); break;                     \
        case KIND_PACKED * 8 + 2: loop(KIND_PACKED, 2, 3, __VA_ARGS__); break;                     \
        case KIND_PACKED * 8 + 2 + 64: loop(KIND_PACKED, 2, 4, __VA_ARGS__); break;                \
        default: loop(KIND_PACKED, 4, 4, __VA_ARGS__);                                             \
        }                                                                                          \
    } while (0)

/* Vectors convert only to signed integers, so UNSIGNED_INT is rounded less an offset. */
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
        decode_##precision, encode_##precision, sum_##precision, weigh_##precision,                \
            unweigh_##precision, scale_##precision                                                 \
    }
