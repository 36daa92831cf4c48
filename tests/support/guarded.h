/* Buffers that touch an inaccessible page, so that one stray byte is a crash. */
#ifndef TESTS_SUPPORT_GUARDED_H
#define TESTS_SUPPORT_GUARDED_H

#include <stddef.h>

enum guard { GUARD_AFTER, GUARD_BEFORE };

/* Zeroed. Aborts if there is no memory. */
void *guarded_new(size_t size, enum guard side);
void guarded_free(void *buffer, size_t size);

#endif
