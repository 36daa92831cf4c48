#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The timeout is only there to catch hangs. It is long because emulators and sanitizers are
 * slow. */
enum { TIMEOUT_SECONDS = 300 };

/* Automake takes this exit status to mean that the test was skipped. */
enum { EXIT_SKIPPED = 77 };

static Suite *suite;
static size_t skipped;

void test_register(const TTest *test, size_t count, const char *skipped_because)
{
    static const char *file;
    static TCase *file_case;
    if (!suite)
        suite = suite_create("hotglu");
    if (skipped_because) {
        printf("skipped: %s: %s\n", test->name, skipped_because);
        skipped += count;
        return;
    }
    if (!count) {
        fprintf(stderr, "%s would run no times: give TEST_UNLESS a reason\n", test->name);
        exit(EXIT_FAILURE);
    }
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
    fflush(stdout);
    SRunner *const runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int run = srunner_ntests_run(runner), failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    printf("%d passed, %d failed, %zu skipped\n", run - failed, failed, skipped);
    if (!run && skipped)
        return EXIT_SKIPPED;
    return run > 0 && !failed ? EXIT_SUCCESS : EXIT_FAILURE;
}
