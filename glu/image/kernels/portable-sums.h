/* The kernels that compute weighted sums and premultiply by alpha, in portable C. precisions.h
 * includes this file twice, for floats and for doubles. */

#define TAP_WEIGHT(tap) (IN_SINGLE ? (REAL)(tap)->single : (REAL)(tap)->weight)

/* Computes `count` consecutive values of one output. Each operation has an assignment of its own,
 * because that makes an x87 round it as other CPUs do. */
SPECIALISED void NAMED(sum_values)(REAL *restrict to, const REAL *restrict from, size_t length,
                                   const struct tap *tap, const struct tap *end, size_t count,
                                   bool relative)
{
    const REAL *const first = from + tap->input * length;
    REAL sums[16];
#pragma GCC unroll 16
    for (size_t i = 0; i < count; i++)
        sums[i] = relative ? first[i] : first[i] * TAP_WEIGHT(tap);
    while (++tap < end) {
#pragma GCC unroll 16
        for (size_t i = 0; i < count; i++) {
            REAL term = from[tap->input * length + i];
            if (relative)
                term -= first[i];
            term *= TAP_WEIGHT(tap);
            sums[i] += term;
        }
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < count; i++)
        to[i] = sums[i];
}

/* Computes each output's `length` values in runs of `count`. The last run may overlap the one
 * before it. */
SPECIALISED void NAMED(sum_runs)(const struct sums *given, size_t length, size_t count,
                                 bool relative)
{
    const struct sums sums = *given;
    REAL *to = sums.to;
    const REAL *from = sums.from;
    for (size_t n = 0; n < sums.outer; n++, from += sums.inputs * length) {
        const struct tap *tap = sums.taps;
        for (size_t output = 0; output < sums.outputs; output++, to += length) {
            const struct tap *const end = sums.taps + sums.ends[output];
            for (size_t next = 0; next < length; next += count) {
                const size_t i = smaller(next, length - count);
                NAMED(sum_values)(to + i, from + i, length, tap, end, count, relative);
            }
            tap = end;
        }
    }
}

SPECIALISED void NAMED(sum_any_length)(const struct sums *sums, bool relative)
{
    const size_t length = sums->length, run = 64 / sizeof(REAL);
    if (length == 1)
        NAMED(sum_runs)(sums, 1, 1, relative);
    else if (length == 2)
        NAMED(sum_runs)(sums, 2, 2, relative);
    else if (length == 3)
        NAMED(sum_runs)(sums, 3, 3, relative);
    else if (length < run)
        NAMED(sum_runs)(sums, length, 4, relative);
    else
        NAMED(sum_runs)(sums, length, run, relative);
}

static void NAMED(sum)(const struct sums *sums)
{
    if (IN_SINGLE && sums->relative)
        NAMED(sum_any_length)(sums, true);
    else
        NAMED(sum_any_length)(sums, false);
}

static void NAMED(premultiply)(void *memory, size_t texels, size_t channels)
{
    REAL *values = memory;
    for (size_t i = 0; i < texels; i++, values += channels) {
        const REAL alpha = values[channels - 1], least = LEAST_ALPHA_WEIGHT(REAL);
        const REAL weight = alpha > least ? alpha : least;
        values[channels - 1] = weight;
        for (size_t k = 0; k < channels - 1; k++)
            values[k] *= weight;
    }
}

static void NAMED(unpremultiply)(void *memory, const void *fallback, double faint, size_t texels,
                                 size_t channels)
{
    REAL *const values = memory;
    for (size_t i = 0, alpha = channels - 1; i < texels * channels; i += channels) {
        const REAL *const from = fallback && values[i + alpha] < (REAL)faint ? fallback : values;
        for (size_t k = 0; k < alpha; k++)
            values[i + k] = from[i + k] / from[i + alpha];
    }
}
