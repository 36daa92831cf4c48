/* Takes each tile through the general path. Its memory depends on a tile, not on the images. */
#include "glu/image/resize.h"

#include "glu/image/copy.h"
#include "glu/image/element.h"
#include "glu/image/resize_plan.h"

static void place_tile(struct resizer *resizer, size_t axis, size_t output, size_t part)
{
    struct span *const span = &resizer->spans[axis];
    if (span->output == output && span->part == part)
        return;
    const struct axis *const widest = &resizer->filters[0].axes[axis];
    const struct span before = *span;
    hg_span(span, widest, resizer->sides[axis], output, part);
    if (widest->in == widest->out || same_taps(&before, span))
        return;
    for (size_t k = 0; k < resizer->filter_count; k++)
        hg_list_taps(&resizer->filters[k].tables[axis], &resizer->filters[k].axes[axis], span);
}

static void move_midway(const struct resizer *resizer, size_t filter, const struct excerpt *excerpt)
{
    const struct midway *const midway =
        resizer->to_midway ? resizer->to_midway : resizer->from_midway;
    const size_t texel = resizer->channels * sizeof(double), row = midway->size.width * texel;
    const struct strided_rows kept = {(uint8_t *)midway->values[filter] +
                                          (excerpt->z * midway->size.height + excerpt->y) * row +
                                          excerpt->x * texel,
                                      (ptrdiff_t)row};
    const struct strided_rows tile = {excerpt->values,
                                      (ptrdiff_t)(excerpt->value_stride * sizeof(double))};
    hg_copy_rows(resizer->to_midway ? kept : tile, resizer->to_midway ? tile : kept,
                 excerpt->width * texel, excerpt->rows, 0);
}

/* A window that goes round an edge is in two pieces. Returns what hg_decode does. */
static uint32_t decode_tile(const struct resizer *resizer, enum precision precision, size_t filter)
{
    const struct span *const x = &resizer->spans[0], *const y = x + 1, *const z = x + 2;
    const struct extent size =
        resizer->from_midway ? resizer->from_midway->size : resizer->in.image->size;
    const size_t stride = x->inputs * resizer->channels;
    uint32_t largest = 0;
    struct excerpt excerpt = {.value_stride = stride};
    for (size_t slice = 0; slice < z->inputs; slice++) {
        excerpt.z = z->origin + slice - (z->origin + slice < size.depth ? 0 : size.depth);
        for (size_t row = 0; row < y->inputs; row += excerpt.rows) {
            excerpt.y = row ? 0 : y->origin;
            excerpt.rows = smaller(y->inputs - row, size.height - excerpt.y);
            for (size_t texel = 0; texel < x->inputs; texel += excerpt.width) {
                excerpt.x = texel ? 0 : x->origin;
                excerpt.width = smaller(x->inputs - texel, size.width - excerpt.x);
                const size_t start = (slice * y->inputs + row) * stride + texel * resizer->channels;
                excerpt.values = (char *)resizer->decoded + start * value_size(precision);
                if (resizer->from_midway)
                    move_midway(resizer, filter, &excerpt);
                else
                    largest =
                        (uint32_t)larger(largest, hg_decode(&resizer->in, precision, &excerpt));
            }
        }
    }
    return largest;
}

/* Returns where the result is. */
static void *filter_tile(const struct resizer *resizer, const struct tile_filter *filter,
                         enum precision precision)
{
    const struct span *const spans = resizer->spans;
    size_t sides[AXES] = {spans[0].inputs, spans[1].inputs, spans[2].inputs};
    void *values = resizer->decoded;
    for (size_t i = 0; i < resizer->passes; i++) {
        const size_t axis = resizer->order[i];
        const struct sums sums = {
            .to = filter->buffers[i % 2],
            .from = values,
            .lines = (axis < 1 ? sides[1] : 1) * (axis < 2 ? sides[2] : 1),
            .inputs = sides[axis],
            .outputs = spans[axis].outputs,
            .length = resizer->channels * (axis > 0 ? sides[0] : 1) * (axis > 1 ? sides[1] : 1),
            .taps = filter->tables[axis].taps,
            .ends = filter->tables[axis].ends,
            .relative = resizer->relative && precision == SINGLE,
            .work = axis == 0 ? resizer->work : NULL,
        };
        resizer->in.kernels->values[precision].sum(&sums);
        sides[axis] = sums.outputs;
        values = sums.to;
    }
    return values;
}

static size_t tile_texels(const struct resizer *resizer)
{
    return resizer->spans[0].outputs * resizer->spans[1].outputs * resizer->spans[2].outputs;
}

/* Means of four integers are whole quarters, so an eighth more changes only how halves round. */
static void push_halves_up(void *means, size_t count, enum precision precision)
{
    for (size_t i = 0; i < count; i++) {
        if (precision == SINGLE)
            ((float *)means)[i] += 0.125F;
        else
            ((double *)means)[i] += 0.125;
    }
}

/* Takes each filter's result. The second may be NULL. */
static void encode_tile(const struct resizer *resizer, enum precision precision,
                        void *const results[MAX_FILTERS])
{
    const struct value_kernels *const kernels = &resizer->in.kernels->values[precision];
    const struct span *const x = &resizer->spans[0], *const y = x + 1, *const z = x + 2;
    const size_t channels = resizer->channels, texels = tile_texels(resizer);
    if (resizer->in.weighted && !resizer->to_midway)
        kernels->unweigh(results[0], results[1],
                         hg_full_scale(&resizer->in.pixel, channels - 1) / FAINT_SHARE, texels,
                         channels);
    if (resizer->scaled && !resizer->to_midway)
        kernels->scale(results[0], texels, channels, resizer->factors);
    for (size_t k = 0; k < (resizer->to_midway ? resizer->filter_count : 1); k++) {
        struct excerpt excerpt = {x->output,
                                  y->output,
                                  z->output,
                                  x->outputs,
                                  y->outputs,
                                  results[k],
                                  x->outputs * channels};
        for (; excerpt.z < z->output + z->outputs; excerpt.z++) {
            if (resizer->to_midway)
                move_midway(resizer, k, &excerpt);
            else
                hg_encode(&resizer->out, precision, &excerpt);
            excerpt.values = (char *)excerpt.values +
                             excerpt.rows * excerpt.value_stride * value_size(precision);
        }
    }
}

