/* The settings in the HOTGLU_* environment variables. They are read once, when first needed. */
#ifndef HOTGLU_ENVIRONMENT_H
#define HOTGLU_ENVIRONMENT_H

#include <stdbool.h>

/* The instruction sets that HOTGLU_CPU can name. Those of one architecture must be in rising
 * order. */
enum cpu { CPU_C, CPU_SSE2, CPU_SSSE3, CPU_AVX2, CPU_NEON, CPU_WASM, CPU_ANY };

struct environment {
    bool srgb, alpha, coverage, npot, sharp; /* HOTGLU_MIPMAP */
    bool debug;                              /* HOTGLU_DEBUG */
    enum cpu cpu_cap;                        /* HOTGLU_CPU */
};

const struct environment *hg_environment(void);

#endif
