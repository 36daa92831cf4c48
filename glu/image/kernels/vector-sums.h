/* The kernels that compute weighted sums and premultiply by alpha, written with the operations of
 * vector.h. precisions.h includes this file twice, for floats and for doubles.
 *
 * A sum multiplies whole vectors by one weight each. That is easy along Y or Z, where neighbouring
 * values in memory have the same weight. Along X they do not, so a few rows are first transposed,
 * and a vector then holds one value from each row. */

typedef REAL NAMED(reals) __attribute__((vector_size(VECTOR)));
#define REALS NAMED(reals)
#define RUNNING_SUM NAMED(running_sum)
#define IN_LANE (LANE / sizeof(REAL))
#define IN_VECTOR (VECTOR / sizeof(REAL))

typedef struct {
    REALS first, sum;
} RUNNING_SUM;

OPERATION REALS NAMED(weights)(const struct tap *tap)
{
    return IN_SINGLE ? (REALS)floats_of(tap->single) : (REALS)doubles_of(tap->weight);
}

OPERATION RUNNING_SUM NAMED(start_sum)(vector first, const struct tap *tap, bool relative)
{
    return (RUNNING_SUM){(REALS)first,
                         relative ? (REALS)first : (REALS)first * NAMED(weights)(tap)};
}

OPERATION void NAMED(add_tap)(RUNNING_SUM *sum, vector term, const struct tap *tap, bool relative)
{
    sum->sum += (relative ? (REALS)term - sum->first : (REALS)term) * NAMED(weights)(tap);
}

/* Computes `count` vectors of one output, where `count` is 1 to 4. The last vector is at the offset
 * `last`. The four sums are separate variables because GCC would keep an array in memory. */
OPERATION void NAMED(sum_vectors)(REAL *to, const REAL *from, size_t length, const struct tap *tap,
                                  const struct tap *end, size_t count, size_t last, bool relative)
{
    const size_t second = count > 2 ? IN_VECTOR : 0, third = count > 3 ? 2 * IN_VECTOR : 0;
    const REAL *input = from + tap->input * length;
    RUNNING_SUM a = NAMED(start_sum)(load(input), tap, relative);
    RUNNING_SUM b = NAMED(start_sum)(load(input + second), tap, relative);
    RUNNING_SUM c = NAMED(start_sum)(load(input + third), tap, relative);
    RUNNING_SUM d = NAMED(start_sum)(load(input + last), tap, relative);
    while (++tap < end) {
        input = from + tap->input * length;
        NAMED(add_tap)(&a, load(input), tap, relative);
        NAMED(add_tap)(&b, load(input + second), tap, relative);
        NAMED(add_tap)(&c, load(input + third), tap, relative);
        NAMED(add_tap)(&d, load(input + last), tap, relative);
    }
    if (count > 1)
        store(to, (vector)a.sum);
    if (count > 2)
        store(to + second, (vector)b.sum);
    if (count > 3)
        store(to + third, (vector)c.sum);
    store(to + last, (vector)d.sum);
}

/* Computes every output. If `is_long` is set, an output has more than four vectors, and is made in
 * runs of four. The last vector or run may overlap the one before it. */
OPERATION void NAMED(sum_runs)(const struct sums *given, size_t length, size_t count, bool is_long,
                               bool relative)
{
    const struct sums sums = *given;
    const size_t run = is_long ? count * IN_VECTOR : length;
    const size_t final = length - run, last = run - IN_VECTOR;
    REAL *to = sums.to;
    const REAL *from = sums.from;
    for (size_t n = 0; n < sums.outer; n++, from += sums.inputs * length) {
        const struct tap *tap = sums.taps;
        for (size_t output = 0; output < sums.outputs; output++, to += length) {
            const struct tap *const end = sums.taps + sums.ends[output];
            for (size_t i = 0; i < final; i += run)
                NAMED(sum_vectors)(to + i, from + i, length, tap, end, count, last, relative);
            NAMED(sum_vectors)(to + final, from + final, length, tap, end, count, last, relative);
            tap = end;
        }
    }
}

