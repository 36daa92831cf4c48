/* These tests make legal calls at the limits, which are too large for the reference. */
#include "tests/mipmap/checks.h"

#include <float.h>
#include <math.h>
#include <string.h>
#include <sys/mman.h>

enum { MOST = 1 << 24 };

TEST_EACH(a_side_of_2_to_the_24_is_legal, 2)
{
    uint8_t *const row = memset(guarded_new(MOST, GUARD_AFTER), 201, MOST);
    gl_start((struct driver){.max_size = 64});
    gl.state.unpack.store.alignment = 1;
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, index ? 1 : MOST, index ? MOST : 1, GL_RED,
                                       GL_UNSIGNED_BYTE, row),
                     0);
    ck_assert_uint_eq(gl.upload_count, 7);
    REQUIRE_IN_ALL_LEVELS(201);
    guarded_free(row, MOST);
}

TEST_EACH(a_million_32_bit_values_average_exactly, 2)
{
    enum { LENGTH = 1000003 };
    uint8_t *const in = memset(guarded_new(4 * LENGTH, GUARD_AFTER), 0xfe, 4 * LENGTH);
    GLuint out = 0;
    start_default();
    ck_assert_int_eq(gluScaleImage(GL_RED, index ? 1 : LENGTH, index ? LENGTH : 1, GL_UNSIGNED_INT,
                                   in, 1, 1, GL_UNSIGNED_INT, &out),
                     0);
    ck_assert_uint_eq(out, 0xfefefefe);
    guarded_free(in, 4 * LENGTH);
}

/* Filtering the axes in the wrong order takes 2^40 steps. */
TEST_EACH(turning_a_row_into_a_column_or_back_does_not_hang, 2)
{
    enum { LENGTH = 1 << 20 };
    const GLsizei wide = index ? 1 : LENGTH, high = LENGTH / wide;
    uint8_t *const in = memset(guarded_new(LENGTH, GUARD_AFTER), 201, LENGTH);
    uint8_t *const out = guarded_new(LENGTH, GUARD_AFTER);
    start_default();
    gl.state.unpack.store.alignment = gl.state.pack.store.alignment = 1;
    ck_assert_int_eq(
        gluScaleImage(GL_RED, wide, high, GL_UNSIGNED_BYTE, in, high, wide, GL_UNSIGNED_BYTE, out),
        0);
    ck_assert(memcmp(in, out, LENGTH) == 0);
    guarded_free(in, LENGTH);
    guarded_free(out, LENGTH);
}

/* Only the pages that hold pixels are ever touched. */
TEST_UNLESS(rows_may_lie_gigabytes_apart, 1,
            sizeof(size_t) > 4 ? NULL : "it needs 64-bit addresses")
{
    enum { ROW_LENGTH = (1 << 30) + 1, HEIGHT = 4 };
    const size_t stride = (size_t)4 * ROW_LENGTH, size = stride * HEIGHT;
    uint8_t *const image = mmap(NULL, size, PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    ck_assert(image != MAP_FAILED);
    start_default();
    gl.state.pack.store.row_length = ROW_LENGTH;
    ck_assert_int_eq(gluScaleImage(GL_RGBA, 1, 1, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3, 4}, 4,
                                   HEIGHT, GL_UNSIGNED_BYTE, image),
                     0);
    ck_assert_uint_eq(image[stride * (HEIGHT - 1) + 15], 4);
    gl.state.unpack.store.row_length = ROW_LENGTH;
    for (GLsizei width = 3; width <= 4; width++)
        ck_assert_int_eq(
            gluBuild2DMipmaps(GL_TEXTURE_2D, 4, width, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, image),
            0);
    REQUIRE_IN_ALL_LEVELS(1, 2, 3, 4);
    munmap(image, size);
}

static const struct ref_size float_shapes[] = {{64, 4, 1}, {2, 2, 1},  {64, 1, 1},
                                               {1, 8, 1},  {32, 2, 2}, {37, 11, 1}};

TEST_EACH(the_largest_floats_have_finite_means, COUNT(float_shapes))
{
    struct trial trial = with_defaults((struct trial){.dimensions = float_shapes[index].depth + 1,
                                                      .size = float_shapes[index],
                                                      .format = GL_RG,
                                                      .type = GL_FLOAT,
                                                      VALUES(FLT_MAX, -FLT_MAX)});
    start_default();
    struct placed source = place_source(&trial);
    ck_assert_int_eq(call_builder(&ours, &trial, source.data), 0);
    REQUIRE_IN_ALL_LEVELS(FLT_MAX, -FLT_MAX);
    placed_free(&source);
}

/* From 40 to 32, texel 12 is under outputs 9 and 10. */
TEST(an_infinity_spreads_to_the_outputs_that_cover_it_and_no_further)
{
    GLfloat in[40], out[32];
    for (size_t i = 0; i < COUNT(in); i++)
        in[i] = i == 12 ? INFINITY : 3;
    start_default();
    ck_assert_int_eq(gluScaleImage(GL_RED, 40, 1, GL_FLOAT, in, 32, 1, GL_FLOAT, out), 0);
    for (size_t i = 0; i < COUNT(out); i++)
        ck_assert(out[i] == (i == 9 || i == 10 ? INFINITY : 3));
}

TEST(floats_that_cancel_still_give_the_right_integer)
{
    start_default();
    try_scale((struct trial){.size = {30, 1},
                             .type = GL_FLOAT,
                             VALUES(1e6, -1e6, 0.7),
                             .out = {{10, 1}, GL_UNSIGNED_SHORT}});
}
