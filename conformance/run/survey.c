/* What is found out before the first case: which library and which driver this is, where contexts
 * come from, and whether the library's calls reach them. */
#include "conformance/run/runner.h"

#include <stdlib.h>

/* Leaves the scout in the context that --api names, or in the first kind that the platform has. */
static enum status try_platform(struct worker *scout, struct run *run, enum platform platform)
{
    enum context context = run->api == NO_CONTEXT ? COMPATIBILITY : run->api;
    run->source.platform = platform;
    do
        start_worker(scout, run, &(struct test_case){.context = context});
    while (scout->greeting.opening.status == NO_SUCH_CONTEXT && run->api == NO_CONTEXT &&
           ++context < NO_CONTEXT);
    return scout->greeting.opening.status;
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

static void settle_platform(struct worker *scout, struct run *run)
{
    const struct opening *const opening = &scout->greeting.opening;
    if (try_platform(scout, run, run->source.platform) == NO_PLATFORM && !run->platform_is_chosen) {
        char problem[TEXT_SIZE];
        memcpy(problem, opening->problem, sizeof problem);
        if (try_platform(scout, run, SURFACELESS) == NO_PLATFORM)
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
    if (run->api == NO_CONTEXT && scout->setting.context != COMPATIBILITY)
        remark("the driver has no compatibility context. --api %s runs more cases on it.",
               api_names[scout->setting.context]);
}

static bool calls_library_in(const struct run *run, enum context context)
{
    for (size_t i = 0; i < run->count; i++)
        if (run->cases[i].context == context && run->cases[i].worst != DRIVER_FAULT)
            return true;
    return false;
}

/* Gives up if the library reaches none of the kinds of context that its cases can have. */
static void check_reach(struct run *run)
{
    static struct worker worker;
    static struct greeting astray;
    bool reached = false, missed = false;
    for (enum context context = COMPATIBILITY; context < NO_CONTEXT; context++) {
        size_t failed = 0;
        if (!calls_library_in(run, context))
            continue;
        while (failed < REACH_PROBES &&
               result_of(&worker, run, &reach_probes[context][failed], 0).verdict == BREAKS_SPEC)
            failed++;
        run->unreached[context] = failed == REACH_PROBES;
        if (run->unreached[context])
            astray = worker.greeting;
        missed |= run->unreached[context];
        reached |= !run->unreached[context] && worker.greeting.opening.status == READY;
        stop_worker(&worker);
    }
    if (!missed)
        return;
    remark("the GL calls of %s do not reach the runner's context%s.\n"
           "Its calls go to %s. The context is from %s: %s.\n"
           "Preload that context's GL in front of any other: LD_PRELOAD=%s\n"
           "Link the library with it if that does not help. --filter 'driver/*' needs no library.",
           astray.library.glu,
           reached ? " in some of its kinds, whose cases are skipped" : ", so it cannot be judged",
           astray.library.gl, platform_name(run), astray.opening.driver, astray.opening.gl_file);
    if (!reached)
        exit(EXIT_CANNOT_RUN);
}

void survey(struct worker *scout, struct run *run)
{
    start_worker(scout, run, &(struct test_case){.context = NO_CONTEXT});
    run->subject = scout->greeting;
    append(run->subject.opening.driver, "none needed");
    if (!needs_driver(run))
        return;
    settle_platform(scout, run);
    run->subject = scout->greeting;
    check_reach(run);
}

void list_devices(struct run *run)
{
    static struct worker scout;
    const struct opening *const opening = &scout.greeting.opening;
    run->library = NULL;
    /* Only an EGL that is not there at all fails on a device far beyond any list. */
    run->source.device = INT_MAX;
    if (try_platform(&scout, run, SURFACELESS) != NO_SUCH_DEVICE)
        give_up("cannot list EGL's devices: %s.", opening->problem);
    bool any = false;
    for (run->source.device = 0; try_platform(&scout, run, SURFACELESS) != NO_SUCH_DEVICE;
         run->source.device++) {
        any |= opening->status == READY;
        printf("%d: %s", run->source.device, opening->status == READY ? "" : "cannot be used: ");
        write_escaped(stdout, PLAIN, opening->status == READY ? opening->driver : opening->problem);
        putchar('\n');
    }
    stop_worker(&scout);
    if (!any)
        give_up("no device can be used.");
}
