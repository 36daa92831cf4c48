/* Makes the choices that hold for a whole resizing on the general path: the filters, the order of
 * the axes, the size of a tile, and whether to compute in floats or in doubles. */
#include "glu/image/resize-plan.h"

static void choose_filters(struct resize_plan *plan)
{
    const struct stage *const stage = &plan->stage;
    const struct extent in =
        stage->from_intermediate ? stage->from_intermediate->size : stage->source->size;
    const struct extent out =
        stage->to_intermediate ? stage->to_intermediate->size : stage->output->size;
    const bool wrap = stage->method->wrap;
    plan->filters = filter_count(stage->method);
    for (size_t i = 0; i < plan->filters; i++) {
        const enum filter filter = i == MAIN_FILTER ? stage->method->filter : FILTER_BOX;
        hg_axis(&plan->axes[i][X], in.width, out.width, filter, wrap);
        hg_axis(&plan->axes[i][Y], in.height, out.height, filter, wrap);
        hg_axis(&plan->axes[i][Z], in.depth, out.depth, filter, wrap);
    }
}

/* Chooses the order in which the axes are filtered. Axes that shrink go before those that grow, so
 * that no partial result is larger than both images. Filtering along X costs most, so it goes in
 * the middle, where there are fewest rows. */
static void order_passes(struct resize_plan *plan)
{
    const struct axis *const axes = plan->axes[MAIN_FILTER];
    plan->passes = 0;
    for (size_t i = Z; i > X; i--)
        if (axes[i].out < axes[i].in)
            plan->order[plan->passes++] = i;
    if (axis_changes(&axes[X]))
        plan->order[plan->passes++] = X;
    for (size_t i = Y; i <= Z; i++)
        if (axes[i].out > axes[i].in)
            plan->order[plan->passes++] = i;
}

/* The main filter has the most taps, so a tile that suits it also suits the second filter. */
static void choose_tiles(struct resize_plan *plan)
{
    hg_choose_tile(plan->axes[MAIN_FILTER], plan->channels, plan->sides);
    plan->in_chunks = false;
    for (size_t i = 0; i < AXES; i++)
        plan->in_chunks |= needs_chunks(&plan->axes[MAIN_FILTER][i], plan->sides[i]);
}

/* Values are the stored numbers, so converting to another type means multiplying by a factor, such
 * as 65535 / 255. Indices keep their value, and colours in linear light are from 0 to 1 in every
 * type, so these need no factor. */
static void choose_factors(struct resize_plan *plan)
{
    const struct pixel *const in = &plan->decoder.pixel, *const out = &plan->encoder.pixel;
    plan->converts = in->type != out->type && in->format->meaning != MEANING_INDEX;
    for (size_t i = 0; i < plan->channels; i++)
        plan->factors[i] = plan->converts && i >= plan->decoder.srgb_channels
                               ? hg_full_scale(out, i) / hg_full_scale(in, i)
                               : 1;
}

/* Returns how many taps a type can have in single precision, and still be as accurate as
 * docs/images.md promises. Each tap can add an error of 2^-24 of the largest value. The limits
 * leave a little room for the errors of decoding and encoding. */
static size_t taps_affordable_in_single(const struct type *type)
{
    if (type->kind == KIND_FLOAT)
        return 28; /* 2e-6 is 33 times 2^-24 */
    if (type->kind == KIND_PACKED || type->element_size == 1)
        return SIZE_MAX;
    return 120; /* half a step of 16 bits is 128 times 2^-24 */
}

static size_t taps_of_all_passes(const struct resize_plan *plan)
{
    size_t taps = 0;
    for (size_t i = 0; i < plan->passes; i++)
        taps += plan->axes[MAIN_FILTER][plan->order[i]].max_taps;
    return taps;
}

static bool single_suits(const struct codec *codec, size_t taps)
{
    const struct type *const type = codec->pixel.type;
    /* A float has only 24 bits of precision, which is too few for 32-bit integers. */
    if ((type->kind == KIND_UNSIGNED || type->kind == KIND_SIGNED) && type->element_size == 4)
        return false;
    /* In single precision the sRGB curve is looked up in tables, and only bytes have those. */
    if (codec->srgb_channels && type->name != GL_UNSIGNED_BYTE)
        return false;
    /* The product of a float colour and a float alpha can be outside the range of a float. */
    if (codec->weighted && type->kind == KIND_FLOAT)
        return false;
    return taps <= taps_affordable_in_single(type);
}

/* Single precision is twice as fast, so it is used wherever it is accurate enough. */
static enum precision choose_precision(const struct resize_plan *plan)
{
    /* Partial results that are stored for later are always doubles. */
    if (plan->in_chunks || plan->stage.from_intermediate || plan->stage.to_intermediate)
        return DOUBLE;
    const size_t taps = taps_of_all_passes(plan);
    return single_suits(&plan->decoder, taps) && single_suits(&plan->encoder, taps) ? SINGLE
                                                                                    : DOUBLE;
}

/* Floats overflow at 2^128, so values of up to this leave ample room for a sum. */
#define MOST_SINGLE_FOR_FLOATS 0x1p100F

/* If the output is integers, rounding a large value must cost much less than one step of them. An
 * index has steps of 1, and a colour has steps of 2^-16 or more. Up to these values, one rounding
 * is at most a 64th of a step. */
#define MOST_SINGLE_FOR_INDICES 0x1p15F
#define MOST_SINGLE_FOR_COLOURS 4.0F

/* Returns the largest magnitude that a source of floats may hold, for a tile to be computed in
 * single precision. */
static float most_in_single(const struct resize_plan *plan)
{
    if (plan->encoder.pixel.type->kind == KIND_FLOAT)
        return MOST_SINGLE_FOR_FLOATS;
    if (plan->decoder.pixel.format->meaning == MEANING_INDEX)
        return MOST_SINGLE_FOR_INDICES;
    return MOST_SINGLE_FOR_COLOURS;
}

/* Masks are indices of 0 and 1. A thin line in one would vanish if a mean of 0.5 were rounded to
 * the even number, 0. So an exact halving of integer indices rounds halves up, as the halving
 * kernels and Mesa's GLU do. */
static bool rounds_halves_up(const struct resize_plan *plan)
{
    const struct pixel *const in = &plan->decoder.pixel, *const out = &plan->encoder.pixel;
    const bool whole_indices = in->format->meaning == MEANING_INDEX &&
                               in->type->kind != KIND_FLOAT && out->type->kind != KIND_FLOAT;
    const struct axis *const axes = plan->axes[MAIN_FILTER];
    return whole_indices && axes[X].in == 2 * axes[X].out && axes[Y].in == 2 * axes[Y].out &&
           !axis_changes(&axes[Z]);
}

void hg_plan_resizing(struct resize_plan *plan, const struct stage *stage)
{
    plan->stage = *stage;
    plan->kernels = hg_chosen_kernels();
    hg_codec(&plan->decoder, stage->source, stage->method, plan->kernels);
    hg_codec(&plan->encoder, stage->output, stage->method, plan->kernels);
    plan->channels = value_channels(stage->source->pixel.format, stage->method);
    choose_filters(plan);
    order_passes(plan);
    choose_tiles(plan);
    choose_factors(plan);
    plan->precision = choose_precision(plan);
    plan->most_in_single = most_in_single(plan);
    /* A constant image must stay constant. Every type but FLOAT has fewer bits than the sums, so
     * encoding rounds their small errors away. */
    plan->keeps_constants = plan->encoder.pixel.type->name == GL_FLOAT;
    plan->rounds_halves_up = rounds_halves_up(plan);
}
