/* The fast path for resizing 2D images that have a byte for each channel. It works in 16-bit fixed
 * point, and its unit of work is one output row.
 *
 * Source rows are filtered horizontally, a few at a time, into a ring buffer. Each output row is
 * then a weighted sum of the latest rows in the ring. All rows have the same horizontal taps, so
 * those are worked out once, as a table of byte shuffles and weights. kernels.h describes the
 * table. */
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
    struct horizontal_filter horizontal;
    /* If taps or 16-byte loads would reach outside a source row, the row is first copied here, with
     * a margin on each side. Otherwise this is NULL. */
    uint8_t *padded;
    size_t padded_stride;
    uint16_t *ring; /* the latest rows that were filtered horizontally */
    size_t ring_stride, ring_rows;
};

/* With fewer rows, or fewer bytes in an output row, the table would take more time than it saves or
 * more memory than the images. */
enum { LEAST_ROWS = 32, LEAST_ROW_SIZE = 32 };

/* A box filter has at most two taps more than the ratio by which it shrinks. */
static bool has_few_taps(size_t in, size_t out)
{
    return in <= (MAX_BYTE_TAPS - 2) * out;
}

bool hg_suits_resize_bytes(const struct image *source, const struct image *output,
                           const struct method *method)
{
    const struct extent in = source->size, out = output->size;
    if (!is_bytes(&source->pixel) || source->pixel.type != output->pixel.type ||
        source->swapped != output->swapped)
        return false;
    if (in.depth != 1 || out.depth != 1 || method->filter == FILTER_SHARP || !is_plain(method))
        return false;
    const size_t rows = in.width >= out.width ? larger(in.height, out.height) : out.height;
    if (rows < LEAST_ROWS || row_size(output) < LEAST_ROW_SIZE)
        return false;
    /* Each tap can add an error of 1.5 / 256 of a step. With at most MAX_BYTE_TAPS on each axis,
     * the rounded result is within 0.75 of a step. */
    return has_few_taps(in.width, out.width) && has_few_taps(in.height, out.height);
}

/* Weights are rounded by adding a half and this much more, so that a tie does not depend on the
 * last bit of a double. */
#define TIE_MARGIN 0x1p-30

/* Finds the taps of the output at `position`, and advances the position to the next output. The
 * running sum of the weights is rounded, and not each weight, so that they add up to exactly
 * 65535. */
SPECIALISED void next_taps(struct fixed_taps *fixed, const struct axis *axis,
                           struct distance *position)
{
    fixed->first = position->texels;
    fixed->count = axis_tap_count(axis, *position);
    double sum = 0;
    int32_t before = 0;
    for (size_t i = 0; i + 1 < fixed->count; i++) {
        sum += axis_weight(axis, position->parts, i);
        const int32_t after = (int32_t)(sum * UINT16_MAX + (0.5 + TIE_MARGIN));
        fixed->weights[i] = (uint16_t)(after - before);
        before = after;
    }
    fixed->weights[fixed->count - 1] = (uint16_t)(UINT16_MAX - before);
    *position = axis_add(axis, *position, axis->step);
}

/* Returns how many output values a lane can make from one load of 16 source bytes, whichever
 * channel the lane starts at.
 *
 * For example, take RGB that shrinks 2.5 times, where a lane that starts at a blue loads bytes 2 to
 * 17. Its eighth value would be a red three texels further on, whose first tap can be 8 source
 * texels away, at byte 24. That does not fit. Its seventh value is at most at byte 17, which just
 * fits. Lanes that start at a red or a green fit seven values too, so the result is 7. */
