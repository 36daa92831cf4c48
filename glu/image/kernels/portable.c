/* Every kernel in plain C: what the other sets must equal, and what they leave short rows to. */
#include "glu/image/element.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/srgb.h"

#include <math.h>

#define OPERATION SPECIALISED
#define WORD uint32_t
#include "glu/image/kernels/means.h"

SPECIALISED float mean_of_floats(const float *terms, size_t pairs, bool deep)
{
    if (pairs < MAX_LINES && !deep) {
        /* Each assignment rounds to float, also on the x87. */
        float sum = terms[0];
#pragma GCC unroll 4
        for (size_t i = 1; i < 2 * pairs; i++)
            sum += terms[i];
        if (isfinite(sum))
            return sum * (0.5F / (float)pairs);
    }
    double wide = terms[0];
#pragma GCC unroll 8
    for (size_t i = 1; i < 2 * pairs; i++)
        wide += terms[i];
    return (float)(wide * (0.5 / (double)pairs));
}

/* A word is one float, or any number of whole integer fields. */
SPECIALISED void halve_word(bool floats, size_t size, size_t lines, uint8_t *restrict to,
                            const uint8_t *from, const struct halving *halving)
{
    uint32_t words[2 * MAX_LINES];
    float terms[2 * MAX_LINES];
#pragma GCC unroll 8
    for (size_t i = 0; i < 2 * lines; i++) {
        const uint8_t *const word =
            from + (i < 2 ? 0 : halving->line_offsets[i / 2]) + (i % 2 ? halving->neighbour : 0);
        /* Flipping the sign bit makes a signed number an unsigned one, in the same order. */
        if (floats)
            terms[i] = load_float(word, sizeof(float));
        else
            words[i] = load_element(word, size) ^ halving->sign_bits;
    }
    if (floats)
        store_float(to, sizeof(float), mean_of_floats(terms, lines, halving->deep));
    else
        store_element(to, size,
                      mean_of_fields(words, lines, halving->low_bits, halving->round_bits) ^
                          halving->sign_bits);
}

SPECIALISED void halve_texel(bool floats, size_t texel_size, size_t lines, uint8_t *restrict to,
                             const uint8_t *from, const struct halving *halving)
{
    const size_t whole = texel_size / 4 * 4, last = texel_size - 1;
#pragma GCC unroll 4
    for (size_t i = 0; i < whole; i += 4)
        halve_word(floats, 4, lines, to + i, from + i, halving);
    if (texel_size & 2)
        halve_word(floats, 2, lines, to + whole, from + whole, halving);
    if (texel_size & 1)
        halve_word(floats, 1, lines, to + last, from + last, halving);
}

/* Texels of 3 bytes take words of 4, which spill into the next texel before that is made. The last
 * one in a row cannot spill. */
SPECIALISED void halve(const struct halving *given, bool floats, size_t texel_size, size_t lines)
{
    const struct halving halving = *given;
    const size_t last = (halving.width - 1) * texel_size;
    uint8_t *to = halving.to;
    const uint8_t *from = halving.from;
    for (size_t rows = halving.rows;; to += halving.to_stride, from += halving.from_stride) {
        for (size_t x = 0; x < last; x += texel_size)
            halve_texel(floats, texel_size == 3 ? 4 : texel_size, lines, to + x, from + 2 * x,
                        &halving);
        halve_texel(floats, texel_size, lines, to + last, from + 2 * last, &halving);
        if (--rows == 0)
            return;
    }
}

SPECIALISED void halve_lines(const struct halving *halving, bool floats, size_t texel_size)
{
    switch (halving->lines) {
    case 1: halve(halving, floats, texel_size, 1); break;
    case 2: halve(halving, floats, texel_size, 2); break;
    default: halve(halving, floats, texel_size, 4);
    }
}

static void halve_fields(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 1: halve_lines(halving, false, 1); break;
    case 2: halve_lines(halving, false, 2); break;
    case 3: halve_lines(halving, false, 3); break;
    case 4: halve_lines(halving, false, 4); break;
    case 6: halve_lines(halving, false, 6); break;
    case 8: halve_lines(halving, false, 8); break;
    case 12: halve_lines(halving, false, 12); break;
    default: halve_lines(halving, false, 16);
    }
}

static void halve_floats(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 4: halve_lines(halving, true, 4); break;
    case 8: halve_lines(halving, true, 8); break;
    case 12: halve_lines(halving, true, 12); break;
    default: halve_lines(halving, true, 16);
    }
}

static void swap_bytes(uint8_t *to, const uint8_t *from, size_t size, size_t element_size)
{
    if (element_size == 2)
        for (size_t i = 0; i < size; i += 2)
            store_element(to + i, 2, __builtin_bswap16((uint16_t)load_element(from + i, 2)));
    else
        for (size_t i = 0; i < size; i += 4)
            store_element(to + i, 4, __builtin_bswap32(load_element(from + i, 4)));
}

static void stretch_row(uint16_t *to, const uint8_t *from, const struct stretch *stretch)
{
    const size_t taps = stretch->taps, texel_size = stretch->texel_size, step = stretch->lane_step;
    for (size_t lane = 0; lane < stretch->blocks * BLOCK_LANES; lane++, to += step) {
        const union block *const block = stretch->table + lane / BLOCK_LANES * (1 + taps);
        const size_t side = lane % BLOCK_LANES;
        const uint8_t *const window = from + stretch->windows[lane];
        const uint8_t *const places = block->shuffle[side] + HIGH_BYTE;
        uint16_t sums[LANE_VALUES] = {0};
        for (size_t tap = 0; tap < taps; tap++) {
            const uint16_t *const weights = block[1 + tap].weights[side];
            const uint8_t *const texels = window + tap * texel_size;
#pragma GCC unroll 8
            for (size_t i = 0; i < LANE_VALUES; i++)
                sums[i] = (uint16_t)(sums[i] + ((uint32_t)texels[places[2 * i]] * weights[i] >> 8));
        }
        memcpy(to, sums, sizeof sums);
    }
}

