/* Tests that a refused call of GL/hotglu.h returns the right error, and changes nothing. */
#include "glu/image/scratch.h"
#include "tests/chain/chains.h"

#include "tests/support/allocations.h"

#include <math.h>
#include <string.h>

enum { SIDE = 8, CHAIN_BYTES = 4 * (64 + 16 + 4 + 1), JUNK = 0xa5 };

static const GLubyte pixels[4 * SIDE * SIDE];
static const hotglu_image good = {SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0};

/* This holds everything that a call can write to. */
static struct {
    hotglu_chain chain;
    GLenum generator;
    GLubyte texels[CHAIN_BYTES];
} out;
static hotglu_chain plan;
static struct gl_state state;
static size_t uploads;

/* Starts the tests' GL with a texture that has a level 0, which hotglu_regenerate needs. */
static void start(struct driver driver)
{
    gl_start(driver);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    gl.state.unpack.store.row_length = 100;
    gl.state.texture.max_level = 17;
    state = gl.state;
    uploads = gl.upload_count;
    memset(&out, JUNK, sizeof out);
    ck_assert_int_eq(hotglu_plan(&good, NULL, &plan), 0);
}

static bool is_untouched(void)
{
    for (size_t i = 0; i < sizeof out; i++)
        if (((const GLubyte *)&out)[i] != JUNK)
            return false;
    return gl.upload_count == uploads && !gl.generate_count && gl_same_state(&gl.state, &state);
}

