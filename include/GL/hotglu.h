/* hotglu's additions to GLU: mipmap chains for 2D textures, cube faces, volumes and arrays. C89
 * and C++98.
 *
 * Every function returns 0, or a GLU error for gluErrorString. A call that is refused changes
 * nothing, except that hotglu_fill may have written some levels before GLU_OUT_OF_MEMORY.
 * HOTGLU_DEBUG=1 in the environment prints the reason. */
#ifndef HOTGLU_H
#define HOTGLU_H

#include <GL/glu.h>
#include <stddef.h>

/* GLAPI and GLAPIENTRY cannot be used here. GL/glew.h undefines the first, and on Windows also the
 * macro that the second expands to. */
#if defined(__GNUC__) && !defined(_WIN32)
#define HOTGLU_API extern __attribute__((__visibility__("default")))
#else
#define HOTGLU_API extern
#endif
#ifdef _WIN32
#define HOTGLU_CALL __stdcall
#else
#define HOTGLU_CALL
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* An image in client memory, in native byte order. GL's pixel store has no effect on it. */
typedef struct hotglu_image {
    GLsizei width, height;
    GLenum format, type;  /* any pair that gluBuild2DMipmaps takes */
    const void *pixels;   /* the first texel of the first row */
    ptrdiff_t row_stride; /* in bytes; 0 if there are no gaps; may be negative */
} hotglu_image;

/* Flags for hotglu_options. A flag that has no meaning for the image's format is ignored. */
#define HOTGLU_SRGB 0x01U     /* filter colour in linear light */
#define HOTGLU_ALPHA 0x02U    /* weight colour by alpha */
#define HOTGLU_COVERAGE 0x04U /* keep the share of texels whose alpha is above the cut-off */
#define HOTGLU_NPOT 0x08U     /* do not round the sides to powers of two */
#define HOTGLU_SQUARE 0x10U   /* stretch the shorter sides to the longest */
#define HOTGLU_WRAP 0x20U     /* the image tiles; matters to HOTGLU_FILTER_SHARP */
#define HOTGLU_DRIVER 0x40U   /* a hint: let the driver make the sublevels */
#define HOTGLU_NORMALS 0x80U  /* texels are unit vectors, and stay so; an error with HOTGLU_SRGB */

/* Rules for the number of levels. The rules, filters and generators all have different values, so
 * passing one in place of another gives an error. */
#define HOTGLU_RULE_DIRECT3D8 0x101       /* down to 1x1; too many is an error (the default) */
#define HOTGLU_RULE_DIRECTDRAW7 0x102     /* until either side is 1; too many is an error */
#define HOTGLU_RULE_DIRECT3D_MOBILE 0x103 /* down to 1x1; too many is clamped */

#define HOTGLU_FILTER_BOX 0x201 /* the default */
#define HOTGLU_FILTER_POINT 0x202
#define HOTGLU_FILTER_SHARP 0x203 /* Lanczos, three lobes */

/* Generators, which say who makes the levels after level 0. */
#define HOTGLU_BY_LIBRARY 0x301
#define HOTGLU_BY_GENERATE_MIPMAP 0x302   /* glGenerateMipmap */
#define HOTGLU_BY_TEXTURE_PARAMETER 0x303 /* GL_GENERATE_MIPMAP */

/* Zero the struct, then set `size` and the fields that you need. All zeroes, or a NULL pointer,
 * means the levels of gluBuild2DMipmaps. Later releases may add fields at the end. */
typedef struct hotglu_options {
    GLuint size; /* sizeof(hotglu_options) */
    GLuint flags;
    GLenum filter;
    GLenum rule;
    GLsizei levels;     /* the number of levels; 0 for all that the rule allows */
    GLsizei max_levels; /* a device's limit, which clamps under any rule; 0 for none */
    GLsizei max_side;   /* all sides are halved until they are within it; 0 for none */
    GLfloat cutoff;     /* for HOTGLU_COVERAGE, below 1; 0 for 0.5 */
} hotglu_options;

#define HOTGLU_MAX_LEVELS 25

typedef struct hotglu_level {
    GLsizei width, height;
    size_t offset;     /* in bytes; a multiple of 4 and of the size of a texel */
    size_t row_stride; /* in bytes */
} hotglu_level;

/* The plan of a chain: the size of each level, and its place in one block of memory. A plan owns no
 * memory. You may read it and copy it, but a plan that has been changed is refused. */
typedef struct hotglu_chain {
    size_t size; /* the bytes that hold all the levels */
    GLsizei level_count;
    GLenum format, type; /* the image's, but GL_UNSIGNED_SHORT for GL_BITMAP */
    GLenum generator;    /* the HOTGLU_BY_* generator that hotglu_build uses */
    hotglu_level levels[HOTGLU_MAX_LEVELS];
    GLuint reserved[32];
} hotglu_chain;

/* These two need no GL context. */

