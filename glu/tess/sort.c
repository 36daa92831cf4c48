/* A bucket sort, finished by insertion. */
#include "glu/tess/sort.h"

#include "glu/tess/predicates.h"

#include <string.h>

/* Insertion orders a bucket of FEW. A fuller one is spread again, and at SORT_DEPTH is left to
 * qsort, so that no distribution costs more than n log n. */
enum { FEW = 16 };

static int compare_sites(const void *left, const void *right)
{
    const struct site *const a = left, *const b = right;
    if (same_place(a->point, b->point))
        return a->index < b->index ? -1 : 1;
    return precedes(a->point, b->point) ? -1 : 1;
}

static inline double key(const struct site *site, bool by_y)
{
    return by_y ? site->point.y : site->point.x;
}

static inline double measure(const struct site *sites, uint32_t count, bool by_y, double *least)
{
    double low = key(sites, by_y), high = low;
    for (uint32_t i = 1; i < count; i++) {
        const double value = key(&sites[i], by_y);
        low = value < low ? value : low;
        high = value > high ? value : high;
    }
    *least = low;
    return high == low ? -1 : high - low;
}

/* Copies sites into as many buckets of equal width, and leaves each within FEW of its place. */
static void spread(struct site *from, struct site *to, uint32_t count, uint32_t *ends, int depth)
{
    double least, range = measure(from, count, false, &least);
    const bool by_y = range < 0;
    if (by_y)
        range = measure(from, count, true, &least);
    if (depth == SORT_DEPTH || range < 1e-290) {
        memcpy(to, from, count * sizeof *to);
        qsort(to, count, sizeof *to, compare_sites);
        return;
    }

    const double scale = (count - 1) / range;
    memset(ends, 0, (count + 1) * sizeof *ends);
    for (uint32_t i = 0; i < count; i++) {
        from[i].bucket = (uint32_t)(int32_t)((key(&from[i], by_y) - least) * scale);
        ends[from[i].bucket + 1]++;
    }
    bool crowded = false;
    for (uint32_t i = 1, sum = 0; i <= count; i++) {
        crowded |= ends[i] > FEW;
        ends[i] = sum += ends[i];
    }
    for (uint32_t i = 0; i < count; i++)
        to[ends[from[i].bucket]++] = from[i];

    for (uint32_t i = 0, start = 0; crowded && i < count; start = ends[i++]) {
        const uint32_t size = ends[i] - start;
        if (size > FEW) {
            memcpy(from, to + start, size * sizeof *to);
            spread(from, to + start, size, ends + count + 1, depth + 1);
        }
    }
}

void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count)
{
    struct site *const sites = sorter->sites.at;
    struct site *const unsorted = count > FEW ? sorter->spare.at : sites;
    for (uint32_t i = 0; i < count; i++)
        unsorted[i] = (struct site){points[i], i, 0};
    if (count > FEW)
        spread(unsorted, sites, count, sorter->buckets.at, 0);

    for (uint32_t i = 1; i < count; i++) {
        if (!precedes(sites[i].point, sites[i - 1].point))
            continue;
        const struct site site = sites[i];
        uint32_t j = i;
        do
            sites[j] = sites[j - 1];
        while (--j && precedes(site.point, sites[j - 1].point));
        sites[j] = site;
    }
}
