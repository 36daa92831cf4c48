/* Tests the _3d functions of GL/hotglu.h: their plans, strides, uploads and errors. */
#include "tests/chain/chains.h"

#include "tests/support/guarded.h"

#include <stdlib.h>

#define BYTES GL_RGB, GL_UNSIGNED_BYTE

static const struct {
    GLenum target;
    GLsizei given[3];
    hotglu_options options;
    GLsizei count, first[3], last[3];
} plans[] = {
    {GL_TEXTURE_3D, {13, 5, 33}, {0}, 6, {16, 4, 32}, {1, 1, 1}},
    {GL_TEXTURE_3D, {13, 5, 33}, {.flags = HOTGLU_NPOT, .levels = 3}, 3, {13, 5, 33}, {3, 1, 8}},
    {GL_TEXTURE_3D, {4, 2, 8}, {.flags = HOTGLU_SQUARE}, 4, {8, 8, 8}, {1, 1, 1}},
    {GL_TEXTURE_3D, {8, 4, 32}, {.max_side = 8}, 4, {2, 1, 8}, {1, 1, 1}},
    {GL_TEXTURE_3D, {16, 8, 4}, {.rule = HOTGLU_RULE_DIRECTDRAW7}, 3, {16, 8, 4}, {4, 2, 1}},
    {GL_TEXTURE_3D,
     {0, 0, 0},
     {.rule = HOTGLU_RULE_DIRECTDRAW7, .levels = 3},
     3,
     {4, 4, 4},
     {1, 1, 1}},
    {GL_TEXTURE_2D_ARRAY, {13, 5, 33}, {0}, 5, {16, 4, 33}, {1, 1, 33}},
    {GL_TEXTURE_2D_ARRAY,
     {8, 2, 33},
     {.flags = HOTGLU_SQUARE, .max_side = 4},
     3,
     {4, 4, 33},
     {1, 1, 33}},
    {GL_TEXTURE_2D_ARRAY,
     {0, 0, 3},
     {.rule = HOTGLU_RULE_DIRECTDRAW7, .levels = 3},
     3,
     {4, 4, 3},
     {1, 1, 3}},
    {GL_TEXTURE_CUBE_MAP_ARRAY, {8, 3, 12}, {0}, 4, {8, 8, 12}, {1, 1, 12}},
    {GL_TEXTURE_1D_ARRAY, {13, 33, 1}, {.flags = HOTGLU_SQUARE}, 5, {16, 33, 1}, {1, 33, 1}},
    {GL_TEXTURE_1D_ARRAY, {8, 3, 1}, {.rule = HOTGLU_RULE_DIRECTDRAW7}, 4, {8, 3, 1}, {1, 3, 1}},
    {GL_TEXTURE_2D, {13, 5, 1}, {0}, 5, {16, 4, 1}, {1, 1, 1}},
};

static bool has_sides(const hotglu_level_3d *level, const GLsizei sides[3])
{
    return level->width == sides[0] && level->height == sides[1] && level->depth == sides[2];
}

/* Programs store levels in files with this layout, so it must not change. */
TEST_EACH(a_plan_halves_all_but_the_layers_and_leaves_no_gaps, COUNT(plans))
{
    const GLsizei *const given = plans[index].given;
    const hotglu_image_3d image = {given[0], given[1], given[2], BYTES, .pixels = NULL};
    hotglu_options options = plans[index].options;
    options.size = sizeof options;
    hotglu_chain_3d chain;
    ck_assert_int_eq(hotglu_plan_3d(plans[index].target, &image, &options, &chain), 0);
    ck_assert_int_eq(chain.level_count, plans[index].count);
    ck_assert_uint_eq(chain.target, plans[index].target);
    ck_assert(has_sides(&chain.levels[0], plans[index].first));
    ck_assert(has_sides(&chain.levels[chain.level_count - 1], plans[index].last));
    size_t end = 0;
    for (const hotglu_level_3d *level = chain.levels; level < chain.levels + chain.level_count;
         level++) {
        ck_assert_uint_eq(level->offset, (end + 11) / 12 * 12);
        ck_assert_uint_eq(level->row_stride, 3 * (size_t)level->width);
        ck_assert_uint_eq(level->slice_stride, level->row_stride * (size_t)level->height);
        end = level->offset + level->slice_stride * (size_t)level->depth;
    }
    ck_assert_uint_eq(chain.size, end);
}

