/* These macros define Check tests that register themselves. Each source file becomes one of Check's
 * test cases, and is named by its path.
 *
 *     TEST(a_constant_image_stays_constant) { ... }
 *     TEST_EACH(every_type_halves, COUNT(types)) { ... types[index] ... }
 *
 * CK_RUN_CASE=tests/strings.c runs one file, and CK_FORK=no suits a debugger. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <check.h>
#include <stdbool.h>
#include <stddef.h>

#if defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
#define SANITIZED true
#elif defined __has_feature
#define SANITIZED (__has_feature(address_sanitizer) || __has_feature(thread_sanitizer))
#else
#define SANITIZED false
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Registers a test. If `skipped_because` is not NULL, the test is reported as skipped. */
void test_register(const TTest *test, size_t count, const char *skipped_because);

#define TEST_UNLESS(name, count, skipped_because)                                                  \
    static void name##_body(size_t index);                                                         \
    START_TEST(name)                                                                               \
    {                                                                                              \
        name##_body((size_t)_i);                                                                   \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void name##_register(void)                                 \
    {                                                                                              \
        test_register(name, count, skipped_because);                                               \
    }                                                                                              \
    static void name##_body(__attribute__((unused)) size_t index)

#define TEST_EACH(name, count) TEST_UNLESS(name, count, NULL)
#define TEST(name) TEST_EACH(name, 1)

/* This is like ck_assert_msg, but suits inner loops, since it does not write to a pipe each time
 * that it passes. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

#endif
