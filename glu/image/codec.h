/* Turns runs of texels of any type into doubles, a channel each, and back. The doubles are the
 * stored values, not scaled to 0..1, so that every type is held exactly. */
#ifndef HOTGLU_IMAGE_CODEC_H
#define HOTGLU_IMAGE_CODEC_H

#include "glu/image/image.h"

/* The most texels that one call decodes. */
enum { RUN = 128 };

enum rounding { ROUND_EVEN, ROUND_HALF_UP, ROUND_DOWN };

/* Texels x to x + count of a row that image_row gave. */
void hg_decode(const struct image *image, const uint8_t *row, size_t x, size_t count,
               double *values);

/* Integers clamp to their range, and NaN becomes 0. */
void hg_encode(const struct image *image, uint8_t *row, size_t x, size_t count,
               const double *values, enum rounding rounding);

/* Reverses each element of 2 or 4 bytes; also in place. */
void hg_swap_bytes(uint8_t *to, const uint8_t *from, size_t size, size_t element_size);

#endif
