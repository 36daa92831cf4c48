/* A trial is one call of an image function on a generated image, whose results are all compared
 * with the reference. On any difference it describes the call and aborts, so the fuzzer can use it
 * without Check.
 *
 *     gl_start((struct driver){0});
 *     try_build((struct trial){.size = {57, 23}, .format = GL_RGB});
 */
#ifndef TESTS_MIPMAP_TRIAL_H
#define TESTS_MIPMAP_TRIAL_H

#include "tests/mipmap/gl.h"
#include "tests/support/guarded.h"

#include <stdint.h>

enum pattern { NOISE, EXTREMES, FLAT, WHITE, PATTERN_COUNT };

struct layout {
    struct ref_store store; /* an alignment of 0 means 1 */
    enum guard guard;       /* which end of the pixels is at an inaccessible page */
    size_t slack;           /* bytes between them, which misalign the pointer */
};

/* These are the extra arguments of the MipmapLevels functions. */
struct range {
    GLint level, base, max;
};

/* Members that are left zero mean 2D, a side of 1, LUMINANCE, UNSIGNED_BYTE, and the usual
 * target. */
struct trial {
    size_t dimensions;
    struct ref_size size;
    GLenum format, type;
    struct layout layout;

    enum pattern pattern;
    uint64_t seed;
    const double *values; /* repeated to fill the image, in place of a pattern */
    size_t value_count;

    /* These are used only by the builders. */
    GLenum target;
    GLint internal_format;
    const struct range *range;
    struct ref_size top; /* the first level's size, if it is not that of the size rules alone */

    /* This is used only by gluScaleImage. */
    struct {
        struct ref_size size;
        GLenum type;
        struct layout layout;
        bool in_place;
    } out;
};

#define DOUBLES(...) (const double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double)
#define VALUES(...)                                                                                \
    .values = (const double[]){__VA_ARGS__},                                                       \
    .value_count = sizeof((double[]){__VA_ARGS__}) / sizeof(double)

struct outcome {
    double mean_error; /* of the first level or the output, in the type's steps */
    bool copied;       /* whether the first upload came from other memory than the caller's */
};

struct outcome try_build(struct trial given);
struct outcome try_scale(struct trial given);

/* These return a random trial of at most about `texels` texels, for try_build or try_scale. */
struct trial random_build(uint64_t *seed, size_t dimensions, size_t texels);
struct trial random_scale(uint64_t *seed, size_t texels);
struct layout random_layout(uint64_t *seed, struct ref_size size, size_t dimensions);

/* The rest are the parts of a trial, for tests that check the results themselves. */

struct trial with_defaults(struct trial trial);

struct placed {
    struct ref_image image;
    uint8_t *block; /* the pixels and the slack, with noise between them */
    size_t size;
    uint8_t *data; /* what to pass */
};

/* place_source makes the source image, and sets the unpack state for it. */
struct placed place_source(const struct trial *trial);
struct placed place_output(const struct trial *trial);
void placed_free(struct placed *placed);

/* Any access through this pointer is a crash. */
void *untouchable(void);

struct builders {
    __typeof__(gluBuild1DMipmaps) *whole_1d;
    __typeof__(gluBuild2DMipmaps) *whole_2d;
    __typeof__(gluBuild3DMipmaps) *whole_3d;
    __typeof__(gluBuild1DMipmapLevels) *range_1d;
    __typeof__(gluBuild2DMipmapLevels) *range_2d;
    __typeof__(gluBuild3DMipmapLevels) *range_3d;
};

extern const struct builders ours;

/* These apply no defaults, and sides are cast to GLsizei, so they can pass anything. Our functions
 * run with floating-point traps unmasked. */
GLint call_builder(const struct builders *builders, const struct trial *trial, const void *data);
GLint call_scale(const struct trial *trial, const void *in, void *out);

/* Unless the condition holds, prints the trial and the message, and aborts. */
#define INSIST(trial, condition, ...) ((condition) ? (void)0 : fail_trial(trial, __VA_ARGS__))
_Noreturn __attribute__((format(printf, 2, 3))) void fail_trial(const struct trial *trial,
                                                                const char *format, ...);

#endif
