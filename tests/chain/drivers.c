/* Tests GL/hotglu.h on drivers that have a feature only through an extension, or that have a
 * quirk. */
#include "tests/chain/chains.h"

static const GLubyte texels[6 * 6 * 4];
static const hotglu_image square = {4, 4, GL_RGBA, GL_UNSIGNED_BYTE, texels, 0};

static GLint build(const hotglu_options *options, hotglu_chain *chain)
{
    return hotglu_build(GL_TEXTURE_2D, GL_RGBA, &square, options, chain);
}

static const struct driver early_storage[] = {
    {.version = "3.3", .extensions = "GL_ARB_sync GL_ARB_texture_storage"},
    {.version = "3.3", .extensions = "GL_ARB_sync GL_ARB_texture_storage", .core = true},
    {.version = "3.1", .extensions = "GL_ARB_texture_storage GL_ARB_sync"},
    {.version = "3.0", .extensions = "GL_ARB_texture_storage", .forward_compatible = true},
    {.version = "2.1", .extensions = "GL_ARB_texture_storage"},
    {.version = "OpenGL ES 2.0", .extensions = "GL_EXT_texture_storage"},
};

TEST_EACH(an_immutable_texture_is_refused_wherever_there_can_be_one, COUNT(early_storage))
{
    gl_start(early_storage[index]);
    ck_assert_int_eq(build(NULL, NULL), 0);
    gl.state.texture.immutable = GL_TRUE;
    ck_assert_int_eq(build(NULL, NULL), GLU_INVALID_OPERATION);
    ck_assert_uint_eq(gl.errors_raised, 0);
}

static const struct driver early_generators[] = {
    {.version = "2.1", .extensions = "GL_ARB_framebuffer_object"},
    {.version = "2.1", .extensions = "GL_EXT_framebuffer_object"},
    {.version = "OpenGL ES-CM 1.1", .extensions = "GL_OES_framebuffer_object"},
};

TEST_EACH(an_extension_gives_generate_mipmap_early, COUNT(early_generators))
{
    hotglu_chain chain;
    gl_start(early_generators[index]);
    ck_assert_int_eq(build(OPTIONS(.flags = HOTGLU_DRIVER), &chain), 0);
    ck_assert_uint_eq(chain.generator, HOTGLU_BY_GENERATE_MIPMAP);
    ck_assert(gl.generate_count == 1 && !gl.errors_raised);
}

TEST(an_extension_gives_base_and_max_level_early)
{
    hotglu_chain chain;
    gl_start((struct driver){.version = "1.1",
                             .extensions = "GL_SGIS_texture_lod GL_SGIS_generate_mipmap"});
    gl.state.texture.base_level = 1;
    ck_assert_int_eq(build(OPTIONS(.flags = HOTGLU_DRIVER, .levels = 2), &chain), 0);
    ck_assert_uint_eq(chain.generator, HOTGLU_BY_LIBRARY);
    ck_assert(gl.state.texture.max_level == 1 && !gl.errors_raised);
}

TEST(an_extension_gives_es_any_side_early)
{
    const hotglu_image image = {6, 6, GL_RGBA, GL_UNSIGNED_BYTE, texels, 0};
    gl_start(
        (struct driver){.version = "OpenGL ES 2.0", .extensions = "GL_NV_texture_npot_2D_mipmap"});
    ck_assert_int_eq(
        hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, OPTIONS(.flags = HOTGLU_NPOT), NULL), 0);
    ck_assert(gl.uploads[0].image.size.width == 6 && !gl.errors_raised);
}

TEST(regenerating_knows_the_kinds_of_texel_that_extensions_give)
{
    gl_start((struct driver){.version = "1.3",
                             .extensions = "GL_ARB_depth_texture GL_ARB_texture_float "
                                           "GL_EXT_packed_depth_stencil"});
    ck_assert_int_eq(build(NULL, NULL), 0);
    gl.component_type = GL_FLOAT;
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), 0);
    ck_assert_uint_eq(gl_level(GL_TEXTURE_2D, 1)->image.type->value, GL_FLOAT);
    gl.depth_bits = 24;
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), 0);
    ck_assert_uint_eq(gl_level(GL_TEXTURE_2D, 1)->image.format->value, GL_DEPTH_COMPONENT);
    gl.stencil_bits = 8;
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), GLU_INVALID_OPERATION);
    ck_assert_uint_eq(gl.errors_raised, 0);
}

TEST(reading_back_from_a_driver_that_always_skips_images_skips_none)
{
    const GLubyte grey[] = {10, 20, 30, 40};
    const hotglu_image image = {2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, grey, 0};
    gl_start((struct driver){.version = "1.4 (2.1 Mesa)", .always_skips_images = true});
    ck_assert_int_eq(hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, NULL, NULL), 0);
    gl.state.pack.store.skip_images = 3;
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), 0);
    ck_assert_double_eq(gl_level(GL_TEXTURE_2D, 1)->image.values[0], 25);
    ck_assert_uint_eq(gl.state.pack.store.skip_images, 3);
}
