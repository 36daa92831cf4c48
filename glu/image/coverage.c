/* Keeps the coverage of a cut-out texture, which is the share of its texels that pass the alpha
 * test. Filtering blurs alpha, so thin shapes would otherwise vanish from the smaller levels.
 *
 * The unit of work is one level. Its alphas are counted in a histogram. Going down from the top of
 * the histogram finds the pivot: the bin at which enough texels have been counted. All alphas are
 * then scaled so that the pivot lands on the cut-off. */
#include "glu/image/coverage.h"

#include "glu/image/codec.h"
#include "glu/image/element.h"
#include "glu/image/scratch.h"

#include <math.h>
#include <string.h>

/* Alphas that fall in one bin count as equal. Alphas of up to 10 bits get a bin each. */
enum { BINS = 1024 };

/* This many texels of a row are decoded at once. */
enum { RUN = 64 };

struct alpha_stats {
    double full;             /* the stored alpha that means 1 */
    double failing, passing; /* the stored alphas on either side of the cut-off */
    uint64_t texels, passed;
    uint64_t histogram[BINS];
    /* These are working buffers. They are here because they are too large for a small stack. */
    uint64_t counts[2][256];
    double values[RUN * MAX_CHANNELS];
    double above[2 * RUN][MAX_CHANNELS];
    uint8_t staging[2 * RUN * MAX_TEXEL_SIZE];
};

/* How a level's alphas are to change. Texels in bins above the pivot will pass, and those in bins
 * below it will fail. The texels in the pivot's own bin are called ties. */
struct change {
    double scale;
    size_t pivot;
    /* How many ties have not been visited yet, and how many of those must pass. */
    uint64_t ties, ties_to_pass;
    uint64_t random;
};

static size_t bin_of(double alpha, double full)
{
    const double share = alpha / full;
    if (share >= 1)
        return BINS - 1;
    return share > 0 ? (size_t)(share * (BINS - 1) + 0.5) : 0;
}

/* Finds the largest alpha of the type that fails the test, and the smallest that passes. */
static void find_alphas_at_cutoff(struct alpha_stats *stats, const struct pixel *pixel,
                                  float cutoff)
{
    stats->full = hg_full_scale(pixel, pixel->format->channels - 1);
    if (pixel->type->kind != KIND_FLOAT) {
        stats->failing = floor(cutoff * stats->full);
        stats->passing = stats->failing + 1;
    } else if (pixel->type->element_size == sizeof(float)) {
        stats->failing = cutoff;
        stats->passing = nextafterf(cutoff, 1);
    } else {
        uint32_t half = half_from_float(cutoff);
        half -= float_from_half(half) > cutoff;
        stats->failing = float_from_half(half);
        stats->passing = float_from_half(half + 1);
    }
}

/* Decides whether the next tie passes. Scaling cannot separate equal alphas, and the first levels
 * of a cut-out have only a few different ones. So just enough of the ties pass, chosen at random so
 * that they form no pattern. The method is selection sampling (Knuth's Algorithm S), and the random
 * numbers come from the linear congruential generator of his MMIX. */
static bool tie_passes(struct change *change)
{
    change->random = change->random * 6364136223846793005 + 1442695040888963407;
    const bool passes = (change->random >> 24) % change->ties-- < change->ties_to_pass;
    change->ties_to_pass -= passes;
    return passes;
}

static bool is_to_pass(struct change *change, size_t bin)
{
    return bin == change->pivot ? tie_passes(change) : bin > change->pivot;
}

/* Scales an alpha, but not past 1, and makes sure that it ends on the right side of the cut-off. */
static double changed_alpha(const struct alpha_stats *stats, double scale, double alpha,
                            bool passes)
{
    const double scaled = fmin(alpha * scale, fmax(alpha, stats->full));
    return passes ? fmax(scaled, stats->passing) : fmin(scaled, stats->failing);
}

static void count_alpha(struct alpha_stats *stats, double alpha, uint64_t texels)
{
    stats->passed += alpha > stats->failing ? texels : 0;
    stats->histogram[bin_of(alpha, stats->full)] += texels;
}

