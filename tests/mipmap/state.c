/* These tests run the image functions amid GL state, in every kind of context. Each trial also
 * checks that the state is unchanged, and that no GL error was raised. */
#include "tests/mipmap/checks.h"

static const struct {
    struct driver driver;
    bool counts_channels; /* takes 3 and 4 as internal formats */
} contexts[] = {
    {{.version = "1.0"}, true},
    {{.version = "1.1.0"}, true},
    {{.version = "1.2 (2.1 Mesa 7.0.4)"}, true},
    {{.version = "1.5", .extensions = "GL_ARB_pixel_buffer_object"}, true},
    {{.version = "2.0", .extensions = "GL_ARB_pixel_buffer_objects"}, true},
    {{.version = "2.1 Mesa 22.3.6"}, true},
    {{.version = "3.0"}, true},
    {{.version = "3.0", .forward_compatible = true}, false},
    {{.version = "3.1", .extensions = "GL_ARB_sync"}, false},
    {{.version = "3.1", .extensions = "GL_ARB_compatibility GL_ARB_sync"}, true},
    {{.version = "3.2", .core = true}, false},
    {{.version = "4.5 (Core Profile) Mesa 22.3.6", .core = true}, false},
    {{.version = "4.6.0 NVIDIA 535.54.03"}, true},
    {{.version = "OpenGL ES-CM 1.1"}, false},
    {{.version = "OpenGL ES 2.0"}, false},
    {{.version = "OpenGL ES 2.0", .extensions = "GL_EXT_unpack_subimage GL_NV_pack_subimage"},
     false},
    {{.version = "OpenGL ES 3.0"}, false},
    {{.version = "OpenGL ES 3.2 Mesa 22.3.6"}, false},
};

/* Leaves out what a program could not have set. */
static void keep_possible(struct ref_store *store, const char *subimage_extension)
{
    if (!gl_has(0, NEVER, NULL))
        store->swap_bytes = store->lsb_first = false;
    if (!gl_has(0, 30, subimage_extension))
        store->row_length = store->skip_pixels = store->skip_rows = 0;
}

TEST_EACH(good_calls_raise_no_error_and_restore_the_state, COUNT(contexts))
{
    uint64_t seed = index;
    gl_start(contexts[index].driver);
    if (gl_has(21, 30, "GL_ARB_pixel_buffer_object")) {
        gl.state.unpack = (struct pixel_state){.buffer = 7};
        gl.state.pack = (struct pixel_state){.buffer = 8};
    }
    const bool exists[] = {true, gl_has(0, NEVER, NULL), true, gl_has(12, 30, NULL)};
    for (size_t i = 0; i < 120; i++) {
        const size_t dimensions = i % 4;
        struct trial trial =
            dimensions ? random_build(&seed, dimensions, 200) : random_scale(&seed, 200);
        keep_possible(&trial.layout.store, "GL_EXT_unpack_subimage");
        keep_possible(&trial.out.layout.store, "GL_NV_pack_subimage");
        if (exists[dimensions])
            (dimensions ? try_build : try_scale)(trial);
    }
}

TEST_EACH(a_pending_error_is_neither_consumed_nor_taken_for_a_refusal, COUNT(contexts))
{
    gl_start(contexts[index].driver);
    gl.state.error = GL_STACK_OVERFLOW;
    try_build((struct trial){.size = {5, 7}});
    try_scale((struct trial){.size = {5, 7}});
    ck_assert_uint_eq(glGetError(), GL_STACK_OVERFLOW);
}

static GLint uploaded_as(GLint internal_format)
{
    try_build(
        (struct trial){.size = {4, 4}, .format = GL_BGRA, .internal_format = internal_format});
    return gl.uploads[0].internal_format;
}

TEST_EACH(internal_formats_3_and_4_are_spelled_out_where_they_are_gone, COUNT(contexts))
{
    gl_start(contexts[index].driver);
    ck_assert_int_eq(uploaded_as(3), contexts[index].counts_channels ? 3 : GL_RGB);
    ck_assert_int_eq(uploaded_as(4), contexts[index].counts_channels ? 4 : GL_RGBA);
}

TEST(bgr_and_bgra_mean_rgb_and_rgba_on_desktop_gl_only)
{
    start_default();
    ck_assert_int_eq(uploaded_as(GL_BGR), GL_RGB);
    ck_assert_int_eq(uploaded_as(GL_BGRA), GL_RGBA);
    gl_start((struct driver){.version = "OpenGL ES 2.0",
                             .extensions = "GL_EXT_texture_format_BGRA8888"});
    ck_assert_int_eq(uploaded_as(GL_BGRA), GL_BGRA);
}

TEST(any_internal_format_that_the_driver_takes_is_passed_on)
{
    static const GLint formats[] = {1, 2, GL_INTENSITY, GL_COMPRESSED_RGB, GL_SRGB8, 0x7777};
    start_default();
    for (size_t i = 0; i < COUNT(formats); i++)
        ck_assert_int_eq(uploaded_as(formats[i]), formats[i]);
}

TEST_EACH(it_works_inside_a_display_list, 3)
{
    gl_start((struct driver){.max_size = 16});
    gl.state.list = 1;
    try_build((struct trial){.dimensions = index + 1, .size = {40, index ? 9 : 1}});
}

TEST(image_height_and_skip_images_count_only_in_3d)
{
    const struct layout layout = {.store = {.image_height = 9, .skip_images = 5}};
    start_default();
    try_build((struct trial){.dimensions = 1, .size = {4}, .layout = layout});
    try_build((struct trial){.size = {4, 4}, .layout = layout});
    try_build((struct trial){.size = {5, 3}, .layout = layout});
    try_scale((struct trial){.size = {5, 3}, .layout = layout});
}

static void *offset(uintptr_t bytes)
{
    return (void *)bytes; // NOLINT(performance-no-int-to-ptr)
}

TEST_EACH(an_offset_into_a_bound_buffer_is_refused, 3)
{
    const struct trial trial = with_defaults((struct trial){.dimensions = index + 1, .size = {4}});
    start_default();
    gl.state.unpack.buffer = 7;
    const struct gl_state before = gl.state;
    ck_assert_int_eq(call_builder(&ours, &trial, offset(1)), GLU_INVALID_OPERATION);
    ck_assert_int_eq(call_builder(&ours, &trial, offset(4095)), GLU_INVALID_OPERATION);
    ck_assert_int_eq(call_builder(&ours, &trial, NULL), GLU_INVALID_VALUE);
    ck_assert(!gl.upload_count && gl_same_state(&before, &gl.state));
}

TEST_EACH(scaling_refuses_an_offset_into_a_bound_buffer, 2)
{
    const struct trial trial = with_defaults((struct trial){0});
    GLubyte texel = 0;
    start_default();
    struct pixel_state *const bound = index ? &gl.state.pack : &gl.state.unpack;
    bound->buffer = 7;
    const struct gl_state before = gl.state;
    ck_assert_int_eq(call_scale(&trial, index ? &texel : offset(64), index ? offset(64) : &texel),
                     GLU_INVALID_OPERATION);
    ck_assert(gl_same_state(&before, &gl.state));
}