static void stretch_rows(const struct row_group *rows, const struct stretch *stretch)
{
    for (size_t i = 0; i < GROUP_ROWS; i++)
        stretch_row(rows->to[i], rows->from[i], stretch);
}

static void blend_rows(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
                       size_t taps, size_t count)
{
    uint16_t sums[256];
    for (size_t start = 0; start < count; start += LENGTH(sums)) {
        const size_t run = smaller(LENGTH(sums), count - start);
        memset(sums, 0, run * sizeof *sums);
        for (size_t tap = 0; tap < taps; tap++)
            for (size_t i = 0; i < run; i++)
                sums[i] =
                    (uint16_t)(sums[i] + ((uint32_t)rows[tap][start + i] * weights[tap] >> 16));
        for (size_t i = 0; i < run; i++)
            to[start + i] =
                (uint8_t)((sums[i] + BLEND_BIAS + (sums[i] >> 8 & 1) * BLEND_ODD_BIAS) >> 8);
    }
}

#define CODING "glu/image/kernels/portable-coding.h"
#define SUMS "glu/image/kernels/portable-sums.h"
#include "glu/image/kernels/precisions.h"

SPECIALISED void decode_srgb_row(float *restrict values, const uint8_t *restrict from, size_t count,
                                 size_t channels, size_t colours)
{
    const float *const linear = hg_srgb_tables()->linear;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i += channels)
        for (size_t k = 0; k < channels; k++)
            values[i + k] = k < colours ? linear[from[i + k]] : (float)from[i + k];
}

static void decode_srgb(const struct coding *coding, size_t colours, bool weighted)
{
    const size_t channels = coding->channels, count = coding->width * channels;
    for (size_t y = 0; y < coding->rows; y++) {
        float *const values = (float *)coding->values + y * coding->value_stride;
        const uint8_t *const from = coding->texels + (ptrdiff_t)y * coding->texel_stride;
        if (colours == channels)
            decode_srgb_row(values, from, count, 1, 1);
        else if (channels == 2)
            decode_srgb_row(values, from, count, 2, 1);
        else
            decode_srgb_row(values, from, count, 4, 3);
        if (weighted)
            weigh_single(values, coding->width, channels);
    }
}

static void encode_srgb(const struct coding *coding, size_t colours)
{
    const struct srgb_tables *const tables = hg_srgb_tables();
    const size_t channels = coding->channels;
    for (size_t y = 0; y < coding->rows; y++) {
        const float *values = (const float *)coding->values + y * coding->value_stride;
        uint8_t *to = coding->texels + (ptrdiff_t)y * coding->texel_stride;
        for (size_t x = 0; x < coding->width; x++, values += channels, to += channels) {
            for (size_t k = 0; k < colours; k++)
                to[k] = srgb_byte(tables,
                                  quantise_single(values[k] * (float)SRGB_ONE, 0, (float)SRGB_ONE));
            if (colours < channels)
                to[colours] = (uint8_t)quantise_single(values[colours], 0, 255);
        }
    }
}

SPECIALISED void halve_colour_texel(uint8_t *to, const uint8_t *const from[4], size_t channels,
                                    const struct srgb_tables *srgb, bool weighted)
{
    float weights[4], total = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++)
        total += weights[i] = !weighted    ? 1
                              : from[i][3] ? (float)from[i][3]
                                           : TRACE_OF_ALPHA(float);
    for (size_t k = 0; k < 3; k++) {
        float sum = 0;
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            const float term = (srgb ? srgb->linear[from[i][k]] : (float)from[i][k]) * weights[i];
            sum += term;
        }
        const float mean = sum / total;
        to[k] = srgb ? srgb_byte(srgb, (uint32_t)(int32_t)(mean * (float)SRGB_ONE))
                     : (uint8_t)nearest_single(mean);
    }
    if (channels == 4) {
        const uint32_t sum = (uint32_t)from[0][3] + from[1][3] + from[2][3] + from[3][3];
        to[3] = (uint8_t)((sum + 1 + (sum >> 2 & 1)) >> 2);
    }
}

static void halve_colours(const struct halving *given)
{
    const struct halving halving = *given;
    const struct srgb_tables *const srgb = halving.srgb ? hg_srgb_tables() : NULL;
    const size_t size = halving.texel_size;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        for (size_t x = 0; x < halving.width * size; x += size) {
            const uint8_t *const top = halving.from + y * halving.from_stride + 2 * x;
            const uint8_t *const bottom = top + halving.line_offsets[1];
            halve_colour_texel(halving.to + y * halving.to_stride + x,
                               (const uint8_t *const[]){top, top + size, bottom, bottom + size},
                               size, srgb, halving.weighted);
        }
    }
}

const struct kernels hg_kernels_c = {
    "c",
    halve_fields,
    halve_fields,
    halve_floats,
    halve_colours,
    swap_bytes,
    stretch_rows,
    blend_rows,
    decode_srgb,
    encode_srgb,
    {VALUE_KERNELS(single), VALUE_KERNELS(double)},
};
