/* The sizes of a chain's levels, and their places in one block of memory. No GL call. */
#ifndef HOTGLU_MIPMAP_PLAN_H
#define HOTGLU_MIPMAP_PLAN_H

#include "glu/image/layers.h"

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

struct chain_shape {
    struct extent size; /* of level 0, with all its layers */
    size_t axes;        /* how many sides halve: see layers.h */
    size_t count;
    struct pixel pixel;
    size_t row_alignment;
    size_t first_stored; /* the levels before this one get no memory */
};

/* Each level holds all its layers. If `bytes` is above MAX_IMAGE_BYTES, the chain is too large to
 * use. */
void hg_lay_out(struct chain *chain, const struct chain_shape *shape);

void hg_place(struct chain *chain, const void *memory);

#endif
