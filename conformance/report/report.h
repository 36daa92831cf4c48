/* This folder writes the reports of a run. It never changes the results. */
#ifndef CONFORMANCE_REPORT_REPORT_H
#define CONFORMANCE_REPORT_REPORT_H

#include "conformance/report/results.h"

/* common.c */

extern const char *const verdict_tags[PASSED + 1];     /* one word */
extern const char *const verdict_meanings[PASSED + 1]; /* a phrase */

/* Returns the number of failures, not counting known ones. */
size_t failures(const struct run *run);
/* If the case has passed but was expected to fail, returns why it was expected to. Otherwise
 * returns NULL. */
const char *passes_though(const struct result *result);
bool needs_driver(const struct run *run);
const char *platform_name(const struct run *run);

/* The facts head each report. Their list ends with a NULL label. */
struct fact {
    const char *label, *property, *value;
};
const struct fact *facts_of(const struct run *run);

/* Returns the length of a case's name up to its first slash. */
int family_length(const char *name);

/* In every syntax, control characters and broken UTF-8 are written as \xNN. YAML is for text inside
 * double quotes. */
enum syntax { PLAIN, YAML, XML };
void write_escaped(FILE *file, enum syntax syntax, const char *text);
/* Writes the shell command that repeats one case. */
void write_command(FILE *file, enum syntax syntax, const struct run *run, size_t index);

/* These end the program with a message if they fail. */
FILE *open_report(const char *path, const char *mode);
void close_report(FILE *file, const char *name);

/* console.c writes plain text or TAP. */

void print_heading(const struct run *run);
void print_progress(const struct run *run, size_t index);
void print_result(const struct run *run, size_t index);
void print_totals(const struct run *run);

/* summary.c writes the two closing sentences, each on a line that begins with `start`. */
void write_sentences(const struct run *run, FILE *file, const char *start);
bool judged_library(const struct run *run);

/* These are in failures.c, csv.c, junit.c and html.c. Each writer closes its file. */

/* The file must be open for appending. It is emptied before the baseline is written. */
void write_baseline(const struct run *run, FILE *file);
void write_csv(const struct run *run, FILE *file);
void write_junit(const struct run *run, FILE *file);
FILE *open_page(const char *folder);
void write_html(const struct run *run, FILE *file);

/* matrices.c writes the part of the HTML page that has a cell for each case. */
extern const char *const verdict_marks[PASSED + 1];
void write_matrices(const struct run *run, FILE *file);

#endif
