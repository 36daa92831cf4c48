/* This file compares the results of a trial with the reference. */
#include "tests/mipmap/trial.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* An expectation has the unrounded values, and how far a result may be from them. */
struct expectation {
    struct ref_image image;
    double tolerance;
};

static bool is_flat(const struct ref_image *image)
{
    for (size_t i = image->channels; i < image->count; i++)
        if (image->values[i] != image->values[i - image->channels])
            return false;
    return true;
}

/* Returns the mean error. */
static double compare(const struct trial *trial, GLint level, const struct ref_image *actual,
                      const struct expectation *expected)
{
    const struct ref_type *const type = actual->type;
    const struct ref_size size = actual->size;
    INSIST(trial, ref_same_size(size, expected->image.size), "level %d is %zux%zux%zu", level,
           size.width, size.height, size.depth);
    double sum = 0;
    for (size_t i = 0; i < actual->count; i++) {
        const size_t channel = i % actual->channels;
        const double value = actual->values[i];
        double exact = expected->image.values[i];
        if (type->kind == REF_FLOAT && isfinite(exact))
            exact = copysign(fmin(fabs(exact), type->bits == 16 ? 65504 : FLT_MAX), exact);
        /* The nearest value of the type is always right, which allows for clamping. */
        INSIST(trial,
               fabs(value - exact) <= expected->tolerance ||
                   value == ref_nearest(type, channel, exact) || (isnan(value) && isnan(exact)),
               "level %d, texel %zu, channel %zu is %.12g, not %.12g within %g", level,
               i / actual->channels, channel, value, exact, expected->tolerance);
        sum += value - exact;
    }
    return sum / (double)actual->count;
}

static struct expectation rescaled(const struct ref_image *source, GLenum type,
                                   struct ref_size size, enum ref_filter filter)
{
    struct ref_image converted = ref_convert(source, type);
    struct expectation expected = {ref_rescale(&converted, size, filter),
                                   ref_tolerance(&converted)};
    if (source->type == converted.type && (ref_same_size(source->size, size) || is_flat(source))) {
        /* The reference's own sums are inexact, in the last bits of a double. */
        ref_round(&expected.image);
        expected.tolerance = 0;
    }
    ref_free(&converted);
    return expected;
}

static struct expectation halved(const struct ref_image *above)
{
    if (ref_halves_exactly(above))
        return (struct expectation){ref_halve(above), 0};
    return rescaled(above, above->type->value, ref_half_size(above->size), REF_BOX);
}

static struct ref_size top_size(const struct trial *trial)
{
    if (trial->range)
        return trial->size;
    if (trial->top.width)
        return trial->top;
    const size_t limit = (size_t)gl.driver.max_size;
    struct ref_size size = ref_power_size(trial->size);
    if (!gl_has(11, NEVER, NULL) || gl.driver.proxy != PROXY_WORKS)
        return (struct ref_size){size.width < limit ? size.width : limit,
                                 size.height < limit ? size.height : limit,
                                 size.depth < limit ? size.depth : limit};
    while (size.width > limit || size.height > limit || size.depth > limit)
        size = ref_half_size(size);
    return size;
}

static struct expectation first_upload(const struct trial *trial, const struct ref_image *source,
                                       GLenum type)
{
    const struct ref_size top = top_size(trial);
    if (trial->dimensions == 2 &&
        ref_same_size(source->size, (struct ref_size){2 * top.width, 2 * top.height, 1})) {
        struct ref_image converted = ref_convert(source, type);
        const struct expectation expected = halved(&converted);
        ref_free(&converted);
        return expected;
    }
    struct expectation expected =
        rescaled(source, type, top, trial->dimensions == 2 ? REF_BOX : REF_LINEAR);
    /* The levels before the base are never uploaded, so their tolerances add up. */
    for (GLint unsent = trial->range ? trial->range->base - trial->range->level : 0; unsent--;) {
        struct expectation above = expected;
        ref_round(&above.image);
        expected = halved(&above.image);
        expected.tolerance +=
            above.tolerance != 0 ? above.tolerance + ref_tolerance(&above.image) : 0;
        ref_free(&above.image);
    }
    return expected;
}

