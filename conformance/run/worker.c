/* The child process that loads the library, opens a context and runs cases. */
#include "conformance/run/runner.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

static struct {
    const struct run *run;
    int pipe;
    size_t index;
} current;

static void tell_supervisor(const void *message, size_t size)
{
    if (write(current.pipe, message, size) != (ssize_t)size)
        _exit(EXIT_CANNOT_RUN);
}

static void send_result(const struct result *result)
{
    tell_supervisor(result, sizeof *result);
}

/* Whether the process is fit for another. */
static bool run_case(const struct test_case *test, const char *mishap)
{
    const struct run *const run = current.run;
    const struct terms terms = {run->spec_only, mishap, run->html, current.index + 1, send_result};
    seed_case(run->seed, test->name);
    save_gl_state(test->context);
    const struct result result = judge(test, &terms);
    restore_gl_state(test->context);
    free_case_memory();
    send_result(&result);
    return !result.tainted;
}

void work(const struct run *run, const struct test_case *setting, size_t first, int pipe)
{
    current.run = run;
    current.pipe = pipe;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    /* A bad library would dump hundreds of cores; the one from a repeated case is of use. */
    if (run->count > 1)
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* What the library or the driver prints must stay out of the report. */
    dup2(STDERR_FILENO, STDOUT_FILENO);
    if (setting->mipmap_options)
        setenv("HOTGLU_MIPMAP", setting->mipmap_options, true);
    else
        unsetenv("HOTGLU_MIPMAP");

    static struct greeting greeting;
    const char *const problem = load_library(run->library, &greeting.library);
    if (problem) {
        greeting.opening.status = NO_LIBRARY;
        append(greeting.opening.problem, problem);
    }
    const bool ready = !problem && open_context(run->platform, setting->context, &greeting.opening);
    tell_supervisor(&greeting, sizeof greeting);
    while (first == run->count)
        pause();

    for (current.index = first; ready && current.index < run->count; current.index++) {
        const struct test_case *const test = &run->cases[current.index];
        if (!share_worker(setting, test) ||
            !run_case(test, current.index == first ? run->mishap : NULL))
            break;
    }
    _exit(0);
}
