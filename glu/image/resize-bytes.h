/* The fast path for resizing 2D images that have a byte for each channel. */
#ifndef HOTGLU_IMAGE_RESIZE_BYTES_H
#define HOTGLU_IMAGE_RESIZE_BYTES_H

#include "glu/image/halve.h"
#include "glu/image/method.h"

/* Returns whether this path can do the work, and is worth using for it. */
bool hg_suits_resize_bytes(const struct image *source, const struct image *output,
                           const struct method *method);

/* Makes the output, and passes each finished row to the halver, which makes the levels below.
 * Returns false, with nothing written, if there is no memory. */
bool hg_resize_bytes(const struct image *source, const struct image *output,
                     const struct method *method, struct halver *halver);

#endif
