/* Arrays that grow as needed and never shrink, so that a tessellator that is reused soon stops
 * allocating. An array may start in borrowed storage, which it does not own, so that a new
 * tessellator need not allocate each one. An array that is all zeros is empty and ready for use.
 *
 * The items are array.at[0] and so on. The owner keeps its own count of how many are in use. */
#ifndef HOTGLU_TESS_ARRAY_H
#define HOTGLU_TESS_ARRAY_H

#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

/* This stands for "no item" wherever an index is expected. */
#define NONE UINT32_MAX

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        __typeof__(type) *at;                                                                      \
        size_t capacity;                                                                           \
        bool borrowed;                                                                             \
    }

#define ITEM_SIZE(array) sizeof(__typeof__(*(array).at))

/* Makes room for `count` items, and keeps those that are there. If there is no memory, it gives
 * false and leaves the array as it was. */
#define RESERVE(array, count)                                                                      \
    ((count) <= (array).capacity ||                                                                \
     ((array).at =                                                                                 \
          hg_grow((array).at, &(array).capacity, &(array).borrowed, count, ITEM_SIZE(array)),      \
      (count) <= (array).capacity))

/* Starts an array in the storage of a C array, which must outlive it. */
#define BORROW(array, storage)                                                                     \
    ((array).at = (storage), (array).capacity = sizeof(storage) / ITEM_SIZE(array),                \
     (array).borrowed = true)

#define RELEASE(array) ((array).borrowed || !(array).at ? (void)0 : free((array).at))
#define BYTES_HELD(array) ((array).capacity * ITEM_SIZE(array))

/* This is for RESERVE. It returns the grown items, or the old ones if there is no memory. */
void *hg_grow(void *items, size_t *capacity, bool *borrowed, size_t count, size_t item_size);

#endif
