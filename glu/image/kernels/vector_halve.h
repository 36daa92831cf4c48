/* The halving kernels, for any instruction set: see vector.h. */

enum arithmetic { BYTES, UNSIGNED_FIELDS, SIGNED_FIELDS, FLOATS };

DEFINE_MEAN_OF_FIELDS(OPERATION, vector)

#define IN_EACH_LANE(...) load((const uint8_t[]){__VA_ARGS__, __VA_ARGS__})

/* The sums of 2x2 bytes, where a shuffle puts each byte beside its neighbour's same channel. */
OPERATION shorts sum_bytes(vector top, vector bottom, vector places)
{
    return add_byte_pairs(shuffle_bytes(top, places)) +
           add_byte_pairs(shuffle_bytes(bottom, places));
}

OPERATION shorts sum_byte_texels(const uint8_t *top, const uint8_t *bottom, size_t texel_size)
{
    if (texel_size == 1)
        return add_byte_pairs(load(top)) + add_byte_pairs(load(bottom));
    return sum_bytes(load(top), load(bottom),
                     texel_size == 2
                         ? IN_EACH_LANE(0, 2, 1, 3, 4, 6, 5, 7, 8, 10, 9, 11, 12, 14, 13, 15)
                         : IN_EACH_LANE(0, 4, 1, 5, 2, 6, 3, 7, 8, 12, 9, 13, 10, 14, 11, 15));
}

/* A lane makes 12 bytes from 24, which it loads as the first 16 and the last 16. */
OPERATION vector halve_byte_triples(const uint8_t *top, const uint8_t *bottom)
{
    const shorts first = sum_bytes(load_lanes(top, top + 24), load_lanes(bottom, bottom + 24),
                                   IN_EACH_LANE(0, 3, 1, 4, 2, 5, 6, 9, 7, 10, 8, 11, 0, 0, 0, 0));
    const shorts last =
        sum_bytes(load_lanes(top + 8, top + 32), load_lanes(bottom + 8, bottom + 32),
                  IN_EACH_LANE(4, 7, 5, 8, 6, 9, 10, 13, 11, 14, 12, 15, 0, 0, 0, 0));
    return join_twelves(
        shuffle_bytes(pack_rounded_quarters(first, last),
                      IN_EACH_LANE(0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, 0, 0, 0, 0)));
}

/* Parts the even texels of a row from the odd ones. */
OPERATION struct neighbours part_texels(const uint8_t *row, size_t texel_size)
{
    if (texel_size == 16)
        return (struct neighbours){load_lanes(row, row + 32), load_lanes(row + 16, row + 48)};
    if (texel_size == 12)
        return part_twelves(row);
    vector a = load(row), b = load(row + VECTOR);
    if (texel_size == 2) {
        const vector places = IN_EACH_LANE(0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15);
        a = shuffle_bytes(a, places);
        b = shuffle_bytes(b, places);
    }
    const size_t unit_size = texel_size == 4 ? 4 : 8;
    return (struct neighbours){even_units(a, b, unit_size), odd_units(a, b, unit_size)};
}

OPERATION vector halve_vector(const uint8_t *top, const uint8_t *bottom, enum arithmetic arithmetic,
                              size_t texel_size, vector low_bits, vector sign_bits)
{
    if (arithmetic == BYTES && texel_size == 3)
        return halve_byte_triples(top, bottom);
    if (arithmetic == BYTES)
        return join_lanes(
            pack_rounded_quarters(sum_byte_texels(top, bottom, texel_size),
                                  sum_byte_texels(top + VECTOR, bottom + VECTOR, texel_size)));
    const struct neighbours upper = part_texels(top, texel_size);
    const struct neighbours lower = part_texels(bottom, texel_size);
    const vector sign = arithmetic == SIGNED_FIELDS ? sign_bits : (vector){0};
    const vector mean =
        arithmetic == FLOATS
            ? (vector)(((floats)upper.left + (floats)upper.right + (floats)lower.left +
                        (floats)lower.right) *
                       0.25F)
            : sign ^ mean_of_fields(upper.left ^ sign, upper.right ^ sign, lower.left ^ sign,
                                    lower.right ^ sign, low_bits);
    if (texel_size == 12)
        return order_twelves(mean);
    return texel_size == 16 ? mean : join_lanes(mean);
}

/* False if the rows are too short for a vector. */
OPERATION bool halve(const struct halving *given, enum arithmetic arithmetic, size_t texel_size)
{
    const struct halving halving = *given;
    const size_t step = texel_size % 3 ? VECTOR : LANES * 12, size = halving.width * texel_size;
    if (size < step)
        return false;
    const ptrdiff_t ahead = 2 * halving.from_stride;
    const vector low_bits = (vector){0} + halving.low_bits;
    const vector sign_bits = (vector){0} + halving.sign_bits;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        uint8_t *const to = halving.to + y * halving.to_stride;
        const uint8_t *const top = halving.from + 2 * y * halving.from_stride;
        const uint8_t *const bottom = top + halving.from_stride;
        size_t x = 0;
#pragma GCC unroll 2
        for (; x + VECTOR <= size; x += step) {
            /* The hardware is slow to pick up two new rows. Past the image this does no harm. */
            __builtin_prefetch(top + 2 * x + ahead);
            __builtin_prefetch(bottom + 2 * x + ahead);
            const vector mean = halve_vector(top + 2 * x, bottom + 2 * x, arithmetic, texel_size,
                                             low_bits, sign_bits);
            store(to + x, mean);
        }
        /* The last vector ends with the row, and may overlap the one before. */
        for (; x < size; x += step) {
            x = smaller(x, size - step);
            const vector mean = halve_vector(top + 2 * x, bottom + 2 * x, arithmetic, texel_size,
                                             low_bits, sign_bits);
            memcpy(to + x, &mean, step);
        }
    }
    return true;
}

OPERATION bool halve_wide_texels(const struct halving *halving, enum arithmetic arithmetic)
{
    switch (halving->texel_size) {
    case 2: return arithmetic != FLOATS && halve(halving, arithmetic, 2);
    case 4: return halve(halving, arithmetic, 4);
    case 8: return halve(halving, arithmetic, 8);
    case 12: return halve(halving, arithmetic, 12);
    case 16: return halve(halving, arithmetic, 16);
    default: return false;
    }
}

static TARGET void halve_bytes(const struct halving *halving)
{
    bool done;
    switch (halving->texel_size) {
    case 1: done = halve(halving, BYTES, 1); break;
    case 2: done = halve(halving, BYTES, 2); break;
    case 3: done = halve(halving, BYTES, 3); break;
    default: done = halve(halving, BYTES, 4);
    }
    if (!done)
        NARROWER.halve_bytes(halving);
}

static TARGET void halve_fields(const struct halving *halving)
{
    if (!(halving->sign_bits ? halve_wide_texels(halving, SIGNED_FIELDS)
                             : halve_wide_texels(halving, UNSIGNED_FIELDS)))
        NARROWER.halve_fields(halving);
}

static TARGET void halve_floats(const struct halving *halving)
{
    if (halving->element_size != sizeof(float) || !halve_wide_texels(halving, FLOATS))
        NARROWER.halve_floats(halving);
}
