/* Times contenders against each other in one process. */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <stddef.h>

struct contender {
    void (*run)(void *context); /* NULL sits the race out */
    void *context;
    double milliseconds; /* the result: the median time of one run, or NAN */
};

double clock_milliseconds(void);
double median(double *values, size_t count);

/* Keeps freed memory mapped, so that no contender is charged for page faults. */
void keep_heap_warm(void);

/* The contenders take turns, so that all meet the same load on the machine. A turn is one untimed
 * run and then about 2 ms of timed ones. There are 3 to 101 rounds, as `seconds` allows. */
void race(struct contender *contenders, size_t count, double seconds);

#endif
