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

struct baseline {
    char **names;
    size_t count;
};

struct run {
    const char *program, *library, *junit, *html, *new_baseline;
    uint64_t seed;
    int timeout;
    bool tap, spec_only;
    struct baseline baseline;

    const struct test_case *cases;
    size_t count;
    struct result *results;
    size_t totals[PASSED + 1];
    struct greeting subject;
    enum platform platform;
    const char *mishap; /* how the last worker died in a venture of the next one's first case */
};

#endif
