/* Tests which GL calls reach the driver, and who makes the sublevels. */
#include "tests/chain/chains.h"

#define ES(version) "OpenGL ES " version
#define BY_CALL HOTGLU_BY_GENERATE_MIPMAP
#define BY_PARAMETER HOTGLU_BY_TEXTURE_PARAMETER
#define BY_LIBRARY HOTGLU_BY_LIBRARY

static const struct {
    struct driver driver;
    GLenum generator;
    bool npot, max_level;
} drivers[] = {
    {{.version = "1.1"}, BY_LIBRARY, false, false},
    {{.version = "1.3"}, BY_LIBRARY, false, true},
    {{.version = "1.3", .extensions = "GL_SGIS_generate_mipmap"}, BY_PARAMETER, false, true},
    {{.version = "1.4"}, BY_PARAMETER, false, true},
    {{.version = "1.5", .extensions = "GL_ARB_texture_non_power_of_two"}, BY_PARAMETER, true, true},
    {{.version = "2.1"}, BY_PARAMETER, true, true},
    {{.version = "2.1", .extensions = "GL_ARB_framebuffer_object"}, BY_CALL, true, true},
    {{.version = "3.0"}, BY_CALL, true, true},
    {{.version = "4.6", .core = true}, BY_CALL, true, true},
    {{.version = "OpenGL ES-CM 1.1"}, BY_PARAMETER, false, false},
    {{.version = ES("2.0")}, BY_CALL, false, false},
    {{.version = ES("3.1")}, BY_CALL, true, true},
};

static struct ref_image source;
static hotglu_image image;

static void start(struct driver driver, size_t width, size_t height, GLenum format, GLenum type)
{
    gl_start(driver);
    ref_free(&source);
    source = random_image(width, height, format, type);
    image = packed(&source);
}

static void require_chain(GLenum target, const hotglu_options *options, size_t first)
{
    struct levels levels = make_levels(&source, options);
    require_uploaded(target, &levels, first);
    free_levels(&levels);
}

/* Sets a pixel store, buffer bindings and a pending error. The library must neither be affected by
 * them nor change them. */
static struct gl_state clutter_state(void)
{
    const bool subimage = gl_has(0, 30, NULL), desktop = gl_has(0, NEVER, NULL);
    gl.state.unpack.store = gl.state.pack.store =
        (struct ref_store){.alignment = 8,
                           .row_length = subimage ? 99 : 0,
                           .skip_rows = subimage,
                           .swap_bytes = desktop};
    gl.state.unpack.buffer = gl_has(21, 30, NULL) ? 5 : 0;
    gl.state.pack.buffer = gl_has(21, 30, NULL) ? 6 : 0;
    gl.state.error = GL_STACK_OVERFLOW;
    return gl.state;
}

TEST_EACH(build_and_upload_send_a_short_chain_and_complete_it, COUNT(drivers))
{
    start(drivers[index].driver, 57, 23, GL_RGB, GL_UNSIGNED_SHORT);
    const GLuint flags = HOTGLU_SRGB | (drivers[index].npot ? HOTGLU_NPOT : 0);
    struct gl_state expected = clutter_state();
    expected.texture.max_level = drivers[index].max_level ? 2 : 1000;
    hotglu_chain chain;
    ck_assert_int_eq(hotglu_build(GL_TEXTURE_2D, GL_RGB, &image,
                                  OPTIONS(.flags = flags | HOTGLU_NPOT, .levels = 3), &chain),
                     0);
    require_chain(GL_TEXTURE_2D, OPTIONS(.flags = flags, .levels = 3), 0);
    ck_assert(gl_same_state(&gl.state, &expected));

    static GLubyte texels[16384];
    gl_start(drivers[index].driver);
    clutter_state();
    ck_assert_int_eq(hotglu_fill(&chain, &image, texels, sizeof texels), 0);
    ck_assert_int_eq(hotglu_upload(GL_TEXTURE_2D, GL_RGB, &chain, texels, sizeof texels), 0);
    require_chain(GL_TEXTURE_2D, OPTIONS(.flags = flags, .levels = 3), 0);
    ck_assert(gl_same_state(&gl.state, &expected));
}

TEST_EACH(with_no_pixels_the_levels_are_only_allocated, 2)
{
    const hotglu_image blank = rgba(16, 16, NULL);
    const hotglu_options *const options =
        OPTIONS(.rule = HOTGLU_RULE_DIRECT3D_MOBILE, .levels = 7, .flags = HOTGLU_DRIVER);
    hotglu_chain chain;
    gl_start((struct driver){.version = "3.0"});
    clutter_state();
    ck_assert_int_eq(hotglu_plan(&blank, options, &chain), 0);
    ck_assert_int_eq(index ? hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &chain, NULL, 0)
                           : hotglu_build(GL_TEXTURE_2D, GL_RGBA, &blank, options, NULL),
                     0);
    ck_assert_uint_eq(gl.upload_count, 5);
    for (size_t i = 0; i < 5; i++)
        ck_assert(!gl.uploads[i].data && gl.uploads[i].image.size.width == 16U >> i);
    ck_assert_int_eq(gl.state.texture.max_level, 4);
    ck_assert_uint_eq(gl.generate_count + gl.errors_raised, 0);
}

