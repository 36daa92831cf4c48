/* This file writes a line of name,status,seconds for each case, with the statuses of deqp-runner's
 * results.csv. */
#include "conformance/report/report.h"

static const char *status_of(const struct result *result)
{
    static const char *const endings[] = {
        [RETURNED] = "Fail", [CRASHED] = "Crash", [HUNG] = "Timeout"};
    switch (result->verdict) {
    case PASSED: return passes_though(result) ? "UnexpectedPass" : "Pass";
    case SKIPPED: return "Skip";
    case KNOWN: return "ExpectedFail";
    default: return endings[result->ending];
    }
}

void write_csv(const struct run *run, FILE *file)
{
    for (size_t i = 0; i < run->count; i++)
        fprintf(file, "%s,%s,%.3f\n", run->cases[i].name, status_of(&run->results[i]),
                run->results[i].seconds);
    close_report(file, run->csv);
}
