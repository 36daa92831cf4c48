/* Counts, and can refuse, the allocations of this thread. The linker routes the test's and Check's
 * calls here too, so while it watches, a test does not allocate, and asserts with REQUIRE. */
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
