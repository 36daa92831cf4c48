/* Mesa's GLU, loaded beside ours as a black box to compare with. */
#ifndef TESTS_SUPPORT_MESA_H
#define TESTS_SUPPORT_MESA_H

#include <stdbool.h>

/* False where it is not installed, or hotglu has replaced it. A test that compares with it is
 * declared as TEST_EACH(name, mesa_present() ? count : 0). */
bool mesa_present(void);

/* Exits with a message if the function is not there. */
void *mesa_symbol(const char *name);

#define MESA(function) ((__typeof__(function) *)mesa_symbol(#function))

#endif
