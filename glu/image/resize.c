/* The top of the general path: it plans a resizing, and loops over its tiles. resize.h explains the
 * method. */
#include "glu/image/resize.h"

#include "glu/image/tile.h"

static bool run_stage(const struct stage *stage)
{
    struct resize_plan plan;
    hg_plan_resizing(&plan, stage);
    struct tile tile;
    if (!hg_tile_open(&tile, &plan))
        return false;
    /* X is the outer loop because a tile is wide, so its taps along X take longest to list. This
     * way they are listed once for each column of tiles. */
    const struct axis *const axes = plan.axes[MAIN_FILTER];
    size_t at[AXES];
    for (at[X] = 0; at[X] < axes[X].out; at[X] += plan.sides[X].outputs)
        for (at[Y] = 0; at[Y] < axes[Y].out; at[Y] += plan.sides[Y].outputs)
            for (at[Z] = 0; at[Z] < axes[Z].out; at[Z] += plan.sides[Z].outputs)
                hg_tile_make(&tile, at);
    hg_tile_close(&tile);
    return true;
}

bool hg_resize(const struct image *source, const struct image *output, const struct method *method)
{
    const struct stage whole = {.source = source, .output = output, .method = method};
    if (!hg_needs_intermediate(source->size, output->size))
        return run_stage(&whole);

    struct intermediate intermediate;
    if (!hg_intermediate_open(&intermediate, source->size, output->size,
                              value_channels(source->pixel.format, method), filter_count(method)))
        return false;
    struct stage shrinking = whole, enlarging = whole;
    shrinking.to_intermediate = enlarging.from_intermediate = &intermediate;
    const bool done = run_stage(&shrinking) && run_stage(&enlarging);
    hg_intermediate_close(&intermediate);
    return done;
}
