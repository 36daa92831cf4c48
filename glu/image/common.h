/* Small arithmetic that all of the image code shares. */
#ifndef HOTGLU_IMAGE_COMMON_H
#define HOTGLU_IMAGE_COMMON_H

#include "glu/min-max.h"
#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A loop that is written once and compiled for each set of constants that it is called with. */
#define SPECIALISED static inline __attribute__((always_inline))

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* The alignment is a power of two. */
static inline uint64_t align_up(uint64_t size, uint64_t alignment)
{
    return (size + alignment - 1) & ~(alignment - 1);
}

#endif