/* An alpha of one or two bits is too coarse to say how much of a texel is covered. For such types,
 * a level's alpha is worked out again from the level above. */
static bool is_coarse(const struct pixel *pixel)
{
    return pixel->type->kind == KIND_PACKED && pixel->type->bits[3] <= 2;
}

static struct codec plain_codec(const struct image *image, struct alpha_stats *stats)
{
    struct codec codec;
    hg_codec(&codec, image, &(struct method){0}, hg_chosen_kernels());
    codec.staging = stats->staging;
    return codec;
}

/* Adds, to each alpha of a run, an eighth of each of the two alphas that it covers in row y and
 * slice z of the level above. */
static void add_alphas_above(const struct image *above, struct alpha_stats *stats,
                             const struct subimage *run, size_t y, size_t z)
{
    const struct codec codec = plain_codec(above, stats);
    const struct subimage row = {.x = 2 * run->x,
                                 .y = smaller(y, above->size.height - 1),
                                 .z = smaller(z, above->size.depth - 1),
                                 .width = smaller(2 * run->width, above->size.width),
                                 .rows = 1,
                                 .values = stats->above};
    hg_decode(&codec, DOUBLE, &row);
    for (size_t i = 0; i < run->width; i++) {
        const size_t left = 2 * i, right = smaller(left + 1, row.width - 1);
        stats->values[4 * i + 3] += (stats->above[left][3] + stats->above[right][3]) / 8;
    }
}

/* Replaces each alpha of a run with the mean of the 2x2x2 texels that it covers in the level above.
 * Where that level has a side of 1, the same texels are counted twice. */
static void take_alpha_from(const struct image *above, struct alpha_stats *stats,
                            const struct subimage *run)
{
    for (size_t i = 0; i < run->width; i++)
        stats->values[4 * i + 3] = 0;
    for (size_t z = 0; z < 2; z++)
        for (size_t y = 0; y < 2; y++)
            add_alphas_above(above, stats, run, 2 * run->y + y, 2 * run->z + z);
}

/* The next two functions number the rows of all slices in one sequence. */

static size_t row_count(const struct image *level)
{
    return level->size.height * level->size.depth;
}

static uint8_t *nth_row(const struct image *level, size_t row)
{
    return image_row(level, row % level->size.height, row / level->size.height);
}

/* Visits every texel of a level. If `change` is NULL, it counts the alphas in `stats`. Otherwise it
 * changes them. If `above` is not NULL, the alphas are first taken from that level. */
static void count_or_change(const struct image *level, const struct image *above,
                            struct alpha_stats *stats, struct change *change)
{
    const size_t width = level->size.width, channels = level->pixel.format->channels;
    const struct codec codec = plain_codec(level, stats);
    double *const values = stats->values;
    for (size_t y = 0; y < row_count(level); y++) {
        for (size_t x = 0; x < width; x += RUN) {
            const size_t count = smaller(RUN, width - x);
            const struct subimage run = {.x = x,
                                         .y = y % level->size.height,
                                         .z = y / level->size.height,
                                         .width = count,
                                         .rows = 1,
                                         .values = values};
            hg_decode(&codec, DOUBLE, &run);
            if (above)
                take_alpha_from(above, stats, &run);
            for (size_t i = channels - 1; i < count * channels; i += channels) {
                if (change)
                    values[i] = changed_alpha(stats, change->scale, values[i],
                                              is_to_pass(change, bin_of(values[i], stats->full)));
                else
                    count_alpha(stats, values[i], 1);
            }
            if (change)
                hg_encode(&codec, DOUBLE, &run);
        }
    }
}

/* The next two functions are faster forms of count_or_change for GL_UNSIGNED_BYTE. */

