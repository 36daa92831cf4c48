/* What the library asks of the compiler. It is asked here and not with flags, so that the sources
 * are right in any project's build. A file that computes in floating point includes this, by way
 * of any header, before it defines a function. */
#ifndef HOTGLU_SYSTEM_COMPILER_H
#define HOTGLU_SYSTEM_COMPILER_H

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || __FINITE_MATH_ONLY__
#error "hotglu checks for NaN and relies on rounding: add -fno-fast-math after your other flags"
#endif

/* A product is rounded before it is added, and an x87 rounds at each cast and assignment, so that
 * results do not depend on the CPU. GCC does both unasked with -std=c11. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#elif !defined(__STRICT_ANSI__)
#pragma GCC optimize("fp-contract=off", "excess-precision=standard")
#endif

#include <math.h>

/* MinGW's own go through the x87, and draw warnings about a float that is never used. */
#ifdef __MINGW32__
#undef isfinite
#undef isinf
#undef isnan
#undef signbit
#define isfinite __builtin_isfinite
#define isinf __builtin_isinf
#define isnan __builtin_isnan
#define signbit __builtin_signbit
#endif

/* ISO C has no name for it. */
#ifndef M_PI
#define M_PI 3.14159265358979323846
#endif

/* Marks a function whose argument number `text` is a format of C99's printf. To GCC on Windows,
 * plain "printf" means Microsoft's. */
#ifdef __clang__
#define FORMATS(text) __attribute__((format(__printf__, text, (text) + 1)))
#else
#define FORMATS(text) __attribute__((format(__gnu_printf__, text, (text) + 1)))
#endif

#endif
