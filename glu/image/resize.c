/* Takes each tile through the general path. Its memory depends on a tile, not on the images. */
#include "glu/image/resize.h"

#include "glu/image/codec.h"
#include "glu/image/copy.h"
#include "glu/image/element.h"
#include "glu/image/scratch.h"
#include "glu/image/tiling.h"

/* Negative lobes can cancel a texel's alpha, and dividing by what is left gives wild colours. Such
 * a texel, and one that only ringing has given any alpha, takes its colour from a second filter:
 * the box. */
enum { MAX_FILTERS = 2, FAINT_SHARE = 8 };

struct tile_filter {
    struct axis axes[AXES];
    struct tap_table tables[AXES];
    void *buffers[2];
    double *parts_sum; /* and the sum of their weights: */
    double parts_total;
};

/* An image that has been shrunk and is still to be enlarged, as each filter's doubles. */
struct midway {
    struct extent size;
    void *values[MAX_FILTERS];
};

struct resizer {
    const struct midway *from_midway, *to_midway; /* NULL, or in place of an image */
    struct codec in, out;
    size_t channels;
    struct tile_side sides[AXES];
    struct span spans[AXES];
    size_t order[AXES], passes; /* the axes that change */
    struct tile_filter filters[MAX_FILTERS];
    size_t filter_count;
    bool in_parts, scaled, relative;
    double factors[MAX_CHANNELS]; /* from the source's type to the output's */
    enum precision precision;
    uint32_t most_in_single; /* the bits of a magnitude */
    void *decoded, *work;
};

static bool is_wide_integer(const struct type *type)
{
    return type->kind <= KIND_SIGNED && type->element_size == 4;
}

/* A tap can cost 2^-24 of the largest value. A float may be off by 33 times that, 16 bits by 128
 * times before they are rounded, and fewer bits by more than a tile has taps. */
static enum precision choose_precision(const struct resizer *resizer)
{
    const struct type *const in = resizer->in.pixel.type, *const out = resizer->out.pixel.type;
    const bool floats = in->kind == KIND_FLOAT || out->kind == KIND_FLOAT;
    const bool shorts = (in->kind <= KIND_SIGNED && in->element_size == 2) ||
                        (out->kind <= KIND_SIGNED && out->element_size == 2);
    size_t taps = 0;
    for (size_t i = 0; i < resizer->passes; i++)
        taps += resizer->filters[0].axes[resizer->order[i]].max_taps;
    return resizer->in_parts || resizer->from_midway || resizer->to_midway || is_wide_integer(in) ||
                   is_wide_integer(out) || computes_curve(&resizer->in) ||
                   computes_curve(&resizer->out) ||
                   (floats && (resizer->in.weighted || taps > 28)) || (shorts && taps > 120)
               ? DOUBLE
               : SINGLE;
}

static void find_factors(struct resizer *resizer, const struct method *method)
{
    const struct pixel *const in = &resizer->in.pixel, *const out = &resizer->out.pixel;
    resizer->scaled = in->type != out->type && in->format->meaning != MEANING_INDEX;
    for (size_t i = 0; resizer->scaled && i < resizer->channels; i++)
        resizer->factors[i] =
            i < resizer->in.curved ? 1 : hg_full_scale(out, i) / hg_full_scale(in, i);
    /* A bitmap has no halving kernel, but its halving too rounds a half up. */
    const struct axis *const axes = resizer->filters[0].axes;
    if (resizer->in.image->pixel.type->kind == KIND_BITMAP && !resizer->scaled &&
        method->filter == FILTER_BOX && axes[0].in == 2 * axes[0].out &&
        axes[1].in == 2 * axes[1].out) {
        resizer->scaled = true;
        resizer->factors[0] = 1.125;
    }
    /* Floats must not overflow, nor be so far beyond an integer's range that their errors show. */
    const float most = out->type->kind == KIND_FLOAT ? 0x1p100F : resizer->scaled ? 4 : 0x1p15F;
    resizer->most_in_single = (union float_bits){most}.bits;
    resizer->relative = out->type->name == GL_FLOAT;
}

/* Axes that shrink go first, so that no step is larger than both images. Filtering along rows costs
 * most, so it comes where there are fewest. */
