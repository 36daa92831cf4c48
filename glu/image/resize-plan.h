/* What the general path settles before its first tile. It depends on the arguments alone. */
#ifndef HOTGLU_IMAGE_RESIZE_PLAN_H
#define HOTGLU_IMAGE_RESIZE_PLAN_H

#include "glu/image/intermediate.h"
#include "glu/image/tiling.h"

/* A resizing, or one of its two stages. */
struct stage {
    const struct image *source, *output;
    const struct method *method;
    /* At most one of these is not NULL, and takes the place of the source or of the output. */
    const struct intermediate *from_intermediate, *to_intermediate;
};

struct resize_plan {
    struct stage stage;
    const struct kernels *kernels;
    struct codec decoder, encoder;
    size_t channels; /* how many values a texel has */

    size_t filters;
    struct axis axes[MAX_FILTERS][AXES];
    size_t passes, order[AXES]; /* the axes that change, in the order of filtering */
    struct tile_side sides[AXES];
    bool in_chunks;

    enum precision precision;
    float most_in_single; /* a window with a larger float in it takes DOUBLE after all */
    bool keeps_constants; /* a constant must come out the same to the bit, with no rounding */
    bool rounds_halves_up;
    /* Where the types differ, each channel is multiplied by its factor after filtering. */
    bool converts;
    double factors[MAX_CHANNELS];
};

void hg_plan_resizing(struct resize_plan *plan, const struct stage *stage);

#endif
