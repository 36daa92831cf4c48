/* The two image benchmarks whose calls are drawn at random, from a fixed seed. */
#ifndef TESTS_BENCH_IMAGE_SWEEP_H
#define TESTS_BENCH_IMAGE_SWEEP_H

/* Calls of every kind beside Mesa, those whose descriptions contain `filter`. Needs a context. */
void time_sweep(const char *filter);

/* A game's textures, in processes of their own. This one must not yet have a context. */
void time_game(void);

#endif
