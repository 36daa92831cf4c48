#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

/* Catches hangs only: no test is timed, and emulators and sanitizers are slow. */
enum { TIMEOUT_SECONDS = 300 };

static Suite *suite;

void test_register(const TTest *test, size_t count)
{
    static const char *file;
    static TCase *file_case;
    if (!suite)
        suite = suite_create("hotglu");
    if (!file || strcmp(file, test->file) != 0) {
        file = test->file;
        const char *const name = strstr(file, "tests/");
        file_case = tcase_create(name ? name : file);
        tcase_set_timeout(file_case, TIMEOUT_SECONDS);
        suite_add_tcase(suite, file_case);
    }
    tcase_add_loop_test(file_case, test, 0, (int)count);
}

int main(void)
{
    SRunner *const runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