static size_t lane_step(const struct axis *axis, size_t texel_size)
{
    for (size_t step = LANE_VALUES; step > 1; step--) {
        bool fits = true;
        for (size_t start = 0; start < texel_size; start++) {
            const size_t channel = start * step % texel_size;
            const size_t last = channel + step - 1;
            const size_t apart = (last / texel_size * axis->in + axis->out - 1) / axis->out;
            /* If the source does not shrink, the lane's second texel can have the same first tap as
             * its first texel, so the load must start at channel 0. */
            const size_t lowest = axis->in > axis->out || last < texel_size ? channel : 0;
            fits &= apart * texel_size + last % texel_size < lowest + LOAD_SIZE;
        }
        if (fits)
            return step;
    }
    return 1;
}

/* Fills in the table of the horizontal filter. `margin` is the number of bytes before a row's first
 * texel, and `readable` is the number of bytes that loads may touch.
 *
 * For example, take luminance that shrinks from 40 texels to 32. Lane 1 makes outputs 8 to 15:
 *
 *     output                   8    9    10   11   12   13   14   15
 *     byte of its first tap    10   11   12   13   15   16   17   18
 *     shuffle                  0    1    2    3    5    6    7    8
 *     weight of first tap      0.8  0.6  0.4  0.2  0.8  0.6  0.4  0.2
 *     weight of second tap     0.2  0.4  0.6  0.8  0.2  0.4  0.6  0.8
 *
 * The load for the first taps starts at byte 10. The load for the second taps starts one texel
 * further on, and uses the same shuffle. */
static void fill_table(const struct byte_resizer *resizer, uint32_t *load_offsets,
                       union table_entry *table, size_t margin, size_t readable)
{
    const struct horizontal_filter *const horizontal = &resizer->horizontal;
    const size_t texel_size = horizontal->texel_size, taps = horizontal->taps;
    const size_t last_load = readable - LOAD_SIZE - (taps - 1) * texel_size;
    const size_t last_texel = readable - taps * texel_size;
    memset(table, 0, horizontal->lane_pairs * (1 + taps) * sizeof *table);

    struct fixed_taps column = {0};
    struct distance position = resizer->x.start;
    size_t x = 0, channel = 0, texel = 0, unused_taps = 0;
    for (size_t lane = 0; lane < horizontal->lane_pairs * PAIR_LANES; lane++) {
        union table_entry *const entry = table + lane / PAIR_LANES * (1 + taps);
        const size_t side = lane % PAIR_LANES;
        size_t offsets[LANE_VALUES];
        size_t count = 0;
        size_t load_offset = last_load;
        for (; count < horizontal->lane_step && x < resizer->x.out; count++) {
            if (channel == 0) {
                next_taps(&column, &resizer->x, &position);
                /* Every output is given the same number of taps, and the spare ones have a weight
                 * of 0. Near the end of the row the spare ones come first, so that no load goes
                 * past the end. */
                texel = margin + (size_t)column.first * texel_size;
                for (unused_taps = 0; texel > last_texel; unused_taps++)
                    texel -= texel_size;
            }
            offsets[count] = texel + channel;
            load_offset = smaller(load_offset, offsets[count]);
            for (size_t tap = 0; tap < column.count; tap++)
                entry[1 + unused_taps + tap].weights[side][count] = column.weights[tap];
            if (++channel == texel_size) {
                channel = 0;
                x++;
            }
        }
        load_offsets[lane] = (uint32_t)load_offset;
        for (size_t i = 0; i < LANE_VALUES; i++) {
            entry->shuffle[side][2 * i + HIGH_BYTE] =
                (uint8_t)(i < count ? offsets[i] - load_offset : 0);
            entry->shuffle[side][2 * i + !HIGH_BYTE] = SHUFFLE_ZERO;
        }
    }
}

/* Copies a row, and adds at each end the texel that a tap beyond that edge reads. */
static const uint8_t *pad_row(const struct byte_resizer *resizer, uint8_t *padded,
                              const uint8_t *row)
{
    const struct axis *const axis = &resizer->x;
    const size_t texel_size = resizer->horizontal.texel_size, size = axis->in * texel_size;
    memcpy(padded, row + axis_texel(axis, -1) * texel_size, texel_size);
    memcpy(padded + texel_size, row, size);
    memcpy(padded + texel_size + size, row + axis_texel(axis, (ptrdiff_t)axis->in) * texel_size,
           texel_size);
    return padded;
}

