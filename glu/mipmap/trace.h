/* What happened in one call, for HOTGLU_DEBUG. */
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
    GLenum type_out; /* gluScaleImage's; else 0 */
    bool has_range;
    GLint level, base, max;

    struct extent size; /* of level 0 */
    size_t levels;
    struct method method;
    const char *kernel, *cause;
    int64_t start;
};

void hg_trace_begin(struct trace *trace);

/* Prints the call's line if that is asked for, and returns `error`. */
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
