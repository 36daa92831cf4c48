/* Lists the taps of one tile along one axis. Each tap gets its weight from axis.h, and the index of
 * its texel within the tile's window. */
#include "glu/image/taps.h"

static inline uint32_t place_in_window(const struct axis *axis, const struct window *window,
                                       ptrdiff_t position)
{
    const size_t texel = axis_texel(axis, position);
    const bool has_wrapped = texel < window->first_input;
    return (uint32_t)(texel + (has_wrapped ? axis->in : 0) - window->first_input);
}

/* Sets the sharp filter's weights in `count` taps of an output, and returns their sum. */
static double set_sharp_weights(struct tap *taps, const struct axis *axis, struct distance position,
                                size_t first_tap, size_t count)
{
    double weights[64], total = 0;
    for (size_t start = 0; start < count; start += LENGTH(weights)) {
        const size_t run = smaller(LENGTH(weights), count - start);
        hg_sharp_weights(axis, position.parts, first_tap + start, run, weights);
        for (size_t i = 0; i < run; i++) {
            taps[start + i].weight = weights[i];
            total += weights[i];
        }
    }
    return total;
}

static void set_weight(struct tap *tap, double weight)
{
    tap->weight = weight;
    tap->single = (float)weight;
}

/* The sharp filter's weights are costly to compute. When the source shrinks by a whole ratio, as in
 * a halving, all outputs have the same weights, so those of the first are copied. */
static void list_sharp_taps(const struct tap_list *list, const struct axis *axis,
                            const struct window *window)
{
    struct distance position = hg_axis_position(axis, window->first_output);
    struct tap *taps = list->taps;
    for (size_t output = 0; output < window->outputs; output++) {
        const size_t count = axis_tap_count(axis, position);
        const bool like_the_first = output > 0 && axis->step.parts == 0;
        const double total = like_the_first ? 1 : set_sharp_weights(taps, axis, position, 0, count);
        for (size_t i = 0; i < count; i++) {
            if (like_the_first)
                taps[i] = list->taps[i];
            else
                set_weight(&taps[i], taps[i].weight / total);
            taps[i].input = place_in_window(axis, window, position.texels + (ptrdiff_t)i);
        }
        taps += count;
        list->ends[output] = (uint32_t)(taps - list->taps);
        position = axis_add(axis, position, axis->step);
    }
}

/* Lists the taps of any filter but the sharp one. For an image of one row, this is most of the
 * work. The axis and the window are copied, so that the compiler need not read them again after
 * each tap that is written. */
static void list_simple_taps(const struct tap_list *list, const struct axis *given,
                             struct window window)
{
    struct distance position = hg_axis_position(given, window.first_output);
    const struct axis axis = *given;
    struct tap *tap = list->taps;
    for (size_t output = 0; output < window.outputs; output++) {
        const size_t count = axis_tap_count(&axis, position);
        for (size_t i = 0; i < count; i++, tap++) {
            set_weight(tap, axis_weight(&axis, position.parts, i));
            tap->input = place_in_window(&axis, &window, position.texels + (ptrdiff_t)i);
        }
        list->ends[output] = (uint32_t)(tap - list->taps);
        position = axis_add(&axis, position, axis.step);
    }
}

/* Lists the taps of one chunk, which are those of a single output that lie in the window. Returns
 * the sum of their weights. Chunks are added in double precision, so `single` is not set. */
static double list_chunk(const struct tap_list *list, const struct axis *axis,
                         const struct window *window)
{
    const struct distance position = hg_axis_position(axis, window->first_output);
    const ptrdiff_t output_end = position.texels + (ptrdiff_t)axis_tap_count(axis, position);
    const ptrdiff_t start = position.texels > window->start ? position.texels : window->start;
    const ptrdiff_t end = output_end < window->end ? output_end : window->end;
    /* The window was placed for the main filter, and may hold no tap of the second one. The kernel
     * needs at least one tap, so it gets one with no weight. */
    if (end <= start) {
        list->taps[0] = (struct tap){.input = 0, .weight = 0};
        list->ends[0] = 1;
        return 0;
    }
    const size_t count = (size_t)(end - start), first_tap = (size_t)(start - position.texels);
    list->ends[0] = (uint32_t)count;
    for (size_t i = 0; i < count; i++)
        list->taps[i].input = place_in_window(axis, window, start + (ptrdiff_t)i);
    if (axis->filter == FILTER_SHARP)
        return set_sharp_weights(list->taps, axis, position, first_tap, count);
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        list->taps[i].weight = axis_weight(axis, position.parts, first_tap + i);
        total += list->taps[i].weight;
    }
    return total;
}

void hg_list_taps(struct tap_list *list, const struct axis *axis, const struct window *window)
{
    list->total = 1;
    if (window->chunks > 1)
        list->total = list_chunk(list, axis, window);
    else if (axis->filter == FILTER_SHARP)
        list_sharp_taps(list, axis, window);
    else
        list_simple_taps(list, axis, *window);
}
