/* This file writes JUnit XML. That format has no status for a known failure, so one is reported as
 * skipped, as other runners do. */
#include "conformance/report/report.h"

static void write_property(FILE *file, const char *name, const char *value)
{
    fprintf(file, "    <property name=\"%s\" value=\"", name);
    write_escaped(file, XML, value);
    fputs("\"/>\n", file);
}

static void write_testcase(const struct run *run, FILE *file, size_t index)
{
    const char *const name = run->cases[index].name;
    const struct result *const result = &run->results[index];
    fprintf(file, "  <testcase classname=\"%.*s\" name=\"%s\" time=\"%.3f\">", family_length(name),
            name, name, result->seconds);
    if (passes_though(result)) {
        fprintf(file, "<system-out>This now passes, though %s.</system-out>",
                passes_though(result));
    } else if (result->verdict == PASSED && *result->note) {
        fputs("<system-out>", file);
        write_escaped(file, XML, result->note);
        fputs("</system-out>", file);
    } else if (result->verdict == SKIPPED || result->verdict == KNOWN) {
        fputs("<skipped message=\"", file);
        if (result->verdict == KNOWN)
            fprintf(file, "known to fail (%s): ", verdict_tags[result->blame]);
        write_escaped(file, XML, result->message);
        fputs("\"/>", file);
    } else if (result->verdict != PASSED) {
        fprintf(file, "<failure type=\"%s\" message=\"", verdict_tags[result->verdict]);
        write_escaped(file, XML, result->message);
        fprintf(file, "\">This %s. To repeat it: ", verdict_meanings[result->verdict]);
        write_command(file, XML, run, index);
        fputs("</failure>", file);
    }
    fputs("</testcase>\n", file);
}

void write_junit(const struct run *run, FILE *file)
{
    double seconds = 0;
    for (size_t i = 0; i < run->count; i++)
        seconds += run->results[i].seconds;
    fprintf(file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "<testsuite name=\"hotglu-conformance\" tests=\"%zu\" failures=\"%zu\" errors=\"0\" "
            "skipped=\"%zu\" time=\"%.3f\">\n  <properties>\n",
            run->count, failures(run), run->totals[SKIPPED] + run->totals[KNOWN], seconds);
    for (const struct fact *fact = facts_of(run); fact->label; fact++)
        write_property(file, fact->property, fact->value);
    fputs("  </properties>\n", file);
    for (size_t i = 0; i < run->count; i++)
        write_testcase(run, file, i);
    fputs("</testsuite>\n</testsuites>\n", file);
    close_report(file, run->junit);
}
