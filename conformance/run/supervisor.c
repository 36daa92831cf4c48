/* This file shares the cases out among the jobs, and reports the results in the order of the cases.
 * A job is a process that has one worker at a time. It takes the next batch of cases whenever it is
 * free, and writes each result to a socket that all jobs share. */
#include "conformance/run/runner.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Cases are handed out in batches, because neighbouring cases use the same shaders, which each
 * worker has to compile. There are about this many batches for each job, so that the jobs finish at
 * about the same time. */
enum { BATCHES_PER_JOB = 32 };

struct job_message {
    size_t index;
    struct result result;
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static struct result timed_result(struct worker *worker, const struct run *run, size_t index)
{
    const struct test_case *const test = &run->cases[index];
    if (test->context != NO_CONTEXT && test->worst != DRIVER_FAULT && run->unreached[test->context])
        return (struct result){SKIPPED,
                               .message = "the library's calls do not reach this kind of context"};
    const double began = now();
    struct result result = result_of(worker, run, test, index + 1);
    result.seconds = now() - began;
    return result;
}

static _Noreturn void run_job(const struct run *run, atomic_size_t *next, int results)
{
    static struct worker worker;
    const size_t batch = run->count / (run->jobs * BATCHES_PER_JOB) + 1;
    end_with_parent();
    for (size_t first; (first = atomic_fetch_add(next, batch)) < run->count;)
        for (size_t index = first; index < first + batch && index < run->count; index++) {
            const struct job_message message = {index, timed_result(&worker, run, index)};
            if (write(results, &message, sizeof message) != sizeof message)
                _exit(EXIT_CANNOT_RUN);
        }
    stop_worker(&worker);
    _exit(0);
}

/* Starts the jobs, and returns the socket that their results arrive on. It is not a pipe because
 * the jobs' writes must not be interleaved, and on some systems a pipe promises that for only 512
 * bytes. */
static int start_jobs(const struct run *run)
{
    int ends[2];
    atomic_size_t *const next =
        mmap(NULL, sizeof *next, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (next == MAP_FAILED || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        give_up("cannot start a process: %s", strerror(errno));
    fflush(NULL);
    for (size_t i = 0; i < run->jobs && i < run->count; i++) {
        const pid_t job = fork();
        if (job < 0)
            give_up("cannot start a process: %s", strerror(errno));
        if (job == 0)
            run_job(run, next, ends[1]);
    }
    close(ends[1]);
    return ends[0];
}

void supervise(struct run *run)
{
    /* The first worker stays connected for the whole run. An X server resets when it loses its last
     * client, and would refuse the next worker. */
    static struct worker first_worker;
    inspect_setup(&first_worker, run);
    print_heading(run);
    const int results = start_jobs(run);
    bool *const arrived = allocate(run->count * sizeof *arrived);
    for (size_t index = 0; index < run->count; index++) {
        print_progress(run, index);
        while (!arrived[index]) {
            struct job_message message;
            if (recv(results, &message, sizeof message, MSG_WAITALL) != sizeof message)
                give_up("the run ended before %s had a result.", run->cases[index].name);
            run->results[message.index] = message.result;
            arrived[message.index] = true;
        }
        mark_if_known(run, run->cases[index].name, &run->results[index]);
        run->totals[run->results[index].verdict]++;
        print_result(run, index);
    }
    free(arrived);
    close(results);
    stop_worker(&first_worker);
    while (wait(NULL) > 0)
        continue;
}