static bool is_right_type(const struct trial *trial, const struct ref_type *built)
{
    const struct ref_type *const given = ref_type(trial->type);
    if (given->kind == REF_BITMAP)
        return built->value == GL_UNSIGNED_SHORT;
    if (trial->dimensions > 1 || given->kind == REF_FLOAT)
        return built == given;
    return built->kind == (given->kind == REF_SIGNED ? REF_SIGNED : REF_UNSIGNED) &&
           built->bits >= 16 && (given->fields[0] || built->bits >= given->bits);
}

/* This is what a call must leave unchanged. */
struct before {
    struct gl_state state;
    size_t errors_raised;
    uint8_t *bytes;
};

static struct before remember(const struct placed *placed)
{
    uint8_t *const bytes = malloc(placed->size);
    if (!bytes)
        abort();
    return (struct before){gl.state, gl.errors_raised, memcpy(bytes, placed->block, placed->size)};
}

static void check_untouched(const struct trial *trial, struct before before,
                            const struct placed *placed)
{
    INSIST(trial, gl.errors_raised == before.errors_raised, "%s raised a GL error",
           gl.first_error_function);
    INSIST(trial, gl_same_state(&gl.state, &before.state), "GL's state changed");
    INSIST(trial, memcmp(before.bytes, placed->block, placed->size) == 0,
           "the source or the padding changed");
    free(before.bytes);
}

struct outcome try_build(struct trial given)
{
    const struct trial complete = with_defaults(given), *const trial = &complete;
    struct placed source = place_source(trial);
    const struct before before = remember(&source);
    gl_forget();
    const GLint code = call_builder(&ours, trial, source.data);
    INSIST(trial, code == 0, "it returned %d", code);
    check_untouched(trial, before, &source);

    const GLint base = trial->range ? trial->range->base : 0;
    const int count =
        trial->range ? trial->range->max - base + 1 : ref_level_count(top_size(trial));
    INSIST(trial, gl.upload_count == (size_t)count, "%zu uploads, not %d", gl.upload_count, count);
    const uintptr_t offset = (uintptr_t)gl.uploads[0].data - (uintptr_t)source.block;
    struct outcome outcome = {.copied = gl.uploads[0].data != source.data && offset >= source.size};
    for (int i = 0; i < count; i++) {
        const struct upload *const upload = &gl.uploads[i];
        const struct ref_image *const image = &upload->image;
        INSIST(trial,
               upload->dimensions == trial->dimensions && upload->target == trial->target &&
                   upload->level == base + i && image->values &&
                   upload->internal_format == gl.uploads[0].internal_format,
               "upload %d has the wrong arguments", i);
        INSIST(trial,
               image->format == source.image.format && is_right_type(trial, image->type) &&
                   image->type == gl.uploads[0].image.type,
               "upload %d is %s %s", i, image->format->name, image->type->name);
        struct expectation expected =
            i ? halved(&upload[-1].image) : first_upload(trial, &source.image, image->type->value);
        const double mean_error = compare(trial, upload->level, image, &expected);
        outcome.mean_error = i ? outcome.mean_error : mean_error;
        ref_free(&expected.image);
    }
    placed_free(&source);
    return outcome;
}

struct outcome try_scale(struct trial given)
{
    const struct trial complete = with_defaults(given), *const trial = &complete;
    const struct ref_store *const store = &trial->out.layout.store;
    struct placed source = place_source(trial), output = place_output(trial);
    /* In place, both get one pointer, unless the output would then start before the block. */
    const struct placed *const written = trial->out.in_place ? &source : &output;
    const bool starts_early =
        ref_first_byte(&output.image, store) < (uintptr_t)written->block - (uintptr_t)written->data;
    uint8_t *const data = starts_early && trial->out.in_place ? written->block : written->data;

    const struct before before = remember(written);
    const size_t upload_count = gl.upload_count;
    const GLint code = call_scale(trial, source.data, data);
    INSIST(trial, code == 0 && gl.upload_count == upload_count, "it returned %d", code);
    ref_unpack(&output.image, store, data);
    ref_pack(&output.image, store, before.bytes + (data - written->block));
    check_untouched(trial, before, written);

    struct expectation expected =
        rescaled(&source.image, trial->out.type, trial->out.size, REF_LINEAR);
    const struct outcome outcome = {.mean_error = compare(trial, 0, &output.image, &expected)};
    ref_free(&expected.image);
    placed_free(&source);
    placed_free(&output);
    return outcome;
}
