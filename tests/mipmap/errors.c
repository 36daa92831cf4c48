/* These tests check the return codes, and the order in which errors are found. */
#include "tests/mipmap/checks.h"

#include <limits.h>

enum { MOST = 1 << 24, REFUSED = GL_RGB10, BUILDER_COUNT = 6 };

/* Returns a valid call to one of the six builders. */
static struct trial good_call(size_t builder)
{
    static const struct range range = {0, 0, 1};
    const size_t dimensions = builder % 3 + 1;
    gl_start((struct driver){.refused_format = REFUSED});
    return with_defaults((struct trial){.dimensions = dimensions,
                                        .size = {2, dimensions > 1 ? 2 : 1, dimensions > 2 ? 2 : 1},
                                        .range = builder < 3 ? NULL : &range});
}

static void require_refusal(const struct trial *trial, const void *data, GLint expected)
{
    struct gl_state before = gl.state;
    const GLint code = call_builder(&ours, trial, data);
    INSIST(trial, code == expected, "it returned %d, not %d", code, expected);
    /* The library cannot try a bad internal format without raising a GL error. */
    if (trial->internal_format == REFUSED && code == GLU_INVALID_ENUM)
        before.error = gl.state.error;
    INSIST(trial, !gl.upload_count && gl_same_state(&before, &gl.state), "a refusal changed GL");
}

/* It starts with every fault at once, and mends them one by one. */
TEST_EACH(the_builders_check_in_order, BUILDER_COUNT)
{
    const struct trial good = good_call(index);
    struct trial trial = good;
    gl.driver.no_context = true;
    gl.state.unpack.store = (struct ref_store){
        .alignment = 1, .row_length = INT_MAX, .skip_rows = INT_MAX, .swap_bytes = true};
    trial.internal_format = REFUSED;
    trial.range = good.range ? &(struct range){0, 1, 0} : NULL;
    trial.size.width = 0;
    trial.type = GL_UNSIGNED_SHORT_5_6_5;
    trial.format = GL_INTENSITY;
    require_refusal(&trial, NULL, GLU_INVALID_ENUM);
    trial.format = GL_RGBA;
    require_refusal(&trial, NULL, GLU_INVALID_OPERATION);
    trial.type = GL_BITMAP;
    require_refusal(&trial, NULL, GLU_INVALID_VALUE);
    trial.size = good.size;
    if (trial.dimensions == 3)
        require_refusal(&trial, NULL, GLU_INVALID_ENUM);
    trial.type = GL_SHORT;
    if (trial.range)
        require_refusal(&trial, untouchable(), GLU_INVALID_VALUE);
    trial.range = good.range;
    require_refusal(&trial, NULL, GLU_INVALID_VALUE);
    require_refusal(&trial, untouchable(), GLU_INVALID_OPERATION);
    gl.driver.no_context = false;
    require_refusal(&trial, untouchable(), GLU_OUT_OF_MEMORY);
    gl.state.unpack.store.skip_rows = gl.state.unpack.store.row_length = 0;
    require_refusal(&trial, (GLshort[32]){0}, GLU_INVALID_ENUM);
    try_build(good);
}

TEST_EACH(only_the_listed_formats_and_types_are_known, BUILDER_COUNT)
{
    const struct trial good = good_call(index);
    for (GLenum name = 0; name < 0x10000; name++) {
        struct trial bad_format = good, bad_type = good;
        bad_format.format = bad_type.type = name;
        if (!ref_format(name) || name == GL_STENCIL_INDEX)
            require_refusal(&bad_format, untouchable(), GLU_INVALID_ENUM);
        if (!ref_type(name))
            require_refusal(&bad_type, untouchable(), GLU_INVALID_ENUM);
    }
}

