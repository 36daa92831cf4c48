#include "glu/image/rescale.h"

#include "glu/image/axis.h"
#include "glu/image/scratch.h"

#include <string.h>

/* The taps of an output row or column, in fixed point. */
struct fixed_taps {
    struct taps taps;
    uint16_t weights[MAX_BYTE_TAPS];
};

struct rescaler {
    const struct image *source, *output;
    const struct kernels *kernels;
    struct axis x, y;
    struct stretch stretch;
    /* A source row is first copied here, between margins, if taps or windows would leave it. */
    uint8_t *padded;
    size_t padded_stride;
    uint16_t *ring; /* the latest stretched rows */
    size_t ring_stride, ring_rows;
};

/* A tap can cost 1.5 / 256 of a step, so MAX_BYTE_TAPS on each axis keep within 0.75 of one. */
bool hg_can_rescale(const struct image *source, const struct image *output,
                    const struct method *method)
{
    const struct extent in = source->size, out = output->size;
    return is_bytes(&source->pixel) && source->pixel.type == output->pixel.type &&
           source->swapped == output->swapped && in.depth == 1 && out.depth == 1 &&
           method->filter != FILTER_SHARP && is_plain(method) &&
           hg_axis(in.width, out.width, method->filter, false).max_taps <= MAX_BYTE_TAPS &&
           hg_axis(in.height, out.height, method->filter, false).max_taps <= MAX_BYTE_TAPS;
}

/* Rounds the running sum, not each weight, so that they add up exactly. */
static void find_taps(struct fixed_taps *fixed, const struct axis *axis, size_t output)
{
    double weights[MAX_BYTE_TAPS], sum = 0;
    fixed->taps = hg_axis_taps(axis, output, weights);
    int32_t before = 0;
    for (size_t i = 0; i < fixed->taps.count; i++) {
        sum += weights[i];
        /* Just over a half, so that no tie is left to the last bit of a double. */
        const int32_t after = (int32_t)(sum * UINT16_MAX + (0.5 + 0x1p-30));
        fixed->weights[i] = (uint16_t)(after - before);
        before = after;
    }
}

/* The most values that fit a lane wherever in a texel it starts. */
static size_t lane_step(const struct axis *axis, size_t texel_size)
{
    for (size_t step = LANE_VALUES; step > 1; step--) {
        bool fits = true;
        for (size_t start = 0; start < texel_size; start++) {
            const size_t channel = start * step % texel_size, last = channel + step - 1;
            const size_t apart = (last / texel_size * axis->in + axis->out - 1) / axis->out;
            /* Unless the source shrinks, the lane's next texel can start where its first does. */
            const size_t lowest = axis->in > axis->out || last < texel_size ? channel : 0;
            fits &= apart * texel_size + last % texel_size < lowest + WINDOW;
        }
        if (fits)
            return step;
    }
    return 1;
}

/* `margin` is the bytes before the first texel, and `readable` those that windows may cover. */
static void fill_table(const struct rescaler *rescaler, uint32_t *windows, union block *table,
                       size_t margin, size_t readable)
{
    const struct stretch *const stretch = &rescaler->stretch;
    const size_t texel_size = stretch->texel_size, taps = stretch->taps;
    const size_t last_window = readable - WINDOW - (taps - 1) * texel_size;
    const size_t last_texel = readable - taps * texel_size;
    memset(table, 0, stretch->blocks * (1 + taps) * sizeof *table);

    struct fixed_taps column = {0};
    size_t x = 0, channel = 0, texel = 0, unused_taps = 0;
    for (size_t lane = 0; lane < stretch->blocks * BLOCK_LANES; lane++) {
        union block *const block = table + lane / BLOCK_LANES * (1 + taps);
        const size_t side = lane % BLOCK_LANES;
        size_t offsets[LANE_VALUES], count = 0, window = last_window;
        for (; count < stretch->lane_step && x < rescaler->x.out; count++) {
            if (channel == 0) {
                find_taps(&column, &rescaler->x, x);
                /* At the end of the row the taps that have no weight come first. */
                texel = margin + (size_t)column.taps.first * texel_size;
                for (unused_taps = 0; texel > last_texel; unused_taps++)
                    texel -= texel_size;
            }
            offsets[count] = texel + channel;
            window = smaller(window, offsets[count]);
            for (size_t tap = 0; tap < column.taps.count; tap++)
                block[1 + unused_taps + tap].weights[side][count] = column.weights[tap];
            if (++channel == texel_size) {
                channel = 0;
                x++;
            }
        }
        windows[lane] = (uint32_t)window;
        for (size_t i = 0; i < LANE_VALUES; i++) {
            block->shuffle[side][2 * i + HIGH_BYTE] =
                (uint8_t)(i < count ? offsets[i] - window : 0);
            block->shuffle[side][2 * i + !HIGH_BYTE] = SHUFFLE_ZERO;
        }
    }
}

