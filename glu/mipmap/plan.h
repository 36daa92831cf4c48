/* The sizes of a chain's levels, and their places in one block of memory. Nothing here calls GL. */
#ifndef HOTGLU_MIPMAP_PLAN_H
#define HOTGLU_MIPMAP_PLAN_H

#include "glu/image/layers.h"

struct chain {
    size_t count;   /* of levels */
    uint64_t bytes; /* the size of the block that holds them */
    uint64_t offsets[MAX_LEVELS];
    struct image levels[MAX_LEVELS];
};

/* Rounds each side to the nearest power of two. A tie rounds up. */
struct extent hg_nearest_powers(struct extent size);

/* Returns how many times a side can be halved before it is 1, which is floor(log2(side)). */
size_t hg_halvings(size_t side);

/* Returns the number of levels from this size down to 1x1. */
size_t hg_full_count(struct extent size);

/* Returns the format and type in which a source's levels are built. They are the source's own,
 * except that bitmaps, and the small types of 1D images, become 16 bits a channel. */
struct pixel hg_built_pixel(struct pixel source, size_t dimensions);

struct chain_shape {
    struct extent size; /* of level 0, with all its layers */
    size_t axes;        /* how many sides halve: see layers.h */
    size_t count;
    struct pixel pixel;
    size_t row_alignment;
    size_t first_stored; /* the levels before this one get no memory */
};

/* Fills in the chain, except for the levels' pointers. Each level holds all its layers. The caller
 * must check chain->bytes: if it is above MAX_IMAGE_BYTES, the chain is too large and was left
 * unfinished. */
void hg_lay_out(struct chain *chain, const struct chain_shape *shape);

/* Points each level at its place in `memory`. */
void hg_place(struct chain *chain, const void *memory);

#endif
