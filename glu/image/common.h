/* Macros and small functions that all of the image code shares. */
#ifndef HOTGLU_IMAGE_COMMON_H
#define HOTGLU_IMAGE_COMMON_H

#include "glu/min-max.h"
#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Marks a function that is always inlined. Its callers pass constants, such as the size of a texel,
 * so a loop is written once and the compiler makes a fast copy of it for each case. */
#define SPECIALISED static inline __attribute__((always_inline))

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* Rounds a size up to a multiple of `alignment`, which must be a power of two. */
static inline uint64_t align_up(uint64_t size, uint64_t alignment)
{
    return (size + alignment - 1) & ~(alignment - 1);
}

#endif