static const uint8_t *pad_row(const struct rescaler *rescaler, uint8_t *padded, const uint8_t *row)
{
    const struct axis *const axis = &rescaler->x;
    const size_t texel_size = rescaler->stretch.texel_size, size = axis->in * texel_size;
    memcpy(padded, row + axis_texel(axis, -1) * texel_size, texel_size);
    memcpy(padded + texel_size, row, size);
    memcpy(padded + texel_size + size, row + axis_texel(axis, (ptrdiff_t)axis->in) * texel_size,
           texel_size);
    return padded;
}

/* The first position is -1. */
static uint16_t *ring_row(const struct rescaler *rescaler, ptrdiff_t position)
{
    return rescaler->ring +
           (uint32_t)(position + 1) % (uint32_t)rescaler->ring_rows * rescaler->ring_stride;
}

static void stretch_group(const struct rescaler *rescaler, ptrdiff_t position)
{
    struct row_group rows;
    for (size_t i = 0; i < GROUP_ROWS; i++, position++) {
        const uint8_t *const row =
            image_row(rescaler->source, axis_texel(&rescaler->y, position), 0);
        rows.from[i] = rescaler->padded
                           ? pad_row(rescaler, rescaler->padded + i * rescaler->padded_stride, row)
                           : row;
        rows.to[i] = ring_row(rescaler, position);
    }
    rescaler->kernels->stretch_rows(&rows, &rescaler->stretch);
}

static void make_rows(const struct rescaler *rescaler, struct cascade *cascade)
{
    ptrdiff_t unstretched = -1;
    for (size_t y = 0; y < rescaler->y.out; y++) {
        struct fixed_taps row;
        find_taps(&row, &rescaler->y, y);
        const uint16_t *inputs[MAX_BYTE_TAPS];
        for (size_t tap = 0; tap < row.taps.count; tap++) {
            const ptrdiff_t position = row.taps.first + (ptrdiff_t)tap;
            if (position >= unstretched) {
                stretch_group(rescaler, position);
                unstretched = position + GROUP_ROWS;
            }
            inputs[tap] = ring_row(rescaler, position);
        }
        rescaler->kernels->blend_rows(image_row(rescaler->output, y, 0), inputs, row.weights,
                                      row.taps.count, row_size(rescaler->output));
        hg_cascade_advance(cascade, y + 1);
    }
}

bool hg_rescale(const struct image *source, const struct image *output, const struct method *method,
                struct cascade *cascade)
{
    const struct axis x =
        hg_axis(source->size.width, output->size.width, method->filter, method->wrap);
    const struct axis y =
        hg_axis(source->size.height, output->size.height, method->filter, method->wrap);
    const size_t texel_size = source->pixel.format->channels, taps = x.max_taps;
    const size_t step = lane_step(&x, texel_size), block_values = BLOCK_LANES * step;
    const size_t blocks = (row_size(output) + block_values - 1) / block_values;
    const size_t reach = WINDOW + taps * texel_size;
    const bool pad = x.filter == FILTER_BOX_OR_LINEAR || row_size(source) < reach;
    const size_t readable = row_size(source) + (pad ? 2 * texel_size + reach : 0);
    const size_t ring_rows = y.max_taps + GROUP_ROWS - 1;
    const size_t ring_stride =
        (size_t)align_up(blocks * block_values + LANE_VALUES, CACHE_LINE / 2);

    const uint64_t sizes[] = {
        (uint64_t)blocks * BLOCK_LANES * sizeof(uint32_t),
        (uint64_t)blocks * (1 + taps) * sizeof(union block),
        (uint64_t)ring_rows * ring_stride * sizeof(uint16_t),
        pad ? GROUP_ROWS * readable : 0,
    };
    void *parts[LENGTH(sizes)];
    struct scratch scratch;
    if (!hg_scratch_take(&scratch, LENGTH(sizes), sizes, parts))
        return false;
    const struct rescaler rescaler = {
        .source = source,
        .output = output,
        .kernels = chosen_kernels(),
        .x = x,
        .y = y,
        .stretch = {parts[0], parts[1], blocks, taps, texel_size, step},
        .padded = pad ? memset(parts[3], 0, GROUP_ROWS * readable) : NULL,
        .padded_stride = readable,
        .ring = parts[2],
        .ring_stride = ring_stride,
        .ring_rows = ring_rows,
    };
    fill_table(&rescaler, parts[0], parts[1], pad ? texel_size : 0, readable);
    make_rows(&rescaler, cascade);
    hg_scratch_release(&scratch);
    return true;
}
