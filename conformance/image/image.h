/* This header is for the cases that judge images. It has the test images, the bounds that results
 * must stay within, and the comparison. */
#ifndef CONFORMANCE_IMAGE_IMAGE_H
#define CONFORMANCE_IMAGE_IMAGE_H

#include "conformance/texture/texture.h"

/* patterns.c */

enum pattern { VARIED, WHITE, PURE_RED, MINUS_100, ONE_AND_A_HALF };

struct ref_image test_image(struct ref_size size, GLenum format, GLenum type, enum pattern pattern);
bool is_index(const struct ref_image *image);
/* Returns the value that is drawn as white. That is ref_one, except that it is 255 for indices. */
double full_scale(const struct ref_image *image, size_t channel);
/* Both return case_memory that is just large enough for the image under this pixel store. junk_for
 * fills it with junk, and laid_out then writes the image into it. */
void *junk_for(const struct ref_image *image, const struct ref_store *store);
void *laid_out(const struct ref_image *image, const struct ref_store *store);

/* Returns BREAKS_CONTRACT for a format or type that GLU 1.3 lacks, which includes a bitmap of
 * anything but indices. Returns BREAKS_SPEC for the others. */
enum verdict worst_for(GLenum format, GLenum type);

/* bounds.c */

/* Each value must lie between `low` and `high`. The nominal image is for messages and pictures. */
struct bounds {
    struct ref_image nominal, low, high;
    enum verdict verdict; /* for a value that is outside the bounds */
    bool unbiased;        /* the mean error is limited too */
    bool rounded;         /* levels are kept in the image's type, and halved by hotglu's rules */
    double drift[4];      /* if not rounded, the error that each halving may add */
};

/* Returns bounds that allow only the image itself. halve_bounds later widens them by `drift` steps
 * for each level, or follows hotglu's exact rules if `drift` is 0. */
struct bounds exact_bounds(const struct ref_image *image, enum verdict verdict, double drift);
/* Returns the bounds of the source after it is converted and rescaled. BREAKS_CONTRACT gives
 * hotglu's tight bounds. BREAKS_SPEC gives bounds that any reasonable filter and rounding stay
 * within. */
struct bounds scaled_bounds(const struct ref_image *source, struct ref_size size, GLenum type,
                            enum ref_filter filter, enum verdict verdict);
/* Returns the same kind of bounds for the first level that a builder makes. */
struct bounds chain_bounds(const struct ref_image *source, struct ref_size size, int dimensions,
                           enum verdict verdict);
/* Returns the bounds of a level that a driver generates from the image, with a filter of its own
 * choice. Each texel must lie between the least and the greatest of the source texels under it and
 * under its neighbours. The nominal image is the box filter's. */
struct bounds generated_bounds(const struct ref_image *source, struct ref_size size);
void halve_bounds(struct bounds *bounds);
void free_bounds(struct bounds *bounds);

/* compare.c */

/* This describes how storing values in a texture and reading them back may change them. All zeroes
 * means that they do not change. */
struct precision {
    double slack[4]; /* in the image's units; INFINITY for a channel that is not stored */
    bool clamps;     /* values are clamped to 0..1 */
    bool normalises; /* values are signed, and GL has had two formulas for those */
};

/* Fails the case, with pictures, if a value is out of bounds. `what` names the image in the
 * message, as in "level 3". */
bool compare(const struct bounds *bounds, const struct ref_image *actual,
             const struct precision *precision, const char *what);
/* Attaches the pictures without failing the case, for a caller that has its own message. */
void show_comparison(const struct bounds *bounds, const struct ref_image *actual,
                     const struct precision *precision, const char *what);

/* textures.c. A `target` here is an argument of glTexImage, so it may be a cube face. */

/* Skips the case if the driver lacks the target, internal format, format or type. The internal
 * format may be 0. */
void need_texture(const struct texture_kind *kind);
/* Returns IN_CORE and IN_ES, as far as those contexts allow such an upload. This is a value for a
 * test_case's `also`. */
unsigned other_contexts(const struct texture_kind *kind, const struct ref_store *store);
/* Returns the kind of texture that holds RGBA bytes in the current context. */
struct texture_kind plain_kind(GLenum target);

/* Returns the part of the unpack state that affects an upload to this target. */
struct ref_store heeded_by(GLenum target, const struct ref_store *store);
/* Uploads the image under this unpack state, and leaves that state set. */
void upload(GLenum target, int level, GLint internal_format, const struct ref_image *image,
            const struct ref_store *store);
/* Returns a bit for each of R, G, B and A that the level stores. */
unsigned stored_channels(GLenum target, int level);
/* Returns the level's texels as RGBA floats, which last until the case ends. */
const GLfloat *texels_of(GLenum target, int level, struct ref_size size);
/* Reads the level back, and compares it with the bounds at the precision that the driver
 * reports. */
bool check_level(GLenum target, int level, const struct bounds *bounds);

/* control.c. Each function whose name starts with control_ is an optional step of a control. */

/* Tries the proxy. Returns the size, halved or clamped until a chain of that size fits. */
struct ref_size control_proxy(const struct texture_kind *kind, struct ref_size size);
/* Tries padded rows if the caller's store, or a level of this chain, can have any. */
void control_padding(const struct texture_kind *kind, struct ref_size top,
                     const struct ref_store *callers);
/* Returns true if the level holds this image. If it does not, the case fails as the driver's
 * fault. */
bool check_stored(GLenum target, int level, const struct ref_image *image);
/* Uploads the image to level 0 of a new texture under this unpack state, and checks it as
 * check_stored does. */
bool check_unpacking(GLenum target, GLint internal_format, const struct ref_image *image,
                     const struct ref_store *store);

/* build.c tests one call of a mipmap builder, from the test image to the verdict. */

struct build {
    GLenum target;
    struct ref_size size;
    GLenum format, type;
    GLint internal_format; /* 0 for one that shows all of the type's precision */
    enum pattern pattern;
    struct ref_store store;
    bool ranged; /* call a MipmapLevels function, with the next three arguments */
    GLint level, base, max;
    void (*before)(void), (*after)(void); /* run round the builder's call; may be NULL */
};

GLint call_builder(const struct build *build, const void *data);
/* Returns IN_CORE and IN_ES, as far as those contexts allow the build. */
unsigned build_contexts(const struct build *build);
/* This is a `run` function for a test_case whose arguments are a struct build. */
void check_build(const void *arguments);

#endif
