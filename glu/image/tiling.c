/* The shape of a tile, and its taps. */
#include "glu/image/tiling.h"

enum {
    TILE_VALUES = 32768,
    MAX_TILE_ROW = 2048,  /* in values */
    MAX_TILE_SIDE = 1024, /* in texels */
    ROWS_TOGETHER = 8,    /* how many the widest vectors sum along at once */
};

static size_t whole_groups(size_t rows)
{
    return rows > ROWS_TOGETHER ? rows / ROWS_TOGETHER * ROWS_TOGETHER : rows;
}

/* The longest run whose window and outputs are both within the limit. */
static struct tile_side side_within(const struct axis *axis, size_t limit)
{
    const uint64_t in = axis->in, out = axis->out, taps = axis->max_taps;
    if (in == out)
        return (struct tile_side){smaller(axis->in, limit), smaller(axis->in, limit)};
    if (taps > limit)
        return (struct tile_side){limit, 1};
    if (in + taps <= limit && out <= limit)
        return (struct tile_side){larger(axis->in, axis->max_taps), axis->out};
    const size_t window =
        in > out ? limit
                 : smaller(limit, larger(whole_groups((size_t)(limit * in / out + taps)),
                                         (size_t)taps + 1));
    const size_t outputs = (size_t)((window - taps) * out / in) + 1;
    return (struct tile_side){
        window, smaller(in > out ? whole_groups(outputs) : outputs, smaller(limit, axis->out))};
}

static size_t whole_side(const struct axis *axis)
{
    return axis->in == axis->out ? axis->in : larger(axis->in + axis->max_taps, axis->out);
}

/* Neighbouring tiles both decode the rows between them, so a wide filter needs a high tile. A wide
 * box shares hardly any, and reads memory faster in a low and long one. */
static size_t wanted_rows(const struct axis *y)
{
    if (y->in == y->out)
        return ROWS_TOGETHER;
    if (y->filter == FILTER_BOX && y->max_taps > 16)
        return smaller(y->max_taps, 64);
    return y->max_taps <= 4 ? 16 : y->max_taps <= 8 ? 40 : 64;
}

void hg_choose_tile(const struct axis axes[AXES], size_t channels, struct tile_side sides[AXES])
{
    const struct axis *const x = &axes[0], *const y = &axes[1], *const z = &axes[2];
    const size_t rows = wanted_rows(y);
    const size_t slices = z->in == z->out ? 1 : 8;
    size_t limits[AXES] = {whole_side(x), whole_side(y), whole_side(z)};
    const uint64_t area = (uint64_t)limits[0] * limits[1];
    if (limits[0] * channels > MAX_TILE_ROW ||
        larger(limits[0], larger(limits[1], limits[2])) > MAX_TILE_SIDE ||
        area * limits[2] * channels > TILE_VALUES) {
        const size_t texels = TILE_VALUES / channels;
        const size_t depth = smaller(limits[2], slices), height = smaller(limits[1], rows);
        limits[0] = smaller(limits[0], smaller(smaller(MAX_TILE_SIDE, MAX_TILE_ROW / channels),
                                               texels / larger(height * depth, 1)));
        limits[1] =
            smaller(limits[1], smaller(MAX_TILE_SIDE, texels / larger(limits[0] * depth, 1)));
        limits[2] =
            smaller(limits[2], smaller(MAX_TILE_SIDE, texels / larger(limits[0] * limits[1], 1)));
    }
    for (size_t i = 0; i < AXES; i++)
        sides[i] = side_within(&axes[i], limits[i]);
}

void hg_span(struct span *span, const struct axis *axis, struct tile_side side, size_t output,
             size_t part)
{
    const size_t outputs = smaller(side.outputs, axis->out - output);
    *span = (struct span){output, outputs, part, 1, 0, 0, output, outputs, 0};
    if (axis->in == axis->out)
        return;
    const struct distance start = hg_axis_position(axis, output);
    span->first = start.texels;
    span->end =
        axis_add(axis, hg_axis_position(axis, output + outputs - 1), axis->reach).texels + 1;
    if (is_in_parts(axis, side)) {
        const ptrdiff_t most = (ptrdiff_t)side.inputs;
        span->parts = (size_t)((span->end - span->first + most - 1) / most);
        span->first += (ptrdiff_t)part * most;
        span->end = span->end < span->first + most ? span->end : span->first + most;
    }
    span->phase =
        span->first < 0 || span->end > (ptrdiff_t)axis->in || span->parts > 1 ? -1 : start.parts;
    const size_t positions = (size_t)(span->end - span->first);
    span->origin = axis->wrap && positions >= axis->in ? 0 : axis_texel(axis, span->first);
    span->inputs = axis->wrap ? smaller(positions, axis->in)
                              : axis_texel(axis, span->end - 1) - span->origin + 1;
}

