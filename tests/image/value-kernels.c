/* Gives the general path's kernels of every instruction set the same random values as the C
 * kernels, in both precisions, and requires the same results. */
#include "glu/image/codec.h"
#include "tests/image/buffers.h"

#include <fenv.h>
#include <float.h>
#include <math.h>

/* There is a type for each case of FOR_TYPE in precisions.h. The last ONLY_IN_DOUBLE of them have
 * no kernels in single precision. */
static const GLenum types[] = {GL_UNSIGNED_BYTE,
                               GL_BYTE,
                               GL_UNSIGNED_SHORT,
                               GL_SHORT,
                               GL_HALF_FLOAT,
                               GL_FLOAT,
                               GL_UNSIGNED_BYTE_3_3_2,
                               GL_UNSIGNED_SHORT_5_6_5_REV,
                               GL_UNSIGNED_SHORT_5_5_5_1,
                               GL_UNSIGNED_INT_10_10_10_2,
                               GL_UNSIGNED_INT,
                               GL_INT};

/* A test's index names a set and a precision. */
enum { SETS = 2 * COUNT(cpus), ONLY_IN_DOUBLE = 2 };

struct tested {
    const struct kernels *set;
    enum precision precision;
    const struct value_kernels *kernels, *in_c;
    uint64_t seed;
};

static struct tested tested_for(size_t index)
{
    const struct kernels *const set = hg_kernels_up_to(cpus[index / 2]);
    return (struct tested){set, (enum precision)(index % 2), &set->values[index % 2],
                           &hg_kernels_c.values[index % 2], index};
}

/* The x87 rounds a double twice, so there the last bit of a C kernel's result can differ. On it,
 * single precision is tested in place of double. */
static struct tested tested_for_arithmetic(size_t index)
{
    return tested_for(FLT_EVAL_METHOD == 2 ? index / 2 * 2 : index);
}

static void put_value(struct buffer values, enum precision precision, size_t i, double value)
{
    if (precision == SINGLE)
        ((float *)values.bytes)[i] = (float)value;
    else
        ((double *)values.bytes)[i] = value;
}

/* Makes random values of both signs, below 2^bits. A quarter of them are whole numbers or halves,
 * or lie just beside those, to test rounding. */
static struct buffer random_values(struct tested *tested, size_t count, int bits)
{
    uint64_t *const seed = &tested->seed;
    const struct buffer values = random_buffer(seed, count * value_size(tested->precision));
    const double step = tested->precision == SINGLE ? 0x1p-23 : 0x1p-52;
    for (size_t i = 0; i < count; i++) {
        const int less = random_below(seed, 2) ? 0 : (int)random_below(seed, 45);
        double value = ldexp(1.25 * random_unit(seed) - 0.25, bits - less);
        if (random_below(seed, 4) == 0)
            value = floor(2 * value) / 2 * (1 + step * ((double)random_below(seed, 3) - 1));
        put_value(values, tested->precision, i, value);
    }
    return values;
}

struct rows {
    struct coding coding;
    size_t bytes, values;
};

static struct rows random_rows(struct tested *tested, GLenum name)
{
    uint64_t *const seed = &tested->seed;
    const struct type *const type = hg_find_type(name);
    const bool packed = type->kind == KIND_PACKED;
    struct coding coding = {.width = 1 + random_below(seed, random_below(seed, 8) ? 30 : 300),
                            .rows = 1 + random_below(seed, 3),
                            .channels = packed ? 3U + !!type->bits[3] : 1 + random_below(seed, 4),
                            .type = type};
    const size_t values = coding.width * coding.channels;
    const size_t row = (packed ? coding.width : values) * type->element_size;
    coding.texel_stride = (ptrdiff_t)(row + random_below(seed, 5));
    coding.value_stride = values + random_below(seed, 3);
    return (struct rows){coding, (coding.rows - 1) * (size_t)coding.texel_stride + row,
                         (coding.rows - 1) * coding.value_stride + values};
}

static GLenum random_type(struct tested *tested)
{
    return types[random_below(&tested->seed,
                              COUNT(types) - (tested->precision == SINGLE ? ONLY_IN_DOUBLE : 0))];
}

static struct coding between(struct coding coding, struct buffer texels, struct buffer values)
{
    coding.texels = texels.bytes;
    coding.values = values.bytes;
    return coding;
}

TEST_EACH(decoding_kernels_equal_the_c_ones, SETS)
{
    struct tested tested = tested_for(index);
    for (size_t round = 0; round < ROUNDS; round++) {
        const bool srgb = tested.precision == SINGLE && round % 4 == 0;
        const struct rows rows =
            random_rows(&tested, srgb ? GL_UNSIGNED_BYTE : random_type(&tested));
        const struct buffer texels = random_buffer(&tested.seed, rows.bytes);
        /* Avoid NaNs, whose bits differ between CPUs. */
        for (size_t i = 0; rows.coding.type->kind == KIND_FLOAT && i < texels.size; i++)
            texels.bytes[i] &= 0xf7;
        const struct buffer actual = random_values(&tested, rows.values, 0);
        const struct buffer expected = copy_of(actual);
        const struct coding for_c = between(rows.coding, texels, expected);
        const struct coding for_set = between(rows.coding, texels, actual);
        const size_t channels = for_c.channels, colours = channels - (channels % 2 == 0);
        if (srgb) {
            const bool weighted = colours < channels && round % 8;
            hg_kernels_c.decode_srgb(&for_c, colours, weighted);
            tested.set->decode_srgb(&for_set, colours, weighted);
        } else {
            REQUIRE(tested.in_c->decode(&for_c) == tested.kernels->decode(&for_set),
                    "the largest magnitude differs in round %zu", round);
        }
        require_same(expected, actual, tested.set, round);
        release(texels);
    }
}

