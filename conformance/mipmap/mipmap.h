/* This header is for the cases that judge how a driver selects, completes and generates levels.
 * Nothing here calls the library. A "slice" is one face of a cube or one layer of an array. */
#ifndef CONFORMANCE_MIPMAP_MIPMAP_H
#define CONFORMANCE_MIPMAP_MIPMAP_H

#include "conformance/image/image.h"
#include "conformance/reference/sampling.h"

/* chain.c defines a texture of any target, one level at a time. */

/* No side is longer than 2^7 texels, and an array of cubes holds two cubes. */
enum { MOST_CHAIN_LEVELS = 8, MOST_SLICES = 2 * CUBE_FACES };

struct chain {
    const struct target *target;
    const struct format *format;
    struct ref_size size; /* of level 0 */
    size_t slices;
    GLuint name;
    int fixed_levels; /* the number of levels of immutable storage, or 0 */
};

/* Creates and binds a texture with no levels. Skips the case if the context lacks the target, the
 * format or such sizes. Sides that the target does not have become 1, and a cube's faces are made
 * square. A NULL format means plain_format(). */
struct chain new_chain(const struct target *target, const struct format *format,
                       struct ref_size size);
void fix_storage(struct chain *chain, int levels);
/* Returns the target that glTexImage takes for this slice. */
GLenum slice_target(const struct chain *chain, size_t slice);
/* Defines all slices of a level. They follow one another in `bytes`, with no padding. `bytes` may
 * be NULL. */
void define_level(const struct chain *chain, int level, const uint8_t *bytes, size_t slice_size);
/* Replaces a block of texels of this size, starting at the origin of one slice. */
void update_slice(const struct chain *chain, int level, size_t slice, struct ref_size size,
                  const uint8_t *bytes);

/* Adds a case named driver/API/NAME for each kind of context that may have all of the features. The
 * list of features ends with NULL. */
PRINTF_LIKE(3)
void add_driver_cases(struct test_case test, const struct feature *const *features,
                      const char *name, ...);
#define NEEDING(...) ((const struct feature *const[]){__VA_ARGS__, NULL})

/* scenes.c draws the test pictures. A scene is a set of textured quads that together use every
 * level of detail. */

enum { PICTURE_SIZE = 64, MOST_QUADS = 256 };
enum scene { FLAT, PERSPECTIVE };

/* A quad covers a rectangle of pixels. At (x, y) from its corner, texture coordinate i is the value
 * of planes[i] divided by the value of `divisor`, where a plane {a, b, c} has the value a + bx +
 * cy. */
struct quad {
    size_t left, bottom, width, height, slice;
    double planes[3][3], divisor[3];
};

/* Fills in the quads of a scene, and returns how many there are. */
size_t lay_scene(enum scene scene, const struct chain *chain, struct quad quads[MOST_QUADS]);
/* Draws the quads, and returns the picture as RGBA bytes in rows of the canvas's width. */
const GLubyte *draw_scene(const struct chain *chain, const struct quad *quads, size_t count,
                          GLfloat bias);
struct ref_fragment fragment_of(const struct quad *quad, size_t x, size_t y);

/* picture.c judges a drawn scene. It uses a "marked" chain, whose colours tell which level, slice
 * and texel a sample came from. */

struct marked_chain {
    struct chain chain;
    bool replaced[MOST_CHAIN_LEVELS]; /* whether a level has its second set of texels */
    int base, max;
    bool mipmaps;               /* whether the filter uses more than the base level */
    struct ref_sampler sampler; /* its bias is the sum of all */
    GLfloat shader_bias;
};

/* Returns the RGBA bytes of all slices of a level. */
const uint8_t *marked_texels(const struct marked_chain *marked, int level);
/* Draws the scene, and compares each pixel with what the specification allows. */
bool check_picture(const struct marked_chain *marked, enum scene scene, bool complete,
                   const char *what);

/* script.c runs a script, which is a list of steps that change a marked chain or draw it. */

enum action {
    END,
    DEFINE,       /* define the levels from `first` to `last`, or to the end */
    FIX_STORAGE,  /* allocate `last` + 1 immutable levels, and fill them */
    REDEFINE,     /* give level `first` other texels, with glTexImage */
    UPDATE,       /* give level `first` other texels, with glTexSubImage */
    MISSIZE,      /* make level `first` twice as wide as it should be */
    MISFORMAT,    /* redefine level `first` without alpha */
    DROP_SLICE,   /* take a face or a layer away from level `first` */
    HALVE,        /* define all later levels at half the size */
    TRY_REDEFINE, /* check that glTexImage refuses to redefine level `first` */
    SET,          /* set a texture parameter, UNIT_BIAS or SHADER_BIAS */
    DRAW,         /* draw the flat scene, and judge it */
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

/* Each of these macros initialises a step when it is put in braces, as in {LEVELS(0, 3)}. */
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
    struct ref_size size; /* all zeroes gives a texture with 7 levels */
    GLenum filter;
    struct step steps[MOST_STEPS];
};

/* This is a `run` function for a test_case whose arguments are a struct script. */
void run_script(const void *arguments);
/* Adds a case named driver/API/GROUP/TARGET/NAME for each kind of context that may have the target
 * and all that the steps need. */
void add_script(const struct script *script, const char *group, const char *name);

/* colours.c makes images for any internal format. Their values are RGBA from 0 to 255, which stands
 * for the format's whole range. For a float format it stands for a range that is wider than 0 to
 * 1. */

/* Returns an image in which each channel is a smooth wave within the lower or the upper half of the
 * range. The bits of `key` choose the halves, and `opposite` swaps them. For a compressed format
 * each channel is 0 or 255 throughout. */
struct ref_image keyed_image(const struct format *format, struct ref_size size, size_t key,
                             bool opposite);
/* Defines the level from an image for each slice. */
void upload_images(const struct chain *chain, int level, const struct ref_image *images);
/* Fetches the level by read_level or sample_level, into a new image for each slice. */
void fetch_images(const struct chain *chain, int level,
                  GLfloat *(*fetch)(const struct level_view *), struct ref_image *images);
/* Compares one slice with its bounds, at the format's precision. */
bool compare_slice(const struct chain *chain, int level, size_t slice, const struct bounds *bounds,
                   const struct ref_image *actual, const char *how);
void free_images(const struct chain *chain, struct ref_image *images);

/* generation.c */

/* This says how a part of the base level is changed after the first generation. */
enum change { NO_CHANGE, BY_UPLOAD, BY_COPY, BY_DRAWING };

struct generation {
    const struct target *target;
    const struct format *format; /* NULL for plain_format, whose levels are then also sampled */
    struct ref_size size;
    bool by_parameter; /* GL_GENERATE_MIPMAP, and not glGenerateMipmap */
    bool stale;        /* every level has other texels at first */
    bool immutable;    /* immutable storage, which implies `stale` */
    int base, max;     /* a maximum of 0 is left unset */
    enum change change;
    bool only_on_request; /* as in a test_case */
};

/* This is a `run` function for a test_case whose arguments are a struct generation. */
void check_generation(const void *arguments);
/* Adds a case named driver/API/NAME for each kind of context that may have all that the generation
 * needs. */
void add_generation(const struct generation *generation, const char *name);

#endif
