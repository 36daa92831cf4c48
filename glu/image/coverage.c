/* Counts each level's alphas in a histogram, and finds there the scale that lets enough pass. */
#include "glu/image/coverage.h"

#include "glu/image/codec.h"
#include "glu/image/element.h"
#include "glu/image/scratch.h"

#include <math.h>
#include <string.h>

/* Alphas that fall in one bin count as equal. Up to 10 bits, each has a bin of its own. */
enum { BINS = 1024 };

/* How many texels are decoded at once. */
enum { RUN = 64 };

struct survey {
    double full;
    double failing, passing; /* the stored alphas on either side of the cut-off */
    uint64_t texels, passed;
    uint64_t histogram[BINS];
    /* Room to work in, which is too much for a small stack. */
    uint64_t counts[2][256];
    double values[RUN * MAX_CHANNELS], above[2 * RUN][MAX_CHANNELS];
    uint8_t staging[2 * RUN * MAX_TEXEL_SIZE];
};

/* How a level changes. Texels above the pivot's bin will pass, and those below it fail. */
struct change {
    double scale;
    size_t pivot;
    uint64_t ties, ties_to_pass; /* in the pivot's bin, among the texels still to come */
    uint64_t random;
};

static size_t bin_of(double alpha, double full)
{
    const double share = alpha / full;
    return share >= 1 ? BINS - 1 : share > 0 ? (size_t)(share * (BINS - 1) + 0.5) : 0;
}

static void find_neighbours(struct survey *survey, const struct pixel *pixel, float cutoff)
{
    survey->full = hg_full_scale(pixel, pixel->format->channels - 1);
    if (pixel->type->kind != KIND_FLOAT) {
        survey->failing = floor(cutoff * survey->full);
        survey->passing = survey->failing + 1;
    } else if (pixel->type->element_size == sizeof(float)) {
        survey->failing = cutoff;
        survey->passing = nextafterf(cutoff, 1);
    } else {
        uint32_t half = half_from_float(cutoff);
        half -= float_from_half(half) > cutoff;
        survey->failing = float_from_half(half);
        survey->passing = float_from_half(half + 1);
    }
}

/* Scaling alone cannot part equal alphas, and the first levels of a cut-out have only a few
 * different ones. So just enough of the ties pass, drawn at random so as to make no pattern. */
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

static double changed_alpha(const struct survey *survey, double scale, double alpha, bool passes)
{
    const double scaled = fmin(alpha * scale, fmax(alpha, survey->full));
    return passes ? fmax(scaled, survey->passing) : fmin(scaled, survey->failing);
}

static void count_alpha(struct survey *survey, double alpha, uint64_t texels)
{
    survey->passed += alpha > survey->failing ? texels : 0;
    survey->histogram[bin_of(alpha, survey->full)] += texels;
}

/* One or two bits of alpha have rounded away how much of a texel is covered. */
static bool is_coarse(const struct pixel *pixel)
{
    return pixel->type->kind == KIND_PACKED && pixel->type->bits[3] <= 2;
}

static struct codec plain_codec(const struct image *image, struct survey *survey)
{
    struct codec codec;
    hg_codec(&codec, image, &(struct method){0}, hg_chosen_kernels());
    codec.staging = survey->staging;
    return codec;
}

/* Adds, to each alpha of a run, its share of the two above it in one row. */
static void add_alphas_above(const struct image *above, struct survey *survey,
                             const struct subimage *run, size_t y, size_t z)
{
    const struct codec codec = plain_codec(above, survey);
    const struct subimage row = {.x = 2 * run->x,
                                 .y = smaller(y, above->size.height - 1),
                                 .z = smaller(z, above->size.depth - 1),
                                 .width = smaller(2 * run->width, above->size.width),
                                 .rows = 1,
                                 .values = survey->above};
    hg_decode(&codec, DOUBLE, &row);
    for (size_t i = 0; i < run->width; i++) {
        const size_t left = 2 * i, right = smaller(left + 1, row.width - 1);
        survey->values[4 * i + 3] += (survey->above[left][3] + survey->above[right][3]) / 8;
    }
}

/* Replaces each alpha of a run with the mean of the block above it. Along a side that is 1, the
 * block has the same texels twice. */
static void take_alpha_from(const struct image *above, struct survey *survey,
                            const struct subimage *run)
{
    for (size_t i = 0; i < run->width; i++)
        survey->values[4 * i + 3] = 0;
    for (size_t z = 0; z < 2; z++)
        for (size_t y = 0; y < 2; y++)
            add_alphas_above(above, survey, run, 2 * run->y + y, 2 * run->z + z);
}

/* Rows are counted on through the slices. */

static size_t row_count(const struct image *level)
{
    return level->size.height * level->size.depth;
}

static uint8_t *nth_row(const struct image *level, size_t row)
{
    return image_row(level, row % level->size.height, row / level->size.height);
}

