/* Decides how many segments a Bézier patch gets along each axis, and where. */
#ifndef HOTGLU_NURBS_SAMPLING_H
#define HOTGLU_NURBS_SAMPLING_H

#include "glu/nurbs/bezier.h"
#include "glu/nurbs/lines.h"
#include "glu/nurbs/sampling-limits.h"
#include "glu/nurbs/view.h"

/* A rectangular part of a patch, as [axis][low or high]. The whole patch runs from 0 to 1. */
struct part {
    double range[2][2];
};

/* The state for sampling the patches of one shape. */
struct sampler {
    /* These are set by hg_sampler_init. */
    const struct settings *settings;
    bool is_surface;
    bool in_pixels; /* whether the tolerance is in pixels, and not in object space */
    bool by_error;  /* whether it limits the distance from the spline, and not an edge's length */
    double tolerance;
    double cap;                /* the limit on the segments of one span */
    double close_up_threshold; /* a patch whose base count is above this is a close-up */
    double unbounded_share;    /* scales the segments that an unbounded patch gets in any case */
    struct screen screen;

    /* These are working memory. Both patches are in the units of the tolerance. */
    struct patch whole, part;
    ARRAY(struct part) queue;

    /* These are the results of hg_sample, for each axis. The patch runs from 0 to 1 in them. */
    struct density densities[2];
    /* This is the number of equal segments that Mesa would use. It is 0 if the patch was given
     * equal segments without being subdivided, as under GLU_DOMAIN_DISTANCE. */
    double base_count[2];
    /* An estimate of the longest first derivative, in the units of the tolerance. It includes the
     * effect of weights and perspective wherever the patch is in view. A small step of d along the
     * axis moves a point by about d times this at most. */
    double speed[2];
};

/* Returns false if memory runs out. The sampler must be freed even then. */
bool hg_sampler_init(struct sampler *sampler, const struct settings *settings,
                     const struct bezier_form *form, bool is_surface, bool is_trimmed);
void hg_sampler_free(struct sampler *sampler);

/* Returns the cap on the segments of one span of a surface, or of a trim curve. */
double hg_span_cap(const struct bezier_form *form);

/* Returns true if the loaded patch is not to be drawn, either because GLU_CULLING is on and it is
 * out of view, or because one of its control points is not finite. */
bool hg_is_culled(const struct sampler *sampler, const struct bezier_form *form);

/* Samples a patch, and leaves the results in the sampler. The patch is the loaded patch of the
 * vertex map. Except under GLU_DOMAIN_DISTANCE it may also be one side of that patch, given as a
 * curve along u. Returns false if memory runs out. */
bool hg_sample(struct sampler *sampler, const struct bezier_form *form, const struct patch *patch);

#endif