OPERATION void NAMED(sum_any_length)(const struct sums *sums, bool relative)
{
    switch ((sums->length - 1) / IN_VECTOR) {
    case 0: NAMED(sum_runs)(sums, IN_VECTOR, 1, false, relative); break;
    case 1: NAMED(sum_runs)(sums, sums->length, 2, false, relative); break;
    case 2: NAMED(sum_runs)(sums, sums->length, 3, false, relative); break;
    case 3: NAMED(sum_runs)(sums, sums->length, 4, false, relative); break;
    default: NAMED(sum_runs)(sums, sums->length, 4, true, relative);
    }
}

/* Computes the sums without transposing. sums->length must be at least one vector. */
static TARGET void NAMED(sum_directly)(const struct sums *sums)
{
    if (IN_SINGLE && sums->relative)
        NAMED(sum_any_length)(sums, true);
    else
        NAMED(sum_any_length)(sums, false);
}

/* Transposes IN_VECTOR rows of `count` values into `count` vectors at `columns`, or the other way
 * if `back` is set. If `row_count` is less than IN_VECTOR, the last row is repeated. */
OPERATION void NAMED(transpose_rows)(REAL *columns, REAL *first_row, size_t row_count, size_t count,
                                     bool back)
{
    REAL *rows[IN_VECTOR];
#pragma GCC unroll 8
    for (size_t k = 0; k < IN_VECTOR; k++)
        rows[k] = first_row + smaller(k, row_count - 1) * count;
    if (count < IN_LANE) {
        for (size_t i = 0; i < count; i++) {
#pragma GCC unroll 8
            for (size_t k = 0; k < IN_VECTOR; k++) {
                if (back)
                    rows[k][i] = columns[i * IN_VECTOR + k];
                else
                    columns[i * IN_VECTOR + k] = rows[k][i];
            }
        }
        return;
    }
    for (size_t next = 0; next < count; next += IN_LANE) {
        const size_t i = smaller(next, count - IN_LANE), far_lane = IN_VECTOR - IN_LANE;
        vector square[4];
#pragma GCC unroll 4
        for (size_t k = 0; k < IN_LANE; k++)
            square[k] =
                back ? load(columns + (i + k) * IN_VECTOR)
                     : load_lanes((uint8_t *)(rows[k] + i), (uint8_t *)(rows[far_lane + k] + i));
        transpose(square, sizeof(REAL));
#pragma GCC unroll 4
        for (size_t k = 0; k < IN_LANE; k++) {
            if (back)
                store_lanes(rows[k] + i, rows[far_lane + k] + i, square[k]);
            else
                store(columns + (i + k) * IN_VECTOR, square[k]);
        }
    }
}

static TARGET void NAMED(sum_transposed)(const struct sums *sums)
{
    _Static_assert((size_t)VECTOR <= WORK_SIZE, "a vector for each value");
    const size_t in = sums->inputs * sums->length, out = sums->outputs * sums->length;
    struct sums transposed = *sums;
    transposed.from = sums->work;
    transposed.to = (REAL *)sums->work + in * IN_VECTOR;
    transposed.outer = 1;
    transposed.length *= IN_VECTOR;
    for (size_t n = 0; n < sums->outer; n += IN_VECTOR) {
        NAMED(transpose_rows)(sums->work, (REAL *)sums->from + n * in, sums->outer - n, in, false);
        NAMED(sum_directly)(&transposed);
        REAL *const to = (REAL *)sums->to + n * out;
        NAMED(transpose_rows)(transposed.to, to, sums->outer - n, out, true);
    }
}

/* Filters 4 * LANES rows along X, for texels that fill exactly one lane. Each lane takes a row of
 * its own, so nothing has to be transposed. */
