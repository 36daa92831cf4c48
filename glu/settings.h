/* The HOTGLU_* environment variables, read once, at first use. */
#ifndef HOTGLU_SETTINGS_H
#define HOTGLU_SETTINGS_H

#include <stdbool.h>

/* In rising order on each architecture. */
enum cpu { CPU_C, CPU_SSE2, CPU_SSSE3, CPU_AVX2, CPU_NEON, CPU_ANY };

struct settings {
    bool srgb, alpha, coverage, npot, sharp; /* HOTGLU_MIPMAP */
    bool debug;                              /* HOTGLU_DEBUG */
    enum cpu cpu_cap;                        /* HOTGLU_CPU */
};

const struct settings *hg_settings(void);

#endif
