#include "glu/image/coverage.h"

#include "glu/image/codec.h"
#include "glu/image/element.h"

#include <math.h>

/* Alphas that fall in one bin count as equal. Up to 10 bits, each has a bin of its own. */
enum { BINS = 1024 };

struct survey {
    double full;
    double failing, passing; /* the stored alphas on either side of the cut-off */
    uint64_t texels, passed;
    uint64_t histogram[BINS];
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
static double changed_alpha(const struct survey *survey, struct change *change, double alpha)
{
    const size_t bin = bin_of(alpha, survey->full);
    bool passes = bin > change->pivot;
    if (bin == change->pivot) {
        change->random = change->random * 6364136223846793005 + 1442695040888963407;
        passes = (change->random >> 24) % change->ties-- < change->ties_to_pass;
        change->ties_to_pass -= passes;
    }
    const double scaled = fmin(alpha * change->scale, fmax(alpha, survey->full));
    return passes ? fmax(scaled, survey->passing) : fmin(scaled, survey->failing);
}

/* Adds the level to the survey or, given a change, makes that. */
static void visit(const struct image *level, struct survey *survey, struct change *change)
{
    const size_t width = level->size.width, channels = level->pixel.format->channels;
    double values[RUN * MAX_CHANNELS];
    for (size_t y = 0; y < level->size.height; y++) {
        uint8_t *const row = image_row(level, y, 0);
        for (size_t x = 0; x < width; x += RUN) {
            const size_t count = smaller(RUN, width - x);
            hg_decode(level, row, x, count, values);
            for (size_t i = channels - 1; i < count * channels; i += channels) {
                if (change) {
                    values[i] = changed_alpha(survey, change, values[i]);
                } else {
                    survey->passed += values[i] > survey->failing;
                    survey->histogram[bin_of(values[i], survey->full)]++;
                }
            }
            if (change)
                hg_encode(level, row, x, count, values, ROUND_EVEN);
        }
    }
}

static void take_survey(struct survey *survey, const struct image *level)
{
    survey->texels = (uint64_t)level->size.width * level->size.height;
    survey->passed = 0;
    memset(survey->histogram, 0, sizeof survey->histogram);
    visit(level, survey, NULL);
}

/* The pivot is the last texel that must come to pass, or the first that must cease to. */
static bool plan_change(struct change *change, const struct survey *survey, uint64_t wanted)
{
    const bool raise = wanted > survey->passed;
    const uint64_t rank = raise ? wanted : wanted + 1;
    uint64_t above = 0;
    size_t pivot = BINS - 1;
    for (; above + survey->histogram[pivot] < rank; pivot--)
        above += survey->histogram[pivot];
    /* Nothing says which clear texels should show, or which solid ones should vanish. */
    if (pivot == 0 || pivot == BINS - 1)
        return false;
    const double alpha = (double)pivot / (BINS - 1) * survey->full;
    *change = (struct change){.scale = (raise ? survey->passing : survey->failing) / alpha,
                              .pivot = pivot,
                              .ties = survey->histogram[pivot],
                              .ties_to_pass = wanted - above};
    return true;
}

void hg_keep_coverage(const struct image *levels, size_t count, float cutoff)
{
    struct survey survey;
    find_neighbours(&survey, &levels[0].pixel, cutoff);
    take_survey(&survey, &levels[0]);
    const double share = (double)survey.passed / (double)survey.texels;
    for (size_t i = 1; i < count; i++) {
        take_survey(&survey, &levels[i]);
        const uint64_t wanted = (uint64_t)(share * (double)survey.texels + 0.5);
        struct change change;
        if (wanted != survey.passed && plan_change(&change, &survey, wanted))
            visit(&levels[i], &survey, &change);
    }
}
