/* These are the implementations that the image benchmark compares. Each takes a struct job. */
#ifndef TESTS_BENCH_BUILDERS_H
#define TESTS_BENCH_BUILDERS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/hotglu.h>
#include <stdbool.h>
#include <stdint.h>

struct input {
    const char *name;
    GLenum format, type;
    int width, height, depth; /* 1D has a height of 0, and 1D and 2D a depth of 0 */
    GLint internal_format;    /* 0 means the format */
    GLenum type_out;          /* if not 0, the call is gluScaleImage */
    int width_out, height_out;
    GLuint flags; /* with either of these, the call is hotglu_build */
    GLenum filter;
    int levels; /* if not 0, a MipmapLevels function makes this many levels */
    /* These apply to both packing and unpacking. An alignment of 0 means 1. */
    int alignment, row_padding, skip;
    bool swap_bytes;
};

struct job {
    const struct input *input;
    int texel_size;
    uint8_t *pixels;
    uint8_t *scaled; /* gluScaleImage's output */
};

/* Makes a random image, and sets the pixel store for it. */
struct job new_job(const struct input *input);
void free_job(const struct job *job);

enum builder { OURS, MESAS, LIBYUV, FLOOR, DRIVER, BUILDERS };

typedef void build_function(void *job);

/* Returns NULL if the builder cannot do the job. */
build_function *find_builder(enum builder builder, const struct input *input);

/* Opens a hidden window. Queries and proxies always reach its driver. */
void open_context(void);

/* A real upload goes to a new texture, which is then deleted or kept. */
enum uploads { STUBBED, REAL, REAL_AND_KEPT };
void set_uploads(enum uploads kind);

/* Returns the time spent so far in the driver's glTexImage2D, for textures that are kept. */
double upload_milliseconds(void);

/* Runs `measure` in a child process, and fetches the `count` numbers that it produces. Returns
 * false if the child has died. */
bool measure_in_child(void (*measure)(const void *context, double *results), const void *context,
                      double *results, size_t count);

#endif
