/* This file makes a trial's images, and calls the library. */
#include "tests/mipmap/trial.h"
#include "tests/support/random.h"
#include "tests/support/traps.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* The user's own choice of filters would change every result. */
__attribute__((constructor)) static void forget_settings(void)
{
    unsetenv("HOTGLU_MIPMAP");
}

static struct ref_size at_least_one(struct ref_size size)
{
    return (struct ref_size){size.width + !size.width, size.height + !size.height,
                             size.depth + !size.depth};
}

struct trial with_defaults(struct trial trial)
{
    static const GLenum targets[] = {0, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};
    trial.dimensions = trial.dimensions ? trial.dimensions : 2;
    trial.size = at_least_one(trial.size);
    trial.format = trial.format ? trial.format : GL_LUMINANCE;
    trial.type = trial.type ? trial.type : GL_UNSIGNED_BYTE;
    trial.layout.store.alignment += !trial.layout.store.alignment;
    trial.target = trial.target ? trial.target : targets[trial.dimensions];
    trial.internal_format = trial.internal_format ? trial.internal_format : GL_RGBA;
    trial.out.size = at_least_one(trial.out.size);
    trial.out.type = trial.out.type ? trial.out.type : trial.type;
    trial.out.layout.store.alignment += !trial.out.layout.store.alignment;
    return trial;
}

static double pattern_value(const struct ref_type *type, size_t channel, enum pattern pattern,
                            uint64_t *seed)
{
    const double one = ref_one(type, channel);
    const double least = type->kind == REF_FLOAT ? -2 : ref_nearest(type, channel, -INFINITY);
    const double most = type->kind == REF_FLOAT ? 2 : one;
    if (pattern == WHITE)
        return one;
    if (pattern == EXTREMES)
        return random_below(seed, 2) ? most : least;
    const double unit = random_unit(seed);
    return type->kind == REF_FLOAT ? least + unit * (most - least)
                                   : least + floor(unit * (most - least + 1));
}

/* Returns the part of the pixel store that affects a call with this many dimensions. */
static struct ref_store heeded(struct ref_store store, size_t dimensions)
{
    if (dimensions < 3)
        store.image_height = store.skip_images = 0;
    return store;
}

static struct placed place(struct ref_image image, struct layout layout, size_t at_least)
{
    const size_t first = ref_first_byte(&image, &layout.store);
    const size_t span = ref_end_byte(&image, &layout.store) - first;
    struct placed placed = {.image = image,
                            .size = (span > at_least ? span : at_least) + layout.slack};
    placed.block = guarded_new(placed.size, layout.guard);
    random_fill(&(uint64_t){span}, placed.block, placed.size);
    placed.data = placed.block + (layout.guard == GUARD_BEFORE ? layout.slack : 0) - first;
    return placed;
}

struct placed place_source(const struct trial *trial)
{
    struct ref_image image = ref_new(trial->size, trial->format, trial->type);
    uint64_t seed = trial->seed;
    for (size_t i = 0; i < image.count; i++) {
        const size_t channel = i % image.channels;
        if (trial->values)
            image.values[i] = trial->values[i % trial->value_count];
        else if (trial->pattern == FLAT && i != channel)
            image.values[i] = image.values[channel];
        else
            image.values[i] = pattern_value(image.type, channel, trial->pattern, &seed);
    }
    struct layout layout = trial->layout;
    gl.state.unpack.store = layout.store;
    layout.store = heeded(layout.store, trial->dimensions);

    /* In place, the block must hold the output too, wherever its first pixel lies. */
    size_t room = 0;
    if (trial->out.in_place) {
        struct placed output = place_output(trial);
        room = (size_t)(output.block + output.size - output.data);
        placed_free(&output);
    }
    struct placed placed = place(image, layout, room);
    /* Reading the image back rounds its values. Where rows overlap, it also gives the values that
     * were stored last. */
    ref_pack(&placed.image, &layout.store, placed.data);
    ref_unpack(&placed.image, &layout.store, placed.data);
    return placed;
}

