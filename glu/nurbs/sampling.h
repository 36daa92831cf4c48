/* Decides how many segments a Bézier span needs, from bounds on its derivatives. */
#ifndef HOTGLU_NURBS_SAMPLING_H
#define HOTGLU_NURBS_SAMPLING_H

#include "glu/nurbs/net.h"
#include "glu/nurbs/settings.h"

enum measure { MEASURE_DOMAIN, MEASURE_LENGTH, MEASURE_ERROR };

struct sampler {
    enum measure measure;
    double tolerance;
    GLfloat steps[2];
    bool culling;
    double clip[4][4];   /* from object space; the images of x, y, z and w */
    double metric[4][4]; /* likewise, to the space in which the tolerance holds */
    double reach[2];     /* how far from that space's origin detail can be seen, if not 0 */
    size_t limit;        /* on the segments of a span */
};

struct rates {
    size_t inside[2];   /* segments along each axis */
    size_t sides[2][2]; /* [the axis along which it runs][at the low or high end of the other] */
    double inset[2];    /* the widest, as a share of the span, that the outermost cells may be */
    double speed[2];    /* a bound on the derivative, in tolerance space for the whole span */
};

/* Reads GL's matrices if the settings ask for that and make use of them. */
void hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface);

/* These look at the patch that the net has loaded. */
bool hg_is_culled(const struct sampler *sampler, const struct net *net);
size_t hg_curve_segments(const struct sampler *sampler, const struct net *net);
struct rates hg_surface_rates(const struct sampler *sampler, const struct net *net);

/* For a trim over a grid with `density` lines to a unit of u and v: segments no longer than a cell,
 * which stray no more than `flatness` cells from the curve. */
size_t hg_trim_segments(const struct net *net, const double density[2], double flatness);

#endif