/* The kernels run under several rounding modes, which must not change the integers that they
 * give. */
TEST_EACH(encoding_kernels_equal_the_c_ones, SETS)
{
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD};
    static const double specials[] = {NAN, INFINITY, -INFINITY, 1e300};
    struct tested tested = tested_for(index);
    for (size_t round = 0; round < ROUNDS; round++) {
        const bool srgb = tested.precision == SINGLE && round % 4 == 0;
        const struct rows rows =
            random_rows(&tested, srgb ? GL_UNSIGNED_BYTE : random_type(&tested));
        const struct type *const type = rows.coding.type;
        const int bits = type->bits[0] ? type->bits[0] : 8 * (int)type->element_size;
        const struct buffer values =
            random_values(&tested, rows.values, srgb && round % 8 ? 1 : bits + 1);
        if (tested.precision == DOUBLE)
            put_value(values, DOUBLE, random_below(&tested.seed, rows.values), specials[round % 4]);
        const struct buffer actual = random_buffer(&tested.seed, rows.bytes);
        const struct buffer expected = copy_of(actual);
        const struct coding for_c = between(rows.coding, expected, values);
        const struct coding for_set = between(rows.coding, actual, values);
        const size_t colours = for_c.channels - (for_c.channels % 2 == 0);
        if (srgb) {
            hg_kernels_c.encode_srgb(&for_c, colours);
            tested.set->encode_srgb(&for_set, colours);
        } else {
            tested.in_c->encode(&for_c);
            fesetround(type->kind == KIND_FLOAT || type->name == GL_UNSIGNED_INT
                           ? FE_TONEAREST
                           : modes[round % 3]);
            tested.kernels->encode(&for_set);
            fesetround(FE_TONEAREST);
        }
        require_same(expected, actual, tested.set, round);
        release(values);
    }
}

TEST_EACH(summing_kernels_equal_the_c_ones, SETS)
{
    enum { MOST_OUTPUTS = 12, MOST_TAPS = 5 };
    struct tested tested = tested_for_arithmetic(index);
    uint64_t *const seed = &tested.seed;
    for (size_t round = 0; round < ROUNDS; round++) {
        struct tap taps[MOST_OUTPUTS * MOST_TAPS];
        uint32_t ends[MOST_OUTPUTS], count = 0;
        struct sums sums = {.taps = taps, .ends = ends};
        sums.length = 1 + random_below(seed, round % 2 ? 4 : 80);
        sums.outer = 1 + random_below(seed, round % 2 ? 20 : 2);
        sums.inputs = 1 + random_below(seed, 12);
        sums.outputs = 1 + random_below(seed, MOST_OUTPUTS);
        sums.relative = tested.precision == SINGLE && random_below(seed, 2);
        for (size_t i = 0; i < sums.outputs; i++) {
            for (size_t left = 1 + random_below(seed, MOST_TAPS); left; left--) {
                const double weight = random_unit(seed) - 0.2;
                taps[count++] =
                    (struct tap){(uint32_t)random_below(seed, sums.inputs), (float)weight, weight};
            }
            ends[i] = count;
        }
        const size_t across = sums.outer * sums.length;
        const struct buffer from = random_values(&tested, sums.inputs * across, 16);
        const struct buffer actual = random_values(&tested, sums.outputs * across, 0);
        const struct buffer expected = copy_of(actual);
        const struct buffer work = random_buffer(
            seed, round % 2 ? (sums.inputs + sums.outputs) * sums.length * WORK_SIZE : 8);
        sums.work = round % 2 ? work.bytes : NULL;
        sums.from = from.bytes;
        sums.to = expected.bytes;
        tested.in_c->sum(&sums);
        sums.to = actual.bytes;
        tested.kernels->sum(&sums);
        require_same(expected, actual, tested.set, round);
        release(from);
        release(work);
    }
}

TEST_EACH(weighting_and_scaling_kernels_equal_the_c_ones, SETS)
{
    static const double factors[] = {257, 1 / 31.0, 65535, 1 / 255.0};
    struct tested tested = tested_for_arithmetic(index);
    for (size_t round = 0; round < ROUNDS; round++) {
        const size_t texels = 1 + random_below(&tested.seed, 40), step = round % 3;
        const size_t channels = step == 2 ? 1 + round / 3 % 4 : 2U << round / 3 % 2;
        const struct buffer actual = random_values(&tested, texels * channels, 8);
        const struct buffer fallback = random_values(&tested, texels * channels, 8);
        if (step == 1) {
            tested.in_c->premultiply(actual.bytes, texels, channels);
            tested.in_c->premultiply(fallback.bytes, texels, channels);
        }
        const struct buffer expected = copy_of(actual);
        for (size_t i = 0; i < 2; i++) {
            const struct value_kernels *const kernels = i ? tested.kernels : tested.in_c;
            void *const values = i ? actual.bytes : expected.bytes;
            if (step == 0)
                kernels->premultiply(values, texels, channels);
            else if (step == 1)
                kernels->unpremultiply(values, round / 6 % 2 ? fallback.bytes : NULL, 32, texels,
                                       channels);
            else
                kernels->scale(values, texels, channels, factors);
        }
        require_same(expected, actual, tested.set, round);
        release(fallback);
    }
}
