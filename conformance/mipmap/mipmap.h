/* For the cases that judge how a driver selects, completes and generates levels. None of this calls
 * the library. */
#ifndef CONFORMANCE_MIPMAP_MIPMAP_H
#define CONFORMANCE_MIPMAP_MIPMAP_H

#include "conformance/image/image.h"
#include "conformance/reference/sampling.h"

/* chain.c: a texture of any target, a level at a time. */

/* Sides are at most 2^7, and an array of cubes has two. */
enum { MOST_CHAIN_LEVELS = 8, MOST_SLICES = 2 * CUBE_FACES };

struct chain {
    const struct target *target;
    const struct format *format;
    struct ref_size size; /* of level 0 */
    size_t slices;
    GLuint name;
    int fixed_levels; /* of immutable storage, or 0 */
};

/* Skips the case if the context lacks the target, the format or such sizes. The size is cut to the
 * target's axes, and made square for a cube. A format of NULL is plain_format. */
struct chain new_chain(const struct target *target, const struct format *format,
                       struct ref_size size);
void fix_storage(struct chain *chain, int levels);
/* The name that glTexImage knows the slice by. */
GLenum slice_target(const struct chain *chain, size_t slice);
/* The slices follow one another in `bytes`, with no padding. It may be NULL. */
void define_level(const struct chain *chain, int level, const uint8_t *bytes, size_t slice_size);
/* Replaces the texels at one slice's origin. */
void update_slice(const struct chain *chain, int level, size_t slice, struct ref_size size,
                  const uint8_t *bytes);

/* Adds driver/API/NAME for each kind of context that may have all of the features, a list that ends
 * with NULL. */
PRINTF_LIKE(3)
void add_driver_cases(struct test_case test, const struct feature *const *features,
                      const char *name, ...);
#define NEEDING(...) ((const struct feature *const[]){__VA_ARGS__, NULL})

/* scenes.c: pictures of patches, which between them have every level of detail. */

enum { PICTURE_SIZE = 64, MOST_PATCHES = 256 };
enum scene { FLAT, PERSPECTIVE };

/* A rectangle of pixels. At (x, y) from its corner, coordinate i is the value of planes[i] divided
 * by that of `divisor`, where a plane {a, b, c} has the value a + bx + cy. */
struct patch {
    size_t left, bottom, width, height, slice;
    double planes[3][3], divisor[3];
};

/* Returns how many patches it has laid. */
size_t lay_scene(enum scene scene, const struct chain *chain, struct patch patches[MOST_PATCHES]);
/* RGBA bytes, in rows of the canvas's width. */
const GLubyte *draw_scene(const struct chain *chain, const struct patch *patches, size_t count,
                          GLfloat bias);
struct ref_fragment fragment_of(const struct patch *patch, size_t x, size_t y);

/* picture.c: a chain whose colours say where a sample came from. */

struct marked_chain {
    struct chain chain;
    bool replaced[MOST_CHAIN_LEVELS]; /* whether a level has its second set of texels */
    int base, max;
    bool mipmaps;               /* whether the filter uses more than the base level */
    struct ref_sampler sampler; /* its bias is the sum of all */
    GLfloat shader_bias;
};

/* The RGBA bytes of all slices of a level. */
const uint8_t *marked_texels(const struct marked_chain *marked, int level);
/* Draws the scene, and holds each pixel against what the specification allows. */
bool check_picture(const struct marked_chain *marked, enum scene scene, bool complete,
                   const char *what);

/* script.c: a case that is a list of steps on a marked chain. */

enum action {
    END,
    DEFINE,       /* the levels from `first` to `last`, or to the end of the chain */
    FIX_STORAGE,  /* of `last` + 1 levels, and fill them */
    REDEFINE,     /* level `first` gets other texels, by glTexImage */
    UPDATE,       /* the same, by glTexSubImage */
    MISSIZE,      /* it becomes twice as wide as it should be */
    MISFORMAT,    /* it loses its alpha */
    DROP_SLICE,   /* it loses a face, or a layer */
    HALVE,        /* levels are from now on defined at half the size */
    TRY_REDEFINE, /* glTexImage must refuse */
    SET,          /* a parameter of the texture, or one of the two biases below */
    DRAW,         /* the flat scene */
    DRAW_PERSPECTIVE,
    DRAW_INCOMPLETE,
};

enum { UNIT_BIAS = 1, SHADER_BIAS, TO_THE_END = MOST_CHAIN_LEVELS, MOST_STEPS = 12 };

struct step {
    enum action action;
    int first, last;
    GLenum parameter;
    GLfloat value;
};

/* Brace these for a step. */
#define DO(what) .action = (what)
#define AT_LEVEL(what, level) DO(what), .first = (level)
#define LEVELS(from, to) DO(DEFINE), (from), (to)
#define ALL_LEVELS LEVELS(0, TO_THE_END)
#define STORAGE(count) DO(FIX_STORAGE), .last = (count)-1
#define WITH(name, number) DO(SET), .parameter = (name), (number)
#define BASE_LEVEL(level) WITH(GL_TEXTURE_BASE_LEVEL, level)
#define MAX_LEVEL(level) WITH(GL_TEXTURE_MAX_LEVEL, level)

struct script {
    const struct target *target;
    struct ref_size size; /* all zeroes for one with 7 levels */
    GLenum filter;
    struct step steps[MOST_STEPS];
};

/* A test_case's run, for a struct script. */
void run_script(const void *arguments);
/* Adds driver/API/GROUP/TARGET/NAME wherever the target and the steps are to be had. */
void add_script(const struct script *script, const char *group, const char *name);

/* colours.c: images for any format. They are RGBA from 0 to 255, which stands for the format's
 * whole range, or for a part of it beyond 0 to 1 if it is a float. */

/* Each channel is a smooth wave within the lower or the upper half of the range, by the bits of the
 * key. With `opposite` it is in the other half. For a compressed format it is 0 or 255 throughout.
 */
struct ref_image keyed_image(const struct format *format, struct ref_size size, size_t key,
                             bool opposite);
/* Defines the level from an image for each slice. */
void upload_images(const struct chain *chain, int level, const struct ref_image *images);
/* Fetches the level by read_level or sample_level, into a new image for each slice. */
void fetch_images(const struct chain *chain, int level,
                  GLfloat *(*fetch)(const struct level_view *), struct ref_image *images);
/* Compares at the format's precision. */
bool compare_slice(const struct chain *chain, int level, size_t slice, const struct bounds *bounds,
                   const struct ref_image *actual, const char *how);
void free_images(const struct chain *chain, struct ref_image *images);

/* generation.c */

/* How a part of the base level is changed after the first generation. */
enum change { NO_CHANGE, BY_UPLOAD, BY_COPY, BY_DRAWING };

struct generation {
    const struct target *target;
    const struct format *format; /* NULL for plain_format, whose levels are then also sampled */
    struct ref_size size;
    bool by_parameter; /* GL_GENERATE_MIPMAP, and not glGenerateMipmap */
    bool stale;        /* every level has other texels at first */
    bool immutable;    /* and is stale too */
    int base, max;     /* a maximum of 0 is left unset */
    enum change change;
    bool thorough; /* as in a test_case */
};

/* A test_case's run, for a struct generation. */
void check_generation(const void *arguments);
/* Adds driver/API/NAME wherever all that it needs is to be had. */
void add_generation(const struct generation *generation, const char *name);

#endif
