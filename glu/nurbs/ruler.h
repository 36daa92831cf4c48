/* The grid lines along one axis of some spans. Patches ask for segments in a span, or in a half,
 * quarter or smaller such part of it, and each part gets the highest density that was asked of it.
 *
 * Asking for 2 segments in a span and 3 in its last quarter gives lines at 0, 6, 9, 10, 11 and 12
 * twelfths: the first half keeps one segment, and the third quarter needs one of its own. */
#ifndef HOTGLU_NURBS_RULER_H
#define HOTGLU_NURBS_RULER_H

#include "glu/tess/array.h"

/* A span is halved this often at most, which is about as fine as floats can tell. */
enum { MOST_HALVINGS = 20 };

/* A node of a binary tree. The first are the whole spans, and one more that ends them. */
struct interval {
    double segments;
    size_t halves;     /* where the two are, or 0 */
    size_t first_line; /* of a whole span */
};

struct ruler {
    ARRAY(struct interval) intervals;
    size_t span_count, interval_count;
    ARRAY(double) lines;
};

/* These four return false if memory runs out. A ruler starts as zeros, and may be reused. */
bool hg_ruler_reset(struct ruler *ruler, size_t span_count);
bool hg_ruler_ask(struct ruler *ruler, size_t span, const double part[2], double segments);
/* Makes the lines, ignoring the smallest parts if they would bring it over `most` segments. */
bool hg_ruler_divide(struct ruler *ruler, const double *breaks, size_t most);
/* Adds a line inside a cell. */
bool hg_ruler_insert(struct ruler *ruler, size_t cell, double line);
void hg_ruler_free(struct ruler *ruler);

/* The cell between lines `first` and `last` that holds the value, or is nearest to it. */
size_t hg_ruler_cell(const struct ruler *ruler, size_t first, size_t last, double value);

static inline bool has_halves(const struct ruler *ruler)
{
    return ruler->interval_count > ruler->span_count + 1;
}

/* The span may be the one after the last. */
static inline size_t first_line_of(const struct ruler *ruler, size_t span)
{
    return ruler->intervals.at[span].first_line;
}

static inline size_t segments_of(const struct ruler *ruler)
{
    return first_line_of(ruler, ruler->span_count);
}

#endif
