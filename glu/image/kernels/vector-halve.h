/* The halving kernels, written with the operations of vector.h. Each step loads two vectors from
 * each source row, separates the even texels from the odd ones, and averages them into one vector
 * of output. Texels of 3, 6 or 12 bytes do not divide a lane, so for them each lane makes 12 bytes
 * of output from 24 of each source row. */

/* How a mean is computed. The first three are faster forms of FIELDS, for blocks of 2x2 with halves
 * rounded up, which is what most images need. */
enum arithmetic {
    BYTES,            /* unsigned bytes, summed in 16 bits */
    UNSIGNED_SQUARES, /* other unsigned or packed integers */
    SIGNED_SQUARES,   /* signed integers */
    FIELDS,           /* any integers in any block, by means.h */
    FLOATS,           /* floats, summed as floats */
    VOLUME_FLOATS     /* floats, summed as doubles */
};

#define WORD vector
#include "glu/image/kernels/means.h"

/* Returns the sums of blocks of 2x2 bytes. The shuffle `places` must put each byte beside the same
 * channel of the neighbouring texel. */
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

/* Puts the first 6 bytes of each half of a lane one after another. */
OPERATION vector join_sixes(vector halves)
{
    return shuffle_bytes(halves, IN_EACH_LANE(0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, 0, 0, 0, 0));
}

/* Halves RGB bytes. A lane makes 12 bytes from 24, which it loads as the first 16 and the last
 * 16. */
OPERATION vector halve_byte_triples(const uint8_t *top, const uint8_t *bottom)
{
    const shorts first = sum_bytes(load_lanes(top, top + 24), load_lanes(bottom, bottom + 24),
                                   IN_EACH_LANE(0, 3, 1, 4, 2, 5, 6, 9, 7, 10, 8, 11, 0, 0, 0, 0));
    const shorts last =
        sum_bytes(load_lanes(top + 8, top + 32), load_lanes(bottom + 8, bottom + 32),
                  IN_EACH_LANE(4, 7, 5, 8, 6, 9, 10, 13, 11, 14, 12, 15, 0, 0, 0, 0));
    return join_sixes(pack_rounded_quarters(first, last));
}

/* Does the work of `deinterleave` for texels of 3, 6 or 12 bytes. A lane takes 24 bytes, which it
 * loads as the first 16 and the last 16. */
OPERATION struct neighbours deinterleave_triples(const uint8_t *row, size_t texel_size)
{
    const vector first = load_lanes(row, row + 24), last = load_lanes(row + 8, row + 32);
    if (texel_size == 12) {
        /* The unused fourth word must be a real float too, or its sum might seem to overflow. */
        const vector places = IN_EACH_LANE(4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0, 1, 2, 3);
        return (struct neighbours){first, shuffle_bytes(last, places)};
    }
    /* Each shuffle puts 6 bytes of even texels in the first half of a lane, and 6 bytes of odd
     * texels in the second half. */
    const vector a = shuffle_bytes(
        first, texel_size == 3 ? IN_EACH_LANE(0, 1, 2, 6, 7, 8, 0, 0, 3, 4, 5, 9, 10, 11, 0, 0)
                               : IN_EACH_LANE(0, 1, 2, 3, 4, 5, 0, 0, 6, 7, 8, 9, 10, 11, 0, 0));
    const vector b = shuffle_bytes(
        last, texel_size == 3 ? IN_EACH_LANE(4, 5, 6, 10, 11, 12, 0, 0, 7, 8, 9, 13, 14, 15, 0, 0)
                              : IN_EACH_LANE(4, 5, 6, 7, 8, 9, 0, 0, 10, 11, 12, 13, 14, 15, 0, 0));
    return (struct neighbours){even_units(a, b, 8), odd_units(a, b, 8)};
}

/* Separates the even texels of a row from the odd ones. Both come out in the same shuffled order,
 * which order_texels undoes. */
OPERATION struct neighbours deinterleave(const uint8_t *row, size_t texel_size)
{
    if (texel_size == 16)
        return (struct neighbours){load_lanes(row, row + 32), load_lanes(row + 16, row + 48)};
    if (texel_size % 3 == 0)
        return deinterleave_triples(row, texel_size);
    vector a = load(row), b = load(row + VECTOR);
    if (texel_size <= 2) {
        const vector places =
            texel_size == 1 ? IN_EACH_LANE(0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15)
                            : IN_EACH_LANE(0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15);
        a = shuffle_bytes(a, places);
        b = shuffle_bytes(b, places);
    }
    const size_t unit_size = texel_size == 4 ? 4 : 8;
    return (struct neighbours){even_units(a, b, unit_size), odd_units(a, b, unit_size)};
}

