/* Starts workers, and turns their crashes and hangs into failures. */
#include "conformance/run/runner.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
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

static void describe_death(struct worker *worker, int seconds, char message[TEXT_SIZE])
{
    char text[100];
    const int status = stop(worker);
    if (worker->hung)
        snprintf(text, sizeof text, "hung: no answer in %d s", seconds);
    else if (WIFSIGNALED(status))
        snprintf(text, sizeof text, "crashed: %s", strsignal(WTERMSIG(status)));
    else
        snprintf(text, sizeof text, "ended the process with status %d", WEXITSTATUS(status));
    append(message, text);
}

static void start_worker(struct worker *worker, const struct run *run,
                         const struct test_case *setting, size_t first)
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
        *greeting = (struct greeting){
            .opening.status = setting->context == NO_CONTEXT ? NO_LIBRARY : NO_PLATFORM};
        describe_death(worker, START_TIMEOUT, greeting->opening.problem);
    }
    if (greeting->opening.status == NO_LIBRARY)
        give_up("cannot load %s: %s.\nGive --library the path of a libGLU.so.1 built for this "
                "machine.",
                run->library, greeting->opening.problem);
}

/* False if the worker died. */
static bool await_result(struct worker *worker, const struct run *run, struct result *result)
{
    /* Until the worker says otherwise, it is setting up the driver's state. */
    struct result on_death = {.verdict = DRIVER_FAULT};
    while (receive(worker, result, sizeof *result, run->timeout)) {
        if (!result->provisional)
            return true;
        on_death = *result;
    }
    *result = on_death;
    describe_death(worker, run->timeout, result->message);
    return false;
}

static struct result result_of(struct worker *worker, const struct run *run, size_t index)
{
    const struct test_case *const test = &run->cases[index];
    struct result result = {.verdict = SKIPPED}, alone;
    if (!worker->process || !share_worker(test, &run->cases[worker->first]))
        start_worker(worker, run, test, index);
    if (worker->greeting.opening.status == NO_PLATFORM)
        give_up("the driver gives no more contexts: %s.", worker->greeting.opening.problem);
    if (worker->greeting.opening.status == NO_SUCH_CONTEXT) {
        append(result.message, worker->greeting.opening.problem);
        return result;
    }
    const bool died = !await_result(worker, run, &result);
    if (died && result.ventured) {
        /* Only a death in a new process is surely the driver's. */
        struct run again = *run;
        again.mishap = worker->first == index ? result.message : NULL;
        return result_of(worker, &again, index);
    }
    if (died && !worker->hung && worker->first != index) {
        alone = result_of(worker, run, index);
        if (alone.verdict < SKIPPED)
            return alone;
        append(result.message, ", but not when run alone: an earlier case may have damaged memory");
    } else if (result.tainted) {
        stop(worker);
    }
    return result;
}

/* Leaves the scout in the first kind of context that the platform has. */
static enum status try_platform(struct worker *scout, struct run *run, enum platform platform)
{
    enum context context = COMPATIBILITY;
    run->platform = platform;
    do
        start_worker(scout, run, &(struct test_case){.context = context}, run->count);
    while (scout->greeting.opening.status == NO_SUCH_CONTEXT && ++context < NO_CONTEXT);
    return scout->greeting.opening.status;
}

/* Names the library and the driver, and settles the platform. The scout stays connected afterwards,
 * since an X server that loses its last client resets, and turns the next worker away. */
static void survey(struct worker *scout, struct run *run)
{
    start_worker(scout, run, &(struct test_case){.context = NO_CONTEXT}, run->count);
    run->subject = scout->greeting;
    snprintf(run->subject.opening.driver, sizeof run->subject.opening.driver, "none needed");
    if (!needs_driver(run))
        return;
    if (try_platform(scout, run, WINDOW) == NO_SUCH_CONTEXT)
        give_up("the display has no OpenGL.\nInstall a driver, such as Mesa's (libgl1-mesa-dri).");
    if (scout->greeting.opening.status == NO_PLATFORM) {
        char problem[TEXT_SIZE];
        memcpy(problem, scout->greeting.opening.problem, sizeof problem);
        if (try_platform(scout, run, SURFACELESS) != READY)
            give_up("cannot open a window (%s), nor use surfaceless EGL (%s).\nInstall Mesa's EGL "
                    "(libegl1 and libgl1-mesa-dri), set DISPLAY, or run: xvfb-run -a %s",
                    problem, scout->greeting.opening.problem, run->program);
        if (has_display())
            remark("cannot open a window (%s), so this run uses surfaceless EGL.", problem);
    }
    if (*scout->greeting.opening.problem)
        remark("%s.", scout->greeting.opening.problem);
    run->subject = scout->greeting;
}

static bool calls_library_in_context(const struct run *run)
{
    for (size_t i = 0; i < run->count; i++)
        if (run->cases[i].context != NO_CONTEXT && run->cases[i].worst != DRIVER_FAULT)
            return true;
    return false;
}

static void check_reach(struct worker *worker, const struct run *run)
{
    struct run probing = *run;
    struct result results[REACH_PROBES];
    size_t missed = 0;
    probing.cases = reach_probes;
    probing.count = REACH_PROBES;
    while (missed < REACH_PROBES &&
           (results[missed] = result_of(worker, &probing, missed)).verdict == BREAKS_SPEC)
        missed++;
    stop(worker);
    if (missed == REACH_PROBES)
        give_up("the GL calls of %s do not reach the runner's context, so it cannot be judged.\n"
                "    %s: %s\n    %s: %s\nIts calls go to %s. The context is from %s: %s.\n"
                "Link the library with this system's libOpenGL.so.0 or libGL.so.1, and preload no "
                "other GL.",
                run->subject.library.glu, reach_probes[0].name, results[0].message,
                reach_probes[1].name, results[1].message, run->subject.library.gl,
                platform_name(run), run->subject.opening.driver);
}

void supervise(struct run *run)
{
    static struct worker scout, worker;
    signal(SIGCHLD, SIG_DFL);
    survey(&scout, run);
    if (calls_library_in_context(run))
        check_reach(&worker, run);
    print_heading(run);
    for (size_t index = 0; index < run->count; index++) {
        const double began = now();
        print_progress(run, index);
        run->results[index] = result_of(&worker, run, index);
        run->results[index].seconds = now() - began;
        mark_if_known(run, run->cases[index].name, &run->results[index]);
        run->totals[run->results[index].verdict]++;
        print_result(run, index);
    }
    stop(&worker);
    stop(&scout);
}
