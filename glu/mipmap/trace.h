/* A trace records the arguments and the outcome of one call of an image function, so that
 * HOTGLU_DEBUG can print them. Every error is returned through `refuse`, which records its
 * cause. */
#ifndef HOTGLU_MIPMAP_TRACE_H
#define HOTGLU_MIPMAP_TRACE_H

#include "glu/image/image.h"
#include "glu/image/method.h"

struct trace {
    const char *function;
    GLenum target; /* 0 if the function takes none */
    GLint internal_format;
    GLsizei width, height, depth;
    GLenum format, type;
    GLenum type_out; /* the output type of gluScaleImage; 0 for other functions */
    bool has_range;  /* whether the call has the next three arguments */
    GLint level, base, max;

    struct extent size; /* of level 0 */
    size_t levels;
    struct method method;
    const char *kernel; /* the name of what made the levels, or NULL */
    const char *cause;  /* of the error, if there is one */
    int64_t start;      /* the time in microseconds */
};

void hg_trace_begin(struct trace *trace);

/* Prints the call's line if HOTGLU_DEBUG is set, and returns `error`. */
GLint hg_trace_end(const struct trace *trace, GLint error);

static inline GLint refuse(struct trace *trace, GLint error, const char *cause)
{
    trace->cause = cause;
    return error;
}

static inline GLint refuse_too_large(struct trace *trace)
{
    return refuse(trace, GLU_OUT_OF_MEMORY, "the image is too large to exist");
}

static inline GLint refuse_target(struct trace *trace)
{
    return refuse(trace, GLU_INVALID_ENUM, "the target is not 2D, 3D, a cube face or an array");
}

static inline GLint refuse_internal_format(struct trace *trace)
{
    return refuse(trace, GLU_INVALID_ENUM,
                  "the driver refuses the internal format, or its pairing with the format");
}

static inline GLint refuse_offset(struct trace *trace)
{
    return refuse(trace, GLU_INVALID_OPERATION, "the data is an offset into a pixel buffer");
}

static inline GLint refuse_for_memory(struct trace *trace)
{
    return refuse(trace, GLU_OUT_OF_MEMORY, "an allocation failed");
}

#endif
