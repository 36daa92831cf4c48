#include "glu/image/element.h"
#include "glu/image/kernels/kernels.h"

DEFINE_MEAN_OF_FIELDS(SPECIALISED, uint32_t)

/* A word is one float, or any number of whole integer fields. */
SPECIALISED void halve_word(bool floats, size_t size, uint8_t *restrict to, const uint8_t *top,
                            const uint8_t *bottom, size_t next, const struct halving *halving)
{
    if (floats) {
        /* Each assignment rounds to float, also on the x87. */
        float sum = load_float(top, size) + load_float(top + next, size);
        sum += load_float(bottom, size);
        sum += load_float(bottom + next, size);
        store_float(to, size, sum * 0.25F);
    } else {
        /* Flipping the sign bit makes a signed number an unsigned one, in the same order. */
        const uint32_t sign = halving->sign_bits;
        const uint32_t mean =
            mean_of_fields(load_element(top, size) ^ sign, load_element(top + next, size) ^ sign,
                           load_element(bottom, size) ^ sign,
                           load_element(bottom + next, size) ^ sign, halving->low_bits);
        store_element(to, size, mean ^ sign);
    }
}

/* Texels of 3 or 6 bytes take words of 4, which spill into the next texel before that is made. The
 * last one in a row cannot spill, and takes its three elements one by one. */
SPECIALISED void halve(const struct halving *given, bool floats, size_t word_size,
                       size_t texel_size)
{
    const struct halving halving = *given;
    const bool spills = word_size == 4 && texel_size % 4;
    const size_t last = (halving.width - spills) * texel_size;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        uint8_t *restrict const to = halving.to + y * halving.to_stride;
        const uint8_t *const top = halving.from + 2 * y * halving.from_stride;
        const uint8_t *const bottom = top + halving.from_stride;
        for (size_t x = 0; x < last; x += texel_size)
#pragma GCC unroll 4
            for (size_t i = 0; i < texel_size; i += word_size)
                halve_word(floats, word_size, to + x + i, top + 2 * x + i, bottom + 2 * x + i,
                           texel_size, &halving);
        for (size_t i = 0; spills && i < texel_size; i += texel_size / 3)
            halve_word(floats, texel_size / 3, to + last + i, top + 2 * last + i,
                       bottom + 2 * last + i, texel_size, &halving);
    }
}

static void halve_fields(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 1: halve(halving, false, 1, 1); break;
    case 2: halve(halving, false, 2, 2); break;
    case 3: halve(halving, false, 4, 3); break;
    case 4: halve(halving, false, 4, 4); break;
    case 6: halve(halving, false, 4, 6); break;
    case 8: halve(halving, false, 4, 8); break;
    case 12: halve(halving, false, 4, 12); break;
    default: halve(halving, false, 4, 16);
    }
}

static void halve_floats(const struct halving *halving)
{
    if (halving->element_size == 2) {
        halve(halving, true, 2, halving->texel_size);
        return;
    }
    switch (halving->texel_size) {
    case 4: halve(halving, true, 4, 4); break;
    case 8: halve(halving, true, 4, 8); break;
    case 12: halve(halving, true, 4, 12); break;
    default: halve(halving, true, 4, 16);
    }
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

const struct kernels hg_kernels_c = {"c",          halve_fields, halve_fields,
                                     halve_floats, stretch_rows, blend_rows};
