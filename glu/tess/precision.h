/* Direct3D programs run the x87 at single precision, which would void every error bound. So the
 * arithmetic goes between these two calls, in a function that is not inlined, so that none of it
 * moves across them. No callback is made in between. */
#ifndef HOTGLU_TESS_PRECISION_H
#define HOTGLU_TESS_PRECISION_H

#include "glu/system/compiler.h"

#include <stdint.h>

/* Returns the host's mode. */
static inline uint16_t use_full_precision(void)
{
    uint16_t host_mode = 0;
#ifdef __i386__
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
