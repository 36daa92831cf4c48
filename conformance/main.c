/* The command line: reads the options, chooses the cases, and hands the results to the reports. */
#include "config.h"

#include "conformance/run/runner.h"

#include <errno.h>
#include <fnmatch.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: hotglu-conformance [OPTION]...\n"
    "Judges a GLU library, and how the OpenGL driver stores and samples mipmaps.\n"
    "\n"
    "  --library FILE         judge this libGLU, not the hotglu that came with the program\n"
    "  --filter GLOB          run only the cases that match, such as '2d/RGB/*'; repeatable\n"
    "  --exclude GLOB         leave out the cases that match; repeatable\n"
    "  --spec-only            leave out what only hotglu's stricter contract asks\n"
    "  --baseline FILE        count apart the known failures that FILE names, one a line\n"
    "  --write-baseline FILE  write the names of the cases that fail\n"
    "  --list                 name the cases, and run none\n"
    "  --seed N               make other test images (default 1)\n"
    "  --timeout SECONDS      call a case hung after this long (default 30)\n"
    "  --tap                  print TAP version 13\n"
    "  --junit FILE           also write JUnit XML\n"
    "  --html DIR             also write DIR/index.html, with pictures of the failures\n"
    "  --help                 print this\n"
    "  --version              print the version\n"
    "\n"
    "It uses a hidden window, or surfaceless EGL if there is no display.\n"
    "Exit status: 0 if no case failed but those known to; 1 if one did; 2 for wrong use,\n"
    "no OpenGL, or a library that will not load or does not reach the driver.\n";

#define TRY_HELP "\nTry 'hotglu-conformance --help'."

struct globs {
    const char **patterns;
    size_t count;
};

static struct globs wanted, unwanted;
static bool list_only;

static uint64_t number(const char *option, uint64_t least, uint64_t most)
{
    char *end;
    errno = 0;
    const uint64_t value = strtoull(optarg, &end, 10);
    if (*optarg < '0' || *optarg > '9' || *end || errno || value < least || value > most)
        give_up("%s takes a whole number from %ju to %ju, not '%s'." TRY_HELP, option,
                (uintmax_t)least, (uintmax_t)most, optarg);
    return value;
}

static void parse_options(struct run *run, int count, char **words)
{
    static const struct option options[] = {
        {"library", required_argument, NULL, 'L'},
        {"filter", required_argument, NULL, 'f'},
        {"exclude", required_argument, NULL, 'x'},
        {"spec-only", no_argument, NULL, 'S'},
        {"baseline", required_argument, NULL, 'b'},
        {"write-baseline", required_argument, NULL, 'w'},
        {"list", no_argument, NULL, 'l'},
        {"seed", required_argument, NULL, 's'},
        {"timeout", required_argument, NULL, 'T'},
        {"tap", no_argument, NULL, 't'},
        {"junit", required_argument, NULL, 'j'},
        {"html", required_argument, NULL, 'H'},
        {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'v'},
        {"s", required_argument, NULL, 's'}, /* short for --seed, not for --spec-only */
        {0},
    };
    wanted.patterns = allocate((size_t)count * sizeof *wanted.patterns);
    unwanted.patterns = allocate((size_t)count * sizeof *unwanted.patterns);
    for (int option; (option = getopt_long(count, words, ":h", options, NULL)) != -1;) {
        switch (option) {
        case 'L': run->library = optarg; break;
        case 'f': wanted.patterns[wanted.count++] = optarg; break;
        case 'x': unwanted.patterns[unwanted.count++] = optarg; break;
        case 'S': run->spec_only = true; break;
        case 'b': read_baseline(&run->baseline, optarg); break;
        case 'w': run->new_baseline = optarg; break;
        case 'l': list_only = true; break;
        case 's': run->seed = number("--seed", 0, UINT64_MAX); break;
        case 'T': run->timeout = (int)number("--timeout", 1, 86400); break;
        case 't': run->tap = true; break;
        case 'j': run->junit = optarg; break;
        case 'H': run->html = optarg; break;
        case 'h': fputs(usage, stdout); exit(0);
        case 'v': puts("hotglu-conformance " PACKAGE_VERSION); exit(0);
        case ':': give_up("%s needs a value." TRY_HELP, words[optind - 1]);
        default:
            if (optopt && strncmp(words[optind - 1], "--", 2) != 0)
                give_up("there is no option -%c." TRY_HELP, optopt);
            give_up("there is no option %s." TRY_HELP, words[optind - 1]);
        }
    }
    if (optind < count)
        give_up("'%s' is not an option; --filter picks cases, and --library a GLU." TRY_HELP,
                words[optind]);
}

static bool matches(const struct globs *globs, const char *name)
{
    for (size_t i = 0; i < globs->count; i++)
        if (fnmatch(globs->patterns[i], name, 0) == 0)
            return true;
    return false;
}

static void select_cases(struct run *run)
{
    size_t count;
    const struct test_case *const all = sorted_cases(&count);
    struct test_case *const chosen = allocate(count * sizeof *chosen);
    size_t matching = 0;
    for (size_t i = 0; i < count; i++) {
        if ((wanted.count && !matches(&wanted, all[i].name)) || matches(&unwanted, all[i].name))
            continue;
        matching++;
        if (!run->spec_only || all[i].worst != BREAKS_CONTRACT)
            chosen[run->count++] = all[i];
    }
    run->cases = chosen;
    if (matching && !run->count)
        give_up(
            "--spec-only leaves out every case that matches. --list names those that it keeps.");
    if (!run->count)
        give_up("no case matches. --list names them; a GLOB must match a whole name, as '2d/*' "
                "does.");
}

int main(int count, char **words)
{
    static struct run run = {.seed = 1, .timeout = 30};
    run.program = words[0];
    parse_options(&run, count, words);
    select_cases(&run);
    if (list_only) {
        for (size_t i = 0; i < run.count; i++)
            puts(run.cases[i].name);
    } else {
        run.library = run.library ? run.library : default_library();
        run.results = allocate(run.count * sizeof *run.results);
        /* Opened first, so that a bad path does not cost a whole run. */
        FILE *const page = run.html ? open_page(run.html) : NULL;
        FILE *const junit = run.junit ? open_report(run.junit, "we") : NULL;
        /* The old one stays as it is until the run has ended. */
        FILE *const baseline = run.new_baseline ? open_report(run.new_baseline, "ae") : NULL;
        supervise(&run);
        print_totals(&run);
        if (page)
            write_html(&run, page);
        if (junit)
            write_junit(&run, junit);
        if (baseline)
            write_baseline(&run, baseline);
    }
    close_report(stdout, "the standard output");
    return failures(&run) ? 1 : 0;
}
