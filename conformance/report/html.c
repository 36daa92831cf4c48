/* This file writes the HTML report. It is one page without scripts, which shows three pictures for
 * each wrong image. */
#include "conformance/report/report.h"

#include <string.h>
#include <sys/stat.h>

/* The verdicts are shown in this order. Most of another GLU's failures are only against hotglu's
 * contract, so the more serious kinds come first. */
static const enum verdict order[] = {BREAKS_SPEC, DRIVER_FAULT, BREAKS_CONTRACT,
                                     KNOWN,       SKIPPED,      PASSED};

static const char head[] =
    "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
    "<meta name=viewport content='width=device-width,initial-scale=1'>\n"
    "<title>GLU conformance</title>\n<style>\n"
    "body{font:15px/1.45 system-ui,sans-serif;color:#1c2128;background:#fff;max-width:78em;"
    "margin:2em auto;padding:0 1em}\n"
    "h2{margin-top:1.8em;border-bottom:1px solid #d0d7de}h3{margin:1em 0 .3em}\n"
    "table{border-collapse:collapse}td,th{padding:.15em .7em;text-align:left}\n"
    ".facts td,code{overflow-wrap:anywhere}code{font-size:13px}\n"
    ".counts td,.counts th+th{text-align:right}.counts tr{border-bottom:1px solid #eaeef2}\n"
    ".matrices{display:flex;flex-wrap:wrap;gap:1em 2em}.matrices div{overflow-x:auto}\n"
    ".matrix{font-size:11px}.matrix th{font-weight:400;white-space:nowrap}\n"
    ".matrix td{border:1px solid #fff;padding:0;min-width:22px;text-align:center}\n"
    ".matrix thead th{vertical-align:bottom;padding:4px 0}\n"
    ".matrix thead span{display:block;margin:auto;width:22px;line-height:22px;white-space:nowrap;"
    "writing-mode:vertical-rl;transform:rotate(180deg)}\n"
    ".matrix a{display:block;color:inherit;text-decoration:none;font-weight:700}\n"
    ".mark{display:inline-block;width:1.6em;text-align:center;font-weight:700}\n"
    ".spec{background:#c62828;color:#fff}.contract{background:#ffd666}\n"
    ".driver{background:#6639ba;color:#fff}.known{background:#b6d7f8}.skipped{background:#e4e7eb}"
    ".passed{background:#cdeed3}\n"
    "article{border:1px solid #d0d7de;border-radius:6px;margin:.7em 0;padding:.5em 1em}\n"
    "article:target{outline:3px solid #0969da}article p{margin:.3em 0}\n"
    "article code,figcaption,small{color:#57606a}figure{display:inline-block;margin:.3em 1em 0 0}\n"
    "img{display:block;width:192px;min-height:24px;max-height:192px;image-rendering:pixelated;"
    "border:1px solid #8c959f;background:repeating-conic-gradient(#ddd 0 25%,#fff 0 50%) 0 0/12px "
    "12px}\n"
    "</style>\n<h1>GLU conformance</h1>\n";

FILE *open_page(const char *folder)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/index.html", *folder ? folder : ".");
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = 0;
        mkdir(path, 0777);
    }
    return open_report(path, "we");
}

static void write_mark(FILE *file, enum verdict verdict)
{
    fprintf(file, "<span class='mark %s'>%s</span> ", verdict_tags[verdict],
            verdict_marks[verdict]);
}

/* Returns the length of the part of a name that labels its row in the table of families. The driver
 * has so many cases that each driver/API/GROUP gets a row. */
static int group_length(const char *name)
{
    const char *end = name + family_length(name);
    const bool nested = strncmp(name, "driver/", strlen("driver/")) == 0 && strchr(end + 1, '/');
    for (int part = 0; nested && part < 2; part++)
        end += 1 + family_length(end + 1);
    return (int)(end - name);
}

static bool same_family(const struct run *run, size_t a, size_t b)
{
    const char *const name = run->cases[a].name;
    const int length = group_length(name);
    return length == group_length(run->cases[b].name) &&
           !strncmp(name, run->cases[b].name, (size_t)length);
}

static bool starts_family(const struct run *run, size_t index)
{
    for (size_t i = index; i-- > 0;)
        if (same_family(run, index, i))
            return false;
    return true;
}

/* Returns true if the summary and the table of families show this verdict. */
static bool is_counted(const struct run *run, enum verdict verdict)
{
    return verdict == KNOWN ? run->totals[KNOWN] > 0
                            : verdict != BREAKS_CONTRACT || !run->spec_only;
}