static uint32_t place_in_window(const struct axis *axis, const struct span *span,
                                ptrdiff_t position)
{
    const size_t texel = axis_texel(axis, position);
    return (uint32_t)(texel + (texel < span->origin ? axis->in : 0) - span->origin);
}

/* Returns the sum of their weights. */
static double weigh_sharply(struct tap *taps, const struct axis *axis, int32_t parts,
                            size_t first_tap, size_t count, bool is_whole)
{
    double weights[64], total = 0;
    for (size_t start = 0; start < count; start += LENGTH(weights)) {
        const size_t run = smaller(LENGTH(weights), count - start);
        hg_sharp_weights(axis, parts, first_tap + start, run, weights);
        for (size_t i = 0; i < run; i++)
            total += taps[start + i].weight = weights[i];
    }
    for (size_t i = 0; is_whole && i < count; i++)
        taps[i].single = (float)(taps[i].weight /= total);
    return total;
}

/* One part of one output. Its weights are left as they are. */
static void list_part(struct tap_table *table, const struct axis *axis, const struct span *span)
{
    const struct distance position = hg_axis_position(axis, span->output);
    const ptrdiff_t all = position.texels + (ptrdiff_t)axis_tap_count(axis, position);
    const ptrdiff_t first = position.texels > span->first ? position.texels : span->first;
    const ptrdiff_t end = all < span->end ? all : span->end;
    const size_t count = end > first ? (size_t)(end - first) : 0;
    const size_t first_tap = (size_t)(first - position.texels);
    const bool sharp = axis->filter == FILTER_SHARP;
    double total =
        sharp ? weigh_sharply(table->taps, axis, position.parts, first_tap, count, false) : 0;
    for (size_t i = 0; i < count; i++) {
        table->taps[i].input = place_in_window(axis, span, first + (ptrdiff_t)i);
        if (!sharp)
            total += table->taps[i].weight = axis_weight(axis, position.parts, first_tap + i);
    }
    if (!count)
        table->taps[0] = (struct tap){0};
    table->ends[0] = (uint32_t)larger(count, 1);
    table->total = total;
}

SPECIALISED void list_outputs(const struct tap_table *table, const struct axis *given,
                              const struct span *span, enum filter filter)
{
    struct axis axis = *given;
    axis.filter = filter;
    const struct span window = *span;
    struct distance position = hg_axis_position(given, window.output);
    struct tap *tap = table->taps;
    for (size_t output = 0; output < window.outputs; output++) {
        const size_t count = axis_tap_count(&axis, position);
        /* At a whole ratio, all outputs have the same weights. */
        const bool repeats = filter == FILTER_SHARP && output && axis.step.parts == 0;
        if (filter == FILTER_SHARP && !repeats)
            weigh_sharply(tap, given, position.parts, 0, count, true);
        for (size_t i = 0; i < count; i++, tap++) {
            if (repeats)
                *tap = table->taps[i];
            else if (filter != FILTER_SHARP)
                tap->single = (float)(tap->weight = axis_weight(&axis, position.parts, i));
            tap->input = place_in_window(&axis, &window, position.texels + (ptrdiff_t)i);
        }
        table->ends[output] = (uint32_t)(tap - table->taps);
        position = axis_add(&axis, position, axis.step);
    }
}

void hg_list_taps(struct tap_table *table, const struct axis *axis, const struct span *span)
{
    table->total = 1;
    if (span->parts > 1) {
        list_part(table, axis, span);
        return;
    }
    switch (axis->filter) {
    case FILTER_BOX: list_outputs(table, axis, span, FILTER_BOX); break;
    case FILTER_BOX_OR_LINEAR: list_outputs(table, axis, span, FILTER_BOX_OR_LINEAR); break;
    case FILTER_POINT: list_outputs(table, axis, span, FILTER_POINT); break;
    case FILTER_SHARP: list_outputs(table, axis, span, FILTER_SHARP);
    }
}
