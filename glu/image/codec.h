/* Turns a subimage of an image into values, and back. Beyond what the kernels do, that takes byte
 * swapping, bitmaps, the sRGB curve, weighting by alpha and normal maps. */
#ifndef HOTGLU_IMAGE_CODEC_H
#define HOTGLU_IMAGE_CODEC_H

#include "glu/image/image.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/method.h"

struct codec {
    const struct image *image;
    const struct kernels *kernels;
    /* As the kernels see it. Bits, and the bytes of an 8_8_8_8 type, are UNSIGNED_BYTE there. */
    struct pixel pixel;
    size_t swap;   /* the size of the elements whose bytes are reversed, or 0 */
    bool staged;   /* whether texels pass through `staging` */
    void *staging; /* the caller gives it room for a subimage of `pixel`, if staged */
    size_t curved; /* how many channels take the sRGB curve */
    bool weighted; /* whether colours are multiplied by alpha */
    bool normals;
};

/* Rows in one slice, and where their values are. */
struct subimage {
    size_t x, y, z, width, rows;
    void *values;
    size_t value_stride; /* in values */
};

void hg_codec(struct codec *codec, const struct image *image, const struct method *method,
              const struct kernels *kernels);

/* Returns the largest magnitude as the bits of a float, or 0 if the type is an integer. */
uint32_t hg_decode(const struct codec *codec, enum precision precision,
                   const struct subimage *subimage);

/* Takes values that are no longer weighted, and may change them. */
void hg_encode(const struct codec *codec, enum precision precision,
               const struct subimage *subimage);

static inline size_t value_size(enum precision precision)
{
    return precision == SINGLE ? sizeof(float) : sizeof(double);
}

/* How many values a texel is decoded to. A normal has three, even in RG. */
static inline size_t value_channels(const struct format *format, const struct method *method)
{
    return method->normals ? larger(format->channels, 3) : format->channels;
}

#endif
