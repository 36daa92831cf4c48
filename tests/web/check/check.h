/* Check is not built for WebAssembly, so this provides as much of it as the kernels' tests use. A
 * test runs when it registers, and the first failure ends the program. */
#ifndef TESTS_WEB_CHECK_CHECK_H
#define TESTS_WEB_CHECK_CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    void (*function)(int index);
} TTest;

#define START_TEST(name)                                                                           \
    static void name##_function(int _i);                                                           \
    static const TTest name[] = {{#name, name##_function}};                                        \
    static void name##_function(int _i)
#define END_TEST

#define ck_abort_msg(...) (printf(__VA_ARGS__), printf(" (%s:%d)\n", __FILE__, __LINE__), abort())
#define ck_assert_msg(condition, ...) ((condition) ? (void)0 : ck_abort_msg(__VA_ARGS__))
#define ck_assert(condition) ck_assert_msg(condition, "%s", #condition)
#define ck_assert_int_eq(a, b) ck_assert((a) == (b))
#define ck_assert_uint_eq(a, b) ck_assert((a) == (b))
#define ck_assert_str_eq(a, b) ck_assert(strcmp(a, b) == 0)

#endif
