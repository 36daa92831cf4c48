/* The entry to the image code: it fills a chain of levels from a source image, with no GL call. */
#ifndef HOTGLU_IMAGE_LEVELS_H
#define HOTGLU_IMAGE_LEVELS_H

#include "glu/image/image.h"
#include "glu/image/method.h"

/* Returns the method without the options that have no meaning for the format. */
struct method hg_method_for(struct method method, const struct format *format);

/* Makes level 0 from the source, unless it is the same memory, and each other level from the one
 * above it. Each layer of an array is filtered separately: layers.h says what `axes` means.
 * `kernel` is set to the name of the kernels that made the first new level, for HOTGLU_DEBUG.
 * Returns false if there is no memory. */
bool hg_fill_layers(const struct image *source, const struct image *levels, size_t count,
                    size_t axes, const struct method *method, const char **kernel);

/* Does the same for an image that is not an array. */
static inline bool fill_levels(const struct image *source, const struct image *levels, size_t count,
                               const struct method *method, const char **kernel)
{
    return hg_fill_layers(source, levels, count, 3, method, kernel);
}

#endif