#define REFUSED(code, call)                                                                        \
    do {                                                                                           \
        ck_assert_int_eq(call, code);                                                              \
        ck_assert_msg(is_untouched(), "%s changed something", #call);                              \
    } while (0)

static void require_no_plan(GLint code, const hotglu_image *image, const hotglu_options *options)
{
    REFUSED(code, hotglu_plan(image, options, &out.chain));
    REFUSED(code, hotglu_fit(GL_TEXTURE_2D, GL_RGBA, image, options, &out.chain));
    REFUSED(code, hotglu_build(GL_TEXTURE_2D, GL_RGBA, image, options, &out.chain));
}

#define SIZED .size = sizeof(hotglu_options)

static const struct {
    GLint code;
    hotglu_options options;
} bad_options[] = {
    {GLU_INVALID_VALUE, {.flags = HOTGLU_SRGB}},
    {GLU_INVALID_VALUE, {.size = sizeof(void *)}},
    {GLU_INVALID_VALUE, {.size = sizeof(hotglu_options) - 1}},
    {GLU_INVALID_VALUE, {.size = 0xcccccccc}},
    {GLU_INVALID_VALUE, {SIZED, .flags = 0x100}},
    {GLU_INVALID_VALUE, {SIZED, .flags = HOTGLU_NORMALS | HOTGLU_SRGB}},
    {GLU_INVALID_VALUE, {SIZED, .flags = HOTGLU_FILTER_SHARP}},
    {GLU_INVALID_ENUM, {SIZED, .filter = GL_LINEAR}},
    {GLU_INVALID_ENUM, {SIZED, .filter = HOTGLU_RULE_DIRECT3D8}},
    {GLU_INVALID_ENUM, {SIZED, .filter = HOTGLU_FILTER_SHARP + 1}},
    {GLU_INVALID_ENUM, {SIZED, .rule = HOTGLU_SQUARE}},
    {GLU_INVALID_ENUM, {SIZED, .rule = HOTGLU_RULE_DIRECT3D_MOBILE + 1}},
    {GLU_INVALID_VALUE, {SIZED, .levels = -1}},
    {GLU_INVALID_VALUE, {SIZED, .levels = 5}},
    {GLU_INVALID_VALUE, {SIZED, .levels = 5, .flags = HOTGLU_DRIVER}},
    {GLU_INVALID_VALUE, {SIZED, .max_levels = -1}},
    {GLU_INVALID_VALUE, {SIZED, .max_side = INT32_MIN}},
    {GLU_INVALID_VALUE, {SIZED, .cutoff = -0.5F}},
    {GLU_INVALID_VALUE, {SIZED, .cutoff = 1}},
    {GLU_INVALID_VALUE, {SIZED, .cutoff = 128}},
    {GLU_INVALID_VALUE, {SIZED, .cutoff = NAN}},
};

TEST_EACH(a_bad_option, COUNT(bad_options))
{
    start((struct driver){.version = "3.0"});
    require_no_plan(bad_options[index].code, &good, &bad_options[index].options);
    REFUSED(bad_options[index].code,
            hotglu_regenerate(GL_TEXTURE_2D, &bad_options[index].options, &out.generator));
}

static const struct {
    GLint code;
    hotglu_image image;
} bad_images[] = {
    {GLU_INVALID_ENUM, {.pixels = pixels}},
    {GLU_INVALID_ENUM, {8, 8, GL_RGBA8, GL_UNSIGNED_BYTE, pixels, 0}},
    {GLU_INVALID_ENUM, {8, 8, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, pixels, 0}},
    {GLU_INVALID_ENUM, {8, 8, GL_RGBA, GL_DOUBLE, pixels, 0}},
    {GLU_INVALID_OPERATION, {8, 8, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, pixels, 0}},
    {GLU_INVALID_VALUE, {0, 8, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}},
    {GLU_INVALID_VALUE, {8, -8, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}},
    {GLU_INVALID_VALUE, {INT32_MAX, 8, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}},
};

TEST_EACH(a_bad_image, COUNT(bad_images))
{
    start((struct driver){0});
    require_no_plan(bad_images[index].code, &bad_images[index].image, NULL);
    const bool is_size = bad_images[index].code == GLU_INVALID_VALUE;
    REFUSED(is_size ? GLU_INVALID_VALUE : GLU_INVALID_OPERATION,
            hotglu_fill(&plan, &bad_images[index].image, out.texels, CHAIN_BYTES));
}

TEST(a_bad_stride_or_an_image_that_cannot_exist)
{
    static const struct {
        GLint code;
        GLsizei side;
        ptrdiff_t stride;
    } images[] = {{GLU_INVALID_VALUE, SIDE, SIDE},
                  {GLU_INVALID_VALUE, SIDE, 1 - 4 * SIDE},
                  {GLU_OUT_OF_MEMORY, SIDE, PTRDIFF_MAX},
                  {GLU_OUT_OF_MEMORY, SIDE, PTRDIFF_MIN},
                  {GLU_OUT_OF_MEMORY, 1 << 24, 0}};
    start((struct driver){0});
    hotglu_image image;
    for (size_t i = 0; i < COUNT(images); i++) {
        image = rgba(images[i].side, images[i].side, pixels);
        image.row_stride = images[i].stride;
        REFUSED(images[i].code, hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, NULL, &out.chain));
        REFUSED(images[i].code, hotglu_fill(&plan, &image, out.texels, CHAIN_BYTES));
    }
    REFUSED(GLU_OUT_OF_MEMORY, hotglu_plan(&image, NULL, &out.chain));
}

TEST(null_or_too_little_memory)
{
    const hotglu_image blank = rgba(SIDE, SIDE, NULL);
    start((struct driver){0});
    require_no_plan(GLU_INVALID_VALUE, NULL, NULL);
    REFUSED(GLU_INVALID_VALUE, hotglu_plan(&good, NULL, NULL));
    REFUSED(GLU_INVALID_VALUE, hotglu_fit(GL_TEXTURE_2D, GL_RGBA, &good, NULL, NULL));
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(NULL, &good, out.texels, CHAIN_BYTES));
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(&plan, NULL, out.texels, CHAIN_BYTES));
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(&plan, &blank, out.texels, CHAIN_BYTES));
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(&plan, &good, NULL, CHAIN_BYTES));
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(&plan, &good, out.texels, CHAIN_BYTES - 1));
    REFUSED(GLU_INVALID_VALUE, hotglu_upload(GL_TEXTURE_2D, GL_RGBA, NULL, NULL, 0));
    REFUSED(GLU_INVALID_VALUE, hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &plan, NULL, CHAIN_BYTES));
    REFUSED(GLU_INVALID_VALUE, hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &plan, out.texels, 0));
    REFUSED(GLU_INVALID_VALUE,
            hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &plan, out.texels, CHAIN_BYTES - 1));
}

