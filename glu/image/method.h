/* The options for making one image from another. A struct method that is all zeroes gives the
 * levels of gluBuild2DMipmaps. */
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
    bool wrap;        /* taps beyond an edge wrap round, and are not clamped */
    bool srgb;        /* filter colour in linear light */
    bool weigh_alpha; /* weight colour by alpha */
    bool normals;     /* colours are unit vectors: see normals.h */
    float cutoff;     /* if not 0, keep the share of texels whose alpha is above it */
};

static inline bool is_box(const struct method *method)
{
    return method->filter == FILTER_BOX || method->filter == FILTER_BOX_OR_LINEAR;
}

/* Returns whether each channel is filtered by itself, just as it is stored. */
static inline bool is_plain(const struct method *method)
{
    return !method->srgb && !method->weigh_alpha && !method->normals;
}

/* The sharp filter has negative weights, which can bring a texel's alpha close to 0. Dividing a
 * premultiplied colour by such an alpha gives wild colours. So when the sharp filter is used with
 * weighting by alpha, the image goes through the box filter as well, and a texel with a faint alpha
 * takes its colour from the box. */
enum { MAIN_FILTER, BOX_FOR_FAINT_TEXELS, MAX_FILTERS };

static inline size_t filter_count(const struct method *method)
{
    return method->filter == FILTER_SHARP && method->weigh_alpha ? MAX_FILTERS : 1;
}

#endif
