/* These are the two image benchmarks whose calls are drawn at random, from a fixed seed. */
#ifndef TESTS_BENCH_IMAGE_SWEEP_H
#define TESTS_BENCH_IMAGE_SWEEP_H

/* Times calls of every kind beside Mesa, but only those whose descriptions contain `filter`. It
 * needs a context. */
void time_sweep(const char *filter);

/* Times the loading of a game's textures, in child processes. The calling process must not have a
 * context yet. */
void time_game(void);

#endif
