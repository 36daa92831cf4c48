/* Exact means of 2, 4 or 8 words, in every field at once and with no carry between fields. It is
 * included with WORD, an integer or a vector of them, and OPERATION defined.
 *
 * A sum is held as a floored mean and the bits of a remainder, each at its field's lowest bit. Two
 * such sums add like any binary numbers: the remainders first, and their carry into the means.
 *
 * 1 + 2 is 2 * 1 + 1, and 3 + 6 is 2 * 4 + 1. The remainders make 0 and a carry, and 1 + 4 + 1 is
 * 2 * 3 + 0. So the sum of all four is 4 * 3 + 0. */

struct field_sum {
    WORD mean;
    WORD half, quarter; /* the remainder's highest two bits */
};

OPERATION struct field_sum add_fields(WORD a, WORD b, WORD carry, WORD low_bits)
{
    const WORD odd = a ^ b;
    return (struct field_sum){.mean = (a & b) + ((odd & ~low_bits) >> 1) + (odd & carry & low_bits),
                              .half = odd ^ carry};
}

OPERATION struct field_sum add_two_pairs(const WORD *words, WORD low_bits)
{
    const struct field_sum a = add_fields(words[0], words[1], (WORD){0}, low_bits);
    const struct field_sum b = add_fields(words[2], words[3], (WORD){0}, low_bits);
    struct field_sum sum = add_fields(a.mean, b.mean, a.half & b.half, low_bits);
    sum.quarter = a.half ^ b.half;
    return sum;
}

OPERATION WORD mean_of_fields(const WORD *words, size_t pairs, WORD low_bits, WORD round_bits)
{
    struct field_sum sum = pairs == 1 ? add_fields(words[0], words[1], (WORD){0}, low_bits)
                                      : add_two_pairs(words, low_bits);
    if (pairs == 4) {
        const struct field_sum more = add_two_pairs(words + 4, low_bits);
        const WORD carry =
            (sum.half & more.half) | ((sum.half ^ more.half) & sum.quarter & more.quarter);
        sum = add_fields(sum.mean, more.mean, carry, low_bits);
    }
    return sum.mean + (sum.half & round_bits);
}

/* The same for two pairs, rounding up, in fewer steps. The mean of the pairs' means, rounded up, is
 * one too low only if both pairs lost a half and it gained none. */
OPERATION WORD rounded_mean_of_square(const WORD *words, WORD low_bits)
{
    const struct field_sum a = add_fields(words[0], words[1], (WORD){0}, low_bits);
    const struct field_sum b = add_fields(words[2], words[3], (WORD){0}, low_bits);
    const WORD odd = a.mean ^ b.mean;
    return (a.mean | b.mean) - ((odd & ~low_bits) >> 1) + (a.half & b.half & ~odd & low_bits);
}
