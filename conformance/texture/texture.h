/* This folder works with the driver's textures, in any kind of context. It describes their targets
 * and formats, sets the pixel store, uploads levels, and fetches their texels. */
#ifndef CONFORMANCE_TEXTURE_TEXTURE_H
#define CONFORMANCE_TEXTURE_TEXTURE_H

#include "conformance/harness/case.h"
#include "conformance/reference/reference.h"

/* state.c */

enum direction { UNPACK, PACK };
void set_store(enum direction direction, const struct ref_store *store);
/* may_store returns true if some context of this kind has every variable that the store sets.
 * need_store skips the case if the current context lacks one. */
bool may_store(enum context context, enum direction direction, const struct ref_store *store);
void need_store(enum direction direction, const struct ref_store *store);
/* This list has each kind of unpack state alone, and then all of them at once. They suit images of
 * up to 16x8x4 texels. The list ends with a NULL name. */
extern const struct named_store {
    const char *name;
    struct ref_store store;
} named_stores[];

/* This is a snapshot of the pixel store and the bindings. */
struct gl_state {
    GLint values[24];
};
/* Fails the case if the driver forgets one of those variables, or raises an error for it. The other
 * functions leave out a variable that has raised an error. */
void check_variables(void);
/* Makes the same checks as an optional step of a control. The stores are those that the case will
 * give the library, or NULL. */
void control_state(const struct ref_store *unpack, const struct ref_store *pack);
struct gl_state current_state(void);
GLuint bound_unpack_buffer(void);
bool check_state(const struct gl_state *before);
/* Fails the case if a GL error is pending. `cause` names what raised it, as in "the call". */
bool check_gl_error(enum verdict verdict, const char *cause);
bool check_code(enum verdict verdict, const char *function, GLint expected, GLint actual);

/* targets.c */

enum { CUBE_FACES = 6 };

/* A slice is a layer of an array or a face of a cube. Other textures have one. */
struct target {
    const char *name;
    GLenum binding, proxy, limit;
    int axes; /* the number of axes that halve from level to level */
    bool cube, array;
    struct feature feature;
    const char *sampler, *coordinates; /* in GLSL */
};

enum { TARGET_COUNT = 7 };
extern const struct target targets[TARGET_COUNT];

/* Finds a target by its binding, its proxy or one of its faces. */
const struct target *target_of(GLenum name);
/* Returns 1, 2 or 3: the number of dimensions of the target's glTexImage call. */
int dimensions_of(GLenum name);
GLenum proxy_of(GLenum name);
size_t size_limit(GLenum name);
/* Returns the size that glTexImage takes for a level with this many slices. */
struct ref_size stacked_size(const struct target *target, struct ref_size size, size_t slices);

/* formats.c */

/* An encoding says what a stored number means. An unsigned float has no sign bit. */
enum encoding { UNORM, SNORM, SRGB, FLOAT, UNSIGNED_FLOAT, DEPTH };

struct format {
    const char *name;
    GLint internal_format;
    GLenum format, type; /* for an upload that ES accepts too */
    /* These are the bits of precision of R, G, B and A, or 0 for a missing channel. Luminance and
     * depth are read as R. */
    int bits[4];
    enum encoding encoding;
    struct feature feature;
    /* In these versions the format is both colour-renderable and filterable, so glGenerateMipmap
     * must accept it. */
    struct feature generable;
    /* This is NULL unless the format is compressed. It then has a letter for each part of a block,
     * as blocks.c defines them, or is "" if the driver chooses the scheme. */
    const char *block;
    size_t block_width, block_height;
};

/* The list ends with a NULL name. */
extern const struct format formats[];

/* Returns the first row with this internal format, or NULL. */
const struct format *format_of(GLint internal_format);
/* Returns the first row that ES may have and that accepts this upload, or NULL. An internal format
 * of 0 matches any row. */
const struct format *es_format_for(GLint internal_format, GLenum format, GLenum type);
/* Returns GL_RGBA8 if the context has it, and GL_RGBA if not. */
const struct format *plain_format(void);

/* blocks.c makes a compressed image of one colour, in which each channel is either full or zero.
 * This returns the number of bytes, and writes them unless `out` is NULL. */
size_t write_blocks(const struct format *format, struct ref_size size, const bool full[4],
                    uint8_t *out);

/* levels.c. A `target` here is an argument of glTexImage, so it may be a cube face. */

struct texture_kind {
    GLenum target;
    GLint internal_format;
    GLenum format, type;
};

/* Deletes the previous texture, and binds a new one, whose levels will be of this kind. */
GLuint new_texture(const struct texture_kind *kind);
const struct texture_kind *current_kind(void);

void tex_image(GLenum target, int level, GLint internal_format, struct ref_size size, GLenum format,
               GLenum type, const void *pixels);
void tex_sub_image(GLenum target, int level, struct ref_size offset, struct ref_size size,
                   GLenum format, GLenum type, const void *pixels);
GLint level_parameter(GLenum target, int level, GLenum name);

/* These return true if glGetTexImage and glGetTexLevelParameter, respectively, work for levels
 * beyond the first. ES lacks the first, and has the second from 3.1 on. gl4es answers from level
 * 0. */
bool reads_levels(void);
bool describes_levels(void);

/* Fails the case unless the level has this size. A width of 0 means that the level must not exist.
 * The check passes if the context cannot tell. */
bool check_level_size(GLenum target, int level, struct ref_size size, enum verdict verdict);
/* Returns the level's internal format, or 0 if the context cannot tell. */
GLint stored_format(GLenum target, int level);
/* Returns how many bits the level stores of the component that is read as R, G, B or A. */
int stored_bits(GLenum target, int level, size_t component);

/* draw.c */

/* The position is in pixels of the canvas. */
struct vertex {
    GLfloat x, y, w;
    GLfloat coordinates[4];
};

/* This says how a sample is changed as it is drawn. All zeroes leaves it unchanged. */
struct shading {
    GLfloat bias;      /* of the level of detail, in the shader */
    GLfloat low, high; /* if they differ, the values that are drawn as 0 and as 1 */
    bool encodes;      /* from linear light to sRGB */
};

/* Returns a vertex at these texture coordinates of a slice. For a cube, they are coordinates within
 * the face. */
struct vertex vertex_at(const struct target *target, size_t slice, const double at[3]);
/* Draws quads of four vertices each, in the order of a strip, and returns the canvas's first rows
 * as RGBA bytes, which last until the next call. An incomplete texture is drawn opaque black. */
const GLubyte *draw_quads(const struct target *target, const struct shading *shading,
                          const struct vertex *vertices, size_t quad_count, size_t rows);

/* read.c. Both functions return RGBA floats in case_memory, slice after slice, with the shading
 * applied. Level 0 can always be fetched. A later level of a cube, or of a context without
 * GL_TEXTURE_BASE_LEVEL, can be drawn only if the texture is complete. */

struct level_view {
    const struct target *target;
    int level;
    struct ref_size size;
    size_t first_slice, slices;
    struct shading shading;
};

/* Reads the level back if the context can, and draws it if not. */
GLfloat *read_level(const struct level_view *view);
/* Draws the level by choosing the level of detail that selects it, as a program would. */
GLfloat *sample_level(const struct level_view *view);

#endif
