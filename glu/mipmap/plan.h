/* The sizes of a chain's levels, and their places in one block of memory. No GL call. */
#ifndef HOTGLU_MIPMAP_PLAN_H
#define HOTGLU_MIPMAP_PLAN_H

#include "glu/image/image.h"

struct chain {
    size_t count;
    uint64_t bytes;
    uint64_t offsets[MAX_LEVELS];
    struct image levels[MAX_LEVELS];
};

/* Each side goes to the nearest power of two, ties up. */
struct extent hg_nearest_powers(struct extent size);

/* How many times a side halves before it is 1. */
size_t hg_halvings(size_t side);

/* The number of levels down to 1x1. */
size_t hg_full_count(struct extent size);

/* The pixel in which the levels of such a source are built. */
struct pixel hg_built_pixel(struct pixel source, size_t dimensions);

/* Levels before `first_stored` get no memory. If `bytes` is above MAX_IMAGE_BYTES, the chain is
 * too large to use. */
void hg_lay_out(struct chain *chain, struct extent size, size_t count, struct pixel pixel,
                size_t row_alignment, size_t first_stored);

void hg_place(struct chain *chain, const void *memory);

#endif
