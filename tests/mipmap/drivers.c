/* These tests run the builders on drivers that are unlike Mesa's usual ones, and on the less usual
 * targets. */
#include "tests/mipmap/checks.h"

TEST(a_proxy_that_answers_with_another_width_has_not_refused)
{
    gl_start((struct driver){.shifts_answers = true, .max_size = 256});
    try_build((struct trial){.size = {256, 256}, .top = {256, 256, 1}});
    try_build((struct trial){.size = {1024, 16}, .top = {256, 4, 1}});
}

TEST(the_size_limit_holds_over_a_proxy_that_takes_anything)
{
    gl_start((struct driver){.takes_any_size = true});
    try_build((struct trial){.size = {65536, 2}, .top = {16384, 1, 1}});
    try_build((struct trial){.dimensions = 1, .size = {32768}, .top = {16384, 1, 1}});
    gl_start((struct driver){
        .takes_any_size = true, .max_size = 64, .max_3d_size = 8, .max_cube_size = 16});
    try_build((struct trial){.size = {16, 256}, .top = {4, 64, 1}});
    try_build((struct trial){.dimensions = 3, .size = {4, 8, 32}, .top = {1, 2, 8}});
    try_build((struct trial){
        .size = {32, 32}, .target = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, .top = {16, 16, 1}});
}

static const struct {
    GLenum target, proxy;
    size_t dimensions;
    struct ref_size size;
} targets[] = {
    {GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, 3, {64, 64, 4}},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 3, {8, 8, 6}},
    {GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, 2, {16, 4, 1}},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, 2, {16, 4, 1}},
};

/* No volume can be DXT1, and an array can. */
TEST_EACH(each_target_asks_its_own_proxy, COUNT(targets))
{
    gl_start((struct driver){.version = "4.5"});
    try_build((struct trial){.dimensions = targets[index].dimensions,
                             .size = targets[index].size,
                             .target = targets[index].target,
                             .internal_format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                             .range = &(struct range){0, 0, 0}});
    ck_assert_uint_eq(gl.question.target, targets[index].proxy);
}

TEST_EACH(an_array_keeps_to_the_limits_of_2d_and_not_of_3d, 3)
{
    static const GLubyte texels[MAX_LAYERS][2][64];
    gl_start((struct driver){.version = index == 2 ? "OpenGL ES 3.0" : "3.0",
                             .takes_any_size = index == 1,
                             .max_size = 32,
                             .max_3d_size = 4});
    ck_assert_int_eq(gluBuild3DMipmaps(GL_TEXTURE_2D_ARRAY, GL_RGBA, 64, 2, MAX_LAYERS, GL_RED,
                                       GL_UNSIGNED_BYTE, texels),
                     0);
    ck_assert(gl.upload_count == 6 && !gl.errors_raised);
    ck_assert(gl.uploads[0].image.size.width == 32 && gl.uploads[0].image.size.depth == MAX_LAYERS);
}

TEST_EACH(a_driver_that_always_skips_images_is_told_to_skip_none, 2)
{
    gl_start((struct driver){.version = "1.4 (2.1 Mesa)", .always_skips_images = true});
    const struct layout layout = {.store = {.image_height = 9, .skip_images = 5}};
    try_build((struct trial){.dimensions = index + 1, .size = {8, 4 * index}, .layout = layout});
    try_build((struct trial){.dimensions = index + 1, .size = {5, 3 * index}, .layout = layout});
}

TEST_EACH(a_driver_that_cannot_skip_images_is_not_asked_about_it, 2)
{
    gl_start(
        (struct driver){.version = index ? "1.5 gl4es wrapper 1.1.4" : "2.1 gl4es wrapper 1.1.4",
                        .lacks_image_store = true});
    try_build((struct trial){.dimensions = 1, .size = {5}});
    try_build((struct trial){.size = {5, 3}});
    try_scale((struct trial){.size = {5, 3}});
}

TEST_EACH(an_internal_format_that_only_the_proxy_refuses_is_fitted_and_built, 3)
{
    gl_start((struct driver){.unproxied_format = GL_RGB10, .max_texels = 16});
    const struct ref_size sizes[] = {{32, 1, 1}, {8, 8, 1}, {8, 4, 4}};
    const struct trial trial = {.dimensions = index + 1,
                                .size = sizes[index],
                                .internal_format = GL_RGB10,
                                .top = ref_half_size(sizes[index])};
    try_build(trial);
    /* Build again over the same levels, and then into a display list. */
    const struct trial complete = with_defaults(trial);
    ck_assert_int_eq(call_builder(&ours, &complete, (GLubyte[128]){0}), 0);
    gl.state.list = 1;
    try_build(trial);
}

static const struct driver early_volumes[] = {
    {.version = "1.1", .extensions = "GL_EXT_texture3D"},
    {.version = "OpenGL ES 2.0", .extensions = "GL_OES_texture_3D"},
};

TEST_EACH(an_extension_gives_volumes_early, COUNT(early_volumes))
{
    gl_start(early_volumes[index]);
    try_build((struct trial){.dimensions = 3, .size = {4, 3, 8}});
}

static const struct driver early_buffers[] = {
    {.version = "1.4", .extensions = "GL_ARB_vertex_buffer_object GL_ARB_pixel_buffer_object"},
    {.version = "1.4", .extensions = "GL_ARB_vertex_buffer_object GL_EXT_pixel_buffer_object"},
    {.version = "2.0", .extensions = "GL_EXT_pixel_buffer_object"},
    {.version = "OpenGL ES 2.0", .extensions = "GL_NV_pixel_buffer_object"},
};

TEST_EACH(a_pixel_buffer_that_an_extension_gives_is_set_aside, COUNT(early_buffers))
{
    gl_start(early_buffers[index]);
    gl.state.unpack = (struct pixel_state){.buffer = 7};
    try_build((struct trial){.size = {4, 3}});
}

TEST(an_extension_gives_gl_1_0_a_proxy)
{
    static const GLubyte texels[128 * 64];
    gl_start((struct driver){.version = "1.0", .extensions = "GL_EXT_texture", .max_texels = 1000});
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 128, 64, GL_RED, GL_UNSIGNED_BYTE, texels),
                     0);
    ck_assert(upload_has_size(0, 32, 16, 1));
}
