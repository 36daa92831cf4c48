/* This loads Mesa's GLU beside ours, as a black box to compare with. */
#ifndef TESTS_SUPPORT_MESA_H
#define TESTS_SUPPORT_MESA_H

#include <stdbool.h>

/* Returns false if Mesa's GLU is not installed, or if hotglu has replaced it. */
bool mesa_present(void);

/* This is TEST_EACH for a test that needs Mesa's GLU. If that is missing, the test is reported as
 * skipped. */
#define TEST_BESIDE_MESA(name, count)                                                              \
    TEST_UNLESS(name, count, mesa_present() ? NULL : "Mesa's GLU is not here")

/* Exits with a message if the function is not there. */
void *mesa_symbol(const char *name);

#define MESA(function) ((__typeof__(function) *)mesa_symbol(#function))

#endif