struct placed place_output(const struct trial *trial)
{
    gl.state.pack.store = trial->out.layout.store;
    return place(ref_new(trial->out.size, trial->format, trial->out.type), trial->out.layout, 0);
}

void placed_free(struct placed *placed)
{
    ref_free(&placed->image);
    guarded_free(placed->block, placed->size);
}

void *untouchable(void)
{
    static void *page;
    if (!page)
        page = guarded_new(0, GUARD_AFTER);
    return page;
}

const struct builders ours = {gluBuild1DMipmaps,      gluBuild2DMipmaps,
                              gluBuild3DMipmaps,      gluBuild1DMipmapLevels,
                              gluBuild2DMipmapLevels, gluBuild3DMipmapLevels};

static GLint dispatch(const struct builders *builders, const struct trial *trial, const void *data)
{
    const GLsizei width = (GLsizei)trial->size.width, height = (GLsizei)trial->size.height,
                  depth = (GLsizei)trial->size.depth;
    const GLenum target = trial->target, format = trial->format, type = trial->type;
    const GLint internal = trial->internal_format;
    const struct range *const range = trial->range;
    switch (trial->dimensions) {
    case 1:
        return range ? builders->range_1d(target, internal, width, format, type, range->level,
                                          range->base, range->max, data)
                     : builders->whole_1d(target, internal, width, format, type, data);
    case 2:
        return range ? builders->range_2d(target, internal, width, height, format, type,
                                          range->level, range->base, range->max, data)
                     : builders->whole_2d(target, internal, width, height, format, type, data);
    default:
        return range
                   ? builders->range_3d(target, internal, width, height, depth, format, type,
                                        range->level, range->base, range->max, data)
                   : builders->whole_3d(target, internal, width, height, depth, format, type, data);
    }
}

GLint call_builder(const struct builders *builders, const struct trial *trial, const void *data)
{
    set_traps(builders == &ours);
    const GLint code = dispatch(builders, trial, data);
    set_traps(false);
    return code;
}

GLint call_scale(const struct trial *trial, const void *in, void *out)
{
    set_traps(true);
    const GLint code = gluScaleImage(
        trial->format, (GLsizei)trial->size.width, (GLsizei)trial->size.height, trial->type, in,
        (GLsizei)trial->out.size.width, (GLsizei)trial->out.size.height, trial->out.type, out);
    set_traps(false);
    return code;
}

static void print_image(struct ref_size size, GLenum type, const struct layout *layout)
{
    const struct ref_store *const store = &layout->store;
    fprintf(stderr,
            "  %dx%dx%d %s, alignment %zu, row length %zu, image height %zu, skips %zu %zu %zu, "
            "swap %d, LSB first %d, guard %d, slack %zu\n",
            (int)size.width, (int)size.height, (int)size.depth,
            ref_type(type) ? ref_type(type)->name : "unknown", store->alignment, store->row_length,
            store->image_height, store->skip_pixels, store->skip_rows, store->skip_images,
            store->swap_bytes, store->lsb_first, layout->guard, layout->slack);
}

void fail_trial(const struct trial *trial, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\n  %zuD %s, pattern %d, on GL %s with a limit of %d\n", trial->dimensions,
            ref_format(trial->format) ? ref_format(trial->format)->name : "unknown", trial->pattern,
            gl.driver.version, gl.driver.max_size);
    print_image(trial->size, trial->type, &trial->layout);
    if (trial->range)
        fprintf(stderr, "  level %d, base %d, max %d\n", trial->range->level, trial->range->base,
                trial->range->max);
    fprintf(stderr, "  the output, if scaling%s:\n", trial->out.in_place ? " (in place)" : "");
    print_image(trial->out.size, trial->out.type, &trial->out.layout);
    abort();
}