/* Adds the level to the survey or, given a change, makes that. `above` may be NULL. */
static void visit(const struct image *level, const struct image *above, struct survey *survey,
                  struct change *change)
{
    const size_t width = level->size.width, channels = level->pixel.format->channels;
    const struct codec codec = plain_codec(level, survey);
    double *const values = survey->values;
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
                take_alpha_from(above, survey, &run);
            for (size_t i = channels - 1; i < count * channels; i += channels) {
                if (change)
                    values[i] = changed_alpha(survey, change->scale, values[i],
                                              is_to_pass(change, bin_of(values[i], survey->full)));
                else
                    count_alpha(survey, values[i], 1);
            }
            if (change)
                hg_encode(&codec, DOUBLE, &run);
        }
    }
}

/* These two do what `visit` does, for GL_UNSIGNED_BYTE, by tables. */

static void survey_bytes(const struct image *level, struct survey *survey)
{
    const size_t step = level->pixel.size, end = row_size(level);
    /* Neighbours count apart, or in a solid run each increment would wait for the last. */
    uint64_t(*const counts)[256] = memset(survey->counts, 0, sizeof survey->counts);
    for (size_t y = 0; y < row_count(level); y++) {
        const uint8_t *const row = nth_row(level, y);
        for (size_t i = step - 1, x = 0; i < end; i += step, x++)
            counts[x % 2][row[i]]++;
    }
    for (size_t alpha = 0; alpha < 256; alpha++)
        count_alpha(survey, (double)alpha, counts[0][alpha] + counts[1][alpha]);
}

static void change_bytes(const struct image *level, const struct survey *survey,
                         struct change *change)
{
    const size_t step = level->pixel.size, end = row_size(level);
    const size_t tie = (size_t)lrint((double)change->pivot * 255 / (BINS - 1));
    const double passing_tie = changed_alpha(survey, change->scale, (double)tie, true);
    uint8_t changed[256];
    for (size_t alpha = 0; alpha < 256; alpha++)
        changed[alpha] =
            (uint8_t)lrint(changed_alpha(survey, change->scale, (double)alpha, alpha > tie));
    for (size_t y = 0; y < row_count(level); y++) {
        uint8_t *const row = nth_row(level, y);
        for (size_t i = step - 1; i < end; i += step)
            row[i] =
                row[i] == tie && tie_passes(change) ? (uint8_t)lrint(passing_tie) : changed[row[i]];
    }
}

static void take_survey(struct survey *survey, const struct image *level, const struct image *above)
{
    survey->texels = texel_count(level->size);
    survey->passed = 0;
    memset(survey->histogram, 0, sizeof survey->histogram);
    if (level->pixel.type->name == GL_UNSIGNED_BYTE)
        survey_bytes(level, survey);
    else
        visit(level, above, survey, NULL);
}

/* The pivot is the last texel that must come to pass, or the first that must cease to. */
static struct change plan_change(const struct survey *survey, uint64_t wanted)
{
    const bool raise = wanted > survey->passed;
    const uint64_t rank = raise ? wanted : wanted + 1;
    uint64_t higher = 0;
    size_t pivot = BINS - 1;
    for (; pivot > 0 && higher + survey->histogram[pivot] < rank; pivot--)
        higher += survey->histogram[pivot];
    struct change change = {.scale = 1, .pivot = pivot, .ties = survey->histogram[pivot]};
    /* Nothing says which solid texels should vanish, or which clear ones should show. */
    change.ties_to_pass = pivot == BINS - 1 ? change.ties : pivot ? wanted - higher : 0;
    if (pivot > 0 && pivot < BINS - 1 && wanted != survey->passed)
        change.scale = (raise ? survey->passing : survey->failing) /
                       ((double)pivot / (BINS - 1) * survey->full);
    return change;
}

bool hg_keep_coverage(const struct image *levels, size_t count, float cutoff)
{
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &(uint64_t){sizeof(struct survey)}, &memory))
        return false;
    struct survey *const survey = memory;
    find_neighbours(survey, &levels[0].pixel, cutoff);
    take_survey(survey, &levels[0], NULL);
    const double share = (double)survey->passed / (double)survey->texels;
    for (const struct image *level = levels + 1; level < levels + count; level++) {
        const struct image *const above = is_coarse(&level->pixel) ? level - 1 : NULL;
        take_survey(survey, level, above);
        const uint64_t wanted = (uint64_t)(share * (double)survey->texels + 0.5);
        if (wanted == survey->passed && !above)
            continue;
        struct change change = plan_change(survey, wanted);
        if (level->pixel.type->name == GL_UNSIGNED_BYTE)
            change_bytes(level, survey, &change);
        else
            visit(level, above, survey, &change);
    }
    hg_scratch_release(&scratch);
    return true;
}
