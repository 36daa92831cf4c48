/* Fills a chain of levels, choosing for each among a copy, halve.h, resize-bytes.h and resize.h. */
#ifndef HOTGLU_IMAGE_LEVELS_H
#define HOTGLU_IMAGE_LEVELS_H

#include "glu/image/image.h"
#include "glu/image/method.h"

/* Drops the choices that have no meaning for a format. */
struct method hg_method_for(struct method method, const struct format *format);

/* Makes level 0 from the source, unless it is the source, and each other level from the one above.
 * Each layer of an array is made by itself: layers.h says what `axes` means. `kernel` gets the name
 * of what made the first new level. False without memory. */
bool hg_fill_layers(const struct image *source, const struct image *levels, size_t count,
                    size_t axes, const struct method *method, const char **kernel);

/* The same for images that are no arrays. */
static inline bool fill_levels(const struct image *source, const struct image *levels, size_t count,
                               const struct method *method, const char **kernel)
{
    return hg_fill_layers(source, levels, count, 3, method, kernel);
}

#endif
