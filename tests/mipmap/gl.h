/* This is a fake GL, which records what it is given. Each thread has its own context. It raises the
 * errors of the GL version that it imitates, and Mesa's GLU can call it too.
 *
 *     gl_start((struct driver){.version = "3.3", .core = true, .max_size = 64});
 *     gluBuild2DMipmaps(...);
 *     ... gl.uploads[1].image.values[0] ... gl.errors_raised ...
 *
 * TEST_DRIVER=NAME in the environment makes every context imitate one of the real drivers in
 * gl-state.c's `presets`.
 */
#ifndef TESTS_MIPMAP_GL_H
#define TESTS_MIPMAP_GL_H

#include "conformance/reference/reference.h"

#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>

enum proxy {
    PROXY_WORKS,
    PROXY_REFUSES_ALL,
    PROXY_DEAF, /* ignores questions, and keeps its last answer */
};

/* A driver of all zeroes is GL 2.1 with no extensions, and accepts sides up to 16384. */
struct driver {
    const char *version, *extensions;
    bool no_context, core, forward_compatible;
    GLint max_size, max_3d_size, max_cube_size; /* the last two default to the first */
    size_t max_texels;                          /* of level 0 */
    enum proxy proxy;
    GLint refused_format;   /* an internal format that raises an error */
    bool refuses_silently;  /* the proxy just says no to it */
    GLint unproxied_format; /* an internal format that only the proxy refuses */
    bool ignores_texels;    /* reads and allocates nothing, for tests that watch allocations */

    bool shifts_answers;      /* as gl4es: the proxy answers width >> level, at least 1 */
    bool lacks_image_store;   /* as gl4es: no IMAGE_HEIGHT or SKIP_IMAGES, whatever the version */
    bool takes_any_size;      /* as under MESA_NO_ERROR: the proxy knows no limit */
    bool always_skips_images; /* as indirect GLX: SKIP_IMAGES counts in 1D and 2D too */
};

struct pixel_state {
    struct ref_store store;
    GLuint buffer;
};

struct texture_parameters {
    GLint base_level, max_level, generate_mipmap, immutable;
};

/* This is the state that a program can set, and that GLU must leave alone. Tests set it
 * directly. */
struct gl_state {
    struct pixel_state unpack, pack;
    struct texture_parameters texture, cube, other; /* the last serves volumes and arrays */
    GLint list;   /* the list being compiled; uploads are then recorded, but make no level */
    GLenum error; /* pending */
};

/* This records a glTexImage call that raised no error. */
struct upload {
    size_t dimensions;
    GLenum target;
    GLint level, internal_format;
    const void *data;
    struct gl_state state;  /* at the time */
    struct ref_image image; /* has no values if `data` is NULL or the driver ignores texels */
};

enum { MAX_UPLOADS = 128, MAX_PROXY_LEVELS = 32, PROXY_COUNT = 8, MAX_LAYERS = 256 };

extern _Thread_local struct fake_gl {
    struct driver driver;
    struct gl_state state;

    struct upload uploads[MAX_UPLOADS];
    size_t upload_count;
    struct upload question; /* the last one to a proxy */
    size_t question_count;
    struct ref_size answers[PROXY_COUNT][MAX_PROXY_LEVELS]; /* of 1D, 2D, 3D, cube and others */

    size_t generate_count;            /* of glGenerateMipmap calls */
    struct gl_state generated_in;     /* at the last of them */
    size_t read_count;                /* of glGetTexImage calls */
    size_t errors_raised;             /* even while one was pending */
    const char *first_error_function; /* "" if there was none */

    /* Every level reports these properties. At first they describe 8-bit unsigned colour. */
    GLint colour_bits, depth_bits, stencil_bits, component_type;
} gl;

/* Starts a new context in GL's default state, and frees this thread's previous one. */
void gl_start(struct driver driver);
/* Forgets the uploads, and keeps the state. A thread calls it before it ends. */
void gl_forget(void);

/* Returns the last upload to this level, or NULL. */
const struct upload *gl_level(GLenum target, GLint level);

/* Returns the parameters of the texture that a target or a cube face belongs to. */
struct texture_parameters *gl_parameters_of(struct gl_state *state, GLenum target);

bool gl_same_state(const struct gl_state *a, const struct gl_state *b);

/* The rest is for the fake GL's own files. */

enum { NEVER = 1000 };

/* Returns true if the context has this version (10 * major + minor), or any of the extensions.
 * Those are separated by spaces, or are NULL. */
bool gl_has(int desktop_version, int es_version, const char *extensions);
bool gl_is_legacy(void);
/* Returns `allowed`, and raises the error if that is false. Without a context it returns false, and
 * raises nothing. */
bool gl_allows(bool allowed, GLenum error, const char *function);
#define ALLOWS(allowed, error) gl_allows(allowed, error, __func__)

#endif