/* Returns the place in the ring for a source row. The lowest position is -1, above the top edge. */
static uint16_t *ring_row(const struct byte_resizer *resizer, ptrdiff_t position)
{
    return resizer->ring +
           (uint32_t)(position + 1) % (uint32_t)resizer->ring_rows * resizer->ring_stride;
}

static void filter_source_rows(const struct byte_resizer *resizer, ptrdiff_t position)
{
    struct row_group rows;
    for (size_t i = 0; i < GROUP_ROWS; i++, position++) {
        const uint8_t *const row = image_row(resizer->source, axis_texel(&resizer->y, position), 0);
        rows.from[i] = resizer->padded
                           ? pad_row(resizer, resizer->padded + i * resizer->padded_stride, row)
                           : row;
        rows.to[i] = ring_row(resizer, position);
    }
    resizer->kernels->filter_horizontally(&rows, &resizer->horizontal);
}

static void make_rows(const struct byte_resizer *resizer, struct halver *halver)
{
    ptrdiff_t first_unfiltered = -1;
    struct distance place = resizer->y.start;
    for (size_t y = 0; y < resizer->y.out; y++) {
        struct fixed_taps row;
        next_taps(&row, &resizer->y, &place);
        const uint16_t *inputs[MAX_BYTE_TAPS];
        for (size_t tap = 0; tap < row.count; tap++) {
            const ptrdiff_t position = row.first + (ptrdiff_t)tap;
            if (position >= first_unfiltered) {
                filter_source_rows(resizer, position);
                first_unfiltered = position + GROUP_ROWS;
            }
            inputs[tap] = ring_row(resizer, position);
        }
        resizer->kernels->filter_vertically(image_row(resizer->output, y, 0), inputs, row.weights,
                                            row.count, row_size(resizer->output));
        hg_halver_advance(halver, y + 1);
    }
}

bool hg_resize_bytes(const struct image *source, const struct image *output,
                     const struct method *method, struct halver *halver)
{
    struct axis x, y;
    hg_axis(&x, source->size.width, output->size.width, method->filter, method->wrap);
    hg_axis(&y, source->size.height, output->size.height, method->filter, method->wrap);
    const size_t texel_size = source->pixel.format->channels, taps = x.max_taps;
    const size_t step = lane_step(&x, texel_size);
    const size_t pair_values = PAIR_LANES * step;
    const size_t lane_pairs = (row_size(output) + pair_values - 1) / pair_values;
    const size_t reach = LOAD_SIZE + taps * texel_size;
    const bool pad = x.filter == FILTER_BOX_OR_LINEAR || row_size(source) < reach;
    const size_t readable = row_size(source) + (pad ? 2 * texel_size + reach : 0);
    const size_t ring_rows = y.max_taps + GROUP_ROWS - 1;
    const size_t ring_stride =
        (size_t)align_up(lane_pairs * pair_values + LANE_VALUES, CACHE_LINE / 2);

    const uint64_t sizes[] = {
        (uint64_t)lane_pairs * PAIR_LANES * sizeof(uint32_t),
        (uint64_t)lane_pairs * (1 + taps) * sizeof(union table_entry),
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
        .horizontal = {parts[0], parts[1], lane_pairs, taps, texel_size, step},
        .padded = pad ? memset(parts[3], 0, GROUP_ROWS * readable) : NULL,
        .padded_stride = readable,
        .ring = parts[2],
        .ring_stride = ring_stride,
        .ring_rows = ring_rows,
    };
    fill_table(&resizer, parts[0], parts[1], pad ? texel_size : 0, readable);
    make_rows(&resizer, halver);
    hg_scratch_release(&scratch);
    return true;
}
