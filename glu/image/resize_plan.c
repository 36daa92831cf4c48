/* The choices of the general path, which depend on the arguments alone. */
#include "glu/image/resize_plan.h"

#include "glu/image/element.h"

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

/* Masks are indices of 0 and 1, and a line of them would vanish if a half went to the even side. So
 * an exact halving of whole indices rounds it up, as the halving kernels and Mesa do. */
static bool rounds_halves_up(const struct resizer *resizer)
{
    const struct axis *const axes = resizer->filters[0].axes;
    return resizer->in.pixel.format->meaning == MEANING_INDEX &&
           resizer->in.pixel.type->kind != KIND_FLOAT &&
           resizer->out.pixel.type->kind != KIND_FLOAT && axes[0].in == 2 * axes[0].out &&
           axes[1].in == 2 * axes[1].out && axes[2].in == axes[2].out;
}

static void find_factors(struct resizer *resizer)
{
    const struct pixel *const in = &resizer->in.pixel, *const out = &resizer->out.pixel;
    resizer->scaled = in->type != out->type && in->format->meaning != MEANING_INDEX;
    for (size_t i = 0; resizer->scaled && i < resizer->channels; i++)
        resizer->factors[i] =
            i < resizer->in.curved ? 1 : hg_full_scale(out, i) / hg_full_scale(in, i);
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

bool hg_take_tile_buffers(struct resizer *resizer, struct scratch *scratch)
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

void hg_plan_resizing(struct resizer *resizer, const struct image *source,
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
    find_factors(resizer);
    resizer->halves_up = rounds_halves_up(resizer);
    resizer->precision = choose_precision(resizer);
}
