/* Row kernels. Every instruction set gives exactly the results of the C ones, and touches no byte
 * outside the rows that it is given. */
#ifndef HOTGLU_IMAGE_KERNELS_H
#define HOTGLU_IMAGE_KERNELS_H

#include "glu/environment.h"
#include "glu/image/common.h"

/* Rows of 2x2 means, in native byte order. */
struct halving {
    uint8_t *to;
    const uint8_t *from;
    ptrdiff_t to_stride, from_stride;
    size_t width, rows; /* of the output */
    size_t texel_size, element_size;
    /* For integers: the lowest bit of each field and each sign bit, repeated to fill 32 bits. */
    uint32_t low_bits, sign_bits;
    bool srgb, weigh_alpha; /* for hg_halve_in_light */
};

typedef void halve_function(const struct halving *halving);

/* For bytes: one or three colours, then perhaps alpha. It is the same on every CPU. */
halve_function hg_halve_in_light;

/* A row is rescaled in lanes. A lane makes up to LANE_VALUES output values, whose first taps all
 * lie in one window of WINDOW source bytes; each later tap is one texel further on. */
enum { WINDOW = 16, LANE_VALUES = 8, BLOCK_LANES = 2, MAX_BYTE_TAPS = 16 };

/* Holds a 16-bit number for each value of two lanes. */
union block {
    uint16_t weights[BLOCK_LANES][LANE_VALUES]; /* those of a value sum to 65535 */
    /* A byte shuffle that takes a value's place in the window to its high byte. */
    uint8_t shuffle[BLOCK_LANES][2 * LANE_VALUES];
};

enum {
    SHUFFLE_ZERO = 0x80,
    HIGH_BYTE = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__,
};

/* Rows are stretched a few at a time, to share the cost of reading the table. */
enum { GROUP_ROWS = 4 };

struct row_group {
    uint16_t *to[GROUP_ROWS];
    const uint8_t *from[GROUP_ROWS];
};

struct stretch {
    const uint32_t *windows;  /* an offset in the row for each lane */
    const union block *table; /* for each block, its shuffle and then its weights for each tap */
    size_t blocks;
    size_t taps, texel_size;
    size_t lane_step; /* how many of a lane's values count; all of them are written */
};

/* Blended values have 8 bits of fraction, and are low by a few of those because products are
 * truncated. The bias is less for even values and more for odd ones, so that a tie goes to the even
 * one in spite of that, and the mean error stays near 0. */
enum { BLEND_BIAS = 124, BLEND_ODD_BIAS = 16 };

struct kernels {
    const char *name;
    halve_function *halve_bytes;  /* unsigned, a byte a channel */
    halve_function *halve_fields; /* any integers, packed or not */
    halve_function *halve_floats;
    /* Filters along rows, from bytes to 8.8 fixed point. */
    void (*stretch_rows)(const struct row_group *rows, const struct stretch *stretch);
    /* Filters across such rows, back to bytes. */
    void (*blend_rows)(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
                       size_t taps, size_t count);
};

extern const struct kernels hg_kernels_c, hg_kernels_ssse3, hg_kernels_avx2, hg_kernels_neon;

/* The best that this CPU can run, up to a cap. */
const struct kernels *hg_kernels_up_to(enum cpu cap);

static inline const struct kernels *chosen_kernels(void)
{
    return hg_kernels_up_to(hg_environment()->cpu_cap);
}

/* (a + b + c + d + 2) / 4 in every field of a word or a vector at once, with no carry between
 * fields. It takes the floored means of two pairs, and the mean of those rounded up; that is one
 * too low only if both pairs lost a half and the last mean gained none. */
#define HALF_DIFFERENCE(a, b, low_bits) ((((a) ^ (b)) & ~(low_bits)) >> 1)
#define DEFINE_MEAN_OF_FIELDS(qualifiers, word)                                                    \
    qualifiers word mean_of_fields(word a, word b, word c, word d, word low_bits)                  \
    {                                                                                              \
        const word p = (a & b) + HALF_DIFFERENCE(a, b, low_bits);                                  \
        const word q = (c & d) + HALF_DIFFERENCE(c, d, low_bits);                                  \
        return (p | q) - HALF_DIFFERENCE(p, q, low_bits) +                                         \
               ((a ^ b) & (c ^ d) & ~(p ^ q) & low_bits);                                          \
    }

#endif
