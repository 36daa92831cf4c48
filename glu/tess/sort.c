/* A bucket sort puts every point close to its final position, and an insertion sort finishes the
 * job. For points that are spread fairly evenly, this takes linear time. */
#include "glu/tess/sort.h"

#include "glu/min-max.h"
#include "glu/tess/predicates.h"

#include <string.h>

/* Up to this many points are left to the insertion sort. A fuller bucket is divided again, and at
 * SORT_DEPTH it is given to qsort, so that no input costs more than n log n. */
enum { MOST_TO_INSERT = 16 };

/* A narrower range is given to qsort as well, since dividing the count by it could overflow. */
#define LEAST_BUCKET_RANGE 1e-290

static int compare_sites(const void *left, const void *right)
{
    const struct site *const a = left;
    const struct site *const b = right;
    if (same_place(a->point, b->point))
        return a->index < b->index ? -1 : 1;
    return precedes(a->point, b->point) ? -1 : 1;
}

static inline double sort_key(const struct site *site, bool by_y)
{
    return by_y ? site->point.y : site->point.x;
}

struct key_range {
    double low, high;
};

static inline struct key_range find_key_range(const struct site *sites, uint32_t count, bool by_y)
{
    struct key_range range = {sort_key(sites, by_y), sort_key(sites, by_y)};
    for (uint32_t i = 1; i < count; i++) {
        range.low = lesser(sort_key(&sites[i], by_y), range.low);
        range.high = greater(sort_key(&sites[i], by_y), range.high);
    }
    return range;
}

/* Copies sites so that each is within MOST_TO_INSERT of its final position, and overwrites `from`
 * in doing so. There are as many buckets as sites, and all have the same width. They divide the
 * range of x, or that of y if all the sites have the same x. */
static void bucket_sort(struct site *from, struct site *to, uint32_t count, uint32_t *counters,
                        int depth)
{
    struct key_range range = find_key_range(from, count, false);
    const bool by_y = range.low == range.high;
    if (by_y)
        range = find_key_range(from, count, true);
    if (depth == SORT_DEPTH || range.high - range.low < LEAST_BUCKET_RANGE) {
        memcpy(to, from, count * sizeof *to);
        qsort(to, count, sizeof *to, compare_sites);
        return;
    }

    /* The size of bucket i is counted in entry i + 1. A running sum then makes entry i the start of
     * bucket i, and copying the sites moves it on to the bucket's end. */
    const double scale = (count - 1) / (range.high - range.low);
    memset(counters, 0, (count + 1) * sizeof *counters);
    for (uint32_t i = 0; i < count; i++) {
        from[i].bucket = (uint32_t)(int32_t)((sort_key(&from[i], by_y) - range.low) * scale);
        counters[from[i].bucket + 1]++;
    }
    bool some_are_full = false;
    for (uint32_t i = 1, sum = 0; i <= count; i++) {
        some_are_full |= counters[i] > MOST_TO_INSERT;
        sum += counters[i];
        counters[i] = sum;
    }
    for (uint32_t i = 0; i < count; i++)
        to[counters[from[i].bucket]++] = from[i];
    if (!some_are_full)
        return;

    for (uint32_t i = 0, start = 0; i < count; i++) {
        const uint32_t size = counters[i] - start;
        if (size > MOST_TO_INSERT) {
            memcpy(from, to + start, size * sizeof *to);
            bucket_sort(from, to + start, size, counters + count + 1, depth + 1);
        }
        start = counters[i];
    }
}

static void insertion_sort(struct site *sites, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        if (!precedes(sites[i].point, sites[i - 1].point))
            continue;
        const struct site site = sites[i];
        uint32_t at = i;
        for (; at > 0 && precedes(site.point, sites[at - 1].point); at--)
            sites[at] = sites[at - 1];
        sites[at] = site;
    }
}

void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count)
{
    const bool needs_buckets = count > MOST_TO_INSERT;
    struct site *const unsorted = needs_buckets ? sorter->spare.at : sorter->sites.at;
    for (uint32_t i = 0; i < count; i++)
        unsorted[i] = (struct site){points[i], i, 0};
    if (needs_buckets)
        bucket_sort(unsorted, sorter->sites.at, count, sorter->buckets.at, 0);
    insertion_sort(sorter->sites.at, count);
}
