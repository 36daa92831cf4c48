/* This file prints messages about the run itself, and allocates memory that the runner cannot do
 * without. */
#include "conformance/support/support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void append(char message[TEXT_SIZE], const char *text)
{
    size_t length = strlen(message);
    while (*text && length + 1 < TEXT_SIZE)
        message[length++] = *text++;
    message[length] = 0;
}

static void write_remark(const char *message, va_list arguments)
{
    fputs("hotglu-conformance: ", stderr);
    vfprintf(stderr, message, arguments);
    fputc('\n', stderr);
}

void remark(const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    write_remark(message, arguments);
    va_end(arguments);
}

void give_up(const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    write_remark(message, arguments);
    va_end(arguments);
    exit(EXIT_CANNOT_RUN);
}

void *reallocate(void *memory, size_t size)
{
    void *const moved = realloc(memory, size ? size : 1);
    if (!moved)
        give_up("out of memory");
    return moved;
}

void *allocate(size_t size)
{
    return memset(reallocate(NULL, size), 0, size);
}