/* Plans a chain from the image's sizes, format and type. */
HOTGLU_API GLint HOTGLU_CALL hotglu_plan(const hotglu_image *image, const hotglu_options *options,
                                         hotglu_chain *chain);

/* Computes the levels into `size` bytes at `texels`. The image may have any size, but must have the
 * planned format and type. It must either lie outside those bytes, or be exactly level 0. */
HOTGLU_API GLint HOTGLU_CALL hotglu_fill(const hotglu_chain *chain, const hotglu_image *image,
                                         void *texels, size_t size);

/* These work on the texture that is bound to `target`: GL_TEXTURE_2D or a cube face. */

/* Plans a chain as hotglu_plan does, but within the driver's limits. The result is the plan that
 * hotglu_build would use. */
HOTGLU_API GLint HOTGLU_CALL hotglu_fit(GLenum target, GLint internal_format,
                                        const hotglu_image *image, const hotglu_options *options,
                                        hotglu_chain *chain);

/* Uploads the levels from `size` bytes at `texels`, and sets GL_TEXTURE_MAX_LEVEL. If `texels` is
 * NULL and `size` is 0, it only allocates the levels. */
HOTGLU_API GLint HOTGLU_CALL hotglu_upload(GLenum target, GLint internal_format,
                                           const hotglu_chain *chain, const void *texels,
                                           size_t size);

/* Fits, fills and uploads a chain in one call. If image->pixels is NULL, it only allocates the
 * levels. The plan is stored in `chain`, unless that is NULL. */
HOTGLU_API GLint HOTGLU_CALL hotglu_build(GLenum target, GLint internal_format,
                                          const hotglu_image *image, const hotglu_options *options,
                                          hotglu_chain *chain);

/* Makes the sublevels again from the texture's own level 0, and stores who made them in
 * `generator`, unless that is NULL. It also takes the targets of volumes and arrays. */
HOTGLU_API GLint HOTGLU_CALL hotglu_regenerate(GLenum target, const hotglu_options *options,
                                               GLenum *generator);

/* Volumes and arrays. These are the structs and functions above, with a depth. Sizes are those that
 * glTexImage takes for the target:
 *
 *     GL_TEXTURE_3D                all three sides halve
 *     GL_TEXTURE_2D_ARRAY          `depth` counts the layers
 *     GL_TEXTURE_CUBE_MAP_ARRAY    `depth` counts the faces, six a cube
 *     GL_TEXTURE_1D_ARRAY          `height` counts the layers, and `depth` is 1
 *     GL_TEXTURE_2D, a cube face   `depth` is 1
 *
 * Every level of an array has all its layers, and each layer is filtered by itself. */

typedef struct hotglu_image_3d {
    GLsizei width, height, depth;
    GLenum format, type;
    const void *pixels;     /* the first texel of the first row of the first slice */
    ptrdiff_t row_stride;   /* in bytes; 0 if there are no gaps; may be negative */
    ptrdiff_t slice_stride; /* in bytes; 0 if each slice follows the last; may be negative */
} hotglu_image_3d;

typedef struct hotglu_level_3d {
    GLsizei width, height, depth;
    size_t offset;                   /* in bytes; a multiple of 4 and of the size of a texel */
    size_t row_stride, slice_stride; /* in bytes */
} hotglu_level_3d;

typedef struct hotglu_chain_3d {
    size_t size;
    GLsizei level_count;
    GLenum target; /* the target that the chain was planned for */
    GLenum format, type;
    GLenum generator;
    hotglu_level_3d levels[HOTGLU_MAX_LEVELS];
    GLuint reserved[32];
} hotglu_chain_3d;

/* These two need no GL context. The image for hotglu_fill_3d must have as many layers as the
 * plan. */

HOTGLU_API GLint HOTGLU_CALL hotglu_plan_3d(GLenum target, const hotglu_image_3d *image,
                                            const hotglu_options *options, hotglu_chain_3d *chain);
HOTGLU_API GLint HOTGLU_CALL hotglu_fill_3d(const hotglu_chain_3d *chain,
                                            const hotglu_image_3d *image, void *texels,
                                            size_t size);

/* These work on the texture that is bound to `target`. */

HOTGLU_API GLint HOTGLU_CALL hotglu_fit_3d(GLenum target, GLint internal_format,
                                           const hotglu_image_3d *image,
                                           const hotglu_options *options, hotglu_chain_3d *chain);
HOTGLU_API GLint HOTGLU_CALL hotglu_upload_3d(GLenum target, GLint internal_format,
                                              const hotglu_chain_3d *chain, const void *texels,
                                              size_t size);
HOTGLU_API GLint HOTGLU_CALL hotglu_build_3d(GLenum target, GLint internal_format,
                                             const hotglu_image_3d *image,
                                             const hotglu_options *options, hotglu_chain_3d *chain);

#ifdef __cplusplus
}
#endif

#undef HOTGLU_API
#undef HOTGLU_CALL

#endif
