/* The rescaling kernels, for any instruction set: see vector.h. */

OPERATION void stretch_with_taps(uint16_t *to, const uint8_t *from, const struct stretch *given,
                                 size_t taps, size_t lane_step)
{
    const struct stretch stretch = *given;
    const union block *block = stretch.table;
    const uint32_t *windows = stretch.windows;
    for (size_t i = 0; i < stretch.blocks; i++, block += 1 + taps) {
        for (size_t side = 0; side < BLOCK_LANES; side += LANES) {
            const uint8_t *const first = from + windows[0], *const second =
                                                                from + windows[LANES - 1];
            const vector places = load(block->shuffle[side]);
            shorts sum = {0};
#pragma GCC unroll 3
            for (size_t tap = 0; tap < taps; tap++) {
                const size_t offset = tap * stretch.texel_size;
                const vector texels = load_lanes(first + offset, second + offset);
                sum += multiply_high((shorts)shuffle_bytes(texels, places),
                                     (shorts)load(block[1 + tap].weights[side]));
            }
            if (lane_step == LANE_VALUES)
                store(to, (vector)sum);
            else
                store_lanes(to, to + lane_step, (vector)sum);
            to += LANES * lane_step;
            windows += LANES;
        }
    }
}

static TARGET void stretch_row(uint16_t *to, const uint8_t *from, const struct stretch *stretch)
{
    /* Going to the nearest power of two takes no more than three taps. */
    switch (stretch->lane_step == LANE_VALUES ? stretch->taps : 0) {
    case 1: stretch_with_taps(to, from, stretch, 1, LANE_VALUES); break;
    case 2: stretch_with_taps(to, from, stretch, 2, LANE_VALUES); break;
    case 3: stretch_with_taps(to, from, stretch, 3, LANE_VALUES); break;
    default: stretch_with_taps(to, from, stretch, stretch->taps, stretch->lane_step);
    }
}

OPERATION shorts blend(const uint16_t *const *rows, const shorts *weights, size_t taps, size_t x)
{
    shorts sum = {0};
#pragma GCC unroll 3
    for (size_t tap = 0; tap < taps; tap++)
        sum += multiply_high((shorts)load(rows[tap] + x), weights[tap]);
    _Static_assert(BLEND_ODD_BIAS == 256 >> 4, "the shift below");
    return sum + BLEND_BIAS + (sum >> 4 & BLEND_ODD_BIAS);
}

OPERATION void blend_with_taps(uint8_t *to, const uint16_t *const *given_rows,
                               const uint16_t *given_weights, size_t taps, size_t count)
{
    const uint16_t *rows[MAX_BYTE_TAPS];
    shorts weights[MAX_BYTE_TAPS];
    for (size_t tap = 0; tap < taps; tap++) {
        rows[tap] = given_rows[tap];
        weights[tap] = (shorts){0} + given_weights[tap];
    }
    for (size_t next = 0; next < count; next += VECTOR) {
        const size_t x = smaller(next, count - VECTOR);
        store(to + x, join_lanes(pack_high_bytes(blend(rows, weights, taps, x),
                                                 blend(rows, weights, taps, x + VECTOR / 2))));
    }
}

static TARGET void blend_rows(uint8_t *to, const uint16_t *const *rows, const uint16_t *weights,
                              size_t taps, size_t count)
{
    if (count < VECTOR) {
        NARROWER.blend_rows(to, rows, weights, taps, count);
        return;
    }
    switch (taps) {
    case 1: blend_with_taps(to, rows, weights, 1, count); break;
    case 2: blend_with_taps(to, rows, weights, 2, count); break;
    case 3: blend_with_taps(to, rows, weights, 3, count); break;
    default: blend_with_taps(to, rows, weights, taps, count);
    }
}