static void order_passes(struct resizer *resizer)
{
    const struct axis *const axes = resizer->filters[0].axes;
    resizer->passes = 0;
    for (size_t i = AXES; i-- > 1;)
        if (axes[i].out < axes[i].in)
            resizer->order[resizer->passes++] = i;
    for (size_t i = 0; i < AXES; i++)
        if (axes[i].out > axes[i].in || (i == 0 && axes[i].out < axes[i].in))
            resizer->order[resizer->passes++] = i;
}

static bool take_buffers(struct resizer *resizer, struct scratch *scratch)
{
    enum { SHARED = 3, EACH = 3 + 2 * AXES };
    const struct tile_side *const sides = resizer->sides;
    size_t most = 1, outputs = 1;
    for (size_t i = 0; i < AXES; i++) {
        most *= larger(sides[i].inputs, sides[i].outputs);
        outputs *= sides[i].outputs;
    }
    const bool doubles = resizer->precision == DOUBLE || resizer->in.pixel.type->kind == KIND_FLOAT;
    const size_t channels = resizer->channels;
    const size_t buffer = most * channels * value_size(doubles ? DOUBLE : SINGLE);
    uint64_t sizes[SHARED + MAX_FILTERS * EACH], *size = sizes;
    *size++ = buffer;
    *size++ = (sides[0].inputs + sides[0].outputs) * channels * WORK_SIZE;
    *size++ = larger(resizer->in.staged ? most * resizer->in.pixel.size : 0,
                     resizer->out.staged ? outputs * resizer->out.pixel.size : 0);
    for (size_t k = 0; k < resizer->filter_count; k++) {
        *size++ = buffer;
        *size++ = resizer->filter_count > 1 && k == 0 ? buffer : 0;
        *size++ = resizer->in_parts ? outputs * channels * sizeof(double) : 0;
        for (size_t i = 0; i < resizer->passes; i++) {
            const size_t axis = resizer->order[i];
            *size++ = tap_room(&resizer->filters[k].axes[axis], sides[axis]) * sizeof(struct tap);
            *size++ = sides[axis].outputs * sizeof(uint32_t);
        }
    }

    void *parts[LENGTH(sizes)], **part = parts;
    if (!hg_scratch_take(scratch, (size_t)(size - sizes), sizes, parts))
        return false;
    resizer->decoded = *part++;
    resizer->work = *part++;
    resizer->in.staging = resizer->out.staging = *part++;
    for (size_t k = 0; k < resizer->filter_count; k++) {
        struct tile_filter *const filter = &resizer->filters[k];
        filter->buffers[0] = *part++;
        /* The last filter may spoil what was decoded. */
        filter->buffers[1] = k + 1 < resizer->filter_count ? *part : resizer->decoded;
        part++;
        filter->parts_sum = *part++;
        for (size_t i = 0; i < resizer->passes; i++) {
            filter->tables[resizer->order[i]].taps = *part++;
            filter->tables[resizer->order[i]].ends = *part++;
        }
    }
    return true;
}

static void move_to(struct resizer *resizer, size_t axis, size_t output, size_t part)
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

static void move_midway(const struct resizer *resizer, size_t filter, const struct region *region)
{
    const struct midway *const midway =
        resizer->to_midway ? resizer->to_midway : resizer->from_midway;
    const size_t texel = resizer->channels * sizeof(double), row = midway->size.width * texel;
    const struct strided_rows kept = {(uint8_t *)midway->values[filter] +
                                          (region->z * midway->size.height + region->y) * row +
                                          region->x * texel,
                                      (ptrdiff_t)row};
    const struct strided_rows tile = {region->values,
                                      (ptrdiff_t)(region->value_stride * sizeof(double))};
    hg_copy_rows(resizer->to_midway ? kept : tile, resizer->to_midway ? tile : kept,
                 region->width * texel, region->rows, 0);
}

