/* Arrays that grow and never shrink, so that a reused tessellator stops allocating. */
#ifndef HOTGLU_TESS_ARRAY_H
#define HOTGLU_TESS_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NONE UINT32_MAX

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        __typeof__(type) *at;                                                                      \
        size_t capacity;                                                                           \
    }

/* Keeps the contents. False, with the array as it was, if there is no memory. */
#define RESERVE(array, count)                                                                      \
    ((count) <= (array).capacity ||                                                                \
     ((array).at = hg_grow((array).at, &(array).capacity, count, sizeof(__typeof__(*(array).at))), \
      (count) <= (array).capacity))

void *hg_grow(void *items, size_t *capacity, size_t count, size_t item_size);

#endif