static void count_bytes(const struct image *level, struct alpha_stats *stats)
{
    const size_t step = level->pixel.size, end = row_size(level);
    /* Even and odd texels have separate counters. Otherwise, in a run of equal alphas, each
     * increment would have to wait for the one before. */
    uint64_t(*const counts)[256] = memset(stats->counts, 0, sizeof stats->counts);
    for (size_t y = 0; y < row_count(level); y++) {
        const uint8_t *const row = nth_row(level, y);
        for (size_t i = step - 1, x = 0; i < end; i += step, x++)
            counts[x % 2][row[i]]++;
    }
    for (size_t alpha = 0; alpha < 256; alpha++)
        count_alpha(stats, (double)alpha, counts[0][alpha] + counts[1][alpha]);
}

static void change_bytes(const struct image *level, const struct alpha_stats *stats,
                         struct change *change)
{
    const size_t step = level->pixel.size, end = row_size(level);
    const size_t tie = (size_t)lrint((double)change->pivot * 255 / (BINS - 1));
    const double passing_tie = changed_alpha(stats, change->scale, (double)tie, true);
    uint8_t changed[256];
    for (size_t alpha = 0; alpha < 256; alpha++)
        changed[alpha] =
            (uint8_t)lrint(changed_alpha(stats, change->scale, (double)alpha, alpha > tie));
    for (size_t y = 0; y < row_count(level); y++) {
        uint8_t *const row = nth_row(level, y);
        for (size_t i = step - 1; i < end; i += step)
            row[i] =
                row[i] == tie && tie_passes(change) ? (uint8_t)lrint(passing_tie) : changed[row[i]];
    }
}

static void count_level(struct alpha_stats *stats, const struct image *level,
                        const struct image *above)
{
    stats->texels = texel_count(level->size);
    stats->passed = 0;
    memset(stats->histogram, 0, sizeof stats->histogram);
    if (level->pixel.type->name == GL_UNSIGNED_BYTE)
        count_bytes(level, stats);
    else
        count_or_change(level, above, stats, NULL);
}

/* Works out the change that lets `wanted` texels pass. Think of the texels as sorted by falling
 * alpha. If more must pass than do now, the pivot is the bin of the last texel that must pass.
 * Otherwise it is the bin of the first texel that must fail. */
static struct change plan_change(const struct alpha_stats *stats, uint64_t wanted)
{
    const bool raise = wanted > stats->passed;
    const uint64_t rank = raise ? wanted : wanted + 1;
    uint64_t higher = 0;
    size_t pivot = BINS - 1;
    for (; pivot > 0 && higher + stats->histogram[pivot] < rank; pivot--)
        higher += stats->histogram[pivot];
    struct change change = {.scale = 1, .pivot = pivot, .ties = stats->histogram[pivot]};
    /* Fully opaque texels always pass and fully clear ones always fail, since there is no way to
     * tell which of them should change. */
    if (pivot == BINS - 1)
        change.ties_to_pass = change.ties;
    else if (pivot > 0)
        change.ties_to_pass = wanted - higher;
    if (pivot > 0 && pivot < BINS - 1 && wanted != stats->passed)
        change.scale =
            (raise ? stats->passing : stats->failing) / ((double)pivot / (BINS - 1) * stats->full);
    return change;
}

bool hg_keep_coverage(const struct image *levels, size_t count, float cutoff)
{
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &(uint64_t){sizeof(struct alpha_stats)}, &memory))
        return false;
    struct alpha_stats *const stats = memory;
    find_alphas_at_cutoff(stats, &levels[0].pixel, cutoff);
    count_level(stats, &levels[0], NULL);
    const double share = (double)stats->passed / (double)stats->texels;
    for (const struct image *level = levels + 1; level < levels + count; level++) {
        const struct image *const above = is_coarse(&level->pixel) ? level - 1 : NULL;
        count_level(stats, level, above);
        const uint64_t wanted = (uint64_t)(share * (double)stats->texels + 0.5);
        if (wanted == stats->passed && !above)
            continue;
        struct change change = plan_change(stats, wanted);
        if (level->pixel.type->name == GL_UNSIGNED_BYTE)
            change_bytes(level, stats, &change);
        else
            count_or_change(level, above, stats, &change);
    }
    hg_scratch_release(&scratch);
    return true;
}