TEST_EACH(each_type_is_taken_with_just_the_formats_that_suit_it, BUILDER_COUNT)
{
    struct trial trial = good_call(index);
    for (size_t i = 0; i < (REF_FORMAT_COUNT - 1) * REF_TYPE_COUNT; i++) {
        trial.format = ref_formats[i / REF_TYPE_COUNT].value;
        trial.type = ref_types[i % REF_TYPE_COUNT].value;
        gl_forget();
        if (!ref_legal(ref_format(trial.format), ref_type(trial.type)))
            require_refusal(&trial, untouchable(), GLU_INVALID_OPERATION);
        else if (trial.type == GL_BITMAP && trial.dimensions == 3)
            require_refusal(&trial, untouchable(), GLU_INVALID_ENUM);
        else
            try_build(trial);
    }
}

TEST_EACH(a_side_below_1_or_above_2_to_the_24_is_refused, BUILDER_COUNT)
{
    static const GLsizei bad[] = {0, -1, INT_MIN, MOST + 1, 2 * MOST, INT_MAX};
    const struct trial good = good_call(index);
    for (size_t i = 0; i < COUNT(bad) * good.dimensions; i++) {
        struct trial trial = good;
        size_t *const sides[] = {&trial.size.width, &trial.size.height, &trial.size.depth};
        *sides[i / COUNT(bad)] = (size_t)bad[i % COUNT(bad)];
        require_refusal(&trial, untouchable(), GLU_INVALID_VALUE);
    }
}

TEST(null_data_for_one_2d_texel_is_passed_on)
{
    start_default();
    ck_assert_int_eq(gluBuild1DMipmaps(GL_TEXTURE_1D, 1, 1, GL_RED, GL_BYTE, NULL),
                     GLU_INVALID_VALUE);
    ck_assert_int_eq(gluBuild3DMipmaps(GL_TEXTURE_3D, 1, 1, 1, 1, GL_RED, GL_BYTE, NULL),
                     GLU_INVALID_VALUE);
    gl.state.unpack.store.skip_pixels = 3;
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 1, 1, GL_RED, GL_BYTE, NULL), 0);
    ck_assert(gl.upload_count == 1 && upload_has_size(0, 1, 1, 1) && !gl.uploads[0].data);
}

static const struct trial too_large[] = {
    {.size = {MOST, MOST}},
    {.size = {1 << 18, (1 << 18) + 1}},
    {.size = {1 << 16, (1 << 16) + 1}, .format = GL_RGBA, .type = GL_FLOAT},
    {.size = {MOST, MOST}, .type = GL_BITMAP},
    {.size = {2, 64}, .layout.store.row_length = INT_MAX},
    {.size = {2, 2}, .layout.store = {.row_length = INT_MAX, .skip_rows = INT_MAX}},
    /* The sizes of these images wrap round to 0 in 64 bits. */
    {.dimensions = 3, .size = {MOST, MOST, 1 << 16}},
    {.dimensions = 3, .size = {MOST, MOST, MOST}, .format = GL_RGBA, .type = GL_FLOAT},
    {.dimensions = 3,
     .size = {2, 2, 1},
     .layout.store = {.row_length = 1 << 30, .image_height = 1 << 30, .skip_images = 16}},
};

TEST_EACH(an_image_over_2_to_the_36_bytes_is_refused_unread, COUNT(too_large))
{
    struct trial trial = with_defaults(too_large[index]);
    start_default();
    gl.state.unpack.store = trial.layout.store;
    require_refusal(&trial, untouchable(), GLU_OUT_OF_MEMORY);
    if (trial.dimensions == 3)
        return;
    ck_assert_int_eq(call_scale(&trial, untouchable(), untouchable()), GLU_OUT_OF_MEMORY);

    start_default();
    gl.state.pack.store = trial.layout.store;
    trial.out.size = trial.size;
    trial.size = (struct ref_size){1, 1, 1};
    ck_assert_int_eq(call_scale(&trial, untouchable(), untouchable()), GLU_OUT_OF_MEMORY);
}

