/* Between the reference's images and the structs of GL/hotglu.h. */
#ifndef TESTS_CHAIN_CHAINS_H
#define TESTS_CHAIN_CHAINS_H

#include "tests/mipmap/gl.h"
#include "tests/support/test.h"

#include <GL/hotglu.h>
#include <stdint.h>

#define OPTIONS(...) (&(const hotglu_options){.size = sizeof(hotglu_options), __VA_ARGS__})

/* RGBA bytes. */
static inline hotglu_image rgba(GLsizei width, GLsizei height, const void *pixels)
{
    return (hotglu_image){width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0};
}

/* Every pair that a texture can have has a number below PAIRS. False for the other numbers. */
enum { PAIRS = (REF_FORMAT_COUNT - 1) * REF_TYPE_COUNT };
bool find_pair(size_t number, GLenum *format, GLenum *type);

/* Values from 0 to the type's 1.0. */
struct ref_image random_image(size_t width, size_t height, GLenum format, GLenum type);
struct ref_image random_volume(struct ref_size size, GLenum format, GLenum type);

/* With no gaps, up to a guard page. */
hotglu_image packed(const struct ref_image *image);
hotglu_image_3d packed_3d(const struct ref_image *image);
void free_pixels(const void *pixels, const struct ref_image *image);

struct levels {
    size_t count;
    struct ref_image image[HOTGLU_MAX_LEVELS];
};

/* By hotglu_plan and hotglu_fill, which must succeed. */
struct levels make_levels(const struct ref_image *source, const hotglu_options *options);
/* The same by hotglu_plan_3d and hotglu_fill_3d. */
struct levels make_levels_for(GLenum target, const struct ref_image *source,
                              const hotglu_options *options);
void free_levels(struct levels *levels);

void require_same_image(const struct ref_image *actual, const struct ref_image *expected);
/* The stand-in holds just these levels from number `first`, and has raised no error. */
void require_uploaded(GLenum target, const struct levels *levels, size_t first);

#endif
