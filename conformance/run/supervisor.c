/* Shares the cases out among lanes, and reports the results in the cases' order. A lane is a
 * process that has one worker at a time. It takes the next batch of cases whenever it is free, and
 * writes each result to a pipe that all lanes share. */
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

/* Neighbours use the same shaders, which each worker would otherwise compile for itself. A lane
 * gets at least this many batches, so that the lanes end together. */
enum { BATCHES_A_LANE = 32 };

struct delivery {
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

static _Noreturn void run_lane(const struct run *run, atomic_size_t *next, int results)
{
    static struct worker worker;
    const size_t batch = run->count / (run->jobs * BATCHES_A_LANE) + 1;
    end_with_parent();
    for (size_t first; (first = atomic_fetch_add(next, batch)) < run->count;)
        for (size_t index = first; index < first + batch && index < run->count; index++) {
            const struct delivery delivery = {index, timed_result(&worker, run, index)};
            if (write(results, &delivery, sizeof delivery) != sizeof delivery)
                _exit(EXIT_CANNOT_RUN);
        }
    stop_worker(&worker);
    _exit(0);
}

/* Returns the socket to read. The lanes' writes must not mingle, and a pipe promises that for only
 * 512 bytes on some systems. */
static int start_lanes(const struct run *run)
{
    int ends[2];
    atomic_size_t *const next =
        mmap(NULL, sizeof *next, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (next == MAP_FAILED || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        give_up("cannot start a process: %s", strerror(errno));
    fflush(NULL);
    for (size_t i = 0; i < run->jobs && i < run->count; i++) {
        const pid_t lane = fork();
        if (lane < 0)
            give_up("cannot start a process: %s", strerror(errno));
        if (lane == 0)
            run_lane(run, next, ends[1]);
    }
    close(ends[1]);
    return ends[0];
}

void supervise(struct run *run)
{
    /* The scout stays connected, since an X server that loses its last client resets, and turns the
     * next worker away. */
    static struct worker scout;
    survey(&scout, run);
    print_heading(run);
    const int results = start_lanes(run);
    bool *const arrived = allocate(run->count * sizeof *arrived);
    for (size_t index = 0; index < run->count; index++) {
        print_progress(run, index);
        while (!arrived[index]) {
            struct delivery delivery;
            if (recv(results, &delivery, sizeof delivery, MSG_WAITALL) != sizeof delivery)
                give_up("the run ended before %s had a result.", run->cases[index].name);
            run->results[delivery.index] = delivery.result;
            arrived[delivery.index] = true;
        }
        mark_if_known(run, run->cases[index].name, &run->results[index]);
        run->totals[run->results[index].verdict]++;
        print_result(run, index);
    }
    free(arrived);
    close(results);
    stop_worker(&scout);
    while (wait(NULL) > 0)
        continue;
}
