#include "glu/image/resample.h"

#include "glu/image/axis.h"
#include "glu/image/light.h"
#include "glu/image/scratch.h"

#include <string.h>

/* Longer sums are made of partial sums of this many terms. Otherwise rounding errors in a sum of
 * millions of 32-bit values add up to whole steps. */
enum { BATCH = 4096 };

enum { MAX_KEPT_ROWS = 16 };

struct tap {
    size_t offset; /* in a row of values */
    double weight;
};

/* Makes a row of output: first the weighted sum of whole source rows, then sums along that. But
 * where many output rows use each source row, the sums along it come first and are kept. */
struct pass {
    const struct image *source;
    const struct light *light;
    struct axis x, y, z;
    struct tap *taps; /* of all the outputs in a row, one after another */
    size_t *tap_counts;
    double *y_weights, *z_weights;
    double *rows_sum, *earlier_batches, *result;
    double *kept; /* NULL, or y.max_taps rows */
    ptrdiff_t kept_positions[MAX_KEPT_ROWS];
    struct scratch scratch;
};

static bool start_pass(struct pass *pass, const struct image *source, struct extent size,
                       const struct light *light, enum filter filter, bool wrap)
{
    pass->source = source;
    pass->light = light;
    pass->x = hg_axis(source->size.width, size.width, filter, wrap);
    pass->y = hg_axis(source->size.height, size.height, filter, wrap);
    pass->z = hg_axis(source->size.depth, size.depth, filter, wrap);
    const size_t channels = light->channels;
    const uint64_t outputs = pass->x.in == pass->x.out ? 0 : size.width;
    const uint64_t row = (uint64_t)source->size.width * channels * sizeof(double);
    const uint64_t result = outputs * channels * sizeof(double);
    const bool keep = outputs && pass->z.in == 1 && pass->y.max_taps <= MAX_KEPT_ROWS &&
                      (pass->y.out > pass->y.in || pass->y.filter == FILTER_SHARP);
    const uint64_t sizes[] = {
        outputs * pass->x.max_taps * sizeof(struct tap),
        outputs * sizeof(size_t),
        (uint64_t)larger(pass->x.max_taps, pass->y.max_taps) * sizeof(double),
        (uint64_t)pass->z.max_taps * sizeof(double),
        row,
        (uint64_t)pass->y.max_taps * pass->z.max_taps > BATCH ? row : 0,
        result,
        keep ? pass->y.max_taps * result : 0,
    };
    void *parts[LENGTH(sizes)];
    if (!hg_scratch_take(&pass->scratch, LENGTH(sizes), sizes, parts))
        return false;
    pass->taps = parts[0];
    pass->tap_counts = parts[1];
    pass->y_weights = parts[2];
    pass->z_weights = parts[3];
    pass->rows_sum = parts[4];
    pass->earlier_batches = parts[5];
    pass->result = outputs ? parts[6] : pass->rows_sum;
    pass->kept = keep ? parts[7] : NULL;
    for (size_t i = 0; i < MAX_KEPT_ROWS; i++)
        pass->kept_positions[i] = PTRDIFF_MIN;

    double *const weights = pass->y_weights; /* free until the first row */
    struct tap *tap = pass->taps;
    for (size_t x = 0; x < outputs; x++) {
        const struct taps taps = hg_axis_taps(&pass->x, x, weights);
        pass->tap_counts[x] = taps.count;
        for (size_t i = 0; i < taps.count; i++)
            *tap++ = (struct tap){axis_texel(&pass->x, taps.first + (ptrdiff_t)i) * channels,
                                  weights[i]};
    }
    return true;
}

static void accumulate(double *restrict sum, const double *restrict values, size_t count,
                       double weight, bool first)
{
    if (first)
        for (size_t i = 0; i < count; i++)
            sum[i] = values[i] * weight;
    else
        for (size_t i = 0; i < count; i++)
            sum[i] += values[i] * weight;
}

static void add_row(const struct pass *pass, const uint8_t *row, double weight, bool first)
{
    const size_t width = pass->x.in, channels = pass->light->channels;
    double values[RUN * MAX_CHANNELS];
    for (size_t x = 0; x < width; x += RUN) {
        const size_t count = smaller(RUN, width - x);
        hg_decode(pass->source, row, x, count, values);
        hg_light_enter(pass->light, values, count);
        accumulate(pass->rows_sum + x * channels, values, count * channels, weight, first);
    }
}