static const struct shape {
    GLenum target;
    struct ref_size size;
} shapes[] = {
    {GL_TEXTURE_3D, {8, 4, 4}},       {GL_TEXTURE_3D, {7, 4, 3}},
    {GL_TEXTURE_2D_ARRAY, {8, 4, 3}}, {GL_TEXTURE_CUBE_MAP_ARRAY, {4, 4, 6}},
    {GL_TEXTURE_1D_ARRAY, {8, 3, 1}},
};

/* Each pair is a row stride and a slice stride in bytes, for rows of at most 24 bytes. With the
 * last pair, the slices lie side by side. */
static const ptrdiff_t strides[][2] = {{24, 0},   {-24, 0},   {27, 135},   {25, 101},
                                       {24, 100}, {24, -100}, {-30, -150}, {144, 24}};

/* A copy of the image with these strides, which starts or ends at a guard page. */
struct strided {
    hotglu_image_3d image;
    uint8_t *block;
    size_t size;
};

static struct strided with_strides(const struct ref_image *source, ptrdiff_t row, ptrdiff_t slice,
                                   enum guard guard)
{
    const ptrdiff_t height = (ptrdiff_t)source->size.height, depth = (ptrdiff_t)source->size.depth;
    const ptrdiff_t length = 3 * (ptrdiff_t)source->size.width;
    const ptrdiff_t step = slice ? slice : labs(row) * height;
    const ptrdiff_t down = row * (height - 1), through = step * (depth - 1);
    struct strided strided = {.size = (size_t)(labs(down) + labs(through) + length)};
    strided.block = guarded_new(strided.size, guard);
    uint8_t *const first = strided.block - (down < 0 ? down : 0) - (through < 0 ? through : 0);
    for (ptrdiff_t i = 0; i < (ptrdiff_t)source->count; i++)
        first[i / length / height * step + i / length % height * row + i % length] =
            (uint8_t)source->values[i];
    strided.image = (hotglu_image_3d){
        (GLsizei)source->size.width, (GLsizei)height, (GLsizei)depth, BYTES, first, row, slice};
    return strided;
}

static const struct driver drivers[] = {
    {.version = "4.5"},
    {.version = "4.5", .core = true},
    {.version = "OpenGL ES 3.2"},
    {.version = "OpenGL ES 2.0", .extensions = "GL_OES_texture_3D"},
};

static bool has_target(size_t driver, GLenum target)
{
    return driver == 3 ? target == GL_TEXTURE_3D : driver != 2 || target != GL_TEXTURE_1D_ARRAY;
}

TEST_EACH(build_takes_any_strides_on_any_driver, COUNT(shapes) * COUNT(strides))
{
    const struct shape *const shape = &shapes[index % COUNT(shapes)];
    const ptrdiff_t *const stride = strides[index / COUNT(shapes)];
    struct ref_image source = random_volume(shape->size, BYTES);
    struct levels expected = make_levels_for(shape->target, &source, NULL);
    for (size_t i = 0; i < COUNT(drivers); i++) {
        if (!has_target(i, shape->target))
            continue;
        const struct strided strided =
            with_strides(&source, stride[0], stride[1], i % 2 ? GUARD_AFTER : GUARD_BEFORE);
        gl_start(drivers[i]);
        ck_assert_int_eq(hotglu_build_3d(shape->target, GL_RGB, &strided.image, NULL, NULL), 0);
        require_uploaded(shape->target, &expected, 0);
        guarded_free(strided.block, strided.size);
    }
    free_levels(&expected);
    ref_free(&source);
}

