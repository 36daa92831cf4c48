/* An image between two stages of resizing.
 *
 * Take a row of a million texels that is to become a column of a million. Each of the column's
 * thousand tiles would add up the whole row again, and the call would seem to hang. So where one
 * axis shrinks much and another grows much, a first stage does all the shrinking, and a second does
 * all the enlarging. What lies between them is small. It is kept as values in double precision, so
 * that nothing is rounded twice. */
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

/* On false there was no memory, and there is nothing to close. */
bool hg_intermediate_open(struct intermediate *intermediate, struct extent in, struct extent out,
                          size_t channels, size_t filters);
void hg_intermediate_close(struct intermediate *intermediate);

/* These stand in for hg_decode and hg_encode. The subimage's values are doubles. */
void hg_intermediate_read(const struct intermediate *intermediate, size_t filter,
                          const struct subimage *subimage);
void hg_intermediate_write(const struct intermediate *intermediate, size_t filter,
                           const struct subimage *subimage);

#endif
