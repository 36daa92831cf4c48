/* Gives the halving, swapping and byte-resizing kernels of every instruction set the same random
 * rows as the C kernels, and requires the same results. */
#include "tests/image/buffers.h"

enum halving_kernel { BYTES, FIELDS, FLOATS, COLOURS, HALVING_KERNELS };

static halve_function *kernel_for(const struct kernels *kernels, enum halving_kernel which)
{
    halve_function *const all[] = {kernels->halve_bytes, kernels->halve_fields,
                                   kernels->halve_floats, kernels->halve_colours};
    return all[which];
}

static struct halving random_halving(uint64_t *seed, enum halving_kernel which)
{
    static const uint32_t low_bits[] = {0x01010101, 0x00010001, 0x00000001,
                                        0x25252525, 0x08210821, 0x00401005};
    static const uint32_t sign_bits[] = {0x80808080, 0x80008000, 0x80000000};
    /* The layout is an index into low_bits. Floats have that of a 32-bit integer. */
    size_t layout = which == FLOATS ? 2 : 0;
    if (which == FIELDS)
        layout = random_below(seed, 6);
    const bool any_shape = which == FIELDS || which == FLOATS;
    struct halving halving = {.width = 1 + random_below(seed, 80),
                              .rows = 1 + random_below(seed, 3),
                              .source_rows = any_shape ? (size_t)1 << random_below(seed, 3) : 2,
                              .low_bits = low_bits[layout]};
    halving.texel_size = (layout < 3 ? 1 + random_below(seed, 4) : 1) << layout % 3;
    if (which == COLOURS) {
        const size_t choice = random_below(seed, 4);
        halving.texel_size = choice ? 4 : 3;
        halving.srgb = choice < 3;
        halving.weighted = choice > 1;
    }
    if (which == FIELDS && layout < 3 && random_below(seed, 2))
        halving.sign_bits = sign_bits[layout];
    halving.round_bits = any_shape && random_below(seed, 2) ? 0 : halving.low_bits;
    halving.in_volume = random_below(seed, 2);
    halving.neighbour = (ptrdiff_t)halving.texel_size;
    const size_t row = halving.width * halving.texel_size,
                 source_stride = 2 * row + random_below(seed, 5);
    halving.to_stride = (ptrdiff_t)(row + random_below(seed, 5));
    halving.from_stride = (ptrdiff_t)(halving.source_rows * source_stride);
    for (size_t i = 0; i < halving.source_rows; i++)
        halving.row_offsets[i] = (ptrdiff_t)(i * source_stride);
    return halving;
}

TEST_EACH(halving_kernels_equal_the_c_ones, HALVING_KERNELS *COUNT(cpus))
{
    const struct kernels *const kernels = hg_kernels_up_to(cpus[index / HALVING_KERNELS]);
    const enum halving_kernel which = (enum halving_kernel)(index % HALVING_KERNELS);
    uint64_t seed = index;
    for (size_t round = 0; round < ROUNDS; round++) {
        struct halving halving = random_halving(&seed, which);
        const size_t row = halving.width * halving.texel_size;
        const struct buffer from = random_buffer(
            &seed, (halving.rows - 1) * (size_t)halving.from_stride +
                       (size_t)halving.row_offsets[halving.source_rows - 1] + 2 * row);
        /* Avoid NaNs, whose bits differ between CPUs. Every fourth round has floats so large that
         * their sums overflow. */
        for (size_t i = 0; which == FLOATS && i < from.size; i++)
            from.bytes[i] = round % 4 ? from.bytes[i] & 0xf7 : from.bytes[i] % 2 + 0x7e;
        const struct buffer actual =
            random_buffer(&seed, (halving.rows - 1) * (size_t)halving.to_stride + row);
        const struct buffer expected = copy_of(actual);
        halving.from = from.bytes;
        halving.to = expected.bytes;
        kernel_for(&hg_kernels_c, which)(&halving);
        halving.to = actual.bytes;
        kernel_for(kernels, which)(&halving);
        require_same(expected, actual, kernels, round);
        release(from);
    }
}

TEST_EACH(swapping_kernels_equal_the_c_one, COUNT(cpus))
{
    const struct kernels *const kernels = hg_kernels_up_to(cpus[index]);
    uint64_t seed = index;
    for (size_t round = 0; round < 200; round++) {
        const size_t element_size = round % 2 ? 2 : 4;
        const struct buffer actual = random_buffer(&seed, element_size * (1 + round / 2));
        const struct buffer expected = copy_of(actual);
        hg_kernels_c.swap_bytes(expected.bytes, actual.bytes, actual.size, element_size);
        kernels->swap_bytes(actual.bytes, actual.bytes, actual.size, element_size);
        require_same(expected, actual, kernels, round);
    }
}

/* Makes random weights that add up to 65535. */
static void random_weights(uint64_t *seed, uint16_t *weights, size_t taps)
{
    size_t left = UINT16_MAX;
    for (size_t tap = 0; tap < taps; tap++) {
        weights[tap] = (uint16_t)(tap + 1 < taps ? random_below(seed, left + 1) : left);
        left -= weights[tap];
    }
}