static void write_headline(const struct run *run, FILE *file)
{
    const size_t spec = run->totals[BREAKS_SPEC], driver = run->totals[DRIVER_FAULT];
    const size_t contract = run->totals[BREAKS_CONTRACT], known = run->totals[KNOWN];
    if (spec)
        fprintf(file, "<h2>%zu %s the GLU specification", spec,
                spec == 1 ? "case breaks" : "cases break");
    else if (!judged_library(run))
        fputs("<h2>No case judged the library", file);
    else
        fprintf(file, "<h2>No %scase breaks the GLU specification", known ? "new " : "");
    if (driver)
        fprintf(file, ", and %zu %s the driver's fault", driver, driver == 1 ? "is" : "are");
    fputs("</h2>\n<p>", file);
    if (contract)
        fprintf(file, "%zu %s only from hotglu's stricter contract. ", contract,
                contract == 1 ? "differs" : "differ");
    fprintf(file, "In all: %zu passed, %zu failed, %zu skipped", run->totals[PASSED], failures(run),
            run->totals[SKIPPED]);
    if (known)
        fprintf(file, ", and %zu known to fail", known);
    fputs(".<p>\n", file);
}

static void write_summary(const struct run *run, FILE *file)
{
    fputs("<table class=facts>", file);
    for (const struct fact *fact = facts_of(run); fact->label; fact++) {
        fprintf(file, "\n<tr><th>%s<td>", fact->label);
        write_escaped(file, XML, fact->value);
    }
    fputs("\n</table>\n", file);
    write_headline(run, file);
    for (size_t i = 0; i < COUNT(order); i++)
        if (is_counted(run, order[i])) {
            write_mark(file, order[i]);
            fprintf(file, "%s: <b>%zu</b><br>\n", verdict_meanings[order[i]],
                    run->totals[order[i]]);
        }
    for (size_t i = 0, written = 0; i < run->count; i++)
        if (passes_though(&run->results[i]))
            fprintf(file, "%s<code>%s</code>, though %s<br>\n",
                    written++ ? "" : "<h2>What now passes</h2>\n<p>", run->cases[i].name,
                    passes_though(&run->results[i]));
    for (size_t i = 0, written = 0; i < run->count; i++)
        if (*run->results[i].note) {
            fprintf(file,
                    "%s<code>%s</code>: ", written++ ? "" : "<h2>What the driver chooses</h2>\n<p>",
                    run->cases[i].name);
            write_escaped(file, XML, run->results[i].note);
            fputs("<br>\n", file);
        }
}

static void write_family_row(const struct run *run, FILE *file, size_t first)
{
    size_t counts[PASSED + 1] = {0}, example[PASSED + 1] = {0};
    for (size_t i = run->count; i-- > first;)
        if (same_family(run, first, i)) {
            counts[run->results[i].verdict]++;
            example[run->results[i].verdict] = i;
        }
    fprintf(file, "\n<tr><th>%.*s", group_length(run->cases[first].name), run->cases[first].name);
    for (const enum verdict *verdict = order; *verdict != PASSED; verdict++)
        if (counts[*verdict])
            fprintf(file, "<td><a href='#case-%zu'>%zu</a>", example[*verdict] + 1,
                    counts[*verdict]);
        else if (is_counted(run, *verdict))
            fputs("<td>", file);
    fprintf(file, "<td>%zu", counts[PASSED]);
}

static void write_article(const struct run *run, FILE *file, size_t index)
{
    const struct result *const result = &run->results[index];
    fprintf(file, "<article id=case-%zu><p>", index + 1);
    write_mark(file, result->verdict);
    fprintf(file, "<b>%s</b><p>", run->cases[index].name);
    if (result->verdict == KNOWN)
        fprintf(file, "This %s, and is known: %s.<p>", verdict_meanings[result->blame],
                result->known_as);
    write_escaped(file, XML, result->message);
    if (*result->caption) {
        fputs("</p>", file);
        for (size_t i = 0; i < COUNT(picture_names); i++)
            fprintf(file,
                    "\n<figure><img loading=lazy src='%zu-%s.png' alt='%s'>"
                    "<figcaption>%s</figcaption></figure>",
                    index + 1, picture_names[i], picture_names[i], picture_names[i]);
        fprintf(file,
                "\n<p><small>%s. In the difference, black is right, yellow wrong and red "
                "worst.</small>",
                result->caption);
    }
    if (result->verdict != SKIPPED) {
        fputs("\n<p><code>", file);
        write_command(file, XML, run, index);
        fputs("</code>", file);
    }
    fputs("</article>\n", file);
}

void write_html(const struct run *run, FILE *file)
{
    fputs(head, file);
    write_summary(run, file);

    fputs("<h2>Families</h2>\n<table class=counts><tr><th>", file);
    for (size_t i = 0; i < COUNT(order); i++)
        if (is_counted(run, order[i])) {
            fputs("<th>", file);
            write_mark(file, order[i]);
        }
    for (size_t i = 0; i < run->count; i++)
        if (starts_family(run, i))
            write_family_row(run, file, i);

    fputs("\n</table>\n", file);
    write_matrices(run, file);

    for (const enum verdict *verdict = order; *verdict != PASSED; verdict++) {
        if (run->totals[*verdict])
            fprintf(file, "<h2>What %s%s</h2>\n", *verdict == SKIPPED ? "was " : "",
                    verdict_meanings[*verdict]);
        for (size_t i = 0; i < run->count; i++)
            if (run->results[i].verdict == *verdict)
                write_article(run, file, i);
    }
    close_report(file, run->html);
}
