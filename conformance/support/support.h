/* What every part of the runner may call, and which calls none of them. */
#ifndef CONFORMANCE_SUPPORT_H
#define CONFORMANCE_SUPPORT_H

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE(index) __attribute__((format(printf, index, (index) + 1)))

enum { EXIT_CANNOT_RUN = 2, TEXT_SIZE = 500 };

/* Adds as much to a message as there is room for. */
void append(char message[TEXT_SIZE], const char *text);

/* Both write a line to the standard error, and give_up then exits with EXIT_CANNOT_RUN. */
PRINTF_LIKE(1) void remark(const char *message, ...);
PRINTF_LIKE(1) _Noreturn void give_up(const char *message, ...);

/* These give up without memory. What allocate returns is zeroed. */
void *allocate(size_t size);
void *reallocate(void *memory, size_t size);

#endif
