/* Exact means of 2, 4 or 8 words, each of which holds several integer fields, such as four bytes or
 * two 5_6_5 texels. All fields are averaged at once, with no carry from one to the next. The
 * technique is known as SWAR (SIMD within a register), and rests on this identity:
 *
 *     (a + b) / 2 = (a & b) + ((a ^ b) >> 1)
 *
 * `low_bits` marks the lowest bit of each field.
 *
 * A sum would overflow its field. So it is held as its mean, rounded down, and the bits of the
 * remainder, each of which is stored at the field's lowest bit. Two such sums add like any binary
 * numbers: first the remainders, and then their carry goes into the means.
 *
 * For example, 1 + 2 has a mean of 1 and a remainder of 1, and 3 + 6 has a mean of 4 and a
 * remainder of 1. The remainders add up to 0 with a carry. The means and the carry give 1 + 4 + 1,
 * which has a mean of 3 and a remainder of 0. So the mean of all four numbers is exactly 3.
 *
 * Before including this file, define OPERATION, and define WORD as an integer or a vector type. */

struct field_sum {
    WORD mean;
    WORD half, quarter; /* the bits of the mean that are worth 1/2 and 1/4 */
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

/* This is a faster mean_of_fields for two pairs, with halves rounded up. It takes each pair's mean
 * rounded down, and then the mean of those two rounded up. That is one too low only if both pairs
 * lost a half and the last step gained none, which the final term corrects. */
OPERATION WORD rounded_mean_of_square(const WORD *words, WORD low_bits)
{
    const struct field_sum a = add_fields(words[0], words[1], (WORD){0}, low_bits);
    const struct field_sum b = add_fields(words[2], words[3], (WORD){0}, low_bits);
    const WORD odd = a.mean ^ b.mean;
    return (a.mean | b.mean) - ((odd & ~low_bits) >> 1) + (a.half & b.half & ~odd & low_bits);
}
