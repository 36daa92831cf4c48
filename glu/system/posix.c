/* Implements system.h for Linux and other POSIX systems. It uses only functions that glibc 2.17 has
 * in libc itself, which rules out pthread_once. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "glu/system/system.h"

#ifndef _WIN32
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* In a build without configure, the version of glibc says whether there is secure_getenv. */
#if !defined(HAVE_SECURE_GETENV) && defined(__GLIBC__)
#define HAVE_SECURE_GETENV __GLIBC_PREREQ(2, 17)
#endif

enum { DONE = -1, LINE_SIZE = 640 };

/* The state is 0 at first, the process ID while the function runs, and then DONE. If a process
 * forks while one of its threads runs the function, that thread does not exist in the child. The
 * child sees another process's ID, and runs the function itself instead of waiting for ever. */
void hg_once(struct once *once, void (*function)(void))
{
    for (long state; (state = atomic_load_explicit(&once->state, memory_order_acquire)) != DONE;) {
        const long process = getpid();
        if (state == process) {
            nanosleep(&(struct timespec){.tv_nsec = 10000}, NULL);
        } else if (atomic_compare_exchange_strong(&once->state, &state, process)) {
            function();
            atomic_store_explicit(&once->state, DONE, memory_order_release);
        }
    }
}

const char *hg_variable(const char *name)
{
#if HAVE_SECURE_GETENV
    const char *const value = secure_getenv(name);
#else
    const char *const value = getuid() == geteuid() && getgid() == getegid() ? getenv(name) : NULL;
#endif
    return value ? value : "";
}

void hg_say(const char *text, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, text);
    vsnprintf(line, sizeof line, text, arguments);
    va_end(arguments);
    /* fprintf to an unbuffered stream would take 8 KB of stack. */
    char whole[LINE_SIZE + sizeof "hotglu: \n"];
    snprintf(whole, sizeof whole, "hotglu: %s\n", line);
    fputs(whole, stderr);
}

int64_t hg_microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}
#endif
