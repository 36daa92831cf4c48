/* The general path: any sizes, types and method, in doubles, a row at a time. */
#ifndef HOTGLU_IMAGE_RESAMPLE_H
#define HOTGLU_IMAGE_RESAMPLE_H

#include "glu/image/codec.h"
#include "glu/image/method.h"

/* The images have one format, and do not overlap. False, with nothing written, without memory. */
bool hg_resample(const struct image *source, const struct image *output,
                 const struct method *method, enum rounding rounding);

#endif
