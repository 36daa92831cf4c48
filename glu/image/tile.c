/* Makes one tile of the general path. It decodes the tile's window of the source, filters the
 * values along each axis in turn, and encodes the result. At every step the values lie texel after
 * texel, row after row and slice after slice, with no gaps. */
#include "glu/image/tile.h"

#include "glu/image/element.h"

/* The sharp filter's colour is not trusted where alpha is below this share of 1: see method.h. */
#define FAINT_ALPHA 0.125

/* If a window's largest magnitude is below this, its products with small weights would be subnormal
 * floats, and would lose bits. */
#define LEAST_IN_SINGLE 0x1p-80F

bool hg_tile_open(struct tile *tile, struct resize_plan *plan)
{
    if (!hg_take_tile_buffers(&tile->buffers, plan))
        return false;
    tile->plan = plan;
    plan->decoder.staging = plan->encoder.staging = tile->buffers.staging;
    for (size_t axis = 0; axis < AXES; axis++)
        tile->windows[axis] = (struct window){.first_output = SIZE_MAX}; /* not placed yet */
    return true;
}

void hg_tile_close(struct tile *tile)
{
    hg_scratch_release(&tile->buffers.scratch);
}

/* Moves the window along one axis, and lists its taps. If it is in place already, the taps are
 * kept. */
static void move_tile(struct tile *tile, size_t axis, size_t first_output, size_t chunk)
{
    const struct resize_plan *const plan = tile->plan;
    const struct axis *const widest = &plan->axes[MAIN_FILTER][axis];
    struct window *const window = &tile->windows[axis];
    if (window->first_output == first_output && window->chunk == chunk)
        return;
    *window = hg_place_window(widest, plan->sides[axis], first_output, chunk);
    for (size_t i = 0; i < plan->filters && axis_changes(widest); i++)
        hg_list_taps(&tile->buffers.filters[i].lists[axis], &plan->axes[i][axis], window);
}

static size_t output_texels(const struct tile *tile)
{
    return tile->windows[X].outputs * tile->windows[Y].outputs * tile->windows[Z].outputs;
}

static void *value_at(void *values, size_t index, enum precision precision)
{
    return (char *)values + index * value_size(precision);
}

/* Reading */

/* Returns the source coordinate of a place in the window, which may have wrapped round the edge. */
static size_t input_at(const struct tile *tile, size_t axis, size_t place)
{
    const size_t texel = tile->windows[axis].first_input + place;
    const size_t side = tile->plan->axes[MAIN_FILTER][axis].in;
    return texel < side ? texel : texel - side;
}

/* Returns how many texels there are from a place in the window to the window's end or the source's
 * edge, whichever comes first. */
static size_t run_from(const struct tile *tile, size_t axis, size_t place)
{
    return smaller(tile->windows[axis].inputs - place,
                   tile->plan->axes[MAIN_FILTER][axis].in - input_at(tile, axis, place));
}

/* Decodes the window, and returns its largest magnitude as hg_decode does. Each slice of the window
 * is one rectangle of the source, or up to four if it wraps round the edges. `filter` matters only
 * when reading an intermediate image, of which each filter has its own. */
static uint32_t read_window(const struct tile *tile, enum precision precision, size_t filter)
{
    const struct resize_plan *const plan = tile->plan;
    const size_t width = tile->windows[X].inputs, height = tile->windows[Y].inputs;
    size_t largest = 0;
    for (size_t z = 0; z < tile->windows[Z].inputs; z++) {
        for (size_t y = 0; y < height; y += run_from(tile, Y, y)) {
            for (size_t x = 0; x < width; x += run_from(tile, X, x)) {
                const size_t first = ((z * height + y) * width + x) * plan->channels;
                const struct subimage subimage = {
                    .x = input_at(tile, X, x),
                    .y = input_at(tile, Y, y),
                    .z = input_at(tile, Z, z),
                    .width = run_from(tile, X, x),
                    .rows = run_from(tile, Y, y),
                    .values = value_at(tile->buffers.window, first, precision),
                    .value_stride = width * plan->channels};
                if (plan->stage.from_intermediate)
                    hg_intermediate_read(plan->stage.from_intermediate, filter, &subimage);
                else
                    largest = larger(largest, hg_decode(&plan->decoder, precision, &subimage));
            }
        }
    }
    return (uint32_t)largest;
}

