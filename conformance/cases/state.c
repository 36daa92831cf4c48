/* The builders among other GL state. Every build is also checked for what it leaves changed. */
#include "conformance/image/image.h"

static const struct build plain = {.target = GL_TEXTURE_2D,
                                   .size = {27, 19, 1},
                                   .format = GL_RGBA,
                                   .type = GL_UNSIGNED_BYTE,
                                   .internal_format = GL_RGBA8};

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
        fail(BREAKS_CONTRACT, "the call consumed the GL error that was pending");
}

CASE(state, pending_error, .context = COMPATIBILITY)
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
    build_between(begin_list, play_list);
}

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

CASE(state, unpack_buffer, .worst = BREAKS_CONTRACT)
{
    need_gl(21, NULL);
    build_between(bind_buffer, delete_buffer);
}

CASE(state, offset_into_unpack_buffer, .worst = BREAKS_CONTRACT)
{
    need_gl(21, NULL);
    new_texture(plain.target);
    bind_buffer();
    const GLint code = call_builder(&plain, (const void *)16); // NOLINT(performance-no-int-to-ptr)
    check_code(BREAKS_CONTRACT, "the call", GLU_INVALID_OPERATION, code);
    delete_buffer();
}

CASE(state, pixel_transfer, .context = COMPATIBILITY)
{
    struct build build = plain;
    build.size = (struct ref_size){8, 8, 1};
    struct ref_image image = test_image(build.size, build.format, build.type, WHITE);
    new_texture(build.target);
    glPixelTransferf(GL_RED_SCALE, 0.6f);
    check_code(BREAKS_SPEC, "the call", 0, call_builder(&build, laid_out(&image, &build.store)));
    glPixelTransferf(GL_RED_SCALE, 1);

    for (size_t i = 0; i < image.count; i += image.channels)
        image.values[i] *= 0.6;
    struct bounds bounds = exact_bounds(&image, BREAKS_SPEC, 0.5);
    for (int level = 0; level < ref_level_count(build.size); level++) {
        if (check_level_size(build.target, level, bounds.low.size, BREAKS_SPEC))
            check_level(build.target, level, &bounds);
        halve_bounds(&bounds);
    }
    free_bounds(&bounds);
    ref_free(&image);
}
