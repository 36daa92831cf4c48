/* The general path: any sizes, types and method. It decodes a tile of the source, filters it along
 * one axis after another, and encodes it. That is in single precision wherever it keeps the
 * documented accuracy, which the arguments and the tile's own values decide, and never the CPU. */
#ifndef HOTGLU_IMAGE_RESIZE_H
#define HOTGLU_IMAGE_RESIZE_H

#include "glu/image/image.h"
#include "glu/image/method.h"

/* The images have one format, and do not overlap. False, with nothing written, without memory. */
bool hg_resize(const struct image *source, const struct image *output, const struct method *method);

#endif
