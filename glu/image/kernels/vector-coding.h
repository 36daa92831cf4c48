/* The kernels that decode, encode and scale values, written with the operations of vector.h.
 * precisions.h includes this file twice, for floats and for doubles.
 *
 * Each step of a loop takes WORDS elements, one for each 32-bit word of a vector. The last step of
 * a row may overlap the one before it. What the vectors cannot take is left to the C kernels. */

/* Stores the four floats of the first lane at `first`, and those of the second lane, if there is
 * one, at `second`. They are converted to REAL. */
OPERATION void NAMED(put_lanes)(REAL *first, REAL *second, floats values)
{
    if (IN_SINGLE) {
        store_lanes(first, second, (vector)values);
        return;
    }
    const wide_doubles wide = __builtin_convertvector(values, wide_doubles);
    memcpy(first, &wide, 2 * LANE);
    if (LANES > 1)
        memcpy(second, (const char *)&wide + 2 * LANE, 2 * LANE);
}

/* Decodes WORDS packed texels. Each field is extracted to a vector of its own, and a transposition
 * turns those into texels. With three fields, this also overwrites the first value of the texel
 * that follows. */
OPERATION void NAMED(unpack)(REAL *values, vector texels, const struct type *type, size_t fields)
{
    vector square[4] = {{0}};
#pragma GCC unroll 4
    for (size_t k = 0; k < fields; k++)
        square[k] = (vector) __builtin_convertvector(
            (ints)(texels >> type->shift[k] & ((1U << type->bits[k]) - 1)), floats);
    transpose(square, 4);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++)
        NAMED(put_lanes)(values + i * fields, values + (4 + i) * fields, (floats)square[i]);
    /* Storing the fourth texel has overwritten the first value of the fifth, so restore it. */
    if (LANES > 1 && fields == 3)
        values[12] = ((floats)square[0])[WORDS - 4];
}

OPERATION void NAMED(decode_step)(enum kind kind, size_t size, size_t fields,
                                  const struct type *type, REAL *values, const uint8_t *from,
                                  ints *largest)
{
    const vector words = size == 4 ? load(from) : load_widened(from, size, kind == KIND_SIGNED);
    if (kind == KIND_PACKED) {
        NAMED(unpack)(values, words, type, fields);
    } else if (kind == KIND_FLOAT) {
        const floats singles = size == 2 ? floats_from_halves(words) : (floats)words;
        *largest = larger_ints(*largest, (ints)singles & 0x7fffffff);
        if (IN_SINGLE)
            store(values, (vector)singles);
        else
            NAMED(put_lanes)(values, values + 4, singles);
    } else if (IN_SINGLE) {
        store(values, (vector) __builtin_convertvector((ints)words, floats));
    } else {
        const uint32_t offset = integer_range(kind, size).offset;
        const ints whole = (ints)(words ^ offset);
#pragma GCC unroll 2
        for (size_t i = 0; i < 2; i++) {
            const doubles half = doubles_from_ints(whole, i);
            store(values + i * WORDS / 2, (vector)(offset ? half + offset : half));
        }
    }
}

/* Returns how many elements of each row the vector loop takes, and sets `rest` to what remains for
 * the C kernel. With three fields the last texel always remains, because `unpack` and `pack` touch
 * the value after their last one. */
OPERATION size_t NAMED(split_rows)(enum kind kind, size_t size, size_t fields,
                                   const struct coding *coding, struct coding *rest)
{
    const size_t elements = coding->width * (kind == KIND_PACKED ? 1 : coding->channels);
    const size_t most = elements - (fields == 3);
    const bool has_loop = !(IN_SINGLE && needs_double(kind, size));
    const size_t taken = has_loop && most >= WORDS ? most : 0;
    *rest = *coding;
    rest->width = taken ? elements - taken : coding->width;
    rest->texels += taken * size;
    rest->values = (REAL *)coding->values + taken * fields;
    return taken;
}

OPERATION void NAMED(decode_rows)(enum kind kind, size_t size, size_t fields,
                                  const struct coding *given, struct coding *rest, ints *result)
{
    const struct coding coding = *given;
    const struct type type = *coding.type;
    const size_t count = NAMED(split_rows)(kind, size, fields, &coding, rest);
    const size_t last = count - WORDS;
    ints largest = {0};
#define DECODE_STEP NAMED(decode_step)
#define DECODE_AT(i)                                                                               \
    DECODE_STEP(kind, size, fields, &type, values + fields * (i), from + size * (i), &largest)
    for (size_t y = 0; count && y < coding.rows; y++) {
        REAL *const values = (REAL *)coding.values + y * coding.value_stride;
        const uint8_t *const from = coding.texels + (ptrdiff_t)y * coding.texel_stride;
        size_t i = 0;
        while (kind != KIND_PACKED && i + UNROLLED * WORDS <= count) {
            prefetch_run(from + i * size + coding.ahead, size);
#pragma GCC unroll 4
            for (size_t k = 0; k < UNROLLED; k++, i += WORDS)
                DECODE_AT(i);
        }
        for (; i < last; i += WORDS) {
            __builtin_prefetch(from + i * size + coding.ahead);
            DECODE_AT(i);
        }
        DECODE_AT(last);
    }
#undef DECODE_AT
#undef DECODE_STEP
    *result = largest;
}

static TARGET uint32_t NAMED(decode)(const struct coding *coding)
{
    struct coding rest;
    ints largests;
    FOR_TYPE(coding->type, NAMED(decode_rows), coding, &rest, &largests);
    size_t largest = rest.width ? hg_kernels_c.values[PRECISION].decode(&rest) : 0;
    for (size_t i = 0; coding->type->kind == KIND_FLOAT && i < WORDS; i++)
        largest = larger(largest, (size_t)largests[i]);
    return (uint32_t)largest;
}

