/* Grows an array. Adding half of the old capacity each time keeps the cost of appending linear, and
 * a fixed extra saves many steps while the array is small. */
#include "glu/tess/array.h"

#include <string.h>

enum { EXTRA_ITEMS = 64 };

void *hg_grow(void *items, size_t *capacity, bool *borrowed, size_t count, size_t item_size)
{
    if (count > PTRDIFF_MAX / 2 / item_size)
        return items;
    const size_t wanted = count + *capacity / 2 + EXTRA_ITEMS;
    void *const grown = *borrowed ? malloc(wanted * item_size) : realloc(items, wanted * item_size);
    if (!grown)
        return items;
    if (*borrowed)
        memcpy(grown, items, *capacity * item_size);
    *borrowed = false;
    *capacity = wanted;
    return grown;
}
