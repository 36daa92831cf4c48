/* The choices in making one image from another. All zeroes is gluBuild2DMipmaps. */
#ifndef HOTGLU_IMAGE_METHOD_H
#define HOTGLU_IMAGE_METHOD_H

#include "glu/system/compiler.h"

#include <stdbool.h>
#include <stddef.h>

enum filter {
    FILTER_BOX,
    FILTER_BOX_OR_LINEAR, /* the box on an axis that shrinks, linear on one that grows */
    FILTER_POINT,
    FILTER_SHARP
};

struct method {
    enum filter filter;
    bool wrap;        /* beyond an edge lies the opposite edge, not more of the same */
    bool srgb;        /* filter colour in linear light */
    bool weigh_alpha; /* weight colour by alpha */
    bool normals;     /* colours are unit vectors: see normals.h */
    float cutoff;     /* if not 0, keep the share of texels whose alpha is above it */
};

static inline bool is_box(const struct method *method)
{
    return method->filter == FILTER_BOX || method->filter == FILTER_BOX_OR_LINEAR;
}

/* Whether the values are filtered as they are stored, each channel by itself. */
static inline bool is_plain(const struct method *method)
{
    return !method->srgb && !method->weigh_alpha && !method->normals;
}

/* The sharp filter's negative lobes can cancel a texel's alpha, and dividing a weighted colour by
 * what is left gives wild colours. So with both, the image also goes through the box, and a texel
 * whose alpha is faint takes its colour from there. */
enum { MAIN_FILTER, BOX_FOR_FAINT_TEXELS, MAX_FILTERS };

static inline size_t filter_count(const struct method *method)
{
    return method->filter == FILTER_SHARP && method->weigh_alpha ? MAX_FILTERS : 1;
}

#endif