/* Loads four values from `first`, and four from `second` if there are two lanes, and clamps and
 * rounds them to integers. `adjacent` says that the second four follow the first. */
OPERATION vector NAMED(quantise)(const REAL *first, const REAL *second, struct integer_range range,
                                 bool adjacent)
{
    if (IN_SINGLE) {
        const vector values =
            adjacent ? load(first) : load_lanes((const uint8_t *)first, (const uint8_t *)second);
        return round_floats(
            smaller_floats(larger_floats((floats)values, floats_of((float)range.low)),
                           floats_of((float)range.high)));
    }
    doubles halves[2] = {(doubles)load(first), (doubles)load(LANES > 1 ? second : first + 2)};
#pragma GCC unroll 2
    for (size_t i = 0; i < 2; i++) {
        /* NOLINTNEXTLINE(misc-redundant-expression): only NaN is unequal to itself. */
        const doubles number = (doubles)((vector)(halves[i] == halves[i]) & (vector)halves[i]);
        halves[i] = clamp_doubles(number - range.offset, range.low, range.high);
    }
    return round_doubles(halves[0], halves[1]) ^ range.offset;
}

/* Encodes WORDS packed texels. With three fields, this also reads the first value of the texel that
 * follows. */
OPERATION vector NAMED(pack)(const REAL *values, const struct type *type, size_t fields)
{
    vector square[4], texels = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++)
        square[i] = NAMED(quantise)(values + i * fields, values + (4 + i) * fields,
                                    (struct integer_range){0, UINT16_MAX, 0}, false);
    transpose(square, 4);
#pragma GCC unroll 4
    for (size_t k = 0; k < fields; k++) {
        /* vector.h has no minimum of integers, so this uses min(a, b) = ~max(~a, ~b). */
        const ints most = (ints)((vector){0} + ((1U << type->bits[k]) - 1));
        texels |= (vector)~larger_ints(~(ints)square[k], ~most) << type->shift[k];
    }
    return texels;
}

OPERATION vector NAMED(encode_step)(enum kind kind, size_t size, size_t fields,
                                    const struct type *type, const REAL *values)
{
    if (kind == KIND_PACKED)
        return NAMED(pack)(values, type, fields);
    if (kind == KIND_FLOAT)
        return size == 2 ? halves_from_floats((floats)load(values)) : load(values);
    return NAMED(quantise)(values, values + 4, integer_range(kind, size), true);
}

OPERATION void NAMED(encode_rows)(enum kind kind, size_t size, size_t fields,
                                  const struct coding *given, struct coding *rest)
{
    const struct coding coding = *given;
    const struct type type = *coding.type;
    /* Doubles may be infinite or too large for a float, which only the C kernel deals with. */
    if (!IN_SINGLE && kind == KIND_FLOAT) {
        *rest = coding;
        return;
    }
    const size_t count = NAMED(split_rows)(kind, size, fields, &coding, rest);
    const size_t last = count - WORDS;
    for (size_t y = 0; count && y < coding.rows; y++) {
        const REAL *const values = (const REAL *)coding.values + y * coding.value_stride;
        uint8_t *const to = coding.texels + (ptrdiff_t)y * coding.texel_stride;
        size_t next = 0;
        while (kind != KIND_PACKED && next + UNROLLED * WORDS <= count) {
            prefetch_run(to + next * size + coding.ahead, size);
#pragma GCC unroll 4
            for (size_t k = 0; k < UNROLLED; k++, next += WORDS)
                store_elements(to + next * size, size,
                               NAMED(encode_step)(kind, size, fields, &type, values + next));
        }
        for (; next < count; next += WORDS) {
            const size_t i = smaller(next, last);
            __builtin_prefetch(to + i * size + coding.ahead);
            store_elements(to + i * size, size,
                           NAMED(encode_step)(kind, size, fields, &type, values + i * fields));
        }
    }
}

static TARGET void NAMED(encode)(const struct coding *coding)
{
    struct coding rest;
    FOR_TYPE(coding->type, NAMED(encode_rows), coding, &rest);
    if (rest.width)
        hg_kernels_c.values[PRECISION].encode(&rest);
}

static TARGET void NAMED(scale)(void *memory, size_t texels, size_t channels, const double *factors)
{
    /* Twelve values are a whole number of texels of any format, and a whole number of vectors. */
    enum { PERIOD = 12, STEP = VECTOR / sizeof(double) };
    typedef REAL step_of_reals __attribute__((vector_size(STEP * sizeof(REAL))));
    REAL *values = memory;
    size_t count = texels * channels;
    if (count >= 2 * PERIOD) {
        double pattern[PERIOD];
        for (size_t i = 0; i < PERIOD; i++)
            pattern[i] = i < channels ? factors[i] : pattern[i - channels];
        for (; count >= PERIOD; count -= PERIOD, values += PERIOD) {
#pragma GCC unroll 6
            for (size_t i = 0; i < PERIOD; i += STEP) {
                step_of_reals step;
                memcpy(&step, values + i, sizeof step);
                step = __builtin_convertvector(__builtin_convertvector(step, doubles) *
                                                   (doubles)load(pattern + i),
                                               step_of_reals);
                memcpy(values + i, &step, sizeof step);
            }
        }
    }
    hg_kernels_c.values[PRECISION].scale(values, count / channels, channels, factors);
}
