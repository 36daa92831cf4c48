/* The kernels that resize bytes, written with the operations of vector.h. kernels.h describes the
 * table that the horizontal filter follows. */

OPERATION void horizontal_with_taps(const struct row_group *given_rows,
                                    const struct horizontal_filter *given, size_t taps,
                                    size_t lane_step, size_t texel_size)
{
    const struct horizontal_filter horizontal = *given;
    const struct row_group rows = *given_rows;
    const union table_entry *entry = horizontal.table;
    const uint32_t *load_offsets = horizontal.load_offsets;
    for (size_t x = 0; x < horizontal.lane_pairs * PAIR_LANES * lane_step; entry += 1 + taps) {
        for (size_t side = 0; side < PAIR_LANES; side += LANES) {
            const size_t first = load_offsets[0], second = load_offsets[LANES - 1];
            const vector places = load(entry->shuffle[side]);
            shorts sums[GROUP_ROWS] = {{0}};
#pragma GCC unroll 3
            for (size_t tap = 0; tap < taps; tap++) {
                const shorts weights = (shorts)load(entry[1 + tap].weights[side]);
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
            load_offsets += LANES;
        }
    }
}

OPERATION void horizontal_in_whole_lanes(const struct row_group *rows,
                                         const struct horizontal_filter *horizontal, size_t taps)
{
    switch (horizontal->texel_size) {
    case 3: horizontal_with_taps(rows, horizontal, taps, LANE_VALUES, 3); break;
    case 4: horizontal_with_taps(rows, horizontal, taps, LANE_VALUES, 4); break;
    default: horizontal_with_taps(rows, horizontal, taps, LANE_VALUES, horizontal->texel_size);
    }
}

static TARGET void filter_horizontally(const struct row_group *rows,
                                       const struct horizontal_filter *horizontal)
{
    /* Up to three taps get loops of their own. That covers rescaling to the nearest power of
     * two. */
    switch (horizontal->lane_step == LANE_VALUES ? horizontal->taps : 0) {
    case 1: horizontal_with_taps(rows, horizontal, 1, LANE_VALUES, 0); break;
    case 2: horizontal_in_whole_lanes(rows, horizontal, 2); break;
    case 3: horizontal_in_whole_lanes(rows, horizontal, 3); break;
    default:
        horizontal_with_taps(rows, horizontal, horizontal->taps, horizontal->lane_step,
                             horizontal->texel_size);
    }
}

OPERATION shorts vertical_sums(const uint16_t *const *rows, const shorts *weights, size_t taps,
                               size_t x)
{
    shorts sum = {0};
#pragma GCC unroll 3
    for (size_t tap = 0; tap < taps; tap++)
        sum += multiply_high((shorts)load(rows[tap] + x), weights[tap]);
    /* Bit 8 of the sum says whether the result is odd. The shift turns it into the extra bias. */
    _Static_assert(ODD_ROUNDING_BIAS == 256 >> 4, "the shift below");
    return sum + ROUNDING_BIAS + (sum >> 4 & ODD_ROUNDING_BIAS);
}

OPERATION void vertical_with_taps(uint8_t *to, const uint16_t *const *given_rows,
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
              join_lanes(pack_high_bytes(vertical_sums(rows, weights, taps, x),
                                         vertical_sums(rows, weights, taps, x + VECTOR / 2))));
    }
}

static TARGET void filter_vertically(uint8_t *to, const uint16_t *const *rows,
                                     const uint16_t *weights, size_t taps, size_t count)
{
    if (count < VECTOR) {
        NARROWER.filter_vertically(to, rows, weights, taps, count);
        return;
    }
    switch (taps) {
    case 1: vertical_with_taps(to, rows, weights, 1, count); break;
    case 2: vertical_with_taps(to, rows, weights, 2, count); break;
    case 3: vertical_with_taps(to, rows, weights, 3, count); break;
    default: vertical_with_taps(to, rows, weights, taps, count);
    }
}
