/* Borrows GL's pixel store and pixel buffer binding for transfers in client memory. */
#ifndef HOTGLU_MIPMAP_TRANSFER_H
#define HOTGLU_MIPMAP_TRANSFER_H

#include "glu/image/image.h"
#include "glu/mipmap/context.h"

enum direction { UNPACK, PACK };

struct transfer {
    enum direction direction;
    bool has_row_length;
    struct pixel_store callers, current;
    GLuint buffer;
};

/* What the context lacks, or has no bearing on so few dimensions, reads as GL's default. With a
 * NULL context, all does. */
struct pixel_store hg_read_store(const struct context *context, enum direction direction,
                                 size_t dimensions);

/* Whether the pointer looks like an offset into the bound pixel buffer. */
bool hg_is_buffer_offset(const struct context *context, enum direction direction, const void *data);

void hg_transfer_begin(struct transfer *transfer, const struct context *context,
                       enum direction direction, size_t dimensions);

/* Whether GL can be made to find the image where it is. */
bool hg_transfer_can_reach(const struct transfer *transfer, const struct image *image);
void hg_transfer_reach(struct transfer *transfer, const struct image *image);

void hg_transfer_end(struct transfer *transfer);

#endif
