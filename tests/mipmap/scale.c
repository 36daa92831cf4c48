/* These tests check gluScaleImage's types and pack state, and its use in place or without a
 * context. */
#include "tests/mipmap/checks.h"
#include "tests/support/random.h"

#include <math.h>
#include <string.h>

static void convert(GLenum format, GLsizei count, GLenum type_in, const void *in, GLenum type_out,
                    void *out)
{
    start_default();
    ck_assert_int_eq(gluScaleImage(format, count, 1, type_in, in, count, 1, type_out, out), 0);
}

TEST_EACH(every_pair_of_types_converts_and_scales, REF_TYPE_COUNT)
{
    static const struct ref_size sizes[] = {{9, 5, 1}, {4, 3, 1}, {13, 7, 1}};
    const struct ref_type *const in = &ref_types[index];
    uint64_t seed = index;
    start_default();
    for (const struct ref_type *out = ref_types; out < ref_types + REF_TYPE_COUNT; out++)
        for (size_t i = 0; i < REF_FORMAT_COUNT * COUNT(sizes); i++) {
            const struct ref_format *const format = &ref_formats[i / COUNT(sizes)];
            struct trial trial = {.size = sizes[0],
                                  .format = format->value,
                                  .type = in->value,
                                  .seed = random_next(&seed),
                                  .out = {sizes[i % COUNT(sizes)], out->value}};
            trial.layout = random_layout(&seed, trial.size, 2);
            trial.out.layout = random_layout(&seed, trial.out.size, 2);
            if (ref_legal(format, in) && ref_legal(format, out))
                try_scale(trial);
        }
}

TEST(types_convert_by_their_full_ranges)
{
    const GLubyte bytes[] = {0, 51, 255};
    GLushort shorts[3];
    GLfloat floats[3];
    GLuint words[3];
    GLbyte signed_bytes[3];
    convert(GL_RED, 3, GL_UNSIGNED_BYTE, bytes, GL_UNSIGNED_SHORT, shorts);
    ck_assert(shorts[0] == 0 && shorts[1] == 13107 && shorts[2] == 65535);
    convert(GL_RED, 3, GL_UNSIGNED_SHORT, shorts, GL_UNSIGNED_INT, words);
    ck_assert(words[0] == 0 && words[1] == 0x33333333 && words[2] == 0xffffffff);
    convert(GL_RED, 3, GL_UNSIGNED_INT, words, GL_FLOAT, floats);
    ck_assert(floats[0] == 0 && floats[1] == (GLfloat)0.2 && floats[2] == 1);
    convert(GL_RED, 3, GL_FLOAT, floats, GL_BYTE, signed_bytes);
    ck_assert(signed_bytes[0] == 0 && signed_bytes[1] == 25 && signed_bytes[2] == 127);
}

TEST_EACH(indices_convert_by_value, 2)
{
    const GLenum format = index ? GL_STENCIL_INDEX : GL_COLOR_INDEX;
    const GLushort shorts[] = {7, 300};
    GLfloat floats[2];
    GLubyte bytes[2];
    convert(format, 2, GL_UNSIGNED_SHORT, shorts, GL_FLOAT, floats);
    ck_assert(floats[0] == 7 && floats[1] == 300);
    convert(format, 2, GL_FLOAT, floats, GL_UNSIGNED_BYTE, bytes);
    ck_assert(bytes[0] == 7 && bytes[1] == 255);
}

TEST(values_out_of_range_clamp_and_nan_is_zero)
{
    const GLfloat floats[] = {1.5F, -1.5F, INFINITY, -INFINITY, NAN};
    GLubyte bytes[5];
    GLint words[5];
    convert(GL_RED, 5, GL_FLOAT, floats, GL_UNSIGNED_BYTE, bytes);
    ck_assert_mem_eq(bytes, ((GLubyte[]){255, 0, 255, 0, 0}), sizeof bytes);
    convert(GL_RED, 5, GL_FLOAT, floats, GL_INT, words);
    ck_assert_mem_eq(words, ((GLint[]){INT32_MAX, INT32_MIN, INT32_MAX, INT32_MIN, 0}),
                     sizeof words);
    convert(GL_RED, 5, GL_INT, words, GL_UNSIGNED_BYTE, bytes);
    ck_assert_mem_eq(bytes, ((GLubyte[]){255, 0, 255, 0, 0}), sizeof bytes);
}