TEST(an_image_that_overlaps_the_levels)
{
    const hotglu_image images[] = {rgba(SIDE, SIDE, out.texels + 4), rgba(4, 4, out.texels),
                                   rgba(1, 1, out.texels + CHAIN_BYTES - 4)};
    start((struct driver){0});
    for (size_t i = 0; i < COUNT(images); i++)
        REFUSED(GLU_INVALID_OPERATION, hotglu_fill(&plan, &images[i], out.texels, CHAIN_BYTES));
}

TEST_EACH(a_changed_plan, 13)
{
    start((struct driver){0});
    switch (index) {
    case 0: plan = (hotglu_chain){0}; break;
    case 1: plan = out.chain; break;
    case 2: plan.size--; break;
    case 3: plan.level_count--; break;
    case 4: plan.level_count = 1000; break;
    case 5: plan.level_count = -1; break;
    case 6: plan.format = GL_RGB; break;
    case 7: plan.type = GL_FLOAT; break;
    case 8: plan.levels[0].width *= 2; break;
    case 9: plan.levels[2].height++; break;
    case 10: plan.levels[3].offset += 4; break;
    case 11: plan.levels[1].row_stride *= 2; break;
    default: memset(plan.reserved, 0, sizeof plan.reserved);
    }
    REFUSED(GLU_INVALID_VALUE, hotglu_fill(&plan, &good, out.texels, SIZE_MAX));
    REFUSED(GLU_INVALID_VALUE, hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &plan, out.texels, SIZE_MAX));
}

static void require_no_texture(GLint code, GLenum target, GLint internal_format)
{
    REFUSED(code, hotglu_fit(target, internal_format, &good, NULL, &out.chain));
    REFUSED(code, hotglu_build(target, internal_format, &good, NULL, &out.chain));
    REFUSED(code, hotglu_upload(target, internal_format, &plan, out.texels, CHAIN_BYTES));
    REFUSED(code, hotglu_regenerate(target, NULL, &out.generator));
}

TEST(a_texture_that_cannot_take_levels)
{
    start((struct driver){.version = "4.2"});
    require_no_texture(GLU_INVALID_ENUM, GL_TEXTURE_1D, GL_RGBA);
    REFUSED(GLU_INVALID_ENUM, hotglu_build(GL_TEXTURE_3D, GL_RGBA, &good, NULL, &out.chain));
    require_no_texture(GLU_INVALID_ENUM, GL_TEXTURE_CUBE_MAP, GL_RGBA);
    REFUSED(GLU_INVALID_OPERATION,
            hotglu_regenerate(GL_TEXTURE_CUBE_MAP_POSITIVE_X, NULL, &out.generator));

    gl.driver.refused_format = gl.uploads[0].internal_format = GL_COMPRESSED_RGB8_ETC2;
    gl.driver.refuses_silently = true;
    require_no_texture(GLU_INVALID_ENUM, GL_TEXTURE_2D, GL_COMPRESSED_RGB8_ETC2);

    state.texture.immutable = gl.state.texture.immutable = GL_TRUE;
    require_no_texture(GLU_INVALID_OPERATION, GL_TEXTURE_2D, GL_RGBA);

    gl.driver.no_context = true;
    require_no_texture(GLU_INVALID_OPERATION, GL_TEXTURE_2D, GL_RGBA);
}

