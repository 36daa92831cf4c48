/* Puts points in the order of the sweep. */
#ifndef HOTGLU_TESS_SORT_H
#define HOTGLU_TESS_SORT_H

#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

struct hg_site {
    struct hg_point point;
    uint32_t index, bucket;
};

struct hg_sorter {
    HG_ARRAY(struct hg_site) sites, spare;
    HG_ARRAY(uint32_t) buckets;
};

bool hg_sorter_reserve(struct hg_sorter *sorter, size_t count);
void hg_sorter_free(struct hg_sorter *sorter);

/* Fills `sites`. Points at one place stay in the order of their indices. */
void hg_sort(struct hg_sorter *sorter, const struct hg_point *points, uint32_t count);

#endif
