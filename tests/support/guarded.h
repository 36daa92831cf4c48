/* These buffers lie against an inaccessible page, so that an access of even one byte beyond that
 * end crashes. */
#ifndef TESTS_SUPPORT_GUARDED_H
#define TESTS_SUPPORT_GUARDED_H

#include <stddef.h>

enum guard { GUARD_AFTER, GUARD_BEFORE };

/* Returns zeroed memory, or aborts if there is none. */
void *guarded_new(size_t size, enum guard side);
void guarded_free(void *buffer, size_t size);

#endif
