/* Keeps what patches ask in a tree of halves, and divides each leaf evenly. */
#include "glu/nurbs/ruler.h"

#include "glu/nurbs/arithmetic.h"

#include <stdlib.h>
#include <string.h>

bool hg_ruler_reset(struct ruler *ruler, size_t span_count)
{
    if (!RESERVE(ruler->intervals, span_count + 1))
        return false;
    ruler->span_count = span_count;
    ruler->interval_count = span_count + 1;
    for (size_t i = 0; i <= span_count; i++)
        ruler->intervals.at[i] = (struct interval){.segments = 1};
    return true;
}

bool hg_ruler_ask(struct ruler *ruler, size_t span, const double part[2], double segments)
{
    size_t at = span;
    double low = 0, length = 1;
    while (length > part[1] - part[0]) {
        if (!ruler->intervals.at[at].halves) {
            if (!RESERVE(ruler->intervals, ruler->interval_count + 2))
                return false;
            ruler->intervals.at[at].halves = ruler->interval_count;
            for (size_t i = 0; i < 2; i++)
                ruler->intervals.at[ruler->interval_count++] = (struct interval){0};
        }
        length /= 2;
        const bool upper = part[0] >= low + length;
        low += upper * length;
        at = ruler->intervals.at[at].halves + upper;
    }
    ruler->intervals.at[at].segments = greater(ruler->intervals.at[at].segments, segments);
    return true;
}

/* Finds the leaf that starts at part[0], sets part[1], and returns its segments. */
static size_t next_leaf(const struct ruler *ruler, size_t span, size_t depth, double part[2])
{
    const struct interval *interval = &ruler->intervals.at[span];
    double low = 0, length = 1, segments = interval->segments;
    for (; depth && interval->halves; depth--) {
        length /= 2;
        const bool upper = part[0] >= low + length;
        low += upper * length;
        interval = &ruler->intervals.at[interval->halves + upper];
        segments = greater(segments / 2, interval->segments);
    }
    part[1] = low + length;
    return (size_t)ceil(segments);
}

static uint64_t count_segments(const struct ruler *ruler, size_t depth)
{
    uint64_t count = 0;
    for (size_t span = 0; span < ruler->span_count; span++)
        for (double part[2] = {0, 0}; part[0] < 1; part[0] = part[1])
            count += next_leaf(ruler, span, depth, part);
    return count;
}

bool hg_ruler_divide(struct ruler *ruler, const double *breaks, size_t most)
{
    size_t depth = MOST_HALVINGS;
    while (has_halves(ruler) && depth && count_segments(ruler, depth) > most)
        depth--;
    size_t count = 0;
    for (size_t span = 0; span < ruler->span_count; span++) {
        const double low = breaks[span], length = breaks[span + 1] - low;
        ruler->intervals.at[span].first_line = count;
        for (double part[2] = {0, 0}; part[0] < 1; part[0] = part[1]) {
            const size_t segments = next_leaf(ruler, span, depth, part);
            const double start = low + part[0] * length;
            const double step = (part[1] - part[0]) * length / (double)segments;
            if (!RESERVE(ruler->lines, count + segments + 1))
                return false;
            for (size_t i = 0; i < segments; i++)
                ruler->lines.at[count++] = start + step * (double)i;
        }
    }
    ruler->intervals.at[ruler->span_count].first_line = count;
    ruler->lines.at[count] = breaks[ruler->span_count];
    return true;
}

bool hg_ruler_insert(struct ruler *ruler, size_t cell, double line)
{
    const size_t last = segments_of(ruler);
    if (!RESERVE(ruler->lines, last + 2))
        return false;
    double *const after = &ruler->lines.at[cell + 1];
    memmove(after + 1, after, (last - cell) * sizeof *after);
    *after = line;
    for (size_t span = ruler->span_count; first_line_of(ruler, span) > cell; span--)
        ruler->intervals.at[span].first_line++;
    return true;
}

void hg_ruler_free(struct ruler *ruler)
{
    free(ruler->intervals.at);
    free(ruler->lines.at);
}

size_t hg_ruler_cell(const struct ruler *ruler, size_t first, size_t last, double value)
{
    for (size_t count = last - first; count > 1; count -= count / 2)
        first += ruler->lines.at[first + count / 2] <= value ? count / 2 : 0;
    return first;
}
