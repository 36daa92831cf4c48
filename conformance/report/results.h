/* A struct run holds the options of a run and its results. The supervisor fills in the results, and
 * the reports read them. */
#ifndef CONFORMANCE_REPORT_RESULTS_H
#define CONFORMANCE_REPORT_RESULTS_H

#include "conformance/harness/harness.h"

/* This is a worker's first message. It says which library the worker has loaded, and which context
 * it has opened. */
struct worker_setup {
    struct library_files library;
    struct opening opening;
};

/* These are names of cases, from a baseline or a case list. */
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
    struct worker_setup setup;
    struct source source;
    bool unreached[NO_CONTEXT]; /* the kinds of context that the library's calls do not reach */
};

#endif