TEST(an_image_that_passes_the_end_of_the_address_space_is_refused)
{
    const struct trial trial = with_defaults((struct trial){.size = {64, 64}});
    void *const near_the_end = (void *)(UINTPTR_MAX - 100); // NOLINT(performance-no-int-to-ptr)
    start_default();
    require_refusal(&trial, near_the_end, GLU_OUT_OF_MEMORY);
    ck_assert_int_eq(call_scale(&trial, near_the_end, untouchable()), GLU_OUT_OF_MEMORY);
}

TEST_EACH(an_internal_format_that_the_proxy_and_the_target_refuse_is_an_error, BUILDER_COUNT)
{
    struct trial trial = good_call(index);
    gl.driver.refuses_silently = true;
    trial.internal_format = REFUSED;
    require_refusal(&trial, (GLubyte[32]){0}, GLU_INVALID_ENUM);
    ck_assert_uint_eq(gl.errors_raised, 1);
}

TEST_EACH(es_3_1_reports_a_refused_internal_format, 2)
{
    const struct trial trial =
        with_defaults((struct trial){.size = {4, 4}, .internal_format = REFUSED});
    gl_start((struct driver){.version = "OpenGL ES 3.1", .refused_format = REFUSED});
    if (index)
        try_build((struct trial){.size = {8, 8}});
    const size_t upload_count = gl.upload_count;
    ck_assert_int_eq(call_builder(&ours, &trial, (GLubyte[16]){0}), GLU_INVALID_ENUM);
    ck_assert_uint_eq(gl.upload_count, upload_count);
}

TEST(textures_that_the_version_lacks_are_refused_without_a_gl_error)
{
    struct trial trial = good_call(0);
    gl_start((struct driver){.version = "OpenGL ES 3.2"});
    require_refusal(&trial, untouchable(), GLU_INCOMPATIBLE_GL_VERSION);
    trial = good_call(2);
    gl_start((struct driver){.version = "1.1"});
    require_refusal(&trial, untouchable(), GLU_INCOMPATIBLE_GL_VERSION);
    gl_start((struct driver){.version = "1.1", .extensions = "GL_EXT_texture3D"});
    try_build(trial);
}

TEST_EACH(scaling_checks_in_order_whichever_side_is_at_fault, 4)
{
    struct trial trial = with_defaults((struct trial){.format = GL_RGBA});
    size_t *const sides[] = {&trial.size.width, &trial.size.height, &trial.out.size.width,
                             &trial.out.size.height};
    GLenum *const type = index % 2 ? &trial.type : &trial.out.type;
    GLenum *const other_type = index % 2 ? &trial.out.type : &trial.type;
    size_t *const side = sides[index], *const other_side = sides[(index + 1) % 4];
    start_default();
    *side = 0;
    *other_side = (size_t)-1;
    *type = GL_DOUBLE;
    *other_type = GL_UNSIGNED_BYTE_3_3_2;
    ck_assert_int_eq(call_scale(&trial, NULL, NULL), 0);
    *side = MOST + 1;
    ck_assert_int_eq(call_scale(&trial, NULL, NULL), GLU_INVALID_VALUE);
    *other_side = 1;
    ck_assert_int_eq(call_scale(&trial, NULL, NULL), GLU_INVALID_ENUM);
    *type = GL_BYTE;
    trial.format = GL_INTENSITY;
    ck_assert_int_eq(call_scale(&trial, NULL, NULL), GLU_INVALID_ENUM);
    trial.format = GL_RGBA;
    ck_assert_int_eq(call_scale(&trial, NULL, NULL), GLU_INVALID_OPERATION);
    *other_type = GL_BYTE;
    ck_assert_int_eq(call_scale(&trial, untouchable(), untouchable()), GLU_INVALID_VALUE);
    *side = 1;
    ck_assert_int_eq(call_scale(&trial, NULL, untouchable()), GLU_INVALID_VALUE);
    ck_assert_int_eq(call_scale(&trial, untouchable(), NULL), GLU_INVALID_VALUE);
}
