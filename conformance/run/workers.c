/* Starts workers, gives them cases, and turns their crashes and hangs into failures. */
#include "conformance/run/runner.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { START_TIMEOUT = 60 };

static bool receive(struct worker *worker, void *message, size_t size, int seconds)
{
    for (size_t got = 0; got < size;) {
        struct pollfd waiting = {.fd = worker->socket, .events = POLLIN};
        worker->hung = poll(&waiting, 1, seconds * 1000) == 0;
        const ssize_t count =
            worker->hung ? 0 : read(worker->socket, (char *)message + got, size - got);
        if (count <= 0)
            return false;
        got += (size_t)count;
    }
    return true;
}

int stop_worker(struct worker *worker)
{
    int status = 0;
    if (worker->process) {
        kill(worker->process, SIGKILL);
        waitpid(worker->process, &status, 0);
        close(worker->socket);
    }
    worker->process = 0;
    return status;
}

static void describe_crash(struct worker *worker, int seconds, char message[TEXT_SIZE])
{
    char text[100];
    const int status = stop_worker(worker);
    if (worker->hung)
        snprintf(text, sizeof text, "hung: no answer in %d s", seconds);
    else if (WIFSIGNALED(status))
        snprintf(text, sizeof text, "crashed: %s", strsignal(WTERMSIG(status)));
    else
        snprintf(text, sizeof text, "ended the process with status %d", WEXITSTATUS(status));
    append(message, text);
}

void start_worker(struct worker *worker, const struct run *run,
                  const struct test_case *requirements)
{
    int ends[2];
    stop_worker(worker);
    fflush(NULL);
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
        (worker->process = fork()) < 0)
        give_up("cannot start a process: %s", strerror(errno));
    if (worker->process == 0)
        work(run, requirements, ends[1]);
    close(ends[1]);
    worker->socket = ends[0];
    worker->requirements = *requirements;
    worker->used = false;

    struct worker_setup *const setup = &worker->setup;
    if (!receive(worker, setup, sizeof *setup, START_TIMEOUT)) {
        /* The library is known to load by the time that a worker opens a context. */
        *setup = (struct worker_setup){
            .opening.status = requirements->context == NO_CONTEXT ? NO_LIBRARY : NO_PLATFORM};
        describe_crash(worker, START_TIMEOUT, setup->opening.problem);
    }
    if (setup->opening.status == NO_LIBRARY)
        give_up("cannot load %s: %s.\nGive --library the path of a libGLU.so.1 built for this "
                "machine.",
                run->library, setup->opening.problem);
}

/* Sends the request, and waits for its result. Returns false if the worker has crashed or hung. */
static bool await_result(struct worker *worker, const struct run *run,
                         const struct request *request, struct result *result)
{
    worker->used = true;
    send(worker->socket, request, sizeof *request, MSG_NOSIGNAL);
    /* Until the worker sends a provisional result, it is setting up GL state, so a crash is the
     * driver's fault. */
    struct result on_crash = {.verdict = DRIVER_FAULT};
    while (receive(worker, result, sizeof *result, run->timeout)) {
        if (!result->provisional)
            return true;
        on_crash = *result;
    }
    *result = on_crash;
    result->ending = worker->hung ? HUNG : CRASHED;
    describe_crash(worker, run->timeout, result->message);
    return false;
}

static struct result run_request(struct worker *worker, const struct run *run,
                                 struct request request)
{
    const struct opening *const opening = &worker->setup.opening;
    struct result result = {.verdict = SKIPPED};
    if (!worker->process || !share_worker(request.test, &worker->requirements))
        start_worker(worker, run, request.test);
    if (opening->status == NO_SUCH_CONTEXT) {
        append(result.message, opening->problem);
        return result;
    }
    if (opening->status != READY)
        give_up("the driver gives no more contexts: %s.", opening->problem);
    const bool fresh = !worker->used, died = !await_result(worker, run, &request, &result);
    if (died && result.in_risky_step) {
        /* Only a crash in a fresh process is certain to be the driver's. After any other, the step
         * is tried again. */
        append(request.earlier_crash, fresh ? result.message : "");
        return run_request(worker, run, request);
    }
    if (died && !worker->hung && !fresh) {
        const struct result alone = run_request(worker, run, request);
        if (alone.verdict < SKIPPED)
            return alone;
        append(result.message, ", but not when run alone: an earlier case may have damaged memory");
    } else if (result.tainted) {
        stop_worker(worker);
    }
    return result;
}

struct result result_of(struct worker *worker, const struct run *run, const struct test_case *test,
                        size_t number)
{
    return run_request(worker, run, (struct request){.test = test, number});
}
