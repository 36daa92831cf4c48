/* This file splits an array texture into its layers. They lie one after another in memory,
 * whichever side counts them. */
#include "conformance/reference/reference.h"

#include <string.h>

size_t ref_layer_count(struct ref_size size, int axes)
{
    return (axes < 2 ? size.height : 1) * (axes < 3 ? size.depth : 1);
}

struct ref_size ref_layer_size(struct ref_size size, int axes)
{
    return (struct ref_size){size.width, axes < 2 ? 1 : size.height, axes < 3 ? 1 : size.depth};
}

struct ref_image ref_layer(const struct ref_image *array, int axes, size_t index)
{
    const struct ref_image layer =
        ref_new(ref_layer_size(array->size, axes), array->format->value, array->type->value);
    memcpy(layer.values, array->values + index * layer.count, layer.count * sizeof *layer.values);
    return layer;
}

void ref_set_layer(struct ref_image *array, size_t index, const struct ref_image *layer)
{
    memcpy(array->values + index * layer->count, layer->values,
           layer->count * sizeof *layer->values);
}
