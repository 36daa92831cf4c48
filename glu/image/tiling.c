/* Chooses the size of the tiles of a resizing, and finds the window of source texels that each tile
 * needs. tiling.h has a picture. */
#include "glu/image/tiling.h"

/* Two buffers of MAX_TILE_VALUES floats take 256 KB, so a tile stays in the second-level cache. The
 * other two limits bound the buffers that hold one row, and the lists of taps. */
enum { MAX_TILE_VALUES = 32768, MAX_ROW_VALUES = 2048, MAX_TILE_SIDE = 1024 };

/* The widest vector kernels filter this many rows at once, so a multiple of it is fastest. */
enum { ROWS_TOGETHER = 8 };

static size_t whole_groups(size_t rows)
{
    return rows > ROWS_TOGETHER ? rows / ROWS_TOGETHER * ROWS_TOGETHER : rows;
}

/* Returns the length that a tile needs to cover a whole axis. Taps reach beyond the edges, so it
 * includes a margin of one output's taps. */
static size_t whole_length(const struct axis *axis)
{
    return axis_changes(axis) ? larger(axis->in + axis->max_taps, axis->out) : axis->in;
}

/* Returns how many outputs are sure to find all their taps in a window of `inputs` texels, wherever
 * it starts. */
static size_t outputs_within(const struct axis *axis, size_t inputs)
{
    return (size_t)((uint64_t)(inputs - axis->max_taps) * axis->out / axis->in) + 1;
}

/* Returns the length of the window along an axis that grows. There the limit is reached by the
 * outputs, and the window is shorter. It is rounded down to a multiple of ROWS_TOGETHER, which only
 * gives the tile fewer outputs. But it stays longer than one output needs, so that the tile has
 * several. */
static size_t inputs_for_enlarging(const struct axis *axis, size_t limit)
{
    const size_t needed = (size_t)((uint64_t)limit * axis->in / axis->out) + axis->max_taps;
    return smaller(limit, larger(whole_groups(needed), axis->max_taps + 1));
}

/* Returns the longest side of a tile whose inputs and outputs are both within the limit. */
static struct tile_side side_within(const struct axis *axis, size_t limit)
{
    const size_t most_outputs = smaller(limit, axis->out);
    if (!axis_changes(axis))
        return (struct tile_side){.inputs = most_outputs, .outputs = most_outputs};
    if (axis->max_taps > limit) /* the output is made in chunks */
        return (struct tile_side){.inputs = limit, .outputs = 1};
    /* One tile covers the whole axis. A tiny source can have fewer texels than an output has taps,
     * and `inputs` is raised so that needs_chunks is false for it. */
    if (whole_length(axis) <= limit)
        return (struct tile_side){.inputs = larger(axis->in, axis->max_taps), .outputs = axis->out};
    if (axis->out < axis->in) {
        const size_t outputs = whole_groups(outputs_within(axis, limit));
        return (struct tile_side){.inputs = limit, .outputs = smaller(outputs, most_outputs)};
    }
    const size_t inputs = inputs_for_enlarging(axis, limit);
    return (struct tile_side){.inputs = inputs,
                              .outputs = smaller(outputs_within(axis, inputs), most_outputs)};
}

/* These three heights were found by measurement. */
enum { LOW_TILE_ROWS = 16, MIDDLE_TILE_ROWS = 40, HIGH_TILE_ROWS = 64 };

/* Returns the height that a tile should have. A low, wide tile reads memory fastest. But the source
 * rows that two tiles share are decoded twice, so a filter with many taps is faster with a higher
 * tile. Tiles of the box filter share one row at most, and only need room for the taps. */
static size_t wanted_rows(const struct axis *y)
{
    if (!axis_changes(y))
        return ROWS_TOGETHER;
    if (y->filter == FILTER_BOX && y->max_taps > LOW_TILE_ROWS)
        return smaller(y->max_taps, HIGH_TILE_ROWS);
    if (y->max_taps <= 4)
        return LOW_TILE_ROWS; /* for a ratio near 1:1 */
    if (y->max_taps <= 8)
        return MIDDLE_TILE_ROWS; /* for the sharp filter where it enlarges */
    return HIGH_TILE_ROWS;       /* for the sharp filter where it shrinks */
}

