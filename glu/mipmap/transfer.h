/* Borrows GL's pixel store and pixel buffer binding for transfers in client memory. */
#ifndef HOTGLU_MIPMAP_TRANSFER_H
#define HOTGLU_MIPMAP_TRANSFER_H

#include "glu/mipmap/context.h"
#include "glu/mipmap/trace.h"

enum direction { UNPACK, PACK };

struct transfer {
    enum direction direction;
    struct store_support support;
    struct pixel_store callers; /* as it bears on the call */
    struct pixel_store saved, current;
    GLuint buffer;
    PFNGLBINDBUFFERPROC bind_buffer;
};

/* What the context lacks, or has no bearing on so few dimensions, reads as GL's default. With a
 * NULL context, all does. */
struct pixel_store hg_read_store(const struct context *context, enum direction direction,
                                 size_t dimensions);

/* The pixel buffer, or 0. */
GLuint hg_bound_buffer(const struct context *context, enum direction direction);

/* Whether the image's address is an offset into a pixel buffer: one is bound, and the process has
 * no memory where the image starts or ends. */
bool hg_is_in_buffer(GLuint bound, const struct image *image);

/* On an error there is nothing to end. */
GLint hg_transfer_begin(struct transfer *transfer, struct trace *trace,
                        const struct context *context, enum direction direction, size_t dimensions);

/* Whether GL can be made to find the image where it is. */
bool hg_transfer_can_reach(const struct transfer *transfer, const struct image *image);
void hg_transfer_reach(struct transfer *transfer, const struct image *image);

/* It may be called twice. */
void hg_transfer_end(struct transfer *transfer);

#endif
