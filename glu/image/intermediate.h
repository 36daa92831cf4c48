/* An image between two stages of resizing.
 *
 * Suppose that a row of a million texels is to become a column of a million. Each of the column's
 * thousand tiles would add up the whole row again, and the call would seem to hang. So where one
 * axis shrinks a lot and another grows a lot, a first stage does all the shrinking, and a second
 * does all the enlarging. The image between them is small. It is kept as doubles, so that nothing
 * is rounded twice. */
#ifndef HOTGLU_IMAGE_INTERMEDIATE_H
#define HOTGLU_IMAGE_INTERMEDIATE_H

#include "glu/image/codec.h"
#include "glu/image/scratch.h"

struct intermediate {
    struct extent size;
    size_t channels;
    void *values[MAX_FILTERS];
    struct scratch scratch;
};

bool hg_needs_intermediate(struct extent in, struct extent out);

/* Allocates an intermediate image for each filter. Returns false if there is no memory, and then it
 * must not be closed. */
bool hg_intermediate_open(struct intermediate *intermediate, struct extent in, struct extent out,
                          size_t channels, size_t filters);
void hg_intermediate_close(struct intermediate *intermediate);

/* These take the place of hg_decode and hg_encode. The subimage's values must be doubles. */
void hg_intermediate_read(const struct intermediate *intermediate, size_t filter,
                          const struct subimage *subimage);
void hg_intermediate_write(const struct intermediate *intermediate, size_t filter,
                           const struct subimage *subimage);

#endif
