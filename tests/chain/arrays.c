/* Tests array textures. Each layer must get the levels that it would get as an image by itself. */
#include "tests/chain/chains.h"

#include "tests/mipmap/trial.h"
#include "tests/support/random.h"

#include <string.h>

static const struct array {
    GLenum target;
    int axes;
    struct ref_size whole, rescaled;
} arrays[] = {
    {GL_TEXTURE_1D_ARRAY, 1, {16, 3, 1}, {13, 5, 1}},
    {GL_TEXTURE_2D_ARRAY, 2, {8, 4, 3}, {7, 5, 5}},
    {GL_TEXTURE_CUBE_MAP_ARRAY, 2, {4, 4, 6}, {7, 7, 12}},
};

static GLint build_by_glu(GLenum target, struct ref_size size, GLenum format, GLenum type,
                          const void *data)
{
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    if (target == GL_TEXTURE_2D || target == GL_TEXTURE_1D_ARRAY)
        return gluBuild2DMipmaps(target, GL_RGBA, width, height, format, type, data);
    return gluBuild3DMipmaps(target, GL_RGBA, width, height, (GLsizei)size.depth, format, type,
                             data);
}

TEST_EACH(three_layers_stay_three_on_every_level, 2)
{
    const GLenum target = index ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_1D_ARRAY;
    const struct ref_size size = index ? (struct ref_size){4, 4, 3} : (struct ref_size){4, 3, 1};
    GLubyte texels[3 * 16];
    const size_t area = index ? 16 : 4;
    for (size_t i = 0; i < 3 * area; i++)
        texels[i] = (GLubyte)(i / area * 80);
    gl_start((struct driver){.version = "3.0"});
    ck_assert_int_eq(build_by_glu(target, size, GL_RED, GL_UNSIGNED_BYTE, texels), 0);
    ck_assert(gl.upload_count == 3 && !gl.errors_raised);
    for (size_t level = 0; level < 3; level++) {
        const struct ref_image *const image = &gl.uploads[level].image;
        ck_assert_uint_eq(image->size.width, 4U >> level);
        ck_assert_uint_eq(index ? image->size.depth : image->size.height, 3);
        for (size_t i = 0; i < image->count; i++)
            ck_assert_uint_eq((size_t)image->values[i], 80 * (3 * i / image->count));
    }
}

static struct levels uploaded_levels(void)
{
    struct levels levels = {.count = gl.upload_count};
    for (size_t i = 0; i < levels.count; i++)
        levels.image[i] = ref_copy(&gl.uploads[i].image);
    return levels;
}

static void require_layer(const struct levels *array, int axes, size_t index, size_t layers,
                          const struct levels *expected)
{
    ck_assert_uint_eq(array->count, expected->count);
    for (size_t level = 0; level < array->count; level++) {
        ck_assert_uint_eq(ref_layer_count(array->image[level].size, axes), layers);
        struct ref_image layer = ref_layer(&array->image[level], axes, index);
        require_same_image(&layer, &expected->image[level]);
        ref_free(&layer);
    }
}

/* The 2D builder itself is compared with the reference in tests/mipmap. */
TEST_EACH(a_builder_makes_each_layer_as_the_2d_builder_does, 2 * COUNT(arrays))
{
    const struct array *const array = &arrays[index / 2];
    const size_t dimensions = (size_t)array->axes + 1;
    const struct driver driver = {.version = "4.5", .max_size = index % 2 ? 8 : 0};
    uint64_t seed = index;
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type) || (type == GL_BITMAP && dimensions == 3))
            continue;
        const struct ref_size size = pair % 2 ? array->whole : array->rescaled;
        gl_start(driver);
        const struct trial trial =
            with_defaults((struct trial){.dimensions = dimensions,
                                         .size = size,
                                         .format = format,
                                         .type = type,
                                         .layout = random_layout(&seed, size, dimensions),
                                         .seed = pair});
        struct placed source = place_source(&trial);
        const struct gl_state before = gl.state;
        ck_assert_int_eq(build_by_glu(array->target, size, format, type, source.data), 0);
        ck_assert(!gl.errors_raised && gl_same_state(&before, &gl.state));
        struct levels levels = uploaded_levels();
        const size_t layers = ref_layer_count(size, array->axes);
        for (size_t i = 0; i < layers; i++) {
            struct ref_image layer = ref_layer(&source.image, array->axes, i);
            const hotglu_image alone = packed(&layer);
            gl_start(driver);
            gl.state.unpack.store.alignment = 1;
            ck_assert_int_eq(build_by_glu(GL_TEXTURE_2D, layer.size, format, type, alone.pixels),
                             0);
            struct levels expected = uploaded_levels();
            require_layer(&levels, array->axes, i, layers, &expected);
            free_levels(&expected);
            free_pixels(alone.pixels, &layer);
            ref_free(&layer);
        }
        free_levels(&levels);
        placed_free(&source);
    }
}

