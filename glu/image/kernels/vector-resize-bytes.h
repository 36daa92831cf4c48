/* The kernels that resize bytes, for any instruction set: see vector.h. */

OPERATION void stretch_with_taps(const struct row_group *given_rows, const struct stretch *given,
                                 size_t taps, size_t lane_step, size_t texel_size)
{
    const struct stretch stretch = *given;
    const struct row_group rows = *given_rows;
    const union block *block = stretch.table;
    const uint32_t *windows = stretch.windows;
    for (size_t x = 0; x < stretch.blocks * BLOCK_LANES * lane_step; block += 1 + taps) {
        for (size_t side = 0; side < BLOCK_LANES; side += LANES) {
            const size_t first = windows[0], second = windows[LANES - 1];
            const vector places = load(block->shuffle[side]);
            shorts sums[GROUP_ROWS] = {{0}};
#pragma GCC unroll 3
            for (size_t tap = 0; tap < taps; tap++) {
                const shorts weights = (shorts)load(block[1 + tap].weights[side]);
#pragma GCC unroll 4
                for (size_t i = 0; i < GROUP_ROWS; i++) {
                    const uint8_t *const from = rows.from[i] + tap * texel_size;
                    const vector texels = load_lanes(from + first, from + second);
                    sums[i] += multiply_high((shorts)shuffle_bytes(texels, places), weights);
                }
            }
#pragma GCC unroll 4
            for (size_t i = 0; i < GROUP_ROWS; i++) {
                if (lane_step == LANE_VALUES)
                    store(rows.to[i] + x, (vector)sums[i]);
                else
                    store_lanes(rows.to[i] + x, rows.to[i] + x + lane_step, (vector)sums[i]);
            }
            x += LANES * lane_step;
            windows += LANES;
        }
    }
}

OPERATION void stretch_whole_lanes(const struct row_group *rows, const struct stretch *stretch,
                                   size_t taps)
{
    switch (stretch->texel_size) {
    case 3: stretch_with_taps(rows, stretch, taps, LANE_VALUES, 3); break;
    case 4: stretch_with_taps(rows, stretch, taps, LANE_VALUES, 4); break;
    default: stretch_with_taps(rows, stretch, taps, LANE_VALUES, stretch->texel_size);
    }
}

static TARGET void stretch_rows(const struct row_group *rows, const struct stretch *stretch)
{
    /* Going to the nearest power of two takes no more than three taps. */
    switch (stretch->lane_step == LANE_VALUES ? stretch->taps : 0) {
    case 1: stretch_with_taps(rows, stretch, 1, LANE_VALUES, 0); break;
    case 2: stretch_whole_lanes(rows, stretch, 2); break;
    case 3: stretch_whole_lanes(rows, stretch, 3); break;
    default:
        stretch_with_taps(rows, stretch, stretch->taps, stretch->lane_step, stretch->texel_size);
    }
}

OPERATION shorts blend_vector(const uint16_t *const *rows, const shorts *weights, size_t taps,
                              size_t x)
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
        store(to + x,
              join_lanes(pack_high_bytes(blend_vector(rows, weights, taps, x),
                                         blend_vector(rows, weights, taps, x + VECTOR / 2))));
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
