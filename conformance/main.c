/* This is the runner's entry point. It reads the options, chooses the cases, has them run, and
 * hands the results to the reports. */
#include "config.h"

#include "conformance/run/runner.h"

#include <errno.h>
#include <fnmatch.h>
#include <getopt.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: hotglu-conformance [OPTION]...\n"
    "Judges a GLU library, and how the OpenGL driver stores and samples mipmaps.\n"
    "\n"
    "  --library FILE         judge this libGLU, not the hotglu that came with the program\n"
    "  --filter GLOB          run only the cases that match, such as '2d/RGB/*'; repeatable\n"
    "  --exclude GLOB         leave out the cases that match; repeatable\n"
    "  --caselist FILE        run only the cases that FILE names, one a line; repeatable\n"
    "  --api gl|core|gles     run every case that such a context allows, in one\n"
    "  --platform NAME        take contexts from glfw's hidden window, or from surfaceless EGL\n"
    "  --device N             use this device of EGL's\n"
    "  --list-devices         name EGL's devices, and run no case\n"
    "  --jobs N               run this many cases at once (default: the processors, up to 8)\n"
    "  --spec-only            leave out what only hotglu's stricter contract asks\n"
    "  --baseline FILE        count apart the known failures that FILE names, one a line\n"
    "  --write-baseline FILE  write the names of the cases that fail\n"
    "  --list                 name the cases, and run none\n"
    "  --seed N               make other test images (default 1)\n"
    "  --timeout SECONDS      call a case hung after this long (default 30)\n"
    "  --tap                  print TAP version 13\n"
    "  --junit FILE           also write JUnit XML\n"
    "  --csv FILE             also write name,status,seconds, as deqp-runner does\n"
    "  --html DIR             also write DIR/index.html, with pictures of the failures\n"
    "  --help                 print this\n"
    "  --version              print the version\n"
    "\n"
    "It uses a hidden window, or surfaceless EGL if there is no display.\n"
    "Exit status: 0 if no case failed but those known to; 1 if one did; 2 for wrong use,\n"
    "no OpenGL, a library that will not load or does not reach the driver, or a run in\n"
    "which every case was skipped.\n";

#define TRY_HELP "\nTry 'hotglu-conformance --help'."

struct globs {
    const char **patterns;
    size_t count;
};

static struct globs wanted, unwanted;
static struct names caselist;
static bool list_only, devices_only, has_caselist;

/* Each job has its own context and its own driver threads, so the default number of jobs is kept
 * small. */
enum { MOST_DEFAULT_JOBS = 8, MOST_JOBS = 256 };

static size_t default_jobs(void)
{
    const size_t count = count_cpus();
    return count < MOST_DEFAULT_JOBS ? count : MOST_DEFAULT_JOBS;
}

static unsigned choice(const char *option, const char *const *names, size_t count)
{
    char list[TEXT_SIZE] = "";
    for (unsigned i = 0; i < count; i++) {
        if (strcmp(names[i], optarg) == 0)
            return i;
        append(list, !i ? "" : i + 1 < count ? ", " : " or ");
        append(list, names[i]);
    }
    give_up("%s takes %s, not '%s'." TRY_HELP, option, list, optarg);
}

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
        {"caselist", required_argument, NULL, 'c'},
        {"api", required_argument, NULL, 'a'},
        {"platform", required_argument, NULL, 'p'},
        {"device", required_argument, NULL, 'd'},
        {"list-devices", no_argument, NULL, 'D'},
        {"jobs", required_argument, NULL, 'J'},
        {"csv", required_argument, NULL, 'C'},
        /* These abbreviations must keep working, though they are prefixes of more than one
         * option. */
        {"s", required_argument, NULL, 's'},
        {"j", required_argument, NULL, 'j'},
        {"lis", no_argument, NULL, 'l'},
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
        case 'b': read_names(&run->baseline, optarg, "baseline"); break;
        case 'c':
            read_names(&caselist, optarg, "case list");
            has_caselist = true;
            break;
        case 'a': run->api = choice("--api", api_names, COUNT(api_names)); break;
        case 'p':
            run->source.platform = choice("--platform", platform_options, COUNT(platform_options));
            run->platform_is_chosen = true;
            break;
        case 'd': run->source.device = (int)number("--device", 0, INT_MAX); break;
        case 'D': devices_only = true; break;
        case 'J': run->jobs = (size_t)number("--jobs", 1, MOST_JOBS); break;
        case 'C': run->csv = optarg; break;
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
    if (run->source.device == ANY_DEVICE)
        return;
    if (run->platform_is_chosen && run->source.platform == WINDOW)
        give_up(
            "--device chooses among EGL's devices, so it needs --platform surfaceless." TRY_HELP);
    run->source.platform = SURFACELESS;
    run->platform_is_chosen = true;
}