TEST(a_range_of_levels_keeps_the_layers)
{
    static const GLubyte texels[3][8][8];
    gl_start((struct driver){.version = "3.0"});
    ck_assert_int_eq(gluBuild3DMipmapLevels(GL_TEXTURE_2D_ARRAY, GL_RGBA, 8, 8, 3, GL_RED,
                                            GL_UNSIGNED_BYTE, 0, 1, 3, texels),
                     0);
    ck_assert(gl.upload_count == 3 && !gl.errors_raised);
    for (size_t i = 0; i < 3; i++)
        ck_assert(gl.uploads[i].level == (GLint)i + 1 &&
                  ref_same_size(gl.uploads[i].image.size, (struct ref_size){4U >> i, 4U >> i, 3}));
}

/* Mesa's GLU accepts this range, and the first level that it makes can be drawn. */
TEST(a_range_may_go_on_as_far_as_if_the_layers_were_halved)
{
    static const GLubyte texels[8][2][2][4];
    gl_start((struct driver){.version = "3.0"});
    ck_assert_int_eq(gluBuild3DMipmapLevels(GL_TEXTURE_2D_ARRAY, GL_RGBA, 2, 2, 8, GL_RGBA,
                                            GL_UNSIGNED_BYTE, 0, 0, 3, texels),
                     0);
    ck_assert(gl.upload_count == 4 && !gl.errors_raised);
    ck_assert(ref_same_size(gl.uploads[3].image.size, (struct ref_size){1, 1, 8}));
}

static const struct {
    const char *version;
    GLenum target;
    GLint code;
    struct ref_size size;
} refusals[] = {
    {"4.5", GL_TEXTURE_2D_ARRAY, GLU_INVALID_VALUE, {1, 1, MAX_LAYERS + 1}},
    {"4.5", GL_TEXTURE_1D_ARRAY, GLU_INVALID_VALUE, {1, MAX_LAYERS + 1, 1}},
    {"OpenGL ES 3.0", GL_TEXTURE_2D_ARRAY, GLU_INVALID_VALUE, {1, 1, MAX_LAYERS + 1}},
    {"4.5", GL_TEXTURE_CUBE_MAP_ARRAY, GLU_INVALID_VALUE, {2, 2, 8}},
    {"2.1", GL_TEXTURE_2D_ARRAY, GLU_INCOMPATIBLE_GL_VERSION, {2, 2, 2}},
    {"3.3", GL_TEXTURE_CUBE_MAP_ARRAY, GLU_INCOMPATIBLE_GL_VERSION, {2, 2, 6}},
    {"OpenGL ES 3.2", GL_TEXTURE_1D_ARRAY, GLU_INCOMPATIBLE_GL_VERSION, {2, 2, 1}},
};

TEST_EACH(an_array_that_the_driver_cannot_hold_is_refused_unread, COUNT(refusals))
{
    const struct ref_size size = refusals[index].size;
    const hotglu_image_3d image = {(GLsizei)size.width, (GLsizei)size.height,
                                   (GLsizei)size.depth, GL_RED,
                                   GL_UNSIGNED_BYTE,    .pixels = untouchable()};
    gl_start((struct driver){.version = refusals[index].version});
    const struct gl_state before = gl.state;
    ck_assert_int_eq(
        build_by_glu(refusals[index].target, size, GL_RED, GL_UNSIGNED_BYTE, untouchable()),
        refusals[index].code);
    ck_assert_int_eq(hotglu_build_3d(refusals[index].target, GL_RGBA, &image, NULL, NULL),
                     refusals[index].code);
    ck_assert(!gl.upload_count && !gl.errors_raised && gl_same_state(&before, &gl.state));
}

static const hotglu_options option_sets[] = {
    {0},
    {.flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_NPOT},
    {.flags = HOTGLU_COVERAGE | HOTGLU_NPOT, .cutoff = 0.7F},
    {.flags = HOTGLU_WRAP | HOTGLU_ALPHA, .filter = HOTGLU_FILTER_SHARP},
    {.flags = HOTGLU_NORMALS, .filter = HOTGLU_FILTER_POINT},
    {.max_side = 2},
    {.levels = 2},
};

/* The 2D chains themselves are compared with the filters' definitions in filters.c. */
TEST_EACH(a_chain_has_each_layer_as_a_2d_chain_does, COUNT(arrays) * COUNT(option_sets))
{
    const struct array *const array = &arrays[index % COUNT(arrays)];
    hotglu_options options = option_sets[index / COUNT(arrays)];
    options.size = sizeof options;
    GLenum format, type;
    for (size_t pair = index % 3; pair < PAIRS; pair += 3) {
        if (!find_pair(pair, &format, &type))
            continue;
        struct ref_image source =
            random_volume(pair % 2 ? array->whole : array->rescaled, format, type);
        struct levels levels = make_levels_for(array->target, &source, &options);
        const size_t layers = ref_layer_count(source.size, array->axes);
        for (size_t i = 0; i < layers; i++) {
            struct ref_image layer = ref_layer(&source, array->axes, i);
            struct levels expected = make_levels(&layer, &options);
            require_layer(&levels, array->axes, i, layers, &expected);
            free_levels(&expected);
            ref_free(&layer);
        }
        free_levels(&levels);
        ref_free(&source);
    }
}
