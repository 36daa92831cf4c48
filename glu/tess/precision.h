/* Direct3D switches the x87 to single precision, and the error bounds in predicates.h would not
 * hold in that mode. So the tessellator does its arithmetic between these two calls, and makes no
 * callback there. The arithmetic must be in a function that is not inlined, or the compiler could
 * move some of it across them. On other CPUs they do nothing. */
#ifndef HOTGLU_TESS_PRECISION_H
#define HOTGLU_TESS_PRECISION_H

#include "glu/system/compiler.h"

#include <stdint.h>

/* Returns the program's mode, for restore_precision. */
static inline uint16_t use_full_precision(void)
{
    uint16_t host_mode = 0;
#ifdef __i386__
    /* This is full precision, rounding to nearest, and no traps. */
    const uint16_t standard_mode = 0x37f;
    __asm__ volatile("fnstcw %0; fldcw %1" : "=m"(host_mode) : "m"(standard_mode) : "memory");
#endif
    return host_mode;
}

static inline void restore_precision(uint16_t host_mode)
{
#ifdef __i386__
    __asm__ volatile("fldcw %0" : : "m"(host_mode) : "memory");
#else
    (void)host_mode;
#endif
}

#endif
