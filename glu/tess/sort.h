/* Sorts points into the order in which the sweep visits them: by x, and then by y. */
#ifndef HOTGLU_TESS_SORT_H
#define HOTGLU_TESS_SORT_H

#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* A site is a point in the sorted list. The sweeps name a site by its position in that list, so of
 * two sites, the one with the lower number is visited first. */
struct site {
    struct point point;
    uint32_t index;  /* This is the point's position before sorting. */
    uint32_t bucket; /* Only the sort itself uses this. */
};

struct sorter {
    ARRAY(struct site) sites; /* the result */
    ARRAY(struct site) spare;
    ARRAY(uint32_t) buckets;
};

/* The sort makes buckets within buckets to this depth, and needs a set of counters for each. */
enum { SORT_DEPTH = 3 };
#define MOST_BUCKETS(n) (SORT_DEPTH * ((n) + 1))

static inline bool sorter_reserve(struct sorter *sorter, size_t count)
{
    return RESERVE(sorter->sites, count) && RESERVE(sorter->spare, count) &&
           RESERVE(sorter->buckets, MOST_BUCKETS(count));
}

/* Fills in `sites`. There must be at least one point, and room must have been reserved. Points at
 * the same place stay in the order in which they were given. */
void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count);

#endif
