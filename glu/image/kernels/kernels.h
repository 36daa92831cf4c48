/* The kernels are the inner loops of the image code. Each takes a few rows of texels. A struct
 * kernels holds one version of every kernel: there is a set in portable C, and one for each
 * instruction set. Every set gives exactly the results of the C set, and touches no byte outside
 * the rows that it is given.
 *
 * This file describes the arguments of the three groups of kernels: those that halve, those of the
 * general path, and those that resize bytes. */
#ifndef HOTGLU_IMAGE_KERNELS_H
#define HOTGLU_IMAGE_KERNELS_H

#include "glu/environment.h"
#include "glu/image/pixel.h"

/* Halving */

enum { MAX_SOURCE_ROWS = 4 };

/* The arguments of a halving kernel. All texels are in native byte order. An output texel is the
 * mean of one pair of texels from each of 1, 2 or 4 source rows. In a 2D image:
 *
 *     from                    | a  b | .  . |        to  | m | . |
 *     from + row_offsets[1]   | c  d | .  . |
 *                                                    m = (a + b + c + d) / 4
 *
 * A volume has two more source rows, in the next slice. */
struct halving {
    uint8_t *to;
    const uint8_t *from;                    /* the first source row of the first output row */
    ptrdiff_t to_stride, from_stride;       /* from one output row to the next */
    ptrdiff_t row_offsets[MAX_SOURCE_ROWS]; /* from an output's first source row to each of them */
    /* The bytes from the first texel of a pair to the second. This is texel_size, unless the source
     * is one texel wide. */
    ptrdiff_t neighbour;
    size_t source_rows; /* 1, 2 or 4 */
    size_t width, rows; /* of the output */
    size_t texel_size;
    /* Integers are averaged 32 bits at a time. These masks mark the lowest bit of each channel in
     * such a word, and each sign bit. */
    uint32_t low_bits, sign_bits;
    bool srgb, weighted; /* for halve_colours */
    bool in_volume;      /* if set, floats are added as doubles, and otherwise as floats in order */
    uint32_t round_bits; /* low_bits to round halves up, or 0 to round down */
};

typedef void halve_function(const struct halving *halving);

/* The general path */

/* A value is one channel of a texel, as a float (SINGLE) or a double (DOUBLE). It is the stored
 * number, such as 0 to 255 for a byte, and is not scaled to 0..1 unless it is in linear light. The
 * values of a row follow each other with no gaps. */
enum precision { SINGLE, DOUBLE };

/* The arguments of `decode` and `encode`: rows of texels in native byte order, and their values.
 * The type must not be BITMAP, and 32-bit integers need DOUBLE. */
struct coding {
    uint8_t *texels;
    void *values;
    ptrdiff_t texel_stride;
    ptrdiff_t ahead;     /* how many bytes ahead of a texel to prefetch */
    size_t value_stride; /* from one row to the next, counted in values */
    size_t width, rows, channels;
    const struct type *type;
};

struct tap {
    uint32_t input; /* the index of the source texel */
    float single;   /* the weight, rounded to a float */
    double weight;
};

/* The arguments of `sum`, which filters values along one axis. It sees them as arrays of three
 * dimensions, with that axis in the middle:
 *
 *     from[outer][inputs][length]  ->  to[outer][outputs][length]
 *
 * Along X, `outer` counts the rows and `length` is the channels of a texel. Along Y, `outer` counts
 * the slices and `length` is the values of a row. The terms of a sum are added in the order of its
 * taps. */
struct sums {
    void *to;
    const void *from;
    size_t outer, inputs, outputs, length;
    const struct tap *taps;
    /* For each output, this is the index just past its last tap. Every output has a tap. */
    const uint32_t *ends;
    /* If this is set, a sum of a, b and c with the weights u, v and w is computed relative to its
     * first term, as a+v(b-a)+w(c-a). Equal values then give exactly that value. It applies to
     * SINGLE only. */
    bool relative;
    void *work; /* NULL, or room for (inputs + outputs) * length * WORK_SIZE bytes */
};

/* This is the size in bytes of the widest vector. */
enum { WORK_SIZE = 32 };

/* When colours are weighted by alpha, this is the least weight. Because it is not 0, texels that
 * are all clear get their plain mean. It is too small to change any other mean, or to show in an
 * output. */
#define LEAST_ALPHA_WEIGHT(real) ((real)(sizeof(real) == sizeof(float) ? 0x1p-60 : 0x1p-200))

/* The largest float or double that is less than 1. */
#define JUST_BELOW_ONE(real) ((real)(sizeof(real) == sizeof(float) ? 1 - 0x1p-24 : 1 - 0x1p-53))

