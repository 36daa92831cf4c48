#include "glu/tess/array.h"

#include <stdlib.h>

void *hg_grow(void *items, size_t *capacity, size_t count, size_t item_size)
{
    if (count > PTRDIFF_MAX / 2 / item_size)
        return items;
    const size_t wanted = count + *capacity / 2 + 32;
    void *const grown = realloc(items, wanted * item_size);
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}
