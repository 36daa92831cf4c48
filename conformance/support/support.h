/* Every part of the runner may call these helpers. They call no other part. */
#ifndef CONFORMANCE_SUPPORT_H
#define CONFORMANCE_SUPPORT_H

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE(index) __attribute__((format(printf, index, (index) + 1)))

enum { EXIT_CANNOT_RUN = 2, TEXT_SIZE = 500 };

/* Appends as much of the text to the message as there is room for. */
void append(char message[TEXT_SIZE], const char *text);

/* Both write a line to the standard error, and give_up then exits with EXIT_CANNOT_RUN. */
PRINTF_LIKE(1) void remark(const char *message, ...);
PRINTF_LIKE(1) _Noreturn void give_up(const char *message, ...);

/* These end the program if memory runs out. allocate returns zeroed memory. */
void *allocate(size_t size);
void *reallocate(void *memory, size_t size);

#endif
