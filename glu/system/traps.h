/* Masks floating-point traps, and restores them. Pascal and Fortran programs run with traps
 * unmasked. In them an overflow would be a crash, even in a part of a vector whose result is thrown
 * away. */
#ifndef HOTGLU_SYSTEM_TRAPS_H
#define HOTGLU_SYSTEM_TRAPS_H

#ifdef __SSE2_MATH__
#include <xmmintrin.h>

/* All arithmetic uses SSE in this build, so only SSE's control register matters. fenv.h would also
 * save the state of the x87, which is slow, and MinGW's version leaves SSE's traps unmasked. */
typedef unsigned int float_state;

static inline void mask_traps(float_state *saved)
{
    *saved = _mm_getcsr();
    _mm_setcsr(*saved | _MM_MASK_MASK);
}

static inline void restore_traps(const float_state *saved)
{
    _mm_setcsr(*saved);
}
#else
#include <fenv.h>

typedef fenv_t float_state;

static inline void mask_traps(float_state *saved)
{
    feholdexcept(saved);
}

static inline void restore_traps(const float_state *saved)
{
    fesetenv(saved);
}
#endif

#endif
