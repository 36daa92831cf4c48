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

bool hg_sorter_reserve(struct sorter *sorter, size_t count);
void hg_sorter_free(struct sorter *sorter);

/* Fills `sites`. Points at one place stay in the order of their indices. */
void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count);

#endif
