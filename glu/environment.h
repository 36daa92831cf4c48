/* The HOTGLU_* environment variables, read once, at first use. */
#ifndef HOTGLU_ENVIRONMENT_H
#define HOTGLU_ENVIRONMENT_H

#include <stdbool.h>

/* In rising order on each architecture. */
enum cpu { CPU_C, CPU_SSE2, CPU_SSSE3, CPU_AVX2, CPU_NEON, CPU_WASM, CPU_ANY };

struct environment {
    bool srgb, alpha, coverage, npot, sharp; /* HOTGLU_MIPMAP */
    bool debug;                              /* HOTGLU_DEBUG */
    enum cpu cpu_cap;                        /* HOTGLU_CPU */
};

const struct environment *hg_environment(void);

#endif
