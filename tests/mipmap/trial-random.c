#include "tests/mipmap/trial.h"
#include "tests/support/random.h"

#include <math.h>

static bool one_in(uint64_t *seed, size_t chances)
{
    return random_below(seed, chances) == 0;
}

static size_t sometimes_below(uint64_t *seed, size_t limit)
{
    return one_in(seed, 2) ? random_below(seed, limit) : 0;
}

/* Small sides are as likely as large ones, and powers of two are common. */
static size_t random_side(uint64_t *seed, size_t limit)
{
    const double exponent = random_unit(seed) * log2((double)limit + 1);
    return (size_t)exp2(one_in(seed, 3) ? floor(exponent) : exponent);
}

static struct ref_size random_size(uint64_t *seed, size_t dimensions, size_t texels)
{
    size_t sides[] = {1, 1, 1};
    const size_t first = random_below(seed, dimensions);
    for (size_t i = 0; i < dimensions; i++)
        texels /= sides[(first + i) % dimensions] = random_side(seed, texels);
    return (struct ref_size){sides[0], sides[1], sides[2]};
}

/* At least half of the choices are bytes, which have the most code paths. */
static GLenum random_type(uint64_t *seed, GLenum format)
{
    const struct ref_type *type = ref_type(GL_UNSIGNED_BYTE);
    if (one_in(seed, 2))
        do
            type = &ref_types[random_below(seed, REF_TYPE_COUNT)];
        while (!ref_legal(ref_format(format), type));
    return type->value;
}

struct layout random_layout(uint64_t *seed, struct ref_size size, size_t dimensions)
{
    struct layout layout = {.guard = one_in(seed, 2) ? GUARD_AFTER : GUARD_BEFORE};
    struct ref_store *const store = &layout.store;
    layout.slack = one_in(seed, 3) ? random_below(seed, 8) : 0;
    store->alignment = (size_t)1 << random_below(seed, 4);
    if (one_in(seed, 3))
        return layout;
    store->row_length = one_in(seed, 2) ? size.width + random_below(seed, 9) : 0;
    store->skip_pixels = sometimes_below(seed, 11);
    store->skip_rows = sometimes_below(seed, 4);
    store->swap_bytes = one_in(seed, 3);
    store->lsb_first = one_in(seed, 2);
    if (dimensions == 3) {
        store->image_height = one_in(seed, 2) ? size.height + random_below(seed, 3) : 0;
        store->skip_images = sometimes_below(seed, 3);
    }
    return layout;
}

static struct trial random_source(uint64_t *seed, size_t dimensions, size_t texels,
                                  size_t format_count)
{
    struct trial trial = {.dimensions = dimensions, .size = random_size(seed, dimensions, texels)};
    /* The first three formats take the packed types. */
    trial.format = ref_formats[random_below(seed, one_in(seed, 2) ? 3 : format_count)].value;
    do
        trial.type = random_type(seed, trial.format);
    while (dimensions == 3 && trial.type == GL_BITMAP);
    trial.layout = random_layout(seed, trial.size, dimensions);
    trial.pattern = (enum pattern)sometimes_below(seed, PATTERN_COUNT);
    trial.seed = random_next(seed);
    return trial;
}

struct trial random_build(uint64_t *seed, size_t dimensions, size_t texels)
{
    return random_source(seed, dimensions, texels, REF_FORMAT_COUNT - 1);
}

struct trial random_scale(uint64_t *seed, size_t texels)
{
    struct trial trial = random_source(seed, 2, texels, REF_FORMAT_COUNT);
    trial.out.size = one_in(seed, 8) ? trial.size : random_size(seed, 2, texels);
    /* The reference makes an image as wide as the output and as high as the source. */
    if (trial.out.size.width * trial.size.height > 4 * texels)
        trial.out.size.width = trial.size.width;
    if (trial.out.size.width * trial.out.size.height > 4 * texels)
        trial.out.size.height = trial.size.height;
    trial.out.type = one_in(seed, 2) ? trial.type : random_type(seed, trial.format);
    trial.out.layout = random_layout(seed, trial.out.size, 2);
    trial.out.in_place = one_in(seed, 6);
    return trial;
}
