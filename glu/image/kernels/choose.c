/* Chooses the set of kernels for the CPU that the program is running on. */
#include "glu/image/kernels/kernels.h"

#include <stdatomic.h>

const struct kernels *hg_kernels_up_to(enum cpu cap)
{
#if defined(__x86_64__) || defined(__i386__)
    /* The program may call us from a constructor that runs before the one that detects the CPU. */
    __builtin_cpu_init();
    if (cap >= CPU_AVX2 && __builtin_cpu_supports("avx2"))
        return &hg_kernels_avx2;
    if (cap >= CPU_SSSE3 && __builtin_cpu_supports("ssse3"))
        return &hg_kernels_ssse3;
#elif defined(__AARCH64EL__)
    if (cap >= CPU_NEON)
        return &hg_kernels_neon;
#elif defined(__wasm_simd128__)
    if (cap >= CPU_WASM)
        return &hg_kernels_wasm;
#endif
    (void)cap;
    return &hg_kernels_c;
}

const struct kernels *hg_chosen_kernels(void)
{
    /* No lock is needed: threads that race here all store the same pointer, to constant data. */
    static _Atomic(const struct kernels *) chosen;
    const struct kernels *kernels = atomic_load_explicit(&chosen, memory_order_relaxed);
    if (!kernels) {
        kernels = hg_kernels_up_to(hg_environment()->cpu_cap);
        atomic_store_explicit(&chosen, kernels, memory_order_relaxed);
    }
    return kernels;
}