/* With the sharp filter, neighbouring tiles share so many texels along every axis that a volume is
 * best cut into cubes. This is the side of the largest cube of RGBA that a tile holds. */
enum { CUBE_SIDE = 20 };

/* Gives the rows and slices that a tile should have, if the image has that many. */
static void wanted_section(const struct axis axes[AXES], size_t *rows, size_t *slices)
{
    if (axes[Z].filter == FILTER_SHARP) {
        *rows = *slices = CUBE_SIDE;
    } else {
        *rows = wanted_rows(&axes[Y]);
        *slices = axis_changes(&axes[Z]) ? ROWS_TOGETHER : 1;
    }
}

static bool fits_one_tile(const size_t lengths[AXES], size_t channels)
{
    return larger(lengths[X], larger(lengths[Y], lengths[Z])) <= MAX_TILE_SIDE &&
           lengths[X] * channels <= MAX_ROW_VALUES &&
           (uint64_t)lengths[X] * lengths[Y] * lengths[Z] * channels <= MAX_TILE_VALUES;
}

/* Shortens one side of a tile to what there is room for. `others` is the product of the other two
 * sides. */
static size_t cut_to_room(size_t length, size_t others, size_t channels)
{
    const size_t room = MAX_TILE_VALUES / channels / larger(others, 1);
    return smaller(length, smaller(MAX_TILE_SIDE, room));
}

/* Shortens the sides until they fit a tile. The width gets the room that the wanted rows and slices
 * leave. If the image is narrower than that, the height gets the rest, and then the depth. */
static void cut_lengths(const struct axis axes[AXES], size_t channels, size_t lengths[AXES])
{
    size_t rows, slices;
    wanted_section(axes, &rows, &slices);
    rows = smaller(rows, lengths[Y]);
    slices = smaller(slices, lengths[Z]);
    lengths[X] =
        smaller(cut_to_room(lengths[X], rows * slices, channels), MAX_ROW_VALUES / channels);
    lengths[Y] = cut_to_room(lengths[Y], lengths[X] * slices, channels);
    lengths[Z] = cut_to_room(lengths[Z], lengths[X] * lengths[Y], channels);
}

void hg_choose_tile(const struct axis axes[AXES], size_t channels, struct tile_side sides[AXES])
{
    size_t lengths[AXES];
    for (size_t i = 0; i < AXES; i++)
        lengths[i] = whole_length(&axes[i]);
    if (!fits_one_tile(lengths, channels))
        cut_lengths(axes, channels, lengths);
    for (size_t i = 0; i < AXES; i++)
        sides[i] = side_within(&axes[i], lengths[i]);
}

/* Narrows the window's positions to those of its chunk. */
static void cut_into_chunks(struct window *window, size_t chunk_length)
{
    const size_t positions = (size_t)(window->end - window->start);
    const size_t skipped = window->chunk * chunk_length;
    window->chunks = (positions + chunk_length - 1) / chunk_length;
    window->start += (ptrdiff_t)skipped;
    window->end = window->start + (ptrdiff_t)smaller(chunk_length, positions - skipped);
}

/* Finds the source texels at the window's positions. */
static void find_inputs(struct window *window, const struct axis *axis)
{
    const size_t positions = (size_t)(window->end - window->start);
    if (axis->wrap && positions >= axis->in) {
        window->first_input = 0;
        window->inputs = axis->in;
        return;
    }
    window->first_input = axis_texel(axis, window->start);
    window->inputs =
        axis->wrap ? positions : axis_texel(axis, window->end - 1) - window->first_input + 1;
}

struct window hg_place_window(const struct axis *axis, struct tile_side side, size_t first_output,
                              size_t chunk)
{
    const size_t outputs = smaller(side.outputs, axis->out - first_output);
    const struct distance last = hg_axis_position(axis, first_output + outputs - 1);
    struct window window = {.first_output = first_output,
                            .outputs = outputs,
                            .start = hg_axis_position(axis, first_output).texels,
                            .end = last.texels + (ptrdiff_t)axis_tap_count(axis, last),
                            .chunk = chunk,
                            .chunks = 1};
    if (needs_chunks(axis, side))
        cut_into_chunks(&window, side.inputs);
    find_inputs(&window, axis);
    return window;
}
