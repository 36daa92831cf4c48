/* This folder runs the chosen cases, in three tiers of processes. The supervisor forks one job
 * process for each of --jobs, and each job forks one worker at a time. Only workers load the
 * library and the driver, so a crash in either ends only a worker. */
#ifndef CONFORMANCE_RUN_RUNNER_H
#define CONFORMANCE_RUN_RUNNER_H

#include "conformance/report/report.h"

#include <sys/types.h>

/* supervisor.c runs all cases, fills in the run's setup and results, and prints each result in
 * order. */
void supervise(struct run *run);

/* system.c. This asks the system to kill the process when its parent ends, where that is
 * possible. */
void end_with_parent(void);
/* Returns how many CPUs this process may use. */
size_t count_cpus(void);

/* setup.c */
struct worker;
/* Finds out which library and driver are under test, chooses the platform, and probes which kinds
 * of context the library's calls reach. `first_worker` runs no case, and is left running. */
void inspect_setup(struct worker *first_worker, struct run *run);
void list_devices(struct run *run);

/* workers.c manages a worker from its parent's side. */
struct worker {
    pid_t process; /* 0 if there is none */
    int socket;
    struct test_case requirements; /* only the context and HOTGLU_MIPMAP are used */
    bool used, hung;
    struct worker_setup setup;
};
void start_worker(struct worker *worker, const struct run *run,
                  const struct test_case *requirements);
/* Kills the worker, and returns its wait status. */
int stop_worker(struct worker *worker);
/* Runs a case in the worker, and starts a new worker first if necessary. `number` names the case's
 * pictures. */
struct result result_of(struct worker *worker, const struct run *run, const struct test_case *test,
                        size_t number);

/* worker.c is the worker's own side. It sends its struct worker_setup, and then runs one case for
 * each request. */
struct request {
    const struct test_case *test; /* valid in the worker too, which is a fork */
    size_t number;
    char earlier_crash[TEXT_SIZE]; /* as in struct case_options, or empty */
};
_Noreturn void work(const struct run *run, const struct test_case *requirements, int socket);

/* probes.c. If the library fails all of these probes, its GL calls do not reach the context. */
enum { PROBE_COUNT = 2 };
extern const struct test_case library_probes[NO_CONTEXT][PROBE_COUNT];

/* names.c. This adds the file's names to the list, or ends the program with a message. `noun` is
 * what messages call the file. */
void read_names(struct names *list, const char *path, const char *noun);
bool is_named(const struct names *list, const char *name);

/* known.c. This fills in the result's last four members, and may change its verdict to KNOWN. */
void mark_if_known(const struct run *run, const char *name, struct result *result);

#endif
