/* The child process that loads the library, opens a context and runs cases. */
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

static void run_case(const struct run *run, const struct order *order)
{
    const struct test_case *const test = order->test;
    const struct terms terms = {run->spec_only, *order->mishap ? order->mishap : NULL, run->html,
                                order->number, send_result};
    seed_case(run->seed, test->name);
    save_gl_state(test->context);
    const struct result result = judge(test, &terms);
    restore_gl_state(test->context);
    free_case_memory();
    send_result(&result);
}

void work(const struct run *run, const struct test_case *setting, int socket)
{
    parent = socket;
    end_with_parent();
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
    const char *const problem = run->library ? load_library(run->library, &greeting.library) : NULL;
    if (problem) {
        greeting.opening.status = NO_LIBRARY;
        append(greeting.opening.problem, problem);
    }
    if (!problem)
        open_context(run->source, setting->context, &greeting.opening);
    tell_parent(&greeting, sizeof greeting);
    struct order order;
    while (recv(socket, &order, sizeof order, MSG_WAITALL) == sizeof order)
        run_case(run, &order);
    _exit(0);
}
