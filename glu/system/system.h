/* All that differs between operating systems. posix.c and windows.c each define these functions,
 * and are empty on the other's system. */
#ifndef HOTGLU_SYSTEM_SYSTEM_H
#define HOTGLU_SYSTEM_SYSTEM_H

#include "glu/system/compiler.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Whether gluBuild2DMipmaps enlarges as gluScaleImage does, and not by the box. We follow the GLU
 * that we replace: Microsoft's on Windows, and Mesa's elsewhere. */
#ifdef _WIN32
#define BUILDER_INTERPOLATES true
#else
#define BUILDER_INTERPOLATES false
#endif

/* A static one starts as not run. */
struct once {
    atomic_long state;
};

/* Returns when `function` has run, on this thread or another. */
void hg_once(struct once *once, void (*function)(void));

/* "" if it is not set, or if the program runs with privileges that its user lacks. The text lasts
 * until the next call, so read variables under hg_once, or in a constructor. */
const char *hg_variable(const char *name);

/* Shows "hotglu: " and the text as one line, whole even among threads. Give it no fractions, which
 * would follow the locale. */
FORMATS(1) void hg_say(const char *text, ...);

/* From an arbitrary start. */
int64_t hg_microseconds(void);

#endif
