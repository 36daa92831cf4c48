/* A worker is the child process that loads the library, opens a context and runs cases. */
#include "conformance/run/runner.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

static int parent;

static void tell_parent(const void *message, size_t size)
{
    if (write(parent, message, size) != (ssize_t)size)
        _exit(EXIT_CANNOT_RUN);
}

static void send_result(const struct result *result)
{
    tell_parent(result, sizeof *result);
}

static void run_case(const struct run *run, const struct request *request)
{
    const struct test_case *const test = request->test;
    const struct case_options options = {run->spec_only,
                                         *request->earlier_crash ? request->earlier_crash : NULL,
                                         run->html, request->number, send_result};
    seed_case(run->seed, test->name);
    save_gl_state(test->context);
    const struct result result = run_and_judge(test, &options);
    restore_gl_state(test->context);
    free_case_memory();
    send_result(&result);
}

void work(const struct run *run, const struct test_case *requirements, int socket)
{
    parent = socket;
    end_with_parent();
    /* A bad library would dump hundreds of core files, so only a run of one case may dump one. */
    if (run->count > 1)
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* What the library or the driver prints must stay out of the report. */
    dup2(STDERR_FILENO, STDOUT_FILENO);
    if (requirements->mipmap_options)
        setenv("HOTGLU_MIPMAP", requirements->mipmap_options, true);
    else
        unsetenv("HOTGLU_MIPMAP");

    static struct worker_setup setup;
    const char *const problem = run->library ? load_library(run->library, &setup.library) : NULL;
    if (problem) {
        setup.opening.status = NO_LIBRARY;
        append(setup.opening.problem, problem);
    }
    if (!problem)
        open_context(run->source, requirements->context, &setup.opening);
    tell_parent(&setup, sizeof setup);
    struct request request;
    while (recv(socket, &request, sizeof request, MSG_WAITALL) == sizeof request)
        run_case(run, &request);
    _exit(0);
}
