/* The fast path for levels that are exactly half of the level above. Each output texel is the mean
 * of a block of 2, 4 or 8 source texels, computed in the stored type.
 *
 * This file describes the blocks to a halving kernel and decides the order of the work. In 2D the
 * unit of work is a batch of rows. As soon as a batch of one level is made, it is halved again for
 * the next level, while it is still in the cache. */
#include "glu/image/halve.h"

#include "glu/image/copy.h"

enum {
    /* A batch has this many bytes of output. With its source, it fits a cache of 256 KB. */
    BATCH_SIZE = 32768,
    /* halve_staged makes at most this many bytes of output at once, in buffers on the stack. */
    STAGED_RUN = 384,
    /* An output row of fewer bytes than this is too short for any vector kernel. */
    SHORT_ROW = 12,
    /* From this many short rows on, it pays to join them into one long row. */
    MANY_ROWS = 16,
};

static bool side_halves(size_t above, size_t side)
{
    return above == 2 * side || (above == 1 && side == 1);
}

/* Returns whether a halving kernel can do the work. If not, the general path does it. */
static bool has_kernel(const struct pixel *pixel, const struct method *method)
{
    const struct type *const type = pixel->type;
    if (!is_box(method) || method->normals)
        return false;
    /* Only RGB and RGBA bytes have a kernel for sRGB and for weighting by alpha. */
    if (!is_plain(method))
        return type->name == GL_UNSIGNED_BYTE && pixel->size >= 3;
    /* All integers have a kernel, and so has FLOAT, but half floats have none. */
    return type->kind != KIND_FLOAT || type->element_size == sizeof(float);
}

static bool can_halve(const struct image *above, const struct image *level,
                      const struct method *method)
{
    const struct extent size = above->size;
    if (!side_halves(size.width, level->size.width) ||
        !side_halves(size.height, level->size.height) ||
        !side_halves(size.depth, level->size.depth))
        return false;
    if (is_plain(method))
        return largest_side(size) > 1;
    /* The kernel for sRGB and for weighting by alpha takes only blocks of 2x2. */
    return size.width > 1 && size.height > 1 && size.depth == 1;
}

void hg_halver_start(struct halver *halver, const struct image *top, const struct image *levels,
                     size_t count, const struct method *method)
{
    const struct type *const type = top->pixel.type;
    const size_t most =
        count && type == levels->pixel.type && has_kernel(&top->pixel, method) ? count : 0;
    size_t taken = 0;
    while (taken < most && can_halve(taken ? &levels[taken - 1] : top, &levels[taken], method))
        halver->rows_done[taken++] = 0;
    halver->top = top;
    halver->levels = levels;
    halver->count = taken;
    if (!taken)
        return;

    const size_t size = type->element_size;
    /* Multiplying by this repeats an element's bits in each element of a 32-bit word. */
    uint32_t each_element = 1;
    if (size == 1)
        each_element = 0x01010101;
    else if (size == 2)
        each_element = 0x00010001;
    uint32_t fields = 0;
    for (size_t channel = 0; channel < MAX_CHANNELS; channel++)
        fields |= 1U << type->shift[channel];
    halver->kernels = hg_chosen_kernels();
    struct halving *const halving = &halver->halving;
    halving->texel_size = top->pixel.size;
    halving->srgb = method->srgb;
    halving->weighted = method->weigh_alpha;
    halving->low_bits = each_element * fields;
    halving->sign_bits = type->kind == KIND_SIGNED ? each_element << (8 * size - 1) : 0;
}

/* Copies `count` pairs of texels of `size` bytes, so that the two of a pair lie side by side. In
 * the source, the second is `neighbour` bytes from the first. */
static void copy_split_pairs(struct strided_rows to, struct strided_rows from, ptrdiff_t neighbour,
                             size_t size, size_t count, size_t swap)
{
    hg_copy_rows(to, from, size, count, 0);
    hg_copy_rows((struct strided_rows){to.first + size, to.stride},
                 (struct strided_rows){from.first + neighbour, from.stride}, size, count, 0);
    if (swap)
        hg_chosen_kernels()->swap_bytes(to.first, to.first, 2 * size * count, swap);
}

/* Halves rows that a kernel cannot take where they lie, because their bytes are swapped or they are
 * very short. The source texels are first copied to a buffer in native byte order, where short rows
 * are joined into one long row. The function is never inlined, so that other calls do not pay for
 * its buffers on the stack. */
