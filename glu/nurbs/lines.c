/* Builds a density function as a sorted array of steps, and turns it into grid lines. lines.h
 * explains the method. */
#include "glu/nurbs/lines.h"

#include "glu/nurbs/arithmetic.h"

#include <string.h>

bool hg_density_reset(struct density *density, size_t span_count, double value)
{
    if (!RESERVE(density->steps, span_count + 1))
        return false;
    density->count = span_count;
    for (size_t i = 0; i <= span_count; i++)
        density->steps.at[i] = (struct density_step){(double)i, value};
    return true;
}

/* Returns the index of the last step that starts at or before a place, by binary search. */
static size_t step_at(const struct density *density, double place)
{
    size_t first = 0;
    for (size_t count = density->count + 1; count > 1; count -= count / 2)
        first += density->steps.at[first + count / 2].start <= place ? count / 2 : 0;
    return first;
}

/* Returns the index of a step that starts exactly at a place, splitting a step in two if there is
 * none. The caller has reserved room for one more step. */
static size_t split_step(struct density *density, double place)
{
    const size_t index = step_at(density, place);
    struct density_step *const step = &density->steps.at[index];
    if (step->start == place)
        return index;
    density->count++;
    memmove(step + 1, step, (density->count - index) * sizeof *step);
    step[1].start = place;
    return index + 1;
}

bool hg_density_raise(struct density *density, double low, double high, double value)
{
    if (!RESERVE(density->steps, density->count + 3))
        return false;
    const size_t first = split_step(density, low), end = split_step(density, high);
    for (size_t i = first; i < end; i++)
        density->steps.at[i].value = greater(density->steps.at[i].value, value);
    return true;
}

static double area_of(const struct density_step *step)
{
    return step->value * (step[1].start - step->start);
}

static double integral_to(const struct density_step *step, double end)
{
    double sum = 0;
    for (; step->start < end; step++)
        sum += area_of(step);
    return sum;
}

double hg_density_integral(const struct density *density)
{
    return integral_to(density->steps.at, density->steps.at[density->count].start);
}

bool hg_lines_append(struct lines *lines, const struct density *density, size_t span,
                     const double range[2], double share)
{
    const double start = (double)span, length = range[1] - range[0];
    const struct density_step *step = &density->steps.at[step_at(density, start)];
    const double integral = integral_to(step, start + 1);
    /* The last factor keeps a rounding error in the integral from adding a segment. */
    const size_t segments = (size_t)ceil(share * integral * (1 - FLT_EPSILON));
    if (!RESERVE(lines->values, lines->segments + segments + 1))
        return false;
    double *const values = lines->values.at;
    values[lines->segments] = range[0];
    /* `passed` and `end` are the segments, with their fractions, that come before the start and the
     * end of the step. Line `next` belongs where that number reaches `next`. */
    double passed = 0;
    for (size_t next = 1; next < segments; step++) {
        /* Dividing by the integral first makes the rate of a constant density exactly `segments`.
         * So two spans with the same number of equal segments get identical lines. */
        const double rate = step->value / integral * (double)segments;
        const double gap = length / rate;
        const double low = range[0] + (step->start - start) * length;
        const double end = passed + rate * (step[1].start - step->start);
        for (; next < segments && (double)next <= end; next++) {
            const double value = low + ((double)next - passed) * gap;
            /* Leave out a line that rounding has put on its neighbour. */
            if (value > values[lines->segments] && value < range[1])
                values[++lines->segments] = value;
        }
        passed = end;
    }
    values[++lines->segments] = range[1];
    return true;
}

bool hg_lines_insert(struct lines *lines, size_t cell, double value)
{
    if (!RESERVE(lines->values, lines->segments + 2))
        return false;
    double *const after = &lines->values.at[cell + 1];
    memmove(after + 1, after, (lines->segments - cell) * sizeof *after);
    lines->segments++;
    *after = value;
    return true;
}

size_t hg_lines_cell(const struct lines *lines, size_t first, size_t last, double value)
{
    for (size_t count = last - first; count > 1; count -= count / 2)
        first += lines->values.at[first + count / 2] <= value ? count / 2 : 0;
    return first;
}