/* Sets GL state that must not affect the result. Returns the state that is expected after a chain
 * of `count` levels has been built. */
static struct gl_state clutter(GLenum target, GLint count)
{
    const struct ref_store store = {8, 40, 9, 1, 2, 3, true, true};
    gl.state.unpack = gl.state.pack = (struct pixel_state){store, 7};
    struct gl_state expected = gl.state;
    gl_parameters_of(&expected, target)->max_level = count - 1;
    return expected;
}

TEST_EACH(upload_sends_a_short_chain_and_completes_it, COUNT(shapes))
{
    const struct shape *const shape = &shapes[index];
    const hotglu_options *const options = OPTIONS(.flags = HOTGLU_SRGB, .levels = 2);
    struct ref_image source = random_volume(shape->size, BYTES);
    struct levels expected = make_levels_for(shape->target, &source, options);
    const struct strided strided = with_strides(&source, 24, 0, GUARD_AFTER);
    gl_start(drivers[0]);
    const struct gl_state after = clutter(shape->target, 2);
    hotglu_chain_3d chain;
    static uint8_t texels[1024];
    ck_assert_int_eq(hotglu_fit_3d(shape->target, GL_RGB, &strided.image, options, &chain), 0);
    ck_assert_int_eq(hotglu_fill_3d(&chain, &strided.image, texels, sizeof texels), 0);
    ck_assert_uint_eq(gl.upload_count, 0);
    ck_assert_int_eq(hotglu_upload_3d(shape->target, GL_RGB, &chain, texels, sizeof texels), 0);
    require_uploaded(shape->target, &expected, 0);
    ck_assert(gl_same_state(&gl.state, &after));
    guarded_free(strided.block, strided.size);
    free_levels(&expected);
    ref_free(&source);
}

TEST_EACH(regenerate_filters_level_0_or_leaves_that_to_the_driver, 2 * COUNT(shapes))
{
    const struct shape *const shape = &shapes[index / 2];
    const bool hints = index % 2;
    struct ref_image source = random_volume(shape->size, GL_RGBA, GL_UNSIGNED_BYTE);
    struct levels expected = make_levels_for(shape->target, &source, OPTIONS(.flags = HOTGLU_NPOT));
    const hotglu_image_3d image = packed_3d(&source);
    gl_start(drivers[0]);
    ck_assert_int_eq(hotglu_build_3d(shape->target, GL_RGBA8, &image,
                                     OPTIONS(.flags = HOTGLU_NPOT, .levels = 1), NULL),
                     0);
    const struct gl_state after = clutter(shape->target, (GLint)expected.count);
    GLenum generator;
    ck_assert_int_eq(
        hotglu_regenerate(shape->target, OPTIONS(.flags = hints ? HOTGLU_DRIVER : 0), &generator),
        0);
    ck_assert_uint_eq(generator, hints ? HOTGLU_BY_GENERATE_MIPMAP : HOTGLU_BY_LIBRARY);
    ck_assert(gl.generate_count == hints && !gl.errors_raised && gl_same_state(&gl.state, &after));
    if (!hints)
        require_uploaded(shape->target, &expected, 0);
    free_pixels(image.pixels, &source);
    free_levels(&expected);
    ref_free(&source);
}

TEST_EACH(the_hint_sends_level_0_alone, COUNT(shapes))
{
    struct ref_image source = random_volume(shapes[index].size, BYTES);
    const hotglu_image_3d image = packed_3d(&source);
    hotglu_chain_3d chain;
    gl_start(drivers[0]);
    ck_assert_int_eq(hotglu_build_3d(shapes[index].target, GL_RGB8, &image,
                                     OPTIONS(.flags = HOTGLU_DRIVER), &chain),
                     0);
    ck_assert_uint_eq(chain.generator, HOTGLU_BY_GENERATE_MIPMAP);
    ck_assert(gl.upload_count == 1 && gl.generate_count == 1 && !gl.errors_raised);
    ck_assert_int_eq(gl_parameters_of(&gl.generated_in, shapes[index].target)->max_level,
                     chain.level_count - 1);
    free_pixels(image.pixels, &source);
    ref_free(&source);
}

