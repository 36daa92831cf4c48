/* Tests HOTGLU_COVERAGE on cut-outs of several shapes. */
#include "tests/chain/chains.h"

#include "tests/support/random.h"

#include <math.h>

enum shape { BLADES, FENCE, SPECKS, PINHOLES, CHECKS, DISC, SMOKE, NOISE, SHAPES };

static double alpha_of(enum shape shape, size_t column, size_t row, uint64_t *seed)
{
    const double x = (double)column, y = (double)row;
    switch (shape) {
    case BLADES: return sin(x * 0.7 + 2 * sin(y / 19)) > 0.3 + y / 200;
    case FENCE: return column % 8 == 0 || row % 8 == 0;
    case SPECKS: return random_unit(seed) < 0.05;
    case PINHOLES: return random_unit(seed) > 0.1;
    case CHECKS: return (double)((column + row) % 2);
    case DISC: return hypot(x - 30, y - 33) < 21;
    case SMOKE: return (1 + sin(x / 3) * sin(y / 5)) / 2 * (1 - x / 300);
    default: return pow(random_unit(seed), 3);
    }
}

static struct ref_image cut_out(enum shape shape, size_t width, size_t height, GLenum format,
                                GLenum type)
{
    struct ref_image image = ref_new((struct ref_size){width, height, 1}, format, type);
    uint64_t seed = shape;
    for (size_t i = 0; i < width * height; i++)
        image.values[(i + 1) * image.channels - 1] =
            alpha_of(shape, i % width, i / width, &seed) * ref_one(image.type, image.channels - 1);
    ref_round(&image);
    return image;
}

static double share_above(const struct ref_image *level, double cutoff)
{
    double passed = 0;
    for (size_t i = level->channels - 1; i < level->count; i += level->channels)
        passed += level->values[i] > cutoff * ref_one(level->type, level->channels - 1);
    return passed / (double)(level->size.width * level->size.height);
}

/* Returns the largest difference in coverage between level 0 and any level of 16x16 or more. */
static double worst_drift(const struct ref_image *source, const hotglu_options *options)
{
    const double cutoff = options->cutoff > 0 ? options->cutoff : 0.5;
    struct levels levels = make_levels(source, options);
    const double share = share_above(&levels.image[0], cutoff);
    double worst = 0;
    for (size_t i = 1; levels.image[i].size.height >= 16; i++)
        worst = fmax(worst, fabs(share_above(&levels.image[i], cutoff) - share));
    free_levels(&levels);
    return worst;
}

TEST_EACH(every_type_keeps_its_share_within_2_percent, SHAPES)
{
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type) ||
            (format != GL_ALPHA && !(format == GL_BGRA && ref_type(type)->fields[0])))
            continue;
        struct ref_image source = cut_out((enum shape)index, 64, 64, format, type);
        const double drift = worst_drift(&source, OPTIONS(.flags = HOTGLU_COVERAGE));
        REQUIRE(drift <= 0.02, "%s: off by %g", source.type->name, drift);
        ref_free(&source);
    }
}

TEST_EACH(other_options_keep_the_share_too, SHAPES)
{
    static const GLenum pairs[][2] = {{GL_RGBA, GL_UNSIGNED_BYTE},
                                      {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT},
                                      {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}};
    const hotglu_options options[] = {
        *OPTIONS(.flags = HOTGLU_COVERAGE, .cutoff = 0.1F),
        *OPTIONS(.flags = HOTGLU_COVERAGE | HOTGLU_NPOT, .cutoff = 0.9F),
        *OPTIONS(.flags = HOTGLU_COVERAGE | HOTGLU_NPOT | HOTGLU_SRGB | HOTGLU_ALPHA),
        *OPTIONS(.flags = HOTGLU_COVERAGE | HOTGLU_NPOT, .filter = HOTGLU_FILTER_SHARP)};
    for (size_t pair = 0; pair < COUNT(pairs); pair++) {
        struct ref_image source =
            cut_out((enum shape)index, 75, 66, pairs[pair][0], pairs[pair][1]);
        for (size_t i = 0; i < COUNT(options); i++) {
            const double drift = worst_drift(&source, &options[i]);
            REQUIRE(drift <= 0.02, "%s, options %zu: off by %g", source.type->name, i, drift);
        }
        ref_free(&source);
    }
}

