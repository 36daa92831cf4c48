/* These tests check how much memory a call takes, and what it does when an allocation fails. */
#include "glu/system/memory.h"
#include "glu/image/scratch.h"
#include "tests/mipmap/checks.h"
#include "tests/support/allocations.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

static const struct range upper_levels = {0, 1, 5};

/* The trials that have an output are for gluScaleImage. */
static const struct trial trials[] = {
    {.size = {256, 1024}, .format = GL_RGBA},
    {.size = {300, 900}, .format = GL_RGB},
    {.size = {256, 1024}, .type = GL_FLOAT, .layout.store.swap_bytes = true},
    {.size = {400, 900}, .format = GL_RGB, .type = GL_UNSIGNED_SHORT_5_6_5},
    {.size = {512, 1024}, .type = GL_BITMAP},
    {.size = {301, 1024}, .format = GL_RG, .range = &upper_levels},
    {.dimensions = 1, .size = {5000}, .format = GL_RGB},
    {.dimensions = 3, .size = {256, 32, 32}, .format = GL_RG},
    {.dimensions = 3, .size = {300, 30, 30}, .type = GL_SHORT},
    {.size = {300, 900}, .format = GL_RGB, .out.size = {400, 700}},
    {.size = {400, 900}, .format = GL_RGB, .out = {{10, 20}, GL_FLOAT}},
    {.size = {400, 10}, .type = GL_SHORT, .out = {{300, 2000}, GL_FLOAT}},
    {.size = {300, 900}, .format = GL_RGB, .out = {.size = {200, 700}, .in_place = true}},
    {.size = {900, 300}, .type = GL_BITMAP, .out = {.size = {999, 200}, .in_place = true}},
};

/* Refuses each allocation in turn, until the call gets all that it asks for. Returns how many bytes
 * that is. */
static size_t refuse_each_allocation(const struct trial *trial, bool scaling)
{
    gl_start((struct driver){.ignores_texels = true});
    gl.state.unpack.buffer = 7;
    struct placed source = place_source(trial), output = place_output(trial);
    const struct placed *const written = trial->out.in_place ? &source : &output;
    uint8_t *const before =
        memcpy(guarded_new(written->size, GUARD_AFTER), written->block, written->size);
    const struct gl_state state = gl.state;

    struct allocations seen = {.refused = true};
    for (size_t refuse = 0; seen.refused; refuse++) {
        allocations_watch(refuse);
        const GLint code = scaling ? call_scale(trial, source.data, written->data)
                                   : call_builder(&ours, trial, source.data);
        hg_scratch_forget();
        seen = allocations_seen();
        allocations_watch(REFUSE_NONE);
        const bool worked = gl.upload_count || memcmp(before, written->block, written->size) != 0;
        ck_assert_uint_gt(seen.attempts, 0);
        ck_assert_int_eq(seen.live, 0);
        ck_assert_int_eq(code, seen.refused ? GLU_OUT_OF_MEMORY : 0);
        ck_assert(worked == !seen.refused && gl_same_state(&state, &gl.state));
    }
    guarded_free(before, written->size);
    placed_free(&source);
    placed_free(&output);
    return seen.bytes;
}

static size_t packed_size(struct ref_image shape)
{
    shape.channels = strlen(shape.format->channels);
    shape.count = shape.channels * shape.size.width * shape.size.height * shape.size.depth;
    return ref_end_byte(&shape, &(struct ref_store){.alignment = 4});
}

/* A block of half a megabyte or more is rounded up to whole huge pages, with one more for
 * alignment. */
static size_t with_rounding(size_t size)
{
    return size < 500000 ? size + 64 : (size / HUGE_PAGE + 2) * HUGE_PAGE;
}

