/* These tests compare seeded random calls with the reference, on each set of kernels. */
#include "tests/mipmap/checks.h"
#include "tests/support/random.h"

#include <stdlib.h>

static const char *const cpus[] = {"", "ssse3", "c"};

/* The library reads the variable once, and Check gives each test a process of its own. */
static uint64_t start_on_cpu(size_t index, uint64_t seed)
{
    setenv("HOTGLU_CPU", cpus[index % COUNT(cpus)], 1);
    start_default();
    return 1000 * seed + index;
}

TEST_EACH(random_chains_match_the_reference, 3 * COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 1);
    for (size_t i = 0; i < 300; i++) {
        gl_start((struct driver){.max_size = i % 3 ? 0 : 2 << random_below(&seed, 6),
                                 .proxy = i % 5 ? PROXY_WORKS : PROXY_REFUSES_ALL});
        try_build(random_build(&seed, index / COUNT(cpus) + 1, 2000));
    }
}

TEST_EACH(random_ranges_match_the_reference, COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 2);
    for (size_t i = 0; i < 300; i++) {
        struct trial trial = random_build(&seed, i % 3 + 1, 1000);
        trial.size.width = ref_power_size(trial.size).width;
        trial.layout = random_layout(&seed, trial.size, trial.dimensions);
        const size_t count = (size_t)ref_level_count((struct ref_size){trial.size.width, 1, 1});
        const size_t unsent = random_below(&seed, count);
        struct range range = {.base = (GLint)random_below(&seed, 3)};
        range.level = range.base - (GLint)unsent;
        range.max = range.base + (GLint)random_below(&seed, count - unsent);
        trial.range = &range;
        try_build(trial);
    }
}

TEST_EACH(random_scalings_match_the_reference, COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 3);
    for (size_t i = 0; i < 600; i++)
        try_scale(random_scale(&seed, 1500));
}

static void resize(struct trial *trial, uint64_t *seed, struct ref_size in, struct ref_size out)
{
    trial->size = in;
    trial->layout = random_layout(seed, in, 2);
    trial->out.size = out;
    trial->out.layout = random_layout(seed, out, 2);
}

TEST_EACH(rows_thousands_of_texels_wide_match_the_reference, COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 4);
    for (size_t i = 0; i < 16; i++) {
        struct trial trial = random_build(&seed, 2, 1);
        const size_t width = i % 4 ? 2000 + random_below(&seed, 7000) : 4096;
        const size_t new_width = 500 + random_below(&seed, 7000);
        const size_t height = 1 + random_below(&seed, 5);
        resize(&trial, &seed, (struct ref_size){width, height, 1},
               (struct ref_size){new_width, 1 + random_below(&seed, 4), 1});
        try_build(trial);
        try_scale(trial);
    }
}

TEST_EACH(shrinking_by_1_to_20_times_matches_the_reference, COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 5);
    for (size_t i = 0; i < 200; i++) {
        struct trial trial = random_build(&seed, 2, 1);
        const size_t width = 1 + random_below(&seed, 24), height = 1 + random_below(&seed, 3);
        const size_t across = width * (1 + i % 20) + (i % 3 ? random_below(&seed, width) : 0);
        const size_t down = height + random_below(&seed, 19 * height + 1);
        resize(&trial, &seed, (struct ref_size){across, down, 1},
               (struct ref_size){width, height, 1});
        try_scale(trial);
    }
}

/* A vector loop ends differently at each of these lengths. */
TEST_EACH(every_short_row_of_bytes_stays_inside_its_buffer, 4 * COUNT(cpus))
{
    static const GLenum formats[] = {GL_RED, GL_RG, GL_RGB, GL_RGBA};
    uint64_t seed = start_on_cpu(index, 6);
    for (size_t i = 0; i < 2 * 70; i++) {
        const struct layout layout = {.guard = i % 2 ? GUARD_AFTER : GUARD_BEFORE};
        struct trial trial = {.size = {1 + i / 2, 2},
                              .format = formats[index / COUNT(cpus)],
                              .layout = layout,
                              .range = &(struct range){0, 0, 1},
                              .out = {.size = {1 + random_below(&seed, 70), 3}, .layout = layout}};
        try_scale(trial);
        try_build(trial);
        trial.range = NULL;
        try_build(trial);
    }
}

TEST_EACH(rows_and_slices_may_overlap, COUNT(cpus))
{
    uint64_t seed = start_on_cpu(index, 7);
    for (size_t i = 0; i < 100; i++) {
        struct trial trial = random_build(&seed, 2 + i % 2, 500);
        trial.layout.store.row_length = 1 + random_below(&seed, trial.size.width);
        trial.layout.store.image_height = 1 + random_below(&seed, trial.size.height);
        try_build(trial);
    }
}

/* Each row has an input size and an output size. They need several tiles along each axis, or
 * outputs that are summed in parts. */
static const struct ref_size tiled[][2] = {
    {{1100, 21, 1}, {700, 37, 1}}, {{40, 1100, 1}, {57, 300, 1}}, {{70, 150, 1}, {1200, 2, 1}},
    {{2500, 9, 1}, {2, 20, 1}},    {{3, 2500, 1}, {5, 2, 1}},     {{210, 100, 1}, {7, 4, 1}},
    {{300, 3, 1}, {4, 200, 1}},    {{3, 300, 1}, {200, 4, 1}},    {{49, 25, 25}, {64, 32, 32}},
    {{3, 3, 1100}, {4, 4, 1024}}};

TEST_EACH(tiles_join_without_a_seam, COUNT(tiled))
{
    static const GLenum types[] = {GL_UNSIGNED_BYTE, GL_SHORT, GL_FLOAT, GL_UNSIGNED_INT,
                                   GL_UNSIGNED_SHORT_5_6_5};
    uint64_t seed = start_on_cpu(0, index);
    for (size_t i = 0; i < COUNT(types); i++) {
        const size_t dimensions = tiled[index][0].depth > 1 ? 3 : 2;
        struct trial trial = {
            .dimensions = dimensions, .format = i % 2 ? GL_RG : GL_RGB, .type = types[i]};
        resize(&trial, &seed, tiled[index][0], tiled[index][1]);
        if (dimensions == 3)
            try_build(trial);
        else
            try_scale(trial);
    }
}
