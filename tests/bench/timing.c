#include "tests/bench/timing.h"

#include <limits.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { MIN_ROUNDS = 3, MAX_ROUNDS = 101, TURN_MILLISECONDS = 2, SLOW_MILLISECONDS = 250 };

double clock_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec * 1e-6;
}

static int compare(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare);
    return values[count / 2];
}

void keep_heap_warm(void)
{
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
}

static double time_runs(const struct contender *contender, size_t runs)
{
    const double start = clock_milliseconds();
    for (size_t i = 0; i < runs; i++)
        contender->run(contender->context);
    return (clock_milliseconds() - start) / (double)runs;
}

static double take_turn(const struct contender *contender)
{
    const double first = time_runs(contender, 1);
    /* The state of the caches means nothing to so slow a run. */
    if (first > SLOW_MILLISECONDS)
        return first;
    return time_runs(contender, 1 + (size_t)(TURN_MILLISECONDS / (first + 1e-4)));
}

void race(struct contender *contenders, size_t count, double seconds)
{
    double(*const times)[MAX_ROUNDS] = calloc(count, sizeof *times);
    if (!times)
        abort();
    const double end = clock_milliseconds() + seconds * 1e3;
    size_t rounds = 0;
    for (; rounds < MIN_ROUNDS || (rounds < MAX_ROUNDS && clock_milliseconds() < end); rounds++)
        for (size_t i = 0; i < count; i++)
            times[i][rounds] = contenders[i].run ? take_turn(&contenders[i]) : NAN;
    for (size_t i = 0; i < count; i++)
        contenders[i].milliseconds = median(times[i], rounds);
    free(times);
}
