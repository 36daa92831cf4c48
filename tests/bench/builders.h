/* The contenders of the image benchmark. Each takes a struct job. */
#ifndef TESTS_BENCH_BUILDERS_H
#define TESTS_BENCH_BUILDERS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>
#include <stdbool.h>
#include <stdint.h>

struct input {
    const char *name;
    int width, height;
    GLenum format, type;
    GLint internal_format;
    int channels, texel_size;
    int level_width, level_height; /* of level 0 */
    int target;                    /* times Mesa's speed */
    enum { MIPMAPS, SCALE, SRGB_ALPHA } task;
};

struct job {
    const struct input *input;
    uint8_t *pixels;
    uint8_t *scaled; /* gluScaleImage's output */
};

enum builder { OURS, MESAS, LIBYUV, STB, FLOOR, DRIVER, BUILDERS };

typedef void build_function(void *job);

/* NULL if the builder cannot do the job. */
build_function *find_builder(enum builder builder, const struct input *input);

/* Opens a hidden window. Queries and proxies always reach its driver. */
void open_context(void);
void set_uploads(bool real);

#endif
