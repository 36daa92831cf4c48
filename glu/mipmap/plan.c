/* Works out the sizes of a chain's levels, and their places in one block of memory. Programs store
 * levels in files with the layout that hotglu_plan gives, so that layout must never change. */
#include "glu/mipmap/plan.h"

size_t hg_halvings(size_t side)
{
    return 63 - (size_t)__builtin_clzll(side);
}

static size_t nearest_power(size_t side)
{
    const size_t power = (size_t)1 << hg_halvings(side);
    return 2 * side >= 3 * power ? 2 * power : power;
}

struct extent hg_nearest_powers(struct extent size)
{
    return (struct extent){nearest_power(size.width), nearest_power(size.height),
                           nearest_power(size.depth)};
}

size_t hg_full_count(struct extent size)
{
    return 1 + hg_halvings(size.width | size.height | size.depth);
}

struct pixel hg_built_pixel(struct pixel source, size_t dimensions)
{
    const struct type *const type = source.type;
    /* Halving in 1D rounds down, and that error adds up from level to level. So small types are
     * built at 16 bits, where it stays invisible. */
    const bool widen = dimensions == 1 && (type->element_size == 1 || type->kind == KIND_PACKED);
    if (!widen && type->kind != KIND_BITMAP)
        return source;
    return pixel_of(source.format,
                    hg_find_type(type->kind == KIND_SIGNED ? GL_SHORT : GL_UNSIGNED_SHORT));
}

void hg_lay_out(struct chain *chain, const struct chain_shape *shape)
{
    const struct pixel pixel = shape->pixel;
    const size_t layers = layer_count(shape->size, shape->axes);
    struct extent layer = layer_extent(shape->size, shape->axes);
    chain->count = shape->count;
    chain->bytes = 0;
    for (size_t i = 0; i < shape->count; i++, layer = half_extent(layer)) {
        const struct extent size = array_extent(layer, shape->axes, layers);
        const uint64_t row_stride = align_up(size.width * pixel.size, shape->row_alignment);
        const uint64_t slice_stride = capped_product(row_stride, size.height);
        chain->levels[i] = (struct image){.size = size,
                                          .row_stride = (ptrdiff_t)row_stride,
                                          .slice_stride = (ptrdiff_t)slice_stride,
                                          .pixel = pixel};
        /* Vulkan wants offsets that are multiples of 4 and of the texel's size. */
        while (chain->bytes % 4)
            chain->bytes += pixel.size;
        chain->offsets[i] = chain->bytes;
        if (i >= shape->first_stored)
            chain->bytes += capped_product(slice_stride, size.depth);
        if (chain->bytes > MAX_IMAGE_BYTES)
            return;
    }
}

void hg_place(struct chain *chain, const void *memory)
{
    for (size_t i = 0; i < chain->count; i++)
        chain->levels[i].texels = (uint8_t *)memory + chain->offsets[i];
}