/* Magnitudes are compared by their bits, which puts infinities and NaNs above all others. */
static bool is_in_range_of_single(const struct resize_plan *plan, uint32_t largest)
{
    const union float_bits least = {LEAST_IN_SINGLE}, most = {plan->most_in_single};
    return largest == 0 || (largest >= least.bits && largest <= most.bits);
}

/* Decodes the window in the planned precision, and again as doubles if it holds floats that are too
 * large or too small for that. Returns the precision that the values are in. */
static enum precision read_window_accurately(const struct tile *tile)
{
    const enum precision planned = tile->plan->precision;
    const uint32_t largest = read_window(tile, planned, MAIN_FILTER);
    if (planned == DOUBLE || is_in_range_of_single(tile->plan, largest))
        return planned;
    read_window(tile, DOUBLE, MAIN_FILTER);
    return DOUBLE;
}

/* Filtering */

/* Filters the window along each axis that changes, and returns the buffer that holds the result. */
static void *filter_window(const struct tile *tile, size_t filter, enum precision precision)
{
    const struct resize_plan *const plan = tile->plan;
    const struct filter_buffers *const buffers = &tile->buffers.filters[filter];
    size_t sides[AXES] = {tile->windows[X].inputs, tile->windows[Y].inputs,
                          tile->windows[Z].inputs};
    void *values = tile->buffers.window;
    for (size_t pass = 0; pass < plan->passes; pass++) {
        const size_t axis = plan->order[pass];
        struct sums sums = {.to = buffers->passes[pass % 2],
                            .from = values,
                            .outer = 1,
                            .inputs = sides[axis],
                            .outputs = tile->windows[axis].outputs,
                            .length = plan->channels,
                            .taps = buffers->lists[axis].taps,
                            .ends = buffers->lists[axis].ends,
                            .relative = plan->keeps_constants && precision == SINGLE,
                            .work = axis == X ? tile->buffers.transposed : NULL};
        /* The kernel sees the values as an array of three dimensions, with this axis in the middle.
         * The axes before it make up the inner dimension, and those after it the outer. */
        for (size_t other = 0; other < AXES; other++) {
            sums.length *= other < axis ? sides[other] : 1;
            sums.outer *= other > axis ? sides[other] : 1;
        }
        plan->kernels->values[precision].sum(&sums);
        sides[axis] = sums.outputs;
        values = sums.to;
    }
    return values;
}

/* Writing */

/* Encoding rounds a half to the even neighbour. A mean of four integers is a multiple of a quarter,
 * so adding an eighth makes the halves round up, and changes no other result. */
static void push_halves_up(void *means, size_t count, enum precision precision)
{
    for (size_t i = 0; i < count; i++) {
        if (precision == SINGLE)
            ((float *)means)[i] += 0.125F;
        else
            ((double *)means)[i] += 0.125;
    }
}

/* Describes one slice of the tile's outputs. */
static struct subimage output_slice(const struct tile *tile, size_t z, void *values,
                                    enum precision precision)
{
    const struct window *const windows = tile->windows;
    const size_t stride = windows[X].outputs * tile->plan->channels;
    return (struct subimage){.x = windows[X].first_output,
                             .y = windows[Y].first_output,
                             .z = windows[Z].first_output + z,
                             .width = windows[X].outputs,
                             .rows = windows[Y].outputs,
                             .values = value_at(values, z * windows[Y].outputs * stride, precision),
                             .value_stride = stride};
}

static void write_to_intermediate(const struct tile *tile, void *const results[MAX_FILTERS])
{
    for (size_t i = 0; i < tile->plan->filters; i++) {
        for (size_t z = 0; z < tile->windows[Z].outputs; z++) {
            const struct subimage slice = output_slice(tile, z, results[i], DOUBLE);
            hg_intermediate_write(tile->plan->stage.to_intermediate, i, &slice);
        }
    }
}

