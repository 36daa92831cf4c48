/* A run: what was asked for, and what came of it. The supervisor fills it in, and the reports read
 * it. */
#ifndef CONFORMANCE_REPORT_RESULTS_H
#define CONFORMANCE_REPORT_RESULTS_H

#include "conformance/harness/harness.h"

/* What a worker has loaded and opened, which is its first message. */
struct greeting {
    struct library_files library;
    struct opening opening;
};

/* Names of cases, from a baseline or a case list. */
struct names {
    char **names;
    size_t count;
};

struct run {
    const char *program, *library, *junit, *csv, *html, *new_baseline;
    uint64_t seed;
    int timeout;
    size_t jobs;
    enum context api; /* NO_CONTEXT unless --api names one */
    bool platform_is_chosen;
    bool tap, spec_only;
    struct names baseline;

    const struct test_case *cases;
    size_t count;
    struct result *results;
    size_t totals[PASSED + 1];
    struct greeting subject;
    struct source source;
    bool unreached[NO_CONTEXT]; /* the kinds of context that the library's calls do not reach */
};

#endif