static void make_tile(const struct resizer *resizer)
{
    /* Products of floats below this would lose bits. */
    const uint32_t least_in_single = (union float_bits){0x1p-80F}.bits;
    enum precision precision = resizer->precision;
    const uint32_t largest = decode_tile(resizer, precision, 0);
    if (precision == SINGLE && largest &&
        (largest < least_in_single || largest > resizer->most_in_single))
        decode_tile(resizer, precision = DOUBLE, 0);
    void *results[MAX_FILTERS] = {NULL};
    for (size_t k = 0; k < resizer->filter_count; k++) {
        if (k && resizer->from_midway)
            decode_tile(resizer, precision, k);
        results[k] = filter_tile(resizer, &resizer->filters[k], precision);
        if (resizer->halves_up)
            push_halves_up(results[k], tile_texels(resizer) * resizer->channels, precision);
    }
    encode_tile(resizer, precision, results);
}

static void add_part(struct resizer *resizer, bool is_first)
{
    const size_t count = tile_texels(resizer) * resizer->channels;
    decode_tile(resizer, DOUBLE, 0);
    for (size_t k = 0; k < resizer->filter_count; k++) {
        struct tile_filter *const filter = &resizer->filters[k];
        const double *const values = filter_tile(resizer, filter, DOUBLE);
        double total = 1;
        for (size_t i = 0; i < resizer->passes; i++)
            total *= filter->tables[resizer->order[i]].total;
        filter->parts_total = is_first ? total : filter->parts_total + total;
        for (size_t i = 0; i < count; i++)
            filter->parts_sum[i] = is_first ? values[i] : filter->parts_sum[i] + values[i];
    }
}

static void make_tile_in_parts(struct resizer *resizer)
{
    const struct span *const spans = resizer->spans;
    for (size_t x = 0; x < spans[0].parts; x++) {
        place_tile(resizer, 0, spans[0].output, x);
        for (size_t y = 0; y < spans[1].parts; y++) {
            place_tile(resizer, 1, spans[1].output, y);
            for (size_t z = 0; z < spans[2].parts; z++) {
                place_tile(resizer, 2, spans[2].output, z);
                add_part(resizer, !x && !y && !z);
            }
        }
    }
    void *results[MAX_FILTERS] = {NULL};
    for (size_t k = 0; k < resizer->filter_count; k++) {
        const struct tile_filter *const filter = &resizer->filters[k];
        for (size_t i = 0; i < tile_texels(resizer) * resizer->channels; i++)
            filter->parts_sum[i] /= filter->parts_total;
        results[k] = filter->parts_sum;
    }
    encode_tile(resizer, DOUBLE, results);
}

static bool make_tiles(struct resizer *resizer)
{
    struct scratch scratch;
    if (!hg_take_tile_buffers(resizer, &scratch))
        return false;
    /* Down each strip before across, since the taps along a row are the most to list. */
    const struct tile_side *const sides = resizer->sides;
    const struct axis *const axes = resizer->filters[0].axes;
    for (size_t x = 0; x < axes[0].out; x += sides[0].outputs) {
        for (size_t y = 0; y < axes[1].out; y += sides[1].outputs) {
            for (size_t z = 0; z < axes[2].out; z += sides[2].outputs) {
                place_tile(resizer, 0, x, 0);
                place_tile(resizer, 1, y, 0);
                place_tile(resizer, 2, z, 0);
                if (resizer->in_parts)
                    make_tile_in_parts(resizer);
                else
                    make_tile(resizer);
            }
        }
    }
    hg_scratch_release(&scratch);
    return true;
}

/* Where one axis shrinks and another grows, both by much, the many tiles along the second would
 * each repeat the same long sums along the first. So all the shrinking is done before. */
static bool needs_midway(struct extent in, struct extent out, struct extent least)
{
    enum { MUCH = 32 };
    const uint64_t texels = (uint64_t)least.width * least.height * least.depth;
    return (uint64_t)in.width * in.height * in.depth > MUCH * texels &&
           (uint64_t)out.width * out.height * out.depth > MUCH * texels;
}

bool hg_resize(const struct image *source, const struct image *output, const struct method *method)
{
    const struct extent in = source->size, out = output->size;
    struct midway midway = {.size = {smaller(in.width, out.width), smaller(in.height, out.height),
                                     smaller(in.depth, out.depth)}};
    struct resizer resizer;
    resizer.from_midway = NULL;
    resizer.to_midway = needs_midway(in, out, midway.size) ? &midway : NULL;
    hg_plan_resizing(&resizer, source, output, method);
    if (!resizer.to_midway)
        return make_tiles(&resizer);

    const uint64_t size = (uint64_t)midway.size.width * midway.size.height * midway.size.depth *
                          resizer.channels * sizeof(double);
    struct scratch scratch;
    if (!hg_scratch_take(&scratch, resizer.filter_count, (const uint64_t[]){size, size},
                         midway.values))
        return false;
    bool done = make_tiles(&resizer);
    resizer.from_midway = &midway;
    resizer.to_midway = NULL;
    hg_plan_resizing(&resizer, source, output, method);
    done = done && make_tiles(&resizer);
    hg_scratch_release(&scratch);
    return done;
}
