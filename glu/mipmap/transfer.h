/* A transfer is an upload from client memory to GL, or a read in the other direction. While it
 * lasts, the library sets GL's pixel store as it needs, and keeps any pixel buffer unbound. Both
 * are restored at its end. */
#ifndef HOTGLU_MIPMAP_TRANSFER_H
#define HOTGLU_MIPMAP_TRANSFER_H

#include "glu/mipmap/context.h"
#include "glu/mipmap/trace.h"

enum direction { UNPACK, PACK };

struct transfer {
    enum direction direction;
    struct store_support support;
    struct pixel_store program_store; /* the items that apply to the program's image */
    struct pixel_store saved;         /* what to restore at the end */
    struct pixel_store current;       /* what GL has now */
    GLuint buffer;                    /* the pixel buffer to bind again at the end, or 0 */
    PFNGLBINDBUFFERPROC bind_buffer;
};

/* Reads the pixel store. Items that the context lacks, or that do not apply to so few dimensions,
 * get GL's default values. If `context` is NULL, all items do. */
struct pixel_store hg_read_store(const struct context *context, enum direction direction,
                                 size_t dimensions);

/* Returns the pixel buffer that is bound, or 0. */
GLuint hg_bound_buffer(const struct context *context, enum direction direction);

/* Returns whether the image's address is really an offset into a pixel buffer. It is taken to be
 * one if a buffer is bound, and the process has no memory where the image starts or where it
 * ends. */
bool hg_is_in_buffer(GLuint bound, const struct image *image);

/* Returns 0 or a GLU error. After an error, the transfer must not be ended. */
GLint hg_transfer_begin(struct transfer *transfer, struct trace *trace,
                        const struct context *context, enum direction direction, size_t dimensions);

/* Returns whether this context has a pixel store that describes the image's strides. */
bool hg_transfer_has_store(const struct transfer *transfer, const struct image *image);

/* Sets that pixel store in GL. */
void hg_transfer_set_store(struct transfer *transfer, const struct image *image);

/* Restores the pixel store and the buffer binding. It is safe to call this twice. */
void hg_transfer_end(struct transfer *transfer);

#endif
