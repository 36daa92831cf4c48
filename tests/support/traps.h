/* Unmasks the floating-point exceptions that Pascal and Fortran programs do, so that one kills the
 * test. Where the CPU has no traps this does nothing, and only tests that read the flags tell. */
#ifndef TESTS_SUPPORT_TRAPS_H
#define TESTS_SUPPORT_TRAPS_H

#include <fenv.h>
#include <stdbool.h>

enum { TRAPPED = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

static inline void set_traps(bool on)
{
    feclearexcept(TRAPPED);
#ifdef __GLIBC__
    (on ? feenableexcept : fedisableexcept)(TRAPPED);
#else
    (void)on;
#endif
}

#endif