static void write_to_image(const struct tile *tile, enum precision precision,
                           void *const results[MAX_FILTERS])
{
    const struct resize_plan *const plan = tile->plan;
    const struct value_kernels *const kernels = &plan->kernels->values[precision];
    const size_t channels = plan->channels, texels = output_texels(tile);
    void *const values = results[MAIN_FILTER];
    if (plan->decoder.weighted) {
        const double faint = FAINT_ALPHA * hg_full_scale(&plan->decoder.pixel, channels - 1);
        kernels->unpremultiply(values, results[BOX_FOR_FAINT_TEXELS], faint, texels, channels);
    }
    if (plan->rounds_halves_up)
        push_halves_up(values, texels * channels, precision);
    if (plan->converts)
        kernels->scale(values, texels, channels, plan->factors);
    for (size_t z = 0; z < tile->windows[Z].outputs; z++) {
        const struct subimage slice = output_slice(tile, z, values, precision);
        hg_encode(&plan->encoder, precision, &slice);
    }
}

/* Computing a tile's outputs, either from one window or in chunks */

/* Sets results[i] to the outputs of filter i, and returns their precision. */
static enum precision filter_at_once(const struct tile *tile, void *results[MAX_FILTERS])
{
    const enum precision precision = read_window_accurately(tile);
    results[MAIN_FILTER] = filter_window(tile, MAIN_FILTER, precision);
    if (tile->plan->filters > 1) {
        if (tile->plan->stage.from_intermediate)
            read_window(tile, precision, BOX_FOR_FAINT_TEXELS);
        results[BOX_FOR_FAINT_TEXELS] = filter_window(tile, BOX_FOR_FAINT_TEXELS, precision);
    }
    return precision;
}

/* Adds the present chunk's part of each filter's sums, and adds its weight to the filter's total.
 * Only an axis that shrinks has chunks, so the source is never an intermediate image. */
static void add_chunk(const struct tile *tile, bool is_first, double totals[MAX_FILTERS])
{
    const struct resize_plan *const plan = tile->plan;
    const size_t count = output_texels(tile) * plan->channels;
    read_window(tile, DOUBLE, MAIN_FILTER);
    for (size_t i = 0; i < plan->filters; i++) {
        const struct filter_buffers *const buffers = &tile->buffers.filters[i];
        const double *const share = filter_window(tile, i, DOUBLE);
        for (size_t k = 0; k < count; k++)
            buffers->chunk_sums[k] = is_first ? share[k] : buffers->chunk_sums[k] + share[k];
        double weight = 1;
        for (size_t pass = 0; pass < plan->passes; pass++)
            weight *= buffers->lists[plan->order[pass]].total;
        totals[i] += weight;
    }
}

static double *mean_of_chunks(const struct tile *tile, size_t filter,
                              const double totals[MAX_FILTERS])
{
    double *const sums = tile->buffers.filters[filter].chunk_sums;
    const size_t count = output_texels(tile) * tile->plan->channels;
    for (size_t i = 0; i < count; i++)
        sums[i] /= totals[filter];
    return sums;
}

static enum precision filter_in_chunks(struct tile *tile, void *results[MAX_FILTERS])
{
    const struct window *const windows = tile->windows;
    double totals[MAX_FILTERS] = {0};
    for (size_t x = 0; x < windows[X].chunks; x++) {
        move_tile(tile, X, windows[X].first_output, x);
        for (size_t y = 0; y < windows[Y].chunks; y++) {
            move_tile(tile, Y, windows[Y].first_output, y);
            for (size_t z = 0; z < windows[Z].chunks; z++) {
                move_tile(tile, Z, windows[Z].first_output, z);
                add_chunk(tile, x == 0 && y == 0 && z == 0, totals);
            }
        }
    }
    results[MAIN_FILTER] = mean_of_chunks(tile, MAIN_FILTER, totals);
    if (tile->plan->filters > 1)
        results[BOX_FOR_FAINT_TEXELS] = mean_of_chunks(tile, BOX_FOR_FAINT_TEXELS, totals);
    return DOUBLE;
}

void hg_tile_make(struct tile *tile, const size_t first_output[AXES])
{
    for (size_t axis = 0; axis < AXES; axis++)
        move_tile(tile, axis, first_output[axis], 0);
    void *results[MAX_FILTERS] = {NULL};
    const enum precision precision =
        tile->plan->in_chunks ? filter_in_chunks(tile, results) : filter_at_once(tile, results);
    if (tile->plan->stage.to_intermediate)
        write_to_intermediate(tile, results);
    else
        write_to_image(tile, precision, results);
}
