/* Runs the chosen cases. The supervisor never loads the library or the driver. It forks a lane for
 * each job, and a lane forks workers, which do load them. */
#ifndef CONFORMANCE_RUN_RUNNER_H
#define CONFORMANCE_RUN_RUNNER_H

#include "conformance/report/report.h"

#include <sys/types.h>

/* supervisor.c: fills in the subject and the results, and reports each in order. */
void supervise(struct run *run);

/* system.c: has the system kill this process when its parent ends, where it can. */
void end_with_parent(void);
/* How many CPUs this process may use. */
size_t count_cpus(void);

/* survey.c; the scout is a worker that runs no case. */
struct worker;
/* Names the library and the driver, settles the platform, and finds where the library's calls
 * reach. */
void survey(struct worker *scout, struct run *run);
void list_devices(struct run *run);

/* workers.c: a worker as its parent sees it. */
struct worker {
    pid_t process; /* 0 if there is none */
    int socket;
    struct test_case setting; /* its context, and HOTGLU_MIPMAP */
    bool used, hung;
    struct greeting greeting;
};
void start_worker(struct worker *worker, const struct run *run, const struct test_case *setting);
/* Returns its wait status. */
int stop_worker(struct worker *worker);
/* Starts a worker if it has to. `number` names the case's pictures. */
struct result result_of(struct worker *worker, const struct run *run, const struct test_case *test,
                        size_t number);

/* worker.c: greets, and then runs each case that it is sent. */
struct order {
    const struct test_case *test; /* which the worker has at the same address */
    size_t number;
    char mishap[TEXT_SIZE]; /* as in struct terms, or empty */
};
_Noreturn void work(const struct run *run, const struct test_case *setting, int socket);

/* reach.c: the library's GL calls go astray if it fails all of these. */
enum { REACH_PROBES = 2 };
extern const struct test_case reach_probes[NO_CONTEXT][REACH_PROBES];

/* names.c: adds the file's names, or gives up. `noun` is what the messages call the file. */
void read_names(struct names *list, const char *path, const char *noun);
bool is_named(const struct names *list, const char *name);

/* known.c: fills in the result's last four members, and may make its verdict KNOWN. */
void mark_if_known(const struct run *run, const char *name, struct result *result);

#endif