/* Puts texels from `deinterleave` back in order. Those of 3, 6 or 12 bytes stay as 12 bytes in each
 * lane, since a shuffle across lanes is slow on some CPUs. */
OPERATION vector order_texels(vector texels, size_t texel_size)
{
    if (texel_size == 3 || texel_size == 6)
        return join_sixes(texels);
    return texel_size >= 12 ? texels : join_lanes(texels);
}

/* Stores texels, and may write a whole vector even where they take less. Texels of 12 bytes need so
 * little arithmetic that stores limit the speed, so for them it pays to join the lanes and store
 * once. */
OPERATION void store_texels(uint8_t *to, vector texels, size_t texel_size)
{
    if (texel_size == 12)
        store(to, join_twelves(texels));
    else if (texel_size % 3 == 0)
        store_lanes(to, to + 12, texels);
    else
        store(to, texels);
}

/* If the row goes on after these texels, loads may reach 4 bytes further. That separates texels of
 * 12 bytes with no shuffle. */
OPERATION struct neighbours deinterleave_in_row(const uint8_t *row, size_t texel_size,
                                                bool row_goes_on)
{
    if (texel_size == 12 && row_goes_on)
        return (struct neighbours){load_lanes(row, row + 24), load_lanes(row + 12, row + 36)};
    return deinterleave(row, texel_size);
}

/* Makes one vector of output. For FLOATS, the means are also added to `total`, so that one test at
 * the end can tell whether any of them overflowed. */
OPERATION vector halve_vector(const struct halving *halving, const uint8_t *from,
                              enum arithmetic arithmetic, size_t texel_size, size_t source_rows,
                              bool row_goes_on, floats *total)
{
    const uint8_t *const bottom = from + halving->row_offsets[1];
    if (arithmetic == BYTES && texel_size == 3)
        return halve_byte_triples(from, bottom);
    if (arithmetic == BYTES)
        return join_lanes(
            pack_rounded_quarters(sum_byte_texels(from, bottom, texel_size),
                                  sum_byte_texels(from + VECTOR, bottom + VECTOR, texel_size)));
    const uint32_t sign_bits = arithmetic == UNSIGNED_SQUARES ? 0 : halving->sign_bits;
    const vector low_bits = (vector){0} + halving->low_bits;
    vector words[2 * MAX_SOURCE_ROWS];
    floats terms[2 * MAX_SOURCE_ROWS];
#pragma GCC unroll 4
    for (size_t i = 0; i < source_rows; i++) {
        const struct neighbours pair =
            deinterleave_in_row(from + (i ? halving->row_offsets[i] : 0), texel_size, row_goes_on);
        words[2 * i] = pair.left ^ sign_bits;
        words[2 * i + 1] = pair.right ^ sign_bits;
        terms[2 * i] = (floats)pair.left;
        terms[2 * i + 1] = (floats)pair.right;
    }
    if (arithmetic < FIELDS)
        return order_texels(rounded_mean_of_square(words, low_bits) ^ sign_bits, texel_size);
    if (arithmetic == FIELDS)
        return order_texels(
            mean_of_fields(words, source_rows, low_bits, (vector){0} + halving->round_bits) ^
                sign_bits,
            texel_size);
    if (arithmetic == VOLUME_FLOATS) {
        wide_doubles wide = __builtin_convertvector(terms[0], wide_doubles);
#pragma GCC unroll 8
        for (size_t i = 1; i < 2 * source_rows; i++)
            wide += __builtin_convertvector(terms[i], wide_doubles);
        wide *= __builtin_convertvector(floats_of(0.5F / (float)source_rows), wide_doubles);
        return order_texels((vector) __builtin_convertvector(wide, floats), texel_size);
    }
    floats sum = terms[0];
#pragma GCC unroll 4
    for (size_t i = 1; i < 2 * source_rows; i++)
        sum += terms[i];
    sum *= floats_of(0.5F / (float)source_rows);
    *total += sum;
    return order_texels((vector)sum, texel_size);
}

/* Returns false if a narrower kernel must do the work instead. That is so if the rows are too short
 * for a vector, if the texels of a pair are not adjacent, or if a sum of floats was not finite. */
