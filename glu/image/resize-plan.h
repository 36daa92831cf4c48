/* The choices that the general path makes before its first tile. They depend only on the sizes, the
 * types and the method. */
#ifndef HOTGLU_IMAGE_RESIZE_PLAN_H
#define HOTGLU_IMAGE_RESIZE_PLAN_H

#include "glu/image/intermediate.h"
#include "glu/image/tiling.h"

/* A resizing, or one of its two stages. */
struct stage {
    const struct image *source, *output;
    const struct method *method;
    /* At most one of these is set. It then takes the place of the source or of the output. */
    const struct intermediate *from_intermediate, *to_intermediate;
};

struct resize_plan {
    struct stage stage;
    const struct kernels *kernels;
    struct codec decoder, encoder;
    size_t channels; /* how many values a texel has */

    size_t filters;
    struct axis axes[MAX_FILTERS][AXES];
    size_t passes;      /* how many axes change their length */
    size_t order[AXES]; /* those axes, in the order in which they are filtered */
    struct tile_side sides[AXES];
    bool in_chunks; /* an output has more taps than a window holds: see tiling.h */

    enum precision precision;
    float most_in_single; /* a tile whose source has a larger magnitude uses DOUBLE */
    bool keeps_constants; /* sums must be exact for a constant image: see `relative` in kernels.h */
    bool rounds_halves_up;
    /* Where the types differ, each channel is multiplied by its factor after filtering. */
    bool converts;
    double factors[MAX_CHANNELS];
};

void hg_plan_resizing(struct resize_plan *plan, const struct stage *stage);

#endif
