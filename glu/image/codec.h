/* Decodes a rectangle of an image to values, and encodes values back into an image. A value is one
 * channel of a texel as a float or a double, which is the form that the general path filters.
 * Besides converting the numbers, the codec deals with swapped bytes, bitmaps, the sRGB curve,
 * weighting by alpha and normal maps. */
#ifndef HOTGLU_IMAGE_CODEC_H
#define HOTGLU_IMAGE_CODEC_H

#include "glu/image/image.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/method.h"

struct codec {
    const struct image *image;
    const struct kernels *kernels;
    /* The format and type that the kernels are given. For BITMAP and the 8_8_8_8 types, the type is
     * UNSIGNED_BYTE. */
    struct pixel pixel;
    size_t swap;          /* the size of the elements whose bytes must be reversed, or 0 */
    bool staged;          /* whether texels are copied through `staging` */
    void *staging;        /* if staged, the caller points this at room for a subimage of `pixel` */
    size_t srgb_channels; /* how many of the first channels are sRGB */
    bool weighted;        /* whether colours are multiplied by alpha */
    bool normals;
};

/* A rectangle of texels in slice z of an image, and the memory that holds their values. */
struct subimage {
    size_t x, y, z, width, rows;
    void *values;
    size_t value_stride; /* from one row to the next, counted in values */
};

void hg_codec(struct codec *codec, const struct image *image, const struct method *method,
              const struct kernels *kernels);

/* Fills in the subimage's values. For a float type, returns the bits of the largest magnitude as a
 * float. For an integer type, returns 0. */
uint32_t hg_decode(const struct codec *codec, enum precision precision,
                   const struct subimage *subimage);

/* Writes the subimage's values to the image, and may overwrite the values as it does so. Colours
 * that were multiplied by alpha must have been divided by it again. */
void hg_encode(const struct codec *codec, enum precision precision,
               const struct subimage *subimage);

static inline size_t value_size(enum precision precision)
{
    return precision == SINGLE ? sizeof(float) : sizeof(double);
}

/* Returns how many values a texel is decoded to. A normal has three, even if it is stored as RG. */
static inline size_t value_channels(const struct format *format, const struct method *method)
{
    return method->normals ? larger(format->channels, 3) : format->channels;
}

#endif
