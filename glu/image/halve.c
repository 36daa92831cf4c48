/* Describes each level's blocks to a halving kernel, and orders the work in bands. */
#include "glu/image/halve.h"

#include "glu/image/copy.h"

enum {
    BAND = 32768,     /* in bytes of output; with its source, a band fits a cache of 256 KB */
    STAGED_RUN = 384, /* the bytes of output whose two lines are gathered at once */
    SHORT_ROW = 12,   /* in bytes: a row below this has no vector */
    MANY_ROWS = 16,
};

static bool side_halves(size_t above, size_t side)
{
    return above == 2 * side || (above | side) == 1;
}

static bool has_kernel(const struct pixel *pixel, const struct method *method)
{
    if (!is_box(method) || method->normals)
        return false;
    const GLenum type = pixel->type->name;
    return is_plain(method) ? type != GL_HALF_FLOAT : type == GL_UNSIGNED_BYTE && pixel->size >= 3;
}

static bool can_halve(const struct image *above, const struct image *level,
                      const struct method *method)
{
    const struct extent size = above->size;
    return side_halves(size.width, level->size.width) &&
           side_halves(size.height, level->size.height) &&
           side_halves(size.depth, level->size.depth) &&
           (is_plain(method) ? (size.width | size.height | size.depth) > 1
                             : size.width > 1 && size.height > 1 && size.depth == 1);
}

void hg_cascade_start(struct cascade *cascade, const struct image *top, const struct image *levels,
                      size_t count, const struct method *method)
{
    const struct type *const type = top->pixel.type;
    const size_t most =
        count && type == levels->pixel.type && has_kernel(&top->pixel, method) ? count : 0;
    size_t taken = 0;
    while (taken < most && can_halve(taken ? &levels[taken - 1] : top, &levels[taken], method))
        cascade->rows_done[taken++] = 0;
    cascade->top = top;
    cascade->levels = levels;
    cascade->count = taken;
    if (!taken)
        return;

    const size_t size = type->element_size;
    const uint32_t each_element = size == 1 ? 0x01010101 : size == 2 ? 0x00010001 : 1;
    uint32_t fields = 0;
    for (size_t channel = 0; channel < MAX_CHANNELS; channel++)
        fields |= 1U << type->shift[channel];
    cascade->kernels = hg_chosen_kernels();
    struct halving *const halving = &cascade->halving;
    halving->texel_size = top->pixel.size;
    halving->srgb = method->srgb;
    halving->weighted = method->weigh_alpha;
    halving->low_bits = each_element * fields;
    halving->sign_bits = type->kind == KIND_SIGNED ? each_element << (8 * size - 1) : 0;
}

/* Gathers the lines of several rows, or of a part of one, as one long row in native byte order. */
static __attribute__((noinline)) void halve_staged(halve_function *kernel,
                                                   const struct halving *whole, size_t swap)
{
    _Alignas(32) uint8_t lines[4 * STAGED_RUN], means[STAGED_RUN];
    const size_t line_size = whole->lines > 2 ? STAGED_RUN : 2 * STAGED_RUN;
    const size_t texel_size = whole->texel_size, most = line_size / 2 / texel_size;
    const size_t width = smaller(whole->width, most), rows = most / width;
    const bool apart = whole->neighbour != (ptrdiff_t)texel_size;
    struct halving run = *whole;
    run.from = lines;
    run.neighbour = (ptrdiff_t)texel_size;
    run.rows = 1;
    for (size_t i = 0; i < MAX_LINES; i++)
        run.line_offsets[i] = (ptrdiff_t)(i * line_size);

    for (size_t y = 0; y < whole->rows; y += rows) {
        for (size_t x = 0; x < whole->width; x += width) {
            const size_t count = smaller(rows, whole->rows - y), start = x * texel_size;
            const size_t texels = smaller(width, whole->width - x), size = texels * texel_size;
            uint8_t *const from = (uint8_t *)whole->from + (ptrdiff_t)y * whole->from_stride;
            for (size_t i = 0; i < whole->lines << apart; i++) {
                const size_t line = i >> apart, second = i & apart;
                uint8_t *const pairs = lines + line * line_size;
                hg_copy_rows((struct strided_rows){pairs + second * size, 2 * (ptrdiff_t)size},
                             (struct strided_rows){from + whole->line_offsets[line] + 2 * start +
                                                       (second ? whole->neighbour : 0),
                                                   whole->from_stride},
                             apart ? size : 2 * size, count, apart ? 0 : swap);
                if (second && swap)
                    hg_chosen_kernels()->swap_bytes(pairs, pairs, 2 * size * count, swap);
            }
            uint8_t *const to = whole->to + (ptrdiff_t)y * whole->to_stride + start;
            const bool no_gaps = count == 1 || whole->to_stride == (ptrdiff_t)size;
            run.to = no_gaps ? to : means;
            run.width = texels * count;
            kernel(&run);
            if (!no_gaps)
                hg_copy_rows((struct strided_rows){to, whole->to_stride},
                             (struct strided_rows){means, (ptrdiff_t)size}, size, count, 0);
        }
    }
}

