/* This unmasks the floating-point exceptions that Pascal and Fortran programs unmask, so that
 * raising one kills the test. On a CPU without traps it does nothing, and only the tests that read
 * the exception flags can notice one. */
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