static __attribute__((noinline)) void halve_staged(halve_function *kernel,
                                                   const struct halving *whole, size_t swap)
{
    _Alignas(32) uint8_t buffer[4 * STAGED_RUN];
    _Alignas(32) uint8_t means[STAGED_RUN];
    const size_t buffer_stride = whole->source_rows > 2 ? STAGED_RUN : 2 * STAGED_RUN;
    const size_t texel_size = whole->texel_size;
    const size_t most_outputs = buffer_stride / 2 / texel_size;
    const size_t width = smaller(whole->width, most_outputs);
    const size_t rows = most_outputs / width;
    /* In a source that is one texel wide, the two texels of a pair are not next to each other, so
     * each is copied by itself. */
    const bool apart = whole->neighbour != (ptrdiff_t)texel_size;
    struct halving run = *whole;
    run.from = buffer;
    run.neighbour = (ptrdiff_t)texel_size;
    run.rows = 1;
    for (size_t i = 0; i < MAX_SOURCE_ROWS; i++)
        run.row_offsets[i] = (ptrdiff_t)(i * buffer_stride);

    for (size_t y = 0; y < whole->rows; y += rows) {
        for (size_t x = 0; x < whole->width; x += width) {
            const size_t count = smaller(rows, whole->rows - y);
            const size_t texels = smaller(width, whole->width - x);
            const size_t start = x * texel_size, size = texels * texel_size;
            uint8_t *const from = (uint8_t *)whole->from + (ptrdiff_t)y * whole->from_stride;
            for (size_t i = 0; i < whole->source_rows; i++) {
                const struct strided_rows pairs = {buffer + i * buffer_stride, 2 * (ptrdiff_t)size};
                const struct strided_rows source = {from + whole->row_offsets[i] + 2 * start,
                                                    whole->from_stride};
                if (apart)
                    copy_split_pairs(pairs, source, whole->neighbour, size, count, swap);
                else
                    hg_copy_rows(pairs, source, 2 * size, count, swap);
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

static void run_kernel(const struct halver *halver, const struct image *above)
{
    const struct halving *const halving = &halver->halving;
    const struct type *const type = above->pixel.type;
    const bool is_short = halving->width * halving->texel_size < SHORT_ROW;
    const bool staged =
        above->swapped || (is_short && halving->rows >= MANY_ROWS && halving->source_rows > 1);
    const struct kernels *const kernels = is_short && !staged ? &hg_kernels_c : halver->kernels;
    halve_function *kernel = kernels->halve_fields;
    if (halving->srgb || halving->weighted)
        kernel = kernels->halve_colours;
    else if (type->kind == KIND_FLOAT)
        kernel = kernels->halve_floats;
    else if (halving->source_rows == 2 && halving->round_bits && is_bytes(&above->pixel))
        kernel = kernels->halve_bytes;
    if (staged)
        halve_staged(kernel, halving, above->swapped ? type->element_size : 0);
    else
        kernel(halving);
}

/* Tells the kernel where the texels of a block are. A block is two texels long on each side of the
 * source that is longer than 1. The first such side gives the two texels of a pair, and the other
 * sides give the source rows: see struct halving. */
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
    halving->source_rows = ((size_t)1 << sides) / 2;
    halving->row_offsets[0] = 0;
    halving->row_offsets[1] = steps[1];
    halving->row_offsets[2] = steps[2];
    halving->row_offsets[3] = steps[1] + steps[2];
    /* As in Mesa's GLU, a mean of integers is rounded to the nearest, with halves going up, in a
     * 2x2 block of a flat image and in any block of a packed type. Otherwise it is rounded down. */
    const bool rounds = (sides == 2 && size.depth == 1) || above->pixel.type->kind == KIND_PACKED;
    halving->in_volume = size.depth > 1;
    halving->round_bits = rounds ? halving->low_bits : 0;
}

/* Makes the rows of levels[index] that are not made yet, up to row `end`, in all its slices. */
static void halve_rows(struct halver *halver, size_t index, size_t end)
{
    const struct image *const level = &halver->levels[index];
    const struct image *const above = index ? level - 1 : halver->top;
    const size_t start = halver->rows_done[index];
    const size_t rows = end - start;
    const size_t depth = level->size.depth;
    struct halving *const halving = &halver->halving;
    describe_block(halving, above);
    /* One call of the kernel takes either the rows of one slice, or the same row of every slice,
     * whichever gives it more rows. */
    const bool across_slices = depth > rows;
    halving->width = level->size.width;
    if (across_slices) {
        halving->rows = depth;
        halving->to_stride = level->slice_stride;
        halving->from_stride = 2 * above->slice_stride;
    } else {
        halving->rows = rows;
        halving->to_stride = level->row_stride;
        halving->from_stride = above->size.height > 1 ? 2 * above->row_stride : 0;
    }
    /* A single column with no gaps lies in memory just as a row does, and a row is quicker. */
    const ptrdiff_t texel_size = (ptrdiff_t)halving->texel_size;
    if (halving->to_stride == texel_size && halving->neighbour == texel_size &&
        halving->from_stride == 2 * texel_size && halving->width == 1) {
        halving->width = halving->rows;
        halving->rows = 1;
    }
    for (size_t i = 0; i < (across_slices ? rows : depth); i++) {
        const size_t y = start + (across_slices ? i : 0), z = across_slices ? 0 : i;
        halving->to = image_row(level, y, z);
        halving->from = image_row(above, 2 * y, 2 * z);
        run_kernel(halver, above);
    }
    halver->rows_done[index] = end;
}

/* Halves the first `rows` rows of the top image, a batch at a time. After each batch, a smaller
 * level is brought up to date if at least a quarter of a batch of it is ready. */
static void halve_in_batches(struct halver *halver, size_t rows)
{
    const size_t batch_rows = larger(BATCH_SIZE / row_size(&halver->levels[0]), 1);
    while (halver->rows_done[0] < rows / 2) {
        halve_rows(halver, 0, smaller(halver->rows_done[0] + batch_rows, rows / 2));
        for (size_t i = 1; i < halver->count; i++) {
            const size_t ready = halver->rows_done[i - 1] / 2;
            if ((ready - halver->rows_done[i]) * row_size(&halver->levels[i]) < BATCH_SIZE / 4)
                break;
            halve_rows(halver, i, ready);
        }
    }
}

void hg_halver_advance(struct halver *halver, size_t rows)
{
    if (!halver->count)
        return;
    const struct extent top = halver->top->size;
    if (top.depth == 1)
        halve_in_batches(halver, rows);
    for (size_t i = 0; rows == top.height && i < halver->count; i++)
        if (halver->rows_done[i] < halver->levels[i].size.height)
            halve_rows(halver, i, halver->levels[i].size.height);
}
