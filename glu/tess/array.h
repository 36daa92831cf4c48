/* Arrays that grow and never shrink, so that a reused tessellator stops allocating. One may start
 * in borrowed storage, so that a new tessellator need not allocate each. */
#ifndef HOTGLU_TESS_ARRAY_H
#define HOTGLU_TESS_ARRAY_H

#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#define NONE UINT32_MAX

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        __typeof__(type) *at;                                                                      \
        size_t capacity;                                                                           \
        bool borrowed;                                                                             \
    }

#define ITEM_SIZE(array) sizeof(__typeof__(*(array).at))

/* Keeps the contents. False, with the array as it was, if there is no memory. */
#define RESERVE(array, count)                                                                      \
    ((count) <= (array).capacity ||                                                                \
     ((array).at =                                                                                 \
          hg_grow((array).at, &(array).capacity, &(array).borrowed, count, ITEM_SIZE(array)),      \
      (count) <= (array).capacity))

/* Starts an array in a C array that outlives it. */
#define BORROW(array, storage)                                                                     \
    ((array).at = (storage), (array).capacity = sizeof(storage) / ITEM_SIZE(array),                \
     (array).borrowed = true)

#define RELEASE(array) ((array).borrowed || !(array).at ? (void)0 : free((array).at))
#define BYTES_HELD(array) ((array).capacity * ITEM_SIZE(array))

void *hg_grow(void *items, size_t *capacity, bool *borrowed, size_t count, size_t item_size);

#endif
