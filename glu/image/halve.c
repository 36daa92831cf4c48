#include "glu/image/halve.h"

#include "glu/image/codec.h"

/* The bytes of output that are worth a call to a kernel. */
enum { BAND = 8192 };

static bool has_kernel(const struct pixel *pixel, const struct method *method)
{
    return is_box(method) && (is_plain(method) || (pixel->type->name == GL_UNSIGNED_BYTE &&
                                                   pixel->format->name != GL_RG));
}

static bool can_halve(const struct image *above, const struct image *level)
{
    return above->size.width == 2 * level->size.width &&
           above->size.height == 2 * level->size.height && above->size.depth == 1 &&
           above->pixel.type == level->pixel.type;
}

static void choose_kernel(struct cascade *cascade, const struct pixel *pixel,
                          const struct method *method)
{
    const struct type *const type = pixel->type;
    const uint32_t element_bits = 8 * (uint32_t)type->element_size;
    const uint32_t each_element = UINT32_MAX / (UINT32_MAX >> (32 - element_bits));
    uint32_t fields = 0;
    for (size_t channel = 0; channel < MAX_CHANNELS; channel++)
        fields |= 1U << type->shift[channel];
    cascade->halving = (struct halving){
        .texel_size = pixel->size,
        .element_size = type->element_size,
        .low_bits = each_element * fields,
        .sign_bits = type->kind == KIND_SIGNED ? each_element << (element_bits - 1) : 0,
        .srgb = method->srgb,
        .weigh_alpha = method->weigh_alpha,
    };
    const struct kernels *const kernels = chosen_kernels();
    if (!is_plain(method))
        cascade->kernel = hg_halve_in_light;
    else if (is_bytes(pixel))
        cascade->kernel = kernels->halve_bytes;
    else
        cascade->kernel = type->kind == KIND_FLOAT ? kernels->halve_floats : kernels->halve_fields;
}

void hg_cascade_start(struct cascade *cascade, const struct image *top, const struct image *levels,
                      size_t count, const struct method *method)
{
    const size_t most = has_kernel(&top->pixel, method) ? count : 0;
    size_t taken = 0;
    for (; taken < most && can_halve(taken ? &levels[taken - 1] : top, &levels[taken]); taken++)
        cascade->rows_done[taken] = 0;
    cascade->top = top;
    cascade->levels = levels;
    cascade->count = taken;
    if (taken)
        choose_kernel(cascade, &top->pixel, method);
}

static void halve_swapped(halve_function *kernel, const struct halving *whole)
{
    uint8_t native[2][2 * RUN * MAX_TEXEL_SIZE];
    struct halving run = *whole;
    run.from = native[0];
    run.from_stride = sizeof native[0];
    run.rows = 1;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)whole->rows; y++) {
        for (size_t x = 0; x < whole->width; x += RUN) {
            run.to = whole->to + y * whole->to_stride + x * run.texel_size;
            run.width = smaller(RUN, whole->width - x);
            for (ptrdiff_t i = 0; i < 2; i++)
                hg_swap_bytes(native[i],
                              whole->from + (2 * y + i) * whole->from_stride +
                                  2 * x * run.texel_size,
                              2 * run.width * run.texel_size, run.element_size);
            kernel(&run);
        }
    }
}

/* Makes the rows of a level up to `end`. */
static void halve_rows(struct cascade *cascade, size_t index, size_t end)
{
    const struct image *const level = &cascade->levels[index];
    const struct image *const above = index ? level - 1 : cascade->top;
    const size_t start = cascade->rows_done[index];
    struct halving *const halving = &cascade->halving;
    halving->to = image_row(level, start, 0);
    halving->to_stride = level->row_stride;
    halving->from = image_row(above, 2 * start, 0);
    halving->from_stride = above->row_stride;
    halving->width = level->size.width;
    halving->rows = end - start;
    if (above->swapped)
        halve_swapped(cascade->kernel, halving);
    else
        cascade->kernel(halving);
    cascade->rows_done[index] = end;
}

void hg_cascade_advance(struct cascade *cascade, size_t rows)
{
    if (!cascade->count)
        return;
    const size_t band = larger(BAND / row_size(&cascade->levels[0]), 1);
    while (cascade->rows_done[0] < rows / 2) {
        halve_rows(cascade, 0, smaller(cascade->rows_done[0] + band, rows / 2));
        for (size_t i = 1; i < cascade->count; i++) {
            const struct image *const level = &cascade->levels[i];
            const size_t ready = cascade->rows_done[i - 1] / 2;
            if (ready < level->size.height &&
                (ready - cascade->rows_done[i]) * row_size(level) < BAND / 4)
                break;
            halve_rows(cascade, i, ready);
        }
    }
}
