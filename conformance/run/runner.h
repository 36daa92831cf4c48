/* Runs the chosen cases. The supervisor never loads the library or the driver: it forks workers,
 * which do, and which send their results down a pipe. */
#ifndef CONFORMANCE_RUN_RUNNER_H
#define CONFORMANCE_RUN_RUNNER_H

#include "conformance/report/report.h"

/* supervisor.c: fills in the subject and the results, and reports each as it comes. */
void supervise(struct run *run);

/* reach.c: the library's GL calls go astray if it fails all of these. */
enum { REACH_PROBES = 2 };
extern const struct test_case reach_probes[REACH_PROBES];

/* baseline.c: adds the file's names, or gives up. */
void read_baseline(struct baseline *baseline, const char *path);
bool in_baseline(const struct baseline *baseline, const char *name);

/* known.c: fills in the result's last four members, and may make its verdict KNOWN. */
void mark_if_known(const struct run *run, const char *name, struct result *result);

/* worker.c: greets, then runs the cases from `first` that can share its process. With
 * first == run->count it runs none, and waits to be killed. */
_Noreturn void work(const struct run *run, const struct test_case *setting, size_t first, int pipe);

#endif
