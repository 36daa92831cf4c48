/* Grows an array by half and a little, which keeps appending linear. */
#include "glu/tess/array.h"

#include <string.h>

void *hg_grow(void *items, size_t *capacity, bool *borrowed, size_t count, size_t item_size)
{
    if (count > PTRDIFF_MAX / 2 / item_size)
        return items;
    const size_t wanted = count + *capacity / 2 + 64;
    void *const grown = *borrowed ? malloc(wanted * item_size) : realloc(items, wanted * item_size);
    if (!grown)
        return items;
    if (*borrowed)
        memcpy(grown, items, *capacity * item_size);
    *borrowed = false;
    *capacity = wanted;
    return grown;
}
