#include "glu/image/element.h"
#include "glu/image/kernels/kernels.h"

enum arithmetic { BYTES, FIELDS, FLOATS };

DEFINE_MEAN_OF_FIELDS(SPECIALISED, uint32_t)

SPECIALISED void halve_element(enum arithmetic arithmetic, size_t size, uint8_t *restrict to,
                               const uint8_t *top, const uint8_t *bottom, size_t next,
                               const struct halving *halving)
{
    if (arithmetic == BYTES) {
        *to = (uint8_t)((top[0] + top[next] + bottom[0] + bottom[next] + 2) >> 2);
    } else if (arithmetic == FIELDS) {
        /* Flipping the sign bit makes a signed number an unsigned one, in the same order. */
        const uint32_t sign = halving->sign_bits;
        const uint32_t mean =
            mean_of_fields(load_element(top, size) ^ sign, load_element(top + next, size) ^ sign,
                           load_element(bottom, size) ^ sign,
                           load_element(bottom + next, size) ^ sign, halving->low_bits);
        store_element(to, size, mean ^ sign);
    } else {
        /* Each assignment rounds to float, also on the x87. */
        float sum = load_float(top, size) + load_float(top + next, size);
        sum += load_float(bottom, size);
        sum += load_float(bottom + next, size);
        store_float(to, size, sum * 0.25F);
    }
}

SPECIALISED void halve(const struct halving *given, enum arithmetic arithmetic, size_t element_size,
                       size_t texel_size)
{
    const struct halving halving = *given;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        uint8_t *restrict const to = halving.to + y * halving.to_stride;
        const uint8_t *const top = halving.from + 2 * y * halving.from_stride;
        const uint8_t *const bottom = top + halving.from_stride;
        for (size_t x = 0; x < halving.width * texel_size; x += texel_size)
            for (size_t i = 0; i < texel_size; i += element_size)
                halve_element(arithmetic, element_size, to + x + i, top + 2 * x + i,
                              bottom + 2 * x + i, texel_size, &halving);
    }
}

static void halve_bytes(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 1: halve(halving, BYTES, 1, 1); break;
    case 2: halve(halving, BYTES, 1, 2); break;
    case 3: halve(halving, BYTES, 1, 3); break;
    /* All four at once in a word. */
    default: halve(halving, FIELDS, 4, 4);
    }
}

static void halve_fields(const struct halving *halving)
{
    if (halving->texel_size % 4 == 0)
        halve(halving, FIELDS, 4, halving->texel_size);
    else if (halving->texel_size % 2 == 0)
        halve(halving, FIELDS, 2, halving->texel_size);
    else
        halve(halving, FIELDS, 1, halving->texel_size);
}

static void halve_floats(const struct halving *halving)
{
    if (halving->element_size == 4)
        halve(halving, FLOATS, 4, halving->texel_size);
    else
        halve(halving, FLOATS, 2, halving->texel_size);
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

const struct kernels hg_kernels_c = {"c",          halve_bytes,  halve_fields,
                                     halve_floats, stretch_rows, blend_rows};
