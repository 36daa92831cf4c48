/* Row kernels. Every instruction set gives exactly the results of the C ones, and touches no byte
 * outside the rows that it is given. */
#ifndef HOTGLU_IMAGE_KERNELS_H
#define HOTGLU_IMAGE_KERNELS_H

#include "glu/environment.h"
#include "glu/image/pixel.h"

enum { MAX_LINES = 4 };

/* Rows of means, in native byte order. An output takes a pair of texels from each of 1, 2 or 4
 * source rows, its lines. */
struct halving {
    uint8_t *to;
    const uint8_t *from;              /* the first line of the first output row */
    ptrdiff_t to_stride, from_stride; /* from one output row to the next */
    ptrdiff_t line_offsets[MAX_LINES];
    ptrdiff_t neighbour; /* from the first of a pair to the second: texel_size, unless width is 1 */
    size_t lines;
    size_t width, rows; /* of the output */
    size_t texel_size;
    /* For integers: the lowest bit of each field and each sign bit, repeated to fill 32 bits. */
    uint32_t low_bits, sign_bits;
    bool srgb, weighted; /* for halve_colours */
    bool deep;           /* floats are added in double precision, not in single and in order */
    uint32_t round_bits; /* low_bits to round up from a half, or 0 to round down */
};

typedef void halve_function(const struct halving *halving);

/* A value is one channel of a texel, as a float or a double. It is the stored number, not scaled to
 * 0..1, unless it is in linear light. Rows of values have no gaps within them. */
enum precision { SINGLE, DOUBLE };

/* Rows of texels in native byte order, and their values. Not for BITMAP, nor in SINGLE for
 * 32-bit integers. */
struct coding {
    uint8_t *texels;
    void *values;
    ptrdiff_t texel_stride;
    ptrdiff_t ahead;     /* from a texel to one that is worth prefetching */
    size_t value_stride; /* in values */
    size_t width, rows, channels;
    const struct type *type;
};

struct tap {
    uint32_t input;
    float single; /* the weight, rounded */
    double weight;
};

/* Filters along the middle index: from[line][input][length] to to[line][output][length]. The terms
 * of a sum are added in the order of its taps. */
struct sums {
    void *to;
    const void *from;
    size_t lines, inputs, outputs, length;
    const struct tap *taps;
    const uint32_t *ends; /* where each output's taps end; it has at least one */
    /* Takes a + w (b - a) + ... for w' a + w b + ..., so that equal values sum to exactly that.
     * For SINGLE only. */
    bool relative;
    void *work; /* NULL, or room for (inputs + outputs) * length * WORK_SIZE bytes */
};

enum { WORK_SIZE = 32 };

/* The least weight of a colour, so that texels that are all clear take their plain mean. It is too
 * small to change any other mean, or to show in an output. */
#define TRACE_OF_ALPHA(real) ((real)(sizeof(real) == sizeof(float) ? 0x1p-60 : 0x1p-200))

#define JUST_BELOW_ONE(real) ((real)(sizeof(real) == sizeof(float) ? 1 - 0x1p-24 : 1 - 0x1p-53))

struct value_kernels {
    /* Returns the bits of the largest magnitude as a float, or 0 if the type is an integer. */
    uint32_t (*decode)(const struct coding *coding);
    /* Rounds ties to even. Integers clamp to their range, and NaN becomes 0. Finite values clamp to
     * a float type's range. In SINGLE, all must be finite. */
    void (*encode)(const struct coding *coding);
    void (*sum)(const struct sums *sums);
    /* Multiplies colours by alpha, which is the last of 2 or 4 channels, and divides them again.
     * Where alpha is below `faint`, the colours come from `steady`. */
    void (*weigh)(void *values, size_t texels, size_t channels);
    void (*unweigh)(void *values, const void *steady, double faint, size_t texels, size_t channels);
    /* Multiplies each channel by its factor, in double precision. */
    void (*scale)(void *values, size_t texels, size_t channels, const double *factors);
};

/* A row of bytes is resized in lanes. A lane makes up to LANE_VALUES output values, whose first
 * taps all lie in one window of WINDOW source bytes; each later tap is one texel further on. */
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
    halve_function *halve_bytes;  /* unsigned, a byte a channel, two lines, rounding up */
    halve_function *halve_fields; /* any integers, packed or not */
    halve_function *halve_floats; /* FLOAT; a mean of finite values is finite */
    /* Two lines of bytes, three colours and perhaps alpha, in linear light or weighted by alpha. */
    halve_function *halve_colours;
    /* Reverses each element of 2 or 4 bytes; also in place. */
    void (*swap_bytes)(uint8_t *to, const uint8_t *from, size_t size, size_t element_size);
    /* Filters along rows, from bytes to 8.8 fixed point. */
    void (*stretch_rows)(const struct row_group *rows, const struct stretch *stretch);
    /* Filters across such rows, back to bytes. */
    void (*blend_rows)(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
                       size_t taps, size_t count);
    /* `decode` and `encode` in SINGLE, for UNSIGNED_BYTE whose first `colours` channels are sRGB.
     * The first can also `weigh`. */
    void (*decode_srgb)(const struct coding *coding, size_t colours, bool weighted);
    void (*encode_srgb)(const struct coding *coding, size_t colours);
    struct value_kernels values[2]; /* by precision */
};

extern const struct kernels hg_kernels_c, hg_kernels_ssse3, hg_kernels_avx2, hg_kernels_neon;
extern const struct kernels hg_kernels_wasm;

/* The best that this CPU can run, up to a cap. */
const struct kernels *hg_kernels_up_to(enum cpu cap);

/* The best under HOTGLU_CPU. */
const struct kernels *hg_chosen_kernels(void);

#endif