struct value_kernels {
    /* Converts texels to values. For a float type, returns the bits of the largest magnitude as a
     * float. For an integer type, returns 0. */
    uint32_t (*decode)(const struct coding *coding);
    /* Converts values to texels, rounding ties to even. For an integer type, values are clamped to
     * its range, and NaN becomes 0. For a float type, finite values are clamped to its finite
     * range. In SINGLE, all values must be finite. */
    void (*encode)(const struct coding *coding);
    void (*sum)(const struct sums *sums);
    /* These multiply the colours by alpha, which is the last of 2 or 4 channels, and divide them by
     * it again. If `fallback` is not NULL, a texel whose alpha is below `faint` takes its colours
     * from there. */
    void (*premultiply)(void *values, size_t texels, size_t channels);
    void (*unpremultiply)(void *values, const void *fallback, double faint, size_t texels,
                          size_t channels);
    /* Multiplies each channel by its factor, in double precision. */
    void (*scale)(void *values, size_t texels, size_t channels, const double *factors);
};

/* Resizing bytes */

/* The horizontal filter makes a row's output in lanes. A lane is 16 bytes of a vector, and holds up
 * to LANE_VALUES results of 16 bits. One load of LOAD_SIZE source bytes contains the first taps of
 * all of them, and a byte shuffle puts each in its place. Each later tap uses the same shuffle, on
 * a load that starts one texel further on. Lanes are grouped in pairs, because AVX2 does two at
 * once. fill_table in resize-bytes.c has an example. */
enum { LOAD_SIZE = 16, LANE_VALUES = 8, PAIR_LANES = 2, MAX_BYTE_TAPS = 16 };

/* One entry of the filter's table: either a shuffle or one tap's weights, for a pair of lanes. */
union table_entry {
    uint16_t weights[PAIR_LANES][LANE_VALUES]; /* a value's taps add up to 65535 */
    /* This moves each value's source byte to the high byte of its 16 bits, and clears the low
     * one. */
    uint8_t shuffle[PAIR_LANES][2 * LANE_VALUES];
};

enum {
    /* In a shuffle, this index gives a byte of 0. */
    SHUFFLE_ZERO = 0x80,
    /* This is the place in memory of the high byte of a uint16_t: 0 or 1. */
    HIGH_BYTE = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__,
};

/* This many rows are filtered horizontally at once, to share the cost of reading the table. */
enum { GROUP_ROWS = 4 };

struct row_group {
    uint16_t *to[GROUP_ROWS];
    const uint8_t *from[GROUP_ROWS];
};

struct horizontal_filter {
    const uint32_t *load_offsets;   /* for each lane, where its first load starts */
    const union table_entry *table; /* for each pair, its shuffle and then each tap's weights */
    size_t lane_pairs;              /* how many pairs of lanes make a row */
    size_t taps, texel_size;
    size_t lane_step; /* how many of a lane's values are used; all LANE_VALUES are written */
};

/* The vertical filter's sums have 8 bits of fraction, so rounding would normally add 128. But the
 * sums are slightly low, because each product is truncated. Even results get a little less than 128
 * and odd ones a little more. That sends a tie to the even result in spite of the error, and keeps
 * the mean error near 0. */
enum { ROUNDING_BIAS = 124, ODD_ROUNDING_BIAS = 16 };

struct kernels {
    const char *name;
    halve_function *halve_bytes;  /* unsigned bytes in blocks of 2x2, rounding halves up */
    halve_function *halve_fields; /* any integers, packed or not */
    halve_function *halve_floats; /* FLOAT; a mean of finite values is finite */
    /* Halves RGB or RGBA bytes in blocks of 2x2, in linear light or weighted by alpha or both. */
    halve_function *halve_colours;
    /* Reverses the bytes of each element of 2 or 4 bytes. `to` may equal `from`. */
    void (*swap_bytes)(uint8_t *to, const uint8_t *from, size_t size, size_t element_size);
    /* Filters a group of rows horizontally, from bytes to 8.8 fixed point. */
    void (*filter_horizontally)(const struct row_group *rows,
                                const struct horizontal_filter *horizontal);
    /* Makes one row of `count` bytes as a weighted sum of `taps` such rows. */
    void (*filter_vertically)(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
                              size_t taps, size_t count);
    /* These are `decode` and `encode` in SINGLE, for UNSIGNED_BYTE whose first `colours` channels
     * are sRGB. If `weighted` is set, decode_srgb also premultiplies. */
    void (*decode_srgb)(const struct coding *coding, size_t colours, bool weighted);
    void (*encode_srgb)(const struct coding *coding, size_t colours);
    struct value_kernels values[2]; /* indexed by enum precision */
};

extern const struct kernels hg_kernels_c, hg_kernels_ssse3, hg_kernels_avx2, hg_kernels_neon;
extern const struct kernels hg_kernels_wasm;

/* Returns the fastest set that this CPU can run and that is not above `cap`. */
const struct kernels *hg_kernels_up_to(enum cpu cap);

/* Returns the set to use: the fastest that the CPU and HOTGLU_CPU allow. */
const struct kernels *hg_chosen_kernels(void);

#endif
