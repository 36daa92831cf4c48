/* The services that differ between operating systems. posix.c and windows.c each define all these
 * functions, and each compiles to nothing on the other's system. */
#ifndef HOTGLU_SYSTEM_SYSTEM_H
#define HOTGLU_SYSTEM_SYSTEM_H

#include "glu/system/compiler.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* This is true if gluBuild2DMipmaps enlarges by interpolation, as gluScaleImage does, and false if
 * it uses the box filter. It follows the GLU that we replace: Microsoft's on Windows, and Mesa's
 * elsewhere. */
#ifdef _WIN32
#define BUILDER_INTERPOLATES true
#else
#define BUILDER_INTERPOLATES false
#endif

/* The state of hg_once. It must start as zero, as a static variable does. */
struct once {
    atomic_long state;
};

/* Runs `function` only once, like pthread_once. Returns when it has finished, on this thread or
 * another. */
void hg_once(struct once *once, void (*function)(void));

/* Returns the value of an environment variable. Returns "" if it is not set, or if the program runs
 * with privileges that its user lacks. The next call may overwrite the text, so call this only
 * under hg_once or in a constructor. */
const char *hg_variable(const char *name);

/* Prints "hotglu: " and the text as one line, which other threads cannot break up. Do not print
 * floating-point numbers with it, because their form depends on the locale. */
FORMATS(1) void hg_say(const char *text, ...);

/* Returns the time in microseconds since an arbitrary moment. */
int64_t hg_microseconds(void);

#endif