OPERATION bool halve(const struct halving *given, enum arithmetic arithmetic, size_t texel_size,
                     size_t source_rows)
{
    const size_t step = texel_size % 3 ? VECTOR : LANES * 12;
    const size_t size = given->width * texel_size;
    if (size < step || given->neighbour != (ptrdiff_t)texel_size)
        return false;
    const struct halving halving = *given;
    /* The common 2D cases get an unrolled loop, which costs code size. It stops before the last
     * vector of a row, because its loads and stores can reach past their texels. */
    const bool is_hot = source_rows == 2 && arithmetic != FIELDS && arithmetic != VOLUME_FLOATS;
    const size_t hot_end = is_hot && size > VECTOR ? size - VECTOR : 0;
    floats total = {0};
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        uint8_t *const to = halving.to + y * halving.to_stride;
        const uint8_t *const from = halving.from + y * halving.from_stride;
        /* The hardware's prefetcher is slow to notice two new rows, so the next two are prefetched
         * here. The last row prefetches itself, because a prefetch of unmapped memory can cost more
         * than the work. */
        const uint8_t *const next =
            y + 1 < (ptrdiff_t)halving.rows ? from + halving.from_stride : from;
        size_t x = 0;
#pragma GCC unroll 2
        for (; x < hot_end; x += step) {
            __builtin_prefetch(next + 2 * x);
            __builtin_prefetch(next + 2 * x + halving.row_offsets[1]);
            store_texels(to + x,
                         halve_vector(&halving, from + 2 * x, arithmetic, texel_size, source_rows,
                                      true, &total),
                         texel_size);
        }
        /* The last vector ends with the row, and may overlap the one before. */
        for (; x < size; x += step) {
            x = smaller(x, size - step);
            const vector mean = halve_vector(&halving, from + 2 * x, arithmetic, texel_size,
                                             source_rows, false, &total);
            const vector joined = texel_size % 3 ? mean : join_twelves(mean);
            memcpy(to + x, &joined, step);
        }
    }
    /* A float that is not finite has an exponent of all ones. Adding 1 to such an exponent, and to
     * no other, carries into the sign bit. */
    const vector carries = ((vector)total & 0x7f800000) + 0x00800000;
    uint32_t signs = 0;
    for (size_t i = 0; arithmetic == FLOATS && i < WORDS; i++)
        signs |= carries[i];
    return !(signs >> 31);
}

OPERATION bool halve_any_block(const struct halving *halving, enum arithmetic arithmetic,
                               size_t texel_size)
{
    const enum arithmetic general = arithmetic == FLOATS ? VOLUME_FLOATS : FIELDS;
    if (halving->source_rows == 1)
        return halve(halving, arithmetic, texel_size, 1);
    if (halving->source_rows == MAX_SOURCE_ROWS)
        return halve(halving, general, texel_size, MAX_SOURCE_ROWS);
    if (arithmetic == FLOATS ? halving->in_volume : !halving->round_bits)
        return halve(halving, general, texel_size, 2);
    if (arithmetic == FLOATS)
        return halve(halving, FLOATS, texel_size, 2);
    return halving->sign_bits ? halve(halving, SIGNED_SQUARES, texel_size, 2)
                              : halve(halving, UNSIGNED_SQUARES, texel_size, 2);
}

static TARGET void halve_bytes(const struct halving *halving)
{
    bool done;
    switch (halving->texel_size) {
    case 1: done = halve(halving, BYTES, 1, 2); break;
    case 2: done = halve(halving, BYTES, 2, 2); break;
    case 3: done = halve(halving, BYTES, 3, 2); break;
    default: done = halve(halving, BYTES, 4, 2);
    }
    if (!done)
        NARROWER.halve_bytes(halving);
}

static TARGET void halve_fields(const struct halving *halving)
{
    bool done;
    switch (halving->texel_size) {
    case 1: done = halve_any_block(halving, FIELDS, 1); break;
    case 2: done = halve_any_block(halving, FIELDS, 2); break;
    case 3: done = halve_any_block(halving, FIELDS, 3); break;
    case 4: done = halve_any_block(halving, FIELDS, 4); break;
    case 6: done = halve_any_block(halving, FIELDS, 6); break;
    case 8: done = halve_any_block(halving, FIELDS, 8); break;
    case 12: done = halve_any_block(halving, FIELDS, 12); break;
    default: done = halve_any_block(halving, FIELDS, 16);
    }
    if (!done)
        NARROWER.halve_fields(halving);
}

static TARGET void halve_floats(const struct halving *halving)
{
    bool done;
    switch (halving->texel_size) {
    case 4: done = halve_any_block(halving, FLOATS, 4); break;
    case 8: done = halve_any_block(halving, FLOATS, 8); break;
    case 12: done = halve_any_block(halving, FLOATS, 12); break;
    default: done = halve_any_block(halving, FLOATS, 16);
    }
    if (!done)
        NARROWER.halve_floats(halving);
}

static TARGET void swap_bytes(uint8_t *to, const uint8_t *from, size_t size, size_t element_size)
{
    const vector places = element_size == 2
                              ? IN_EACH_LANE(1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14)
                              : IN_EACH_LANE(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
    size_t i = 0;
    for (; i + VECTOR <= size; i += VECTOR)
        store(to + i, shuffle_bytes(load(from + i), places));
    if (i < size)
        NARROWER.swap_bytes(to + i, from + i, size - i, element_size);
}
