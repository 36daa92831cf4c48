#include "glu/image/fill.h"

#include "glu/image/coverage.h"
#include "glu/image/halve.h"
#include "glu/image/resample.h"
#include "glu/image/rescale.h"

#include <string.h>

struct method hg_method_for(struct method method, const struct format *format)
{
    const bool has_colour =
        format->meaning == MEANING_COLOUR && format->channels > format->has_alpha;
    method.srgb &= has_colour;
    method.weigh_alpha &= has_colour && format->has_alpha;
    if (!format->has_alpha)
        method.cutoff = 0;
    /* Ringing would make up indices, and depths that are nearer than any in the image. */
    if (method.filter == FILTER_SHARP && format->meaning != MEANING_COLOUR)
        method.filter = FILTER_BOX;
    return method;
}

static bool side_halves(size_t above, size_t side)
{
    return above == 2 * side || (above == 1 && side == 1);
}

/* Level 0 is a halving only in 2D, and if both sides halve. */
static bool is_halving(struct extent above, struct extent size, const struct method *method,
                       bool is_first)
{
    if (is_first && (method->filter != FILTER_BOX || above.width == 1 || above.height == 1))
        return false;
    return is_box(method) && side_halves(above.width, size.width) &&
           side_halves(above.height, size.height) && side_halves(above.depth, size.depth);
}

/* As in Mesa's GLU, integers round up from a half in a 2x2 block, and else down. */
static enum rounding halving_rounding(const struct image *above, const struct image *level)
{
    const bool square = above->size.width > 1 && above->size.height > 1 && above->size.depth == 1;
    return square || level->pixel.type->kind == KIND_PACKED ? ROUND_HALF_UP : ROUND_DOWN;
}

static bool can_copy(const struct image *above, const struct image *level)
{
    return same_extent(above->size, level->size) && above->pixel.type == level->pixel.type &&
           above->pixel.type->kind != KIND_BITMAP;
}

static void copy(const struct image *above, const struct image *level)
{
    const size_t size = row_size(level), element_size = level->pixel.type->element_size;
    for (size_t z = 0; z < level->size.depth; z++) {
        for (size_t y = 0; y < level->size.height; y++) {
            if (above->swapped == level->swapped)
                memcpy(image_row(level, y, z), image_row(above, y, z), size);
            else
                hg_swap_bytes(image_row(level, y, z), image_row(above, y, z), size, element_size);
        }
    }
}

/* Makes the first of the levels, and any more that come cheaply with it. Returns how many, which is
 * 0 without memory. */
static size_t make_levels(const struct image *above, const struct image *levels, size_t count,
                          const struct method *method, bool is_first, const char **kernel)
{
    const bool halving = is_halving(above->size, levels->size, method, is_first);
    struct cascade cascade;
    *kernel = is_plain(method) ? chosen_kernels()->name : hg_kernels_c.name;
    hg_cascade_start(&cascade, above, levels, halving ? count : 0, method);
    if (cascade.count) {
        hg_cascade_advance(&cascade, above->size.height);
        return cascade.count;
    }
    if (can_copy(above, levels)) {
        *kernel = "copy";
        copy(above, levels);
        return 1;
    }
    if (!halving && hg_can_rescale(above, levels, method)) {
        hg_cascade_start(&cascade, levels, levels + 1, count - 1, method);
        return hg_rescale(above, levels, method, &cascade) ? 1 + cascade.count : 0;
    }
    *kernel = "general";
    return hg_resample(above, levels, method,
                       halving && is_plain(method) ? halving_rounding(above, levels) : ROUND_EVEN);
}

bool hg_fill_levels(const struct image *source, const struct image *levels, size_t count,
                    const struct method *method, const char **kernel)
{
    const size_t first = levels[0].texels == source->texels;
    for (size_t done = first; done < count;) {
        const char *name;
        const size_t made = make_levels(done ? &levels[done - 1] : source, levels + done,
                                        count - done, method, done == 0, &name);
        if (!made)
            return false;
        if (done == first)
            *kernel = name;
        done += made;
    }
    if (method->cutoff > 0)
        hg_keep_coverage(levels, count, method->cutoff);
    return true;
}
