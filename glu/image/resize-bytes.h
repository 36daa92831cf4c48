/* The fast path for resizing 2D images of bytes, in fixed point: along each source row, and then
 * across the last few results. */
#ifndef HOTGLU_IMAGE_RESIZE_BYTES_H
#define HOTGLU_IMAGE_RESIZE_BYTES_H

#include "glu/image/halve.h"
#include "glu/image/method.h"

bool hg_suits_resize_bytes(const struct image *source, const struct image *output,
                           const struct method *method);

/* Advances the cascade as the rows appear. False, with nothing written, without memory. */
bool hg_resize_bytes(const struct image *source, const struct image *output,
                     const struct method *method, struct cascade *cascade);

#endif
