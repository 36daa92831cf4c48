/* This is the reference for sampling a mipmapped texture. It follows the sections "Texture
 * Minification" and "Texture Magnification" of the GL and ES specifications. They leave a driver
 * some freedom, so every quantity here is a range. */
#ifndef CONFORMANCE_REFERENCE_SAMPLING_H
#define CONFORMANCE_REFERENCE_SAMPLING_H

#include "conformance/reference/reference.h"

struct ref_range {
    double low, high;
};

struct ref_colour {
    struct ref_range channels[4];
};

struct ref_texture {
    struct ref_size size; /* of level 0 */
    int axes;
    int base, last; /* the levels that may be sampled */
    /* Returns one texel. The place may lie beyond the level's edge. */
    struct ref_colour (*texel)(const void *owner, int level, const long place[3]);
    const void *owner;
};

struct ref_sampler {
    bool linear, blends_levels; /* the two halves of the minification filter's name */
    bool magnifies_linearly;
    double bias, min_lod, max_lod;
};

/* A fragment holds a pixel's texture coordinates, and how much each changes from one pixel to the
 * next in x and in y. */
struct ref_fragment {
    double at[3];
    struct ref_range changes[3][2];
};

struct ref_size ref_level_size(struct ref_size size, int level);

/* Returns the level of detail, counted from the base level, after the bias and the clamps. */
struct ref_range ref_lod(const struct ref_texture *texture, const struct ref_sampler *sampler,
                         const struct ref_fragment *fragment);
struct ref_colour ref_sample(const struct ref_texture *texture, const struct ref_sampler *sampler,
                             const double at[3], struct ref_range lod);

#endif
