/* The tests of the image functions share these assertions and loops. */
#ifndef TESTS_MIPMAP_CHECKS_H
#define TESTS_MIPMAP_CHECKS_H

#include "tests/mipmap/trial.h"
#include "tests/support/test.h"

static inline void start_default(void)
{
    gl_start((struct driver){0});
}

/* Returns RGB or RGBA, whichever suits the type. */
static inline GLenum format_for(const struct ref_type *type)
{
    return type->fields[3] ? GL_RGBA : GL_RGB;
}

static inline bool upload_has_size(size_t upload, size_t width, size_t height, size_t depth)
{
    return upload < gl.upload_count &&
           ref_same_size(gl.uploads[upload].image.size, (struct ref_size){width, height, depth});
}

/* The values are repeated to fill the level. */
static inline void require_values(size_t upload, const double *values, size_t count)
{
    ck_assert_uint_lt(upload, gl.upload_count);
    const struct ref_image *const image = &gl.uploads[upload].image;
    ck_assert_uint_ge(image->count, count);
    for (size_t i = 0; i < image->count; i++)
        REQUIRE(image->values[i] == values[i % count],
                "value %zu of upload %zu is %.12g, not %.12g", i, upload, image->values[i],
                values[i % count]);
}

#define REQUIRE_VALUES(upload, ...) require_values(upload, DOUBLES(__VA_ARGS__))

#define REQUIRE_IN_ALL_LEVELS(...)                                                                 \
    for (size_t each = 0; each == 0 || each < gl.upload_count; each++)                             \
    REQUIRE_VALUES(each, __VA_ARGS__)

#endif
