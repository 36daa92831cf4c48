/* These cases call the builders while other GL state is set: a pending error, a display list, an
 * unpack buffer or pixel transfer. check_build also checks that the call changes no state. */
#include "conformance/image/image.h"

#include <math.h>

static const struct build plain = {
    .target = GL_TEXTURE_2D, .size = {27, 19, 1}, .format = GL_RGBA, .type = GL_UNSIGNED_BYTE};

static const struct texture_kind bytes = {GL_TEXTURE_2D, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE};

static void build_between(void (*before)(void), void (*after)(void))
{
    struct build build = plain;
    build.before = before;
    build.after = after;
    check_build(&build);
}

static void raise_error(void)
{
    glLineWidth(-1);
}

static void expect_error(void)
{
    if (glGetError() != GL_INVALID_VALUE)
        fail_with(GL_ERROR, BREAKS_CONTRACT, "the call consumed the GL error that was pending");
}

CASE(state, pending_error, .also = IN_CORE | IN_ES)
{
    build_between(raise_error, expect_error);
}

static GLuint list;

static void begin_list(void)
{
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
}

static void play_list(void)
{
    glEndList();
    check_level_size(plain.target, 0, (struct ref_size){0}, BREAKS_SPEC);
    glCallList(list);
    glDeleteLists(list, 1);
}

CASE(state, display_list, .context = COMPATIBILITY)
{
    need_texture(&bytes);
    /* A question to the proxy is answered at once, and is not compiled. */
    begin_list();
    control_proxy(&bytes, (struct ref_size){8, 2, 1});
    glEndList();
    glDeleteLists(list, 1);
    build_between(begin_list, play_list);
}

static const struct feature pixel_buffers = {21, .es = 30};
static GLuint buffer;

static void bind_buffer(void)
{
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_UNPACK_BUFFER, 4096, NULL, GL_STATIC_DRAW);
}

static void delete_buffer(void)
{
    glDeleteBuffers(1, &buffer);
}

CASE(state, unpack_buffer, .worst = BREAKS_CONTRACT, .also = IN_CORE | IN_ES)
{
    need_feature(&pixel_buffers);
    build_between(bind_buffer, delete_buffer);
}

CASE(state, offset_into_unpack_buffer, .worst = BREAKS_CONTRACT, .also = IN_CORE | IN_ES)
{
    need_feature(&pixel_buffers);
    control_state(&plain.store, NULL);
    new_texture(&bytes);
    bind_buffer();
    struct build build = plain;
    build.internal_format = bytes.internal_format;
    const void *const offset = (const void *)16; // NOLINT(performance-no-int-to-ptr)
    if (end_control())
        check_code(BREAKS_CONTRACT, "the call", GLU_INVALID_OPERATION,
                   call_builder(&build, offset));
    delete_buffer();
}

#define RED_SCALE 0.6f

/* Checks that every level of the white image has had its red scaled exactly once. */
static void check_tinted(const struct ref_image *white)
{
    struct ref_image tinted = ref_copy(white);
    for (size_t i = 0; i < tinted.count; i += tinted.channels)
        tinted.values[i] = round(RED_SCALE * tinted.values[i]);
    struct bounds bounds = exact_bounds(&tinted, BREAKS_SPEC, 0.5);
    glPixelTransferf(GL_RED_SCALE, 1);
    for (int level = 0; level < ref_level_count(tinted.size); level++) {
        if (check_level_size(plain.target, level, bounds.low.size, BREAKS_SPEC))
            check_level(plain.target, level, &bounds);
        halve_bounds(&bounds);
    }
    free_bounds(&bounds);
    ref_free(&tinted);
}

static void start_tinting(void)
{
    new_texture(&bytes);
    set_store(UNPACK, &plain.store);
    glPixelTransferf(GL_RED_SCALE, RED_SCALE);
}

CASE(state, pixel_transfer, .context = COMPATIBILITY)
{
    struct build build = plain;
    build.size = (struct ref_size){8, 8, 1};
    build.internal_format = bytes.internal_format;
    need_texture(&bytes);
    struct ref_image image = test_image(build.size, build.format, build.type, WHITE);
    const void *const white = laid_out(&image, &build.store);
    control_state(&plain.store, NULL);
    control_proxy(&bytes, build.size);
    start_tinting();
    struct ref_size size = build.size;
    for (int level = 0; level < ref_level_count(build.size); level++, size = ref_half_size(size))
        tex_image(build.target, level, build.internal_format, size, build.format, build.type,
                  white);
    check_tinted(&image);
    if (end_control()) {
        start_tinting();
        check_code(BREAKS_SPEC, "the call", 0, call_builder(&build, white));
        check_tinted(&image);
    }
    ref_free(&image);
}
