/* For the cases that judge images: test images, what may become of them, and the comparison. */
#ifndef CONFORMANCE_IMAGE_IMAGE_H
#define CONFORMANCE_IMAGE_IMAGE_H

#include "conformance/texture/texture.h"

/* patterns.c */

enum pattern { VARIED, WHITE, PURE_RED, MINUS_100, ONE_AND_A_HALF };

struct ref_image test_image(struct ref_size size, GLenum format, GLenum type, enum pattern pattern);
bool is_index(const struct ref_image *image);
/* The value that is drawn as white: ref_one, but 255 for indices. */
double full_scale(const struct ref_image *image, size_t channel);
/* case_memory that just holds the image, full of junk; and the same with the image in it. */
void *junk_for(const struct ref_image *image, const struct ref_store *store);
void *laid_out(const struct ref_image *image, const struct ref_store *store);

/* BREAKS_CONTRACT for the formats and types beyond GLU 1.3, whose bitmaps are all indices. */
enum verdict worst_for(GLenum format, GLenum type);

/* bounds.c */

/* Each value must lie from low to high. The nominal one is for messages and pictures. */
struct bounds {
    struct ref_image nominal, low, high;
    enum verdict verdict; /* on a value outside them */
    bool unbiased;        /* the mean error is limited too */
    bool rounded;         /* levels are kept in the image's type, and halved by hotglu's rules */
    double drift[4];      /* if not, how much each halving may add to the error */
};

/* The image itself, halved with a drift of this many steps, or by hotglu's rules if that is 0. */
struct bounds exact_bounds(const struct ref_image *image, enum verdict verdict, double drift);
/* Of the source converted and rescaled. BREAKS_CONTRACT gives hotglu's tight bounds, and
 * BREAKS_SPEC ones that any reasonable filter and rounding stay within. */
struct bounds scaled_bounds(const struct ref_image *source, struct ref_size size, GLenum type,
                            enum ref_filter filter, enum verdict verdict);
/* The same for the first level of a chain. */
struct bounds chain_bounds(const struct ref_image *source, struct ref_size size, int dimensions,
                           enum verdict verdict);
/* Of a level that a driver makes from the image, by a filter of its own choice: a texel lies
 * between the least and the greatest of those under it and under its neighbours. The nominal is the
 * box. */
struct bounds generated_bounds(const struct ref_image *source, struct ref_size size);
void halve_bounds(struct bounds *bounds);
void free_bounds(struct bounds *bounds);

/* compare.c */

/* What the way through a texture may do to values. All zeroes is nothing. */
struct precision {
    double slack[4]; /* in the image's units; INFINITY for a channel that is not stored */
    bool clamps;     /* to 0..1 */
    bool normalises; /* signed values, for which GL has had two formulas */
};

/* Fails the case, with pictures, if a value is out of bounds. `what` is such as "level 3". */
bool compare(const struct bounds *bounds, const struct ref_image *actual,
             const struct precision *precision, const char *what);
/* Only the pictures, for a caller that has its own message. */
void show_comparison(const struct bounds *bounds, const struct ref_image *actual,
                     const struct precision *precision, const char *what);

/* textures.c; a target is that of glTexImage, so it may be a cube face. */

/* Skips the case if the driver lacks any part of the kind, whose internal format may be 0. */
void need_texture(const struct texture_kind *kind);
/* Those besides compatibility that allow such an upload, for a test_case's `also`. */
unsigned other_contexts(const struct texture_kind *kind, const struct ref_store *store);
/* RGBA bytes, as this context names them. */
struct texture_kind plain_kind(GLenum target);

/* The part of the unpack state that an upload to this target heeds. */
struct ref_store heeded_by(GLenum target, const struct ref_store *store);
/* With this unpack state, which it leaves set. */
void upload(GLenum target, int level, GLint internal_format, const struct ref_image *image,
            const struct ref_store *store);
/* A bit for each of R, G, B and A that the level holds. */
unsigned stored_channels(GLenum target, int level);
/* RGBA floats, which last until the case ends. */
const GLfloat *texels_of(GLenum target, int level, struct ref_size size);
/* Reads it back, and compares at the precision that the driver reports. */
bool check_level(GLenum target, int level, const struct bounds *bounds);

/* control.c; the control_ functions set aside what they find. */

/* Returns the size, halved or cut until a chain of it fits. */
struct ref_size control_proxy(const struct texture_kind *kind, struct ref_size size);
/* Tries padded rows if the caller's store, or a level of this chain, can have any. */
void control_padding(const struct texture_kind *kind, struct ref_size top,
                     const struct ref_store *callers);
/* Whether the level is this image. If not, that is the driver's fault. */
bool check_stored(GLenum target, int level, const struct ref_image *image);
/* The same for level 0 of a new texture, uploaded with this unpack state. */
bool check_unpacking(GLenum target, GLint internal_format, const struct ref_image *image,
                     const struct ref_store *store);

/* build.c: one call of a mipmap builder, from test image to verdict. */

struct build {
    GLenum target;
    struct ref_size size;
    GLenum format, type;
    GLint internal_format; /* 0 for one that shows all of the type's precision */
    enum pattern pattern;
    struct ref_store store;
    bool ranged; /* MipmapLevels, with these: */
    GLint level, base, max;
    void (*before)(void), (*after)(void); /* the call; may be NULL */
};

GLint call_builder(const struct build *build, const void *data);
/* The contexts besides compatibility that allow it. */
unsigned build_contexts(const struct build *build);
/* A test_case's run, for a struct build. */
void check_build(const void *arguments);

#endif
