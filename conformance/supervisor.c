/* Starts workers, and turns their crashes and hangs into failures. */
#include "conformance/report/report.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { START_TIMEOUT = 60 };

struct worker {
    pid_t process; /* 0 if there is none */
    int pipe;
    size_t first; /* case */
    bool hung;
    struct greeting greeting;
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static bool receive(struct worker *worker, void *message, size_t size, int seconds)
{
    for (size_t got = 0; got < size;) {
        struct pollfd waiting = {.fd = worker->pipe, .events = POLLIN};
        worker->hung = poll(&waiting, 1, seconds * 1000) == 0;
        const ssize_t count =
            worker->hung ? 0 : read(worker->pipe, (char *)message + got, size - got);
        if (count <= 0)
            return false;
        got += (size_t)count;
    }
    return true;
}

/* Returns its wait status. */
static int stop(struct worker *worker)
{
    int status = 0;
    if (worker->process) {
        kill(worker->process, SIGKILL);
        waitpid(worker->process, &status, 0);
        close(worker->pipe);
    }
    worker->process = 0;
    return status;
}

static void describe_death(struct worker *worker, int seconds, char *text, size_t size)
{
    const int status = stop(worker);
    if (worker->hung)
        snprintf(text, size, "hung: no answer in %d s", seconds);
    else if (WIFSIGNALED(status))
        snprintf(text, size, "crashed: %s", strsignal(WTERMSIG(status)));
    else
        snprintf(text, size, "ended the process with status %d", WEXITSTATUS(status));
}

static void start(struct worker *worker, const struct run *run, const struct test_case *setting,
                  size_t first)
{
    int ends[2];
    stop(worker);
    fflush(NULL);
    if (pipe2(ends, O_CLOEXEC) != 0 || (worker->process = fork()) < 0)
        give_up("cannot start a process: %s", strerror(errno));
    if (worker->process == 0)
        work(run, setting, first, ends[1]);
    close(ends[1]);
    worker->pipe = ends[0];
    worker->first = first;

    struct greeting *const greeting = &worker->greeting;
    if (!receive(worker, greeting, sizeof *greeting, START_TIMEOUT)) {
        /* The library is known to load by the time that a worker opens a context. */
        greeting->status = setting->context == NO_CONTEXT ? NO_LIBRARY : NO_DISPLAY;
        describe_death(worker, START_TIMEOUT, greeting->problem, sizeof greeting->problem);
    }
    if (greeting->status == NO_LIBRARY)
        give_up("cannot load %s: %s.\nGive --library the path of a libGLU.so.1 built for this "
                "machine.",
                run->library, greeting->problem);
    if (greeting->status == NO_DISPLAY)
        give_up("cannot open a window: %s.\nSet DISPLAY, or run: xvfb-run -a %s", greeting->problem,
                run->program);
}

/* False if the worker died. */
static bool await_result(struct worker *worker, const struct run *run, size_t index,
                         struct result *result)
{
    enum verdict blame = run->cases[index].worst;
    while (receive(worker, result, sizeof *result, run->timeout)) {
        if (!result->provisional)
            return true;
        blame = result->verdict;
    }
    *result = (struct result){.verdict = blame};
    describe_death(worker, run->timeout, result->message, sizeof result->message);
    return false;
}

static struct result run_case(struct worker *worker, const struct run *run, size_t index)
{
    const struct test_case *const test = &run->cases[index];
    struct result result = {.verdict = SKIPPED}, alone;
    if (!worker->process || !share_worker(test, &run->cases[worker->first]))
        start(worker, run, test, index);
    if (worker->greeting.status == NO_SUCH_CONTEXT) {
        memcpy(result.message, worker->greeting.problem, sizeof result.message);
        return result;
    }
    if (!await_result(worker, run, index, &result) && !worker->hung && worker->first != index) {
        alone = run_case(worker, run, index);
        if (alone.verdict < SKIPPED)
            return alone;
        const size_t length = strlen(result.message);
        snprintf(result.message + length, sizeof result.message - length,
                 ", but not when run alone: an earlier case may have damaged memory");
    } else if (result.verdict == BREAKS_SPEC) {
        /* Such a library may have damaged the process, so the worker stops there too. */
        stop(worker);
    }
    return result;
}

/* Names the library and the driver. The scout stays connected to the display afterwards, since an
 * X server that loses its last client resets, and turns the next worker away. */
static void survey(struct worker *scout, struct run *run)
{
    start(scout, run, &(struct test_case){.context = NO_CONTEXT}, run->count);
    run->subject = scout->greeting;
    snprintf(run->subject.driver, sizeof run->subject.driver, "none needed");
    if (run->cases[0].context == NO_CONTEXT)
        return;
    for (enum context context = COMPATIBILITY; context < NO_CONTEXT; context++) {
        start(scout, run, &(struct test_case){.context = context}, run->count);
        run->subject = scout->greeting;
        if (run->subject.status == READY)
            return;
    }
    give_up("the display has no OpenGL.\nInstall a driver, such as Mesa's (libgl1-mesa-dri).");
}

void supervise(struct run *run)
{
    static struct worker scout, worker;
    signal(SIGCHLD, SIG_DFL);
    survey(&scout, run);
    print_heading(run);
    for (size_t index = 0; index < run->count; index++) {
        const double began = now();
        print_progress(run, index);
        run->results[index] = run_case(&worker, run, index);
        run->results[index].seconds = now() - began;
        run->totals[run->results[index].verdict]++;
        print_result(run, index);
    }
    stop(&worker);
    stop(&scout);
}