static bool matches(const struct globs *globs, const char *name)
{
    for (size_t i = 0; i < globs->count; i++)
        if (fnmatch(globs->patterns[i], name, 0) == 0)
            return true;
    return false;
}

static bool is_chosen(const struct run *run, const struct test_case *test)
{
    if (test->only_on_request && run->api == NO_CONTEXT && !wanted.count && !has_caselist)
        return false;
    return (!wanted.count || matches(&wanted, test->name)) && !matches(&unwanted, test->name) &&
           (!has_caselist || is_named(&caselist, test->name));
}

/* Moves a case into the kind of context that --api names. Returns false if the case cannot run
 * there. GLU 1.3 is older than core and ES contexts, so no failure in those can break its
 * specification. */
static bool move_into(enum context api, struct test_case *test)
{
    if (api == NO_CONTEXT || test->context == api || test->context == NO_CONTEXT)
        return true;
    test->context = api;
    test->worst = test->worst == BREAKS_SPEC ? BREAKS_CONTRACT : test->worst;
    return test->also >> api & 1;
}

static void select_cases(struct run *run)
{
    size_t count;
    const struct test_case *const all = sorted_cases(&count);
    struct test_case *const chosen = allocate(count * sizeof *chosen);
    size_t matching = 0, elsewhere = 0;
    for (size_t i = 0; i < count; i++) {
        struct test_case test = all[i];
        if (!is_chosen(run, &test))
            continue;
        if (!move_into(run->api, &test)) {
            elsewhere++;
            continue;
        }
        matching++;
        if (!run->spec_only || test.worst != BREAKS_CONTRACT)
            chosen[run->count++] = test;
    }
    sort_cases(chosen, run->count);
    run->cases = chosen;
    if (has_caselist && !caselist.count)
        give_up("the case list has no names. Give one a line, as --list prints them.");
    if (elsewhere && !matching)
        give_up("--api leaves out every case that matches, as they need another kind of context.");
    if (elsewhere && has_caselist)
        remark("--api leaves out %zu of the listed cases, as they need another kind of context.",
               elsewhere);
    if (matching && !run->count)
        give_up(
            "--spec-only leaves out every case that matches. --list names those that it keeps.");
    if (!run->count)
        give_up("no case matches. --list names them; a GLOB must match a whole name, as '2d/*' "
                "does.");
}

int main(int count, char **words)
{
    static struct run run = {
        .seed = 1, .timeout = 30, .api = NO_CONTEXT, .source = {WINDOW, ANY_DEVICE}};
    run.program = words[0];
    run.jobs = default_jobs();
    signal(SIGCHLD, SIG_DFL);
    parse_options(&run, count, words);
    select_cases(&run);
    if (devices_only) {
        list_devices(&run);
    } else if (list_only) {
        for (size_t i = 0; i < run.count; i++)
            puts(run.cases[i].name);
    } else {
        run.library = run.library ? run.library : default_library();
        run.results = allocate(run.count * sizeof *run.results);
        /* The reports are opened first, so that a bad path does not waste a whole run. */
        FILE *const page = run.html ? open_page(run.html) : NULL;
        FILE *const junit = run.junit ? open_report(run.junit, "we") : NULL;
        FILE *const csv = run.csv ? open_report(run.csv, "we") : NULL;
        /* Opening for appending leaves an old baseline intact until the run has ended. */
        FILE *const baseline = run.new_baseline ? open_report(run.new_baseline, "ae") : NULL;
        supervise(&run);
        print_totals(&run);
        if (page)
            write_html(&run, page);
        if (junit)
            write_junit(&run, junit);
        if (csv)
            write_csv(&run, csv);
        if (baseline)
            write_baseline(&run, baseline);
    }
    close_report(stdout, "the standard output");
    if (run.totals[SKIPPED] == run.count)
        give_up("every case was skipped, so nothing was judged.");
    return failures(&run) ? 1 : 0;
}
