/* The compiler settings that the library needs. They are set here and not with flags, so that the
 * sources work in any project's build. A file that computes in floating point must include this
 * header, directly or through another, before it defines a function. */
#ifndef HOTGLU_SYSTEM_COMPILER_H
#define HOTGLU_SYSTEM_COMPILER_H

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || __FINITE_MATH_ONLY__
#error "hotglu checks for NaN and relies on rounding: add -fno-fast-math after your other flags"
#endif

/* Results must not depend on the CPU. So a product must be rounded before it is added, with no
 * fused multiply-add, and an x87 must round at each cast and assignment. With -std=c11, GCC does
 * both by default. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#elif !defined(__STRICT_ANSI__)
#pragma GCC optimize("fp-contract=off", "excess-precision=standard")
#endif

#include <math.h>

/* MinGW's versions of these macros use the x87, and cause warnings about a float that is never
 * used. */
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

/* ISO C does not define M_PI. */
#ifndef M_PI
#define M_PI 3.14159265358979323846
#endif

/* Marks a function whose argument number `text` is a format for C99's printf. GCC needs
 * "gnu_printf" for that, because on Windows it takes "printf" to mean Microsoft's. */
#ifdef __clang__
#define FORMATS(text) __attribute__((format(__printf__, text, (text) + 1)))
#else
#define FORMATS(text) __attribute__((format(__gnu_printf__, text, (text) + 1)))
#endif

#endif