/* Random bits include NaNs with payloads, and subnormal numbers. */
TEST_EACH(a_same_size_copy_keeps_every_bit, REF_TYPE_COUNT)
{
    const struct ref_type *const type = &ref_types[index];
    enum { WIDTH = 1024 };
    static uint8_t in[WIDTH * 16], out[sizeof in];
    random_fill(&(uint64_t){index}, in, sizeof in);
    convert(format_for(type), WIDTH, type->value, in, type->value, out);
    ck_assert_mem_eq(in, out, WIDTH * type->bits * (type->fields[0] ? 1 : 3) / 8);
}

TEST(the_pack_state_places_the_output_and_padding_is_untouched)
{
    char out[] = "................";
    start_default();
    gl.state.unpack.store.alignment = 2;
    gl.state.pack.store = (struct ref_store){
        .alignment = 2, .row_length = 5, .skip_pixels = 1, .skip_rows = 1, .skip_images = 9};
    ck_assert_int_eq(gluScaleImage(GL_RED, 2, 2, GL_BYTE, "abcd", 2, 2, GL_BYTE, out), 0);
    ck_assert_str_eq(out, ".......ab....cd.");
}

TEST(bits_beside_a_bitmap_are_untouched)
{
    GLubyte out[] = {0xff, 0xff};
    start_default();
    gl.state.pack.store = (struct ref_store){.alignment = 1, .skip_pixels = 6, .lsb_first = true};
    ck_assert_int_eq(gluScaleImage(GL_RED, 1, 1, GL_BYTE, "", 3, 1, GL_BITMAP, out), 0);
    ck_assert(out[0] == 0x3f && out[1] == 0xfe);
}

static const GLenum mask_types[] = {GL_BITMAP, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_INT};

static void draw_frame(const struct ref_image *image)
{
    const size_t side = image->size.width;
    for (size_t i = 0; i < image->count; i++)
        image->values[i] = (i % side + 1) % side < 2 || (i / side + 1) % side < 2;
}

/* As with Mesa's GLU, this holds from any of these types to any other. */
TEST_EACH(halving_a_mask_of_indices_keeps_its_thin_lines, COUNT(mask_types) * COUNT(mask_types))
{
    const GLenum from = mask_types[index / COUNT(mask_types)];
    const GLenum to = mask_types[index % COUNT(mask_types)];
    const struct ref_store store = {.alignment = 4};
    struct ref_image large = ref_new((struct ref_size){16, 16, 1}, GL_COLOR_INDEX, from);
    struct ref_image small = ref_new((struct ref_size){8, 8, 1}, GL_COLOR_INDEX, to);
    GLuint in[16 * 16] = {0}, out[8 * 8] = {0}, expected[8 * 8] = {0};
    draw_frame(&large);
    draw_frame(&small);
    ref_pack(&large, &store, in);
    ref_pack(&small, &store, expected);
    start_default();
    ck_assert_int_eq(gluScaleImage(GL_COLOR_INDEX, 16, 16, from, in, 8, 8, to, out), 0);
    ck_assert_mem_eq(out, expected, sizeof out);
    ref_free(&large);
    ref_free(&small);
}

TEST_EACH(it_works_in_place, REF_TYPE_COUNT)
{
    static const struct ref_size sizes[] = {{30, 20, 1}, {7, 9, 1}, {64, 41, 1}, {60, 5, 1}};
    const struct ref_type *const type = &ref_types[index];
    start_default();
    for (size_t i = 0; i < 2 * COUNT(sizes); i++)
        try_scale((struct trial){
            .size = sizes[0],
            .format = format_for(type),
            .type = type->value,
            .out = {.size = sizes[i / 2], .type = i % 2 ? GL_FLOAT : 0, .in_place = true}});
}

TEST(without_a_context_it_takes_the_default_pixel_store)
{
    gl_start((struct driver){.no_context = true});
    try_scale((struct trial){.size = {5, 7},
                             .format = GL_RGB,
                             .layout.store.alignment = 4,
                             .out = {.size = {3, 9}, .layout.store.alignment = 4}});
}