/* A window that goes round an edge is in two pieces. Returns what hg_decode does. */
static uint32_t decode_tile(const struct resizer *resizer, enum precision precision, size_t filter)
{
    const struct span *const x = &resizer->spans[0], *const y = x + 1, *const z = x + 2;
    const struct extent size =
        resizer->from_midway ? resizer->from_midway->size : resizer->in.image->size;
    const size_t stride = x->inputs * resizer->channels;
    uint32_t largest = 0;
    struct region region = {.value_stride = stride};
    for (size_t slice = 0; slice < z->inputs; slice++) {
        region.z = z->origin + slice - (z->origin + slice < size.depth ? 0 : size.depth);
        for (size_t row = 0; row < y->inputs; row += region.rows) {
            region.y = row ? 0 : y->origin;
            region.rows = smaller(y->inputs - row, size.height - region.y);
            for (size_t texel = 0; texel < x->inputs; texel += region.width) {
                region.x = texel ? 0 : x->origin;
                region.width = smaller(x->inputs - texel, size.width - region.x);
                const size_t start = (slice * y->inputs + row) * stride + texel * resizer->channels;
                region.values = (char *)resizer->decoded + start * value_size(precision);
                if (resizer->from_midway)
                    move_midway(resizer, filter, &region);
                else
                    largest =
                        (uint32_t)larger(largest, hg_decode(&resizer->in, precision, &region));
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
        struct region region = {x->output,
                                y->output,
                                z->output,
                                x->outputs,
                                y->outputs,
                                results[k],
                                x->outputs * channels};
        for (; region.z < z->output + z->outputs; region.z++) {
            if (resizer->to_midway)
                move_midway(resizer, k, &region);
            else
                hg_encode(&resizer->out, precision, &region);
            region.values =
                (char *)region.values + region.rows * region.value_stride * value_size(precision);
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
        move_to(resizer, 0, spans[0].output, x);
        for (size_t y = 0; y < spans[1].parts; y++) {
            move_to(resizer, 1, spans[1].output, y);
            for (size_t z = 0; z < spans[2].parts; z++) {
                move_to(resizer, 2, spans[2].output, z);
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

static void plan_resizing(struct resizer *resizer, const struct image *source,
                          const struct image *output, const struct method *method)
{
    const struct kernels *const kernels = hg_chosen_kernels();
    hg_codec(&resizer->in, source, method, kernels);
    hg_codec(&resizer->out, output, method, kernels);
    resizer->channels = source->pixel.format->channels;
    resizer->filter_count = method->filter == FILTER_SHARP && method->weigh_alpha ? 2 : 1;
    const struct extent from = resizer->from_midway ? resizer->from_midway->size : source->size;
    const struct extent to = resizer->to_midway ? resizer->to_midway->size : output->size;
    const size_t in[AXES] = {from.width, from.height, from.depth};
    const size_t out[AXES] = {to.width, to.height, to.depth};
    for (size_t k = 0; k < resizer->filter_count; k++)
        for (size_t i = 0; i < AXES; i++)
            hg_axis(&resizer->filters[k].axes[i], in[i], out[i], k ? FILTER_BOX : method->filter,
                    method->wrap);
    hg_choose_tile(resizer->filters[0].axes, resizer->channels, resizer->sides);
    resizer->in_parts = false;
    for (size_t i = 0; i < AXES; i++) {
        resizer->in_parts |= is_in_parts(&resizer->filters[0].axes[i], resizer->sides[i]);
        resizer->spans[i] = (struct span){.output = SIZE_MAX, .phase = -1};
    }
    order_passes(resizer);
    find_factors(resizer, method);
    resizer->precision = choose_precision(resizer);
}

static bool make_tiles(struct resizer *resizer)
{
    struct scratch scratch;
    if (!take_buffers(resizer, &scratch))
        return false;
    /* Down each strip before across, since the taps along a row are the most to list. */
    const struct tile_side *const sides = resizer->sides;
    const struct axis *const axes = resizer->filters[0].axes;
    for (size_t x = 0; x < axes[0].out; x += sides[0].outputs) {
        for (size_t y = 0; y < axes[1].out; y += sides[1].outputs) {
            for (size_t z = 0; z < axes[2].out; z += sides[2].outputs) {
                move_to(resizer, 0, x, 0);
                move_to(resizer, 1, y, 0);
                move_to(resizer, 2, z, 0);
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
    plan_resizing(&resizer, source, output, method);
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
    plan_resizing(&resizer, source, output, method);
    done = done && make_tiles(&resizer);
    hg_scratch_release(&scratch);
    return done;
}
