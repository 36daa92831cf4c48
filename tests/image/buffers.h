/* Random buffers that start or end at a guard page, for comparing each instruction set's kernels
 * with the C kernels. */
#ifndef TESTS_IMAGE_BUFFERS_H
#define TESTS_IMAGE_BUFFERS_H

#include "glu/image/kernels/kernels.h"
#include "tests/support/guarded.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <string.h>

/* These are the sets to test. If the CPU lacks one, the next lower set is tested again in its
 * place. */
#ifdef __wasm__
static const enum cpu cpus[] = {CPU_WASM};
#else
static const enum cpu cpus[] = {CPU_SSSE3, CPU_AVX2, CPU_NEON};
#endif

enum { ROUNDS = 1500 };

struct buffer {
    uint8_t *bytes;
    size_t size;
};

static inline struct buffer random_buffer(uint64_t *seed, size_t size)
{
    const struct buffer buffer = {
        guarded_new(size, random_below(seed, 2) ? GUARD_AFTER : GUARD_BEFORE), size};
    random_fill(seed, buffer.bytes, size);
    /* A quarter of the buffers hold only 0 and 255, since extreme values make sums overflow. */
    const size_t style = random_below(seed, 4);
    for (size_t i = 0; style == 0 && i < size; i++)
        buffer.bytes[i] = buffer.bytes[i] & 7 ? 255 : 0;
    return buffer;
}

static inline struct buffer copy_of(struct buffer buffer)
{
    return (struct buffer){memcpy(guarded_new(buffer.size, GUARD_AFTER), buffer.bytes, buffer.size),
                           buffer.size};
}

static inline void release(struct buffer buffer)
{
    guarded_free(buffer.bytes, buffer.size);
}

static inline void require_same(struct buffer expected, struct buffer actual,
                                const struct kernels *kernels, size_t round)
{
    REQUIRE(memcmp(expected.bytes, actual.bytes, actual.size) == 0, "%s differs in round %zu",
            kernels->name, round);
    release(expected);
    release(actual);
}

#endif
