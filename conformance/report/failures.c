/* Writes a baseline: the cases that failed, under a comment for each kind of failure. */
#include "conformance/report/report.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static bool was_judged(const struct run *run, const char *name)
{
    for (size_t i = 0; i < run->count; i++)
        if (strcmp(run->cases[i].name, name) == 0)
            return run->results[i].verdict != SKIPPED;
    return false;
}

void write_baseline(const struct run *run, FILE *file)
{
    /* A pipe or a terminal cannot be truncated, and gives EINVAL. */
    if (ftruncate(fileno(file), 0) != 0 && errno != EINVAL)
        give_up("cannot write %s: %s.", run->new_baseline, strerror(errno));
    fputs("# Cases that are known to fail, for hotglu-conformance --baseline.\n", file);
    for (const struct fact *fact = facts_of(run); fact->label; fact++) {
        fprintf(file, "# %s: ", fact->label);
        write_escaped(file, PLAIN, fact->value);
        fputc('\n', file);
    }
    for (enum verdict blame = BREAKS_SPEC; blame < KNOWN; blame++)
        for (size_t i = 0, written = 0; i < run->count; i++) {
            if (run->results[i].blame != blame)
                continue;
            if (!written++)
                fprintf(file, "\n# Each of these %s.\n", verdict_meanings[blame]);
            fprintf(file, "%s\n", run->cases[i].name);
        }
    /* Names that this run did not judge are kept, so that a run of a few cases can update a whole
     * baseline. */
    for (size_t i = 0, written = 0; i < run->baseline.count; i++) {
        if (was_judged(run, run->baseline.names[i]))
            continue;
        if (!written++)
            fputs("\n# These were not run, and are kept from the last baseline.\n", file);
        fprintf(file, "%s\n", run->baseline.names[i]);
    }
    close_report(file, run->new_baseline);
}
