/* The child process that runs cases, and gives each its memory, its random numbers and a place for
 * its pictures. */
#include "conformance/report/report.h"

#include <signal.h>
#include <stdlib.h>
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
    uint64_t random;
    struct mapping *mappings;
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

bool wants_pictures(enum verdict verdict)
{
    return current.run->html && would_show_pictures(verdict);
}

void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption)
{
    if (write_pictures(current.run, current.index, pixels, width, height))
        set_caption(caption);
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

/* Whether the process is fit for another. */
static bool run_case(const struct test_case *test, const char *mishap)
{
    current.random = current.run->seed;
    for (const char *letter = test->name; *letter; letter++) {
        current.random ^= (uint8_t)*letter;
        case_random();
    }
    save_gl_state(test->context);
    const struct result result = judge(test, current.run->spec_only, mishap, send_result);
    restore_gl_state(test->context);
    while (current.mappings) {
        const struct mapping mapping = *current.mappings;
        munmap(current.mappings, mapping.size);
        current.mappings = mapping.next;
    }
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
    const bool ready = load_library(run->library, &greeting) &&
                       open_context(run->platform, setting->context, &greeting);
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
