/* Works out the size of each buffer that a tile needs, and takes them all as one block of scratch
 * memory. */
#include "glu/image/tile-buffers.h"

/* The block holds three buffers that the filters share, and then a set of buffers for each
 * filter. */
enum { WINDOW_BUFFER, STAGING_BUFFER, TRANSPOSED_BUFFER, SHARED_BUFFERS };
enum {
    FIRST_PASS_BUFFER,
    SECOND_PASS_BUFFER,
    CHUNK_SUMS_BUFFER,
    TAPS_BUFFERS, /* one for each axis */
    ENDS_BUFFERS = TAPS_BUFFERS + AXES,
    FILTER_BUFFERS = ENDS_BUFFERS + AXES
};

static size_t first_buffer_of(size_t filter)
{
    return SHARED_BUFFERS + filter * FILTER_BUFFERS;
}

static size_t output_texels(const struct resize_plan *plan)
{
    return plan->sides[X].outputs * plan->sides[Y].outputs * plan->sides[Z].outputs;
}

/* Returns the most texels that a tile can have at any step between its window and its outputs. */
static size_t most_texels(const struct resize_plan *plan)
{
    size_t texels = 1;
    for (size_t i = 0; i < AXES; i++)
        texels *= larger(plan->sides[i].inputs, plan->sides[i].outputs);
    return texels;
}

/* A source of floats always gets room for doubles, since any tile may turn out to need them. */
static size_t bytes_of_values(const struct resize_plan *plan)
{
    const bool floats = plan->decoder.pixel.type->kind == KIND_FLOAT;
    return most_texels(plan) * plan->channels * value_size(floats ? DOUBLE : plan->precision);
}

/* Once the last filter has made its first pass, nothing needs the window's values. So its second
 * pass writes over them, and one buffer fewer has to stay in the cache. */
static bool reuses_window(const struct resize_plan *plan, size_t filter)
{
    return filter == plan->filters - 1;
}

static void size_shared_buffers(uint64_t *sizes, const struct resize_plan *plan)
{
    const struct codec *const in = &plan->decoder, *const out = &plan->encoder;
    sizes[WINDOW_BUFFER] = bytes_of_values(plan);
    sizes[STAGING_BUFFER] = larger(in->staged ? most_texels(plan) * in->pixel.size : 0,
                                   out->staged ? output_texels(plan) * out->pixel.size : 0);
    sizes[TRANSPOSED_BUFFER] =
        (plan->sides[X].inputs + plan->sides[X].outputs) * plan->channels * WORK_SIZE;
}

static void size_filter_buffers(uint64_t *sizes, const struct resize_plan *plan, size_t filter)
{
    sizes[FIRST_PASS_BUFFER] = bytes_of_values(plan);
    sizes[SECOND_PASS_BUFFER] = reuses_window(plan, filter) ? 0 : bytes_of_values(plan);
    sizes[CHUNK_SUMS_BUFFER] =
        plan->in_chunks ? output_texels(plan) * plan->channels * sizeof(double) : 0;
    for (size_t i = 0; i < AXES; i++) {
        const struct axis *const axis = &plan->axes[filter][i];
        const bool listed = axis_changes(axis);
        sizes[TAPS_BUFFERS + i] = listed ? most_taps(axis, plan->sides[i]) * sizeof(struct tap) : 0;
        sizes[ENDS_BUFFERS + i] = listed ? plan->sides[i].outputs * sizeof(uint32_t) : 0;
    }
}

bool hg_take_tile_buffers(struct tile_buffers *buffers, const struct resize_plan *plan)
{
    uint64_t sizes[SHARED_BUFFERS + MAX_FILTERS * FILTER_BUFFERS];
    void *memory[LENGTH(sizes)];
    size_shared_buffers(sizes, plan);
    for (size_t i = 0; i < plan->filters; i++)
        size_filter_buffers(&sizes[first_buffer_of(i)], plan, i);
    if (!hg_scratch_take(&buffers->scratch, first_buffer_of(plan->filters), sizes, memory))
        return false;

    buffers->window = memory[WINDOW_BUFFER];
    buffers->staging = memory[STAGING_BUFFER];
    buffers->transposed = memory[TRANSPOSED_BUFFER];
    for (size_t i = 0; i < plan->filters; i++) {
        struct filter_buffers *const filter = &buffers->filters[i];
        void *const *const own = &memory[first_buffer_of(i)];
        filter->passes[0] = own[FIRST_PASS_BUFFER];
        filter->passes[1] = reuses_window(plan, i) ? buffers->window : own[SECOND_PASS_BUFFER];
        filter->chunk_sums = own[CHUNK_SUMS_BUFFER];
        for (size_t axis = 0; axis < AXES; axis++)
            filter->lists[axis] = (struct tap_list){.taps = own[TAPS_BUFFERS + axis],
                                                    .ends = own[ENDS_BUFFERS + axis]};
    }
    return true;
}