TEST(the_driver_s_limits_shrink_a_volume_and_the_layers_of_an_array_but_not_their_number)
{
    const hotglu_image_3d image = {64, 16, 32, BYTES, .pixels = NULL};
    hotglu_chain_3d chain;
    gl_start((struct driver){.version = "3.0", .max_size = 16, .max_3d_size = 8});
    ck_assert_int_eq(hotglu_fit_3d(GL_TEXTURE_3D, GL_RGB, &image, NULL, &chain), 0);
    ck_assert(has_sides(chain.levels, (const GLsizei[]){8, 2, 4}));
    ck_assert_int_eq(hotglu_build_3d(GL_TEXTURE_2D_ARRAY, GL_RGB, &image, NULL, &chain), 0);
    ck_assert(has_sides(chain.levels, (const GLsizei[]){16, 4, 32}));
    ck_assert(gl.upload_count == 5 && !gl.uploads[4].data && gl.uploads[4].image.size.depth == 32);
}

TEST(bad_calls_are_refused_and_change_nothing)
{
    static uint8_t pixels[4 * 4 * 8 * 3], texels[1024];
    const hotglu_image_3d image = {4, 4, 8, BYTES, .pixels = pixels};
    hotglu_chain_3d chain, untouched = {0};
    gl_start(drivers[0]);
    const struct gl_state before = gl.state;
    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_1D, &image, NULL, &untouched), GLU_INVALID_ENUM);
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_CUBE_MAP, NULL, NULL), GLU_INVALID_ENUM);
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_3D, NULL, NULL), GLU_INVALID_OPERATION);
    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_3D, NULL, NULL, &untouched), GLU_INVALID_VALUE);
    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_3D, &image, NULL, NULL), GLU_INVALID_VALUE);
    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_1D_ARRAY, &image, NULL, &untouched),
                     GLU_INVALID_VALUE);
    ck_assert_int_eq(hotglu_build_3d(GL_TEXTURE_2D, GL_RGB, &image, NULL, &untouched),
                     GLU_INVALID_VALUE);
    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_2D_ARRAY, &image, OPTIONS(.levels = 4), &untouched),
                     GLU_INVALID_VALUE);
    ck_assert(!untouched.size && !untouched.level_count);

    ck_assert_int_eq(hotglu_plan_3d(GL_TEXTURE_2D_ARRAY, &image, NULL, &chain), 0);
    hotglu_image_3d other = image;
    other.depth = 7;
    ck_assert_int_eq(hotglu_fill_3d(&chain, &other, texels, sizeof texels), GLU_INVALID_OPERATION);
    other = image;
    other.slice_stride = 11;
    ck_assert_int_eq(hotglu_fill_3d(&chain, &other, texels, sizeof texels), GLU_INVALID_VALUE);
    other.slice_stride = PTRDIFF_MIN;
    ck_assert_int_eq(hotglu_fill_3d(&chain, &other, texels, sizeof texels), GLU_OUT_OF_MEMORY);
    other.slice_stride = -48;
    other.pixels = texels + sizeof texels - 48;
    ck_assert_int_eq(hotglu_fill_3d(&chain, &other, texels + 200, chain.size),
                     GLU_INVALID_OPERATION);
    ck_assert_int_eq(hotglu_upload_3d(GL_TEXTURE_3D, GL_RGB, &chain, NULL, 0),
                     GLU_INVALID_OPERATION);
    ck_assert_int_eq(hotglu_upload_3d(GL_TEXTURE_CUBE_MAP_ARRAY, GL_RGB, &chain, NULL, 0),
                     GLU_INVALID_VALUE);
    chain.target = GL_TEXTURE_3D;
    ck_assert_int_eq(hotglu_fill_3d(&chain, &image, texels, sizeof texels), GLU_INVALID_VALUE);
    ck_assert(!gl.upload_count && !gl.errors_raised && gl_same_state(&before, &gl.state));
}
