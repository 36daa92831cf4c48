/* Legal calls at the limits, too large for the reference. */
#include "tests/mipmap/checks.h"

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