static size_t random_taps(uint64_t *seed)
{
    return 1 + random_below(seed, random_below(seed, 2) ? 3 : MAX_BYTE_TAPS);
}

TEST_EACH(horizontal_byte_filters_equal_the_c_one, COUNT(cpus))
{
    enum { MAX_PAIRS = 5 };
    const struct kernels *const kernels = hg_kernels_up_to(cpus[index]);
    uint64_t seed = index;
    for (size_t round = 0; round < ROUNDS; round++) {
        uint32_t load_offsets[MAX_PAIRS * PAIR_LANES];
        union table_entry table[MAX_PAIRS * (1 + MAX_BYTE_TAPS)];
        struct horizontal_filter horizontal = {.load_offsets = load_offsets, .table = table};
        horizontal.lane_pairs = 1 + random_below(&seed, MAX_PAIRS);
        horizontal.taps = random_taps(&seed);
        horizontal.texel_size = 1 + random_below(&seed, 4);
        horizontal.lane_step = round % 2 ? LANE_VALUES : 1 + random_below(&seed, LANE_VALUES);
        const size_t lanes = horizontal.lane_pairs * PAIR_LANES,
                     last_load = random_below(&seed, 20);
        for (size_t lane = 0; lane < lanes; lane++) {
            union table_entry *const entry = table + lane / PAIR_LANES * (1 + horizontal.taps);
            const size_t side = lane % PAIR_LANES;
            load_offsets[lane] = (uint32_t)random_below(&seed, last_load + 1);
            for (size_t i = 0; i < LANE_VALUES; i++) {
                uint16_t weights[MAX_BYTE_TAPS];
                random_weights(&seed, weights, horizontal.taps);
                for (size_t tap = 0; tap < horizontal.taps; tap++)
                    entry[1 + tap].weights[side][i] = weights[tap];
                entry->shuffle[side][2 * i + HIGH_BYTE] = (uint8_t)random_below(&seed, LOAD_SIZE);
                entry->shuffle[side][2 * i + !HIGH_BYTE] = SHUFFLE_ZERO;
            }
        }
        const size_t from_size =
            last_load + LOAD_SIZE + (horizontal.taps - 1) * horizontal.texel_size;
        const size_t values = (lanes - 1) * horizontal.lane_step + LANE_VALUES;
        const struct buffer from = random_buffer(&seed, GROUP_ROWS * from_size);
        const struct buffer actual = random_buffer(&seed, GROUP_ROWS * values * sizeof(uint16_t));
        const struct buffer expected = copy_of(actual);
        struct row_group for_c, for_kernels;
        for (size_t i = 0; i < GROUP_ROWS; i++) {
            for_c.from[i] = for_kernels.from[i] = from.bytes + i * from_size;
            for_c.to[i] = (uint16_t *)expected.bytes + i * values;
            for_kernels.to[i] = (uint16_t *)actual.bytes + i * values;
        }
        hg_kernels_c.filter_horizontally(&for_c, &horizontal);
        kernels->filter_horizontally(&for_kernels, &horizontal);
        require_same(expected, actual, kernels, round);
        release(from);
    }
}

TEST_EACH(vertical_byte_filters_equal_the_c_one, COUNT(cpus))
{
    const struct kernels *const kernels = hg_kernels_up_to(cpus[index]);
    uint64_t seed = index;
    for (size_t round = 0; round < ROUNDS; round++) {
        const size_t taps = random_taps(&seed), count = 1 + random_below(&seed, 300);
        const struct buffer from = random_buffer(&seed, taps * count * sizeof(uint16_t));
        uint16_t *const values = (uint16_t *)from.bytes, weights[MAX_BYTE_TAPS];
        for (size_t i = 0; i < taps * count; i++)
            values[i] = (uint16_t)smaller(values[i], 255 << 8);
        const uint16_t *rows[MAX_BYTE_TAPS];
        for (size_t tap = 0; tap < taps; tap++)
            rows[tap] = values + tap * count;
        random_weights(&seed, weights, taps);
        const struct buffer actual = random_buffer(&seed, count), expected = copy_of(actual);
        hg_kernels_c.filter_vertically(expected.bytes, rows, weights, taps, count);
        kernels->filter_vertically(actual.bytes, rows, weights, taps, count);
        require_same(expected, actual, kernels, round);
        release(from);
    }
}

TEST(the_best_set_under_the_cap_is_chosen)
{
    const char *best = "c";
#if defined(__x86_64__) || defined(__i386__)
    best = __builtin_cpu_supports("ssse3") ? "ssse3" : best;
    ck_assert_str_eq(hg_kernels_up_to(CPU_SSSE3)->name, best);
    best = __builtin_cpu_supports("avx2") ? "avx2" : best;
#elif defined(__AARCH64EL__)
    best = "neon";
#elif defined(__wasm_simd128__)
    best = "wasm";
#endif
    ck_assert_str_eq(hg_kernels_up_to(CPU_ANY)->name, best);
    ck_assert_str_eq(hg_kernels_up_to(CPU_SSE2)->name, "c");
    ck_assert_str_eq(hg_kernels_up_to(CPU_C)->name, "c");
}
