/* A bucket sort, or for a few points a sort by counting, finished by insertion. */
#include "glu/tess/sort.h"

#include "glu/tess/predicates.h"

#include <string.h>

/* Insertion orders a bucket of FEW. A fuller one is spread again, and at SORT_DEPTH is left to
 * qsort, so that no distribution costs more than n log n. */
enum { FEW = 16 };

/* A power of two. */
enum { MOST_RANKED = 64 };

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

typedef int32_t four_ints __attribute__((vector_size(16)));

static inline int32_t high_word(double value)
{
    int64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (int32_t)(bits >> 32);
}

/* For four points from `first`. A key grows with x, to 14 bits of its distance from the first
 * point's, and ends in the index, so no two are equal. Past the last point it is greatest. */
static inline void make_keys(four_ints *result, const struct point *points, int32_t first,
                             int32_t last)
{
    const four_ints index = first + (four_ints){0, 1, 2, 3};
    const double origin = points->x;
    const four_ints high = {high_word(points[first].x - origin),
                            high_word(points[first + 1 < last ? first + 1 : last].x - origin),
                            high_word(points[first + 2 < last ? first + 2 : last].x - origin),
                            high_word(points[first + 3 < last ? first + 3 : last].x - origin)};
    const four_ints keys = ((high ^ (high >> 31 & INT32_MAX)) & -MOST_RANKED) | index;
    *result = (keys & (index <= last)) | (INT32_MAX & (index > last));
}

/* Puts each point nearly in its place by counting those before it. That is quadratic, but it goes
 * four at a time and has no branch to mispredict. */
static void rank_points(struct site *sites, const struct point *points, uint32_t count)
{
    four_ints keys[MOST_RANKED / 4];
    const size_t groups = (count + 3) / 4;
    for (size_t group = 0; group < groups; group++)
        make_keys(&keys[group], points, 4 * (int32_t)group, (int32_t)count - 1);
    for (size_t group = 0; group < groups; group++) {
        const four_ints own = keys[group];
        four_ints rank = {0, 0, 0, 0};
        for (size_t i = 0; i < groups; i++)
            rank -=
                (own > keys[i][0]) + (own > keys[i][1]) + (own > keys[i][2]) + (own > keys[i][3]);
#pragma GCC unroll 4
        for (uint32_t lane = 0; lane < 4; lane++) {
            const uint32_t index = 4 * (uint32_t)group + lane;
            if (index < count) {
                sites[rank[lane]].point = points[index];
                sites[rank[lane]].index = index;
            }
        }
    }
}

void hg_sort(struct sorter *sorter, const struct point *points, uint32_t count)
{
    struct site *const sites = sorter->sites.at;
    if (count <= MOST_RANKED) {
        rank_points(sites, points, count);
    } else {
        for (uint32_t i = 0; i < count; i++)
            sorter->spare.at[i] = (struct site){points[i], i, 0};
        spread(sorter->spare.at, sites, count, sorter->buckets.at, 0);
    }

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