TEST(the_driver_s_limit_shrinks_the_chain_and_clamps_the_count)
{
    start((struct driver){.max_size = 16}, 57, 23, GL_RGBA, GL_UNSIGNED_BYTE);
    ck_assert_int_eq(hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image,
                                  OPTIONS(.flags = HOTGLU_NPOT, .levels = 6), NULL),
                     0);
    require_chain(GL_TEXTURE_2D, OPTIONS(.flags = HOTGLU_NPOT, .max_side = 16), 0);
    ck_assert_int_eq(gl.state.texture.max_level, 3);
}

TEST_EACH(a_cube_face_is_made_square_and_by_the_library, 6)
{
    const GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)index;
    hotglu_chain chain;
    start((struct driver){.version = "3.0", .max_cube_size = 8}, 16, 4, GL_RGB, GL_UNSIGNED_BYTE);
    ck_assert_int_eq(hotglu_build(face, GL_RGB, &image, OPTIONS(.flags = HOTGLU_DRIVER), &chain),
                     0);
    require_chain(face, OPTIONS(.flags = HOTGLU_SQUARE, .max_side = 8), 0);
    ck_assert_uint_eq(chain.generator, BY_LIBRARY);
    ck_assert_int_eq(gl.state.cube.max_level, 3);
    ck_assert_int_eq(gl.state.texture.max_level, 1000);
}

/* Requires that hotglu_fit predicts this generator, and that hotglu_build uses it. */
static void require_generator(GLenum generator, GLint internal_format,
                              const hotglu_options *options)
{
    hotglu_chain predicted, built;
    struct gl_state expected = gl.state;
    ck_assert_int_eq(hotglu_fit(GL_TEXTURE_2D, internal_format, &image, options, &predicted), 0);
    ck_assert(gl_same_state(&gl.state, &expected) && !gl.upload_count);
    ck_assert_int_eq(hotglu_build(GL_TEXTURE_2D, internal_format, &image, options, &built), 0);
    ck_assert_mem_eq(&predicted, &built, sizeof built);
    ck_assert_uint_eq(built.generator, generator);

    if (gl_has(12, 30, NULL))
        expected.texture.max_level = built.level_count - 1;
    ck_assert(gl_same_state(&gl.state, &expected));
    ck_assert_uint_eq(gl.errors_raised, 0);
    ck_assert_uint_eq(gl.upload_count, generator == BY_LIBRARY ? (size_t)built.level_count : 1);
    ck_assert_uint_eq(gl.generate_count, generator == BY_CALL);
    ck_assert_int_eq(gl.uploads[0].state.texture.generate_mipmap, generator == BY_PARAMETER);
    if (generator != BY_LIBRARY) {
        const struct gl_state *const then =
            generator == BY_CALL ? &gl.generated_in : &gl.uploads[0].state;
        ck_assert_int_eq(then->texture.max_level, expected.texture.max_level);
    }
}

TEST_EACH(the_hint_takes_the_best_way_that_the_driver_has, COUNT(drivers))
{
    start(drivers[index].driver, 57, 23, GL_RGBA, GL_UNSIGNED_BYTE);
    clutter_state();
    require_generator(drivers[index].generator, GL_RGBA,
                      OPTIONS(.flags = HOTGLU_DRIVER, .levels = 4));
    require_chain(GL_TEXTURE_2D, OPTIONS(.levels = drivers[index].generator == BY_LIBRARY ? 4 : 1),
                  0);
}

static const struct {
    const char *version;
    GLenum generator;
    GLint internal_format;
    GLenum format, type, filter;
    GLuint flags;
} requests[] = {
    {"3.0", BY_LIBRARY, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, HOTGLU_FILTER_POINT, 0},
    {"3.0", BY_LIBRARY, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, HOTGLU_FILTER_SHARP, 0},
    {"3.0", BY_LIBRARY, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 0, HOTGLU_SRGB},
    {"3.0", BY_LIBRARY, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 0, HOTGLU_ALPHA},
    {"3.0", BY_LIBRARY, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 0, HOTGLU_COVERAGE},
    {"3.0", BY_CALL, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, 0, HOTGLU_ALPHA | HOTGLU_COVERAGE},
    {"3.0", BY_LIBRARY, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_FLOAT, 0, 0},
    {"3.0", BY_LIBRARY, GL_COMPRESSED_RGB, GL_RGB, GL_UNSIGNED_BYTE, 0, 0},
    {"3.0", BY_LIBRARY, GL_RGB9_E5, GL_RGB, GL_FLOAT, 0, 0},
    {"3.0", BY_CALL, GL_RGBA32F, GL_RGBA, GL_FLOAT, 0, 0},
    {ES("3.0"), BY_LIBRARY, GL_RGBA32F, GL_RGBA, GL_FLOAT, 0, 0},
    {ES("3.0"), BY_LIBRARY, GL_SRGB8, GL_RGB, GL_UNSIGNED_BYTE, 0, 0},
    {ES("2.0"), BY_LIBRARY, GL_RGBA, GL_RGBA, GL_FLOAT, 0, 0},
};

