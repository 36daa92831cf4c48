/* This counts the allocations of the current thread, and can make one fail. The linker routes the
 * test's own calls and Check's through here too. So while allocations are watched, a test must not
 * allocate, and must assert with REQUIRE. */
#ifndef TESTS_SUPPORT_ALLOCATIONS_H
#define TESTS_SUPPORT_ALLOCATIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct allocations {
    size_t attempts;
    size_t bytes;   /* asked for, in all */
    ptrdiff_t live; /* blocks allocated less blocks freed */
    bool refused;
};

#define REFUSE_NONE SIZE_MAX

/* Zeroes the counts. The attempt numbered `refuse`, from 0, will fail. */
void allocations_watch(size_t refuse);
struct allocations allocations_seen(void);

#endif
