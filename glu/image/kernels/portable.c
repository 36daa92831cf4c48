/* Every kernel in portable C. This set defines the results that all other sets must match exactly.
 * It also serves CPUs that have no other set, and rows that are too short for a vector. kernels.h
 * says what each kernel does. */
#include "glu/image/element.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/srgb.h"

#include <math.h>

#define OPERATION SPECIALISED
#define WORD uint32_t
#include "glu/image/kernels/means.h"

/* A flat image is summed in floats, to match Mesa's GLU. A volume is summed in doubles, and so is a
 * sum that overflows as a float. */
SPECIALISED float mean_of_floats(const float *terms, size_t pairs, bool in_volume)
{
    if (pairs < MAX_SOURCE_ROWS && !in_volume) {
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

/* Makes `size` bytes of an output texel, which are one float or some whole integer fields. */
SPECIALISED void halve_word(bool floats, size_t size, size_t source_rows, uint8_t *restrict to,
                            const uint8_t *from, const struct halving *halving)
{
    uint32_t words[2 * MAX_SOURCE_ROWS];
    float terms[2 * MAX_SOURCE_ROWS];
#pragma GCC unroll 8
    for (size_t i = 0; i < 2 * source_rows; i++) {
        const uint8_t *const word =
            from + (i < 2 ? 0 : halving->row_offsets[i / 2]) + (i % 2 ? halving->neighbour : 0);
        /* Flipping the sign bit turns signed numbers into unsigned ones in the same order. */
        if (floats)
            terms[i] = load_float(word, sizeof(float));
        else
            words[i] = load_element(word, size) ^ halving->sign_bits;
    }
    if (floats)
        store_float(to, sizeof(float), mean_of_floats(terms, source_rows, halving->in_volume));
    else
        store_element(to, size,
                      mean_of_fields(words, source_rows, halving->low_bits, halving->round_bits) ^
                          halving->sign_bits);
}

SPECIALISED void halve_texel(bool floats, size_t texel_size, size_t source_rows,
                             uint8_t *restrict to, const uint8_t *from,
                             const struct halving *halving)
{
    const size_t whole = texel_size / 4 * 4, last = texel_size - 1;
#pragma GCC unroll 4
    for (size_t i = 0; i < whole; i += 4)
        halve_word(floats, 4, source_rows, to + i, from + i, halving);
    if (texel_size & 2)
        halve_word(floats, 2, source_rows, to + whole, from + whole, halving);
    if (texel_size & 1)
        halve_word(floats, 1, source_rows, to + last, from + last, halving);
}

/* A texel of 3 bytes is made as a word of 4. The extra byte lands in the next texel, which is
 * written afterwards. The last texel of a row is made at its true size. */
SPECIALISED void halve(const struct halving *given, bool floats, size_t texel_size,
                       size_t source_rows)
{
    const struct halving halving = *given;
    const size_t last = (halving.width - 1) * texel_size;
    uint8_t *to = halving.to;
    const uint8_t *from = halving.from;
    for (size_t rows = halving.rows;; to += halving.to_stride, from += halving.from_stride) {
        for (size_t x = 0; x < last; x += texel_size)
            halve_texel(floats, texel_size == 3 ? 4 : texel_size, source_rows, to + x, from + 2 * x,
                        &halving);
        halve_texel(floats, texel_size, source_rows, to + last, from + 2 * last, &halving);
        if (--rows == 0)
            return;
    }
}

SPECIALISED void halve_any_block(const struct halving *halving, bool floats, size_t texel_size)
{
    switch (halving->source_rows) {
    case 1: halve(halving, floats, texel_size, 1); break;
    case 2: halve(halving, floats, texel_size, 2); break;
    default: halve(halving, floats, texel_size, 4);
    }
}

static void halve_fields(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 1: halve_any_block(halving, false, 1); break;
    case 2: halve_any_block(halving, false, 2); break;
    case 3: halve_any_block(halving, false, 3); break;
    case 4: halve_any_block(halving, false, 4); break;
    case 6: halve_any_block(halving, false, 6); break;
    case 8: halve_any_block(halving, false, 8); break;
    case 12: halve_any_block(halving, false, 12); break;
    default: halve_any_block(halving, false, 16);
    }
}

static void halve_floats(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 4: halve_any_block(halving, true, 4); break;
    case 8: halve_any_block(halving, true, 8); break;
    case 12: halve_any_block(halving, true, 12); break;
    default: halve_any_block(halving, true, 16);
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

static void filter_row_horizontally(uint16_t *to, const uint8_t *from,
                                    const struct horizontal_filter *horizontal)
{
    const size_t taps = horizontal->taps;
    const size_t texel_size = horizontal->texel_size;
    const size_t step = horizontal->lane_step;
    for (size_t lane = 0; lane < horizontal->lane_pairs * PAIR_LANES; lane++, to += step) {
        const union table_entry *const entry = horizontal->table + lane / PAIR_LANES * (1 + taps);
        const size_t side = lane % PAIR_LANES;
        const uint8_t *const loaded = from + horizontal->load_offsets[lane];
        const uint8_t *const places = entry->shuffle[side] + HIGH_BYTE;
        uint16_t sums[LANE_VALUES] = {0};
        for (size_t tap = 0; tap < taps; tap++) {
            const uint16_t *const weights = entry[1 + tap].weights[side];
            const uint8_t *const texels = loaded + tap * texel_size;
#pragma GCC unroll 8
            for (size_t i = 0; i < LANE_VALUES; i++)
                sums[i] = (uint16_t)(sums[i] + ((uint32_t)texels[places[2 * i]] * weights[i] >> 8));
        }
        memcpy(to, sums, sizeof sums);
    }
}

static void filter_horizontally(const struct row_group *rows,
                                const struct horizontal_filter *horizontal)
{
    for (size_t i = 0; i < GROUP_ROWS; i++)
        filter_row_horizontally(rows->to[i], rows->from[i], horizontal);
}

static void filter_vertically(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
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
                (uint8_t)((sums[i] + ROUNDING_BIAS + (sums[i] >> 8 & 1) * ODD_ROUNDING_BIAS) >> 8);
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
            premultiply_single(values, coding->width, channels);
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

SPECIALISED float weight_of_alpha(uint8_t alpha)
{
    return alpha ? (float)alpha : LEAST_ALPHA_WEIGHT(float);
}

/* Makes one texel from the four at `from`. `srgb` is NULL if the colours are linear. */
SPECIALISED void halve_colour_texel(uint8_t *to, const uint8_t *const from[4], size_t channels,
                                    const struct srgb_tables *srgb, bool weighted)
{
    float weights[4], total = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        weights[i] = weighted ? weight_of_alpha(from[i][3]) : 1;
        total += weights[i];
    }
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
        /* This divides by 4, and rounds ties to even. */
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
            const uint8_t *const bottom = top + halving.row_offsets[1];
            halve_colour_texel(halving.to + y * halving.to_stride + x,
                               (const uint8_t *const[]){top, top + size, bottom, bottom + size},
                               size, srgb, halving.weighted);
        }
    }
}

const struct kernels hg_kernels_c = {
    .name = "c",
    .halve_bytes = halve_fields,
    .halve_fields = halve_fields,
    .halve_floats = halve_floats,
    .halve_colours = halve_colours,
    .swap_bytes = swap_bytes,
    .filter_horizontally = filter_horizontally,
    .filter_vertically = filter_vertically,
    .decode_srgb = decode_srgb,
    .encode_srgb = encode_srgb,
    .values = {VALUE_KERNELS(single), VALUE_KERNELS(double)},
};
