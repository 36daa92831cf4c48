/* Masks floating-point traps for a while. Pascal and Fortran programs run with them unmasked, and
 * there an overflow, even in a vector lane whose result is thrown away, would be a crash. */
#ifndef HOTGLU_SYSTEM_TRAPS_H
#define HOTGLU_SYSTEM_TRAPS_H

#ifdef __SSE2_MATH__
#include <xmmintrin.h>

/* All arithmetic is SSE's here. fenv.h would save the x87 too, which is slow, and MinGW's leaves
 * the traps of SSE unmasked. */
typedef unsigned int float_state;

static inline void mask_traps(float_state *hosts)
{
    *hosts = _mm_getcsr();
    _mm_setcsr(*hosts | _MM_MASK_MASK);
}

static inline void restore_traps(const float_state *hosts)
{
    _mm_setcsr(*hosts);
}
#else
#include <fenv.h>

typedef fenv_t float_state;

static inline void mask_traps(float_state *hosts)
{
    feholdexcept(hosts);
}

static inline void restore_traps(const float_state *hosts)
{
    fesetenv(hosts);
}
#endif

#endif
