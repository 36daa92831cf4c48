/* The driver's textures, in any kind of context: their targets and formats, the pixel store, and
 * how to put a level in and to see what it holds. */
#ifndef CONFORMANCE_TEXTURE_TEXTURE_H
#define CONFORMANCE_TEXTURE_TEXTURE_H

#include "conformance/harness/case.h"
#include "conformance/reference/reference.h"

/* state.c */

enum direction { UNPACK, PACK };
void set_store(enum direction direction, const struct ref_store *store);
/* Whether some context of this kind has all that the store sets; and the skip if this one lacks it.
 */
bool may_store(enum context context, enum direction direction, const struct ref_store *store);
void need_store(enum direction direction, const struct ref_store *store);
/* Each kind of unpack state alone, and all at once, for images of up to 16x8x4. The list ends with
 * a NULL name. */
extern const struct named_store {
    const char *name;
    struct ref_store store;
} named_stores[];

/* The pixel store and the bindings. */
struct gl_state {
    GLint values[24];
};
/* Fails if the driver does not keep one of these, or raises an error over it. The other functions
 * then leave that one out. control_state is the same as a part of a control. */
void check_variables(void);
/* The stores are those that the library is to heed, or NULL. */
void control_state(const struct ref_store *unpack, const struct ref_store *pack);
struct gl_state current_state(void);
GLuint bound_unpack_buffer(void);
bool check_state(const struct gl_state *before);
/* `cause` is such as "the call". */
bool check_gl_error(enum verdict verdict, const char *cause);
bool check_code(enum verdict verdict, const char *function, GLint expected, GLint actual);

/* targets.c */

enum { CUBE_FACES = 6 };

/* A slice is a layer of an array or a face of a cube. Other textures have one. */
struct target {
    const char *name;
    GLenum binding, proxy, limit;
    int axes; /* those that halve from level to level */
    bool cube, array;
    struct feature feature;
    const char *sampler, *coordinates; /* in GLSL */
};

enum { TARGET_COUNT = 7 };
extern const struct target targets[TARGET_COUNT];

/* By its binding, its proxy or a face. */
const struct target *target_of(GLenum name);
/* Those of its glTexImage call. */
int dimensions_of(GLenum name);
GLenum proxy_of(GLenum name);
size_t size_limit(GLenum name);
/* The size that glTexImage is given for a level of so many slices. */
struct ref_size stacked_size(const struct target *target, struct ref_size size, size_t slices);

/* formats.c */

/* What a stored number means. An unsigned float has no sign bit. */
enum encoding { UNORM, SNORM, SRGB, FLOAT, UNSIGNED_FLOAT, DEPTH };

struct format {
    const char *name;
    GLint internal_format;
    GLenum format, type; /* of an upload that ES takes too */
    /* The precision of what is read as R, G, B and A, or 0. Luminance and depth are read as R. */
    int bits[4];
    enum encoding encoding;
    struct feature feature;
    /* Where it is both colour-renderable and filterable, so that glGenerateMipmap must take it. */
    struct feature generable;
    /* If it is compressed: the parts of a block as blocks.c names them, or "" if the driver chooses
     * the scheme. */
    const char *block;
    size_t block_width, block_height;
};

/* The list ends with a NULL name. */
extern const struct format formats[];

/* The first row with this internal format, or NULL. */
const struct format *format_of(GLint internal_format);
/* The first row that ES may have and that takes this upload, or NULL. The internal format may be 0
 * for any. */
const struct format *es_format_for(GLint internal_format, GLenum format, GLenum type);
/* Four bytes a texel: sized where the context allows that. */
const struct format *plain_format(void);

/* blocks.c: a compressed image of one colour, each of whose channels is full or empty. It returns
 * the number of bytes, and writes them unless `out` is NULL. */
size_t write_blocks(const struct format *format, struct ref_size size, const bool full[4],
                    uint8_t *out);

/* levels.c; a name of a target is that of glTexImage, so it may be a cube face. */

struct texture_kind {
    GLenum target;
    GLint internal_format;
    GLenum format, type;
};

/* Deletes the last one, and binds a new one, whose levels will be of this kind. */
GLuint new_texture(const struct texture_kind *kind);
const struct texture_kind *current_kind(void);

void tex_image(GLenum target, int level, GLint internal_format, struct ref_size size, GLenum format,
               GLenum type, const void *pixels);
void tex_sub_image(GLenum target, int level, struct ref_size offset, struct ref_size size,
                   GLenum format, GLenum type, const void *pixels);
GLint level_parameter(GLenum target, int level, GLenum name);

/* Whether glGetTexImage and glGetTexLevelParameter tell the truth about levels beyond the first.
 * ES lacks them, and gl4es answers from level 0. */
bool reads_levels(void);
bool describes_levels(void);

/* A width of 0 means that there is no such level. It holds if the context cannot tell. */
bool check_level_size(GLenum target, int level, struct ref_size size, enum verdict verdict);
/* Its internal format, or 0 if the context cannot tell. */
GLint stored_format(GLenum target, int level);
/* The bits that the level keeps of what is read as R, G, B or A. */
int stored_bits(GLenum target, int level, size_t component);

/* draw.c */

/* The position is in pixels of the canvas. */
struct vertex {
    GLfloat x, y, w;
    GLfloat coordinates[4];
};

/* What becomes of a sample. All zeroes is nothing. */
struct shading {
    GLfloat bias;      /* of the level of detail, in the shader */
    GLfloat low, high; /* if they differ, the values that are drawn as 0 and as 1 */
    bool encodes;      /* from linear light to sRGB */
};

/* A vertex at these coordinates of a slice. In a cube, they are those within the face. */
struct vertex vertex_at(const struct target *target, size_t slice, const double at[3]);
/* Draws quads of four vertices each, in the order of a strip, and returns the canvas's first rows
 * as RGBA bytes, which last until the next call. An incomplete texture is drawn opaque black. */
const GLubyte *draw_quads(const struct target *target, const struct shading *shading,
                          const struct vertex *vertices, size_t quad_count, size_t rows);

/* read.c: both give RGBA floats in case_memory, slice after slice, with the shading applied. Level
 * 0 can always be seen. Another level of a cube, or where the context has no base level, can only
 * be drawn if the texture is complete. */

struct level_view {
    const struct target *target;
    int level;
    struct ref_size size;
    size_t first_slice, slices;
    struct shading shading;
};

/* Reads the level back if the context can, and draws it if not. */
GLfloat *read_level(const struct level_view *view);
/* Draws it by the level of detail alone, as a program would. */
GLfloat *sample_level(const struct level_view *view);

#endif
