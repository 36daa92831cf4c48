/* Mesa's GLU, loaded beside ours as a black box to compare with. */
#ifndef TESTS_SUPPORT_MESA_H
#define TESTS_SUPPORT_MESA_H

#include <stdbool.h>

/* False where it is not installed, or hotglu has replaced it. */
bool mesa_present(void);

/* As TEST_EACH, for a test that compares with it. Without it, the test is reported as skipped. */
#define TEST_BESIDE_MESA(name, count)                                                              \
    TEST_UNLESS(name, count, mesa_present() ? NULL : "Mesa's GLU is not here")

/* Exits with a message if the function is not there. */
void *mesa_symbol(const char *name);

#define MESA(function) ((__typeof__(function) *)mesa_symbol(#function))

#endif