OPERATION void NAMED(sum_rows)(const struct sums *given, size_t first_row, bool relative)
{
    const struct sums sums = *given;
    const size_t in = sums.inputs * LANE, out = sums.outputs * LANE;
    const size_t next = LANES - 1; /* from the first lane's row to the last lane's */
    const struct tap *tap = sums.taps;
    for (size_t output = 0; output < sums.outputs; output++) {
        const uint8_t *const from = (const uint8_t *)sums.from + first_row * in;
        uint8_t *const to = (uint8_t *)sums.to + first_row * out + output * LANE;
#define LOAD_ROWS(i) load_lanes(input + LANES * (i)*in, input + (LANES * (i) + next) * in)
        const uint8_t *input = from + tap->input * LANE;
        RUNNING_SUM a = NAMED(start_sum)(LOAD_ROWS(0), tap, relative);
        RUNNING_SUM b = NAMED(start_sum)(LOAD_ROWS(1), tap, relative);
        RUNNING_SUM c = NAMED(start_sum)(LOAD_ROWS(2), tap, relative);
        RUNNING_SUM d = NAMED(start_sum)(LOAD_ROWS(3), tap, relative);
        while (++tap < sums.taps + sums.ends[output]) {
            input = from + tap->input * LANE;
            NAMED(add_tap)(&a, LOAD_ROWS(0), tap, relative);
            NAMED(add_tap)(&b, LOAD_ROWS(1), tap, relative);
            NAMED(add_tap)(&c, LOAD_ROWS(2), tap, relative);
            NAMED(add_tap)(&d, LOAD_ROWS(3), tap, relative);
        }
#undef LOAD_ROWS
        const REALS all[] = {a.sum, b.sum, c.sum, d.sum};
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            store_lanes(to + LANES * i * out, to + (LANES * i + next) * out, (vector)all[i]);
    }
}

static TARGET void NAMED(sum_in_lanes)(const struct sums *sums)
{
    for (size_t next = 0; next < sums->outer; next += 4 * LANES) {
        const size_t row = smaller(next, sums->outer - 4 * LANES);
        if (IN_SINGLE && sums->relative)
            NAMED(sum_rows)(sums, row, true);
        else
            NAMED(sum_rows)(sums, row, false);
    }
}

static TARGET void NAMED(sum)(const struct sums *sums)
{
    /* sum_in_lanes needs more loads for each tap, so it suits only few taps. Transposing pays if
     * there are more rows to fill a vector with than a texel has channels. */
    if (sums->length == IN_LANE && sums->outer >= 4 * LANES && sums->inputs < 3 * sums->outputs / 2)
        NAMED(sum_in_lanes)(sums);
    else if (sums->length >= IN_VECTOR)
        NAMED(sum_directly)(sums);
    else if (sums->work && sums->outer > sums->length)
        NAMED(sum_transposed)(sums);
    else
        NARROWER.values[PRECISION].sum(sums);
}

/* This relies on a lane of floats holding whole texels. Doubles are premultiplied too seldom to
 * need vectors, so they all go to the C kernel. */
static TARGET void NAMED(premultiply)(void *memory, size_t texels, size_t channels)
{
    REAL *const values = memory;
    const size_t whole = IN_SINGLE ? texels * channels / IN_VECTOR * IN_VECTOR : 0;
    const vector is_alpha = alpha_mask(channels);
    const floats least = (floats){0} + LEAST_ALPHA_WEIGHT(float);
    for (size_t i = 0; i < whole; i += IN_VECTOR) {
        const floats given = (floats)load(values + i), alphas = alphas_of(given, channels);
        const floats weights = larger_floats(alphas, least);
        store(values + i, (vector)pick(is_alpha, weights, given * weights));
    }
    hg_kernels_c.values[PRECISION].premultiply(values + whole, texels - whole / channels, channels);
}

static TARGET void NAMED(unpremultiply)(void *memory, const void *fallback, double faint,
                                        size_t texels, size_t channels)
{
    REAL *const values = memory;
    const REAL *const others = fallback;
    const size_t whole = IN_SINGLE ? texels * channels / IN_VECTOR * IN_VECTOR : 0;
    const vector is_alpha = alpha_mask(channels);
    for (size_t i = 0; i < whole; i += IN_VECTOR) {
        const floats given = (floats)load(values + i);
        const floats from = others ? pick((vector)(alphas_of(given, channels) < (float)faint),
                                          (floats)load(others + i), given)
                                   : given;
        store(values + i, (vector)pick(is_alpha, given, from / alphas_of(from, channels)));
    }
    hg_kernels_c.values[PRECISION].unpremultiply(values + whole, others ? others + whole : NULL,
                                                 faint, texels - whole / channels, channels);
}

#undef REALS
#undef RUNNING_SUM
#undef IN_LANE
#undef IN_VECTOR
