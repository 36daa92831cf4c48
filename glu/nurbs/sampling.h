/* Decides how many segments a Bézier patch gets along each axis, and where. */
#ifndef HOTGLU_NURBS_SAMPLING_H
#define HOTGLU_NURBS_SAMPLING_H

#include "glu/nurbs/bezier.h"
#include "glu/nurbs/lines.h"
#include "glu/nurbs/view.h"

/* The most segments that a lone patch gets along an axis, and the most that a close-up adds to
 * those. It is about one for each pixel of a window. */
enum { MOST_SEGMENTS = 1024 };

/* A part of a patch, as shares of its u and v. */
struct part {
    double range[2][2];
};

struct sampler {
    const struct settings *settings;
    bool is_surface, in_pixels, by_error;
    double tolerance;
    double cap;            /* on the segments of a span */
    double close_up_count; /* a span that counts more is sampled by what is in view */
    double even_share;     /* of the segments that a span with no count would spread evenly */
    struct screen screen;
    struct patch whole, part; /* in the space of the tolerance */
    ARRAY(struct part) queue;
    /* What hg_sample found, with the patch as the one span. */
    struct density densities[2];
    double count[2]; /* the equal steps that the densities are in place of, or 0 */
    double speed[2]; /* the longest that a span would be at the pace of any part in view */
};

/* False if memory runs out; it must be freed either way. */
bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface, bool is_trimmed);
void hg_sampler_free(struct sampler *sampler);

/* The cap on the segments of a span of a surface or a trim. */
double hg_span_cap(const struct net *net);

/* Whether the loaded patch is left out: by GLU_CULLING, or for a point that is not finite. */
bool hg_is_culled(const struct sampler *sampler, const struct net *net);

/* The patch is the one that the net has loaded, or under a tolerance a side of that. False if
 * memory runs out. */
bool hg_sample(struct sampler *sampler, const struct net *net, const struct patch *patch);

#endif
