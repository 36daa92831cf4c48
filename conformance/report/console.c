/* This file writes the report on standard output, as plain text or TAP, and shows progress on a
 * terminal. */
#include "conformance/report/report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool shows_progress(void)
{
    const char *const terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

static const char *comment(const struct run *run)
{
    return run->tap ? "# " : "";
}

static void print_line(const char *start, const char *label, const char *text)
{
    printf("%s%s", start, label);
    write_escaped(stdout, PLAIN, text);
    putchar('\n');
}

void print_heading(const struct run *run)
{
    if (run->tap)
        printf("TAP version 13\n1..%zu\n", run->count);
    for (const struct fact *fact = facts_of(run); fact->label; fact++) {
        char label[16];
        snprintf(label, sizeof label, "%s:%*s", fact->label, 8 - (int)strlen(fact->label), "");
        print_line(comment(run), label, fact->value);
    }
}

void print_progress(const struct run *run, size_t index)
{
    fflush(stdout);
    if (shows_progress())
        fprintf(stderr, "%zu/%zu, %zu failed: %.50s\r", index + 1, run->count, failures(run),
                run->cases[index].name);
}

static void print_tap(const struct run *run, size_t index)
{
    const struct result *const result = &run->results[index];
    printf("%s %zu - %s", result->verdict < SKIPPED ? "not ok" : "ok", index + 1,
           run->cases[index].name);
    if (result->verdict == KNOWN)
        printf(" # TODO known to fail: %s", result->known_as);
    else if (passes_though(result))
        printf(" # TODO now passes, though %s", passes_though(result));
    if (result->verdict >= SKIPPED) {
        print_line("", result->verdict == SKIPPED ? " # SKIP " : "", result->message);
        return;
    }
    printf("\n  ---\n  blame: %s\n  message: \"", verdict_tags[result->blame]);
    write_escaped(stdout, YAML, result->message);
    fputs("\"\n  repeat: \"", stdout);
    write_command(stdout, YAML, run, index);
    puts("\"\n  ...");
}

void print_result(const struct run *run, size_t index)
{
    const struct result *const result = &run->results[index];
    if (shows_progress())
        fputs("\33[K", stderr);
    if (run->tap) {
        print_tap(run, index);
        if (*result->note)
            print_line("# ", "", result->note);
    } else if (result->verdict < KNOWN) {
        printf("\nFAIL %s %s\n", run->cases[index].name, verdict_meanings[result->verdict]);
        print_line("    ", "", result->message);
        fputs("    ", stdout);
        write_command(stdout, PLAIN, run, index);
        putchar('\n');
    }
}

/* Returns how many of the cases before `end` were skipped for this reason. */
static size_t skipped_for(const struct run *run, const char *reason, size_t end)
{
    size_t count = 0;
    for (size_t i = 0; i < end; i++)
        count += run->results[i].verdict == SKIPPED && !strcmp(run->results[i].message, reason);
    return count;
}

/* Returns how many cases pass that were expected to fail. */
static size_t list_known(const struct run *run)
{
    size_t passing = 0;
    for (size_t i = 0; i < run->count && !run->tap; i++)
        if (run->results[i].verdict == KNOWN)
            printf("KNOWN %s (%s): %s\n", run->cases[i].name, verdict_tags[run->results[i].blame],
                   run->results[i].known_as);
    if (run->count == 1 && run->totals[KNOWN] && !run->tap)
        printf("    %s\n", run->results->message);
    for (size_t i = 0; i < run->count; i++) {
        const char *const though = passes_though(&run->results[i]);
        passing += though != NULL;
        if (though && !run->tap)
            printf("FIXED %s now passes, though %s\n", run->cases[i].name, though);
    }
    if (!run->tap && (passing || run->totals[KNOWN]))
        putchar('\n');
    return passing;
}

void print_totals(const struct run *run)
{
    if (!run->tap)
        putchar('\n');
    for (size_t i = 0; i < run->count && !run->tap; i++)
        if (*run->results[i].note)
            printf("NOTE %s: %s\n", run->cases[i].name, run->results[i].note);
    const size_t passing = list_known(run);
    for (size_t i = 0; i < run->count && !run->tap; i++) {
        const char *const reason = run->results[i].message;
        if (run->results[i].verdict == SKIPPED && !skipped_for(run, reason, i)) {
            printf("%5zu", skipped_for(run, reason, run->count));
            print_line(" ", "skipped: ", reason);
        }
    }
    for (enum verdict verdict = BREAKS_SPEC; verdict < KNOWN && failures(run); verdict++)
        if (verdict != BREAKS_CONTRACT || !run->spec_only)
            printf("%s%5zu failed: %s\n", comment(run), run->totals[verdict],
                   verdict_meanings[verdict]);
    if (passing)
        printf("%s%5zu passed, though known to fail\n", comment(run), passing);
    if (run->totals[KNOWN])
        printf("%s%5zu known to fail, and not counted below\n", comment(run), run->totals[KNOWN]);
    write_sentences(run, stdout, comment(run));
    printf("%s%zu passed, %zu failed, %zu skipped\n", comment(run), run->totals[PASSED],
           failures(run), run->totals[SKIPPED]);
}
