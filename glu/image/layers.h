/* Arrays. GL passes an array as one image with a side more than its layers have: the rows of a 1D
 * array are its layers, and the slices of a 2D array. `axes` says how many sides a layer has, which
 * are the ones that are filtered. An image that is no array is an array of one layer. */
#ifndef HOTGLU_IMAGE_LAYERS_H
#define HOTGLU_IMAGE_LAYERS_H

#include "glu/image/image.h"

static inline size_t layer_count(struct extent size, size_t axes)
{
    return axes == 1 ? size.height : axes == 2 ? size.depth : 1;
}

static inline struct extent layer_extent(struct extent size, size_t axes)
{
    return (struct extent){size.width, axes > 1 ? size.height : 1, axes > 2 ? size.depth : 1};
}

/* The reverse of those two. */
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
