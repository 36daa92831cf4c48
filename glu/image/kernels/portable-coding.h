/* The kernels that decode, encode and scale values, in portable C. precisions.h includes this file
 * twice, for floats and for doubles. */

/* `size` is the bytes of an element, and `fields` is the number of channels in one. For a float
 * type, returns the bits of the largest magnitude. */
SPECIALISED int32_t NAMED(decode_row)(enum kind kind, size_t size, size_t fields, struct type type,
                                      REAL *restrict values, const uint8_t *restrict from,
                                      size_t elements)
{
    int32_t largest = 0;
    for (size_t i = 0; i < elements; i++) {
        const uint32_t bits = load_element(from + i * size, size);
        const uint32_t unused = 32 - 8 * (uint32_t)size;
        if (kind == KIND_PACKED) {
#pragma GCC unroll 4
            for (size_t k = 0; k < fields; k++)
                values[i * fields + k] =
                    (REAL)(int32_t)(bits >> type.shift[k] & ((1U << type.bits[k]) - 1));
        } else if (kind == KIND_FLOAT) {
            const union float_bits single = {load_float(from + i * size, size)};
            const int32_t magnitude = (int32_t)(single.bits & 0x7fffffff);
            largest = magnitude > largest ? magnitude : largest;
            values[i] = single.value;
        } else if (kind == KIND_SIGNED) {
            values[i] = (REAL)((int32_t)(bits << unused) >> unused);
        } else {
            values[i] = (REAL)bits;
        }
    }
    return largest;
}

SPECIALISED void NAMED(decode_rows)(enum kind kind, size_t size, size_t fields,
                                    const struct coding *given, int32_t *largest)
{
    const struct coding coding = *given;
    const struct type type = *coding.type;
    if (IN_SINGLE && needs_double(kind, size))
        return;
    for (size_t y = 0; y < coding.rows; y++) {
        const int32_t row = NAMED(decode_row)(
            kind, size, fields, type, (REAL *)coding.values + y * coding.value_stride,
            coding.texels + (ptrdiff_t)y * coding.texel_stride,
            coding.width * (kind == KIND_PACKED ? 1 : coding.channels));
        *largest = row > *largest ? row : *largest;
    }
}

static uint32_t NAMED(decode)(const struct coding *coding)
{
    int32_t largest = 0;
    FOR_TYPE(coding->type, NAMED(decode_rows), coding, &largest);
    return (uint32_t)largest;
}

/* Rounds to the nearest integer, with ties to even. lrint would depend on the program's rounding
 * mode, so this only truncates. Twice the fraction truncates to 1 (or -1) if the fraction is at
 * least a half, and that is added to an odd number. Slightly less than twice the fraction does so
 * only if it is over a half, and that is added to an even number. */
SPECIALISED int32_t NAMED(nearest)(REAL value)
{
    const int32_t whole = (int32_t)value;
    const REAL twice = 2 * (value - (REAL)whole);
    const REAL less = twice * JUST_BELOW_ONE(REAL);
    return whole + ((int32_t)twice & -(whole & 1)) + ((int32_t)less & ((whole & 1) - 1));
}

/* Clamps and rounds a value. NaN, which only doubles can be here, becomes 0. */
SPECIALISED uint32_t NAMED(quantise)(REAL value, REAL low, REAL high)
{
    if (!IN_SINGLE)
        value = isnan(value) ? 0 : value;
    value = value > low ? value : low;
    value = value < high ? value : high;
    return (uint32_t)NAMED(nearest)(value);
}

SPECIALISED void NAMED(encode_row)(enum kind kind, size_t size, size_t fields, struct type type,
                                   uint8_t *restrict to, const REAL *restrict values,
                                   size_t elements)
{
    const struct integer_range range = integer_range(kind, size);
    for (size_t i = 0; i < elements; i++) {
        REAL value = values[i * fields];
        uint32_t bits = 0;
        if (kind == KIND_FLOAT) {
            if (!IN_SINGLE && fabs((double)value) > FLT_MAX && !isinf(value))
                value = value < 0 ? -FLT_MAX : FLT_MAX;
            store_float(to + i * size, size, (float)value);
            continue;
        }
        if (kind == KIND_PACKED) {
#pragma GCC unroll 4
            for (size_t k = 0; k < fields; k++)
                bits |= NAMED(quantise)(values[i * fields + k], 0, (REAL)((1 << type.bits[k]) - 1))
                        << type.shift[k];
        } else {
            value = range.offset && isnan(value) ? 0 : value;
            bits = range.offset ^
                   NAMED(quantise)(value - (REAL)range.offset, (REAL)range.low, (REAL)range.high);
        }
        store_element(to + i * size, size, bits);
    }
}

SPECIALISED void NAMED(encode_rows)(enum kind kind, size_t size, size_t fields,
                                    const struct coding *given)
{
    const struct coding coding = *given;
    const struct type type = *coding.type;
    if (IN_SINGLE && needs_double(kind, size))
        return;
    const size_t elements = coding.width * (kind == KIND_PACKED ? 1 : coding.channels);
    for (size_t y = 0; y < coding.rows; y++) {
        uint8_t *const to = coding.texels + (ptrdiff_t)y * coding.texel_stride;
        const REAL *const values = (const REAL *)coding.values + y * coding.value_stride;
        NAMED(encode_row)(kind, size, fields, type, to, values, elements);
    }
}

static void NAMED(encode)(const struct coding *coding)
{
    FOR_TYPE(coding->type, NAMED(encode_rows), coding);
}

static void NAMED(scale)(void *memory, size_t texels, size_t channels, const double *factors)
{
    REAL *const values = memory;
    for (size_t i = 0; i < texels * channels; i += channels)
        for (size_t k = 0; k < channels; k++)
            values[i + k] = (REAL)(values[i + k] * factors[k]);
}
