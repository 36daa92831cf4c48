/* The kernels for bytes that are sRGB or weighted by alpha, written with the operations of
 * vector.h. Table entries are looked up one at a time, since gather instructions are no faster.
 * Vectors do the arithmetic before and after. */
#include "glu/image/srgb.h"

typedef float texel_floats __attribute__((vector_size(4 * sizeof(float))));

OPERATION void decode_srgb_texels(const struct coding *given, bool weighted)
{
    const struct coding coding = *given;
    const struct srgb_tables *const tables = hg_srgb_tables();
    const float *const linear = tables->linear;
    for (size_t y = 0; y < coding.rows; y++) {
        float *const values = (float *)coding.values + y * coding.value_stride;
        const uint8_t *const from = coding.texels + (ptrdiff_t)y * coding.texel_stride;
#pragma GCC unroll 2
        for (size_t i = 0; i < 4 * coding.width; i += 4) {
            __builtin_prefetch(from + i + coding.ahead);
            texel_floats texel = {linear[from[i]], linear[from[i + 1]], linear[from[i + 2]],
                                  weighted ? 1 : (float)from[i + 3]};
            const float weight = tables->weights[from[i + 3]];
            if (weighted)
                texel *= (texel_floats){weight, weight, weight, weight};
            memcpy(values + i, &texel, sizeof texel);
        }
    }
}

static TARGET void decode_srgb(const struct coding *coding, size_t colours, bool weighted)
{
    if (coding->channels != 4)
        hg_kernels_c.decode_srgb(coding, colours, weighted);
    else if (weighted)
        decode_srgb_texels(coding, true);
    else
        decode_srgb_texels(coding, false);
}

/* `period` is the number of channels if the last one is alpha, and 0 if there is no alpha. Each run
 * of values is first converted to fixed point with vectors, and then looked up. */
OPERATION void encode_srgb_values(const struct coding *given, size_t period)
{
    enum { RUN = 32 * WORDS };
    const struct coding coding = *given;
    const struct srgb_tables *const tables = hg_srgb_tables();
    const size_t count = coding.width * coding.channels, step = period ? period : 1;
    const floats zero = {0}, one = zero + 1;
    const floats most = period ? pick(alpha_mask(period), 255 * one, one) : one;
    const floats scale = period ? pick(alpha_mask(period), one, one * SRGB_ONE) : one * SRGB_ONE;
    for (size_t y = 0; y < coding.rows; y++) {
        for (size_t next = 0; next < count; next += RUN) {
            const size_t start = smaller(next, count - WORDS), run = smaller(RUN, count - start);
            const float *const values =
                (const float *)coding.values + y * coding.value_stride + start;
            uint8_t *const to = coding.texels + (ptrdiff_t)y * coding.texel_stride + start;
            uint32_t fixed[RUN];
            for (size_t k = 0; k < run; k += WORDS) {
                const size_t i = smaller(k, run - WORDS);
                const floats clamped =
                    smaller_floats(larger_floats((floats)load(values + i), zero), most);
                store(fixed + i, round_floats(clamped * scale));
            }
#pragma GCC unroll 2
            for (size_t i = 0; i < run; i += step)
#pragma GCC unroll 4
                for (size_t k = 0; k < step; k++)
                    to[i + k] =
                        k + 1 == period ? (uint8_t)fixed[i + k] : srgb_byte(tables, fixed[i + k]);
        }
    }
}

static TARGET void encode_srgb(const struct coding *coding, size_t colours)
{
    if (coding->width * coding->channels < WORDS)
        hg_kernels_c.encode_srgb(coding, colours);
    else if (colours == coding->channels)
        encode_srgb_values(coding, 0);
    else if (colours == 1)
        encode_srgb_values(coding, 2);
    else
        encode_srgb_values(coding, 4);
}

/* Looks up one channel of every second texel, for WORDS texels. */
OPERATION floats look_up_channel(const float *table, const uint8_t *from, size_t texel_size)
{
#define ENTRY(i) table[from[2 * texel_size * (i)]]
#if LANES == 1
    return (floats){ENTRY(0), ENTRY(1), ENTRY(2), ENTRY(3)};
#else
    return (floats){ENTRY(0), ENTRY(1), ENTRY(2), ENTRY(3), ENTRY(4), ENTRY(5), ENTRY(6), ENTRY(7)};
#endif
}

/* Makes WORDS output texels. Each vector of floats holds the same channel of all of them. */
OPERATION void halve_colour_texels(uint8_t *to, const uint8_t *top, const uint8_t *bottom,
                                   size_t size, const struct srgb_tables *tables, bool srgb,
                                   bool weighted)
{
    const uint8_t *const from[4] = {top, top + size, bottom, bottom + size};
    vector texels[4], alpha = {0};
    floats sums[3] = {{0}}, total = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        floats weight = (floats){0} + 1;
        if (size == 4) {
            const struct neighbours pair = deinterleave(from[i & 2], 4);
            texels[i] = order_texels(i % 2 ? pair.right : pair.left, 4);
            alpha += texels[i] >> 24;
        }
        if (weighted)
            weight = larger_floats(__builtin_convertvector((ints)(texels[i] >> 24), floats),
                                   weight * LEAST_ALPHA_WEIGHT(float));
        total = i ? total + weight : weight;
#pragma GCC unroll 3
        for (size_t k = 0; k < 3; k++) {
            const floats term =
                weight * (srgb ? look_up_channel(tables->linear, from[i] + k, size)
                               : __builtin_convertvector((ints)(texels[i] >> 8 * k & 255), floats));
            sums[k] = i ? sums[k] + term : term;
        }
    }
    /* This divides the sum of the alphas by 4, rounds ties to even, and moves it to the top
     * byte. */
    vector result = (alpha + 1 + (alpha >> 2 & 1)) >> 2 << 24;
    uint32_t fixed[3][WORDS];
#pragma GCC unroll 3
    for (size_t k = 0; k < 3; k++) {
        if (srgb)
            store(fixed[k],
                  (vector) __builtin_convertvector(sums[k] / total * (float)SRGB_ONE, ints));
        else
            result |= round_floats(sums[k] / total) << 8 * k;
    }
    if (size == 4)
        store(to, result);
    for (size_t i = 0; srgb && i < WORDS; i++)
#pragma GCC unroll 3
        for (size_t k = 0; k < 3; k++)
            to[i * size + k] = srgb_byte(tables, fixed[k][i]);
}

OPERATION void halve_colour_rows(const struct halving *given, size_t size, bool srgb, bool weighted)
{
    const struct halving halving = *given;
    const struct srgb_tables *const tables = srgb ? hg_srgb_tables() : NULL;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        for (size_t next = 0; next < halving.width; next += WORDS) {
            const size_t x = smaller(next, halving.width - WORDS) * size;
            const uint8_t *const top = halving.from + y * halving.from_stride + 2 * x;
            halve_colour_texels(halving.to + y * halving.to_stride + x, top,
                                top + halving.row_offsets[1], size, tables, srgb, weighted);
        }
    }
}

static TARGET void halve_colours(const struct halving *halving)
{
    if (halving->width < WORDS)
        NARROWER.halve_colours(halving);
    else if (halving->texel_size == 3)
        halve_colour_rows(halving, 3, true, false);
    else if (!halving->weighted)
        halve_colour_rows(halving, 4, true, false);
    else if (halving->srgb)
        halve_colour_rows(halving, 4, true, true);
    else
        halve_colour_rows(halving, 4, false, true);
}
