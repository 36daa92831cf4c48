/* This file writes the matrices of the HTML report. A builder's family has a matrix of formats by
 * types. Each kind of context has a matrix of internal formats by what is done with them. Only rows
 * and columns that have a case are shown. */
#include "conformance/reference/reference.h"
#include "conformance/report/report.h"

#include <stdlib.h>

const char *const verdict_marks[] = {"S", "C", "D", "K", "&ndash;", "&check;"};

/* A case's name is TITLE/FORMAT/TYPE, or TITLE/ROW/COLUMN if it is the driver's. */
enum { TITLE, ROW, COLUMN, PARTS, LONGEST_PART = 64 };
struct cell {
    char parts[PARTS][LONGEST_PART];
    size_t index;
};

static bool is_type(const char *name)
{
    for (size_t i = 0; i < REF_TYPE_COUNT; i++)
        if (strcmp(ref_types[i].name, name) == 0)
            return true;
    return false;
}

static bool make_cell(const char *name, struct cell *cell)
{
    char(*const parts)[LONGEST_PART] = cell->parts;
    char api[8];
    if (sscanf(name, "driver/%7[^/]/format/%63[^/]/%63s", api, parts[ROW], parts[COLUMN]) != 3)
        return sscanf(name, "%63[^/]/%63[^/]/%63s", parts[TITLE], parts[COLUMN], parts[ROW]) == 3 &&
               is_type(parts[ROW]);
    snprintf(parts[TITLE], LONGEST_PART, "driver/%s/format", api);
    return true;
}

static bool agree(const struct cell *a, const struct cell *b, size_t part)
{
    return !strcmp(a->parts[TITLE], b->parts[TITLE]) && !strcmp(a->parts[part], b->parts[part]);
}

/* Returns true if the cell is the first of its matrix, row or column, as `part` says. */
static bool leads(const struct cell *cells, size_t i, size_t part)
{
    for (size_t before = i; before-- > 0;)
        if (agree(&cells[before], &cells[i], part))
            return false;
    return true;
}

static void write_cell(const struct run *run, FILE *file, size_t index)
{
    const enum verdict verdict = run->results[index].verdict;
    fprintf(file, "<td class=%s title='", verdict_tags[verdict]);
    write_escaped(file, XML, run->results[index].message);
    if (verdict == PASSED)
        fprintf(file, "'>%s", verdict_marks[verdict]);
    else
        fprintf(file, "'><a href='#case-%zu'>%s</a>", index + 1, verdict_marks[verdict]);
}

/* Writes the matrix that the first cell belongs to. Cells of other matrices are passed over. */
static void write_matrix(const struct run *run, FILE *file, const struct cell *cells, size_t count)
{
    size_t *const columns = allocate(count * sizeof *columns);
    size_t width = 0;
    fprintf(file, "<div><h3>%s</h3>\n<table class=matrix><thead><tr><th>", cells->parts[TITLE]);
    for (size_t i = 0; i < count; i++)
        if (agree(cells, &cells[i], TITLE) && leads(cells, i, COLUMN)) {
            columns[width++] = i;
            fprintf(file, "<th><span>%s</span>", cells[i].parts[COLUMN]);
        }
    fputs("<tbody>", file);
    for (size_t row = 0; row < count; row++) {
        if (!agree(cells, &cells[row], TITLE) || !leads(cells, row, ROW))
            continue;
        fprintf(file, "\n<tr><th>%s", cells[row].parts[ROW]);
        for (size_t column = 0; column < width; column++) {
            size_t i = row;
            while (i < count && !(agree(&cells[i], &cells[row], ROW) &&
                                  agree(&cells[i], &cells[columns[column]], COLUMN)))
                i++;
            if (i < count)
                write_cell(run, file, cells[i].index);
            else
                fputs("<td>", file);
        }
    }
    fputs("\n</table></div>\n", file);
    free(columns);
}

void write_matrices(const struct run *run, FILE *file)
{
    struct cell *const cells = allocate(run->count * sizeof *cells);
    size_t count = 0;
    for (size_t i = 0; i < run->count; i++)
        if (make_cell(run->cases[i].name, &cells[count]))
            cells[count++].index = i;
    if (count)
        fputs("<h2>Formats and types</h2>\n<p>A marked cell leads to its case. A blank one is not "
              "legal there, or was not run. ES passes for depth and compressed formats by refusing "
              "to generate them.\n<div class=matrices>\n",
              file);
    for (size_t i = 0; i < count; i++)
        if (leads(cells, i, TITLE))
            write_matrix(run, file, &cells[i], count - i);
    if (count)
        fputs("</div>\n", file);
    free(cells);
}
