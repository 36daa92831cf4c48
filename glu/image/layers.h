/* The layers of array textures. GL passes an array as one image that has one more dimension than
 * its layers: the rows of a 1D array are its layers, and so are the slices of a 2D array.
 *
 * `axes` is the number of dimensions of one layer: 1, 2 or 3. Only those are filtered. An image
 * that is not an array is treated as an array of one layer. */
#ifndef HOTGLU_IMAGE_LAYERS_H
#define HOTGLU_IMAGE_LAYERS_H

#include "glu/image/image.h"

static inline size_t layer_count(struct extent size, size_t axes)
{
    if (axes == 1)
        return size.height;
    return axes == 2 ? size.depth : 1;
}

static inline struct extent layer_extent(struct extent size, size_t axes)
{
    return (struct extent){size.width, axes > 1 ? size.height : 1, axes > 2 ? size.depth : 1};
}

/* Returns the size of a whole array, given the size of one layer and the number of layers. */
static inline struct extent array_extent(struct extent layer, size_t axes, size_t layers)
{
    return (struct extent){layer.width, axes == 1 ? layers : layer.height,
                           axes == 2 ? layers : layer.depth};
}

static inline struct image layer_of(const struct image *array, size_t axes, size_t index)
{
    struct image layer = *array;
    layer.size = layer_extent(array->size, axes);
    layer.texels = axes == 1 ? image_row(array, index, 0) : image_row(array, 0, index);
    return layer;
}

#endif
