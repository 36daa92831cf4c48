/* Helpers for the tests of GL/hotglu.h. They convert between its structs and the images of the
 * reference in conformance/reference. */
#ifndef TESTS_CHAIN_CHAINS_H
#define TESTS_CHAIN_CHAINS_H

#include "tests/mipmap/gl.h"
#include "tests/support/test.h"

#include <GL/hotglu.h>
#include <stdint.h>

#define OPTIONS(...) (&(const hotglu_options){.size = sizeof(hotglu_options), __VA_ARGS__})

/* Describes an image of RGBA bytes. */
static inline hotglu_image rgba(GLsizei width, GLsizei height, const void *pixels)
{
    return (hotglu_image){width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0};
}

/* Each pair of a format and a type has a number below PAIRS. find_pair gives the pair with that
 * number, and returns false if a texture cannot have it. */
enum { PAIRS = (REF_FORMAT_COUNT - 1) * REF_TYPE_COUNT };
bool find_pair(size_t number, GLenum *format, GLenum *type);

/* These make images of random values, from 0 to what means 1.0 in the type. */
struct ref_image random_image(size_t width, size_t height, GLenum format, GLenum type);
struct ref_image random_volume(struct ref_size size, GLenum format, GLenum type);

/* These store an image in memory with no gaps, ending at a guard page. */
hotglu_image packed(const struct ref_image *image);
hotglu_image_3d packed_3d(const struct ref_image *image);
void free_pixels(const void *pixels, const struct ref_image *image);

struct levels {
    size_t count;
    struct ref_image image[HOTGLU_MAX_LEVELS];
};

/* Makes an image's levels with hotglu_plan and hotglu_fill, which must succeed. */
struct levels make_levels(const struct ref_image *source, const hotglu_options *options);
/* Does the same with hotglu_plan_3d and hotglu_fill_3d. */
struct levels make_levels_for(GLenum target, const struct ref_image *source,
                              const hotglu_options *options);
void free_levels(struct levels *levels);

void require_same_image(const struct ref_image *actual, const struct ref_image *expected);
/* Requires that the tests' GL was sent exactly these levels from number `first` on, and raised no
 * error. */
void require_uploaded(GLenum target, const struct levels *levels, size_t first);

#endif
