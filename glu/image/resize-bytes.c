/* Makes the table that the kernels of bytes follow, once a call, and feeds them rows. */
#include "glu/image/resize-bytes.h"

#include "glu/image/axis.h"
#include "glu/image/scratch.h"

#include <string.h>

/* The taps of an output row or column, in fixed point. */
struct fixed_taps {
    ptrdiff_t first;
    size_t count;
    uint16_t weights[MAX_BYTE_TAPS];
};

struct byte_resizer {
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

/* Below these the table is not worth making, or would outweigh the images. */
enum { LEAST_ROWS = 32, LEAST_ROW_SIZE = 32 };

/* A box has at most two taps more than its ratio. */
static bool has_few_taps(size_t in, size_t out)
{
    return in <= (MAX_BYTE_TAPS - 2) * out;
}

/* A tap can cost 1.5 / 256 of a step, so MAX_BYTE_TAPS on each axis keep within 0.75 of one. */
bool hg_suits_resize_bytes(const struct image *source, const struct image *output,
                           const struct method *method)
{
    const struct extent in = source->size, out = output->size;
    return is_bytes(&source->pixel) && source->pixel.type == output->pixel.type &&
           source->swapped == output->swapped && in.depth == 1 && out.depth == 1 &&
           method->filter != FILTER_SHARP && is_plain(method) &&
           (in.width >= out.width ? larger(in.height, out.height) : out.height) >= LEAST_ROWS &&
           row_size(output) >= LEAST_ROW_SIZE && has_few_taps(in.width, out.width) &&
           has_few_taps(in.height, out.height);
}

/* Finds the taps at a position, and moves that on. It rounds the running sum, not each weight, so
 * that they add up exactly. */
SPECIALISED void next_taps(struct fixed_taps *fixed, const struct axis *axis,
                           struct distance *position)
{
    fixed->first = position->texels;
    fixed->count = axis_tap_count(axis, *position);
    double sum = 0;
    int32_t before = 0;
    for (size_t i = 0; i + 1 < fixed->count; i++) {
        sum += axis_weight(axis, position->parts, i);
        /* Just over a half, so that no tie is left to the last bit of a double. */
        const int32_t after = (int32_t)(sum * UINT16_MAX + (0.5 + 0x1p-30));
        fixed->weights[i] = (uint16_t)(after - before);
        before = after;
    }
    fixed->weights[fixed->count - 1] = (uint16_t)(UINT16_MAX - before);
    *position = axis_add(axis, *position, axis->step);
}

/* The most values that fit a lane wherever in a texel it starts.
 *
 * Take RGB shrinking 2.5 times. Eight values that start at a blue end at the red three texels on,
 * whose first tap can be 8 source texels further: at byte 24, where a window from byte 2 ends at
 * 17. Five that start at a blue end at byte 15, and from a red or a green sooner, so the step is at
 * least 5. Six always start at a red, and end at byte 11. Seven from a blue reach byte 17, which
 * just fits: the step is 7. */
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

/* `margin` is the bytes before the first texel, and `readable` those that windows may cover.
 *
 * Take luminance from 40 texels to 32. Outputs 8 to 15 make lane 1, and their first taps are bytes
 * 10 11 12 13 15 16 17 18. So its window starts at 10, and its shuffle is 0 1 2 3 5 6 7 8. Its
 * weights are 0.8 0.6 0.4 0.2, twice over, and for the second tap, in the window a texel further
 * on, the rest of 1. */
static void fill_table(const struct byte_resizer *resizer, uint32_t *windows, union block *table,
                       size_t margin, size_t readable)
{
    const struct stretch *const stretch = &resizer->stretch;
    const size_t texel_size = stretch->texel_size, taps = stretch->taps;
    const size_t last_window = readable - WINDOW - (taps - 1) * texel_size;
    const size_t last_texel = readable - taps * texel_size;
    memset(table, 0, stretch->blocks * (1 + taps) * sizeof *table);

    struct fixed_taps column = {0};
    struct distance position = resizer->x.start;
    size_t x = 0, channel = 0, texel = 0, unused_taps = 0;
    for (size_t lane = 0; lane < stretch->blocks * BLOCK_LANES; lane++) {
        union block *const block = table + lane / BLOCK_LANES * (1 + taps);
        const size_t side = lane % BLOCK_LANES;
        size_t offsets[LANE_VALUES], count = 0, window = last_window;
        for (; count < stretch->lane_step && x < resizer->x.out; count++) {
            if (channel == 0) {
                next_taps(&column, &resizer->x, &position);
                /* At the end of the row the taps that have no weight come first. */
                texel = margin + (size_t)column.first * texel_size;
                for (unused_taps = 0; texel > last_texel; unused_taps++)
                    texel -= texel_size;
            }
            offsets[count] = texel + channel;
            window = smaller(window, offsets[count]);
            for (size_t tap = 0; tap < column.count; tap++)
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

static const uint8_t *pad_row(const struct byte_resizer *resizer, uint8_t *padded,
                              const uint8_t *row)
{
    const struct axis *const axis = &resizer->x;
    const size_t texel_size = resizer->stretch.texel_size, size = axis->in * texel_size;
    memcpy(padded, row + axis_texel(axis, -1) * texel_size, texel_size);
    memcpy(padded + texel_size, row, size);
    memcpy(padded + texel_size + size, row + axis_texel(axis, (ptrdiff_t)axis->in) * texel_size,
           texel_size);
    return padded;
}

/* The first position is -1. */
static uint16_t *ring_row(const struct byte_resizer *resizer, ptrdiff_t position)
{
    return resizer->ring +
           (uint32_t)(position + 1) % (uint32_t)resizer->ring_rows * resizer->ring_stride;
}

static void stretch_group(const struct byte_resizer *resizer, ptrdiff_t position)
{
    struct row_group rows;
    for (size_t i = 0; i < GROUP_ROWS; i++, position++) {
        const uint8_t *const row = image_row(resizer->source, axis_texel(&resizer->y, position), 0);
        rows.from[i] = resizer->padded
                           ? pad_row(resizer, resizer->padded + i * resizer->padded_stride, row)
                           : row;
        rows.to[i] = ring_row(resizer, position);
    }
    resizer->kernels->stretch_rows(&rows, &resizer->stretch);
}

static void make_rows(const struct byte_resizer *resizer, struct cascade *cascade)
{
    ptrdiff_t unstretched = -1;
    struct distance place = resizer->y.start;
    for (size_t y = 0; y < resizer->y.out; y++) {
        struct fixed_taps row;
        next_taps(&row, &resizer->y, &place);
        const uint16_t *inputs[MAX_BYTE_TAPS];
        for (size_t tap = 0; tap < row.count; tap++) {
            const ptrdiff_t position = row.first + (ptrdiff_t)tap;
            if (position >= unstretched) {
                stretch_group(resizer, position);
                unstretched = position + GROUP_ROWS;
            }
            inputs[tap] = ring_row(resizer, position);
        }
        resizer->kernels->blend_rows(image_row(resizer->output, y, 0), inputs, row.weights,
                                     row.count, row_size(resizer->output));
        hg_cascade_advance(cascade, y + 1);
    }
}

bool hg_resize_bytes(const struct image *source, const struct image *output,
                     const struct method *method, struct cascade *cascade)
{
    struct axis x, y;
    hg_axis(&x, source->size.width, output->size.width, method->filter, method->wrap);
    hg_axis(&y, source->size.height, output->size.height, method->filter, method->wrap);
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
    const struct byte_resizer resizer = {
        .source = source,
        .output = output,
        .kernels = hg_chosen_kernels(),
        .x = x,
        .y = y,
        .stretch = {parts[0], parts[1], blocks, taps, texel_size, step},
        .padded = pad ? memset(parts[3], 0, GROUP_ROWS * readable) : NULL,
        .padded_stride = readable,
        .ring = parts[2],
        .ring_stride = ring_stride,
        .ring_rows = ring_rows,
    };
    fill_table(&resizer, parts[0], parts[1], pad ? texel_size : 0, readable);
    make_rows(&resizer, cascade);
    hg_scratch_release(&scratch);
    return true;
}
