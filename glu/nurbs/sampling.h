/* Decides how many segments a Bézier patch needs, and where, from bounds on its derivatives. */
#ifndef HOTGLU_NURBS_SAMPLING_H
#define HOTGLU_NURBS_SAMPLING_H

#include "glu/nurbs/hull.h"
#include "glu/nurbs/ruler.h"
#include "glu/nurbs/settings.h"

/* The most segments that a close-up adds to a ruler, beyond the limit of its spans. */
enum { CLOSE_UP_SEGMENTS = 1024 };

enum measure { MEASURE_DOMAIN, MEASURE_LENGTH, MEASURE_ERROR };

struct sampler {
    enum measure measure;
    double tolerance;
    double share; /* of the tolerance, for each axis */
    GLfloat steps[2];
    bool culling, in_pixels, has_perspective;
    double clip[4][4];   /* from object space; the images of x, y, z and w */
    double metric[4][4]; /* likewise, to the space in which the tolerance holds */
    double reach[2];     /* how far from that space's origin the view ends, with a margin */
    double finest;       /* the shortest segment, in pixels, that may bring a span over the limit */
    size_t limit;        /* on the segments of a span */
    size_t hidden_limit; /* likewise, for what is out of view */
    struct patch hulls[3];
};

/* Where a patch asks for segments: a span of a ruler, for each axis. A curve has no ruler for v. */
struct ruler_spans {
    struct ruler *rulers[2];
    size_t spans[2];
};

/* What a patch is like where it keeps the tolerance. Lengths are in the tolerance's space. */
struct findings {
    double segments[2]; /* what the patch asked of its whole span */
    /* These two are 0 unless the tolerance is on the error. */
    double twist;     /* a bound on that derivative, with the span as the unit of u and v */
    double cell_size; /* a bound on the diagonal of a cell */
};

/* False if memory runs out; it must be freed either way. */
bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct net *net, bool is_surface);
void hg_sampler_free(struct sampler *sampler);

/* The limit on the segments of a span of a surface or a trim. */
size_t hg_span_limit(const struct net *net);

/* Whether the loaded patch is left out: by GLU_CULLING, or for a point that is not finite. */
bool hg_is_culled(const struct sampler *sampler, const struct net *net);

/* The patch is the one that the net has loaded, or under a tolerance a side of that. False if
 * memory runs out. */
bool hg_survey(struct findings *findings, struct sampler *sampler, const struct net *net,
               const struct patch *patch, const struct ruler_spans *target);

#endif