static void run_kernel(const struct cascade *cascade, const struct image *above)
{
    const struct halving *const halving = &cascade->halving;
    const struct type *const type = above->pixel.type;
    const bool is_short = halving->width * halving->texel_size < SHORT_ROW;
    const bool staged =
        above->swapped || (is_short && halving->rows >= MANY_ROWS && halving->lines > 1);
    const struct kernels *const kernels = is_short && !staged ? &hg_kernels_c : cascade->kernels;
    halve_function *kernel = kernels->halve_fields;
    if (halving->srgb || halving->weighted)
        kernel = kernels->halve_colours;
    else if (type->kind == KIND_FLOAT)
        kernel = kernels->halve_floats;
    else if (halving->lines == 2 && halving->round_bits && is_bytes(&above->pixel))
        kernel = kernels->halve_bytes;
    if (staged)
        halve_staged(kernel, halving, above->swapped ? type->element_size : 0);
    else
        kernel(halving);
}

/* A block has two texels along each side that is not yet 1. The first such side makes its pairs,
 * and the others its lines. */
static void describe_block(struct halving *halving, const struct image *above)
{
    const struct extent size = above->size;
    ptrdiff_t steps[3] = {0};
    size_t sides = 0;
    if (size.width > 1)
        steps[sides++] = (ptrdiff_t)halving->texel_size;
    if (size.height > 1)
        steps[sides++] = above->row_stride;
    if (size.depth > 1)
        steps[sides++] = above->slice_stride;
    halving->neighbour = steps[0];
    halving->lines = ((size_t)1 << sides) / 2;
    halving->line_offsets[0] = 0;
    halving->line_offsets[1] = steps[1];
    halving->line_offsets[2] = steps[2];
    halving->line_offsets[3] = steps[1] + steps[2];
    /* As in Mesa's GLU, integers round up from a half in a flat 2x2 block, and else down. */
    const bool rounds = (sides == 2 && size.depth == 1) || above->pixel.type->kind == KIND_PACKED;
    halving->deep = size.depth > 1;
    halving->round_bits = rounds ? halving->low_bits : 0;
}

/* Makes the rows of a level up to `end`, in all its slices. */
static void halve_rows(struct cascade *cascade, size_t index, size_t end)
{
    const struct image *const level = &cascade->levels[index];
    const struct image *const above = index ? level - 1 : cascade->top;
    const size_t start = cascade->rows_done[index], rows = end - start, depth = level->size.depth;
    struct halving *const halving = &cascade->halving;
    describe_block(halving, above);
    /* A kernel's rows run down the level or through it, whichever is longer. */
    const bool through = depth > rows;
    halving->width = level->size.width;
    halving->rows = through ? depth : rows;
    halving->to_stride = through ? level->slice_stride : level->row_stride;
    halving->from_stride = through                  ? 2 * above->slice_stride
                           : above->size.height > 1 ? 2 * above->row_stride
                                                    : 0;
    /* A column with no gaps is a row. */
    const ptrdiff_t texel_size = (ptrdiff_t)halving->texel_size;
    if (halving->to_stride == texel_size && halving->neighbour == texel_size &&
        halving->from_stride == 2 * texel_size && halving->width == 1) {
        halving->width = halving->rows;
        halving->rows = 1;
    }
    for (size_t i = 0; i < (through ? rows : depth); i++) {
        const size_t y = start + (through ? i : 0), z = through ? 0 : i;
        halving->to = image_row(level, y, z);
        halving->from = image_row(above, 2 * y, 2 * z);
        run_kernel(cascade, above);
    }
    cascade->rows_done[index] = end;
}

/* Makes whatever is worth a call of the levels whose rows come from two above. */
static void halve_bands(struct cascade *cascade, size_t rows)
{
    const size_t band = larger(BAND / row_size(&cascade->levels[0]), 1);
    while (cascade->rows_done[0] < rows / 2) {
        halve_rows(cascade, 0, smaller(cascade->rows_done[0] + band, rows / 2));
        for (size_t i = 1; i < cascade->count; i++) {
            const size_t ready = cascade->rows_done[i - 1] / 2;
            if ((ready - cascade->rows_done[i]) * row_size(&cascade->levels[i]) < BAND / 4)
                break;
            halve_rows(cascade, i, ready);
        }
    }
}

void hg_cascade_advance(struct cascade *cascade, size_t rows)
{
    if (!cascade->count)
        return;
    const struct extent top = cascade->top->size;
    if (top.depth == 1)
        halve_bands(cascade, rows);
    for (size_t i = 0; rows == top.height && i < cascade->count; i++)
        if (cascade->rows_done[i] < cascade->levels[i].size.height)
            halve_rows(cascade, i, cascade->levels[i].size.height);
}
