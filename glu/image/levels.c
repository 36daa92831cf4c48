/* Fills the levels of a chain, one layer at a time. For each level it takes the first of these
 * paths that can do the work:
 *
 *     halve.h          the level is exactly half of the image above
 *     a copy           the size and the type stay the same
 *     resize-bytes.h   the image is 2D and has a byte for each channel
 *     resize.h         the general path, which takes anything
 *
 * The choice depends only on the arguments, and never on the CPU. */
#include "glu/image/levels.h"

#include "glu/image/copy.h"
#include "glu/image/coverage.h"
#include "glu/image/halve.h"
#include "glu/image/layers.h"
#include "glu/image/resize-bytes.h"
#include "glu/image/resize.h"
#include "glu/system/traps.h"

struct method hg_method_for(struct method method, const struct format *format)
{
    const size_t colours =
        format->meaning == MEANING_COLOUR ? format->channels - format->has_alpha : 0;
    method.srgb &= colours > 0;
    method.weigh_alpha &= colours > 0 && format->has_alpha;
    method.normals &= colours >= 2;
    if (!format->has_alpha)
        method.cutoff = 0;
    /* The sharp filter overshoots at edges. That would make up indices, and depths that are nearer
     * than any in the image. */
    if (method.filter == FILTER_SHARP && format->meaning != MEANING_COLOUR)
        method.filter = FILTER_BOX;
    return method;
}

/* Returns whether level 0 may be made by the halving kernels, whose rounding differs from that of
 * rescaling. It may only with FILTER_BOX, and only if both the width and the height can halve. */
static bool may_halve_first(struct extent source, const struct method *method)
{
    return method->filter == FILTER_BOX && source.width > 1 && source.height > 1;
}

static bool can_copy(const struct image *above, const struct image *level)
{
    return same_extent(above->size, level->size) && above->pixel.type == level->pixel.type &&
           above->pixel.type->kind != KIND_BITMAP;
}

static void copy_level(const struct image *above, const struct image *level)
{
    const size_t swap = above->swapped == level->swapped ? 0 : level->pixel.type->element_size;
    for (size_t z = 0; z < level->size.depth; z++)
        hg_copy_rows((struct strided_rows){image_row(level, 0, z), level->row_stride},
                     (struct strided_rows){image_row(above, 0, z), above->row_stride},
                     row_size(level), level->size.height, swap);
}

/* Makes levels[0] from `above`, and also the levels after it if they can be halved in the same
 * pass. Returns how many levels it made, or 0 if there is no memory. */
static size_t make_levels(const struct image *above, const struct image *levels, size_t count,
                          const struct method *method, bool is_first, const char **kernel)
{
    struct halver halver;
    *kernel = hg_chosen_kernels()->name;
    hg_halver_start(&halver, above, levels,
                    !is_first || may_halve_first(above->size, method) ? count : 0, method);
    if (halver.count) {
        hg_halver_advance(&halver, above->size.height);
        return halver.count;
    }
    if (can_copy(above, levels)) {
        *kernel = "copy";
        copy_level(above, levels);
        return 1;
    }
    if (hg_suits_resize_bytes(above, levels, method)) {
        hg_halver_start(&halver, levels, levels + 1, count - 1, method);
        return hg_resize_bytes(above, levels, method, &halver) ? 1 + halver.count : 0;
    }
    return hg_resize(above, levels, method);
}

static bool fill_layer(const struct image *source, const struct image *levels, size_t count,
                       const struct method *method, const char **kernel)
{
    /* If the source itself serves as level 0, the work starts at level 1. */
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
    return !(method->cutoff > 0) || hg_keep_coverage(levels, count, method->cutoff);
}

static bool fill_each_layer(const struct image *source, const struct image *levels, size_t count,
                            size_t axes, const struct method *method, const char **kernel)
{
    for (size_t i = 0; i < layer_count(source->size, axes); i++) {
        const struct image layer = layer_of(source, axes, i);
        struct image its_levels[MAX_LEVELS];
        its_levels[0] = layer_of(&levels[0], axes, i);
        for (size_t level = 1; level < count; level++)
            its_levels[level] = layer_of(&levels[level], axes, i);
        if (!fill_layer(&layer, its_levels, count, method, kernel))
            return false;
    }
    return true;
}

bool hg_fill_layers(const struct image *source, const struct image *levels, size_t count,
                    size_t axes, const struct method *method, const char **kernel)
{
    float_state saved;
    mask_traps(&saved);
    const bool done = layer_count(source->size, axes) > 1
                          ? fill_each_layer(source, levels, count, axes, method, kernel)
                          : fill_layer(source, levels, count, method, kernel);
    restore_traps(&saved);
    return done;
}
