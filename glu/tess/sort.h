/* Puts points in the order of the sweep. */
#ifndef HOTGLU_TESS_SORT_H
#define HOTGLU_TESS_SORT_H

#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

struct site {
    struct point point;
    uint32_t index, bucket;
};

struct sorter {
    ARRAY(struct site) sites, spare;
    ARRAY(uint32_t) buckets;
};

enum { SORT_DEPTH = 3 };
#define MOST_BUCKETS(n) (SORT_DEPTH * ((n) + 1))

static inline bool sorter_reserve(struct sorter *sorter, size_t count)
{
    return RESERVE(sorter->sites, count) && RESERVE(sorter->spare, count) &&
           RESERVE(sorter->buckets, MOST_BUCKETS(count));
}

/* Fills `sites`, with at least one. Points at one place stay in the order of their indices. */
void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count);

#endif
