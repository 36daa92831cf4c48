/* The helpers that the tests of GL/hotglu.h share. chains.h describes them. */
#include "tests/chain/chains.h"
#include "tests/support/traps.h"

#include "tests/support/guarded.h"
#include "tests/support/random.h"

static const struct ref_store no_gaps = {0};

bool find_pair(size_t number, GLenum *format, GLenum *type)
{
    *format = ref_formats[number / REF_TYPE_COUNT].value;
    *type = ref_types[number % REF_TYPE_COUNT].value;
    return ref_legal(ref_format(*format), ref_type(*type));
}

struct ref_image random_image(size_t width, size_t height, GLenum format, GLenum type)
{
    return random_volume((struct ref_size){width, height, 1}, format, type);
}

struct ref_image random_volume(struct ref_size size, GLenum format, GLenum type)
{
    uint64_t seed = 1000 * size.width + size.height;
    struct ref_image image = ref_new(size, format, type);
    for (size_t i = 0; i < image.count; i++)
        image.values[i] = random_unit(&seed) * ref_one(image.type, i % image.channels);
    ref_round(&image);
    return image;
}

hotglu_image packed(const struct ref_image *image)
{
    void *const pixels = guarded_new(ref_end_byte(image, &no_gaps), GUARD_AFTER);
    ref_pack(image, &no_gaps, pixels);
    return (hotglu_image){.width = (GLsizei)image->size.width,
                          .height = (GLsizei)image->size.height,
                          .format = image->format->value,
                          .type = image->type->value,
                          .pixels = pixels};
}

hotglu_image_3d packed_3d(const struct ref_image *image)
{
    const hotglu_image flat = packed(image);
    return (hotglu_image_3d){flat.width,  flat.height, (GLsizei)image->size.depth,
                             flat.format, flat.type,   .pixels = flat.pixels};
}

void free_pixels(const void *pixels, const struct ref_image *image)
{
    guarded_free((void *)pixels, ref_end_byte(image, &no_gaps));
}

struct levels make_levels(const struct ref_image *source, const hotglu_options *options)
{
    const hotglu_image image = packed(source);
    hotglu_chain chain;
    REQUIRE(!hotglu_plan(&image, options, &chain), "hotglu_plan refused");
    uint8_t *const texels = guarded_new(chain.size, GUARD_AFTER);
    set_traps(true);
    REQUIRE(!hotglu_fill(&chain, &image, texels, chain.size), "hotglu_fill refused");
    set_traps(false);
    struct levels levels = {.count = (size_t)chain.level_count};
    for (size_t i = 0; i < levels.count; i++) {
        const hotglu_level *const level = &chain.levels[i];
        const struct ref_size size = {(size_t)level->width, (size_t)level->height, 1};
        levels.image[i] = ref_new(size, chain.format, chain.type);
        ref_unpack(&levels.image[i], &no_gaps, texels + level->offset);
    }
    guarded_free(texels, chain.size);
    free_pixels(image.pixels, source);
    return levels;
}

struct levels make_levels_for(GLenum target, const struct ref_image *source,
                              const hotglu_options *options)
{
    const hotglu_image_3d image = packed_3d(source);
    hotglu_chain_3d chain;
    REQUIRE(!hotglu_plan_3d(target, &image, options, &chain), "hotglu_plan_3d refused");
    uint8_t *const block = guarded_new(chain.size, GUARD_AFTER);
    set_traps(true);
    const GLint code = hotglu_fill_3d(&chain, &image, block, chain.size);
    set_traps(false);
    REQUIRE(!code, "hotglu_fill_3d refused");
    struct levels levels = {0};
    for (const hotglu_level_3d *level = chain.levels; level < chain.levels + chain.level_count;
         level++) {
        struct ref_image *const read = &levels.image[levels.count++];
        *read = ref_new(
            (struct ref_size){(size_t)level->width, (size_t)level->height, (size_t)level->depth},
            chain.format, chain.type);
        ref_unpack(read, &no_gaps, block + level->offset);
    }
    free_pixels(image.pixels, source);
    guarded_free(block, chain.size);
    return levels;
}

void free_levels(struct levels *levels)
{
    while (levels->count)
        ref_free(&levels->image[--levels->count]);
}

void require_same_image(const struct ref_image *actual, const struct ref_image *expected)
{
    REQUIRE(ref_same_size(actual->size, expected->size) && actual->format == expected->format &&
                actual->type == expected->type,
            "%zux%zu %s %s, not %zux%zu %s %s", actual->size.width, actual->size.height,
            actual->format->name, actual->type->name, expected->size.width, expected->size.height,
            expected->format->name, expected->type->name);
    for (size_t i = 0; i < actual->count; i++)
        REQUIRE(actual->values[i] == expected->values[i], "%zux%zu %s %s, value %zu: %g, not %g",
                actual->size.width, actual->size.height, actual->format->name, actual->type->name,
                i, actual->values[i], expected->values[i]);
}

void require_uploaded(GLenum target, const struct levels *levels, size_t first)
{
    REQUIRE(!gl.errors_raised, "%s raised an error", gl.first_error_function);
    for (size_t i = first; i < levels->count; i++) {
        const struct upload *const upload = gl_level(target, (GLint)i);
        REQUIRE(upload, "there is no level %zu", i);
        require_same_image(&upload->image, &levels->image[i]);
    }
    REQUIRE(!gl_level(target, (GLint)levels->count), "there are more than %zu levels",
            levels->count);
}
