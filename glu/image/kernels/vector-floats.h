/* Small helpers that the vector kernels share, written with the operations of vector.h. */

/* A vector has WORDS words of 32 bits. The main loops take UNROLLED vectors at a time. */
enum { WORDS = VECTOR / 4, UNROLLED = 4 };

typedef double wide_doubles __attribute__((vector_size(2 * VECTOR)));

/* Prefetches the elements of UNROLLED steps, which lie in one or two cache lines of 64 bytes. A
 * tile's rows are too many and too short for the hardware's prefetcher to follow. */
OPERATION void prefetch_run(const uint8_t *elements, size_t size)
{
    __builtin_prefetch(elements, 0, 2);
    if (UNROLLED * WORDS * size > 64)
        __builtin_prefetch(elements + 64, 0, 2);
}

OPERATION void store_elements(uint8_t *to, size_t size, vector words)
{
    if (size == 4)
        store(to, words);
    else
        store_narrowed(to, words, size);
}

OPERATION vector pick_words(ints mask, vector if_set, vector if_clear)
{
    return ((vector)mask & if_set) | (~(vector)mask & if_clear);
}

OPERATION floats pick(vector mask, floats if_set, floats if_clear)
{
    return (floats)pick_words((ints)mask, (vector)if_set, (vector)if_clear);
}

/* Transposes a matrix within each lane: 4x4 units of 4 bytes in four vectors, or 2x2 units of 8
 * bytes in two. */
OPERATION void transpose(vector *square, size_t unit_size)
{
    const vector even = even_units(square[0], square[1], unit_size);
    const vector odd = odd_units(square[0], square[1], unit_size);
    square[0] = even;
    square[1] = odd;
    if (unit_size == 4) {
        const vector even_2 = even_units(square[2], square[3], 4);
        const vector odd_2 = odd_units(square[2], square[3], 4);
        square[0] = even_units(even, even_2, 4);
        square[1] = even_units(odd, odd_2, 4);
        square[2] = odd_units(even, even_2, 4);
        square[3] = odd_units(odd, odd_2, 4);
    }
}

/* Copies each texel's alpha to all of its 2 or 4 channels. */
OPERATION floats alphas_of(floats values, size_t channels)
{
    const vector places =
        channels == 2
            ? IN_EACH_LANE(4, 5, 6, 7, 4, 5, 6, 7, 12, 13, 14, 15, 12, 13, 14, 15)
            : IN_EACH_LANE(12, 13, 14, 15, 12, 13, 14, 15, 12, 13, 14, 15, 12, 13, 14, 15);
    return (floats)shuffle_bytes((vector)values, places);
}

OPERATION vector alpha_mask(size_t channels)
{
    const uint32_t second = channels == 2 ? UINT32_MAX : 0;
    return load((const uint32_t[]){0, second, 0, UINT32_MAX, 0, second, 0, UINT32_MAX});
}

/* The next two functions are vector forms of float_from_half and half_from_float in element.h. The
 * second takes only finite values. 112 is the difference between the two exponent biases. */

OPERATION floats floats_from_halves(vector halves)
{
    const ints magnitude = (ints)(halves & 0x7fff);
    const vector subnormal = (vector)(__builtin_convertvector(magnitude, floats) * 0x1p-24F);
    const vector normal =
        (vector)((magnitude << 13) + (112 << 23) + ((magnitude > 0x7bff) & 112 << 23));
    return (floats)((halves & 0x8000) << 16 | pick_words(magnitude < 0x400, subnormal, normal));
}

OPERATION vector halves_from_floats(floats values)
{
    const floats zero = {0};
    const floats magnitude = smaller_floats((floats)((vector)values & 0x7fffffff), zero + 65504);
    const vector exact = (vector)magnitude - (112 << 23);
    const vector normal = (exact + 0xfff + (exact >> 13 & 1)) >> 13;
    const vector subnormal = round_floats(smaller_floats(magnitude, zero + 1) * 0x1p24F);
    return ((vector)values >> 16 & 0x8000) | pick_words(magnitude < 0x1p-14F, subnormal, normal);
}
