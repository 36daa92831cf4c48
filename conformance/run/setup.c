/* This file inspects the setup before the first case runs. It finds out which library and driver
 * are under test, which platform gives contexts, and whether the library's GL calls reach those
 * contexts. */
#include "conformance/run/runner.h"

#include <stdlib.h>

/* Starts the worker in the kind of context that --api names, or else in the first kind that the
 * platform has. */
static enum status try_platform(struct worker *first_worker, struct run *run,
                                enum platform platform)
{
    enum context context = run->api == NO_CONTEXT ? COMPATIBILITY : run->api;
    run->source.platform = platform;
    do
        start_worker(first_worker, run, &(struct test_case){.context = context});
    while (first_worker->setup.opening.status == NO_SUCH_CONTEXT && run->api == NO_CONTEXT &&
           ++context < NO_CONTEXT);
    return first_worker->setup.opening.status;
}

/* A window's context comes from GLX, which heeds none of the variables that choose an EGL. */
static void warn_of_unused_egl(void)
{
    static const char *const variables[] = {"EGL_PLATFORM", "ANGLE_DEFAULT_PLATFORM",
                                            "__EGL_VENDOR_LIBRARY_FILENAMES",
                                            "__EGL_VENDOR_LIBRARY_DIRS"};
    for (size_t i = 0; i < COUNT(variables) && !getenv("__GLX_VENDOR_LIBRARY_NAME"); i++)
        if (getenv(variables[i]))
            remark("%s is set, but this run uses the display's driver. --platform surfaceless uses "
                   "EGL's.",
                   variables[i]);
}

static void settle_platform(struct worker *first_worker, struct run *run)
{
    const struct opening *const opening = &first_worker->setup.opening;
    if (try_platform(first_worker, run, run->source.platform) == NO_PLATFORM &&
        !run->platform_is_chosen) {
        char problem[TEXT_SIZE];
        memcpy(problem, opening->problem, sizeof problem);
        if (try_platform(first_worker, run, SURFACELESS) == NO_PLATFORM)
            give_up("cannot open a window (%s), nor use surfaceless EGL (%s).\nInstall Mesa's EGL "
                    "(libegl1 and libgl1-mesa-dri), set DISPLAY, or run: xvfb-run -a %s",
                    problem, opening->problem, run->program);
        if (has_display())
            remark("cannot open a window (%s), so this run uses surfaceless EGL.", problem);
    }
    if (opening->status == NO_SUCH_DEVICE)
        give_up("there is no device %d. --list-devices names them.", run->source.device);
    if (opening->status == NO_PLATFORM)
        give_up("cannot use %s: %s.", platform_name(run), opening->problem);
    if (opening->status != READY && run->api != NO_CONTEXT)
        give_up("%s, which --api %s needs.", opening->problem, api_names[run->api]);
    if (opening->status != READY)
        give_up("%s has no OpenGL.\nInstall a driver, such as Mesa's (libgl1-mesa-dri).",
                platform_name(run));
    if (*opening->problem)
        remark("%s.", opening->problem);
    if (!run->platform_is_chosen && run->source.platform == WINDOW)
        warn_of_unused_egl();
    if (run->api == NO_CONTEXT && first_worker->requirements.context != COMPATIBILITY)
        remark("the driver has no compatibility context. --api %s runs more cases on it.",
               api_names[first_worker->requirements.context]);
}

static bool calls_library_in(const struct run *run, enum context context)
{
    for (size_t i = 0; i < run->count; i++)
        if (run->cases[i].context == context && run->cases[i].worst != DRIVER_FAULT)
            return true;
    return false;
}

/* Runs the probes in each kind of context in which a case will call the library. Ends the run if
 * the library's calls reach none of them. */
static void probe_library(struct run *run)
{
    static struct worker worker;
    static struct worker_setup unreached;
    bool reached = false, missed = false;
    for (enum context context = COMPATIBILITY; context < NO_CONTEXT; context++) {
        size_t failed = 0;
        if (!calls_library_in(run, context))
            continue;
        while (failed < PROBE_COUNT &&
               result_of(&worker, run, &library_probes[context][failed], 0).verdict == BREAKS_SPEC)
            failed++;
        run->unreached[context] = failed == PROBE_COUNT;
        if (run->unreached[context])
            unreached = worker.setup;
        missed |= run->unreached[context];
        reached |= !run->unreached[context] && worker.setup.opening.status == READY;
        stop_worker(&worker);
    }
    if (!missed)
        return;
    remark("the GL calls of %s do not reach the runner's context%s.\n"
           "Its calls go to %s. The context is from %s: %s.\n"
           "Preload that context's GL in front of any other: LD_PRELOAD=%s\n"
           "Link the library with it if that does not help. --filter 'driver/*' needs no library.",
           unreached.library.glu,
           reached ? " in some of its kinds, whose cases are skipped" : ", so it cannot be judged",
           unreached.library.gl, platform_name(run), unreached.opening.driver,
           unreached.opening.gl_file);
    if (!reached)
        exit(EXIT_CANNOT_RUN);
}

void inspect_setup(struct worker *first_worker, struct run *run)
{
    start_worker(first_worker, run, &(struct test_case){.context = NO_CONTEXT});
    run->setup = first_worker->setup;
    append(run->setup.opening.driver, "none needed");
    if (!needs_driver(run))
        return;
    settle_platform(first_worker, run);
    run->setup = first_worker->setup;
    probe_library(run);
}

void list_devices(struct run *run)
{
    static struct worker first_worker;
    const struct opening *const opening = &first_worker.setup.opening;
    run->library = NULL;
    /* Ask for a device that cannot exist. Any working EGL answers NO_SUCH_DEVICE. */
    run->source.device = INT_MAX;
    if (try_platform(&first_worker, run, SURFACELESS) != NO_SUCH_DEVICE)
        give_up("cannot list EGL's devices: %s.", opening->problem);
    bool any = false;
    for (run->source.device = 0; try_platform(&first_worker, run, SURFACELESS) != NO_SUCH_DEVICE;
         run->source.device++) {
        any |= opening->status == READY;
        printf("%d: %s", run->source.device, opening->status == READY ? "" : "cannot be used: ");
        write_escaped(stdout, PLAIN, opening->status == READY ? opening->driver : opening->problem);
        putchar('\n');
    }
    stop_worker(&first_worker);
    if (!any)
        give_up("no device can be used.");
}