TEST_EACH(the_library_does_what_a_driver_cannot, COUNT(requests))
{
    const hotglu_options *const options =
        OPTIONS(.flags = requests[index].flags | HOTGLU_DRIVER, .filter = requests[index].filter);
    start((struct driver){.version = requests[index].version}, 16, 8, requests[index].format,
          requests[index].type);
    require_generator(requests[index].generator, requests[index].internal_format, options);
    if (requests[index].generator == BY_LIBRARY)
        require_chain(GL_TEXTURE_2D, options, 0);
}

TEST_EACH(the_library_makes_them_with_no_hint_in_a_list_or_above_a_base_level, 3)
{
    start((struct driver){.version = "3.0"}, 16, 8, GL_RGBA, GL_UNSIGNED_BYTE);
    gl.state.list = index == 1;
    gl.state.texture.base_level = index == 2;
    require_generator(BY_LIBRARY, GL_RGBA, index ? OPTIONS(.flags = HOTGLU_DRIVER) : NULL);
}

static void upload_top(GLenum target, GLint internal_format)
{
    glTexImage2D(target, 0, internal_format, image.width, image.height, 0, image.format, image.type,
                 image.pixels);
}

TEST_EACH(regeneration_calls_the_driver_or_reads_level_0_back, COUNT(drivers))
{
    start(drivers[index].driver, 16, 8, GL_RGBA, GL_UNSIGNED_BYTE);
    upload_top(GL_TEXTURE_2D, GL_RGBA);
    struct gl_state expected = clutter_state();
    GLenum generator = 0;
    const GLint error =
        hotglu_regenerate(GL_TEXTURE_2D, OPTIONS(.flags = HOTGLU_DRIVER, .levels = 3), &generator);
    ck_assert_int_eq(error, gl_has(0, 31, NULL) ? 0 : GLU_INCOMPATIBLE_GL_VERSION);
    if (error)
        return;
    const bool by_call = drivers[index].generator == BY_CALL;
    ck_assert_uint_eq(generator, by_call ? BY_CALL : BY_LIBRARY);
    ck_assert_uint_eq(gl.generate_count, by_call);
    ck_assert_uint_eq(gl.read_count, !by_call);
    ck_assert_uint_eq(gl.upload_count, by_call ? 1 : 3);
    require_chain(GL_TEXTURE_2D, OPTIONS(.levels = by_call ? 1 : 3), 0);
    expected.texture.max_level = drivers[index].max_level ? 2 : 1000;
    ck_assert(gl_same_state(&gl.state, &expected));
}

TEST(regeneration_takes_another_filter_and_keeps_the_size_and_internal_format)
{
    const GLenum face = GL_TEXTURE_CUBE_MAP_NEGATIVE_X;
    start((struct driver){.version = "3.0"}, 23, 23, GL_RGBA, GL_UNSIGNED_BYTE);
    upload_top(face, GL_SRGB8_ALPHA8);
    for (GLenum filter = HOTGLU_FILTER_BOX; filter <= HOTGLU_FILTER_SHARP; filter++) {
        ck_assert_int_eq(hotglu_regenerate(face, OPTIONS(.filter = filter), NULL), 0);
        require_chain(face, OPTIONS(.filter = filter, .flags = HOTGLU_NPOT), 1);
        ck_assert_int_eq(gl_level(face, 4)->internal_format, GL_SRGB8_ALPHA8);
    }
}

TEST_EACH(regeneration_keeps_deep_colour_and_depth, 2)
{
    start((struct driver){0}, 8, 8, index ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT);
    gl.colour_bits = index ? 0 : 16;
    gl.depth_bits = index ? 24 : 0;
    upload_top(GL_TEXTURE_2D, index ? GL_DEPTH_COMPONENT24 : GL_RGBA16);
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), 0);
    require_chain(GL_TEXTURE_2D, NULL, 1);
}

TEST(on_es_regeneration_needs_no_hint)
{
    start((struct driver){.version = ES("3.1")}, 8, 8, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV);
    gl.colour_bits = 10;
    upload_top(GL_TEXTURE_2D, GL_RGB10_A2);
    ck_assert_int_eq(hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL), 0);
    ck_assert_uint_eq(gl.generate_count, 1);
}

TEST(regeneration_skips_alpha_options_for_a_texture_with_no_alpha)
{
    GLenum generator = 0;
    start((struct driver){.version = "3.0"}, 8, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE);
    gl.colour_bits = 0;
    upload_top(GL_TEXTURE_2D, GL_LUMINANCE8);
    hotglu_regenerate(GL_TEXTURE_2D,
                      OPTIONS(.flags = HOTGLU_DRIVER | HOTGLU_ALPHA | HOTGLU_COVERAGE), &generator);
    ck_assert_uint_eq(generator, BY_CALL);
}
