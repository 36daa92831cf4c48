/* What the general path settles before its first tile: the filters, the order of the axes, the
 * precision and the buffers. */
#ifndef HOTGLU_IMAGE_RESIZE_PLAN_H
#define HOTGLU_IMAGE_RESIZE_PLAN_H

#include "glu/image/codec.h"
#include "glu/image/scratch.h"
#include "glu/image/tiling.h"

/* Negative lobes can cancel a texel's alpha, and dividing by what is left gives wild colours. Such
 * a texel, and one that only ringing has given any alpha, takes its colour from a second filter:
 * the box. */
enum { MAX_FILTERS = 2, FAINT_SHARE = 8 };

struct tile_filter {
    struct axis axes[AXES];
    struct tap_table tables[AXES];
    void *buffers[2];
    double *parts_sum; /* and the sum of their weights: */
    double parts_total;
};

/* An image that has been shrunk and is still to be enlarged, as each filter's doubles. */
struct midway {
    struct extent size;
    void *values[MAX_FILTERS];
};

struct resizer {
    const struct midway *from_midway, *to_midway; /* NULL, or in place of an image */
    struct codec in, out;
    size_t channels;
    struct tile_side sides[AXES];
    struct span spans[AXES];
    size_t order[AXES], passes; /* the axes that change */
    struct tile_filter filters[MAX_FILTERS];
    size_t filter_count;
    bool in_parts, scaled, relative, halves_up;
    double factors[MAX_CHANNELS]; /* from the source's type to the output's */
    enum precision precision;
    uint32_t most_in_single; /* the bits of a magnitude */
    void *decoded, *work;
};

/* Sets all but the two midways, which it reads, and the buffers. */
void hg_plan_resizing(struct resizer *resizer, const struct image *source,
                      const struct image *output, const struct method *method);

/* On false there is nothing to release. */
bool hg_take_tile_buffers(struct resizer *resizer, struct scratch *scratch);

#endif
