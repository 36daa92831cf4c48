/* The reports of a run. They only read it. */
#ifndef CONFORMANCE_REPORT_REPORT_H
#define CONFORMANCE_REPORT_REPORT_H

#include "conformance/report/results.h"

/* common.c */

extern const char *const verdict_tags[PASSED + 1];     /* one word */
extern const char *const verdict_meanings[PASSED + 1]; /* a phrase */

/* Those that were not known. */
size_t failures(const struct run *run);
/* For a case that has passed, why it was expected to fail; else NULL. */
const char *passes_though(const struct result *result);
bool needs_driver(const struct run *run);
const char *platform_name(const struct run *run);

/* What heads each report. The list ends with a NULL label. */
struct fact {
    const char *label, *property, *value;
};
const struct fact *facts_of(const struct run *run);

/* The length of a case's name up to its first slash. */
int family_length(const char *name);

/* All turn control characters and broken UTF-8 into \xNN. YAML is for inside double quotes. */
enum syntax { PLAIN, YAML, XML };
void write_escaped(FILE *file, enum syntax syntax, const char *text);
/* The shell command that repeats one case. */
void write_command(FILE *file, enum syntax syntax, const struct run *run, size_t index);

/* These give up on an error. */
FILE *open_report(const char *path, const char *mode);
void close_report(FILE *file, const char *name);

/* console.c: plain text or TAP */

void print_heading(const struct run *run);
void print_progress(const struct run *run, size_t index);
void print_result(const struct run *run, size_t index);
void print_totals(const struct run *run);

/* summary.c: two lines, each after `start`. */
void write_sentences(const struct run *run, FILE *file, const char *start);
bool judged_library(const struct run *run);

/* failures.c, csv.c, junit.c and html.c; the writers close their files. */

/* The file is open for appending, and is emptied first. */
void write_baseline(const struct run *run, FILE *file);
void write_csv(const struct run *run, FILE *file);
void write_junit(const struct run *run, FILE *file);
FILE *open_page(const char *folder);
void write_html(const struct run *run, FILE *file);

/* matrices.c: the part of the page that has a cell for each case. */
extern const char *const verdict_marks[PASSED + 1];
void write_matrices(const struct run *run, FILE *file);

#endif