/* The count is of all allocations together, so it is above the peak. */
TEST_EACH(a_call_needs_its_levels_and_a_tile_and_fails_cleanly_without, COUNT(trials))
{
    const struct trial trial = with_defaults(trials[index]);
    const size_t taken = refuse_each_allocation(&trial, trials[index].out.size.width);
    size_t levels = 0;
    for (size_t i = 0; i < gl.upload_count; i++) {
        const struct ref_image *const level = &gl.uploads[i].image;
        if (!ref_same_size(level->size, trial.size) || level->type->value != trial.type)
            levels += packed_size(*level);
    }
    if (trial.out.in_place)
        levels = packed_size((struct ref_image){.size = trial.out.size,
                                                .format = ref_format(trial.format),
                                                .type = ref_type(trial.out.type)});
    ck_assert_uint_le(taken, with_rounding(levels) + 700000);
}

enum { LONG = 4000000 };

/* Each row has the width and height of the input, and then of the output. For the first, Mesa takes
 * 8 MB a channel. */
static const GLsizei lopsided[][4] = {{LONG, 1, 1, 1},        {1, LONG, 1, 1},
                                      {1, 1, LONG, 1},        {1, 1, 1, LONG},
                                      {LONG, 1, LONG - 1, 1}, {LONG / 2, 2, LONG / 3, 3},
                                      {1, 40, LONG / 4, 4},   {LONG / 4, 1, 1, LONG / 4}};

TEST_EACH(scratch_memory_does_not_grow_with_a_side, 2 * COUNT(lopsided))
{
    const GLsizei *const sides = lopsided[index / 2];
    const GLenum type = index % 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
    uint8_t *const in = memset(guarded_new(2 * LONG, GUARD_AFTER), 77, 2 * LONG);
    uint8_t *const out = guarded_new(2 * LONG, GUARD_AFTER);
    start_default();
    gl.state.unpack.store.alignment = gl.state.pack.store.alignment = 1;
    allocations_watch(REFUSE_NONE);
    ck_assert_int_eq(
        gluScaleImage(GL_RED, sides[0], sides[1], type, in, sides[2], sides[3], type, out), 0);
    ck_assert_uint_le(allocations_seen().bytes, 500000);
    ck_assert(memcmp(in, out, (size_t)sides[2] * (size_t)sides[3] << index % 2) == 0);
    guarded_free(in, 2 * LONG);
    guarded_free(out, 2 * LONG);
}

/* The images are address space only, so reading one is a crash. Sanitizers need more room. */
TEST_UNLESS(under_a_cap_large_requests_are_refused_unread_and_small_ones_work, 1,
            SANITIZED ? "a sanitizer cannot run under a cap on memory" : NULL)
{
    enum { SIDE = 12288, SIZE = 4 * SIDE * SIDE };
    void *const image = mmap(NULL, SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(image != MAP_FAILED);
    struct rlimit before;
    ck_assert_int_eq(getrlimit(RLIMIT_AS, &before), 0);
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){SIZE + (100 << 20), before.rlim_max}),
                     0);
    void *volatile const probe = malloc(128 << 20);
    if (probe) {
        free(probe);
        fputs("skipped: a cap on memory has no effect here\n", stderr);
        return;
    }

    start_default();
    allocations_watch(REFUSE_NONE);
    const GLint codes[] = {
        gluBuild2DMipmaps(GL_TEXTURE_2D, 4, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, image),
        gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 16384, 8192, GL_RGBA, GL_BYTE, 0, 0, 14, image),
        gluBuild3DMipmaps(GL_TEXTURE_3D, 4, 500, 500, 500, GL_RGBA, GL_UNSIGNED_BYTE, image),
        gluBuild1DMipmapLevels(GL_TEXTURE_1D, 4, 1 << 24, GL_RGBA, GL_BYTE, -10, 0, 14, image),
        gluScaleImage(GL_RGBA, SIDE, SIDE, GL_BYTE, image, SIDE - 1, SIDE, GL_BYTE, image),
    };
    const ptrdiff_t live = allocations_seen().live;
    for (size_t i = 0; i < COUNT(codes); i++)
        ck_assert_int_eq(codes[i], GLU_OUT_OF_MEMORY);
    ck_assert(live == 0 && gl.upload_count == 0);
    try_build((struct trial){.size = {100, 100}});
    setrlimit(RLIMIT_AS, &before);
    munmap(image, SIZE);
}