TEST(without_the_flag_the_share_drifts)
{
    struct ref_image source = cut_out(FENCE, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE);
    ck_assert_double_eq(worst_drift(&source, OPTIONS(.cutoff = 0.5F)), 15.0 / 64);
    ref_free(&source);
}

/* The colours and level 0 must not change, a clear texel must stay clear, and no texel may become
 * more opaque than one that was more opaque before. */
TEST_EACH(only_the_alpha_of_sublevels_changes_and_in_order, SHAPES)
{
    struct ref_image source = cut_out((enum shape)index, 64, 32, GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t i = 0; i < source.count; i += 4)
        source.values[i] = source.values[i + 2] = (double)(i % 251);
    struct levels plain = make_levels(&source, NULL);
    struct levels kept = make_levels(&source, OPTIONS(.flags = HOTGLU_COVERAGE));
    require_same_image(&kept.image[0], &source);
    for (size_t level = 1; level < kept.count; level++) {
        const double *const before = plain.image[level].values, *const after =
                                                                    kept.image[level].values;
        double highest_below[257] = {0};
        for (size_t i = 3; i < kept.image[level].count; i += 4) {
            double *const highest = &highest_below[(size_t)before[i] + 1];
            *highest = fmax(*highest, after[i]);
        }
        for (size_t alpha = 1; alpha < 257; alpha++)
            highest_below[alpha] = fmax(highest_below[alpha], highest_below[alpha - 1]);
        for (size_t i = 0; i < kept.image[level].count; i++)
            REQUIRE(i % 4 < 3 || before[i] == 0 ? after[i] == before[i]
                                                : after[i] >= highest_below[(size_t)before[i]],
                    "level %zu, value %zu: %g became %g", level, i, before[i], after[i]);
    }
    free_levels(&kept);
    free_levels(&plain);
    ref_free(&source);
}

TEST_EACH(one_bit_of_alpha_shows_where_the_shape_is, 2)
{
    struct ref_image source =
        cut_out(DISC, 128 + 22 * index, 64 + 3 * index, GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1);
    struct levels levels = make_levels(&source, OPTIONS(.flags = HOTGLU_COVERAGE | HOTGLU_NPOT));
    for (size_t number = 1; number < 4; number++) {
        const struct ref_image *const level = &levels.image[number];
        const double step = 1 << number;
        for (size_t i = 0; i < level->count / 4; i++) {
            const size_t column = i % level->size.width, row = i / level->size.width;
            const double outside =
                hypot(((double)column + 0.5) * step - 30, ((double)row + 0.5) * step - 33) - 21;
            REQUIRE(fabs(outside) < step || level->values[4 * i + 3] == (outside < 0),
                    "level %zu, texel (%zu, %zu)", number, column, row);
        }
    }
    free_levels(&levels);
    ref_free(&source);
}

/* With the point filter, the texels of level 1 are here either all clear or all opaque, so nothing
 * says which of them should change. */
TEST_EACH(a_level_that_is_all_clear_or_all_solid_stays_so, 4)
{
    const double first = (double)(index % 2);
    struct ref_image source =
        cut_out(CHECKS, 32, 32, GL_ALPHA, index < 2 ? GL_UNSIGNED_BYTE : GL_FLOAT);
    const double one = ref_one(source.type, 0);
    for (size_t i = 0; i < source.count; i++)
        source.values[i] = fabs(source.values[i] - first * one);
    struct levels levels =
        make_levels(&source, OPTIONS(.flags = HOTGLU_COVERAGE, .filter = HOTGLU_FILTER_POINT));
    for (size_t i = 0; i < levels.image[1].count; i++)
        REQUIRE(levels.image[1].values[i] == first * one, "texel %zu", i);
    free_levels(&levels);
    ref_free(&source);
}

TEST(a_format_with_no_alpha_skips_it)
{
    struct ref_image source = cut_out(FENCE, 32, 32, GL_RGB, GL_UNSIGNED_BYTE);
    struct levels plain = make_levels(&source, NULL);
    struct levels kept = make_levels(&source, OPTIONS(.flags = HOTGLU_COVERAGE));
    for (size_t i = 0; i < kept.count; i++)
        require_same_image(&kept.image[i], &plain.image[i]);
    free_levels(&kept);
    free_levels(&plain);
    ref_free(&source);
}
