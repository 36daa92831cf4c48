/* The child process that runs cases, and what a case can ask of it. */
#include "conformance/report/report.h"

#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

/* Leads the pages of one case_memory block. */
struct mapping {
    struct mapping *next;
    size_t size;
};

static struct {
    const struct run *run;
    int pipe;
    size_t index;
    struct result result;
    uint64_t random;
    struct mapping *mappings;
    jmp_buf end;
} current;

static void tell_supervisor(const void *message, size_t size)
{
    if (write(current.pipe, message, size) != (ssize_t)size)
        _exit(EXIT_CANNOT_RUN);
}

static enum verdict capped(enum verdict verdict)
{
    const enum verdict worst = current.run->cases[current.index].worst;
    return verdict < worst ? worst : verdict;
}

static void record(enum verdict verdict, const char *message, va_list arguments)
{
    if (capped(verdict) >= current.result.verdict)
        return;
    current.result = (struct result){.verdict = capped(verdict)};
    vsnprintf(current.result.message, sizeof current.result.message, message, arguments);
}

bool fail(enum verdict verdict, const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    record(verdict, message, arguments);
    va_end(arguments);
    return false;
}

void skip(const char *reason, ...)
{
    va_list arguments;
    va_start(arguments, reason);
    record(SKIPPED, reason, arguments);
    va_end(arguments);
    longjmp(current.end, 1);
}

void blame_crashes_on(enum verdict verdict)
{
    static struct result notice = {.provisional = true};
    notice.verdict = capped(verdict);
    tell_supervisor(&notice, sizeof notice);
}

bool has_function(const char *name)
{
    return library_symbol(name);
}

void *need_function(const char *name)
{
    void *const function = library_symbol(name);
    if (function)
        return function;
    fail(BREAKS_SPEC, "the library has no %s", name);
    longjmp(current.end, 1);
}

bool wants_pictures(enum verdict verdict)
{
    return current.run->html && capped(verdict) < current.result.verdict;
}

void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption)
{
    if (write_pictures(current.run, current.index, pixels, width, height))
        snprintf(current.result.caption, sizeof current.result.caption, "%s", caption);
}

/* Knuth's 64-bit congruential generator, whose high bits are good. */
double case_random(void)
{
    current.random = current.random * 6364136223846793005u + 1442695040888963407u;
    return (double)(current.random >> 11) * 0x1p-53;
}

void *case_memory(size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t usable = (sizeof(struct mapping) + size + page - 1) / page * page;
    char *const start =
        mmap(NULL, usable + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED || mprotect(start + usable, page, PROT_NONE) != 0)
        skip("no room for %zu bytes", size);
    struct mapping *const mapping = (void *)start;
    *mapping = (struct mapping){current.mappings, usable + page};
    current.mappings = mapping;
    return start + usable - size;
}

static void run_case(const struct test_case *test)
{
    current.result = (struct result){.verdict = PASSED};
    current.random = current.run->seed;
    for (const char *letter = test->name; *letter; letter++) {
        current.random ^= (uint8_t)*letter;
        case_random();
    }
    save_gl_state(test->context);
    if (!setjmp(current.end))
        test->run(test->arguments);
    restore_gl_state(test->context);
    while (current.mappings) {
        const struct mapping mapping = *current.mappings;
        munmap(current.mappings, mapping.size);
        current.mappings = mapping.next;
    }
    tell_supervisor(&current.result, sizeof current.result);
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
    const bool ready =
        load_library(run->library, &greeting) && open_context(setting->context, &greeting);
    tell_supervisor(&greeting, sizeof greeting);
    while (first == run->count)
        pause();

    for (current.index = first; ready && current.index < run->count; current.index++) {
        if (!share_worker(setting, &run->cases[current.index]))
            break;
        run_case(&run->cases[current.index]);
        if (current.result.verdict == BREAKS_SPEC)
            break;
    }
    _exit(0);
}