TEST(a_plan_that_the_driver_does_not_take)
{
    const hotglu_image images[] = {rgba(2 * SIDE, SIDE, NULL), rgba(6, 6, NULL), rgba(8, 4, NULL)};
    start((struct driver){.version = "1.5", .max_size = SIDE});
    for (size_t i = 0; i < COUNT(images); i++) {
        const GLenum target = i == 2 ? GL_TEXTURE_CUBE_MAP_NEGATIVE_Y : GL_TEXTURE_2D;
        ck_assert_int_eq(hotglu_plan(&images[i], OPTIONS(.flags = HOTGLU_NPOT), &plan), 0);
        REFUSED(GLU_INVALID_VALUE, hotglu_upload(target, GL_RGBA, &plan, NULL, 0));
    }
}

TEST(an_offset_into_a_pixel_buffer)
{
    const hotglu_image image = rgba(SIDE, SIDE, (const void *)16);
    start((struct driver){0});
    gl.state.unpack.buffer = 7;
    state = gl.state;
    REFUSED(GLU_INVALID_OPERATION, hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, NULL, &out.chain));
    REFUSED(GLU_INVALID_OPERATION,
            hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &plan, image.pixels, CHAIN_BYTES));
}

TEST(a_texture_that_cannot_be_regenerated)
{
    start((struct driver){.version = "3.0"});
    gl.component_type = GL_UNSIGNED_INT;
    REFUSED(GLU_INVALID_OPERATION, hotglu_regenerate(GL_TEXTURE_2D, NULL, &out.generator));
    start((struct driver){.version = "3.0"});
    gl.depth_bits = 24;
    gl.stencil_bits = 8;
    REFUSED(GLU_INVALID_OPERATION, hotglu_regenerate(GL_TEXTURE_2D, NULL, &out.generator));
    start((struct driver){.version = "OpenGL ES 3.0"});
    REFUSED(GLU_INCOMPATIBLE_GL_VERSION, hotglu_regenerate(GL_TEXTURE_2D, NULL, &out.generator));
    start((struct driver){.version = "OpenGL ES 3.1"});
    REFUSED(GLU_INCOMPATIBLE_GL_VERSION,
            hotglu_regenerate(GL_TEXTURE_2D, OPTIONS(.flags = HOTGLU_SRGB), &out.generator));
}

/* Indices 0 to 2 test hotglu_build: with no options, by the driver, and with the sharp filter.
 * Index 3 tests hotglu_regenerate, and index 4 hotglu_fill. */
TEST_EACH(each_allocation_can_fail, 5)
{
    enum { WIDTH = 700, HEIGHT = 20 };
    static GLubyte large[4 * WIDTH * HEIGHT], texels[2 * sizeof large];
    const hotglu_image image = rgba(WIDTH, HEIGHT, large);
    const hotglu_options *const choices[] = {
        NULL,
        OPTIONS(.flags = HOTGLU_DRIVER),
        OPTIONS(.flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE,
                .filter = HOTGLU_FILTER_SHARP),
    };
    const hotglu_options *const options = choices[index < 2 ? index : 2];
    for (size_t refused = 0;; refused++) {
        start((struct driver){.ignores_texels = true});
        ck_assert_int_eq(hotglu_plan(&image, options, &plan), 0);
        gl.uploads[0].image.size = (struct ref_size){512, 16, 1};
        allocations_watch(refused);
        GLint error;
        if (index == 4)
            error = hotglu_fill(&plan, &image, texels, sizeof texels);
        else if (index == 3)
            error = hotglu_regenerate(GL_TEXTURE_2D, options, &out.generator);
        else
            error = hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, options, &out.chain);
        hg_scratch_forget();
        const struct allocations seen = allocations_seen();
        allocations_watch(REFUSE_NONE);
        ck_assert_int_eq(seen.live, 0);
        if (!seen.refused) {
            ck_assert_int_eq(error, 0);
            ck_assert_uint_gt(refused, 0);
            break;
        }
        REFUSED(GLU_OUT_OF_MEMORY, error);
    }
}