static void sum_rows(const struct pass *pass, size_t y, size_t z)
{
    const struct taps rows = hg_axis_taps(&pass->y, y, pass->y_weights);
    const struct taps slices = hg_axis_taps(&pass->z, z, pass->z_weights);
    const size_t length = pass->x.in * pass->light->channels;
    uint64_t added = 0;
    for (size_t k = 0; k < slices.count; k++) {
        const size_t slice = axis_texel(&pass->z, slices.first + (ptrdiff_t)k);
        for (size_t j = 0; j < rows.count; j++, added++) {
            const size_t row = axis_texel(&pass->y, rows.first + (ptrdiff_t)j);
            if (added && added % BATCH == 0)
                accumulate(pass->earlier_batches, pass->rows_sum, length, 1, added == BATCH);
            add_row(pass, image_row(pass->source, row, slice),
                    pass->z_weights[k] * pass->y_weights[j], added % BATCH == 0);
        }
    }
    if (added > BATCH)
        accumulate(pass->rows_sum, pass->earlier_batches, length, 1, false);
}

SPECIALISED void sum_channels(const struct pass *pass, double *result, size_t channels)
{
    const struct tap *tap = pass->taps;
    for (size_t x = 0; x < pass->x.out; x++) {
        /* Adding to -0 changes nothing, not even the sign of a zero. */
        double total[MAX_CHANNELS] = {-0.0, -0.0, -0.0, -0.0};
        for (const struct tap *const end = tap + pass->tap_counts[x]; tap < end;) {
            const struct tap *const batch_end = end - tap > BATCH ? tap + BATCH : end;
            double sum[MAX_CHANNELS] = {-0.0, -0.0, -0.0, -0.0};
            for (; tap < batch_end; tap++)
                for (size_t channel = 0; channel < channels; channel++)
                    sum[channel] += pass->rows_sum[tap->offset + channel] * tap->weight;
            for (size_t channel = 0; channel < channels; channel++)
                total[channel] += sum[channel];
        }
        for (size_t channel = 0; channel < channels; channel++)
            result[x * channels + channel] = total[channel];
    }
}

static void sum_along_row(const struct pass *pass, double *result)
{
    switch (pass->light->channels) {
    case 1: sum_channels(pass, result, 1); break;
    case 2: sum_channels(pass, result, 2); break;
    case 3: sum_channels(pass, result, 3); break;
    default: sum_channels(pass, result, 4);
    }
}

static void sum_kept_rows(struct pass *pass, size_t y)
{
    const struct taps rows = hg_axis_taps(&pass->y, y, pass->y_weights);
    const size_t length = pass->x.out * pass->light->channels, slots = pass->y.max_taps;
    for (size_t j = 0; j < rows.count; j++) {
        const ptrdiff_t position = rows.first + (ptrdiff_t)j;
        const size_t slot = (size_t)(position + MAX_KEPT_ROWS) % slots;
        double *const kept = pass->kept + slot * length;
        if (pass->kept_positions[slot] != position) {
            add_row(pass, image_row(pass->source, axis_texel(&pass->y, position), 0), 1, true);
            sum_along_row(pass, kept);
            pass->kept_positions[slot] = position;
        }
        accumulate(pass->result, kept, length, pass->y_weights[j], j == 0);
    }
}

static double *make_row(struct pass *pass, size_t y, size_t z)
{
    if (pass->kept) {
        sum_kept_rows(pass, y);
    } else {
        sum_rows(pass, y, z);
        if (pass->result != pass->rows_sum)
            sum_along_row(pass, pass->result);
    }
    hg_light_leave(pass->light, pass->result, pass->x.out);
    return pass->result;
}

/* Negative lobes can cancel a texel's alpha, and dividing by what is left gives wild colours.
 * Such a texel, and one that only ringing has given any alpha, takes the box's colour. */
static void steady_colours(const struct light *light, double *sharp, const double *box,
                           size_t texels)
{
    const size_t alpha = light->colours;
    const double faint = light->full_out[alpha] / 8;
    for (size_t x = 0; x < texels; x++, sharp += light->channels, box += light->channels)
        if (sharp[alpha] < faint)
            memcpy(sharp, box, light->colours * sizeof *sharp);
}

bool hg_resample(const struct image *source, const struct image *output,
                 const struct method *method, enum rounding rounding)
{
    const struct light light = hg_light(&source->pixel, &output->pixel, method);
    const struct extent size = output->size;
    const bool steadied = method->filter == FILTER_SHARP && method->weigh_alpha;
    struct pass pass, box;
    if (!start_pass(&pass, source, size, &light, method->filter, method->wrap))
        return false;
    if (steadied && !start_pass(&box, source, size, &light, FILTER_BOX, false)) {
        hg_scratch_release(&pass.scratch);
        return false;
    }
    for (size_t z = 0; z < size.depth; z++) {
        for (size_t y = 0; y < size.height; y++) {
            double *const values = make_row(&pass, y, z);
            if (steadied)
                steady_colours(&light, values, make_row(&box, y, z), size.width);
            hg_encode(output, image_row(output, y, z), 0, size.width, values, rounding);
        }
    }
    if (steadied)
        hg_scratch_release(&box.scratch);
    hg_scratch_release(&pass.scratch);
    return true;
}
